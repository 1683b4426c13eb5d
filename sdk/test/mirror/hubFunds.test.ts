// A hub's Reactive lane as the status sees it, and the money of its lanes: by hand, and from a watcher.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { HttpRequestError, parseEther, toHex } from 'viem'
import { describe, expect, test } from 'vitest'
import { knownAfter } from '../../src/cli/mirror/watch/hubSnapshot.js'
import { TopUps } from '../../src/cli/mirror/watch/topUps.js'
import {
  checkHub,
  deployHub,
  fundHub,
  pauseReactiveLane,
  readHub,
  resumeReactiveLane,
  syncHub,
  withdrawHub,
} from '../../src/entries/index.js'
import { SIDES } from '../../src/mirror/record.js'
import { fileDevnet, fullId, intercepted, wallet } from '../support/devnet.js'
import { newFeed, switchTo } from '../support/feeds.js'
import { bring, laneHub, newKey, summary } from '../support/laneHub.js'
import { scratchFolder } from '../support/processes.js'

const net = await fileDevnet({ blockTime: 0 })
const folder = scratchFolder()
const balanceOf = (address, side = 'destination') => net[side].getBalance({ address })
const without = (side) => ({
  ...net,
  [side]: intercepted(net[side], () => Promise.reject(new HttpRequestError({ url: 'http://127.0.0.1/' }))),
})

/** Serves one check of a hub as a watcher would, ten seconds after the last. Resolves to the kinds in its file. */
function watcherOf(hub) {
  const ledger = join(folder, `${hub.address}.json`)
  const caps = new Map([31337, 31338, 31339].map((chainId) => [chainId, parseEther('10')]))
  const connections = { open: async (side) => ({ client: wallet(net[side], 5) }) }
  const topUps = new TopUps({ caps, ledger, connections, log: () => {} })
  let passes = 0
  return async () => {
    await topUps.serve(
      [{ name: 'h', hub, status: await checkHub(net, hub), checkedAt: Date.now() + 10_000 * passes++ }],
      [],
    )
    expect(topUps.problems()).toEqual([])
    const { version, spendings } = JSON.parse(readFileSync(ledger, 'utf8'))
    return [version, ...spendings.map(({ kind, subject }) => `${kind} ${subject}`)]
  }
}

describe('a Reactive lane beside a relay', async () => {
  const [origins, key] = [[await newFeed(net), await newFeed(net)], await newKey(net)]
  const feeds = origins.map(({ address }) => address)
  const hub = await deployHub(net, { feeds, relays: [key.account.address], reactive: true, quorum: 1 })
  await bring(key, hub, ...origins.map(({ first }) => first))
  // A round of the second in which a lane joins is not owed by it.
  await net.increaseTime(2)
  const problems = async (clients = net, record = hub) => summary(await checkHub(clients, record))
  const publish = async (round) => {
    await bring(key, hub, await origins[0].publish(round))
    await net.settle()
  }

  test('is live, with three payers', async () => {
    const status = await checkHub(net, hub)
    const addresses = [hub.reportTrigger, hub.feedMirror, hub.reactiveReceiver]
    for (const [i, side] of SIDES.entries()) {
      expect(status.payers[side]).toMatchObject({ address: addresses[i], balance: await balanceOf(addresses[i], side) })
    }
    expect(status).toMatchObject({
      ...{ problems: [], reactive: { paused: false }, feeds: [{ reactive: { phaseId: 1 } }, {}] },
      lanes: [{ kind: 'reactive', live: true, lag: { rounds: 0n } }, { kind: 'relay' }],
    })
  })

  test('that is drained is a warning, and a watcher pays its debt and syncs the feed that it missed', async () => {
    await withdrawHub(net, hub, { destination: 'all' })
    expect(await problems()).toEqual(['noFunds: fund destination', 'noSpareLane: lanes'])
    await publish({ answer: 1 })
    await publish({ answer: 2 })
    await net.increaseTime(130)
    expect(await problems()).toEqual(['debt: fund destination', 'laneBehind: sync', 'noSpareLane: lanes'])

    const pass = watcherOf(hub)
    await pass()
    expect(await pass()).toEqual([1, `debt ${hub.reactiveReceiver}`, `sync ${hub.feeds[0].feedProxy}`])
    await net.settle()
    expect(await problems()).toEqual([])
  })

  test('has its debt paid off by fundHub', async () => {
    await withdrawHub(net, hub, { destination: 'all' })
    await publish({ answer: 3 })
    const { debt } = (await readHub(net, hub)).payers.destination
    const before = await balanceOf(key.account.address)
    const hashes = await fundHub(net, hub, { destination: parseEther('1'), relays: { [key.account.address]: 7n } })
    expect(hashes).toEqual({ destination: expect.any(String), relays: { [key.account.address]: expect.any(String) } })
    expect([debt > 0n, await balanceOf(hub.reactiveReceiver), await balanceOf(key.account.address)]).toEqual([
      true,
      parseEther('1') - debt,
      before + 7n,
    ])
    await syncHub(net, hub)
    await net.settle()
  })

  test('that is paused stays so for a watcher while its chain is down', async () => {
    await pauseReactiveLane(net, hub)
    expect(await problems()).toEqual(['paused: resume', 'noSpareLane: lanes'])
    const seen = { listed: { name: 'h', hub }, known: [] }
    const codesAfter = async (clients) => {
      seen.known = knownAfter(seen, await checkHub(clients, hub))
      return seen.known.map(({ code }) => code)
    }
    await codesAfter(net)
    for (const side of ['reactive', 'destination']) {
      expect(await codesAfter(without(side))).toEqual(['chainDown', 'paused', 'noSpareLane'])
    }
    await resumeReactiveLane(net, hub)
    expect(await codesAfter(net)).toEqual([])
  })

  test('is still judged by its lag if its own chain is down', async () => {
    expect(await checkHub(without('reactive'), hub)).toMatchObject({
      ...{ healthy: true, reactive: undefined, problems: [{ code: 'chainDown', side: 'reactive', warning: true }] },
      ...{ lanes: [{ lag: { rounds: 0n } }, {}], payers: { destination: { debt: 0n } } },
    })
  })

  test('that follows a replaced aggregator needs a sync', async () => {
    await net.settle()
    await publish({ answer: 4, roundId: fullId(2, 1) })
    const {
      problems: [found],
    } = await checkHub(net, hub)
    expect(found).toMatchObject({ code: 'aggregatorChanged', action: 'sync', feeds: [hub.feeds[0].feedProxy] })
    await syncHub(net, hub)
    await net.settle()
    expect(await problems()).toEqual([])
  })

  test('that cannot follow a shared aggregator brings only reports', async () => {
    await (await switchTo(net, origins[1], 'SharedAggregator')).write('publish', origins[1].address, 7n)
    await syncHub(net, hub)
    await net.settle()
    expect((await problems())[0]).toBe('reportsOnly: lanes')
  })

  test('that was never told of a feed says so', async () => {
    const { address: feed } = await newFeed(net)
    expect(await problems(net, { ...hub, feeds: [{ ...hub.feeds[1], feed }] })).toContain('notFollowed: add')
  })
})

