import { unescape as unescapeUrl } from 'node:querystring'
import { setTimeout as sleep } from 'node:timers/promises'
import { isHttpUrl } from '../../values/url.js'
import { redact } from '../secrets.js'
import type { Change } from './changes.js'
import { MonitorError } from './errors.js'
import type { Log } from './log.js'
import { messageOf } from './message.js'

/** In milliseconds. */
export const WEBHOOK_TIMES = {
  /** What fails together is seldom noticed in the same instant. */
  gather: 2000,
  /** The least between two messages. */
  gap: 5000,
  timeout: 10_000,
  firstRetry: 1000,
  longestRetry: 60_000,
  /** A change that could not be told for this long is dropped. */
  giveUp: 6 * 3_600_000,
  /** The most that a shutdown waits for the last message. */
  last: 2000,
}
const MOST_WAITING = 5000

type Failure = { reason: string; retryAfter?: number }

/** Posts changes in the background, one message at a time, so that they arrive in order. */
export class Webhook {
  readonly #url: URL
  readonly #headers: Record<string, string> = { 'content-type': 'application/json' }
  readonly #log: Log
  readonly #times: typeof WEBHOOK_TIMES
  readonly #stopping = new AbortController()
  readonly #stopped = new AbortController()
  #waiting: Change[] = []
  #running: Promise<void> | undefined
  /** Posts that failed since the start. */
  failures = 0

  constructor(url: string, log: Log, times = WEBHOOK_TIMES) {
    if (!isHttpUrl(url)) {
      throw new MonitorError('TIDEGATE_WEBHOOK_URL is not one http or https URL.')
    }
    this.#url = new URL(url)
    this.#log = log
    this.#times = times
    // fetch refuses a URL with a password.
    const { username, password } = this.#url
    if (username || password) {
      this.#headers.authorization = `Basic ${Buffer.from(unescapeUrl(`${username}:${password}`)).toString('base64')}`
      Object.assign(this.#url, { username: '', password: '' })
    }
  }

  tell(changes: readonly Change[]): void {
    if (changes.length === 0) return
    this.#waiting.push(...changes)
    this.#running ??= this.#run()
  }

  /** Gives what still waits one short try. */
  async stop(): Promise<void> {
    this.#stopping.abort()
    const timer = setTimeout(() => this.#stopped.abort(), this.#times.last)
    await this.#running
    clearTimeout(timer)
  }

  async #run(): Promise<void> {
    const { gather, gap, firstRetry, longestRetry } = this.#times
    await this.#pause(gather)
    for (let backOff = firstRetry; this.#waiting.length > 0; ) {
      const told = this.#waiting.length
      const failure = await this.#post(messageOf(this.#waiting))
      if (!failure) {
        this.#waiting.splice(0, told)
        backOff = firstRetry
        await this.#pause(gap)
        continue
      }
      this.failures++
      this.#report(failure, this.#dropOld())
      await this.#pause(Math.min(Math.max(backOff, failure.retryAfter ?? 0), longestRetry))
      backOff *= 2
    }
    this.#running = undefined
  }

  async #post(message: object): Promise<Failure | undefined> {
    const attempt = new AbortController()
    const abort = (): void => attempt.abort()
    const timer = setTimeout(abort, this.#times.timeout)
    this.#stopped.signal.addEventListener('abort', abort)
    try {
      const { ok, status, headers, body } = await fetch(this.#url, {
        method: 'POST',
        headers: this.#headers,
        body: JSON.stringify(message),
        // Only the host that was named is called.
        redirect: 'manual',
        signal: attempt.signal,
      })
      body?.cancel().catch(() => {})
      return ok ? undefined : { reason: `status ${status}`, retryAfter: 1000 * Number(headers.get('retry-after')) || 0 }
    } catch (error) {
      const { code, message } = ((error as Error).cause ?? error) as NodeJS.ErrnoException
      return { reason: attempt.signal.aborted ? 'no answer in time' : (code ?? redact(message)) }
    } finally {
      clearTimeout(timer)
      this.#stopped.signal.removeEventListener('abort', abort)
    }
  }

  /** Says how many changes were given up. */
  #dropOld(): number {
    const before = this.#waiting.length
    const oldest = this.#stopping.signal.aborted ? Number.POSITIVE_INFINITY : Date.now() - this.#times.giveUp
    this.#waiting = this.#waiting.filter(({ time }) => time > oldest).slice(-MOST_WAITING)
    return before - this.#waiting.length
  }

  #report({ reason }: Failure, dropped: number): void {
    const outcome = dropped > 0 ? `Changes given up: ${dropped}.` : 'It will be tried again.'
    const error = { name: 'MonitorError', message: `The webhook failed (${reason}). ${outcome}` }
    this.#log('error', { error }, error.message)
  }

  #pause(milliseconds: number): Promise<void> {
    return sleep(milliseconds, undefined, { signal: this.#stopping.signal }).catch(() => {})
  }
}
