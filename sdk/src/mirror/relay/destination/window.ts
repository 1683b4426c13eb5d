import { now } from '../fault.js'
import type { Chain } from '../providers/chain.js'

/** What every usual node keeps of one account. Some keep no more. */
const SURE = 16
const MOST = 64

/** Milliseconds for which a node that refused one more is given no more. */
const CAUTION = 600_000

/** How many of one key's transactions may be pending at once. It doubles each time that it has held a price back. */
export class Window {
  readonly #chain: Chain
  #size = SURE
  #wasFull = false
  #refusedAt = Number.NEGATIVE_INFINITY

  constructor(chain: Chain) {
    this.#chain = chain
  }

  /** Whether there is room for one more. */
  admits(pending: number, feeds: number, isUrgent: boolean): boolean {
    // Radius has no pool to wait in.
    if (this.#chain.isRadius) return pending === 0
    if (now() - this.#refusedAt < CAUTION) return pending < SURE
    this.#size = Math.min(Math.max(this.#size, Math.ceil(feeds / 2)), MOST)
    this.#wasFull ||= isUrgent && pending >= this.#size
    return pending < this.#size
  }

  mined(): void {
    if (this.#wasFull) this.#size = Math.min(2 * this.#size, MOST)
    this.#wasFull = false
  }

  /** Whether a new transaction may have been refused for being one too many. If so, the window shrinks. */
  explainsRefusal(pending: number): boolean {
    if (pending >= SURE) this.#refusedAt = now()
    return pending >= SURE
  }
}
