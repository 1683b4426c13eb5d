// The checks of `FeedReader` and `SequencerGuard`, made off chain on one block.

import type { Address, Client } from 'viem'
import { isRefusal, latestBlock, read } from '../../actions/read.js'
import { readerAdvice } from '../../errors/advice/feeds.js'
import { RevertError, revert } from '../../errors/revert.js'
import { aggregatorProxyAbi } from '../../generated/contracts.js'
import { checksummed } from '../../values/address.js'
import { checkOptions, within } from '../../values/options.js'
import type { Duration } from '../../values/parse.js'
import { parseTime, type Time } from '../../values/time.js'
import { type FeedChecks, FeedReader, type FeedState, type FeedStatus, type Reading } from '../feedReader.js'
import { SEQUENCER_OPTIONS, SequencerGuard, type SequencerState, type SequencerTerms } from '../sequencer.js'
import { type Bounds, boundsArgument, parseMaxAge } from '../terms.js'
import { readRawRound } from './rounds.js'
import { readSequencer } from './sequencer.js'

export type ReadPriceParameters = Bounds & {
  address: Address
  maxAge: Duration
  sequencer?: SequencerTerms | undefined
  /** The time to judge the age at. By default the latest block's, which stands still on a chain that has halted. */
  time?: Time | undefined
}

/** A feed's state, now or at `blockNumber`, ready for `FeedReader`. */
export async function readFeed(
  client: Client,
  parameters: { address: Address; blockNumber?: bigint | undefined },
): Promise<FeedState> {
  checkOptions(parameters, 'address blockNumber')
  const { address: given, blockNumber } = parameters
  const address = checksummed('address', given)
  try {
    const [decimals, round] = await Promise.all([
      read(client, { address, abi: aggregatorProxyAbi, functionName: 'decimals', blockNumber }),
      readRawRound(client, { address, blockNumber }),
    ])
    return { address, decimals, round }
  } catch (cause) {
    if (!isRefusal(cause)) throw cause
    const refusal = cause instanceof RevertError ? cause : revert(readerAdvice, 'FeedUnavailable', [address], { cause })
    return { address, decimals: 0, round: undefined, refusal }
  }
}

/**
 * A feed's price with 18 decimals, if a contract would accept it. Otherwise throws that contract's error.
 *
 * @example
 * await readPrice(client, { address, maxAge: '65m', min: '100' })
 */
export async function readPrice(client: Client, parameters: ReadPriceParameters): Promise<bigint> {
  const { feed, checks, sequencer, time } = await gather(client, parameters)
  if (sequencer) SequencerGuard.requireUp(sequencer, time)
  return FeedReader.read(feed, checks, time)
}

/** `readPrice`, with a status in place of the contract's error. A node's failure is still thrown. */
export async function tryReadPrice(
  client: Client,
  parameters: ReadPriceParameters,
): Promise<Reading<FeedStatus | 'SequencerDown' | 'SequencerRecovering'>> {
  const { feed, checks, sequencer, time } = await gather(client, parameters)
  const reading = FeedReader.tryRead(feed, checks, time)
  const status = sequencer ? SequencerGuard.status(sequencer, time).status : 'Up'
  return status === 'Up' ? reading : { ...reading, status: `Sequencer${status}`, wad: 0n }
}

async function gather(
  client: Client,
  parameters: ReadPriceParameters,
): Promise<{ feed: FeedState; checks: FeedChecks; sequencer: SequencerState | undefined; time: bigint }> {
  checkOptions(parameters, 'address maxAge min max time', within('sequencer', SEQUENCER_OPTIONS))
  const { address, maxAge, sequencer: terms, time: given, ...bounds } = parameters
  const checks = { maxAge: parseMaxAge('maxAge', maxAge, 0n), ...boundsArgument(bounds) }
  const chosen = given === undefined ? undefined : parseTime('time', given)
  const { blockNumber, time } = await latestBlock(client)
  const [feed, sequencer] = await Promise.all([
    readFeed(client, { address, blockNumber }),
    terms && readSequencer(client, { ...terms, blockNumber }),
  ])
  return { feed, checks, sequencer, time: chosen ?? time }
}
