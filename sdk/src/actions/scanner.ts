import { type Address, type Client, HttpRequestError, numberToHex } from 'viem'
import { getBlockNumber } from 'viem/actions'
import { briefly } from '../errors/briefly.js'
import { ANSWER_UPDATED } from '../feeds/rounds.js'
import { max, min } from '../math/integers.js'

/** After this many full pages in a row, a longer one is tried: the refusal may have been a passing one. */
const PAGES_BEFORE_GROWING = 32

/** Follows an origin chain's confirmed blocks, and tells which aggregators have emitted a round in them. */
export class Scanner {
  /** The newest block that has enough others on top. */
  confirmed = 0n
  readonly #client: Client
  readonly #confirmations: bigint
  readonly #maxSpan: bigint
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

  async advance(): Promise<void> {
    const head = await getBlockNumber(this.#client, { cacheTime: 0 })
    this.confirmed = max(head - this.#confirmations, 0n)
    if (this.#cursor === undefined || this.#cursor > this.confirmed) this.#cursor = this.confirmed
  }

  /** Reads one page of logs, and resolves to their emitters, in lower case. */
  async page(aggregators: Address[]): Promise<Set<string>> {
    const from = (this.#cursor ?? this.confirmed) + 1n
    const to = min(from + this.#span - 1n, this.confirmed)
    try {
      const logs = from > to || aggregators.length === 0 ? [] : await this.#logs(aggregators, from, to)
      this.#cursor = to
      if (to - from + 1n === this.#span && ++this.#fullPages % PAGES_BEFORE_GROWING === 0) {
        this.#span = min(this.#span * 2n, this.#maxSpan)
      }
      return new Set(logs.map(({ address }) => address.toLowerCase()))
    } catch (error) {
      if (from === to || !mayBeTheSpan(error)) throw error
      this.#span = (to - from + 1n) / 2n
      return new Set()
    }
  }

  #logs(address: Address[], from: bigint, to: bigint): Promise<{ address: Address }[]> {
    const filter = { address, topics: [ANSWER_UPDATED], fromBlock: numberToHex(from), toBlock: numberToHex(to) }
    // The usual code for too long a span is one that viem would retry.
    return this.#client.request({ method: 'eth_getLogs', params: [filter] }, { retryCount: 0 })
  }
}

/** Providers word their limits in many ways, so everything counts but a rate limit and a dead connection. */
function mayBeTheSpan(error: unknown): boolean {
  if (error instanceof HttpRequestError && (error.status === undefined || error.status === 429)) return false
  return !/rate.?limit|too many requests/i.test(briefly(error))
}
