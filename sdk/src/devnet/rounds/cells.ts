// From a cell's text to an exact number. Whatever has lost digits or has two readings is refused, never guessed.
import { scaleSigned } from '../../values/decimal.js'
import { RoundsFileError } from '../errors.js'
import { type Column, quoted } from './header.js'
import type { Row } from './table.js'

export type Mark = '.' | ','

/** Numbers are read to this many decimals: more than any feed has. */
export const PLACES = 60
export const ONE = 10n ** BigInt(PLACES)

const SCIENTIFIC = /^([+-]?\d+)(?:[.,](\d*))?e([+-]?\d+)$/i
/** A spreadsheet's numbers are exact up to this many digits. */
const EXACT_DIGITS = 15
/** By decimal mark: digits in groups of three or, as in India, two; then any decimals. */
const LAYOUTS = {
  '.': /^([+-]?)(\d*|[1-9]\d{0,2}([,' ’_])(?:\d{2,3}\3)*\d{3})(?:\.(\d+))?$/,
  ',': /^([+-]?)(\d*|[1-9]\d{0,2}([.' ’_])(?:\d{3}\3)*\d{3})(?:,(\d+))?$/,
}

export function cellError(row: Row, column: Column, problem: string): RoundsFileError {
  return new RoundsFileError(row.line, `${column} ${quoted(row.cells[column])} ${problem}`)
}

/** A cell without what a spreadsheet adds, which keeps a long number as text by an apostrophe, or as ="123". */
export function plain(row: Row, column: Column): string {
  const text = row.cells[column]
    .replace(/^'|^="(.*)"$/, '$1')
    .replace(/^\u2212/, '-')
    .replace(/[\u00a0\u202f\u2009]/g, ' ')
  if (text === '') throw new RoundsFileError(row.line, `${column} is missing. Fill it in, or remove the row.`)
  if (text.length > 120) throw cellError(row, column, 'is too long to be a number of a round.')
  return text
}

/** What a number is, times `ONE`, with each decimal mark that fits it. 1.234 has two values, and a word none. */
export function readings(row: Row, column: Column, text = plain(row, column)): Record<Mark, bigint | undefined> {
  const either = (value: bigint | undefined): Record<Mark, bigint | undefined> => ({ '.': value, ',': value })
  if (/^0x[\da-f]+$/i.test(text)) return either(BigInt(text) * ONE)
  if (/^[+-]?\d+$/.test(text)) return either(BigInt(text) * ONE)

  const [, lead, fraction = '', exponent] = SCIENTIFIC.exec(text) ?? []
  if (lead !== undefined) {
    const [places, power] = [fraction.length, Number(exponent)]
    // A spreadsheet shows two decimals in this notation, or fewer digits than the number has.
    const everyDigitShown = places === power || power < 0 || (places > power && places > 2)
    if (everyDigitShown && (lead + fraction).replace(/\D/, '').length <= EXACT_DIGITS) {
      return either(scaleSigned(`${lead}.${fraction}0e${exponent}`, PLACES))
    }
    const advice = 'Export the file again with that column formatted as text.'
    throw cellError(row, column, `is in scientific notation: a spreadsheet has dropped its last digits. ${advice}`)
  }

  const read = (mark: Mark): bigint | undefined => {
    const [, sign, whole = '', , decimals = ''] = LAYOUTS[mark].exec(text) ?? []
    return whole || decimals ? scaleSigned(`${sign}${whole.replace(/\D/g, '')}.${decimals}0`, PLACES) : undefined
  }
  return { '.': read('.'), ',': read(',') }
}

/** A number with one reading, times `ONE`. */
export function number(row: Row, column: Column): bigint | undefined {
  const { '.': point, ',': comma } = readings(row, column)
  if (point === undefined || comma === undefined || point === comma) return point ?? comma
  throw cellError(row, column, 'may hold a decimal mark or a thousands separator. Write it as plain digits.')
}

export function integer(row: Row, column: Column, advice: string): bigint {
  const value = number(row, column)
  if (value !== undefined && value % ONE === 0n) return value / ONE
  throw cellError(row, column, `is not a whole number. ${advice}`)
}
