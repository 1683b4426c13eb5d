// Works out, from the two chains alone, which earlier rounds a destination lacks or has wrong.
import { type Client, zeroAddress } from 'viem'
import { read } from '../../actions/read.js'
import { lastOf } from '../../feeds/actions/history.js'
import { findOriginRound, findRound } from '../../feeds/actions/rounds.js'
import { bareId, fullId, phaseOf, type Round } from '../../feeds/rounds.js'
import { aggregatorProxyAbi } from '../../generated/contracts.js'
import { max } from '../../values/integers.js'
import type { RelayedMirror } from '../record.js'

export type Ends = {
  mirror: RelayedMirror
  origin: Client
  destination: Client
  /** The origin block to read. It is asked for each time, since a node soon forgets a block's state. */
  confirmed(): bigint | undefined
}

export const ROUNDS_AT_ONCE = 8

/** `RoundStore.MAX_CLOCK_SKEW`. */
const MAX_CLOCK_SKEW = 3600n

/** Whether the destination has this round, allowing for a time that it had to cap at its own clock. */
export function agrees(published: Round, mirrored: Round | undefined): boolean {
  if (mirrored?.answer !== published.answer) return false
  return mirrored.updatedAt <= published.updatedAt && mirrored.updatedAt >= published.updatedAt - MAX_CLOCK_SKEW
}

/**
 * The rounds between the destination's latest and the origin's that the destination lacks, newest first. Only the
 * newest `limit` ids are looked at, and `complete` says whether that was all.
 */
export async function missedRounds(
  ends: Ends,
  position: Round,
  target: Round,
  limit: number,
): Promise<{ rounds: Round[]; complete: boolean }> {
  const rounds: Round[] = []
  let looked = 0
  for (let phase = phaseOf(target.roundId); phase >= phaseOf(position.roundId); phase--) {
    const start = fullId(phase, 0n)
    const known = max(position.roundId - start, 0n)
    const last = phase === phaseOf(target.roundId) ? target.roundId - 1n : await lastRoundOf(ends, phase, known)
    for await (const [round, mirrored] of downwards(ends, last, max(start, position.roundId))) {
      // A new aggregator has often run for a while before the switch.
      if (start > position.roundId && (!round || round.updatedAt < position.updatedAt)) break
      if (++looked > limit) return { rounds, complete: false }
      if (round && !agrees(round, mirrored)) rounds.push(round)
    }
  }
  return { rounds, complete: true }
}

/** The run of rounds, up to the destination's latest, that a reorg has changed since they were sent. Newest first. */
export async function changedRounds(ends: Ends, position: Round): Promise<Round[]> {
  const rounds: Round[] = []
  for (let mirrored: Round | undefined = position; mirrored; mirrored = await stored(ends, mirrored.roundId - 1n)) {
    const round = await published(ends, mirrored.roundId)
    if (!round || agrees(round, mirrored)) break
    rounds.push(round)
  }
  return rounds
}

function stored({ destination, mirror }: Ends, roundId: bigint): Promise<Round | undefined> {
  return findRound(destination, { address: mirror.feedProxy, roundId })
}

function published({ origin, mirror, confirmed }: Ends, roundId: bigint): Promise<Round | undefined> {
  return findOriginRound(origin, { address: mirror.feed, roundId, blockNumber: confirmed() })
}

/**
 * The full id of an earlier phase's last round, searched for through the proxy from the bare id `known`. Some replaced
 * aggregators answer nobody else. One that does answer shortens the search, and carries it over any gap in the ids.
 */
async function lastRoundOf(ends: Ends, phase: number, known: bigint): Promise<bigint> {
  const { origin, mirror, confirmed } = ends
  const blockNumber = confirmed()
  const proxy = { address: mirror.feed, abi: aggregatorProxyAbi, blockNumber }
  const address = await read(origin, { ...proxy, functionName: 'phaseAggregators', args: [phase] })
  if (address === zeroAddress) return fullId(phase, 0n)
  const from = max(known, bareId((await findOriginRound(origin, { address, blockNumber }))?.roundId ?? 0n))
  return (await lastOf((roundId) => published(ends, roundId), phase, from))?.roundId ?? fullId(phase, from)
}

/** Both ends' rounds, from `first` down to just above `floor`. */
async function* downwards(ends: Ends, first: bigint, floor: bigint): AsyncGenerator<(Round | undefined)[]> {
  for (let top = first; top > floor; top -= BigInt(ROUNDS_AT_ONCE)) {
    const ids = Array.from({ length: Math.min(ROUNDS_AT_ONCE, Number(top - floor)) }, (_, i) => top - BigInt(i))
    yield* await Promise.all(ids.map((id) => Promise.all([published(ends, id), stored(ends, id)])))
  }
}
