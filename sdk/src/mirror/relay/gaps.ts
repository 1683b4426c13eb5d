// Works out, from the two chains alone, which earlier rounds a destination lacks or has wrong.
import { MAX_BATCH } from '../../actions/batch.js'
import { lastOf } from '../../feeds/actions/history.js'
import { bareId, fullId, phaseOf, type Round } from '../../feeds/rounds.js'
import { max } from '../../values/integers.js'
import type { RelayedMirror } from '../record.js'
import type { Read } from './providers/gather.js'
import { agrees, getRoundData, latestRoundData, phaseAggregators, toAddress, toRound } from './rounds.js'

export type Ends = { mirror: Pick<RelayedMirror, 'feed' | 'feedProxy'>; origin: Read; destination: Read }

/**
 * The rounds below `top`, which is stored. With a `floor` they end above that stored round. Without one, they end at the
 * mirror's first round, which has to be searched for.
 */
export type Span = { top: Round; floor?: Round | undefined }

export type Gap = { round: Round; kind: 'history' | 'correction' }

export type Gaps = {
  /** Newest first. */
  rounds: Gap[]
  /** False if more than the limit are missing. */
  complete: boolean
}

/** One id on the destination. A missing one has the nearest stored round below it. */
type Entry = { id: bigint; stored?: Round; below?: Round }

/** So many phases in a row without a stored round are taken to be from before the mirror. */
const MAX_EMPTY_PHASES = 16

/** @param limit How many ids to look at for missing rounds. At least a batch of them is checked for changed ones. */
export async function findGaps(ends: Ends, span: Span, limit: number): Promise<Gaps> {
  const { mirror, origin } = ends
  const depth = Math.max(limit, MAX_BATCH - 2)
  let entries = await listEntries(ends, span, depth + 1, limit > 0)
  if (!span.floor) entries.unshift({ id: span.top.roundId, stored: span.top })

  const gaps: Gaps = { rounds: [], complete: true }
  for (let looked = span.floor ? 0 : -1; entries.length > 0 && looked <= depth; ) {
    const page = entries.splice(0, Math.min(MAX_BATCH, depth + 1 - looked))
    const published = (await origin(page.map(({ id }) => getRoundData(mirror.feed, id)))).map(toRound)
    for (const [i, { id, stored, below }] of page.entries()) {
      const round = published[i]?.roundId === id ? published[i] : undefined
      // A new aggregator has often run for a while before the switch.
      if (below && phaseOf(id) > phaseOf(below.roundId) && (!round || round.updatedAt < below.updatedAt)) {
        entries = [...page.slice(i), ...entries].filter((entry) => phaseOf(entry.id) < phaseOf(id))
        break
      }
      looked++
      if (!round || agrees(round, stored)) continue
      if (stored) gaps.rounds.push({ round, kind: 'correction' })
      else if (looked <= limit) gaps.rounds.push({ round, kind: 'history' })
      else if (looked === limit + 1) gaps.complete = false
    }
  }
  return gaps
}

/** The destination's ids, newest first, until `wanted` of them are sure to count. Those before its first round are left out. */
async function listEntries(ends: Ends, { top, floor }: Span, wanted: number, searches: boolean): Promise<Entry[]> {
  const entries: Entry[] = []
  /** Missing ids, below which no stored round has been found yet. */
  let run: bigint[] = []
  let counted = 0
  const close = (below: Round): void => {
    for (const id of run) entries.push({ id, below })
    counted += run.filter((id) => phaseOf(id) === phaseOf(below.roundId)).length
    run = []
  }

  const hasMore = (phase: number): boolean => {
    if (phase === phaseOf(top.roundId)) return true
    if (floor) return phase >= phaseOf(floor.roundId)
    const lastStored = phaseOf(entries.at(-1)?.id ?? top.roundId)
    return searches && phase >= Math.max(lastStored - MAX_EMPTY_PHASES, 1)
  }
  for (let phase = phaseOf(top.roundId); hasMore(phase) && counted < wanted; phase--) {
    const bottom = max(fullId(phase, 0n), floor?.roundId ?? 0n)
    let id = phase === phaseOf(top.roundId) ? top.roundId - 1n : await lastRoundOf(ends, phase, bareId(bottom))
    for (const end = max(bottom, id - BigInt(wanted)); id > end && counted < wanted; ) {
      const ids = Array.from({ length: Math.min(MAX_BATCH, Number(id - end)) }, (_, i) => id - BigInt(i))
      id -= BigInt(ids.length)
      for (const [i, stored] of (await readStored(ends, ids)).entries()) {
        if (!stored) run.push(ids[i] as bigint)
        else {
          close(stored)
          entries.push({ id: stored.roundId, stored })
          counted++
        }
      }
    }
    if (id <= bottom || run.length === 0 || floor || !searches) continue
    const found = (await readStored(ends, samples(id, bottom))).find(Boolean)
    if (found) close(found)
  }
  if (floor) close(floor)
  return entries
}

/** One batch of the ids from `first` down to just above `bottom`: the lowest few, and others ever further apart. */
function samples(first: bigint, bottom: bigint): bigint[] {
  const [lowest, range] = [20, Number(first - bottom)]
  const spread = Array.from({ length: MAX_BATCH - lowest }, (_, i) => range ** (i / (MAX_BATCH - lowest)) - 1)
  const ids = [
    ...spread.map((distance) => first - BigInt(Math.floor(distance))),
    ...Array.from({ length: lowest }, (_, i) => bottom + BigInt(lowest - i)),
  ]
  return [...new Set(ids)].filter((id) => id > bottom && id <= first)
}

async function readStored({ destination, mirror }: Ends, ids: bigint[]): Promise<(Round | undefined)[]> {
  const values = await destination(ids.map((id) => getRoundData(mirror.feedProxy, id)))
  return values.map(toRound).map((round, i) => (round?.roundId === ids[i] ? round : undefined))
}

/**
 * The full id of an earlier phase's last round, searched for through the proxy from the bare id `known`. Some replaced
 * aggregators answer nobody else. One that does answer shortens the search, and carries it over any gap in the ids.
 */
async function lastRoundOf({ origin, mirror }: Ends, phase: number, known: bigint): Promise<bigint> {
  const address = toAddress((await origin([phaseAggregators(mirror.feed, BigInt(phase))]))[0])
  if (!address) return fullId(phase, 0n)
  const from = max(known, bareId(toRound((await origin([latestRoundData(address)]))[0])?.roundId ?? 0n))
  const find = async (id: bigint): Promise<Round | undefined> =>
    toRound((await origin([getRoundData(mirror.feed, id)]))[0])
  return (await lastOf(find, phase, from))?.roundId ?? fullId(phase, from)
}
