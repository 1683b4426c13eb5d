import { isDeepStrictEqual } from 'node:util'
import { bareId, fullId, type Round } from '../../feeds/rounds.js'
import { RoundsFileError } from '../errors.js'
import { cellError, integer, seconds } from './cells.js'
import { type Column, type Row, readTable } from './table.js'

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
}

export const MAX_FILE_BYTES = 32 * 1024 * 1024
const MAX_ROUNDS = 50_000
const ROUNDED = 'A spreadsheet keeps only 15 digits: export the file again with that column formatted as text.'

/**
 * Reads recorded Chainlink rounds from a CSV file of up to 32 MiB and 50,000 rounds, in any order. Throws a
 * `RoundsFileError` that names the line and the cause. `docs/devnet.md` describes the format.
 */
export function parseRounds(file: Uint8Array | string): ParsedRounds {
  const bytes = typeof file === 'string' ? new TextEncoder().encode(file) : file
  if (bytes.length > MAX_FILE_BYTES) throw new RoundsFileError(undefined, 'the file is over 32 MiB. Split it.')
  const now = BigInt(Math.ceil(Date.now() / 1000))
  const found = new Map<bigint, { line: number; round: RecordedRound }>()
  let [empty, repeated] = [0, 0]
  let bareIds: boolean | undefined

  for (const row of readTable(bytes)) {
    const round = toRound(row, now)
    if (!round) {
      empty++
      continue
    }
    const bare = round.roundId >> 64n === 0n
    bareIds ??= bare
    if (bare !== bareIds) throw cellError(row, 'roundId', 'mixes bare and full ids with the rows above. Use one kind.')

    const earlier = found.get(round.roundId)
    if (!earlier) found.set(round.roundId, { line: row.line, round })
    else if (isDeepStrictEqual(earlier.round, round)) repeated++
    else throw idError(row, round.roundId, `is also on line ${earlier.line}, with other values.`, 'Remove one of them.')
    if (found.size > MAX_ROUNDS) throw new RoundsFileError(row.line, 'the file has over 50,000 rounds. Split it.')
  }

  if (found.size === 0)
    throw new RoundsFileError(undefined, `the file has no rounds${empty ? `, only ${empty} empty` : ''}.`)
  const rounds = [...found.values()]
    .map(({ round }) => (bareIds ? { ...round, roundId: fullId(1, round.roundId) } : round))
    .sort((a, b) => (a.roundId < b.roundId ? -1 : 1))
  return { rounds, empty, repeated, bareIds: bareIds === true }
}

/** Nothing for an empty round. */
function toRound(row: Row, now: bigint): RecordedRound | undefined {
  const { cells } = row
  const roundId = integer(row, 'roundId')
  const time = (column: Column): bigint => {
    const value = cells[column] === '' ? 0n : seconds(row, column)
    if (value < 0n || value > now)
      throw cellError(row, column, 'is not a time in the past. Use Unix seconds, not milliseconds.')
    return value
  }

  const updatedAt = time('updatedAt')
  if (updatedAt === 0n && (cells.answer === '' || integer(row, 'answer') === 0n)) return undefined
  const answer = integer(row, 'answer')
  if (updatedAt === 0n)
    throw cellError(row, 'updatedAt', 'gives no time, yet the round has an answer. Fill it in, or remove the row.')
  if (BigInt.asIntN(192, answer) !== answer) throw cellError(row, 'answer', "does not fit Chainlink's int192.")

  const round = bareId(roundId)
  if (BigInt.asUintN(80, roundId) !== roundId || round === 0n || round >> 32n !== 0n) {
    throw idError(
      row,
      roundId,
      'is not a Chainlink id.',
      'It must be (phase << 64) | round, with a round from 1 to 2^32 - 1.',
    )
  }
  return { roundId, answer, startedAt: time('startedAt') || updatedAt, updatedAt }
}

function idError(row: Row, roundId: bigint, problem: string, advice: string): RoundsFileError {
  return cellError(row, 'roundId', `${problem} ${/^\d{15}0{4,}$/.test(String(roundId)) ? ROUNDED : advice}`)
}
