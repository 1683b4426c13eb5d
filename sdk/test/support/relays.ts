import { expect, onTestFinished, vi } from 'vitest'
import { deployRelayedMirror, relayOnce, startRelay } from '../../src/entries/index.js'
import { briefly } from '../../src/errors/briefly.js'
import { findRound } from '../../src/feeds/actions/rounds.js'
import { newFeed } from './feeds.js'

export const SOON = { timeout: 60_000, interval: 20 }

/** A relayed mirror of a new feed. The relay itself goes through the clients given, and never rechecks unless told to. */
export async function relayed(net, { origin = net.origin, destination = net.destination } = {}) {
  const feed = await newFeed(net)
  const mirror = await deployRelayedMirror(net, { feed: feed.address, relayer: destination.account.address })
  const errors = []
  const onError = (error) => errors.push(briefly(error))
  const defaults = { mirrors: [mirror], pollInterval: 25, recheckInterval: 2 ** 30, onError }
  const shown = (roundId) => findRound(net.destination, { address: mirror.feedProxy, roundId })
  return {
    feed,
    mirror,
    errors,
    shown,
    reaches: (round) => vi.waitFor(async () => expect(await shown()).toEqual(round), SOON),
    once: (parameters) => relayOnce([origin, destination], { ...defaults, ...parameters }),
    async start(parameters) {
      const relay = await startRelay([origin, destination], { ...defaults, ...parameters })
      onTestFinished(() => relay.stop())
      return relay
    },
  }
}
