import { expect, test, vi } from 'vitest'
import { checkMirror, deployMirror, feedMirrorAbi, planMirror, readRound, syncMirror } from '../../src/entries/index.js'
import { localFeedAbi } from '../../src/generated/testing.js'
import { artifact, contract, contractAt, fileDevnet, fullId } from '../support/devnet.js'
import { newFeed, orphaned, switchTo } from '../support/feeds.js'

const net = await fileDevnet({ blockTime: 0 })

async function running(parameters = {}) {
  const feed = await newFeed(net)
  const mirror = await deployMirror(net, { feed: feed.address, ...parameters })
  const shown = (roundId) => net.settle().then(() => readRound(net.destination, { address: mirror.feedProxy, roundId }))
  return { feed, mirror, shown }
}

async function pass(seconds) {
  await net.increaseTime(seconds)
  await net.reactive.mine({ blocks: 10 })
  await net.settle()
}

test('reports correct the rounds that a reorg of the origin chain changed', async () => {
  const { feed, mirror, shown } = await running()
  const [, undone] = await orphaned(net, () => feed.publishMany([{ answer: 1 }, { answer: 2 }]))
  expect((await checkMirror(net, mirror)).problems).toMatchObject([{ code: 'ahead', action: 'wait' }])
  const [older, latest] = await feed.publishMany([{ answer: 3 }, { answer: 4 }])
  expect(await shown()).toEqual(undone)
  expect((await checkMirror(net, mirror)).problems).toMatchObject([{ code: 'differs', action: 'sync' }])

  await syncMirror(net, mirror)
  expect(await shown()).toEqual(latest)
  await syncMirror(net, mirror, { roundId: older.roundId })
  expect([await shown(older.roundId), await shown()]).toEqual([older, latest])
})

test('the watchdog finds a silent switch once the heartbeat has passed, with nobody to help', async () => {
  const { feed, shown } = await running({ heartbeat: '1h', watchdog: { tick: 10 } })
  const switched = await feed.publish({ answer: 2, roundId: fullId(2, 3) })
  await pass(3600)
  expect(await shown()).toEqual(feed.first)
  await pass(61)
  expect(await shown()).toEqual(switched)
  const next = await feed.publish({ answer: 3 })
  expect(await shown()).toEqual(next)
})

test.each([
  [{ heartbeat: '1h' }, { tick: 100, maxSilence: 3660, interval: 21_600 }],
  [{ heartbeat: '24h' }, { tick: 1000, maxSilence: 86_460, interval: 21_600 }],
  [{ watchdog: { interval: '2m' } }, { tick: 10, maxSilence: 0, interval: 120 }],
])('%j gives the watchdog %j', async (parameters, expected) => {
  const { mirror } = await running({ watchdog: true, ...parameters })
  const { read } = contractAt(net.reactive, feedMirrorAbi, mirror.feedMirror)
  expect(mirror.watchdog).toMatchObject(expected)
  expect([await read('maxSilence'), await read('reportInterval')]).toEqual([expected.maxSilence, expected.interval])
})

test('a filter saves the fees of the rounds that it leaves out', async () => {
  const { feed, mirror, shown } = await running({ filter: { deviation: '0.5%', heartbeat: '1h' } })
  const balance = () => net.destination.getBalance({ address: mirror.feedProxy })
  const before = await balance()
  await feed.publishMany([2009_99999999n, 1990_00000001n].map((answer) => ({ answer })))
  expect([await shown(), await balance()]).toEqual([feed.first, before])
  const moved = await feed.publish({ answer: 2010_00000000n })
  expect(await shown()).toEqual(moved)
})

test.each(['UptimeAggregator', 'DelegatingAggregator'])(
  'a sequencer uptime feed is mirrored from a %s, with the time of each change',
  async (name) => {
    const feed = await newFeed(net)
    const { address } = await switchTo(net, feed, name)
    const uptime = contractAt(net.origin, artifact('Aggregators.sol', 'UptimeAggregator').abi, address)
    await uptime.write('updateStatus', 0n)
    const mirror = await deployMirror(net, { feed: feed.address, filter: { deviation: '1%', heartbeat: '1d' } })
    for (const status of [0n, 1n, 0n]) {
      await uptime.write('updateStatus', status)
      await pass(10)
      const [published, mirrored] = [
        await readRound(net.origin, feed),
        await readRound(net.destination, { address: mirror.feedProxy }),
      ]
      expect(mirrored).toMatchObject({ roundId: published.roundId, answer: status, startedAt: published.startedAt })
    }
  },
)

test.each([
  ['SharedAggregator', 'shared', /serves several feeds.*A relay/],
  ['OpenSharedAggregator', 'shared', /serves several feeds/],
  ['UnmarkedSharedAggregator', 'different', /another round to the proxy/],
  ['ComputedAggregator', 'silent', /never emits/],
])('a feed behind a %s is refused, with the reason', async (name, reason, message) => {
  const feed = await newFeed(net)
  const aggregator = await switchTo(net, feed, name)
  if (reason !== 'silent') await aggregator.write('publish', feed.address, 1n)
  await expect(deployMirror(net, { feed: feed.address })).rejects.toMatchObject({
    name: 'UnmirrorableFeedError',
    reason,
    message: expect.stringMatching(message),
  })
})

test.each([
  ['DualAggregator', 'before any round', undefined],
  ['DualAggregator', 'long after a round', false],
  ['DualAggregator', 'after a round that reached both proxies at once', true],
  ['DelegatingDualAggregator', 'long after a round', false],
])("an SVR feed's secondary proxy on a %s is refused %s, and its standard one is not", async (name, _, toSecondary) => {
  const [standard, secondary] = [await newFeed(net), await newFeed(net)]
  const { address } = await switchTo(net, secondary, name, 'Aggregators.sol', secondary.address)
  await contractAt(net.origin, localFeedAbi, standard.address).write('startPhaseWith', 2, address)
  const aggregator = contractAt(net.origin, artifact('Aggregators.sol', 'DualAggregator').abi, address)
  if (toSecondary !== undefined) await aggregator.write('publish', toSecondary)
  await net.increaseTime(600)

  await expect(planMirror(net, { feed: secondary.address })).rejects.toMatchObject({
    reason: 'different',
    message: expect.stringMatching(/SVR feed's secondary proxy. Name the feed's standard proxy/),
  })
  expect((await planMirror(net, { feed: standard.address })).feed.aggregator).toBe(address)
})

test('a feed that no contract may read is refused, since it could never be healed', async () => {
  const { address: feed } = await contract(
    net.origin,
    artifact('Aggregators.sol', 'ClosedProxy'),
    (await newFeed(net)).address,
  )
  await expect(deployMirror(net, { feed })).rejects.toMatchObject({ name: 'UnmirrorableFeedError', reason: 'closed' })
})

test('a deployment whose first report is lost asks again', async () => {
  const feed = await newFeed(net)
  const before = net.faultCounts().drop
  net.setFaults({ drop: 1 })
  const deploying = deployMirror(net, { feed: feed.address, timeout: 9000 })
  await vi.waitUntil(() => net.faultCounts().drop > before, { timeout: 30_000 })
  net.setFaults()
  expect(await readRound(net.destination, { address: (await deploying).feedProxy })).toEqual(feed.first)
})
