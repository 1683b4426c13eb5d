import type { Advice } from '../revert.js'

export const feedAdvice: Advice<
  | 'RoundAnswerOutOfRange'
  | 'FeedNotAProxy'
  | 'ReportUnavailable'
  | 'RoundFromFuture'
  | 'RoundIncomplete'
  | 'RoundNotFound'
> = {
  RoundAnswerOutOfRange: ([answer]) => `${answer} is not a Chainlink answer. Send one that fits an int192.`,
  FeedNotAProxy: ([feed]) =>
    `${feed} is not a Chainlink proxy. Pass the address that consumers read, not the aggregator behind it.`,
  ReportUnavailable: ([feed]) =>
    `${feed} has no such round that a contract can read. Check the id, or wait for its first round.`,
  RoundFromFuture: ([time, latest]) => `The round is dated ${time}, after ${latest}. Check both chains' clocks.`,
  RoundIncomplete: ([id, time]) => `A round needs an id and a time, but they are ${id} and ${time}.`,
  RoundNotFound: ([id]) =>
    id === 0n
      ? 'The feed has no round yet. For a mirror, call syncMirror.'
      : `The feed has no round ${id}. Pass the full id, with its phase; a mirror may also have missed the round.`,
}

export const readerAdvice: Advice<
  | 'AttemptOutOfGas'
  | 'FeedAnswerUnusable'
  | 'FeedBoundsEmpty'
  | 'FeedFromFuture'
  | 'FeedHistoryTooShort'
  | 'FeedIgnoresRoundIds'
  | 'FeedIncomplete'
  | 'FeedMaxAgeOutOfRange'
  | 'FeedOutOfBounds'
  | 'FeedStale'
  | 'FeedUnavailable'
> = {
  AttemptOutOfGas: ([target]) => `The call to ${target} ran out of gas. Send more.`,
  FeedAnswerUnusable: ([feed, answer]) => `${feed} answers ${answer}, which is no usable price. Wait for a new round.`,
  FeedBoundsEmpty: ([min, max]) => `No price lies between the wads ${min} and ${max}. Put min below max.`,
  FeedFromFuture: ([feed, time]) =>
    `The latest round of ${feed} is dated ${time}, more than a minute ahead. Wait until then.`,
  FeedHistoryTooShort: ([feed, size, min]) =>
    `${feed} has a history of ${size} rounds, and ${min} are needed. A feed's history never changes, so use a hub that has this feed with a longer one.`,
  FeedIgnoresRoundIds: ([feed]) =>
    `${feed} gives its latest price whichever round is asked for. Use a Chainlink proxy, or a mirror of one.`,
  FeedIncomplete: ([feed]) =>
    `${feed} has no complete round. Wait for one. If it is a rate feed that never gives a time, use a maxAge of 'any'.`,
  FeedMaxAgeOutOfRange: ([maxAge]) => `The maximum age must be from 1 to 2^64 - 1 seconds, not ${maxAge}.`,
  FeedOutOfBounds: ([feed, wad, min, max]) =>
    `The price of ${feed} is the wad ${wad}, which is not ${wad <= min ? `above ${min}` : `below ${max}`}. The feed may be stuck at its own limit.`,
  FeedStale: ([feed, age, maxAge]) =>
    `The price of ${feed} is ${age} s old, and ${maxAge} s is allowed. Wait for a new round, or check the mirror.`,
  FeedUnavailable: ([feed]) => `${feed} does not answer as an AggregatorV3 feed. Check the address and the chain.`,
}

export const sequencerAdvice: Advice<'SequencerDown' | 'SequencerInvalidTerms' | 'SequencerRecovering'> = {
  SequencerDown: ([source]) => `${source} does not say that the sequencer is up. Wait for it.`,
  SequencerInvalidTerms: ([source]) =>
    `${source} must be an uptime feed or a Flags contract, and only an uptime feed takes a grace period.`,
  SequencerRecovering: ([, upAt]) => `The sequencer has just come back. Try again at ${upAt}.`,
}
