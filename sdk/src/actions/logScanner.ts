import { type Address, type Client, HttpRequestError, type LogTopic, numberToHex, type RpcLog } from 'viem'
import { getBlockNumber } from 'viem/actions'
import { briefly } from '../errors/briefly.js'
import { max, min } from '../values/integers.js'
import { isRadiusBlock, RADIUS_LOG_SPAN } from './radius.js'

/** After this many full pages in a row, a longer one is tried: the refusal may have been a passing one. */
const PAGES_BEFORE_GROWING = 32

export type LogFilter = { address: Address[]; topics?: LogTopic[] }

/** Follows a chain's confirmed blocks and reads their logs, in pages as long as the provider allows. */
export class Scanner {
  /** The newest block that has enough others on top. */
  confirmed = 0n
  readonly #client: Client
  readonly #confirmations: bigint
  #maxSpan: bigint
  #span: bigint
  #fullPages = 0
  /** The last block whose logs were read. */
  #cursor: bigint | undefined

  constructor(client: Client, confirmations: bigint, maxSpan: bigint) {
    this.#client = client
    this.#confirmations = confirmations
    this.#maxSpan = maxSpan
    this.#span = maxSpan
  }

  /** Whether there are confirmed blocks whose logs have not been read. */
  get behind(): boolean {
    return this.#cursor !== undefined && this.#cursor < this.confirmed
  }

  /** @param lookBack How many past blocks to read, the first time. On Radius, how many seconds. */
  async advance(lookBack = 0n): Promise<void> {
    const head = await getBlockNumber(this.#client, { cacheTime: 0 })
    this.confirmed = max(head - this.#confirmations, 0n)
    if (this.#cursor === undefined && isRadiusBlock(head)) {
      this.#span = this.#maxSpan = RADIUS_LOG_SPAN
      this.#cursor = max(this.confirmed - 1000n * lookBack, 0n)
    }
    this.#cursor = min(this.#cursor ?? max(this.confirmed - lookBack, 0n), this.confirmed)
  }

  /** Reads one page of logs. A filter without addresses matches none. */
  async page(filters: LogFilter[]): Promise<RpcLog[]> {
    const from = (this.#cursor ?? this.confirmed) + 1n
    const to = min(from + this.#span - 1n, this.confirmed)
    try {
      const range = { fromBlock: numberToHex(from), toBlock: numberToHex(to) }
      const asked = filters.filter(({ address }) => from <= to && address.length > 0)
      const logs = await Promise.all(
        // The usual code for too long a span is one that viem would retry.
        asked.map((filter) =>
          this.#client.request({ method: 'eth_getLogs', params: [{ ...filter, ...range }] }, { retryCount: 0 }),
        ),
      )
      this.#cursor = to
      if (to - from + 1n === this.#span && ++this.#fullPages % PAGES_BEFORE_GROWING === 0) {
        this.#span = min(this.#span * 2n, this.#maxSpan)
      }
      return logs.flat()
    } catch (error) {
      if (from === to || !mayBeTheSpan(error)) throw error
      this.#span = (to - from + 1n) / 2n
      return []
    }
  }
}

/** Providers word their limits in many ways, so everything counts but a rate limit and a dead connection. */
export function mayBeTheSpan(error: unknown): boolean {
  if (error instanceof HttpRequestError && (error.status === undefined || error.status === 429)) return false
  return !/rate.?limit|too many requests/i.test(briefly(error))
}
