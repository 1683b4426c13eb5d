// A relay as a hub's only lane.
import { parseEther } from 'viem'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { NotALaneError, relayOnce } from '../../src/entries/index.js'
import { DELAY } from '../support/bareHub.js'
import { fileDevnet, fullId } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'
import { newLane, price, relayedHub, unmined } from '../support/hubRelays.js'
import { down, hasProblems, isBatch, lying, polls, provider, refusal, relayed, SOON, sound } from '../support/relays.js'

const net = await fileDevnet()
const FIRST = 2000_00000000n

test('all due feeds go in one transaction, one alone by deliverOne, and a second run sends nothing', async () => {
  const { hub, lane, feeds } = await relayedHub(net, { feeds: 3 })
  await relayOnce(lane.clients, { hubs: [JSON.parse(JSON.stringify(hub))] })
  for (const { shown, first } of feeds) expect(await shown()).toMatchObject(price(first))
  await lane.once()
  const round = await feeds[1].publish({ answer: -(2n ** 150n) })
  await lane.once()
  expect(await feeds[1].shown()).toMatchObject(price(round))
  expect(lane.sent()).toMatchObject([
    { functionName: 'deliver', answers: [FIRST, FIRST, FIRST] },
    { functionName: 'deliverOne', answers: [round.answer] },
  ])
  expect(lane.events).toEqual([['latest', round.answer]])
})

test('an entry is dated by the confirmed block that it was read in', async () => {
  const { lane, feed } = await relayedHub(net)
  await net.origin.mine({ blocks: 6, interval: 12 })
  await lane.once({ confirmations: 3 })
  const { timestamp } = await net.origin.getBlock({ blockNumber: (await net.origin.getBlockNumber()) - 3n })
  await net.destination.mine({ blocks: 6, interval: 12 })
  expect((lane.sent()[0].entries[0].body & 0xfffffffn) - 1n).toBe(timestamp - feed.first.updatedAt)
})

test('one relay serves a mirror and a hub, and tells of each through its own callback', async () => {
  const { lane, feed } = await relayedHub(net)
  const { mirror, shown, feed: other } = await relayed(net, { destination: lane.client })
  const onRound = vi.fn()
  await lane.once({ mirrors: [mirror], onRound })
  expect([await shown(), await feed.shown()]).toMatchObject([other.first, price(feed.first)])
  expect(onRound.mock.calls).toEqual([[{ mirror, round: other.first, kind: 'latest' }]])
  expect(lane.events).toEqual([['latest', FIRST]])
})

test("a batch is split by the block's gas limit", async () => {
  const { lane, feeds } = await relayedHub(net, { feeds: 8, history: 4 })
  const { gasLimit } = await net.destination.getBlock()
  onTestFinished(() => net.destination.setBlockGasLimit({ gasLimit }).then(() => net.destination.mine({ blocks: 1 })))
  // Each of these first rounds takes over 50,000.
  await net.destination.setBlockGasLimit({ gasLimit: 480_000n })
  await net.destination.mine({ blocks: 1 })
  await lane.once()
  for (const { shown, first } of feeds) expect(await shown()).toMatchObject(price(first))
  expect(lane.answers().map(({ length }) => length)).toEqual([2, 2, 2, 2])
})

describe('the fresh price comes first', () => {
  test('a newer round replaces a pending batch, whose other feeds stay in it', async () => {
    const { lane, feeds } = await relayedHub(net, { feeds: 2 })
    await unmined(net)
    await lane.start()
    await lane.offers(1)
    await feeds[0].publish({ answer: 7n })
    await lane.offers(2)
    await vi.waitUntil(async () => {
      await net.destination.mine({ blocks: 1 })
      return feeds[0].shown()
    }, SOON)
    expect(lane.sent()[1]).toMatchObject({ nonce: 0, answers: [7n, FIRST] })
    await vi.waitFor(async () => expect([await feeds[0].latests(), await feeds[1].latests()]).toEqual([[7n], [FIRST]]))
  })

  test('a dip that passes while the key is dry is never the latest price', async () => {
    const { lane, feed } = await relayedHub(net, { history: 8 })
    await lane.once()
    await net.destination.setBalance({ address: lane.address, value: 0n })
    const relay = await lane.start()
    const dip = await feed.publish({ answer: 1500n })
    await lane.says(/refused/)
    await hasProblems(relay, 'noFunds')
    const back = await feed.publish({ answer: 2000n })
    await net.destination.setBalance({ address: lane.address, value: parseEther('1') })
    await feed.reaches(back)
    await vi.waitFor(async () => expect(await feed.shown(dip.roundId)).toMatchObject(price(dip)), SOON)
    expect(await feed.latests()).toEqual([FIRST, 2000n])
  })

  test("a new aggregator's first round arrives, though it is older than the one shown", async () => {
    const { lane, feed } = await relayedHub(net)
    await lane.once()
    const round = await feed.publish({ roundId: fullId(2, 1), answer: 5n, updatedAt: feed.first.updatedAt - 600n })
    await lane.once()
    expect(await feed.shown()).toMatchObject({ ...price(round), updatedAt: round.updatedAt })
  })
})

