// Moments as people write them. The machine's time zone is never used.
import { InvalidInputError } from '../errors/base.js'
import type { Integer } from '../math/integers.js'

/** Seconds since the Unix epoch, a `Date`, or text such as `'2026-03-01'` or `'2026-03-01T12:00+01:00'`. UTC by default. */
export type Time = string | Integer | Date

/** In the year 5138. Any later is most likely in milliseconds. */
export const MAX_TIME = 99_999_999_999n

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:\.0+)?)? ?(Z|UTC|[+-]\d\d:\d\d)?)?$/i

/** Whole seconds since the Unix epoch. A `Date` is rounded down. */
export function parseTime(field: string, value: Time): bigint {
  const seconds = toSeconds(value)
  if (Number.isInteger(seconds) && seconds >= 0 && seconds <= MAX_TIME) return BigInt(seconds)
  throw new InvalidInputError(
    field,
    value,
    "a date from 1970 on such as '2026-03-01' or '2026-03-01T12:00Z', or Unix seconds (not milliseconds)",
  )
}

/** As `2026-03-01T12:00:00Z`. */
export function formatTime(seconds: bigint): string {
  return new Date(Number(seconds) * 1000).toISOString().replace('.000', '')
}

function toSeconds(value: Time): number {
  if (typeof value === 'string') return secondsIn(value.trim())
  if (value instanceof Date) return Math.floor(value.getTime() / 1000)
  return typeof value === 'bigint' ? Number(value) : value
}

function secondsIn(text: string): number {
  // A shorter number is more likely a year, or a date without its dashes.
  if (/^(0|\d{10,})$/.test(text)) return Number(text)
  const [, day, minute = '00:00', second = '00', zone = 'Z'] = ISO.exec(text) ?? []
  const local = `${day}T${minute}:${second}`
  const asUtc = Date.parse(`${local}Z`)
  // `Date` would take the 30th of February for a day in March.
  if (Number.isNaN(asUtc) || !new Date(asUtc).toISOString().startsWith(local)) return Number.NaN
  return Date.parse(local + (/^[+-]/.test(zone) ? zone : 'Z')) / 1000
}
