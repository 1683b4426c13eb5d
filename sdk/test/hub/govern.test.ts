// Changing a hub that stands: its feeds, its lanes, its quorum and its guardian.
import { zeroAddress } from 'viem'
import { expect, test } from 'vitest'
import {
  addHubFeeds,
  applyLanes,
  cancelLanes,
  deployHub,
  deployHubLane,
  hubMirrorAbi,
  readRound,
  scheduleLanes,
  suspendLane,
  syncHub,
} from '../../src/entries/index.js'
import { contractAt, fileDevnet, intercepted, wallet } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import { counting, hubAt, keyed, mailboxes, SIDES } from '../support/hubs.js'

const net = await fileDevnet({ blockTime: 0 })
const me = net.destination.account.address
const [A, B, C, D] = [1, 2, 3, 4].map(keyed)
const { address: feed } = await newFeed(net)
const stranger = { destination: wallet(net.destination, 5) }
const relayed = (more = {}) => deployHub(net, { feeds: [feed], relays: [A, B, C], quorum: 2, delay: '1h', ...more })

async function pass(seconds) {
  for (const side of SIDES) {
    await net[side].increaseTime({ seconds })
    await net[side].mine({ blocks: 1 })
  }
}

test('a key is rotated after the delay, by anyone, and announcing it again does not restart the delay', async () => {
  const hub = await relayed()
  const change = { add: [D], remove: [A], guardian: false }
  const scheduled = await scheduleLanes(net, hub, change)
  const { timestamp } = await net.destination.getBlock()
  const terms = { lanes: [B, C, D], quorum: 2, guardian: zeroAddress }
  expect(scheduled).toEqual({ ...terms, readyAt: timestamp + 3600n, hash: expect.stringMatching(/^0x/) })
  await expect(applyLanes(stranger, hub)).rejects.toMatchObject({ errorName: 'HubChangeTooEarly' })

  await pass(3600)
  expect(await scheduleLanes(net, hub, change)).toEqual({ ...scheduled, hash: undefined })
  await applyLanes(stranger, hub)
  expect(await hubAt(net, hub).read('lanes')).toEqual(terms)
})

test('another change waits until the pending one is cancelled', async () => {
  const hub = await relayed()
  await scheduleLanes(net, hub, { quorum: 3 })
  await expect(scheduleLanes(net, hub, { quorum: 1 })).rejects.toThrow(/Another change of lanes is pending/)
  await cancelLanes(net, hub)
  await expect(cancelLanes(net, hub)).rejects.toMatchObject({ errorName: 'HubNoChangePending' })
  expect(await scheduleLanes(net, hub, { quorum: 1 })).toMatchObject({ lanes: [A, B, C], quorum: 1 })
})

test('a suspended lane is left out of a change, and comes back only by name', async () => {
  const hub = await relayed()
  await expect(suspendLane(stranger, hub, { lane: A })).rejects.toMatchObject({ errorName: 'HubCallerNotGuardian' })
  await suspendLane(net, hub, { lane: A })
  await pass(1)
  await expect(scheduleLanes(net, hub, { quorum: 3 })).rejects.toMatchObject({ errorName: 'HubQuorumOutOfRange' })
  expect(await scheduleLanes(net, hub, { add: [D] })).toMatchObject({ lanes: [B, C, D] })
  await cancelLanes(net, hub)

  await scheduleLanes(net, hub, { add: [A] })
  // A later suspension outlasts that change, so the change has to be announced anew.
  await suspendLane(net, hub, { lane: A })
  await pass(1)
  expect((await scheduleLanes(net, hub, { add: [A] })).hash).toBeDefined()
  await pass(3600)
  await applyLanes(net, hub)
  expect(await hubAt(net, hub).read('isLive', A)).toBe(true)
})

test('a change that a suspension overtakes on its way is cancelled', async () => {
  const hub = await relayed({ guardian: stranger.destination.account.address })
  let isFirst = true
  const destination = intercepted(net.destination, async ({ method }, next) => {
    if (method === 'eth_estimateGas' && isFirst) {
      isFirst = false
      await suspendLane(stranger, hub, { lane: A })
      await pass(1)
    }
    return next()
  })
  await expect(scheduleLanes({ destination }, hub, { add: [D] })).rejects.toThrow(`${A} was suspended meanwhile`)
  expect((await hubAt(net, hub).read('pendingLanes'))[1]).toBe(0n)
})

