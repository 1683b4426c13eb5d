// The twin of `hub/Entry.sol`.
import type { Round } from '../../feeds/rounds.js'
import type { HubFeed } from './record.js'

/** One round of one feed, as a lane brings it to a hub. */
export type Entry = { head: bigint; body: bigint }

/** `FeedHub.Standing`, by its number: what an entry would do, given a quorum. */
export const STANDINGS = ['invalid', 'unknownFeed', 'newer', 'repeat', 'correction', 'history', 'late'] as const

export type Standing = (typeof STANDINGS)[number]

const [MAX_TIME, MAX_DELAY] = [0xfffffffffn, 0xfffffffn]

/**
 * A round whose answer or time does not fit gets a body of 0, which the hub refuses.
 * @param readAt The time of an origin block in which the proxy showed this round as its latest, or 0 if there is none.
 */
export function toEntry(
  { feed, decimals }: Pick<HubFeed, 'feed' | 'decimals'>,
  { roundId, answer, updatedAt }: Pick<Round, 'roundId' | 'answer' | 'updatedAt'>,
  readAt: bigint,
): Entry {
  const head = (BigInt(feed) << 96n) | (BigInt(decimals) << 88n) | roundId
  if (answer !== BigInt.asIntN(192, answer) || updatedAt > MAX_TIME) return { head, body: 0n }
  const delay = readAt === 0n ? 0n : readAt <= updatedAt ? 1n : readAt - updatedAt + 1n
  const times = (updatedAt << 28n) | (delay < MAX_DELAY ? delay : MAX_DELAY)
  return { head, body: (BigInt.asUintN(192, answer) << 64n) | times }
}
