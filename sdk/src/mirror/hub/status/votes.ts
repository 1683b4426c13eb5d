// What the hub knows of one lane's rounds.
import { type Address, type Client, getAbiItem, numberToHex, pad, toEventSelector } from 'viem'
import { timeOfBlock } from '../../../actions/pastLogs.js'
import { pinTo } from '../../../actions/radius.js'
import { read } from '../../../actions/read.js'
import { isUnreachable } from '../../../actions/sharedReads.js'
import { isRevert } from '../../../errors/revert.js'
import { feedHubAbi } from '../../../generated/contracts.js'
import { max } from '../../../values/integers.js'
import type { Mark } from '../../lag.js'
import { type Entry, STANDINGS, type Standing } from '../entry.js'
import type { Hub, HubFeed } from '../record.js'

/** One block of a hub. A lane's votes are read there, so that two nodes behind one URL cannot contradict each other. */
export type HubAt = { client: Client; hub: Hub; quorum: number; blockNumber: bigint }

/** Feeds in one call, for under 5 million gas. With a quorum above 1, `newestFrom` reads 32 slots for each. */
const [FEEDS_WITH_RING, FEEDS_WITHOUT] = [50, 200]

/** Blocks to search for a hub's last changes. Each is tried if the provider refuses the one before. */
const LOG_SPANS = [100_000n, 10_000n, 500n]

/** The lane's highest round of each feed, with an id of 0 for none. Undefined if the lane was not live in that block. */
export function readNewest({ client, hub, quorum, blockNumber }: HubAt, lane: Address): Promise<Mark[] | undefined> {
  const at = { address: hub.address, abi: feedHubAbi, blockNumber: pinTo(blockNumber) }
  const feeds = hub.feeds.map(({ feedProxy }) => feedProxy)
  return inParts(feeds, quorum > 1 ? FEEDS_WITH_RING : FEEDS_WITHOUT, async (part) => {
    const rounds = await read(client, { ...at, functionName: 'newestFrom', args: [lane, part] })
    return rounds.map(({ roundId, updatedAt }) => ({ roundId, updatedAt: BigInt(updatedAt) }))
  }).catch((error) => (isRevert(error, 'HubLaneNotLive') ? undefined : Promise.reject(error)))
}

/** `FeedHub.review` of each entry, for one lane. */
export function readReviews(
  { client, hub, blockNumber }: HubAt,
  lane: Address,
  entries: Entry[],
): Promise<{ standing: Standing | undefined; isBrought: boolean }[]> {
  const at = { address: hub.address, abi: feedHubAbi, blockNumber: pinTo(blockNumber) }
  return inParts(entries, FEEDS_WITHOUT, async (part) => {
    const reviews = await read(client, { ...at, functionName: 'review', args: [lane, part] })
    return reviews.map(({ standing, isBrought }) => ({ standing: STANDINGS[standing], isBrought }))
  })
}

/**
 * For each feed, the last time at which a lane can have begun to carry it: when the lanes last changed, or a feed was
 * added. It is 0 if that was too long ago to find. The hub stores neither, so they come from its events.
 */
export async function readJoined({ client, hub, blockNumber }: HubAt, feeds: readonly HubFeed[]): Promise<bigint[]> {
  const [changed, added] = (['LanesChanged', 'FeedAdded'] as const).map((name) =>
    toEventSelector(getAbiItem({ abi: feedHubAbi, name })),
  )
  for (const span of LOG_SPANS) {
    const range = { fromBlock: numberToHex(max(blockNumber - span + 1n, 0n)), toBlock: numberToHex(blockNumber) }
    const filter = { address: hub.address, topics: [[changed, added].flatMap((topic) => topic ?? [])], ...range }
    const logs = await client.request({ method: 'eth_getLogs', params: [filter] }, { retryCount: 0 }).catch((error) => {
      return isUnreachable(error) ? [] : undefined
    })
    if (!logs) continue
    const additions = feeds.map(({ feedProxy }) =>
      logs.find(({ topics }) => topics[0] === added && topics[2] === pad(feedProxy).toLowerCase()),
    )
    // The newest addition stands for all, so that many feeds take no more requests than one.
    const [changedAt = 0n, addedAt = 0n] = await Promise.all(
      [logs.findLast(({ topics }) => topics[0] === changed), logs.findLast((log) => additions.includes(log))].map(
        (log) => (log?.blockNumber ? timeOfBlock(client, BigInt(log.blockNumber)) : 0n),
      ),
    )
    return additions.map((log) => (log ? max(changedAt, addedAt) : changedAt))
  }
  return feeds.map(() => 0n)
}

/** A part that fails is halved, since a provider's limit on gas may be lower than any that we know. */
async function inParts<item, result>(
  items: readonly item[],
  size: number,
  ask: (part: item[]) => Promise<result[]>,
): Promise<result[]> {
  const parts = Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size))
  const answers = parts.map((part) =>
    ask(part).catch(async (error) => {
      if (part.length === 1 || isUnreachable(error) || isRevert(error, 'HubLaneNotLive')) throw error
      // One half after the other, so that a call which fails at any size is given up after a few tries.
      const half = Math.ceil(part.length / 2)
      return [...(await inParts(part.slice(0, half), half, ask)), ...(await inParts(part.slice(half), half, ask))]
    }),
  )
  return (await Promise.all(answers)).flat()
}
