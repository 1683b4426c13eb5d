// Twin of contracts/curves/EXPCurves.sol.

import { expcurveAdvice } from '../errors/advice/curves.js'
import { InvalidInputError } from '../errors/base.js'
import { revert } from '../errors/revert.js'
import { oneMinusExp2 } from '../math/base2.js'
import { type Integer, int, min } from '../values/integers.js'
import { moment } from '../values/twinTime.js'

const FULL = 100_000_000_000_000_000_000n
const LOG2_E_PER_100 = 1143020771580740264026376759n

/**
 * An exponential curve between two moments, as a percentage wad from 0 to 100e18.
 *
 * @param curvature In hundredths, from -10000 to 10000 but not 0. Positive makes an ascending curve start slowly.
 * @example
 * expcurve(50, 0, 100, 500, true) // 7585818002124355119n, or 7.59%
 */
export function expcurve(
  currentTimeframe: Integer,
  initialTimeframe: Integer,
  finalTimeframe: Integer,
  curvature: Integer,
  ascending: boolean,
): bigint {
  const now = moment('currentTimeframe', currentTimeframe, 32)
  const start = moment('initialTimeframe', initialTimeframe, 32)
  const end = moment('finalTimeframe', finalTimeframe, 32)
  const k = int('curvature', curvature, 16)
  if (typeof ascending !== 'boolean') throw new InvalidInputError('ascending', ascending, 'true or false')

  if (now < start || start >= end) throw revert(expcurveAdvice, 'EXPCurveInvalidInitialTimeframe', [])
  if (k === 0n || k > 10_000n || k < -10_000n) throw revert(expcurveAdvice, 'EXPCurveInvalidCurvature', [])
  const elapsed = ascending ? min(now, end) - start : end - min(now, end)
  const duration = end - start
  return k > 0n ? FULL - concave(duration - elapsed, duration, -k) : concave(elapsed, duration, k)
}

function concave(elapsed: bigint, duration: bigint, curvature: bigint): bigint {
  const exponent = curvature * LOG2_E_PER_100
  const whole = oneMinusExp2(exponent)
  return (FULL * oneMinusExp2((exponent * elapsed) / duration) + (whole >> 1n)) / whole
}
