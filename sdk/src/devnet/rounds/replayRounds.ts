import { isDeepStrictEqual } from 'node:util'
import { InvalidInputError } from '../../errors/base.js'
import { findRound } from '../../feeds/actions/rounds.js'
import { phaseOf } from '../../feeds/rounds.js'
import { deployMirror } from '../../mirror/deployMirror.js'
import { syncMirror } from '../../mirror/operate.js'
import type { Mirror } from '../../mirror/record.js'
import { checkOptions } from '../../values/options.js'
import { batchingClient } from '../clients.js'
import type { Devnet } from '../startDevnet.js'
import type { RecordedRound } from './parseRounds.js'

export type ReplayRoundsParameters = {
  /** Oldest first, as `parseRounds` gives them. */
  rounds: readonly RecordedRound[]
  /** Called with the number of rounds mirrored and checked so far. */
  onProgress?: (done: number) => void
}

export type Replay = {
  mirror: Mirror
  /** The rounds that the destination lacks or shows differently. */
  mismatches: { expected: RecordedRound; actual: RecordedRound | undefined }[]
}

const BATCH = 500

/**
 * Publishes recorded rounds on a new origin feed, mirrors them, and reads each back on the destination. The first round
 * of each phase travels in a report. The rest travel in `AnswerUpdated` events, which carry no start time, so for those
 * the destination must show `updatedAt` as the start.
 */
export async function replayRounds(net: Devnet, parameters: ReplayRoundsParameters): Promise<Replay> {
  checkOptions(parameters, 'rounds onProgress')
  const { rounds, onProgress } = parameters
  const feed = await net.deployFeed({ description: 'Recorded rounds', decimals: 8 })
  const mismatches: Replay['mismatches'] = []
  let mirror: Mirror | undefined
  let done = 0

  for (const { batch, opensPhase } of batches(rounds)) {
    await feed.publishMany(batch)
    if (!mirror) mirror = await deployMirror(net, { feed: feed.address })
    else if (opensPhase) await syncMirror(net, mirror)
    await net.settle()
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
  if (!mirror) throw new InvalidInputError('rounds.length', 0, 'at least 1')
  return { mirror, mismatches }
}

/** The first round of a phase goes alone, since the mirror must learn of its aggregator before the next. */
function batches(rounds: readonly RecordedRound[]): { batch: RecordedRound[]; opensPhase: boolean }[] {
  const runs: ReturnType<typeof batches> = []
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
  const found = await Promise.all(
    rounds.map(({ roundId }) => findRound(reader, { address: mirror.feedProxy, roundId })),
  )
  for (const [i, expected] of rounds.entries()) {
    const actual = found[i]
    if (!isDeepStrictEqual(actual, { ...expected, answeredInRound: expected.roundId }))
      mismatches.push({ expected, actual })
  }
  return mismatches
}
