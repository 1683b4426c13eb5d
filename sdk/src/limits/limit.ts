// Twin of contracts/limits/Limit.sol.

import { limitAdvice } from '../errors/advice/limits.js'
import { revert } from '../errors/revert.js'
import { type Integer, MAX_UINT112, uint } from '../values/integers.js'
import type { Duration } from '../values/parse.js'
import { span } from '../values/twinTime.js'

/** A bucket's settings, packed into the same word as Solidity's `Limit`. */
export type Limit = bigint

const MAX_UINT32 = 0xffffffffn

/** Up to `capacity` at once, regaining `refill` every `period` seconds. "10 a day" is `toLimit(10, 10, '1d')`. */
export function toLimit(capacity: Integer, refill: Integer, period: Duration): Limit {
  const [most, units, seconds] = [uint('capacity', capacity), uint('refill', refill), span('period', period)]
  if (most > MAX_UINT112) throw revert(limitAdvice, 'LimitCapacityTooLarge', [most, MAX_UINT112])
  if (units > MAX_UINT112) throw revert(limitAdvice, 'LimitRefillTooLarge', [units, MAX_UINT112])
  if (seconds === 0n || seconds > MAX_UINT32) throw revert(limitAdvice, 'LimitPeriodOutOfRange', [seconds, MAX_UINT32])
  return most | (units << 112n) | (seconds << 224n)
}

/** Throws for a word that `toLimit` did not make, unless it is the unset limit. */
export function checkIfSet(limit: Limit): void {
  const word = uint('limit', limit)
  if (word !== 0n && fromLimit(word).period === 0n) throw revert(limitAdvice, 'LimitNotPacked', [word])
}

/** The fields of a limit. */
export function fromLimit(limit: Limit): { capacity: bigint; refill: bigint; period: bigint } {
  const word = uint('limit', limit)
  return { capacity: word & MAX_UINT112, refill: (word >> 112n) & MAX_UINT112, period: word >> 224n }
}
