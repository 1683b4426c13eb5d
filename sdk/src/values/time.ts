// Moments as people write them. The machine's time zone is never used.
import { InvalidInputError } from '../errors/base.js'
import { scale } from './decimal.js'
import { type Integer, max, WAD } from './integers.js'

/** Seconds since the Unix epoch, a `Date`, or text such as `'2026-03-01'` or `'2026-03-01T12:00+01:00'`. UTC by default. */
export type Time = string | Integer | Date

/** In the year 5138. Any later is most likely in milliseconds. */
export const MAX_TIME = 99_999_999_999n

/** In 2001. A smaller number with a fraction is no clock's reading, but more likely days or years. */
const EARLIEST_READING = 1e9

const ISO =
  /^(\d{4}-\d\d-\d\d)(?:[T ]((?:[01]\d|2[0-3]):\d\d)(?::(\d\d)(?:\.(\d+))?)?)?(?: ?(Z|UTC|GMT)|(?<=:.*) ?(?:UTC|GMT)?([+-]\d\d)(?::?(\d\d))?)?$/i

/** Whole seconds since the Unix epoch. A fraction of a second is dropped. */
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
  return typeof value === 'bigint' ? Number(value) : wholeSeconds(value)
}

function secondsIn(text: string): number {
  const wad = scale(text, 18)
  if (wad === undefined) return dateIn(text)?.seconds ?? Number.NaN
  // A shorter number is more likely a year, or a date without its dashes.
  return wad === 0n || wad / WAD >= EARLIEST_READING || /^\d{10,}$/.test(text) ? Number(wad / WAD) : Number.NaN
}

/** Drops the fraction of a clock's reading, such as `Date.now() / 1000`, and leaves any other number alone. */
export function wholeSeconds(seconds: number): number {
  return typeof seconds === 'number' && seconds >= EARLIEST_READING ? Math.floor(seconds) : seconds
}

/** An ISO date, in UTC unless it is `zoned`. `seconds` is NaN if there is no such moment, and leaves out any `fraction`. */
export function dateIn(text: string): { seconds: number; zoned: boolean; fraction: boolean } | undefined {
  const [, day, minute = '00:00', second = '00', fraction = '', utc, hours, minutes = '00'] = ISO.exec(text) ?? []
  if (!day) return undefined
  const milliseconds = Date.parse(`${day}T${minute}:${second}${hours ? `${hours}:${minutes}` : 'Z'}`)
  // Date.parse takes 30 February for a day in March.
  const exists = !Number.isNaN(milliseconds) && new Date(`${day}T00:00Z`).toISOString().startsWith(day)
  return {
    seconds: exists ? milliseconds / 1000 : Number.NaN,
    zoned: !!(utc ?? hours),
    fraction: /[1-9]/.test(fraction),
  }
}

/** This machine's clock, in whole seconds since the Unix epoch. */
export function unixNow(): bigint {
  return BigInt(Math.floor(Date.now() / 1000))
}

/** The present on a chain whose latest block has this time. That is old on a chain that is idle or has stalled. */
export function chainNow(blockTime: bigint): bigint {
  return max(blockTime, unixNow())
}
