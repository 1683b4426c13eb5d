// The column of answers. It is judged as a whole, since "2000" is a price beside 1999.5, and a raw answer alone.
import { max } from '../../values/integers.js'
import { MAX_DECIMALS } from '../../values/parse.js'
import { cellError, integer, type Mark, ONE, plain, readings } from './cells.js'
import { normalise } from './header.js'
import type { Row, Table } from './table.js'

type Cell = { row: Row; value: bigint }

const USUAL_DECIMALS = 8
/** No price moves by this factor within a file, and no feed's raw answers are closer than it to their prices. */
const SCALE_APART = 100_000n
const CURRENCY = /^(-?)[$€£] ?| ?(?:[$€£]|USD)$/

/** The raw answer of each of `rows`. `told` is the decimals that the caller named. */
export function readAnswers(table: Table, rows: Row[], told: number | undefined): bigint[] {
  const cells = values(table, rows)
  const decimals = decimalsOf(table, cells, told)
  return cells.map(({ row, value }) => {
    const scaled = value * 10n ** BigInt(decimals)
    if (scaled % ONE !== 0n) {
      const advice = "Give the feed's decimals, as with --decimals 18, or round the column."
      throw cellError(row, 'answer', `has more than ${decimals} decimals. ${advice}`)
    }
    const answer = scaled / ONE
    if (BigInt.asIntN(192, answer) !== answer) throw cellError(row, 'answer', "does not fit Chainlink's int192.")
    return answer
  })
}

/** A cell such as 1.234 follows the decimal mark that the others show. */
function values({ columns }: Table, rows: Row[]): Cell[] {
  const all = rows.map((row) => ({ row, by: readings(row, 'answer', plain(row, 'answer').replace(CURRENCY, '$1')) }))
  const shown = (['.', ','] as const).filter((mark) =>
    all.some(({ by }) => by[mark] !== undefined && by[mark === '.' ? ',' : '.'] === undefined),
  )
  const mark: Mark | undefined = shown.length === 1 ? shown[0] : shown.length === 0 && columns.origin ? '.' : undefined

  return all.map(({ row, by }) => {
    const [point, comma] = [by['.'], by[',']]
    const isAmbiguous = point !== undefined && comma !== undefined && point !== comma
    const value = isAmbiguous ? mark && by[mark] : (point ?? comma)
    if (value !== undefined) return { row, value }
    if (!isAmbiguous) throw cellError(row, 'answer', "is not a number. Use a price, or the feed's raw answer.")
    const advice = 'Write it as plain digits, or add a 0 to its decimals.'
    throw cellError(row, 'answer', `may hold a decimal mark or a thousands separator. ${advice}`)
  })
}

/** By how many decimals to scale the column: 0 if it holds raw answers. */
function decimalsOf({ columns, assumed }: Table, cells: Cell[], told: number | undefined): number {
  const title = columns.answer?.title ?? ''
  const isNamedRaw = /answer|current|raw/.test(normalise(title)) || /raw/i.test(title)
  const fractions = cells.filter(({ value }) => value % ONE !== 0n)
  const isPrices = fractions.length > 0 || columns.origin || cells.some(({ row }) => CURRENCY.test(row.cells.answer))

  if (!isPrices && (told === undefined || isNamedRaw)) {
    if (told !== undefined) assumed.add('The answers are whole numbers, so they are taken as raw, and not scaled.')
    else if (!isNamedRaw && largest(cells) < 10n ** BigInt(USUAL_DECIMALS) * ONE) {
      assumed.add('The prices are whole numbers, so they are taken as raw answers. To scale them, give --decimals.')
    }
    return 0
  }
  if (!columns.origin) requireOneScale(cells, fractions)
  const given = told ?? ownDecimals(cells)
  if (given !== undefined) return given

  // The dashboard writes every digit of a feed, and does not say how many that has.
  const needsMore =
    columns.origin && fractions.some(({ value }) => (value * 10n ** BigInt(USUAL_DECIMALS)) % ONE !== 0n)
  const decimals = needsMore ? 18 : USUAL_DECIMALS
  assumed.add(`The answers are prices, so they are scaled by ${decimals} decimals. For another feed, give --decimals.`)
  return decimals
}

/** Raw answers among prices would be scaled a second time. */
function requireOneScale(cells: Cell[], fractions: Cell[]): void {
  const [price] = fractions
  const most = largest(fractions) * SCALE_APART
  const raws = cells.filter(({ value }) => max(value, -value) > most)
  const [raw] = raws
  if (!price || !raw) return
  const [odd, other, kinds] =
    fractions.length <= raws.length
      ? [price, raw, 'a price, but a raw answer']
      : [raw, price, 'a raw answer, but a price']
  throw cellError(odd.row, 'answer', `is ${kinds} is on line ${other.row.line}. Use one kind.`)
}

/** What the file's own column of decimals says, if it has one. */
function ownDecimals(cells: Cell[]): number | undefined {
  let found: bigint | undefined
  for (const { row } of cells.filter(({ row }) => row.cells.decimals !== '')) {
    const decimals = integer(row, 'decimals', "Use the feed's decimals, such as 8.")
    found ??= decimals
    if (decimals !== found || decimals < 0n || decimals > MAX_DECIMALS) {
      throw cellError(row, 'decimals', `must be the same in every row, and from 0 to ${MAX_DECIMALS}.`)
    }
  }
  return found === undefined ? undefined : Number(found)
}

function largest(cells: Cell[]): bigint {
  return cells.reduce((most, { value }) => max(most, max(value, -value)), 0n)
}
