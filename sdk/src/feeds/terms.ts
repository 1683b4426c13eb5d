// What the readers of a feed take, as people write it and as the contracts do.
import type { Address } from 'viem'
import { readerAdvice } from '../errors/advice/feeds.js'
import { revert } from '../errors/revert.js'
import { checksummed } from '../values/address.js'
import { type Amount, type Duration, parseAmount, parseDuration } from '../values/parse.js'
import { ANY_AGE } from './feedReader.js'

/**
 * An AggregatorV3 feed, and the age after which its latest round is stale. `'any'` accepts every age, and also a rate
 * feed that gives its answer no time.
 */
export type FeedTerms = { feed: Address; maxAge: Duration }

/** Prices such as `'0.1'`, or wads as bigints. A price at or beyond either is refused. */
export type Bounds = { min?: Amount | undefined; max?: Amount | undefined }

/** Solidity's `FeedTerms`. `within` names the option that holds them. */
export function feedArgument(terms: FeedTerms, within?: string): { feed: Address; maxAge: bigint } {
  const prefix = within ? `${within}.` : ''
  return {
    feed: checksummed(`${prefix}feed`, terms?.feed),
    maxAge: parseMaxAge(`${prefix}maxAge`, terms.maxAge),
  }
}

/** Seconds, or `ANY_AGE` for `'any'`. */
export function parseMaxAge(field: string, maxAge: Duration, least?: 0n): bigint {
  return maxAge === 'any' ? ANY_AGE : parseDuration(field, maxAge, least)
}

/** Both bounds as wads, with 0 for none. */
export function boundsArgument(bounds: Bounds): { min: bigint; max: bigint } {
  const [min, max] = [parseAmount('min', bounds.min ?? 0n, 18), parseAmount('max', bounds.max ?? 0n, 18)]
  if (max !== 0n && max - 1n <= min) throw revert(readerAdvice, 'FeedBoundsEmpty', [min, max])
  return { min, max }
}
