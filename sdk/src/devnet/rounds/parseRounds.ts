import { isDeepStrictEqual } from 'node:util'
import { fullId, type Round } from '../../feeds/rounds.js'
import { checkOptions } from '../../values/options.js'
import { parseDecimals } from '../../values/parse.js'
import { RoundsFileError } from '../errors.js'
import { readAnswers } from './answers.js'
import { cellError, number } from './cells.js'
import { idError, idOf, numbered, requireChainlinkId } from './ids.js'
import { type Row, readTable, type Table } from './table.js'
import { timesOf } from './times.js'

export type RecordedRound = Omit<Round, 'answeredInRound'>

export type ParsedRounds = {
  /** Oldest first, with full ids. */
  rounds: RecordedRound[]
  /** Rows skipped because the round has no time, which is how Chainlink answers for one that does not exist. */
  empty: number
  /** Rows skipped because they repeat an earlier one exactly. */
  repeated: number
  /** Whether the file had an aggregator's bare ids, which were put in phase 1. */
  bareIds: boolean
  /** What the file left open and how it was read, such as a date's zone, in sentences. Absent if nothing was. */
  assumed?: string[]
}

export const MAX_FILE_BYTES = 32 * 1024 * 1024
const MAX_ROUNDS = 50_000

/**
 * Reads recorded Chainlink rounds from a CSV file of up to 32 MiB and 50,000 rounds, in any order. Throws a
 * `RoundsFileError` that names the line and the cause. `docs/devnet.md` describes the format.
 *
 * @param options `decimals` is by how many a file of prices is scaled to raw answers. 8 by default.
 */
export function parseRounds(file: Uint8Array | string, options: { decimals?: number | undefined } = {}): ParsedRounds {
  checkOptions(options, 'decimals')
  const decimals = options.decimals === undefined ? undefined : parseDecimals(options.decimals)
  const bytes = typeof file === 'string' ? new TextEncoder().encode(file) : file
  if (bytes.length > MAX_FILE_BYTES) throw new RoundsFileError(undefined, 'the file is over 32 MiB. Split it.')
  const table = readTable(bytes)
  const filled = readRows(table, decimals)
  const empty = table.rows.length - filled.length
  const identified = table.columns.roundId
    ? filled.map((round) => ({ ...round, roundId: idOf(round.row) }))
    : numbered(table, filled)

  const found = new Map<bigint, { line: number; round: RecordedRound }>()
  let bareIds: boolean | undefined
  for (const { row, ...round } of identified) {
    requireChainlinkId(row, round.roundId)
    const bare = round.roundId >> 64n === 0n
    bareIds ??= bare
    if (bare !== bareIds) throw cellError(row, 'roundId', 'mixes bare and full ids with the rows above. Use one kind.')

    const earlier = found.get(round.roundId)
    if (!earlier) found.set(round.roundId, { line: row.line, round })
    else if (!isDeepStrictEqual(earlier.round, round))
      throw idError(row, round.roundId, `is also on line ${earlier.line}, with other values.`, 'Remove one of them.')
    if (found.size > MAX_ROUNDS) throw new RoundsFileError(row.line, 'the file has over 50,000 rounds. Split it.')
  }

  if (found.size === 0)
    throw new RoundsFileError(undefined, `the file has no rounds${empty ? `, only ${empty} empty` : ''}.`)
  const rounds = [...found.values()]
    .map(({ round }) => (bareIds ? { ...round, roundId: fullId(1, round.roundId) } : round))
    .sort((a, b) => (a.roundId < b.roundId ? -1 : 1))
  const assumed = table.assumed.size > 0 && { assumed: [...table.assumed] }
  return { rounds, empty, repeated: filled.length - found.size, bareIds: bareIds === true, ...assumed }
}

/** The answer and the times of each row that is not an empty round. */
function readRows(table: Table, decimals: number | undefined): ({ row: Row } & Omit<RecordedRound, 'roundId'>)[] {
  const [startOf, updateOf] = [timesOf(table, 'startedAt'), timesOf(table, 'updatedAt')]
  const timed = table.rows.flatMap((row) => {
    // The dashboard has no price from the origin for a round that a reorg removed there.
    row.cells.answer ||= row.cells.destination
    const updatedAt = updateOf(row)
    if (updatedAt !== 0n) return { row, startedAt: startOf(row) || updatedAt, updatedAt }
    if (row.cells.answer !== '' && number(row, 'answer') !== 0n)
      throw cellError(row, 'updatedAt', 'gives no time, yet the round has an answer. Fill it in, or remove the row.')
    // Text that has only strayed into the column of ids is no empty round.
    if (table.columns.roundId) idOf(row)
    return []
  })
  const rows = timed.map(({ row }) => row)
  const answers = readAnswers(table, rows, decimals)
  return timed.map((round, i) => ({ ...round, answer: answers[i] as bigint }))
}
