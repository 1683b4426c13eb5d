/** `name` is what messages and metrics call it: its variable, with `[n]` from 1 if that holds several. */
export type NamedUrl = { name: string; url: string }

/** The URLs in a variable, which has spaces between them. They are not checked. */
export function urlsIn(variable: string): NamedUrl[] {
  const urls = process.env[variable]?.match(/\S+/g) ?? []
  return urls.map((url, i) => ({ name: urls.length > 1 ? `${variable}[${i + 1}]` : variable, url }))
}

export function isHttpUrl(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text)
}
