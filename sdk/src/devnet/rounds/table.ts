// From the bytes of a CSV file, as any spreadsheet saves it, to rows of named cells.
import { CsvError, type Info, type Options, parse } from 'csv-parse/sync'
import { RoundsFileError } from '../errors.js'
import { asHeader, CERTAIN, COLUMNS, type Column, checked, type Header, normalise } from './header.js'

/** A cell is empty where the file has no such column. */
export type Row = { line: number; cells: Record<Column, string> }

/** `assumed` collects what the readers of its columns could not know, as sentences. */
export type Table = { columns: Header['columns']; rows: Row[]; assumed: Set<string> }

const DELIMITERS = [',', ';', '\t', '|']
const HEADER_WITHIN = 100
const MARKDOWN_FENCE = '```'

export function readTable(bytes: Uint8Array): Table {
  const lines = decode(bytes).split(/\r*\n|\r/)
  const { index, delimiter, titles, header } = findHeader(lines)
  const { columns, assumed } = checked(header, titles, index + 1)
  const names = titles.map(normalise)
  const used = Object.values(columns).flatMap((heading) => heading?.position ?? [])
  const rows: Row[] = []

  // A record's own line is its last, so the first is counted from the record before.
  let line = index + 2
  const onRecord = (record: string[], { lines: read }: Pick<Info, 'lines'>): undefined => {
    const cells = record.map((cell) => cell.trim())
    const isHeader = used.every((position) => normalise(cells[position] ?? '') === names[position])
    if (cells.slice(names.length).some(Boolean)) {
      throw new RoundsFileError(
        line,
        `the row has more cells than the header. Quote any value that holds a ${JSON.stringify(delimiter)}.`,
      )
    }
    if (cells.some(Boolean) && !isHeader && cells.join() !== MARKDOWN_FENCE) {
      const named = COLUMNS.map((column) => [column, cells[columns[column]?.position ?? -1] ?? ''])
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
  return { columns, rows, assumed: new Set(assumed) }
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

/** The first of the lines that look most like a header. Anything above it is a title. */
function findHeader(lines: string[]): { index: number; delimiter: string; titles: string[]; header: Header } {
  let best: ReturnType<typeof findHeader> | undefined
  for (const [index, text] of lines.slice(0, HEADER_WITHIN).entries()) {
    for (const delimiter of DELIMITERS) {
      const titles = splitLine(text, delimiter)
      const header = asHeader(titles)
      if (header.score === CERTAIN) return { index, delimiter, titles, header }
      // One word of a title, or a whole header that was split wrongly, may hold a hint.
      if (header.score > (best?.header.score ?? 0) && titles.length > 1) best = { index, delimiter, titles, header }
    }
  }
  if (best) return best
  if (lines.every((text) => !text.trim())) throw new RoundsFileError(undefined, 'the file is empty.')
  throw new RoundsFileError(
    1,
    'there is no header. Start the file with one such as "roundId,answer,startedAt,updatedAt".',
  )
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
