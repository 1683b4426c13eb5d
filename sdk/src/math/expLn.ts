// Twin of contracts/math/ExpLn.sol.

import { mathAdvice } from '../errors/advice/math.js'
import { revert } from '../errors/revert.js'
import { type Integer, intWad, WAD } from '../values/integers.js'
import { exp2, LOG2_E_PER_WAD, log2 } from './base2.js'

const MIN_EXPONENT = -41446531673892822312n
const MAX_EXPONENT = 135305999368893231589n
const LOG2_WAD = 4737424661323856407807251019726n
const LN2_WAD = 12786308645202655659788630699742451795n

/** e^x on wads, rounded down. Throws `ExpOverflow` above 135.305999368893231589. */
export function expWad(x: Integer): bigint {
  const wad = intWad('x', x)
  if (wad < MIN_EXPONENT) return 0n
  if (wad > MAX_EXPONENT) throw revert(mathAdvice, 'ExpOverflow', [wad, MAX_EXPONENT])
  const { mantissa, power } = exp2((wad * LOG2_E_PER_WAD) >> 80n)
  return (mantissa * (WAD << 99n)) >> (195n - power)
}

/** ln x on wads, within 0.5 + 1e-10 of a unit. Throws `LnUndefined` unless x is positive. */
export function lnWad(x: Integer): bigint {
  const wad = intWad('x', x)
  if (wad < 1n) throw revert(mathAdvice, 'LnUndefined', [wad])
  return ((log2(wad) - LOG2_WAD) * LN2_WAD + (1n << 159n)) >> 160n
}
