// From the bytes of a CSV file, as any spreadsheet saves it, to rows of named cells.
import { CsvError, type Info, type Options, parse } from 'csv-parse/sync'
import { RoundsFileError } from '../errors.js'

export type Column = 'roundId' | 'answer' | 'startedAt' | 'updatedAt'
export type Row = { line: number; cells: Record<Column, string> }

/** Header names without case, spacing or a unit in brackets. Where a file has several, the earlier one counts. */
const NAMES: Record<Column, string[]> = {
  roundId: ['roundid', 'round', 'roundnumber', 'id'],
  answer: ['answer', 'latestanswer', 'current', 'price', 'value'],
  startedAt: ['startedat', 'start', 'started', 'startat', 'starttime', 'starttimestamp'],
  updatedAt: ['updatedat', 'update', 'updated', 'updateat', 'updatetime', 'updatetimestamp', 'timestamp', 'time'],
}
const COLUMNS = Object.keys(NAMES) as Column[]
const DELIMITERS = [',', ';', '\t', '|']
const HEADER_WITHIN = 100

export function readTable(bytes: Uint8Array): Row[] {
  const lines = decode(bytes).split(/\r*\n|\r/)
  const { index, delimiter, names } = findHeader(lines)
  const positions = locate(names, index + 1)
  const rows: Row[] = []

  // A record's own line is its last, so the first is counted from the record before.
  let line = index + 2
  const onRecord = (record: string[], { lines: read }: Pick<Info, 'lines'>): undefined => {
    const cells = record.map((cell) => cell.trim())
    const isHeader = COLUMNS.every(
      (column) => normalise(cells[positions[column]] ?? '') === (names[positions[column]] ?? ''),
    )
    if (cells.slice(names.length).some(Boolean)) {
      throw new RoundsFileError(
        line,
        `the row has more cells than the header. Quote any value that holds a ${JSON.stringify(delimiter)}.`,
      )
    }
    if (cells.some(Boolean) && !isHeader) {
      const named = COLUMNS.map((column) => [column, cells[positions[column]] ?? ''])
      rows.push({ line, cells: Object.fromEntries(named) })
    }
    line = index + 2 + read
  }
  try {
    parse(lines.slice(index + 1).join('\n'), { ...dialect(delimiter), on_record: onRecord })
  } catch (error) {
    if (error instanceof CsvError)
      throw new RoundsFileError(line, 'a quoted value is not closed properly. Check its quotes.')
    throw error
  }
  return rows
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes
  if ((first === 0x50 && second === 0x4b && bytes[2] === 3) || (first === 0xd0 && second === 0xcf)) {
    throw new RoundsFileError(undefined, 'this is a spreadsheet workbook. Save it as CSV.')
  }
  // Without a byte-order mark, UTF-16 shows by the zero byte beside each ASCII character.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes)
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    // Every legacy code page agrees on the digits and the header names.
    return new TextDecoder('latin1').decode(bytes)
  }
}

/** The first line that names an id, an answer and a time. Anything above it is a title. */
function findHeader(lines: string[]): { index: number; delimiter: string; names: string[] } {
  const required = ['roundId', 'answer', 'updatedAt'] as const
  let closest: { line: number; missing: Column[] } | undefined
  for (const [index, text] of lines.slice(0, HEADER_WITHIN).entries()) {
    for (const delimiter of DELIMITERS) {
      const names = splitLine(text, delimiter).map(normalise)
      const missing = required.filter((column) => !NAMES[column].some((name) => names.includes(name)))
      if (missing.length === 0) return { index, delimiter, names }
      if (missing.length < (closest?.missing ?? required).length) closest = { line: index + 1, missing }
    }
  }
  if (closest) {
    const wanted = closest.missing.map((column) => `${column} (${NAMES[column].join(', ')})`).join(' and ')
    throw new RoundsFileError(closest.line, `the header has no column for ${wanted}.`)
  }
  if (lines.every((text) => !text.trim())) throw new RoundsFileError(undefined, 'the file is empty.')
  throw new RoundsFileError(
    1,
    'there is no header. Start the file with one such as "roundId,answer,startedAt,updatedAt".',
  )
}

/** Each column's position, or -1. */
function locate(names: string[], line: number): Record<Column, number> {
  const position = (column: Column): number => {
    const name = NAMES[column].find((candidate) => names.includes(candidate))
    if (name === undefined) return -1
    if (names.indexOf(name) !== names.lastIndexOf(name)) {
      throw new RoundsFileError(line, `two columns are named ${name}. Rename or remove one.`)
    }
    return names.indexOf(name)
  }
  return Object.fromEntries(COLUMNS.map((column) => [column, position(column)])) as Record<Column, number>
}

function splitLine(text: string, delimiter: string): string[] {
  try {
    return parse(text, dialect(delimiter))[0] ?? []
  } catch {
    // A title may hold a stray quote.
    return []
  }
}

function dialect(delimiter: string): Options {
  // Trimming lets a space stand between a delimiter and a quote, but would swallow a tab that is the delimiter.
  return { delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true, trim: delimiter !== '\t' }
}

function normalise(header: string): string {
  return header.toLowerCase().replace(/\(.*\)|\[.*\]|[^a-z0-9]/g, '')
}
