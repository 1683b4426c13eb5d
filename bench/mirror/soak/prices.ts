// Judges one mirror by the two chains' events, and by when its path was cut. Times are in milliseconds.
import type { Block } from './chain.js'

export type Span = { from: number; to: number }

/** A round of the origin. */
export type Published = { roundId: bigint; answer: bigint; updatedAt: bigint; confirmedAt: number }

/** An event of the `FeedProxy`. `takenAt` is when a node first took its transaction. */
export type Arrival = {
  roundId: bigint
  answer: bigint
  updatedAt: bigint
  isLatest: boolean
  block: Block
  takenAt: number
}

export type Evidence = {
  /** Both in the order of their chain. */
  published: Published[]
  arrivals: Arrival[]
  /** The destination's. */
  blocks: Block[]
  /** When the path was not healthy, and when that was for want of a sound provider of the origin. */
  cuts: Span[]
  blind: Span[]
}

export type Findings = {
  wrong: Arrival[]
  backward: Arrival[]
  outdated: Arrival[]
  /** Outdated when mined, but sent in good faith, and with no chance to replace them. They are no failure. */
  beyondRecall: Arrival[]
  missing: Published[]
  /** For each round, how many blocks of a healthy path it took until it, or a newer one, was the latest. */
  waits: { round: Published; blocks: number }[]
}

/** What a relay may take to act on a confirmed round: one poll of 500 ms to see it, one to be sure, and one to send. */
export const TIME_TO_ACT = 1500

export const FRESH_WITHIN = 3

export function judgePrices(evidence: Evidence): Findings {
  const { published, arrivals } = evidence
  const truth = new Map(published.map((round) => [round.roundId, round]))
  const latest = arrivals.filter(({ isLatest }) => isLatest)
  const stored = new Set(arrivals.map(({ roundId }) => roundId))
  const ages = latest.map((arrival) => ageOf(arrival, evidence))
  return {
    wrong: arrivals.filter((arrival) => !isTrue(arrival, truth.get(arrival.roundId))),
    backward: latest.filter(({ roundId, updatedAt }, i) => {
      const before = latest[i - 1]
      return before && (roundId < before.roundId || updatedAt < before.updatedAt)
    }),
    outdated: latest.filter((_, i) => ages[i] === 'outdated'),
    beyondRecall: latest.filter((_, i) => ages[i] === 'beyondRecall'),
    // A mirror's history begins at the first round that it got.
    missing: published.filter(({ roundId }) => !stored.has(roundId) && roundId >= (latest[0]?.roundId ?? 0n)),
    waits: published.map((round) => {
      const fresh = latest.find(({ roundId }) => roundId >= round.roundId)
      return { round, blocks: longestWait(round.confirmedAt, fresh?.block, evidence) }
    }),
  }
}

/** A mirror shows no time later than the round's arrival. A round that is sent before it is confirmed is wrong too. */
function isTrue({ answer, updatedAt, block, takenAt }: Arrival, round: Published | undefined): boolean {
  if (round?.answer !== answer || takenAt < round.confirmedAt - CONFIRMING) return false
  return updatedAt === (round.updatedAt < block.timestamp ? round.updatedAt : block.timestamp)
}

/** A block can be read a moment before its miner hears that it is done. */
const CONFIRMING = 500

function ageOf({ roundId, block, takenAt }: Arrival, evidence: Evidence): 'current' | 'outdated' | 'beyondRecall' {
  const since = evidence.published.find((round) => round.roundId > roundId)?.confirmedAt
  if (since === undefined || block.closedAt - since <= TIME_TO_ACT) return 'current'
  const couldAct = (to: number, cuts: Span[]): boolean =>
    gaps({ from: since, to }, cuts).some((gap) => gap.to - gap.from > TIME_TO_ACT)
  // It could have known better before it sent this, or it could have sent another in its place.
  return couldAct(takenAt, evidence.blind) || couldAct(block.closedAt, evidence.cuts) ? 'outdated' : 'beyondRecall'
}

/** The most blocks that one healthy stretch saw, from `since` up to and with the block that made the feed fresh. */
function longestWait(since: number, fresh: Block | undefined, { blocks, cuts }: Evidence): number {
  const counts = gaps({ from: since, to: fresh?.closedAt ?? Number.POSITIVE_INFINITY }, cuts).map(({ from, to }) => {
    const count = blocks.filter(({ closedAt }) => closedAt > from && closedAt <= to).length
    // A stretch that ended without the price would have needed one more.
    return count + Number(to !== fresh?.closedAt)
  })
  return Math.max(0, ...counts)
}

/** The parts of `whole` that no cut covers. */
export function gaps(whole: Span, cuts: Span[]): Span[] {
  const found: Span[] = []
  let { from } = whole
  for (const cut of cuts.toSorted((a, b) => a.from - b.from)) {
    found.push({ from, to: Math.min(cut.from, whole.to) })
    from = Math.max(from, cut.to)
  }
  return [...found, { from, to: whole.to }].filter((gap) => gap.from < gap.to)
}
