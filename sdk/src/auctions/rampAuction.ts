// Twin of contracts/auctions/RampAuction.sol.

import { auctionAdvice } from '../errors/advice/auctions.js'
import { revert } from '../errors/revert.js'
import { log2 } from '../math/base2.js'
import { searchNear } from '../math/search.js'
import { ceilDiv, MAX_UINT256, max, min, saturate } from '../values/integers.js'
import { type Auction, checkSold } from './auction.js'
import { MARGIN, type Ramp, rampPricing } from './rampPricing.js'

export type RampAuction = {
  cost(time: bigint, sold: bigint, quantity: bigint): bigint
  quantity(time: bigint, sold: bigint, payment: bigint): bigint
}

type Stretch = { time: bigint; floor: bigint; cap: bigint; from: bigint; to: bigint }

const EXCESS = 0x100000000n

export function rampAuction(base: Auction, ramp: Ramp): RampAuction {
  const { logPrice, maxSold } = ramp
  const { rounding, lot, logLot, freeCost, reach, positionOf } = rampPricing(base, ramp)

  /** Nothing if the auction has neither bound. */
  function stretchAt(time: bigint): Stretch | undefined {
    const { floor, cap } = base.bounds()
    if (floor === 0n && cap === 0n) return undefined
    let to = cap === 0n ? maxSold : 0n
    if (cap > rounding) to = positionOf(time, log2(cap - rounding) - logPrice - EXCESS)
    const from = floor === 0n ? 0n : positionOf(time, log2(floor) - logPrice - MARGIN / 2n)
    return { time, floor, cap, from: min(from, to), to }
  }

  function boundedCost(stretch: Stretch, from: bigint, to: bigint): bigint {
    const { time, floor, cap } = stretch
    const first = min(max(stretch.from, from), to)
    const last = min(max(stretch.to, from), to)
    const free = max(freeCost(time, first, last, logLot), lot === 1n ? 0n : floor * (last - first))
    const sum = free + floor * (first - from) + cap * (to - last)
    return sum >= MAX_UINT256 ? MAX_UINT256 : ceilDiv(sum, lot)
  }

  function guess({ time, floor, cap, from, to }: Stretch, sold: bigint, payment: bigint): bigint {
    const [first, last] = [max(from, sold), max(to, sold)]
    const rest = payment - saturate(floor * (first - sold)) / lot
    if (rest <= 0n) return saturate(payment * lot) / floor
    const { end } = reach(time, first, rest)
    if (cap === 0n || end < last) return end - sold
    return last - sold + saturate(max(rest - freeCost(time, first, last), 0n) * lot) / cap
  }

  return {
    cost(time, sold, quantity) {
      checkSold(sold, quantity, maxSold)
      const stretch = stretchAt(time)
      const cost = stretch ? boundedCost(stretch, sold, sold + quantity) : freeCost(time, sold, sold + quantity)
      if (cost === MAX_UINT256) throw revert(auctionAdvice, 'AuctionCostOverflow', [time, sold, quantity])
      return cost
    },
    quantity(time, sold, payment) {
      checkSold(sold, 0n, maxSold)
      if (payment === 0n) return 0n
      const [budget, most, stretch] = [min(payment, MAX_UINT256 - 1n), maxSold - sold, stretchAt(time)]
      if (stretch) {
        return searchNear(guess(stretch, sold, budget), most, (n) => boundedCost(stretch, sold, sold + n) <= budget)
      }
      const { end, certain } = reach(time, sold, budget)
      return certain ? end - sold : searchNear(end - sold, most, (n) => freeCost(time, sold, sold + n) <= budget)
    },
  }
}
