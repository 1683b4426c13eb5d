import Papa from 'papaparse'

export type Cell = string | number | bigint | null | undefined

/** What a spreadsheet would run as a formula, some of them after a space. A negative number is not one. */
const FORMULA = /^(?!-\d+(\.\d+)?$)(\s*[=+\-@＝＋－＠]|[\t\r\n])/

/** Where a list's separator is a semicolon or a tab, a spreadsheet starts a cell there unless it is in quotes. */
export function toCsv(head: string[], rows: Cell[][]): string {
  const data = rows.map((row) => row.map((cell) => String(cell ?? '')))
  const quotes = (cell: string): boolean => /[;\t]/.test(cell)
  return `${Papa.unparse([head, ...data], { escapeFormulae: FORMULA, quotes })}\r\n`
}
