// Deploys the adapters that are feeds themselves. Each resolves to an address, which the others take as a feed.
import { type Address, zeroAddress } from 'viem'
import type { Signer } from '../../../actions/types.js'
import { deploy } from '../../../actions/write.js'
import { InvalidInputError } from '../../../errors/base.js'
import {
  checkedFeedAbi,
  checkedFeedBytecode,
  crossFeedAbi,
  crossFeedBytecode,
  exchangeRateFeedAbi,
  exchangeRateFeedBytecode,
  fallbackFeedAbi,
  fallbackFeedBytecode,
  inverseFeedAbi,
  inverseFeedBytecode,
} from '../../../generated/contracts.js'
import { uint } from '../../../values/integers.js'
import { checkOptions, within } from '../../../values/options.js'
import { type Percent, parseBasisPoints, parseText } from '../../../values/parse.js'
import { SEQUENCER_OPTIONS, type SequencerTerms, sequencerArgument } from '../../sequencer.js'
import { type Bounds, boundsArgument, type FeedTerms, feedArgument } from '../../terms.js'
import { RATE_OPTIONS, type RateTerms, rateArgument } from '../rate.js'

/** How a derived feed presents itself. It has 18 decimals by default, and at most. */
export type FeedLabel = { description: string; decimals?: number | undefined }

const DERIVED_OPTIONS = 'description decimals feed maxAge'

/**
 * A feed with every check built in, for a consumer that makes none. Under Aave, leave out `sequencer` and use
 * `deploySequencerSentinel`: a feed that reverts in an outage blocks the liquidations that Aave allows then.
 */
export async function deployCheckedFeed(
  client: Signer,
  parameters: FeedLabel & FeedTerms & Bounds & { sequencer?: SequencerTerms | undefined },
): Promise<Address> {
  checkOptions(parameters, DERIVED_OPTIONS, 'min max', within('sequencer', SEQUENCER_OPTIONS))
  const { min, max } = boundsArgument(parameters)
  const args = [label(parameters), feedArgument(parameters), min, max, sequencerArgument(parameters.sequencer)] as const
  return deploy(client, { abi: checkedFeedAbi, bytecode: checkedFeedBytecode, args })
}

/**
 * One feed's price `times` another's, or `over` it.
 *
 * @example
 * await deployCrossFeed(client, { description: 'BTC / ETH', feed: btc, maxAge: '65m', over: { feed: eth, maxAge: '65m' } })
 */
export async function deployCrossFeed(
  client: Signer,
  parameters: FeedLabel & FeedTerms & ({ times: FeedTerms; over?: undefined } | { over: FeedTerms; times?: undefined }),
): Promise<Address> {
  checkOptions(parameters, DERIVED_OPTIONS, 'times.feed times.maxAge over.feed over.maxAge')
  const divides = parameters.over !== undefined
  if (divides === (parameters.times !== undefined)) {
    throw new InvalidInputError('times', parameters.times?.feed, 'given if, and only if, over is not')
  }
  const second = feedArgument(parameters.over ?? parameters.times, divides ? 'over' : 'times')
  const args = [label(parameters), feedArgument(parameters), second, divides] as const
  return deploy(client, { abi: crossFeedAbi, bytecode: crossFeedBytecode, args })
}

/** One over a feed's price. */
export async function deployInverseFeed(client: Signer, parameters: FeedLabel & FeedTerms): Promise<Address> {
  checkOptions(parameters, DERIVED_OPTIONS)
  const args = [label(parameters), feedArgument(parameters)] as const
  return deploy(client, { abi: inverseFeedAbi, bytecode: inverseFeedBytecode, args })
}

/** A wrapped token's `rate` times the price of what it wraps. Without a feed, the rate alone. */
export async function deployExchangeRateFeed(
  client: Signer,
  parameters: FeedLabel & { rate: RateTerms } & (FeedTerms | { feed?: undefined; maxAge?: undefined }),
): Promise<Address> {
  checkOptions(parameters, DERIVED_OPTIONS, within('rate', RATE_OPTIONS))
  const alone = parameters.feed === undefined && parameters.maxAge === undefined
  const underlying = alone ? { feed: zeroAddress, maxAge: 0n } : feedArgument(parameters as FeedTerms)
  const args = [label(parameters), underlying, await rateArgument(client, parameters.rate)] as const
  return deploy(client, { abi: exchangeRateFeedAbi, bytecode: exchangeRateFeedBytecode, args })
}

/** A feed, and a `backup` for whenever it has no good price. With `maxDeviation`, two good prices must agree. */
export async function deployFallbackFeed(
  client: Signer,
  parameters: FeedLabel & FeedTerms & { backup: FeedTerms; maxDeviation?: Percent | undefined },
): Promise<Address> {
  checkOptions(parameters, DERIVED_OPTIONS, 'backup.feed backup.maxAge maxDeviation')
  const { backup, maxDeviation } = parameters
  const deviation = maxDeviation === undefined ? 0 : parseBasisPoints('maxDeviation', maxDeviation, 1)
  const args = [label(parameters), feedArgument(parameters), feedArgument(backup, 'backup'), deviation] as const
  return deploy(client, { abi: fallbackFeedAbi, bytecode: fallbackFeedBytecode, args })
}

function label({ description, decimals = 18 }: FeedLabel): { description: string; decimals: number } {
  return { description: parseText('description', description), decimals: Number(uint('decimals', decimals, 8)) }
}
