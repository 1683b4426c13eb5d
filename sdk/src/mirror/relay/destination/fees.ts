import { estimateMaxPriorityFeePerGas, getGasPrice } from 'viem/actions'
import { max, min } from '../../../values/integers.js'
import { now } from '../fault.js'
import type { Chain } from '../providers/chain.js'
import type { Settings } from '../settings.js'

/** Wei for each gas. Without a tip it is a legacy price, for a chain that has no base fee, such as Rootstock. */
export type Fees = { price: bigint; tip: bigint | undefined }

/** `first` is the offer to begin with, and a raise starts from `floor`. No block takes an offer below `least`, and none of ours is above `limit`. */
export type Market = { first(): Fees; floor: bigint; least: bigint; limit: bigint }

/** No offer is more than this many times the market's price. */
const MAX_MARKUP = 8n

/** Milliseconds for which an offer that a node would not go below is the start of the next. */
const REMEMBER = 60_000

/** Reads a chain's fees. */
export class FeeGauge {
  readonly #chain: Chain
  readonly #settings: Settings
  #last: Fees | undefined
  #demanded: { fees: Fees; at: number } | undefined

  constructor(chain: Chain, settings: Settings) {
    this.#chain = chain
    this.#settings = settings
  }

  async read(): Promise<Market> {
    let found = await this.#ask()
    // A tip is paid in full, so a leap needs a second look.
    const paid = ({ price, tip }: Fees): bigint => tip ?? price
    if (this.#last && paid(found.fees) > 4n * paid(this.#last)) found = await this.#ask()
    const { fees, least } = found
    this.#last = fees

    const { maxGasPrice, minTip: floor } = this.#settings
    const most = MAX_MARKUP * max(fees.price, floor)
    const limit = min(maxGasPrice ?? most, most)
    // Under a low cap it keeps room for one raise, by which an outdated price can be taken back.
    const roomy = fees.tip === undefined ? limit : max((limit * 8n) / 9n - 1n, least + least / 8n + fees.tip)
    const first = (): Fees => {
      const demanded = this.#demanded && now() - this.#demanded.at < REMEMBER ? this.#demanded.fees : undefined
      return within(higher(within(fees, roomy), demanded), limit)
    }
    return { first, floor, least, limit }
  }

  /** Notes an offer that a node took only after it had refused lower ones. */
  remember(fees: Fees): void {
    this.#demanded = { fees, at: now() }
  }

  async #ask(): Promise<{ fees: Fees; least: bigint }> {
    const { minTip } = this.#settings
    const [{ baseFee }] = await this.#chain.headers()
    return this.#chain.ask(async ({ client }) => {
      if (!baseFee) {
        const price = await getGasPrice(client)
        // Where gas is free, a key may have no coin at all.
        return { fees: { price: price && max(price, minTip), tip: undefined }, least: 0n }
      }
      const suggested = await estimateMaxPriorityFeePerGas(client, { chain: null })
      const tip = suggested >= minTip ? suggested : max(minTip, (await getGasPrice(client)) - baseFee)
      // Room for six full blocks. What the block does not need is not charged.
      return { fees: { price: 2n * baseFee + tip, tip }, least: baseFee }
    })
  }
}

/** The least that takes the place of `last` in a pool: most nodes want 10% more, and Rootstock's 40%. */
export function replacing(last: Fees): Fees {
  if (last.tip === undefined) return outbidding(last)
  return { price: (last.price * 9n) / 8n + 1n, tip: (last.tip * 9n) / 8n + 1n }
}

/** The next offer after one that was refused, or is stuck. The tip rises faster, since it may start from almost nothing. */
export function outbidding(last: Fees): Fees {
  return { price: (last.price * 3n) / 2n + 1n, tip: last.tip === undefined ? undefined : last.tip * 2n + 1n }
}

export function higher(a: Fees, b: Fees | undefined): Fees {
  return { price: max(a.price, b?.price ?? 0n), tip: a.tip === undefined ? undefined : max(a.tip, b?.tip ?? 0n) }
}

export function within({ price, tip }: Fees, limit: bigint): Fees {
  return { price: min(price, limit), tip: tip === undefined ? undefined : min(tip, min(price, limit)) }
}

export function isAbove(a: Fees, b: Fees): boolean {
  return a.price > b.price || (a.tip ?? 0n) > (b.tip ?? 0n)
}
