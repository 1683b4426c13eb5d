import { parseDecimal } from '../../src/units/parse.js'

export const NOT_AN_AMOUNT = 'Enter a number above 0, such as 0.5, with at most 18 decimals.'

/** Whole coins as wei, or undefined if the text is no such amount. */
export function toWei(text: string): bigint | undefined {
  try {
    return parseDecimal('amount', text) || undefined
  } catch {
    return undefined
  }
}
