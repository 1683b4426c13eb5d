// What kind of failure a request met. Errors are read by their shape, since a program can hold several copies of viem.
import { briefly } from '../../../errors/briefly.js'

type Cause = { name?: unknown; code?: unknown; status?: unknown; headers?: Headers; cause?: unknown }

function causesOf(error: unknown): Cause[] {
  const causes: Cause[] = []
  for (let next = error; typeof next === 'object' && next && causes.length < 16; next = (next as Cause).cause) {
    causes.push(next)
  }
  return causes
}

export function httpStatus(error: unknown): number | undefined {
  return causesOf(error).find((cause): cause is { status: number } => typeof cause.status === 'number')?.status
}

export function isRateLimit(error: unknown): boolean {
  if (causesOf(error).some(({ code, status }) => code === 429 || status === 429)) return true
  return /rate.?limit|too many requests/i.test(briefly(error))
}

/** The milliseconds that a `Retry-After` header asks for. */
export function retryAfter(error: unknown): number | undefined {
  const text = causesOf(error)
    .find(({ headers }) => typeof headers?.get === 'function')
    ?.headers?.get('retry-after')
  if (!text) return undefined
  const wait = /^\d+$/.test(text) ? 1000 * Number(text) : Date.parse(text) - Date.now()
  return wait > 0 ? wait : undefined
}

/** Whether the node took the request and said no, as opposed to a connection that failed or a limit on the rate. */
export function isNodeError(error: unknown): boolean {
  // viem gives -1 to what it does not know, and an abort has a number too.
  const isRpc = ({ name, code }: Cause): boolean =>
    typeof code === 'number' && code !== -1 && name !== 'AbortError' && name !== 'TimeoutError'
  return causesOf(error).some(isRpc) && !isRateLimit(error)
}

/** The node's own words, without the guess at their meaning that viem puts first. */
export function wordsOf(error: unknown): string {
  const { details } = (error ?? {}) as { details?: unknown }
  const words = typeof details === 'string' && details ? details.replace(/\s+/g, ' ') : briefly(error)
  return words.length > 500 ? `${words.slice(0, 500).replace(/\S*$/, '')}…` : words
}
