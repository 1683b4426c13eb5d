// A twin's times. A bigint is always taken as it is, so that a twin can be asked all that its contract can.
import { InvalidInputError } from '../errors/base.js'
import { type Integer, int, intWad, uint } from './integers.js'
import { type Duration, parseDuration } from './parse.js'
import { wholeSeconds } from './time.js'

/** A moment in Unix seconds that fits Solidity's `uint<bits>`. `Date.now() / 1000` is rounded down. */
export function moment(field: string, value: Integer, bits = 256): bigint {
  refuseMilliseconds(field, value, 'Unix seconds')
  const seconds = typeof value === 'number' ? wholeSeconds(value) : value
  if (typeof seconds === 'bigint' || Number.isInteger(seconds)) return uint(field, seconds, bits)
  throw new InvalidInputError(field, value, 'Unix seconds, such as Date.now() / 1000')
}

/** A length of time in seconds, which may be 0. */
export function span(field: string, value: Duration, bits = 256): bigint {
  return uint(field, parseDuration(field, value, 0n), bits)
}

/** A `span` that is counted from a start, and so is likely to be worked out from a clock. */
export function sinceStart(field: string, value: Duration, bits = 256): bigint {
  refuseMilliseconds(field, value, 'seconds')
  return span(field, value, bits)
}

/** `sinceStart`, which may also be a negative number. */
export function signedSinceStart(field: string, value: Duration): bigint {
  return typeof value !== 'string' && value < 0 ? int(field, value) : sinceStart(field, value, 255)
}

/** A VRGDA's `timeSinceStart`: a wad, in the auction's own unit. */
export function auctionTime(value: Integer): bigint {
  refuseMilliseconds('timeSinceStart', value, 'a wad from toAuctionTime')
  return intWad('timeSinceStart', value)
}

/** `Date.now()` is in this range from 2001 to 2286. As seconds, it is over 30,000 years. */
function refuseMilliseconds(field: string, value: unknown, expected: string): void {
  if (typeof value === 'number' && value >= 1e12 && value <= 1e13) {
    throw new InvalidInputError(field, value, `${expected}, not milliseconds`)
  }
}
