import { InvalidInputError } from '../errors/base.js'

/** A whole number. A `number` must be a safe integer; anything larger must be a `bigint`. */
export type Integer = bigint | number

export const MAX_UINT256 = 0xffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffn
export const MAX_UINT128 = 0xffffffffffffffffffffffffffffffffn
export const MAX_UINT112 = 0xffffffffffffffffffffffffffffn
export const MAX_UINT64 = 0xffffffffffffffffn
export const WAD = 1_000_000_000_000_000_000n

const A_WAD = "a wad: a bigint with 18 decimals, such as viem's parseEther('0.5')"

/** `value` as a bigint, if it fits Solidity's `uint<bits>`. */
export function uint(field: string, value: Integer, bits = 256): bigint {
  const whole = toBigInt(field, value)
  if (BigInt.asUintN(bits, whole) !== whole) throw new InvalidInputError(field, value, `from 0 to 2^${bits} - 1`)
  return whole
}

/** `value` as a bigint, if it fits Solidity's `int<bits>`. */
export function int(field: string, value: Integer, bits = 256): bigint {
  const whole = toBigInt(field, value)
  if (BigInt.asIntN(bits, whole) !== whole) {
    throw new InvalidInputError(field, value, `from -2^${bits - 1} to 2^${bits - 1} - 1`)
  }
  return whole
}

/** `uint`, for a wad. */
export function uintWad(field: string, value: Integer, bits = 256): bigint {
  return uint(field, toBigInt(field, value, A_WAD), bits)
}

/** `int`, for a wad. */
export function intWad(field: string, value: Integer): bigint {
  return int(field, toBigInt(field, value, A_WAD))
}

/** `uint`, for a timer. */
export function milliseconds(field: string, value: Integer, bits = 256): number {
  return Number(uint(field, toBigInt(field, value, 'a whole number of milliseconds'), bits))
}

export const max = (a: bigint, b: bigint): bigint => (a > b ? a : b)
export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b)

/** a / b for positive b and a of at least 0, rounded up. */
export const ceilDiv = (a: bigint, b: bigint): bigint => (a + b - 1n) / b

/** `value`, or the largest uint256 if it is more. */
export const saturate = (value: bigint): bigint => min(value, MAX_UINT256)

/** `value`, kept within ±`bound`. */
export const clamp = (value: bigint, bound: bigint): bigint => max(-bound, min(value, bound))

function toBigInt(field: string, value: Integer, expected = 'a whole number, and a bigint from 2^53 on'): bigint {
  if (typeof value === 'bigint') return value
  if (Number.isSafeInteger(value)) return BigInt(value)
  throw new InvalidInputError(field, value, expected)
}