test('sick feeds hold up no other, are each reported, and cost no gas', async () => {
  const origin = await provider(net, 'origin')
  const { hub, hubContract, lane, feeds } = await relayedHub(net, { feeds: 6, origin })
  const [sound, wide, early, reverting, rescaled, unknown] = feeds
  // The devnet's aggregator cannot hold such an answer.
  origin.handle = lying(await wide.publish({ answer: 77n }), { answer: 2n ** 191n })
  await early.publish({ answer: 1n, updatedAt: early.first.updatedAt + 7200n })
  await net.origin.setCode({ address: reverting.address, bytecode: '0x60006000fd' })
  await hubContract.write('addFeed', rescaled.address, 18, '', 4n, 0)
  Object.assign(rescaled.record, { decimals: 18, feedProxy: await hubContract.read('feedOf', rescaled.address, 18) })
  const { address } = await newFeed(net)
  Object.assign(unknown.record, { feed: address, feedProxy: await hubContract.read('feedOf', address, 8) })

  const onError = vi.fn()
  await expect(lane.once({ onError })).rejects.toThrow(/does not fit in an int192/)
  expect(await sound.shown()).toMatchObject(price(sound.first))
  expect(onError).toHaveBeenCalledWith(expect.any(Error), undefined, { hub, feed: wide.record })

  const relay = await lane.start()
  await hasProblems(relay, ...Array(5).fill('feedFailing'))
  expect(relay.health().problems.map(({ feed, message }) => [feed, message])).toEqual([
    [wide.record, expect.stringMatching(/int192/)],
    [early.record, expect.stringMatching(/over an hour ahead/)],
    [reverting.record, expect.stringMatching(/refuses latestRoundData/)],
    [rescaled.record, expect.stringMatching(/has 8 decimals, not 18/)],
    [unknown.record, expect.stringMatching(/HubFeed/)],
  ])
  await wide.reaches(await wide.publish({ answer: 3n }))
  await hasProblems(relay, ...Array(4).fill('feedFailing'))
  expect(lane.answers()).toEqual([[FIRST], [3n]])
})

test('a key that is no lane is named, is taken up once it is one, and notices its suspension', async () => {
  const { hub, hubContract, feed } = await relayedHub(net)
  const lane = await newLane(net, net.origin, () => hub)
  const error = await lane.once().catch((error) => error)
  expect(error).toBeInstanceOf(NotALaneError)
  expect(error).toMatchObject({ lane: lane.address, hub: hub.address, message: expect.stringMatching(/is no lane/) })

  const relay = await lane.start()
  await hasProblems(relay, 'notALane')
  await hubContract.write('scheduleLanes', {
    lanes: [lane.address],
    quorum: 1,
    guardian: net.destination.account.address,
  })
  await net.increaseTime(DELAY)
  await hubContract.write('applyLanes')
  await feed.reaches(feed.first)
  await hasProblems(relay)

  await hubContract.write('suspend', lane.address)
  await hasProblems(relay, 'notALane')
  expect(relay.health().problems[0]).toMatchObject({ hub, message: expect.stringMatching(/suspended/) })
  await feed.publish({ answer: 1n })
  await lane.idles()
  expect(lane.answers()).toEqual([[FIRST]])
})

