// Twin of contracts/auctions/LinearVRGDALib.sol.

import { auctionAdvice } from '../errors/advice/auctions.js'
import { revert } from '../errors/revert.js'
import { log2, MAX_AMOUNT, mulExp2Down } from '../math/base2.js'
import { lnWad } from '../math/expLn.js'
import { clamp, type Integer, intWad, MAX_UINT256, max, uint, uintWad, WAD } from '../values/integers.js'
import type { Duration } from '../values/parse.js'
import { sinceStart, span } from '../values/twinTime.js'

const LOG2_E_PER_WAD = 2108501164428393954197770173036n

/** PoolTogether's auction, whose price rises with time. Time is in plain seconds; rates and constants are wads. */
export const LinearVRGDALib = { getDecayConstant, getPerTimeUnit, getMaximumPriceDeltaScale, getVRGDAPrice }

/** ln(priceDeltaScale). */
function getDecayConstant(priceDeltaScale: Integer): bigint {
  return lnWad(uintWad('priceDeltaScale', priceDeltaScale, 64))
}

/** count / durationSeconds: the sales due each second. */
function getPerTimeUnit(count: Integer, durationSeconds: Duration): bigint {
  const [sales, seconds] = [uint('count', count), span('durationSeconds', durationSeconds)]
  const most = (MAX_UINT256 >> 1n) / WAD
  if (seconds === 0n) throw revert(auctionAdvice, 'VRGDAZeroDuration', [])
  if (sales > most) throw revert(auctionAdvice, 'VRGDACountTooLarge', [sales, most])
  return (sales * WAD) / seconds
}

/** (maxFee / minFee)^(1 / time): the growth each second that turns one fee into the other. */
function getMaximumPriceDeltaScale(minFee: Integer, maxFee: Integer, time: Duration): bigint {
  const [from, to, seconds] = [uint('minFee', minFee), uint('maxFee', maxFee), span('time', time)]
  if (from === 0n || to === 0n) throw revert(auctionAdvice, 'VRGDAZeroFee', [from, to])
  if (seconds === 0n) throw revert(auctionAdvice, 'VRGDAZeroDuration', [])
  const scale = mulExp2Down(WAD, (log2(to) - log2(from)) / seconds + 16n)
  if (scale >> 64n !== 0n) throw revert(auctionAdvice, 'VRGDAScaleOverflow', [from, to, seconds])
  return scale
}

/** targetPrice · e^(decayConstant · (timeSinceStart - (sold + 1) / perTimeUnit)), rounded down, at most 2^256 - 1. */
function getVRGDAPrice(
  targetPrice: Integer,
  timeSinceStart: Duration,
  sold: Integer,
  perTimeUnit: Integer,
  decayConstant: Integer,
): bigint {
  let target = uint('targetPrice', targetPrice)
  const [time, count] = [sinceStart('timeSinceStart', timeSinceStart), uint('sold', sold)]
  const [rate, decay] = [intWad('perTimeUnit', perTimeUnit), intWad('decayConstant', decayConstant)]
  if (rate < 1n) throw revert(auctionAdvice, 'VRGDAInvalidPerTimeUnit', [rate])

  // A bigint cannot overflow, so the contract's two ways to this value are one here.
  const late = (time << 80n) - (((count + 1n) * WAD) << 80n) / rate
  if (late === 0n) return target
  let exponent = (clamp(late * decay, (200n * WAD) << 80n) * LOG2_E_PER_WAD) >> 144n
  const least = exponent < 0n ? 0n : target
  for (; target > MAX_AMOUNT; target >>= 32n) exponent += 32n << 96n
  return max(mulExp2Down(target, exponent), least)
}
