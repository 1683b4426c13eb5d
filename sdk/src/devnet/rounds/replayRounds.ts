import { isDeepStrictEqual } from 'node:util'
import { InvalidInputError } from '../../errors/base.js'
import { findRound } from '../../feeds/actions/rounds.js'
import { phaseOf, type Round } from '../../feeds/rounds.js'
import { deployMirror } from '../../mirror/deployMirror.js'
import { syncMirror } from '../../mirror/operate.js'
import type { Mirror } from '../../mirror/record.js'
import { checkOptions } from '../../values/options.js'
import { parseFlag } from '../../values/parse.js'
import { batchingClient } from '../clients.js'
import type { Devnet } from '../startDevnet.js'
import { bookmark } from './bookmark.js'
import type { RecordedRound } from './parseRounds.js'

export type ReplayRoundsParameters = {
  /** Oldest first, as `parseRounds` gives them. */
  rounds: readonly RecordedRound[]
  /** Called with the number of rounds mirrored and checked so far. */
  onProgress?: (done: number) => void
  /**
   * Takes all three chains back after every 1,000 rounds or so, which keeps time linear and memory flat. The mirror then
   * holds only the first round and the last ones, and whatever else was sent to the devnet meanwhile may be undone.
   */
  rewind?: boolean | undefined
}

export type Replay = {
  mirror: Mirror
  /** The rounds that the destination lacks or shows differently. */
  mismatches: { expected: RecordedRound; actual: RecordedRound | undefined }[]
}

type Batch = { batch: RecordedRound[]; opensPhase: boolean }

const BATCH = 500
/** anvil starts a thread for each call that it has to answer at once, and every thread keeps memory of its own. */
const READS_AT_ONCE = 20
/** How far the chains may grow before a rewind. Each batch adds blocks, and an aggregator if it opens a phase. */
const STRETCH = { rounds: 1000, batches: 20 }

/**
 * Publishes recorded rounds on a new origin feed, mirrors them, and reads each back on the destination. The first round
 * of each phase travels in a report. The rest travel in `AnswerUpdated` events, which carry no start time, so for those
 * the destination must show `updatedAt` as the start.
 */
export async function replayRounds(net: Devnet, parameters: ReplayRoundsParameters): Promise<Replay> {
  checkOptions(parameters, 'rounds onProgress rewind')
  const { rounds, onProgress } = parameters
  const mayRewind = parseFlag('rewind', parameters.rewind)
  const [first, ...rest] = batches(rounds)
  if (!first) throw new InvalidInputError('rounds.length', 0, 'at least 1')
  const feed = await net.deployFeed({ description: 'Recorded rounds', decimals: 8 })
  await feed.publishMany(first.batch)
  const mirror = await deployMirror(net, { feed: feed.address })
  await net.settle()
  const mismatches: Replay['mismatches'] = []
  let done = 0

  async function carry({ batch, opensPhase }: Batch): Promise<void> {
    await feed.publishMany(batch)
    if (opensPhase) await syncMirror(net, mirror)
    await net.settle()
  }

  async function check({ batch, opensPhase }: Batch): Promise<void> {
    const expected = batch.map(({ roundId, answer, startedAt, updatedAt }) => ({
      roundId,
      answer,
      startedAt: opensPhase ? startedAt : updatedAt,
      updatedAt,
    }))
    mismatches.push(...(await compare(net, mirror, expected)))
    done += batch.length
    onProgress?.(done)
  }

  await check(first)
  const stretches = mayRewind ? stretchesOf(rest) : [rest]
  const rewind = stretches.length > 1 ? await bookmark(net) : undefined
  let opener = first
  for (const [i, stretch] of stretches.entries()) {
    if (i > 0) await rewind?.()
    // A rewind leaves the feed and the mirror in the first phase, so a later one that goes on is opened again.
    if (opener !== first && !stretch[0]?.opensPhase) await carry(opener)
    for (const batch of stretch) {
      if (batch.opensPhase) opener = batch
      await carry(batch)
      await check(batch)
    }
  }
  return { mirror, mismatches }
}

/** The batches between one rewind and the next. */
function stretchesOf(all: Batch[]): Batch[][] {
  const stretches: Batch[][] = []
  for (const next of all) {
    const stretch = stretches.at(-1)
    const rounds = stretch?.reduce((sum, { batch }) => sum + batch.length, 0) ?? 0
    if (stretch && stretch.length < STRETCH.batches && rounds < STRETCH.rounds) stretch.push(next)
    else stretches.push([next])
  }
  return stretches
}

/** The first round of a phase goes alone, since the mirror must learn of its aggregator before the next. */
function batches(rounds: readonly RecordedRound[]): Batch[] {
  const runs: Batch[] = []
  for (const round of rounds) {
    const run = runs.at(-1)
    const opensPhase = phaseOf(run?.batch[0]?.roundId ?? 0n) !== phaseOf(round.roundId)
    if (!run || opensPhase || run.opensPhase || run.batch.length === BATCH) runs.push({ batch: [round], opensPhase })
    else run.batch.push(round)
  }
  return runs
}

async function compare(net: Devnet, mirror: Mirror, rounds: RecordedRound[]): Promise<Replay['mismatches']> {
  const mismatches: Replay['mismatches'] = []
  const reader = batchingClient(net.destination)
  const find = ({ roundId }: RecordedRound): Promise<Round | undefined> =>
    findRound(reader, { address: mirror.feedProxy, roundId })
  const found: (Round | undefined)[] = []
  while (found.length < rounds.length) {
    found.push(...(await Promise.all(rounds.slice(found.length, found.length + READS_AT_ONCE).map(find))))
  }
  for (const [i, expected] of rounds.entries()) {
    const actual = found[i]
    if (!isDeepStrictEqual(actual, { ...expected, answeredInRound: expected.roundId }))
      mismatches.push({ expected, actual })
  }
  return mismatches
}
