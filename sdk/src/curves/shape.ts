// Twin of contracts/curves/Shape.sol.

import { curveAdvice } from '../errors/advice/curves.js'
import { InvalidInputError } from '../errors/base.js'
import { revert } from '../errors/revert.js'
import { HALF, LOG2_E_PER_WAD, log2, MAX_AMOUNT, ONE, oneMinusExp2, slope } from '../math/base2.js'
import { searchNear } from '../math/search.js'
import { type Integer, int, intWad, MAX_UINT64, max, min, uint } from '../values/integers.js'

/** A prepared curvature, packed into the same word as Solidity's `Shape`. */
export type Shape = bigint

/** A shape's curvature as a wad, its rate in base 2, and its denominator. */
export type Bend = { k: bigint; rate: bigint; whole: bigint }

const MAX_CURVATURE = 1_000_000_000_000_000_000_000n

/** Prepares a shape. The curvature is a wad within ±1000: positive starts slowly, and 0 is a straight line. */
export function toShape(curvature: Integer): Shape {
  const k = intWad('curvature', curvature)
  if (k > MAX_CURVATURE || k < -MAX_CURVATURE) throw revert(curveAdvice, 'CurveCurvatureOutOfRange', [k, MAX_CURVATURE])
  return k === 0n ? 0n : (k << 97n) | rise(doublings(k), 1n, 1n)
}

/** Points on a shape. Times are in any one unit. */
export const ShapeLib = {
  /** The wad that was given to `toShape`. */
  curvature: (shape: Shape): bigint => unpack(shape).k,

  /** How much of `amount` is done after `elapsed`, rounded down. */
  progress: (shape: Shape, amount: Integer, elapsed: Integer, duration: Integer): bigint =>
    progress(unpack(shape), uint('amount', amount), uint('elapsed', elapsed), uint('duration', duration)),

  /** The first `elapsed` at which `progress` is `done` or more. */
  elapsedFor: (shape: Shape, amount: Integer, done: Integer, duration: Integer): bigint =>
    elapsedFor(unpack(shape), uint('amount', amount), uint('done', done), uint('duration', duration)),
}

export function unpack(shape: Shape): Bend {
  const word = int('shape', shape, 168)
  const [k, whole] = [word >> 97n, BigInt.asUintN(97, word)]
  // Catches a curvature passed in place of its shape, which would otherwise read as some other curve.
  if (word !== 0n && (k === 0n || whole > ONE || whole < ONE / 4n)) {
    throw new InvalidInputError('shape', shape, 'the result of toShape')
  }
  return { k, rate: doublings(k), whole }
}

export function progress({ k, rate, whole }: Bend, amount: bigint, elapsed: bigint, duration: bigint): bigint {
  if (amount > MAX_AMOUNT) throw revert(curveAdvice, 'CurveValueTooLarge', [amount, MAX_AMOUNT])
  if (duration > MAX_UINT64) throw revert(curveAdvice, 'CurveTimeTooLarge', [duration, MAX_UINT64])
  if (elapsed >= duration) return amount
  if (k === 0n) return (amount * elapsed) / duration
  return (amount * (k < 0n ? rise(rate, elapsed, duration) : whole - rise(rate, duration - elapsed, duration))) / whole
}

export function elapsedFor(bend: Bend, amount: bigint, done: bigint, duration: bigint): bigint {
  const last = progress(bend, amount, duration, duration)
  if (done > last) throw revert(curveAdvice, 'CurveValueNeverReached', [done, last])
  if (done <= 0n || duration === 0n) return 0n
  const guess = estimate(bend, amount, done, duration)
  return searchNear(guess, duration - 1n, (elapsed) => progress(bend, amount, elapsed, duration) < done) + 1n
}

function rise(rate: bigint, elapsed: bigint, duration: bigint): bigint {
  const exponent = (rate * elapsed) / duration
  return rate <= HALF ? (slope(exponent) * elapsed) / duration : oneMinusExp2(-exponent)
}

function doublings(k: bigint): bigint {
  return (max(k, -k) * LOG2_E_PER_WAD) >> 80n
}

function estimate({ k, rate, whole }: Bend, amount: bigint, done: bigint, duration: bigint): bigint {
  if (k === 0n) return (done * duration) / amount
  const share = ((k < 0n ? done : amount - done) * whole) / amount
  const fall = rate <= HALF ? (share * rate) >> 96n : share
  const exponent = max((96n << 96n) - log2(max(ONE - fall, 1n)), 0n)
  const time = min((exponent * duration) / rate, duration)
  return k < 0n ? time : duration - time
}
