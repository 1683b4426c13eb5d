// What 100 idle feeds cost in requests. Both chains go on making blocks, as real ones do.
import { setTimeout as sleep } from 'node:timers/promises'
import { deployFeeds, publication, sendAll } from './deployments.js'
import { forward, startProxy } from './proxy.js'
import { mineEvery, type Rig, until, withRig } from './relayRig.js'

/** The calls of one minute, on both chains together. Each call of a JSON-RPC batch counts. */
export type IdleRun = { feeds: number; confirmations: number; requests: number; byMethod: Record<string, number> }

export const MOST_IDLE_REQUESTS = 129

const FEEDS = 100

export function idleRun(confirmations: number): Promise<IdleRun> {
  return withRig((rig) => run(rig, confirmations))
}

async function run(rig: Rig, confirmations: number): Promise<IdleRun> {
  const { net } = rig
  const feeds = await deployFeeds(net.origin, FEEDS, BigInt)
  await rig.mirror(feeds)
  let counts: Record<string, number> = {}
  const env: Record<string, string> = {}
  for (const side of ['origin', 'destination'] as const) {
    const proxy = await startProxy((call) => {
      counts[`${side} ${call.method}`] = (counts[`${side} ${call.method}`] ?? 0) + 1
      return forward(net.rpcUrls[side], call)
    })
    rig.defer(proxy.stop)
    env[`RPC_URL_${net[side].chain.id}`] = proxy.url
    await mineEvery(rig, net[side], 1000)
  }

  let arrived = 0
  const args = ['--poll', '1000', '--confirmations', String(confirmations)]
  const relay = rig.start({ env, args, onLine: ({ event }) => (arrived += Number(event === 'latest')) })
  await until('the first prices', () => arrived === FEEDS)
  await sleep(5000)
  counts = {}
  await sleep(60_000)
  const byMethod = { ...counts }

  // A relay that had stopped looking would be cheaper still.
  await sendAll(
    net.origin,
    feeds.slice(-1).map(({ aggregator }) => publication(aggregator, 1n)),
  )
  await until('a price after the idle minute', () => arrived > FEEDS)
  await relay.kill()
  return { feeds: FEEDS, confirmations, requests: Object.values(byMethod).reduce((a, b) => a + b, 0), byMethod }
}
