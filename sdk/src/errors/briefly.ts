import type { BaseError } from 'viem'

/** An error in one line. viem's own message runs to many, and names the RPC URL, which may hold an API key. */
export function briefly(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  if (!isViemError(error)) return error.message
  const { shortMessage, details } = error
  // viem has no summary for what an account of ours threw.
  if (typeof shortMessage !== 'string') return error.cause ? briefly(error.cause) : error.message
  const [summary = ''] = shortMessage.split('\n')
  const detail = String(details ?? '').replace(/\s+/g, ' ')
  return detail ? `${summary} (${detail})` : summary
}

/** By its shape, since a program can hold several copies of viem. */
export function isViemError(error: unknown): error is BaseError {
  return error instanceof Error && 'shortMessage' in error
}
