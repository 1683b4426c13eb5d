// How far each lane has come, against the origin.
import { fullId, phaseOf, type Round } from '../../../feeds/rounds.js'
import { max, min } from '../../../values/integers.js'
import { SECONDS_A_DAY } from '../../costs.js'
import { CLOCK_SLACK, type Lag, type Mark, readLag } from '../../lag.js'
import { toEntry } from '../entry.js'
import { compare, isDissent, type Witness } from './dissent.js'
import { isKey, type Seated } from './rules.js'
import type { Sides } from './sides.js'
import type { Dissent, HubFeedState, Progress } from './state.js'
import { type HubAt, readJoined, readReviews } from './votes.js'

/** A lane, with its highest round of each of the record's feeds. */
export type Voter = Seated & { newest: Mark[] }

type Scene = { sides: Sides; at: HubAt; witness: Witness; feeds: HubFeedState[]; maxLag: bigint }

/** One lane on one feed. `mark` is how far it has come, and `truth` the origin's round with the id of its own vote. */
type Cell = Progress & { lane: Voter; published: Round; mark: Mark | undefined; truth: Round | undefined }

/** Seconds for which a wrong vote counts against a lane once a later round shows. A standby may never cast another. */
const MEMORY = 3600n

/** For each lane, its progress on the feeds that a lane can carry. Undefined if the origin fails. */
export async function readProgress(scene: Scene, lanes: Voter[]): Promise<Progress[][] | undefined> {
  const { sides, feeds } = scene
  const cells = await sides.ask('origin', () =>
    Promise.all(
      lanes.flatMap((lane) =>
        feeds.flatMap((feed, i) => {
          const [published, newest] = [feed.origin?.round, lane.newest[i]]
          const canCarry = published && feed.origin?.decimals === feed.decimals
          return canCarry ? readCell(scene.witness, lane, feed, published, newest?.roundId ? newest : undefined) : []
        }),
      ),
    ),
  )
  if (!cells) return undefined
  await Promise.all([allowForJoining(scene, cells), checkAnswers(scene, lanes, cells)])
  return lanes.map((lane) => cells.filter((cell) => cell.lane === lane))
}

/** The greatest of each figure. The rounds are unknown if they are for any feed that is late. */
export function worstLag(progress: readonly Progress[]): Lag {
  const isUnknown = progress.some(({ lag }) => lag.rounds === undefined && lag.seconds > 0n)
  return {
    rounds: isUnknown ? undefined : progress.reduce((most, { lag }) => max(most, lag.rounds ?? 0n), 0n),
    seconds: progress.reduce((most, { lag }) => max(most, lag.seconds), 0n),
  }
}

async function readCell(
  witness: Witness,
  lane: Voter,
  feed: HubFeedState,
  published: Round,
  vote: Mark | undefined,
): Promise<Cell> {
  const shown = feed.destination?.round
  const isPassed = shown !== undefined && shown.roundId > (vote?.roundId ?? 0n)
  const isPast = !vote || (isPassed && witness.now - vote.updatedAt > MEMORY)
  const found = isPast ? undefined : await compare(witness, feed.feed, published, vote)
  const [dissent, truth] = isDissent(found) ? [found, undefined] : [undefined, found]
  // A standby owes only the rounds that do not show.
  const mark = lane.kind === 'standby' && isPassed ? shown : vote
  const lag = await readLag(witness.client, feed.feed, { published, mirrored: mark, now: witness.now })
  const isEarly = dissent && vote && mayBeUnseen(witness, vote, dissent)
  return { lane, feed, published, mark, truth, lag, dissent: isEarly ? undefined : dissent }
}

/** A lane often hears of a round before our node does. */
function mayBeUnseen({ now, until }: Witness, { updatedAt }: Mark, { is, isFalse }: Dissent): boolean {
  if (is !== 'ahead' || isFalse) return false
  return until === undefined || (updatedAt > until && updatedAt <= now + CLOCK_SLACK)
}

/**
 * `newestFrom` gives no answers, so a false price under a true id and time shows only here. It does so until a later
 * round shows: the hub then keeps no answer of the lane that completed the quorum. With a quorum of 1, that is any lane.
 */
async function checkAnswers({ sides, at }: Scene, lanes: Voter[], cells: Cell[]): Promise<void> {
  if (at.quorum === 1) return
  const reviewing = lanes.map(async (lane) => {
    const voted = cells.flatMap((cell) => (cell.lane === lane && cell.truth ? { cell, truth: cell.truth } : []))
    const entries = voted.map(({ cell, truth }) => toEntry(cell.feed, truth, 0n))
    const reviews = (await sides.ask('destination', () => readReviews(at, lane.address, entries))) ?? []
    return voted.flatMap(({ cell, truth: { roundId } }, i) => {
      const { standing, isBrought } = reviews[i] ?? {}
      return !isBrought && (standing === 'newer' || standing === 'repeat') ? { cell, roundId, standing } : []
    })
  })
  const unbrought = (await Promise.all(reviewing)).flat()
  for (const { cell, roundId, standing } of unbrought) {
    // True votes that have come to be enough, as when the quorum was lowered, all count as not brought.
    const alike = unbrought.filter((other) => other.cell.feed === cell.feed && other.roundId === roundId)
    if (standing === 'repeat' || alike.length < at.quorum) cell.dissent = { roundId, is: 'different', isFalse: false }
  }
}

/**
 * A lane starts without votes, and a change to a quorum of 1 hides most of them. A relay then owes the latest round from
 * that moment. A receiver is sent rounds as they come, so it owes only later ones.
 */
async function allowForJoining({ sides, at, witness, maxLag }: Scene, cells: Cell[]): Promise<void> {
  const unsure = cells.filter(({ mark, lag }) => !mark || (at.quorum === 1 && lag.seconds > maxLag))
  if (unsure.length === 0) return
  const feeds = unsure.map(({ feed }) => feed)
  const times = (await sides.ask('destination', () => readJoined(at, feeds))) ?? []
  await sides.ask('origin', () =>
    Promise.all(
      unsure.map(async (cell, i) => {
        cell.lag = await lagSince(witness, cell, times[i] ?? 0n)
      }),
    ),
  )
}

async function lagSince(
  { client, now }: Witness,
  { lane, feed, published, mark, lag }: Cell,
  joined: bigint,
): Promise<Lag> {
  if (mark && mark.updatedAt > joined) return lag
  if (isKey(lane.kind) && joined > 0n) {
    const sinceJoined = max(now - joined, 0n)
    return { ...lag, seconds: mark ? min(lag.seconds, sinceJoined) : sinceJoined }
  }
  if (published.updatedAt <= joined) return { rounds: 0n, seconds: 0n }

  // On a busy feed the latest round is always young, so the wait is that of the first round which the lane owes.
  const from = joined > 0n ? joined + 1n : min(now - BigInt(SECONDS_A_DAY), published.updatedAt)
  const mirrored = mark ?? { roundId: fullId(phaseOf(published.roundId), 0n), updatedAt: 0n }
  const { seconds } = await readLag(client, feed.feed, { published, mirrored, now }, (round) => round.updatedAt >= from)
  return { ...lag, seconds }
}
