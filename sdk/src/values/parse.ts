// Numbers as people write them. Nothing is rounded: a digit that would be lost is an error.
import { InvalidInputError } from '../errors/base.js'
import { hasLoneComma, scale, scaleSigned } from './decimal.js'
import { secondsIn } from './duration.js'
import { type Integer, int, uint, WAD } from './integers.js'

/** A decimal number such as `'69.42'`, `'1_000'`, `'1e6'` or `500`. Use a string for more than 15 digits. */
export type Decimal = string | number

/** Seconds, or text such as `'30d'`, `'1d 12h'`, `'48 months'` or `'day'`. A year is 365 days, or 12 months. */
export type Duration = string | Integer

/** `'20%'`, or the same as a fraction: `0.2`. */
export type Percent = string | number

/** Text in whole tokens, such as `'0.5'`, or a bigint in the smallest unit. A plain number could be either. */
export type Amount = string | bigint

/** A number within ±1000 such as `-2.5`, or a bigint that is a wad already. */
export type Curvature = Decimal | bigint

/** The most decimals that a token may have here, as in contracts/utils/Asset.sol. */
export const MAX_DECIMALS = 36

/** `value` scaled by 10^decimals. It must not be negative. */
export function parseDecimal(field: string, value: Decimal, decimals = 18): bigint {
  const scaled = scale(value, decimals)
  if (scaled !== undefined) return scaled
  if (hasLoneComma(value))
    throw new InvalidInputError(field, value, 'written without a comma that may be a decimal mark')
  throw new InvalidInputError(field, value, `a number such as '69.42', not negative, with at most ${decimals} decimals`)
}

/** Whole coins as wei, or undefined unless `value` is such an amount above 0. For callers that word their own error. */
export function positiveWei(value: Decimal): bigint | undefined {
  return scale(value, 18) || undefined
}

/** An amount in the smallest unit of a token that has `decimals`. An `InvalidInputError` names it `field`. */
export function parseAmount(field: string, value: Amount, decimals: number): bigint {
  if (typeof value === 'bigint') return uint(field, value)
  if (typeof value === 'string') return uint(field, parseDecimal(field, value, parseDecimals(decimals)))
  throw new InvalidInputError(field, value, "text in whole tokens such as '0.5', or a bigint in the smallest unit")
}

/** A token's number of decimals. */
export function parseDecimals(value: number): number {
  if (Number.isInteger(value) && value >= 0 && value <= MAX_DECIMALS) return value
  throw new InvalidInputError('decimals', value, `a whole number from 0 to ${MAX_DECIMALS}`)
}

/** A curvature, as a wad. */
export function parseCurvature(value: Curvature): bigint {
  if (typeof value === 'bigint') return int('curvature', value)
  const wad = scaleSigned(value, 18)
  if (wad !== undefined && wad >= -1000n * WAD && wad <= 1000n * WAD) return wad
  throw new InvalidInputError('curvature', value, 'a number from -1000 to 1000, with at most 18 decimals')
}

/** A name or the like, unchanged. Without this, a missing one would fail deep inside the encoder. */
export function parseText(field: string, value: string): string {
  if (typeof value === 'string') return value
  throw new InvalidInputError(field, value, 'a string')
}

/** False by default. The text 'false' would otherwise count as true. */
export function parseFlag(field: string, value: boolean | undefined): boolean {
  if (value === undefined || typeof value === 'boolean') return value === true
  throw new InvalidInputError(field, value, 'true or false')
}

/** A share in hundredths of a percent, from `least` of them to 100%. */
export function parseBasisPoints(field: string, value: Percent, least = 0): number {
  const [share, point] = [parsePercent(field, value), WAD / 10_000n]
  if (share >= BigInt(least) * point && share <= WAD && share % point === 0n) return Number(share / point)
  throw new InvalidInputError(field, value, `from ${least / 100}% to 100%, in steps of 0.01%`)
}

/** A share, as a wad. */
export function parsePercent(field: string, value: Percent): bigint {
  const percent = typeof value === 'string' ? /^(.*)%\s*$/.exec(value)?.[1] : undefined
  const share = percent === undefined ? scale(value, 18) : scale(percent, 16)
  // A bare 20 is far more likely to mean 20% than 2000%.
  if (share !== undefined && (percent !== undefined || share < WAD)) return share
  throw new InvalidInputError(field, value, "a percentage such as '20%', or a fraction below 1 such as 0.2")
}

/** A whole number of seconds, which is positive unless `least` is 0. An `InvalidInputError` names it `field`. */
export function parseDuration(field: string, value: Duration, least: 0n | 1n = 1n): bigint {
  const isWhole = typeof value === 'bigint' || Number.isSafeInteger(value)
  const seconds = typeof value === 'string' ? secondsIn(value) : isWhole ? uint(field, value) : undefined
  if (seconds !== undefined && seconds >= least) return seconds
  throw new InvalidInputError(
    field,
    value,
    `a ${least ? 'positive, ' : ''}whole number of seconds, or text such as '30d' or '1d 12h' (s, min, h, d, w, mo, y)`,
  )
}

/** `parseDuration`, for a contract's field of at most 48 `bits`, which viem takes as a number. */
export function parseSeconds(field: string, value: Duration, bits: number, least: 0n | 1n = 1n): number {
  return Number(uint(field, parseDuration(field, value, least), bits))
}

/** `parseDuration`, for a timer. */
export function parseMilliseconds(field: string, value: Duration): number {
  return 1000 * Number(parseDuration(field, value))
}
