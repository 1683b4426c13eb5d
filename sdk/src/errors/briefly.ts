import { BaseError } from 'viem'

/** An error in one line. viem's own message runs to many, and names the RPC URL, which may hold an API key. */
export function briefly(error: unknown): string {
  if (!(error instanceof BaseError)) return error instanceof Error ? error.message : String(error)
  const [summary = ''] = error.shortMessage.split('\n')
  const details = String(error.details ?? '').replace(/\s+/g, ' ')
  return details ? `${summary} (${details})` : summary
}
