import { type Address, type Client, createClient, custom, type EIP1193RequestFn } from 'viem'
import type { Context } from '../context.js'
import { NoAnswerError, RelayError } from '../errors.js'
import { Fault, LASTING, now } from '../fault.js'
import { backOff } from '../pacer.js'
import { httpStatus, retryAfter, wordsOf } from './answers.js'
import { Heads } from './heads.js'

export const TIMEOUT = 10_000

/** The longest that `Retry-After` is obeyed. Some providers ask for an hour. */
const MAX_REST = 5000

/** Failures that are closer together than this are one fault, even with answers in between. */
const CALM = 3000

/** One URL of a chain, and how well it has been answering. */
export class Provider {
  readonly name: string
  /** Makes one attempt for each request, and gives up after `TIMEOUT`. Use it inside `run`. */
  readonly client: Client
  /** Whose transactions may go through it. */
  accounts = new Set<Address>()
  chainId: number | undefined
  readonly heads = new Heads()
  /** Whether another provider had a later block when it was last asked. */
  isBehind = false
  /** Set while it is far behind, or frozen. */
  readonly lag = new Fault()
  /** Whether it was last seen to answer for its newest block, when asked for an earlier one. */
  ignoresBlocks = false
  /** Its failures since its last answer. */
  readonly fault = new Fault()
  requests = 0
  errors = 0

  readonly #context: Context
  /** When each attempt that is under way began. */
  readonly #attempts = new Set<{ began: number }>()
  #answeredAt = 0
  #restUntil = 0
  #latency = 0
  #trouble: { since: number; last: number; error: NoAnswerError } | undefined

  constructor(name: string, request: EIP1193RequestFn, context: Context) {
    this.name = name
    this.#context = context
    const transport = custom({ request: (call) => this.#request(request, call) }, { retryCount: 0 })
    // Off-chain lookups would let a feed's contract name a host for us to call.
    const client = createClient({ transport, ccipRead: false, cacheTime: 0 })
    // viem would join a repeat to the request that hangs.
    const repeatable: EIP1193RequestFn = (call, options) => client.request(call as never, { ...options, dedupe: false })
    this.client = { ...client, request: repeatable as Client['request'] }
  }

  /** Milliseconds after which to ask elsewhere, or again. */
  get patience(): number {
    return Math.max(4 * this.#latency, 750)
  }

  get isResting(): boolean {
    return now() < this.#restUntil
  }

  /** Whether it failed last, or has left a request waiting and answered none since. */
  get isSick(): boolean {
    const overdue = now() - this.patience
    const hangs = [...this.#attempts].some(({ began }) => began > this.#answeredAt && began < overdue)
    return hangs || this.isResting || this.fault.count > 0
  }

  /** Its last failure, if it has been failing for some time: always, or at some kind of request. */
  get trouble(): NoAnswerError | undefined {
    const trouble = this.#trouble
    if (!trouble || trouble.last - trouble.since < LASTING) return undefined
    return this.fault.count > 0 || now() - trouble.last < CALM ? trouble.error : undefined
  }

  /** Any failure of `task` counts against this provider, so a refusal that is the chain's must be a result. */
  async run<result>(task: (provider: Provider) => Promise<result>): Promise<result> {
    if (this.isResting) await this.#context.pacer.wait(this.#restUntil - now())
    const attempt = { began: now() }
    this.#attempts.add(attempt)
    try {
      const result = await task(this)
      this.#answeredAt = now()
      this.fault.clear()
      return result
    } catch (cause) {
      throw this.#failed(cause, attempt.began)
    } finally {
      this.#attempts.delete(attempt)
    }
  }

  /** Counts and reports a failure. By itself, it is for one that a task gets over. */
  report(cause: unknown): NoAnswerError {
    const [status, asked] = [httpStatus(cause), retryAfter(cause)]
    const chain = this.chainId === undefined ? '' : ` (chain ${this.chainId})`
    const words = `${status ? `HTTP ${status}, ` : ''}${wordsOf(cause)}`
    const wait = asked ? ` It asks for a wait of ${Math.ceil(asked / 1000)} s.` : ''
    const error = new NoAnswerError(`${this.name}${chain} failed: ${words.replace(/\.$/, '')}.${wait}`, { cause })
    this.errors++
    this.#context.log.error(new RelayError(error.message, { cause }))
    return error
  }

  #failed(cause: unknown, began: number): NoAnswerError {
    const [error, asked] = [this.report(cause), retryAfter(cause)]
    const trouble = this.#trouble
    const goesOn = trouble && (this.fault.count > 0 || began - trouble.last < CALM)
    this.#trouble = { since: goesOn ? Math.min(trouble.since, began) : began, last: now(), error }
    // A request that was lost in an outage times out long after that has ended.
    if (now() - began > LASTING && began < this.#answeredAt) return error
    this.fault.note(error, began)
    const rest = asked ? Math.min(asked, MAX_REST) : backOff(this.fault.count)
    this.#restUntil = Math.max(this.#restUntil, now() + rest)
    return error
  }

  /** viem's own retries are off: they would sleep through a `Retry-After` of any length, and hide the failure. */
  #request(request: EIP1193RequestFn, call: Parameters<EIP1193RequestFn>[0]): Promise<unknown> {
    const { pacer } = this.#context
    if (pacer.stopped) return Promise.reject(new Error('The relay has stopped.'))
    this.requests++
    const [began, controller] = [now(), new AbortController()]
    return new Promise((resolve, reject) => {
      const giveUp = (reason: string): void => {
        reject(new Error(reason))
        controller.abort()
        settle()
      }
      const timer = setTimeout(giveUp, TIMEOUT, `no answer within ${TIMEOUT / 1000} s`)
      const leave = pacer.onStop(() => giveUp('The relay has stopped.'))
      const settle = (): void => {
        clearTimeout(timer)
        leave()
      }
      request(call, { retryCount: 0, signal: controller.signal })
        .then((answer) => {
          // Capped, so that the requests that a hang lets go of do not teach it to wait.
          this.#latency += (Math.min(now() - began, this.patience) - this.#latency) / 16
          resolve(answer)
        }, reject)
        .finally(settle)
    })
  }
}
