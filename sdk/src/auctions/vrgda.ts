// Twin of contracts/auctions/VRGDA.sol.

import { auctionAdvice } from '../errors/advice/auctions.js'
import { revert } from '../errors/revert.js'
import { mulExp2Up } from '../math/base2.js'
import { lnWad } from '../math/expLn.js'
import { type Integer, intWad, MAX_UINT256, max, min, uint, WAD } from '../values/integers.js'
import { auctionTime } from '../values/twinTime.js'
import {
  type Auction,
  auction,
  checkedPrice,
  checkSold,
  decayFromPercent,
  MAX_TOKENS,
  type PriceBounds,
} from './auction.js'

export type VRGDAParameters = PriceBounds & {
  /** The price on schedule, from 1 to 2^159. */
  targetPrice: Integer
  /** Wad, strictly between 0 and 1: the share of the price lost in one unit of time without a sale. */
  priceDecayPercent: Integer
}

export const VRGDA_OPTIONS = 'targetPrice priceDecayPercent floor cap'

/** An auction's pricing, as its contract would answer. `timeSinceStart` is a wad. */
export type VRGDA = {
  readonly targetPrice: bigint
  /** The price of the next token, rounded up. `sold` is a plain count. */
  getVRGDAPrice(timeSinceStart: Integer, sold: Integer): bigint
  /** The cost of the next `count` tokens together: never less than their prices one by one. */
  getVRGDACost(timeSinceStart: Integer, sold: Integer, count: Integer): bigint
  /** The largest count that costs `payment` or less. */
  getVRGDACount(timeSinceStart: Integer, sold: Integer, payment: Integer): bigint
  /** When `sold` tokens, as a wad, are due. The result is a wad. */
  getTargetSaleTime(sold: Integer): bigint
}

export type Schedule = {
  lastScheduled: bigint
  /** When `sold` tokens, as a wad, are due, in 2^-32 of a wad's last place. */
  dueTick(sold: bigint): bigint
}

type Base = Auction & { targetPrice: bigint; decayConstant: bigint }

const MAX_BATCH = 10_000n

/** What every VRGDA's constructor checks and works out. */
export function vrgdaBase(parameters: VRGDAParameters): Base {
  return {
    ...auction(decayFromPercent(parameters.priceDecayPercent), parameters),
    targetPrice: checkedPrice('targetPrice', parameters.targetPrice),
    decayConstant: lnWad(WAD - BigInt(parameters.priceDecayPercent)),
  }
}

export function vrgda({ targetPrice, exponent, bounds }: Base, { dueTick, lastScheduled }: Schedule): VRGDA {
  function priceOf(time: bigint, token: bigint): bigint {
    const price = mulExp2Up(targetPrice, exponent(dueTick(token * WAD), time))
    const { floor, cap } = bounds()
    return max(cap === 0n ? price : min(price, cap), floor)
  }

  return {
    targetPrice,
    getVRGDAPrice(timeSinceStart, sold) {
      const [time, count] = [auctionTime(timeSinceStart), uint('sold', sold)]
      if (count > MAX_TOKENS) throw revert(auctionAdvice, 'VRGDASoldTooLarge', [count, MAX_TOKENS])
      const price = priceOf(time, count + 1n)
      if (price === MAX_UINT256) throw revert(auctionAdvice, 'VRGDAPriceOverflow', [time, count])
      return price
    },
    getVRGDACost(timeSinceStart, sold, count) {
      const [time, before, more] = [auctionTime(timeSinceStart), uint('sold', sold), uint('count', count)]
      checkSold(before, more, MAX_TOKENS)
      if (more > MAX_BATCH) throw revert(auctionAdvice, 'VRGDABatchTooLarge', [more, MAX_BATCH])
      let cost = 0n
      for (let token = before + more; token > before; token--) {
        cost += priceOf(time, token)
        if (cost >= MAX_UINT256) throw revert(auctionAdvice, 'AuctionCostOverflow', [time, before, more])
      }
      return cost
    },
    getVRGDACount(timeSinceStart, sold, payment) {
      const [time, before] = [auctionTime(timeSinceStart), uint('sold', sold)]
      let left = min(uint('payment', payment), MAX_UINT256 - 1n)
      checkSold(before, 0n, MAX_TOKENS)
      let count = 0n
      for (const most = min(lastScheduled - before, MAX_BATCH); count < most; count++) {
        left -= priceOf(time, before + count + 1n)
        if (left < 0n) break
      }
      return count
    },
    getTargetSaleTime(sold) {
      const count = intWad('sold', sold)
      const most = (MAX_TOKENS + 1n) * WAD
      if (count < 0n) throw revert(auctionAdvice, 'VRGDANegativeSold', [count])
      if (count > most) throw revert(auctionAdvice, 'VRGDASoldTooLarge', [count, most])
      return dueTick(count) / (1n << 32n)
    },
  }
}
