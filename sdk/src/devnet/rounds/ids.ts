// The column of round ids, or the numbers that stand in for it.
import { bareId, fullId } from '../../feeds/rounds.js'
import { roundIdIn } from '../../values/roundId.js'
import type { RoundsFileError } from '../errors.js'
import { cellError, integer } from './cells.js'
import type { Row, Table } from './table.js'

const ROUNDED = 'A spreadsheet keeps only 15 digits: export the file again with that column formatted as text.'

/** A row's id, which is bare if neither it nor a column of phases gives its phase. */
export function idOf(row: Row): bigint {
  const { roundId: text, phase } = row.cells
  const id =
    (text.includes(':') && roundIdIn(text)) || integer(row, 'roundId', "Use the id that the feed's proxy gives.")
  if (phase === '' || id >> 64n !== 0n) return id
  return (integer(row, 'phase', "Use the proxy's phaseId.") << 64n) | id
}

export function requireChainlinkId(row: Row, roundId: bigint): void {
  const round = bareId(roundId)
  if (BigInt.asUintN(80, roundId) === roundId && round !== 0n && round >> 32n === 0n) return
  const advice = 'It must be (phase << 64) | round, with a round from 1 to 2^32 - 1.'
  throw idError(row, roundId, 'is not a Chainlink id.', advice)
}

export function idError(row: Row, roundId: bigint, problem: string, advice: string): RoundsFileError {
  return cellError(row, 'roundId', `${problem} ${/^\d{15}0{4,}$/.test(String(roundId)) ? ROUNDED : advice}`)
}

/** Numbers rounds in the order of their times. A row that repeats another gets the same id. */
export function numbered<round extends { row: Row; answer: bigint; startedAt: bigint; updatedAt: bigint }>(
  { assumed }: Table,
  rounds: round[],
): (round & { roundId: bigint })[] {
  const [first, last] = [rounds[0], rounds.at(-1)]
  if (!first || !last) return []
  // With ids, two feeds would clash. Without, they would pass for one.
  const stranger = rounds.find(({ row }) => row.cells.feed !== first.row.cells.feed)
  if (stranger) throw cellError(stranger.row, 'feed', `is not that of line ${first.row.line}. Keep one feed in a file.`)
  assumed.add('The file has no ids, so its rounds are numbered from 1 in the order of their times, in phase 1.')

  const ids = new Map<string, bigint>()
  // Rounds of one second keep the file's order, whichever way it runs.
  return (first.updatedAt > last.updatedAt ? rounds.toReversed() : rounds)
    .toSorted((a, b) => Number(a.updatedAt - b.updatedAt))
    .map((round) => {
      const values = `${round.answer} ${round.startedAt} ${round.updatedAt}`
      const roundId = ids.get(values) ?? fullId(1, BigInt(ids.size + 1))
      ids.set(values, roundId)
      return { ...round, roundId }
    })
}
