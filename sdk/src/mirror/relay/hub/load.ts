// Decides, from the hub's reviews, what a lane still has to bring of one feed.
import type { Round } from '../../../feeds/rounds.js'
import type { Entry } from '../../hub/entry.js'
import type { HubFeed } from '../../hub/record.js'
import type { Errand } from './batch.js'
import type { Review } from './lane.js'

export type Offer = { round: Round; entry: Entry }

/** What the hub is asked about one feed. */
export type Question = {
  feed: HubFeed
  shown: Round | undefined
  newest: Offer
  /** Oldest first. */
  skipped: (Offer & { wasLatest: boolean })[]
}

/** What one feed has to send. Two with the same `id` do the same work. */
export type Load = { id: string; newest: Round; isCorrection: boolean; errands: Errand[] }

/** The order of the reviews that `toLoad` takes. */
export function entriesOf({ newest, skipped }: Question): Entry[] {
  return [newest, ...skipped].map(({ entry }) => entry)
}

/** @param sendsNewest Whether the newest round goes. The skipped ones go if they may yet show. */
export function toLoad(question: Question, [review, ...others]: Review[], sendsNewest: boolean): Load | undefined {
  const { feed, shown, newest, skipped } = question
  if (!review) return undefined
  const isCorrection = review.standing === 'correction'
  const common = { feed, isFirst: !shown }
  const errands: Errand[] = []
  // A round that this lane has voted for came after the switch of aggregators, and so did those that follow it.
  let isAfterSwitch = false
  for (const [i, { round, entry, wasLatest }] of skipped.entries()) {
    const own = others[i]
    isAfterSwitch ||= wasLatest || !!own?.isBrought
    const mayShow = own?.standing === review.standing && (isCorrection || own.standing === 'newer')
    if (mayShow && isAfterSwitch && !own.isBrought)
      errands.push({ ...common, round, entry, kind: 'latest', review: own })
  }
  const kind = review.standing === 'repeat' ? 'vote' : isCorrection ? 'correction' : 'latest'
  if (sendsNewest) errands.push({ ...common, ...newest, kind, review })
  const id = [newest.round, isCorrection ? shown : undefined].map(nameOf).join()
  return errands.length > 0 ? { id, newest: newest.round, isCorrection, errands } : undefined
}

function nameOf(round: Round | undefined): string {
  return round ? `${round.roundId} ${round.answer} ${round.updatedAt}` : ''
}