test('a bad change is refused unsent', async () => {
  const [hub, ownerless] = [await relayed(), await relayed({ ownerless: true })]
  const sent = await counting(net)
  for (const [change, error, clients = net, record = hub] of [
    [{}, { name: 'MirrorMismatchError' }],
    [{ remove: [D] }, { errorName: 'HubLaneUnknown' }],
    [{ add: [A], remove: [A] }, { field: 'remove' }],
    [{ add: [D, D] }, { errorName: 'HubLaneInvalid' }],
    [{ add: [net.callbackProxy] }, { field: 'add' }],
    [{ add: [zeroAddress] }, { field: 'add' }],
    [{ remove: [A, B] }, { errorName: 'HubQuorumOutOfRange' }],
    [{ quorum: 1 }, { errorName: 'OwnableUnauthorizedAccount' }, stranger],
    [{ quorum: 1 }, { name: 'WrongChainError' }, { destination: net.origin }],
    [{ quorum: 1 }, { message: expect.stringContaining('has no owner') }, net, ownerless],
  ]) {
    await expect(scheduleLanes(clients, record, change), JSON.stringify(change)).rejects.toMatchObject(error)
  }
  await expect(addHubFeeds(net, ownerless, { feeds: [(await newFeed(net)).address] })).rejects.toThrow('has no owner')
  await expect(deployHubLane(net, ownerless, { reactive: true })).rejects.toThrow('has no owner')
  expect((await sent()).slice(1)).toEqual([0, 0])
})

test('feeds are added only by the owner of both the hub and its mirror, and never with another history', async () => {
  const hub = await deployHub(net, { feeds: [feed], reactive: true })
  const feeds = [(await newFeed(net)).address]
  const sent = await counting(net)
  for (const side of ['reactive', 'destination']) {
    const adding = addHubFeeds({ ...net, [side]: wallet(net[side], 5) }, hub, { feeds })
    await expect(adding).rejects.toMatchObject({ errorName: 'OwnableUnauthorizedAccount' })
  }
  await expect(addHubFeeds(net, hub, { feeds: [...feeds, feed], history: 4 })).rejects.toThrow('history never changes')
  const full = { ...hub, feeds: Array.from({ length: 128 }, (_, i) => ({ ...hub.feeds[0], feed: keyed(i) })) }
  await expect(addHubFeeds(net, full, { feeds })).rejects.toThrow('at most 128')
  expect(await sent()).toEqual([0, 0, 0])
})

test('a feed can get a heartbeat later, and a suspended Reactive lane holds up no new feed', async () => {
  const first = await deployHub(net, { feeds: [feed], relays: [me], reactive: true })
  await suspendLane(net, first, { lane: first.reactiveReceiver })
  const { address: added } = await newFeed(net)
  const hub = await addHubFeeds(net, first, { feeds: [{ feed, heartbeat: '1h' }, added], timeout: 100 })
  expect(hub.feeds).toMatchObject([{ ...first.feeds[0], heartbeat: 3600 }, { feed: added }])
  expect(await contractAt(net.reactive, hubMirrorAbi, hub.feedMirror).read('feeds')).toEqual([
    { feed, maxSilence: 3660 },
    { feed: added, maxSilence: 0 },
  ])
})

test('a Reactive lane is replaced and a Hyperlane lane added, and the consumers stay where they are', async () => {
  const origin = await newFeed(net)
  const old = await deployHub(net, { feeds: [origin.address], reactive: true, delay: '1h' })
  const hyperlane = await mailboxes(net)
  await expect(deployHubLane(net, old, { reactive: true })).rejects.toThrow(
    `name its receiver, ${old.reactiveReceiver}`,
  )
  await expect(deployHubLane(net, old, { reactive: true, replace: A })).rejects.toMatchObject({ field: 'replace' })
  await expect(deployHubLane(net, old, { reactive: true, hyperlane })).rejects.toThrow('not both')

  const renewed = await deployHubLane(net, old, { reactive: true, replace: old.reactiveReceiver })
  const hub = await deployHubLane(net, renewed, { hyperlane })
  expect({ ...renewed, ...hub.replaced[0], replaced: undefined }).toEqual(old)
  expect(hub.reporter).toBe(old.reporter)
  const lanes = [hub.reactiveReceiver, hub.hyperlane.receiver]
  await scheduleLanes(net, hub, { add: lanes, remove: [old.reactiveReceiver] })
  await pass(3600)
  await applyLanes(net, hub)
  expect(await hubAt(net, hub).read('lanes')).toMatchObject({ lanes })

  await syncHub(net, hub)
  await net.settle()
  await origin.publish({ answer: 42n })
  await net.settle()
  expect(await readRound(net.destination, { address: old.feeds[0].feedProxy })).toMatchObject({ answer: 42n })
})
