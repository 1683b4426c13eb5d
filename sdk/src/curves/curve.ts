// Twin of contracts/curves/Curve.sol.

import { curveAdvice } from '../errors/advice/curves.js'
import { revert } from '../errors/revert.js'
import { type Integer, MAX_UINT64, MAX_UINT128, min, uint } from '../values/integers.js'
import { moment } from '../values/twinTime.js'
import { type Bend, elapsedFor, progress, type Shape, toShape, unpack } from './shape.js'
import { areaUnder } from './shapeArea.js'

/** The fields of Solidity's `Curve`, with the types that viem gives them. */
export type Curve = {
  readonly from: bigint
  readonly to: bigint
  readonly start: number
  readonly duration: number
  readonly shape: Shape
}

const MAX_START = 0xffffffffffffn
const MAX_DURATION = 0xffffffffffn

/**
 * A value that moves from `from` to `to` between two times, and stays put before and after.
 *
 * @param curvature A wad within ±1000. Positive starts slowly, negative starts fast, and 0 is a straight line.
 * @example
 * CurveLib.valueAt(toCurve(0, 1000, 0, 100, parseEther('5')), 50) // 75n
 */
export function toCurve(from: Integer, to: Integer, start: Integer, end: Integer, curvature: Integer): Curve {
  const [first, last, opens, closes] = [uint('from', from), uint('to', to), moment('start', start), moment('end', end)]
  if (first > MAX_UINT128) throw revert(curveAdvice, 'CurveValueTooLarge', [first, MAX_UINT128])
  if (last > MAX_UINT128) throw revert(curveAdvice, 'CurveValueTooLarge', [last, MAX_UINT128])
  if (opens > MAX_START) throw revert(curveAdvice, 'CurveTimeTooLarge', [opens, MAX_START])
  if (closes < opens) throw revert(curveAdvice, 'CurveEndsBeforeStart', [opens, closes])
  if (closes - opens > MAX_DURATION) throw revert(curveAdvice, 'CurveTimeTooLarge', [closes, opens + MAX_DURATION])
  return { from: first, to: last, start: Number(opens), duration: Number(closes - opens), shape: toShape(curvature) }
}

/** Reading a curve. */
export const CurveLib = { valueAt, timeOf, areaUntil }

/** The value at `time`, rounded towards `from`. */
function valueAt(curve: Curve, time: Integer): bigint {
  const { from, to, start, duration, bend } = fields(curve)
  const elapsed = moment('time', time) - start
  if (elapsed < 0n) return from
  return from <= to
    ? from + progress(bend, to - from, elapsed, duration)
    : from - progress(bend, from - to, elapsed, duration)
}

/** The first time, from the start on, at which the curve has reached `value`. Throws `CurveValueNeverReached`. */
function timeOf(curve: Curve, value: Integer): bigint {
  const { from, to, start, duration, bend } = fields(curve)
  const target = uint('value', value)
  const [amount, done] = from <= to ? [to - from, target - from] : [from - to, from - target]
  if (done > amount) throw revert(curveAdvice, 'CurveValueNeverReached', [target, to])
  return start + elapsedFor(bend, amount, done, duration)
}

/** The integral of the value from the start until `time`, rounded down. */
function areaUntil(curve: Curve, time: Integer): bigint {
  const { from, to, start, duration, bend } = fields(curve)
  const now = moment('time', time)
  if (now > MAX_UINT64) throw revert(curveAdvice, 'CurveTimeTooLarge', [now, MAX_UINT64])
  if (now <= start) return 0n
  const elapsed = min(now - start, duration)
  const after = to * (now - start - elapsed)
  if (from <= to) return after + from * elapsed + (areaUnder(bend, to - from, elapsed, duration) >> 32n)
  const fromEnd = (span: bigint): bigint => areaUnder({ ...bend, k: -bend.k }, from - to, span, duration)
  return after + to * elapsed + ((fromEnd(duration) - fromEnd(duration - elapsed)) >> 32n)
}

function fields(curve: Curve): { from: bigint; to: bigint; start: bigint; duration: bigint; bend: Bend } {
  return {
    from: uint('curve.from', curve.from, 128),
    to: uint('curve.to', curve.to, 128),
    start: uint('curve.start', curve.start, 48),
    duration: uint('curve.duration', curve.duration, 40),
    bend: unpack(curve.shape),
  }
}
