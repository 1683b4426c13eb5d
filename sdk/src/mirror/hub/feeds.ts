// From the feeds that were asked for to their entries in a hub's record.
import { type Address, type Client, stringToBytes } from 'viem'
import { InvalidInputError } from '../../errors/base.js'
import { type FeedInfo, lookUpFeed } from '../../feeds/actions/lookUpFeed.js'
import { findFeed } from '../../feeds/knownFeeds.js'
import { uint } from '../../values/integers.js'
import { seconds } from '../settings.js'
import type { FeedDraft, HubDraft } from './draft.js'
import type { FeedChoice, FeedsParameters } from './settings.js'

/** `HubMirror.MAX_FEEDS`. A hub itself takes any number, but one with more could never get a Reactive lane. */
const MAX_FEEDS = 128

const MAX_DESCRIPTION_BYTES = 63

/** `lookUpFeed`, which asks once for each feed. */
export type FeedLookup = (feed: Address) => Promise<FeedInfo>

export function feedLookup(origin: Client): FeedLookup {
  const known = new Map<Address, Promise<FeedInfo>>()
  return (feed) => {
    const info = known.get(feed) ?? lookUpFeed(origin, feed)
    known.set(feed, info)
    return info
  }
}

/** @param earlier The feeds of a record. What they say holds unless it is given anew, since a table may have changed. */
export async function describeFeeds(
  lookUp: FeedLookup,
  originChainId: number,
  parameters: FeedsParameters,
  earlier: FeedDraft[] = [],
): Promise<FeedDraft[]> {
  const { feeds: given, feedTable } = parameters
  if (!Array.isArray(given) || given.length === 0)
    throw new InvalidInputError('feeds', given, 'an array of at least one feed')
  requireRoom(given.length)
  const feeds: FeedDraft[] = []
  for (const item of given) {
    const choice: FeedChoice = item && typeof item === 'object' ? item : { feed: item }
    const known = findFeed(originChainId, choice.feed, feedTable)
    const feed = known.address
    const { address, decimals, description } = await lookUp(feed)
    if (feeds.some((other) => other.feed === address))
      throw new InvalidInputError('feeds', `${feed} twice`, 'all different')
    const before = earlier.find((other) => isSameFeed(other, { feed: address, decimals }))
    const heartbeat = choice.heartbeat ?? (before ?? known).heartbeat
    feeds.push({
      feed: address,
      decimals,
      description,
      history: Number(uint('history', choice.history ?? parameters.history ?? before?.history ?? 0, 16)),
      ...(heartbeat !== undefined && { heartbeat: seconds('heartbeat', heartbeat) }),
    })
  }
  return feeds
}

export function requireRoom(count: number): void {
  if (count > MAX_FEEDS) throw new InvalidInputError('feeds', count, `at most ${MAX_FEEDS} in one hub`)
}

/** A feed whose decimals have changed is another feed to the hub. */
export function isSameFeed(a: Pick<FeedDraft, 'feed' | 'decimals'>, b: typeof a): boolean {
  return a.feed === b.feed && a.decimals === b.decimals
}

/** The record with these feeds in place of the same ones, or else after the others. */
export function withFeeds<record extends Pick<HubDraft, 'feeds'>>(record: record, feeds: record['feeds']): record {
  const kept = record.feeds.map((old) => ({ ...old, ...feeds.find((feed) => isSameFeed(feed, old)) }))
  return { ...record, feeds: [...kept, ...feeds.filter((feed) => !kept.some((old) => isSameFeed(feed, old)))] }
}

/** As much of a description as a `HubFeed` holds, without half a character at the end. */
export function shortened(description: string): string {
  const bytes = stringToBytes(description).subarray(0, MAX_DESCRIPTION_BYTES)
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes, { stream: true })
}
