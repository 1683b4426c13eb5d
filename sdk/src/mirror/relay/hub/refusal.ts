// Why a hub would pass over a round.
import { RelayError } from '../errors.js'
import { MAX_CLOCK_SKEW } from '../rounds.js'
import type { Lane, Review } from './lane.js'
import type { Question } from './load.js'

export function refusalOf({ feed, newest: { round } }: Question, { standing }: Review): RelayError | undefined {
  const refused = `The hub would refuse round ${round.roundId} of ${feed.feed}`
  if (standing === 'unknownFeed')
    return new RelayError(`${refused}: it has no such feed with ${feed.decimals} decimals.`)
  if (standing !== 'invalid') return undefined
  if (round.answer !== BigInt.asIntN(192, round.answer)) {
    return new RelayError(`${refused}: its answer does not fit in an int192.`)
  }
  return new RelayError(`${refused}: its time is over an hour ahead of the destination's clock.`)
}

/** A review goes by the newest block, and a chain that makes blocks on demand may have been idle for over an hour. */
export function mayCatchUp({ shown, newest: { round, entry } }: Question, { clock }: Lane): boolean {
  const isNewer = round.roundId > (shown?.roundId ?? 0n)
  return isNewer && entry.body !== 0n && round.updatedAt < clock.present + MAX_CLOCK_SKEW
}
