// A quote as text, JSON or CSV. No format rounds a value.
import { formatUnits } from 'viem'
import { RevertError } from '../../errors/revert.js'
import { NEVER } from '../../limits/refusal.js'
import { formatDuration } from '../../values/duration.js'
import { formatTime } from '../../values/time.js'
import { table, toJson } from '../style.js'

export type Quote = {
  /** As the contract takes them. */
  parameters: Record<string, bigint | string>
  /** Seconds that a table covers by default. */
  span: bigint
  /** The head of the amounts' column. */
  name: string
  /** In the smallest unit, so many seconds after the start. */
  amount: (elapsed: bigint) => bigint
  wait?: (elapsed: bigint) => bigint
}

export type Format = { json?: boolean; csv?: boolean }

type Layout = Format & { decimals: number; start: bigint | undefined; bare: boolean }

/** An amount is null where the contract would revert, and a wait if it is for ever. Times are in seconds. */
type Row = Record<string, string | number | null>

export function print(quote: Quote, moments: bigint[], layout: Layout): void {
  const rows = toRows(quote, moments, layout)
  if (layout.json) console.log(toJson({ parameters: quote.parameters, rows }))
  else if (layout.csv) console.log(toCsv(rows))
  else if (layout.bare && !quote.wait) console.log(rows[0]?.[quote.name])
  else console.log(toTable(rows, quote.name))
}

function toCsv(rows: Row[]): string {
  return [Object.keys(rows[0] ?? {}), ...rows.map(Object.values)].map((cells) => cells.join(',')).join('\n')
}

function toTable(rows: Row[], name: string): string {
  const amounts = onThePoint(rows.map((row) => String(row[name] ?? '-')))
  const lines = rows.map((row, i) =>
    Object.entries(row).map(([head, value]) => {
      if (head === name) return amounts[i] ?? ''
      if (head === 'date') return String(value)
      return value === null ? 'never' : formatDuration(BigInt(value))
    }),
  )
  return table([Object.keys(rows[0] ?? {}), ...lines])
}

function toRows({ name, amount, wait }: Quote, moments: bigint[], { decimals, start }: Layout): Row[] {
  const reverts: RevertError[] = []
  const rows = moments.map((elapsed) => {
    const row: Row = { elapsed: Number(elapsed), ...(start !== undefined && { date: formatTime(start + elapsed) }) }
    try {
      row[name] = formatUnits(amount(elapsed), decimals)
    } catch (error) {
      if (!(error instanceof RevertError)) throw error
      reverts.push(error)
      row[name] = null
    }
    const seconds = wait?.(elapsed)
    // Text, as it can be beyond 2^53.
    if (seconds !== undefined) row.wait = seconds === NEVER ? null : String(seconds)
    return row
  })
  if (reverts.length === rows.length) throw reverts[0]
  return rows
}

/** Pads numbers so that their decimal points line up. */
function onThePoint(numbers: string[]): string[] {
  const digits = (number: string): number => `${number}.`.indexOf('.')
  const most = Math.max(...numbers.map(digits))
  return numbers.map((number) => ' '.repeat(most - digits(number)) + number)
}
