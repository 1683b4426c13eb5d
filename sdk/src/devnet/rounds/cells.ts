// From a cell's text to an exact integer. Whatever has lost digits or has two readings is refused, never guessed.
import { isoSeconds } from '../../values/time.js'
import { RoundsFileError } from '../errors.js'
import type { Column, Row } from './table.js'

const SCIENTIFIC = /^([+-]?\d+)(?:[.,](\d*))?e([+-]?\d+)$/i
/** A spreadsheet's numbers are exact up to this many digits. */
const EXACT_DIGITS = 15
/** Digits, with one kind of thousands separator if any, and decimals that are all zero. */
const WHOLE = /^([+-]?)(\d+|\d{1,3}([,.' ’_])\d{3}(?:\3\d{3})*)(?:(?!\3)[.,]0+|[.,]0{1,2})?$/
/** 1.234 may be a thousand and more, or one and a fraction. */
const AMBIGUOUS = /^[+-]?\d{1,3}[.,]\d{3}$/
const ISO_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d)?)(?:\.0+)? ?(Z|UTC|[+-]\d\d:?\d\d)$/

/** The error for one cell. Its text is someone else's, so it is cut short and shown with controls escaped. */
export function cellError(row: Row, column: Column, problem: string): RoundsFileError {
  const text = row.cells[column]
  const shown = JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text)
  const safe = shown.replace(/\p{C}/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`)
  return new RoundsFileError(row.line, `${column} ${safe} ${problem}`)
}

export function integer(row: Row, column: Column): bigint {
  // Spreadsheets keep long numbers as text with a leading apostrophe, or as ="123".
  const text = row.cells[column]
    .replace(/^'|^="(.*)"$/, '$1')
    .replace(/^\u2212/, '-')
    .replace(/[\u00a0\u202f\u2009]/g, ' ')
  if (text === '') throw new RoundsFileError(row.line, `${column} is missing. Fill it in, or remove the row.`)
  if (text.length > 120) throw cellError(row, column, 'is too long to be a number of a round.')
  const [, lead, fraction = '', exponent] = SCIENTIFIC.exec(text) ?? []
  if (lead !== undefined) {
    const everyDigitShown = fraction.length === Number(exponent)
    if (everyDigitShown && (lead + fraction).replace(/\D/, '').length <= EXACT_DIGITS) return BigInt(lead + fraction)
    const advice = 'Export the file again with that column formatted as text.'
    throw cellError(row, column, `is in scientific notation: a spreadsheet has dropped its last digits. ${advice}`)
  }
  if (AMBIGUOUS.test(text)) {
    throw cellError(row, column, 'may hold a decimal mark or a thousands separator. Write it as plain digits.')
  }
  const [, sign = '', digits] = WHOLE.exec(text) ?? []
  if (digits !== undefined) return BigInt(sign + digits.replace(/\D/g, ''))

  const advice: Record<Column, string> = {
    roundId: "Use the id that the feed's proxy gives.",
    answer: "Use the feed's raw answer: 2297.5 with 8 decimals is 229750000000.",
    startedAt: 'Use Unix seconds, or a date with its zone such as 2024-01-31T12:00:00Z.',
    updatedAt: 'Use Unix seconds, or a date with its zone such as 2024-01-31T12:00:00Z.',
  }
  throw cellError(row, column, `is not a whole number. ${advice[column]}`)
}

/** Seconds since the Unix epoch, from that number or from an ISO date that names its zone. */
export function seconds(row: Row, column: Column): bigint {
  const [, day = '', clock = '', zone] = ISO_TIME.exec(row.cells[column]) ?? []
  if (!zone) return integer(row, column)
  const time = isoSeconds(day, clock, zone)
  if (Number.isNaN(time)) throw cellError(row, column, 'is not a date that exists.')
  return BigInt(time)
}