test('a record that does not fit the chain, and bad options, are refused by name', async () => {
  const { hub, lane, feed } = await relayedHub(net)
  await expect(lane.once({ hubs: [{ ...hub, address: lane.address }] })).rejects.toThrow(/FeedHub/)
  await expect(lane.once({ hubs: [{ ...hub, address: feed.record.feedProxy }] })).rejects.toThrow(/is no hub/)
  await expect(lane.once({ hubs: [{ ...hub, version: 2 }] })).rejects.toThrow(/hub.version/)
  await expect(lane.once({ hubs: [] })).rejects.toThrow(/hubs.length/)
  await expect(lane.once({ hubs: hub })).rejects.toThrow(/hubs/)
  await expect(lane.once({ standby: 0 })).rejects.toThrow(/standby/)
  await expect(relayOnce([net.origin], { hubs: [hub] })).rejects.toThrow(/with a lane's key/)
  expect(lane.sent()).toEqual([])
})

test('update takes up a hub and then a feed, and lets go of them', async () => {
  const { hub, lane, feeds } = await relayedHub(net, { feeds: 2 })
  const { mirror } = await relayed(net, { destination: lane.client })
  const relay = await lane.start({ hubs: undefined, mirrors: [mirror] })
  await relay.update(lane.clients, { hubs: [{ ...hub, feeds: hub.feeds.slice(0, 1) }] })
  await feeds[0].reaches(feeds[0].first)
  expect(await feeds[1].shown()).toBeUndefined()
  await relay.update(lane.clients, { hubs: [hub] })
  await feeds[1].reaches(feeds[1].first)
  await vi.waitFor(() => {
    const hubFeeds = feeds.map(({ record, first }) => ({ hub, feed: record, destination: price(first), lag: 0 }))
    expect(relay.health()).toMatchObject({ feeds: [], hubFeeds, accounts: [{ address: lane.address, feeds: 2 }] })
  }, SOON)
  await relay.update(lane.clients, { hubs: [] })
  expect(relay.health()).toEqual({ healthy: true, problems: [], feeds: [], providers: [], accounts: [] })
})

test('an idle look is one request to each chain, whatever the number of feeds', async () => {
  const origin = await provider(net, 'origin')
  const { lane, feeds } = await relayedHub(net, { feeds: 5, origin })
  await lane.once()
  await lane.start()
  await polls(origin, 30)
  const [asked, polled, began] = [lane.client.calls.length, origin.calls.length, performance.now()]
  await lane.idles()
  const elapsed = performance.now() - began
  const calls = [...lane.client.calls.slice(asked), ...origin.calls.slice(polled)].filter(
    ({ method }) => method === 'eth_call',
  )
  expect(calls.filter(({ params }) => params[0].to)).toEqual([])
  expect(calls.length).toBeLessThan(elapsed / 24 + elapsed / 99 + feeds.length)
})

test('a feed that has a newer round at every estimate does not starve its batch', async () => {
  const origin = await provider(net, 'origin')
  const { lane, feeds } = await relayedHub(net, { feeds: 2, origin })
  lane.client.handle = async (call, next) => {
    if (call.method === 'eth_estimateGas') await feeds[0].publish({ answer: 5n }).then(() => polls(origin, 4))
    return next()
  }
  const relay = await lane.start()
  await feeds[1].reaches(feeds[1].first)
  lane.client.handle = sound
  await vi.waitFor(async () => expect((await feeds[0].shown()).answer).toBe(5n), SOON)
  await hasProblems(relay)
})

test('a transaction whose nonce another took is reported, and is made anew', async () => {
  const { lane, feed } = await relayedHub(net)
  lane.client.handle = async (call, next) => {
    if (call.method !== 'eth_sendRawTransaction' || lane.sent().length > 1) return next()
    return { result: await net.destination.sendTransaction({ account: lane.client.account, to: lane.address }) }
  }
  await lane.start()
  await lane.says(/is not stored/)
  await feed.reaches(feed.first)
  expect(lane.sent().map(({ nonce }) => nonce)).toEqual([0, 1])
})

test('a lost answer to a transaction costs no second one', async () => {
  const { lane, feed } = await relayedHub(net)
  lane.client.handle = async (call, next) => {
    const answer = await next()
    return call.method === 'eth_sendRawTransaction' ? down() : answer
  }
  await lane.once()
  expect([await feed.latests(), lane.events]).toEqual([[FIRST], [['latest', FIRST]]])
  expect(await net.destination.getTransactionCount({ address: lane.address })).toBe(1)
})

test('a destination that has made no block for hours gets its round all the same', async () => {
  const { lane, feed } = await relayedHub(net)
  await net.origin.increaseTime({ seconds: 7200 })
  const round = await feed.publish({ answer: 5n })
  await net.destination.increaseTime({ seconds: 7200 })
  vi.setSystemTime(1000 * Number(round.updatedAt))
  onTestFinished(() => vi.useRealTimers())
  await lane.once()
  expect([await feed.latests(), lane.errors]).toEqual([[5n], []])
})

test('a provider that refuses a large review gets smaller ones', async () => {
  const { lane, feeds } = await relayedHub(net, { feeds: 11 })
  const isLarge = ({ method, params }) => method === 'eth_call' && params[0].to && params[0].data.length > 1500
  lane.client.handle = (call, next) => (isLarge(call) ? refusal('gas required exceeds allowance') : next())
  await lane.once()
  expect(await feeds[10].shown()).toMatchObject(price(feeds[10].first))
  expect(lane.answers().map(({ length }) => length)).toEqual([11])
})

test('an origin whose clock is far ahead still gets an older round through, and a node without batches dates it', async () => {
  const origin = await provider(net, 'origin', { handle: (call, next) => (isBatch(call) ? refusal('no') : next()) })
  const { lane, feed } = await relayedHub(net, { origin })
  await net.origin.increaseTime({ seconds: 7200 })
  await net.origin.mine({ blocks: 1 })
  onTestFinished(() => net.destination.increaseTime({ seconds: 7200 }).then(() => net.destination.mine({ blocks: 1 })))
  await lane.once()
  expect(await feed.shown()).toMatchObject(price(feed.first))
  expect(lane.sent()[0].entries[0].body & 0xfffffffn).toBeGreaterThan(3000n)
})
