// Moments as people write them. The machine's time zone is never used.
import { InvalidInputError } from '../errors/base.js'
import { type Integer, max } from '../math/integers.js'

/** Seconds since the Unix epoch, a `Date`, or text such as `'2026-03-01'` or `'2026-03-01T12:00+01:00'`. UTC by default. */
export type Time = string | Integer | Date

/** In the year 5138. Any later is most likely in milliseconds. */
export const MAX_TIME = 99_999_999_999n

const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ]((?:[01]\d|2[0-3]):\d\d)(?::(\d\d)(?:\.0+)?)? ?(Z|UTC|[+-]\d\d:\d\d)?)?$/i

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

/** As `2026-03-01T12:00:00Z`, or as the number if no date is that late. */
export function formatTime(seconds: bigint): string {
  return new Date(Number(seconds) * 1000).toJSON()?.replace('.000', '') ?? String(seconds)
}

function toSeconds(value: Time): number {
  if (typeof value === 'string') return secondsIn(value.trim())
  if (value instanceof Date) return Math.floor(value.getTime() / 1000)
  return typeof value === 'bigint' ? Number(value) : value
}

function secondsIn(text: string): number {
  // A shorter number is more likely a year, or a date without its dashes.
  if (/^(0|\d{10,})$/.test(text)) return Number(text)
  const [, day = '', minute = '00:00', second = '00', zone = 'Z'] = ISO.exec(text) ?? []
  return isoSeconds(day, `${minute}:${second}`, zone)
}

/** Seconds since the Unix epoch from the parts of an ISO date, or NaN if there is no such moment. */
export function isoSeconds(day: string, clock: string, zone: string): number {
  const milliseconds = Date.parse(`${day}T${clock}${/^[+-]/.test(zone) ? zone : 'Z'}`)
  // Date.parse takes 30 February for a day in March.
  const exists = !Number.isNaN(milliseconds) && new Date(`${day}T00:00Z`).toISOString().startsWith(day)
  return exists ? milliseconds / 1000 : Number.NaN
}

/** This machine's clock, in whole seconds since the Unix epoch. */
export function unixNow(): bigint {
  return BigInt(Math.floor(Date.now() / 1000))
}

/** The present on a chain whose latest block has this time. That is old on a chain that is idle or has stalled. */
export function chainNow(blockTime: bigint): bigint {
  return max(blockTime, unixNow())
}
