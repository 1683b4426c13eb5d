// Turns a deployment's options into the settings in its record.
import type { Address, Client } from 'viem'
import type { Chain } from '../actions/chains.js'
import { reactiveAdvice } from '../errors/advice/reactive.js'
import { revert } from '../errors/revert.js'
import { type FeedInfo, lookUpFeed } from '../feeds/actions/lookUpFeed.js'
import { type FeedTable, findFeed } from '../feeds/knownFeeds.js'
import { CHAINS_OPTIONS, type ChainOverrides } from '../values/chains.js'
import { milliseconds, uint } from '../values/integers.js'
import { type Duration, type Percent, parseBasisPoints, parseSeconds } from '../values/parse.js'
import type { Filter } from './filter.js'
import type { MirrorDraft, ReactiveSettings } from './record.js'

/** What both transports take. */
export type CommonParameters = {
  /** The Chainlink proxy on the origin chain (not its aggregator), or its name in the table of feeds. */
  feed: Address | (string & {})
  /** The most time between two rounds of the feed. By default, its entry in the table of feeds. */
  heartbeat?: Duration | undefined
  /** Laid over `knownChains`. */
  chains?: ChainOverrides | undefined
  /** Laid over `knownFeeds`. */
  feeds?: FeedTable | undefined
  /** How long to wait for the first price, or for an earlier attempt's transaction, in milliseconds. 120,000 by default. */
  timeout?: number | undefined
  /** Awaited before and after each transaction. Store the draft, and a deployment that is cut off can be resumed. */
  onProgress?: ((draft: MirrorDraft) => void | Promise<void>) | undefined
  /** The last draft of an earlier attempt with the same options. */
  resume?: MirrorDraft | undefined
}

export const COMMON_OPTIONS = 'feed heartbeat timeout onProgress'

/** Those that a deployments file supplies by itself. */
export const STORED_OPTIONS = `${CHAINS_OPTIONS} feeds.*.*.address feeds.*.*.heartbeat resume` as const

/** A round is sent if it has moved by `deviation` since the last one sent, or is `heartbeat` newer. */
export type FilterParameters = { deviation: Percent; heartbeat: Duration }

export const FILTER_OPTIONS = 'filter.deviation filter.heartbeat'

export type WatchdogParameters = {
  /** The time after a report at which the next is asked for. 6 hours by default. */
  interval?: Duration | undefined
  /** Blocks between two looks at the clock: 1, 10, 100, 1,000 or 10,000. By default, a tenth of the shortest wait. */
  tick?: number | undefined
}

/** Seconds by which a round may miss its heartbeat. Ethereum's feeds are usually 12 to 36 s late. */
export const HEARTBEAT_SLACK = 60

const TICKS = [10_000, 1000, 100, 10, 1]

/** The feed, and the part of the record that both transports share. */
export async function describeEnds(
  client: Client,
  { origin, destination }: Record<'origin' | 'destination', Chain>,
  parameters: CommonParameters,
): Promise<{ feed: FeedInfo; ends: Omit<ReactiveSettings, 'transport' | 'reactiveChainId' | 'callbackProxy'> }> {
  if (parameters.timeout !== undefined) milliseconds('timeout', parameters.timeout)
  const known = findFeed(origin.id, parameters.feed, parameters.feeds)
  // The table may have been corrected since an earlier attempt.
  const heartbeat = parameters.heartbeat ?? (parameters.resume ?? known).heartbeat
  const feed = await lookUpFeed(client, known.address)
  const ends = {
    version: 1,
    originChainId: origin.id,
    destinationChainId: destination.id,
    feed: feed.address,
    decimals: feed.decimals,
    description: feed.description,
    ...(heartbeat !== undefined && { heartbeat: seconds('heartbeat', heartbeat) }),
  } as const
  return { feed, ends }
}

export function toFilter({ deviation, heartbeat }: FilterParameters): Filter {
  const deviationBps = parseBasisPoints('filter.deviation', deviation, 1)
  return { deviationBps, heartbeat: seconds('filter.heartbeat', heartbeat) }
}

export function toWatchdog(
  { interval: given = '6h', tick }: WatchdogParameters,
  heartbeat: number | undefined,
  callbackProxy: Address,
): NonNullable<ReactiveSettings['watchdog']> {
  if (tick !== undefined && !TICKS.includes(tick)) {
    throw revert(reactiveAdvice, 'CronInvalidInterval', [uint('watchdog.tick', tick)])
  }
  const interval = seconds('watchdog.interval', given)
  const maxSilence = maxSilenceOf(heartbeat)
  const shortest = Math.min(interval, maxSilence || interval)
  return { tick: tick ?? TICKS.find((blocks) => blocks * 10 <= shortest) ?? 1, maxSilence, interval, callbackProxy }
}

/** Seconds without a round after which the watchdog asks, or 0 if silence tells nothing. */
export function maxSilenceOf(heartbeat: number | undefined): number {
  return heartbeat ? heartbeat + HEARTBEAT_SLACK : 0
}

/** Below 2^31, so that it still fits the contract's uint32 with the slack. */
export function seconds(field: string, value: Duration): number {
  return parseSeconds(field, value, 31)
}
