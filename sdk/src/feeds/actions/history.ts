// Finds rounds by their time. A feed has no index but its ids, and each phase counts from 1 on its own.
import type { Address, Client } from 'viem'
import { latestBlock } from '../../actions/read.js'
import { max } from '../../values/integers.js'
import { bareId, fullId, phaseOf, type Round } from '../rounds.js'
import { findOriginRound, readRound } from './rounds.js'

/** One phase's last round at or before a time, and its first round after. Missing rounds may lie between the two. */
export type Bracket = { before: Round | undefined; after: Round | undefined }

export type Lookup = (roundId: bigint) => Promise<Round | undefined>

/** A longer run of missing rounds, or of phases without a first round, is taken for the start of the history. */
const LONGEST_GAP = 16

/** A bracket around `time` for each phase, from the latest back to the one that had begun by then. */
export async function bracketsAround(client: Client, address: Address, time: bigint): Promise<Bracket[]> {
  const { blockNumber } = await latestBlock(client)
  const find: Lookup = (roundId) => findOriginRound(client, { address, roundId, blockNumber })
  const latest = await readRound(client, { address, blockNumber })
  const brackets = [await bracket(find, latest, time)]

  for (let phase = phaseOf(latest.roundId) - 1, empty = 0; phase > 0 && empty <= LONGEST_GAP; phase--) {
    if (brackets.at(-1)?.before) break
    const last = await lastOf(find, phase)
    empty = last ? 0 : empty + 1
    if (last) brackets.push(await bracket(find, last, time))
  }
  return brackets
}

/** Goes back from `last` in doubling steps, since most times asked for are recent, and then bisects. */
async function bracket(find: Lookup, last: Round, time: bigint): Promise<Bracket> {
  if (last.updatedAt <= time) return { before: last, after: undefined }
  let before: Round | undefined
  let after = last
  for (let low = last.roundId - bareId(last.roundId), step = 1n; after.roundId - low > 1n; step *= 2n) {
    const middle = max(after.roundId - step, (low + after.roundId) / 2n)
    const found = await nearest(find, middle, low)
    if (found && found.updatedAt > time) after = found
    else [low, before] = [middle, found ?? before]
  }
  return { before, after }
}

/** The round `roundId`, or the closest one below it and above `low`. */
async function nearest(find: Lookup, roundId: bigint, low: bigint): Promise<Round | undefined> {
  for (let id = roundId; id > low && roundId - id <= LONGEST_GAP; id--) {
    const round = await find(id)
    if (round) return round
  }
  return undefined
}

/** The last round of a past phase, if it is after the bare id `known` and no gap lies between, as with Chainlink. */
export async function lastOf(find: Lookup, phase: number, known = 0n): Promise<Round | undefined> {
  let last: Round | undefined
  for (let low = known, high = 1n << 64n; high - low > 1n; ) {
    const further = 2n * low + 1n - known
    const middle = further < high ? further : (low + high) / 2n
    const round = await find(fullId(phase, middle))
    if (round) [low, last] = [middle, round]
    else high = middle
  }
  return last
}
