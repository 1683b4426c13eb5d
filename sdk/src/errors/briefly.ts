import type { BaseError } from 'viem'

/** An error in one line. viem's own message runs to many, and names the RPC URL, which may hold an API key. */
export function briefly(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  // By its shape, since a program can hold several copies of viem.
  const { shortMessage, details } = error as Partial<BaseError>
  if (typeof shortMessage !== 'string') return error.message
  const [summary = ''] = shortMessage.split('\n')
  const detail = String(details ?? '').replace(/\s+/g, ' ')
  return detail ? `${summary} (${detail})` : summary
}
