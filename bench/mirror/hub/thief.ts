// Someone who has a relay's key, and knows each round as soon as it is published.
import type { DevnetClient } from '../../../sdk/src/devnet/clients.js'
import { feedHubAbi, type Hub, write } from '../../../sdk/src/entries/index.js'
import { isRevert } from '../../../sdk/src/errors/revert.js'
import { toEntry } from '../../../sdk/src/mirror/hub/entry.js'
import { type Market, newest } from './market.js'

/** Resolves to how many false rounds the hub took from the key, which is none once that is no live lane. */
export async function forge(key: DevnetClient, hub: Hub, market: Market): Promise<number> {
  const { timestamp: now } = await key.getBlock()
  const entries = hub.feeds.flatMap((feed, i) => {
    const published = market.feeds[i]?.published ?? []
    const last = newest(published)
    const lies = [
      { ...last, answer: 1n },
      { ...last, updatedAt: last.updatedAt + 1n },
      { roundId: last.roundId + 1n, answer: 1n, updatedAt: now },
      { roundId: last.roundId + (1n << 64n), answer: 1n, updatedAt: now + 3000n },
      { roundId: (1n << 80n) - 1n, answer: -1n, updatedAt: now },
      // True once, but said to be the latest now.
      published.at(-4) ?? { ...last, answer: 2n },
    ]
    return lies.map((lie) => toEntry(feed, lie, now + 3000n))
  })
  for (let tries = 1; ; tries++) {
    try {
      await write(key, { address: hub.address, abi: feedHubAbi, functionName: 'deliver', args: [entries] })
      return entries.length
    } catch (error) {
      if (isRevert(error, 'HubLaneNotLive')) return 0
      // The relay still uses the key, and may have taken the nonce or changed the gas.
      if (tries === 20) throw error
    }
  }
}