describe("relays' accounts", () => {
  test('are funded only if the hub hears them or is about to, and all or none', async () => {
    const { hub, hubContract, lanes } = await laneHub(net, { fed: 0 })
    const [coming, stranger] = [toHex(0x1111, { size: 20 }), toHex(0x2222, { size: 20 })]
    const guardian = net.destination.account.address
    await hubContract.write('scheduleLanes', { lanes: [lanes[0], coming, net.callbackProxy], quorum: 1, guardian })
    await hubContract.write('suspend', lanes[1])
    for (const refused of [lanes[1], stranger, net.callbackProxy]) {
      await expect(fundHub(net, hub, { relays: { [coming]: 5n, [refused]: 5n } })).rejects.toThrow(
        /is no relay of this hub/,
      )
    }
    await expect(fundHub(net, hub, { destination: 5n })).rejects.toThrow(
      `Its relays are ${lanes[0]}, ${lanes[2]}, ${coming}.`,
    )
    await expect(fundHub(net, hub, { relays: [coming] })).rejects.toMatchObject({ field: 'relays' })
    await expect(fundHub(net, hub, { relays: { [coming]: -1n } })).rejects.toMatchObject({ name: 'InvalidInputError' })
    await expect(fundHub(net, hub, {})).rejects.toMatchObject({ name: 'InvalidInputError' })
    await expect(withdrawHub(net, hub, { destination: 'all' })).rejects.toThrow(/no Reactive lane/)
    await fundHub(net, hub, { relays: { [coming]: 5n } })
    expect(await balanceOf(coming)).toBe(5n)
  })

  test('that were funded are named if a later one fails', async () => {
    const { hub, lanes } = await laneHub(net, { keys: 2, fed: 0 })
    const failure = await fundHub(net, hub, { relays: { [lanes[0]]: 1n, [lanes[1]]: 10n ** 30n } }).catch(
      (error) => error,
    )
    expect(failure).toMatchObject({ name: 'PartlyDoneError', hashes: { relays: { [lanes[0]]: expect.any(String) } } })
  })

  test('stand for the destination if there is only one', async () => {
    const { hub, lanes } = await laneHub(net, { keys: 1, quorum: 1, fed: 0 })
    await fundHub(net, hub, { destination: 5n })
    expect(await balanceOf(lanes[0])).toBe(parseEther('1') + 5n)
  })

  test('are topped up by a watcher, unless they are suspended or lie', async () => {
    const { hub, hubContract, origins, lanes, bringBy } = await laneHub(net)
    await bringBy([1], { ...origins[0].first, roundId: fullId(1, 5000) })
    await hubContract.write('suspend', lanes[2])
    for (const address of lanes) await net.destination.setBalance({ address, value: 0n })
    const { perUpdate } = (await readHub(net, hub)).lanes[0].funds
    expect(await watcherOf(hub)()).toEqual([1, `funds ${lanes[0]}`])
    expect(await Promise.all(lanes.map((lane) => balanceOf(lane)))).toEqual([30n * perUpdate, 0n, 0n])
  })
})
