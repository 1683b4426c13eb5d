// The columns of times: Unix seconds, or dates as programs and spreadsheets write them.
import { dateIn, unixNow } from '../../values/time.js'
import { cellError, number, ONE, plain } from './cells.js'
import type { Row, Table } from './table.js'

type TimeColumn = 'startedAt' | 'updatedAt'

const ADVICE = 'Use Unix seconds, or a date with its zone such as 2024-01-31T12:00:00Z.'
const DROPPED = 'Fractions of a second are dropped.'
const MONTHS = 'january february march april may june july august september october november december'.split(' ')
/** Three parts of a date in any order, then perhaps a time of day and a zone. */
const DATE =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?(\w+)([-/. ])(\w+)(?:\2|, )(\w+)(?:(?:,? +| at |T)(\d\d?)(:\d\d(?::\d\d(?:[.,]\d+)?)?)(?: ?([ap])m)?(.*))?$/i
const DATE_WITHOUT_DASHES = /^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])$/
const OTHER_ZONE =
  /[Ll]ocal|(UTC|GMT) ?[+-]0?[1-9]|(?<![A-Za-z])(?!GMT)([ECMP][SD]?T|CES?T|[A-Z]ST|HKT|SGT)(?![A-Za-z])/
/** In 2001, long before any feed. */
const EARLY = 1_000_000_000n

/** Gives a reader of one column's cells as Unix seconds, with 0 for an empty one. */
export function timesOf(table: Table, column: TimeColumn): (row: Row) => bigint {
  const { assumed } = table
  const title = table.columns[column]?.title ?? ''
  const inMilliseconds = /(?<![a-z])ms\b|[a-z]Ms\b|\bMS\b|[Mm]illis/.test(title)
  const orders = new Set(table.rows.flatMap((row) => orderShownBy(row.cells[column]) ?? []))
  const order = orders.size === 1 ? [...orders][0] : undefined
  const now = unixNow() + 1n

  function fromNumber(row: Row, value: bigint): bigint {
    const unit = inMilliseconds && value >= 1000n * EARLY * ONE ? 1000n * ONE : ONE
    const seconds = value / unit
    if (value % unit !== 0n) {
      // A spreadsheet counts days, with the time of day as their fraction.
      if (seconds < EARLY) throw cellError(row, column, `is not a whole number. ${ADVICE}`)
      assumed.add(DROPPED)
    }
    if (DATE_WITHOUT_DASHES.test(row.cells[column]))
      throw cellError(row, column, `may be a date or a number. ${ADVICE}`)
    if (seconds > 0n && seconds < EARLY) assumed.add('Numbers are read as Unix seconds, which puts some before 2001.')
    return seconds
  }

  function fromDate(row: Row): bigint {
    const text = plain(row, column)
    const whole = /^\d\d?:\d\d/.test(text) ? `${row.cells.day} ${text}` : text
    const date = dateIn(whole) ?? dateIn(toIso(whole, () => orderOf(row)))
    if (!date) throw cellError(row, column, `is not a time. ${ADVICE}`)
    if (Number.isNaN(date.seconds)) throw cellError(row, column, 'is not a date that exists.')
    if (!date.zoned && OTHER_ZONE.test(title)) throw cellError(row, column, `is not in UTC, by its header. ${ADVICE}`)
    if (!date.zoned) assumed.add('Dates without a zone are read as UTC.')
    if (date.fraction) assumed.add(DROPPED)
    return BigInt(date.seconds)
  }

  function orderOf(row: Row): Order {
    if (!order) throw cellError(row, column, `may have its day or its month first. ${ADVICE}`)
    assumed.add(`Dates are read with the ${order} first.`)
    return order
  }

  return (row) => {
    if (row.cells[column] === '') return 0n
    const value = number(row, column)
    const seconds = value === undefined ? fromDate(row) : fromNumber(row, value)
    if (seconds >= 0n && seconds <= now) return seconds
    const advice =
      value === undefined ? 'Check its zone.' : 'Use Unix seconds, not milliseconds, or add (ms) to the header.'
    throw cellError(row, column, `is not a time in the past. ${advice}`)
  }
}

type Order = 'day' | 'month'

/** What comes first in 19/03/2025 or 03/19/2025, if the date itself shows that. With dots, it is always the day. */
function orderShownBy(text: string): Order | undefined {
  const [, first, separator, second] = /^(\d\d?)([-/.])(\d\d?)\2\d{4}\b/.exec(text) ?? []
  if (Number(second) > 12) return 'month'
  return Number(first) > 12 || separator === '.' ? 'day' : undefined
}

/** Another layout of a date as ISO's, or nothing. A year needs its four digits. */
function toIso(text: string, order: () => Order): string {
  const [, a = '', , b = '', c = '', hour, rest = '', half, zone = ''] = DATE.exec(text) ?? []
  const named = (part: string): number =>
    MONTHS.findIndex((name) => part.length >= 3 && name.startsWith(part.toLowerCase())) + 1
  const isYearFirst = /^\d{4}$/.test(a)
  if (!isYearFirst && !/^\d{4}$/.test(c)) return ''
  const [year, month, day] = isYearFirst
    ? [a, b, c]
    : named(a) || (!named(b) && order() === 'month')
      ? [c, a, b]
      : [c, b, a]

  const two = (part: string | number): string => String(part).padStart(2, '0')
  const date = `${year}-${two(named(month) || month)}-${two(day)}`
  if (hour === undefined) return date
  if (half && Number(hour) > 12) return ''
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour
  return `${date}T${two(hours)}${rest.replace(',', '.')}${zone.replace('+UTC', 'UTC')}`
}
