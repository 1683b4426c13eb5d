// Values that move between blocks. Each is its twin's answer, so it is what a block at `time` would give.

import { readSale } from '../auctions/actions/sale.js'
import { Sale, type SaleState } from '../auctions/sale.js'
import { readFeed } from '../feeds/actions/readPrice.js'
import { FeedReader, type FeedState, type Reading } from '../feeds/feedReader.js'
import { type Bounds, boundsArgument } from '../feeds/terms.js'
import { readRateLimited } from '../limits/actions/buffers.js'
import { RateLimited, type RateLimitedState } from '../limits/rateLimited.js'
import { type Integer, MAX_UINT64 } from '../values/integers.js'
import { checkOptions } from '../values/options.js'
import { type Duration, parseDuration } from '../values/parse.js'
import { type Live, type LiveParameters, useChainState } from './useChainState.js'

/** `time` is in seconds since the Unix epoch. */
type At<state> = { state: state; time: bigint }

/**
 * What the next `count` tokens of a `VRGDASale` cost now, in its currency's smallest unit. One by default.
 *
 * @example
 * const { data } = useLivePrice({ address: sale })
 */
export function useLivePrice(
  parameters: LiveParameters & { count?: Integer | undefined },
): Live<At<SaleState> & { price: bigint }> {
  const check = (): void => checkOptions(parameters, 'address chainId tick count')
  return useChainState('sale', { ...parameters, check }, readSale, (state, time) => {
    return { price: Sale.quote(state, parameters.count ?? 1, time), state, time }
  })
}

/** What can be used now of the buffer of any contract that inherits `RateLimited`. */
export function useLiveBuffer(parameters: LiveParameters): Live<At<RateLimitedState> & { buffer: bigint }> {
  const check = (): void => checkOptions(parameters, 'address chainId tick')
  return useChainState('buffer', { ...parameters, check }, readRateLimited, (state, time) => {
    return { buffer: RateLimited.buffer(state, time), state, time }
  })
}

/**
 * A feed's latest round, its `age` in seconds, and `FeedReader`'s verdict on it, which turns `Stale` without a block.
 * Without `maxAge`, no round is too old.
 */
export function useLiveFeed(
  parameters: LiveParameters & Bounds & { maxAge?: Duration | undefined },
): Live<At<FeedState> & Reading & { age: bigint | undefined }> {
  const check = (): void => checkOptions(parameters, 'address chainId tick min max maxAge')
  return useChainState('feed', { ...parameters, check }, readFeed, (state, time) => {
    const updatedAt = state.round?.updatedAt ?? 0n
    const checks = {
      maxAge: parseDuration('maxAge', parameters.maxAge ?? MAX_UINT64, 0n),
      ...boundsArgument(parameters),
    }
    return { ...FeedReader.tryRead(state, checks, time), age: updatedAt ? time - updatedAt : undefined, state, time }
  })
}
