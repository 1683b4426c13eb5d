// Twin of contracts/curves/Decay.sol.

import { decayAdvice } from '../errors/advice/curves.js'
import { revert } from '../errors/revert.js'
import { MAX_AMOUNT, mulExp2Between, mulExp2Down, mulExp2Up, ONE } from '../math/base2.js'
import { type Integer, MAX_UINT64, max, min, uint } from '../values/integers.js'
import type { Duration } from '../values/parse.js'
import { sinceStart, span } from '../values/twinTime.js'

const PER_HALF_LIFE = 0x100000000000000000000000000000000n
const PER_E_FOLD = 490923683258796565746369346286093237522n

/** Amounts that fade exponentially. Round down what you pay out, and up what you charge. */
export const Decay = {
  /** amount · 2^(-elapsed / halfLife), rounded down. */
  halfLifeDown: (amount: Integer, elapsed: Duration, halfLife: Duration): bigint =>
    mulExp2Down(...halving(amount, elapsed, halfLife)),

  /** amount · 2^(-elapsed / halfLife), rounded up. */
  halfLifeUp: (amount: Integer, elapsed: Duration, halfLife: Duration): bigint =>
    mulExp2Up(...halving(amount, elapsed, halfLife)),

  /** amount · e^(-count / scale), rounded down. */
  byCountDown: (amount: Integer, count: Integer, scale: Integer): bigint =>
    mulExp2Down(...folding(amount, count, scale)),

  /** amount · e^(-count / scale), rounded up. */
  byCountUp: (amount: Integer, count: Integer, scale: Integer): bigint => mulExp2Up(...folding(amount, count, scale)),

  /** amount · (2^(-elapsed / halfLife) - 2^(-duration / halfLife)), rounded up, and 0 from `duration` on. */
  premium(amount: Integer, elapsed: Duration, halfLife: Duration, duration: Duration): bigint {
    const length = span('duration', duration)
    const [start, now] = halving(amount, elapsed, halfLife)
    if (sinceStart('elapsed', elapsed) >= length || start === 0n) return 0n
    return max(mulExp2Between(start, halving(amount, length, halfLife)[1], now), 1n)
  },
}

type Operands = [amount: bigint, exponent: bigint]

function halving(amount: Integer, elapsed: Duration, halfLife: Duration): Operands {
  return operands(uint('amount', amount), sinceStart('elapsed', elapsed), span('halfLife', halfLife), PER_HALF_LIFE)
}

function folding(amount: Integer, count: Integer, scale: Integer): Operands {
  return operands(uint('amount', amount), uint('count', count), uint('scale', scale), PER_E_FOLD)
}

function operands(amount: bigint, steps: bigint, scale: bigint, halvings: bigint): Operands {
  if (amount > MAX_AMOUNT) throw revert(decayAdvice, 'DecayAmountTooLarge', [amount, MAX_AMOUNT])
  if (scale === 0n || scale > MAX_UINT64) throw revert(decayAdvice, 'DecayScaleOutOfRange', [scale, MAX_UINT64])
  return [amount, -(((min(steps, ONE - 1n) * halvings) / scale) >> 32n)]
}
