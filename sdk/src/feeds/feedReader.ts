// Twin of contracts/feeds/FeedReader.sol.
import type { Address } from 'viem'
import { readerAdvice } from '../errors/advice/feeds.js'
import { type RevertError, revert } from '../errors/revert.js'
import { type Integer, uint, uintWad, WAD } from '../values/integers.js'
import { checkOptions } from '../values/options.js'
import type { Duration } from '../values/parse.js'
import { moment, span } from '../values/twinTime.js'
import type { Round } from './rounds.js'

/** A feed's latest round, as `readFeed` gives it. Without a round, `refusal` is what the feed reverted with. */
export type FeedState = {
  address: Address
  decimals: number
  round: (Pick<Round, 'answer' | 'updatedAt'> & Partial<Round>) | undefined
  refusal?: RevertError | undefined
}

/** The bounds are wads, a price at one is refused, and 0 is none. */
export type FeedChecks = { maxAge: Duration; min?: Integer | undefined; max?: Integer | undefined }

/** The names of Solidity's `FeedStatus`. */
export type FeedStatus = 'Ok' | 'Unavailable' | 'Incomplete' | 'FromFuture' | 'Stale' | 'AnswerUnusable' | 'OutOfBounds'

/** `wad` is the price with 18 decimals, or 0 unless the status is `Ok`. */
export type Reading<status = FeedStatus> = { status: status; wad: bigint; updatedAt: bigint }

/** The seconds by which a round may be dated ahead, and count as dated now. */
const MAX_AHEAD = 60n

/** The maximum age that accepts every age, and also an answer that has no time. */
export const ANY_AGE = 0xffffffffffffffffn

/** What a checked read of a feed in this state gives at `time`. */
export const FeedReader = {
  /** The price as a wad, rounded down. Throws where the contract reverts. */
  read(feed: FeedState, checks: FeedChecks, time: Integer): bigint {
    const verdict = judge(feed, checks, time)
    if (verdict.status !== 'Ok') throw verdict.error()
    return verdict.wad
  },

  /** The same, with a status in place of the error. */
  tryRead(feed: FeedState, checks: FeedChecks, time: Integer): Reading {
    const verdict = judge(feed, checks, time)
    const wad = verdict.status === 'Ok' ? verdict.wad : 0n
    const isDated = !['Unavailable', 'Incomplete', 'FromFuture'].includes(verdict.status)
    const given = feed.round?.updatedAt ?? 0n
    return { status: verdict.status, wad, updatedAt: isDated ? countedTime(given, moment('time', time, 64)) : given }
  },
}

type Verdict = { status: 'Ok'; wad: bigint } | { status: Exclude<FeedStatus, 'Ok'>; error: () => RevertError }

function judge({ address, decimals, round, refusal }: FeedState, checks: FeedChecks, time: Integer): Verdict {
  checkOptions(checks, 'maxAge min max')
  const maxAge = checks.maxAge === 'any' ? ANY_AGE : span('maxAge', checks.maxAge)
  const [min, max] = [uintWad('min', checks.min ?? 0), uintWad('max', checks.max ?? 0)]
  const now = moment('time', time, 64)
  if (!round) {
    const status = refusal?.errorName === 'FeedFromFuture' ? 'FromFuture' : 'Unavailable'
    return { status, error: () => refusal ?? revert(readerAdvice, 'FeedUnavailable', [address]) }
  }

  const { answer, updatedAt, roundId = 0n, answeredInRound = 0n } = round
  const lacksTime = updatedAt === 0n && (answer === 0n || maxAge < ANY_AGE)
  if (lacksTime || (answeredInRound < roundId && answeredInRound !== 0n)) {
    return { status: 'Incomplete', error: () => revert(readerAdvice, 'FeedIncomplete', [address]) }
  }
  if (updatedAt > now + MAX_AHEAD) {
    return { status: 'FromFuture', error: () => revert(readerAdvice, 'FeedFromFuture', [address, updatedAt]) }
  }
  if (now - countedTime(updatedAt, now) > maxAge) {
    return { status: 'Stale', error: () => revert(readerAdvice, 'FeedStale', [address, now - updatedAt, maxAge]) }
  }
  const wad = answer < 1n << 191n ? (answer * WAD) / 10n ** uint('decimals', decimals, 8) : 0n
  if (wad <= 0n) {
    return { status: 'AnswerUnusable', error: () => revert(readerAdvice, 'FeedAnswerUnusable', [address, answer]) }
  }
  if (wad <= min || (max !== 0n && wad >= max)) {
    return { status: 'OutOfBounds', error: () => revert(readerAdvice, 'FeedOutOfBounds', [address, wad, min, max]) }
  }
  return { status: 'Ok', wad }
}

const countedTime = (updatedAt: bigint, now: bigint): bigint => (updatedAt === 0n || updatedAt > now ? now : updatedAt)
