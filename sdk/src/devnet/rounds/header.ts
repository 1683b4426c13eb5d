// Which column is which, by the names that tools give them.
import { RoundsFileError } from '../errors.js'

export type Column = keyof typeof NAMES

/** A column's place in a row, and its name as the file spells it. */
export type Heading = { position: number; title: string }

export type Header = {
  columns: Partial<Record<Column, Heading>>
  /** How sure it is that this line is the header, up to `CERTAIN`. */
  score: number
  assumed: string[]
}

/** Names without case, spacing or a unit in brackets. Where a file has several, the earlier one counts. */
const NAMES = {
  roundId: ['roundid', 'round', 'roundnumber', 'id', 'proxyroundid', 'aggregatorroundid'],
  answer: ['answer', 'latestanswer', 'current', 'price', 'value', 'rawanswer', 'answerraw'],
  startedAt: ['startedat', 'start', 'started', 'startat', 'starttime', 'starttimestamp'],
  updatedAt: [
    ...['updatedat', 'update', 'updated', 'updateat', 'updatetime', 'updatetimestamp', 'timestamp', 'time'],
    ...['latesttimestamp', 'lastupdated'],
  ],
  phase: ['phaseid', 'phase'],
  decimals: ['decimals'],
  /** Beside a time of day. */
  day: ['date', 'day'],
  feed: ['feed', 'pair', 'symbol', 'ticker', 'asset'],
  /** The dashboard's two prices. */
  origin: ['origin'],
  destination: ['destination'],
}

export const COLUMNS = Object.keys(NAMES) as Column[]

/** For a column that has none of those names: what its name may hold, the likeliest first. */
const HINTS = {
  roundId: [/^(?!.*(answered|price|time|date)).*round/],
  answer: [/^(?!.*(round|time|date)).*answer/, /^(?!.*(gas|time|date)).*price/, /^(close|rate|usd|[a-z]{3,5}usd)$/],
  updatedAt: [/updated/, /^(?!.*start).*(timestamp|unix|epoch)/, /^(?!.*(start|zone)).*(time|date|published|snapped)/],
}
const MAIN = ['roundId', 'answer', 'updatedAt'] as const
const LATEST_ROUND_DATA = ['roundId', 'answer', 'startedAt', 'updatedAt'] as const

/** The score of a line that has an id, an answer and a time by their usual names. */
export const CERTAIN = 2 * MAIN.length

/** What a line would mean as the header. Call `checked` on the one that is chosen. */
export function asHeader(titles: string[]): Header {
  const names = titles.map(normalise)
  const at = (position: number): Heading => ({ position, title: titles[position]?.trim() ?? '' })

  // pandas numbers the columns of a table that it was given no names for.
  const index = /^(|index,|unnamed0,|,)0,1,2,3,4,*$/.exec(names.join())?.[1]
  if (index !== undefined) {
    return {
      columns: Object.fromEntries(
        LATEST_ROUND_DATA.map((column, i) => [column, { position: index ? i + 1 : i, title: column }]),
      ),
      score: CERTAIN,
      assumed: [
        `The columns have no names, so they are read in latestRoundData's order: ${LATEST_ROUND_DATA.join(', ')}.`,
      ],
    }
  }

  const header: Header = { columns: {}, score: 0, assumed: [] }
  const { columns } = header
  for (const column of COLUMNS) {
    const name = NAMES[column].find((candidate) => names.includes(candidate))
    if (name !== undefined) columns[column] = at(names.indexOf(name))
  }
  if (columns.answer || !columns.origin || !columns.destination) columns.origin = columns.destination = undefined
  columns.answer ??= columns.origin

  for (const column of MAIN) {
    if (columns[column]) {
      header.score += 2
      continue
    }
    const [only, ...others] = candidates(names, column)
    if (only === undefined || others.length > 0) continue
    columns[column] = at(only)
    header.score++
    header.assumed.push(`The column ${quoted(at(only).title)} is read as ${column}.`)
  }
  return header
}

/** `header`, unless it lacks a column or offers two for one purpose. */
export function checked(header: Header, titles: string[], line: number): Header {
  const names = titles.map(normalise)
  for (const column of [...MAIN, 'startedAt'] as const) {
    const name = names[header.columns[column]?.position ?? -1]
    if (name !== undefined && names.indexOf(name) !== names.lastIndexOf(name)) {
      throw new RoundsFileError(line, `two columns are named ${name}. Rename or remove one.`)
    }
  }
  for (const column of MAIN.filter((column) => !header.columns[column])) {
    const rivals = candidates(names, column).map((position) => quoted(titles[position] ?? ''))
    if (rivals.length > 0) {
      throw new RoundsFileError(
        line,
        `${rivals.slice(0, 4).join(' or ')} may be the ${column}. Name one of them ${column}.`,
      )
    }
    if (column !== 'roundId') {
      throw new RoundsFileError(line, `the header has no column for ${column} (${NAMES[column].join(', ')}).`)
    }
  }
  return header
}

export function normalise(title: string): string {
  return title.toLowerCase().replace(/\(.*\)|\[.*\]|[^a-z0-9]/g, '')
}

/** Someone else's text, cut short and with its controls escaped. */
export function quoted(text: string): string {
  const shown = JSON.stringify(text.length > 80 ? `${text.slice(0, 80)}…` : text)
  return shown.replace(/\p{C}/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`)
}

function candidates(names: string[], column: keyof typeof HINTS): number[] {
  const matches = HINTS[column].map((hint) =>
    names.flatMap((name, i) => (name.length <= 40 && hint.test(name) ? i : [])),
  )
  return matches.find((positions) => positions.length > 0) ?? []
}
