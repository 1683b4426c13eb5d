// Twin of contracts/auctions/Sale.sol.
import type { Address } from 'viem'
import { saleAdvice } from '../errors/advice/auctions.js'
import { InvalidInputError } from '../errors/base.js'
import { revert } from '../errors/revert.js'
import { FeedReader, type FeedState } from '../feeds/feedReader.js'
import { ceilDiv, type Integer, MAX_UINT256, uint } from '../values/integers.js'
import { moment } from '../values/twinTime.js'
import { toAuctionTime } from './plan.js'
import { type Pricing, toVRGDA } from './pricing.js'
import type { VRGDA } from './vrgda.js'

/** A sale's terms, and how far it has got. Times are in seconds. */
export type SaleState = {
  start: bigint
  timeUnit: bigint
  maxSupply: bigint
  sold: bigint
  /** The ERC-20 that buyers pay in, or undefined for ether. */
  currency: Address | undefined
  /** Undefined if the pricer is not one of the built-in ones. */
  pricing: Pricing | undefined
  /** Set if prices are in dollars. `unit` is one whole unit of the currency. */
  dollars: { feed: FeedState; maxAge: bigint; unit: bigint } | undefined
}

const MAX_BATCH = 250n

/** What a sale in this state answers. */
export const Sale = {
  /**
   * What the next `count` tokens cost at `time`, in the currency's smallest unit. Throws where the contract reverts.
   *
   * @param pricer Only for a schedule of your own: anything with its `getVRGDACost`.
   */
  quote(state: SaleState, count: Integer, time: Integer, pricer?: Pick<VRGDA, 'getVRGDACost'>): bigint {
    const [wanted, now, left] = [uint('count', count), moment('time', time, 64), state.maxSupply - state.sold]
    const auction = pricer ?? (state.pricing && toVRGDA(state.pricing))
    if (!auction) throw new InvalidInputError('pricer', pricer, "a twin of this sale's own schedule")
    if (now < state.start) throw revert(saleAdvice, 'SaleNotStarted', [state.start])
    if (wanted === 0n || wanted > MAX_BATCH) throw revert(saleAdvice, 'SaleCountOutOfRange', [wanted, MAX_BATCH])
    if (wanted > left) throw revert(saleAdvice, 'SaleSoldOut', [wanted, left])

    const cost = auction.getVRGDACost(toAuctionTime(now - state.start, state.timeUnit), state.sold, wanted)
    if (!state.dollars) return cost
    const { feed, maxAge, unit } = state.dollars
    if (cost * unit > MAX_UINT256) throw revert(saleAdvice, 'SaleCostOverflow', [cost])
    return ceilDiv(cost * unit, FeedReader.read(feed, { maxAge }, now))
  },
}
