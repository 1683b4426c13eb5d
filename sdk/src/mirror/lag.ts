// How far a mirror's destination is from its origin, in either direction.
import type { Address, Client } from 'viem'
import { read } from '../actions/read.js'
import { findOriginRound } from '../feeds/actions/rounds.js'
import { fullId, phaseOf, type Round } from '../feeds/rounds.js'
import { feedProxyAbi } from '../generated/contracts.js'
import { max } from '../values/integers.js'
import type { MirrorState } from './readMirror.js'
import type { AnyMirror } from './record.js'

/** The most rounds of one feed that a reorg is taken to remove. */
const REORG_ROUNDS = 10n
/** Seconds by which two chains' clocks may differ. */
export const CLOCK_SLACK = 60n

/**
 * `rounds` is how many rounds behind, and undefined across a change of aggregator. `seconds` is how long the oldest
 * round that is due has been waiting.
 */
export type Lag = { rounds: bigint | undefined; seconds: bigint }

/** All that is known of a round that a lane has voted for. */
export type Mark = Pick<Round, 'roundId' | 'updatedAt'>

export function roundsBehind(published: Mark | undefined, mirrored: Mark | undefined): bigint | undefined {
  if (!published || !mirrored || phaseOf(published.roundId) !== phaseOf(mirrored.roundId)) return undefined
  return max(published.roundId - mirrored.roundId, 0n)
}

/** How far `mirrored` is behind `published`, the origin's latest round. Only rounds that are `isDue` count as late. */
export async function readLag(
  origin: Client,
  feed: Address,
  { published, mirrored, now }: { published: Round | undefined; mirrored: Mark | undefined; now: bigint },
  isDue: (round: Round) => boolean = () => true,
): Promise<Lag> {
  const since =
    published && mirrored ? await waitingSince(origin, feed, published, mirrored, isDue) : published?.updatedAt
  return { rounds: roundsBehind(published, mirrored), seconds: max(now - (since ?? now), 0n) }
}

/** When the destination fell behind. The origin's latest round alone would make a busy feed look punctual for ever. */
async function waitingSince(
  origin: Client,
  address: Address,
  published: Round,
  mirrored: Mark,
  isDue: (round: Round) => boolean,
): Promise<bigint | undefined> {
  if (published.roundId <= mirrored.roundId || !isDue(published)) return undefined
  const samePhase = phaseOf(published.roundId) === phaseOf(mirrored.roundId)

  // Bisects for the first of the due rounds that lead up to the latest.
  let [notDue, due] = [samePhase ? mirrored.roundId : fullId(phaseOf(published.roundId), 0n), published]
  while (due.roundId - notDue > 1n) {
    const roundId = (notDue + due.roundId) / 2n
    const round = await findOriginRound(origin, { address, roundId })
    if (round && round.updatedAt >= mirrored.updatedAt && isDue(round)) due = round
    else notDue = roundId
  }
  return due.updatedAt
}

/**
 * Whether a round of the same phase is ahead of the origin's latest by more than a reorg or a lagging node explains.
 * @param originTime The time up to which the origin's node knows its chain.
 */
export function isFarAhead(published: Mark, mirrored: Mark, originTime: bigint): boolean {
  // In the time that the node has yet to see, a feed makes at most a round a second.
  const unseen = max(mirrored.updatedAt - originTime, 0n)
  return mirrored.roundId - published.roundId > REORG_ROUNDS + unseen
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
  if (phaseOf(mirrored.roundId) === phaseOf(published.roundId)) return isFarAhead(published, mirrored, originTime)

  // A new phase's first round can be older than the switch, but it cannot have arrived before it.
  const at = { address: mirror.feedProxy, abi: feedProxyAbi }
  return (
    originTime >
    (await read(destination, { ...at, functionName: 'receivedAt', args: [mirrored.roundId] })) + CLOCK_SLACK
  )
}
