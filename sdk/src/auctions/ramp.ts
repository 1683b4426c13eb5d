// Twin of contracts/auctions/RampAuction.sol, which explains the method and the margins.
import { revert } from '../errors/revert.js'
import { HALF, log2, MAX_AMOUNT, mulExp2Between, mulExp2Down, mulExp2Up, ONE, slope } from '../math/base2.js'
import { ceilDiv, MAX_UINT256, max, min, saturate, WAD } from '../math/integers.js'
import { searchNear } from '../math/search.js'
import { type Auction, checkPurchase } from './auction.js'
import { auctionAdvice } from './errors.js'

export type Ramp = { logPrice: bigint; ticks: bigint; units: bigint; maxSold: bigint; discrete: boolean }

export type RampAuction = {
  cost(time: bigint, sold: bigint, quantity: bigint): bigint
  quantity(time: bigint, sold: bigint, payment: bigint): bigint
}

type Stretch = { time: bigint; floor: bigint; cap: bigint; from: bigint; to: bigint }

const MARGIN = 0x100000n
const EXCESS = 0x100000000n
const NOISE = 64n

export function rampAuction(base: Auction, ramp: Ramp): RampAuction {
  const { logPrice, ticks, units, maxSold } = ramp
  const [lot, logLot, rounding] = ramp.discrete ? [1n, 0n, 1n] : [WAD, log2(WAD), 0n]
  const { logTotal, logDirect, directUpTo } = offsets(base, ramp, logPrice - logLot + MARGIN)
  const exponentAt = (time: bigint, position: bigint): bigint => base.exponent((position * ticks) / units, time)

  function freeCost(time: bigint, from: bigint, to: bigint, logScale = 0n): bigint {
    if (from === to) return 0n
    const [low, high] = [exponentAt(time, from) + logScale, exponentAt(time, to) + logScale]
    const extra = (to - from) * rounding
    if (high - low > directUpTo) return saturate(mulExp2Between(1n, low + logTotal, high + logTotal) + extra)
    const each = slope(high - low)
    const weight = (to - from) * each + (each >> 66n)
    const dropped = weight > MAX_AMOUNT ? 65n : 0n
    return saturate(mulExp2Up(weight >> dropped, high + (dropped << 96n) + logDirect) + extra)
  }

  function costOf(stretch: Stretch, from: bigint, to: bigint): bigint {
    const { time, floor, cap } = stretch
    if (floor === 0n && cap === 0n) return freeCost(time, from, to)
    const first = min(max(stretch.from, from), to)
    const last = min(max(stretch.to, from), to)
    const free = max(freeCost(time, first, last, logLot), floor * (last - first))
    const sum = free + floor * (first - from) + cap * (to - last)
    return sum >= MAX_UINT256 ? MAX_UINT256 : ceilDiv(sum, lot)
  }

  function stretchAt(time: bigint): Stretch {
    const { floor, cap } = base.bounds()
    let to = cap === 0n ? maxSold : 0n
    if (cap > rounding) to = position(time, log2(cap - rounding) - logPrice - EXCESS)
    const from = floor === 0n ? 0n : min(position(time, log2(floor) - logPrice - MARGIN / 2n), to)
    return { time, floor, cap, from, to }
  }

  function guess({ time, floor, cap, from, to }: Stretch, sold: bigint, payment: bigint): bigint {
    const first = max(from, sold)
    const rest = payment - saturate(floor * (first - sold)) / lot
    if (rest <= 0n) return saturate(payment * lot) / floor

    const [a, b] = [exponentAt(time, first), log2(rest) - logTotal]
    const total = max(a, b) + log2(ONE + mulExp2Down(ONE, min(a, b) - max(a, b))) - (96n << 96n)
    const end = max(position(time, total), first)

    const last = max(to, sold)
    if (cap === 0n || end < last) return end - sold
    return last - sold + saturate(max(rest - freeCost(time, first, last), 0n) * lot) / cap
  }

  function position(time: bigint, exponent: bigint): bigint {
    if (BigInt.asIntN(223, time) !== time) return time < 0n ? 0n : maxSold
    const due = (time << 32n) + (min(exponent, 1n << 110n) << 144n) / base.doublingsPerTick
    if (due < 0n) return 0n
    return due >= (maxSold * ticks) / units ? maxSold : (due * units) / ticks
  }

  return {
    cost(time, sold, quantity) {
      checkPurchase(sold, quantity, maxSold)
      const cost = costOf(stretchAt(time), sold, sold + quantity)
      if (cost === MAX_UINT256) throw revert(auctionAdvice, 'AuctionCostOverflow', [time, sold, quantity])
      return cost
    },
    quantity(time, sold, payment) {
      checkPurchase(sold, 0n, maxSold)
      const stretch = stretchAt(time)
      if (payment === 0n) return 0n
      const budget = min(payment, MAX_UINT256 - 1n)
      const affords = (quantity: bigint): boolean => costOf(stretch, sold, sold + quantity) <= budget
      return searchNear(guess(stretch, sold, budget), maxSold - sold, affords)
    },
  }
}

/** What the contract's constructor works out. */
function offsets(
  { exponent, doublingsPerTick }: Auction,
  { ticks, units, discrete }: Ramp,
  logPrice: bigint,
): { logTotal: bigint; logDirect: bigint; directUpTo: bigint } {
  const step = discrete ? exponent(ticks / units, 0n) : 0n
  const share = ONE - mulExp2Up(ONE, -step)
  if (share >> 67n > (doublingsPerTick >> 144n) + NOISE) {
    return { logTotal: logPrice - log2(share - NOISE) + (96n << 96n), logDirect: 0n, directUpTo: -1n }
  }
  const logStep = log2(ticks) - log2(units) + log2(doublingsPerTick)
  const logDirect = logPrice - log2(slope(step))
  return { logTotal: logDirect - logStep + (336n << 96n), logDirect, directUpTo: HALF }
}
