// Numbers as people write them. Nothing is rounded: a digit that would be lost is an error.
import { parseUnits } from 'viem'
import { InvalidInputError } from '../errors/base.js'
import { type Integer, uint, WAD } from '../math/integers.js'

/** A decimal number such as `'69.42'` or `500`. Use a string for more than 15 digits. */
export type Decimal = string | number

/** Seconds, or text such as `'30d'`, `'1.5 hours'` or `'day'`. A year is 365 days. */
export type Duration = string | Integer

/** `'20%'`, or the same as a fraction: `0.2`. */
export type Percent = string | number

const UNITS: readonly (readonly [names: RegExp, seconds: bigint])[] = [
  [/^(s|secs?|seconds?)$/i, 1n],
  // Not "M", which is as likely to mean months.
  [/^(m|[Mm]in(ute)?s?)$/, 60n],
  [/^(h|hours?)$/i, 3600n],
  [/^(d|days?)$/i, 86_400n],
  [/^(w|weeks?)$/i, 604_800n],
  [/^(y|years?)$/i, 31_536_000n],
]

/** `value` scaled by 10^decimals. It must not be negative. */
export function parseDecimal(field: string, value: Decimal, decimals = 18): bigint {
  const scaled = scale(value, decimals)
  if (scaled !== undefined) return scaled
  throw new InvalidInputError(field, value, `a number such as '69.42', not negative, with at most ${decimals} decimals`)
}

/** A share, as a wad. */
export function parsePercent(field: string, value: Percent): bigint {
  const percent = typeof value === 'string' ? /^(.*)%\s*$/.exec(value)?.[1] : undefined
  const share = percent === undefined ? scale(value, 18) : scale(percent, 16)
  // A bare 20 is far more likely to mean 20% than 2000%.
  if (share !== undefined && (percent !== undefined || share < WAD)) return share
  throw new InvalidInputError(field, value, "a percentage such as '20%', or a fraction below 1 such as 0.2")
}

/** A positive, whole number of seconds. */
export function parseDuration(field: string, value: Duration): bigint {
  const seconds = typeof value === 'string' ? secondsIn(value) : uint(field, value)
  if (seconds) return seconds
  throw new InvalidInputError(
    field,
    value,
    "a positive, whole number of seconds, or text such as '30d' (s, m, h, d, w, y)",
  )
}

/** `parseDuration`, for a timer. */
export function parseMilliseconds(field: string, value: Duration): number {
  return 1000 * Number(parseDuration(field, value))
}

function secondsIn(text: string): bigint | undefined {
  const [, count, name = ''] = /^([\d.]*)\s*([a-z]*)$/i.exec(text.trim()) ?? []
  const unit = name === '' && count ? 1n : UNITS.find(([names]) => names.test(name))?.[1]
  const wad = (scale(count || '1', 18) ?? 0n) * (unit ?? 0n)
  return wad % WAD === 0n ? wad / WAD : undefined
}

function scale(value: Decimal, decimals: number): bigint | undefined {
  // A number's own text may be 1e-7, and one beyond 2^53 has already lost digits.
  const text =
    typeof value === 'number' && value <= Number.MAX_SAFE_INTEGER
      ? value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 21 })
      : value
  if (typeof text !== 'string') return undefined
  const [whole, fraction = ''] = /^(\d+|\d*\.\d+)$/.exec(text.trim())?.[0].split('.') ?? []
  if (whole === undefined || /[1-9]/.test(fraction.slice(decimals))) return undefined
  return parseUnits(text.trim(), decimals)
}
