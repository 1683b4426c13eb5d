// Twin of contracts/curves/Interest.sol.

import { interestAdvice } from '../errors/advice/curves.js'
import { revert } from '../errors/revert.js'
import { LOG2_E_PER_WAD, MAX_AMOUNT, mulExp2Down, mulExp2Up } from '../math/base2.js'
import { ceilDiv, type Integer, MAX_UINT64, MAX_UINT256, min, uint, uintWad, WAD } from '../values/integers.js'
import type { Duration } from '../values/parse.js'
import { sinceStart, span } from '../values/twinTime.js'

type Terms = [principal: Integer, rate: Integer, period: Duration, elapsed: Duration]
type Checked = [principal: bigint, rate: bigint, period: bigint, elapsed: bigint]

const MAX_RATE = 0x3ffffffffffffffffffffffn

/**
 * A principal with its interest after `elapsed` seconds. The rate is a wad for each `period` of seconds.
 *
 * @example
 * Interest.compoundDown(1_000_000, parseEther('0.05'), 31_536_000, 31_536_000) // 1051271n
 */
export const Interest = {
  /** principal · (1 + rate · elapsed / period), rounded down. */
  simpleDown: (...terms: Terms): bigint => simple((a, b) => a / b, checked(...terms)),
  /** principal · (1 + rate · elapsed / period), rounded up. */
  simpleUp: (...terms: Terms): bigint => simple(ceilDiv, checked(...terms)),
  /** principal · e^(rate · elapsed / period), rounded down. */
  compoundDown: (...terms: Terms): bigint => compound(mulExp2Down, checked(...terms)),
  /** principal · e^(rate · elapsed / period), rounded up. */
  compoundUp: (...terms: Terms): bigint => compound(mulExp2Up, checked(...terms)),
}

function simple(divide: (a: bigint, b: bigint) => bigint, [principal, rate, period, elapsed]: Checked): bigint {
  return principal + divide(principal * rate * elapsed, WAD * period)
}

function compound(grow: (amount: bigint, exponent: bigint) => bigint, terms: Checked): bigint {
  const [principal, rate, period, elapsed] = terms
  const balance = grow(principal, ((min(rate * elapsed, 1n << 134n) * LOG2_E_PER_WAD) / period) >> 80n)
  if (balance === MAX_UINT256) throw revert(interestAdvice, 'InterestOverflow', terms)
  return balance
}

function checked(...[principal, rate, period, elapsed]: Terms): Checked {
  const terms: Checked = [
    uint('principal', principal),
    uintWad('rate', rate),
    span('period', period),
    sinceStart('elapsed', elapsed),
  ]
  const [amount, wad, every, seconds] = terms
  if (amount > MAX_AMOUNT) throw revert(interestAdvice, 'InterestPrincipalTooLarge', [amount, MAX_AMOUNT])
  if (wad > MAX_RATE) throw revert(interestAdvice, 'InterestRateTooLarge', [wad, MAX_RATE])
  if (every === 0n || every > MAX_UINT64) throw revert(interestAdvice, 'InterestTimeOutOfRange', [every, MAX_UINT64])
  if (seconds > MAX_UINT64) throw revert(interestAdvice, 'InterestTimeOutOfRange', [seconds, MAX_UINT64])
  return terms
}
