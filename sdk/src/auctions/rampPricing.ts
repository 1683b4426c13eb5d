// Twin of contracts/auctions/RampPricing.sol, which explains the method and the margins.
import { HALF, log2, MAX_AMOUNT, mulExp2Between, mulExp2Down, mulExp2Up, ONE, slope } from '../math/base2.js'
import { max, min, saturate, WAD } from '../values/integers.js'
import type { Auction } from './auction.js'

export type Ramp = { logPrice: bigint; ticks: bigint; units: bigint; maxSold: bigint; discrete: boolean }

export type RampPricing = {
  rounding: bigint
  lot: bigint
  logLot: bigint
  freeCost(time: bigint, from: bigint, to: bigint, logScale?: bigint): bigint
  reach(time: bigint, from: bigint, payment: bigint): { end: bigint; certain: boolean }
  positionOf(time: bigint, exponent: bigint): bigint
}

export const MARGIN = 0x100000n
const NOISE = 64n

export function rampPricing(base: Auction, ramp: Ramp): RampPricing {
  const { ticks, units, maxSold } = ramp
  const [rounding, lot, logLot] = ramp.discrete ? [1n, 1n, 0n] : [0n, WAD, log2(WAD)]
  const lastTick = (maxSold * ticks) / units
  const { logTotal, logDirect, directUpTo, doubt } = offsets(base, ramp, ramp.logPrice - logLot + MARGIN)
  const exponentAt = (time: bigint, sold: bigint): bigint => base.exponent((sold * ticks) / units, time)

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

  function reach(time: bigint, from: bigint, payment: bigint): { end: bigint; certain: boolean } {
    const [a, b] = [exponentAt(time, from), log2(payment) - logTotal]
    const total = max(a, b) + log2(ONE + mulExp2Down(ONE, min(a, b) - max(a, b))) - (96n << 96n)
    const end = positionOf(time, total + doubt)
    if (end <= from) return { end: from, certain: true }
    const extra = (end - from) * rounding
    if (extra > payment >> 2n || payment >> 224n !== 0n) return { end, certain: false }
    return { end, certain: end === positionOf(time, total - doubt - (extra << 97n) / payment) }
  }

  function positionOf(time: bigint, exponent: bigint): bigint {
    if (BigInt.asIntN(223, time) !== time) return time < 0n ? 0n : maxSold
    const due = (time << 32n) + (min(exponent, 1n << 110n) << 144n) / base.doublingsPerTick
    if (due < 0n) return 0n
    return due < lastTick ? (due * units) / ticks : maxSold
  }

  return { rounding, lot, logLot, freeCost, reach, positionOf }
}

/** What the contract's constructor works out. */
function offsets(
  { exponent, doublingsPerTick }: Auction,
  { ticks, units, discrete }: Ramp,
  logPrice: bigint,
): Record<'logTotal' | 'logDirect' | 'directUpTo' | 'doubt', bigint> {
  const [tick, perUnit] = [doublingsPerTick >> 144n, exponent(ticks / units, 0n)]
  const doubt = NOISE + 4n * tick + (perUnit >> 64n)
  const step = discrete ? perUnit : 0n
  const share = ONE - mulExp2Up(ONE, -step)
  if (share >> 67n > tick + NOISE) {
    return { logTotal: logPrice - log2(share - NOISE) + (96n << 96n), logDirect: 0n, directUpTo: -1n, doubt }
  }
  const logStep = log2(ticks) - log2(units) + log2(doublingsPerTick)
  const logDirect = logPrice - log2(slope(step))
  return { logTotal: logDirect - logStep + (336n << 96n), logDirect, directUpTo: HALF, doubt }
}
