import { readFileSync } from 'node:fs'

/** The code blocks of one language on a page of docs/. */
export function blocks(page, language) {
  const fenced = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, 'gms')
  return [...readFileSync(`docs/${page}.md`, 'utf8').matchAll(fenced)].map(([, code]) => code)
}
