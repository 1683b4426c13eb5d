// How far a mirror's destination is from its origin, in either direction.
import type { Client } from 'viem'
import { read } from '../actions/read.js'
import { findOriginRound } from '../feeds/actions/rounds.js'
import { fullId, phaseOf, type Round } from '../feeds/rounds.js'
import { feedProxyAbi } from '../generated/contracts.js'
import { max } from '../values/integers.js'
import { passes } from './filter.js'
import type { MirrorState } from './readMirror.js'
import type { AnyMirror } from './record.js'

/** The most rounds of one feed that a reorg is taken to remove. */
const REORG_ROUNDS = 10n
/** Seconds by which two chains' clocks may differ. */
const CLOCK_SLACK = 60n

export function roundsBehind({
  origin: { round: published },
  destination: { round: mirrored },
}: MirrorState): bigint | undefined {
  if (!published || !mirrored || phaseOf(published.roundId) !== phaseOf(mirrored.roundId)) return undefined
  return max(published.roundId - mirrored.roundId, 0n)
}

/** When the destination fell behind. The origin's latest round alone would make a busy feed look punctual for ever. */
export async function waitingSince(origin: Client, mirror: AnyMirror, state: MirrorState): Promise<bigint | undefined> {
  const [published, mirrored] = [state.origin.round, state.destination.round]
  if (!published || !mirrored) return published?.updatedAt
  if (published.roundId <= mirrored.roundId) return undefined

  const isDue = (round: Round): boolean => passes(mirror.filter, mirrored, round)
  if (!isDue(published)) return undefined
  const samePhase = phaseOf(published.roundId) === phaseOf(mirrored.roundId)

  // Bisects for the first of the due rounds that lead up to the latest.
  let [notDue, due] = [samePhase ? mirrored.roundId : fullId(phaseOf(published.roundId), 0n), published]
  while (due.roundId - notDue > 1n) {
    const roundId = (notDue + due.roundId) / 2n
    const round = await findOriginRound(origin, { address: mirror.feed, roundId })
    if (round && round.updatedAt >= mirrored.updatedAt && isDue(round)) due = round
    else notDue = roundId
  }
  return due.updatedAt
}

/**
 * Whether the destination is ahead by more than a reorg or a lagging node explains.
 * @param originTime The time up to which the origin's node knows its chain.
 */
export async function isStranded(
  destination: Client,
  mirror: AnyMirror,
  state: MirrorState,
  originTime: bigint,
): Promise<boolean> {
  const [published, mirrored] = [state.origin.round, state.destination.round]
  if (!published || !mirrored || mirrored.roundId <= published.roundId) return false
  const phases = phaseOf(mirrored.roundId) - phaseOf(published.roundId)
  // In the time that the node has yet to see, a feed makes at most a round a second.
  const unseen = max(mirrored.updatedAt - originTime, 0n)
  if (phases === 0) return mirrored.roundId - published.roundId > REORG_ROUNDS + unseen

  // A new phase's first round can be older than the switch, but it cannot have arrived before it.
  const at = { address: mirror.feedProxy, abi: feedProxyAbi }
  return (
    originTime >
    (await read(destination, { ...at, functionName: 'receivedAt', args: [mirrored.roundId] })) + CLOCK_SLACK
  )
}
