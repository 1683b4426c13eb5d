// A relay beside a hub's other lanes: quorums, false rounds and standing by.
import { describe, expect, test, vi } from 'vitest'
import { DELAY } from '../support/bareHub.js'
import { fileDevnet, fullId } from '../support/devnet.js'
import { orphaned } from '../support/feeds.js'
import { price, relayedHub, unmined } from '../support/hubRelays.js'
import { hasProblems, SOON } from '../support/relays.js'

const net = await fileDevnet()
const FIRST = 2000_00000000n
const answers = (...all) => all.map((answer) => ({ answer }))

test('a round that another lane has shown is left out by one run, and brought once by a running relay', async () => {
  const { lanes, feed, hubContract } = await relayedHub(net, { lanes: 2 })
  await lanes[0].once()
  await lanes[1].once()
  expect(lanes[1].sent()).toEqual([])

  const relay = await lanes[1].start()
  await lanes[1].tells(['vote', FIRST])
  const [{ roundId }] = await hubContract.read('newestFrom', lanes[1].address, [feed.record.feedProxy])
  expect(roundId).toBe(feed.first.roundId)
  await relay.stop()
  await lanes[1].start()
  await lanes[1].idles()
  expect(lanes[1].answers()).toEqual([[FIRST]])
})

test('a round that shows is brought again if its transaction was lost', async () => {
  const { lanes, feed, hubContract } = await relayedHub(net, { lanes: 2 })
  const [first, lane] = lanes
  const newest = async () => (await hubContract.read('newestFrom', lane.address, [feed.record.feedProxy]))[0].roundId
  await first.once()
  lane.client.handle = async (call, next) => {
    if (call.method !== 'eth_sendRawTransaction' || lane.sent().length > 1) return next()
    return { result: await net.destination.sendTransaction({ account: lane.client.account, to: lane.address }) }
  }
  await lane.start()
  await vi.waitFor(async () => expect(await newest()).toBe(feed.first.roundId), SOON)
  expect(lane.answers()).toEqual([[FIRST], [FIRST]])
})

test('a round that shows is not brought for ever, where the vote for it cannot be stored', async () => {
  const { lanes, feed } = await relayedHub(net, { lanes: 3, quorum: 2 })
  const [lane, ...others] = lanes
  // A vote that is dated ahead keeps its place.
  await lane.delivers(feed, { ...feed.first, answer: 1n }, feed.first.updatedAt + 3000n)
  for (const other of others) await other.once()
  await lane.start()
  await lane.offers(3)
  for (let i = 0; i < 6; i++) await lane.idles()
  expect(lane.answers()).toEqual([[FIRST], [FIRST], [FIRST]])
})

describe('with a quorum', () => {
  test('a run votes and returns, a second sends nothing, and the wait is a problem of its own', async () => {
    const { lanes, feed } = await relayedHub(net, { lanes: 3, quorum: 2 })
    await lanes[0].once()
    await lanes[0].once()
    expect([await feed.shown(), lanes[0].answers(), lanes[0].events]).toEqual([undefined, [[FIRST]], [['vote', FIRST]]])
    const relay = await lanes[0].start({ maxLag: 1 })
    await hasProblems(relay, 'awaitsQuorum')
    await lanes[1].once()
    expect(await feed.shown()).toMatchObject(price(feed.first))
    await hasProblems(relay)
    expect([lanes[0].answers(), lanes[1].events]).toEqual([[[FIRST]], [['latest', FIRST]]])
  })

  test('two lanes that never see the same newest round still meet, by the last four that each skipped', async () => {
    const { lanes, feed } = await relayedHub(net, { lanes: 2, quorum: 2 })
    await feed.publishMany(answers(2n, 3n, 4n, 5n, 6n, 7n))
    await lanes[0].once()
    await feed.publishMany(answers(8n, 9n, 10n))
    await lanes[1].once()
    expect(await feed.latests()).toEqual([6n, 7n])
    await feed.publish({ answer: 11n })
    await lanes[0].once()
    expect((await feed.shown()).answer).toBe(10n)
    expect(lanes[0].answers()).toEqual([
      [3n, 4n, 5n, 6n, 7n],
      [8n, 9n, 10n, 11n],
    ])
    const wasRead = ({ body }) => (body & 0xfffffffn) !== 0n
    expect(lanes[0].sent()[1].entries.map(wasRead)).toEqual([false, false, false, true])
  })

  test("a new aggregator's rounds from before the switch are never brought", async () => {
    const { lanes, feed } = await relayedHub(net, { lanes: 2, quorum: 2 })
    for (const lane of lanes) await lane.once()
    await feed.publishMany([1, 2, 3].map((id) => ({ roundId: fullId(2, id), answer: id })))
    await lanes[0].once()
    await feed.publishMany(answers(4n, 5n))
    await lanes[1].once()
    await feed.publish({ answer: 6n })
    await lanes[0].once()
    expect(lanes.map((lane) => lane.answers().slice(1))).toEqual([[[3n], [4n, 5n, 6n]], [[5n]]])
    expect(await feed.latests()).toEqual([FIRST, 5n])
  })

  test('a batch has the gas to show rounds that were mere votes at its estimate', async () => {
    const { lanes, feeds } = await relayedHub(net, { lanes: 8, quorum: 2, feeds: 3, history: 4 })
    const [other, lane] = [lanes[0], lanes[7]]
    const wide = []
    for (const feed of feeds) wide.push(await feed.publish({ roundId: fullId(2, 1), answer: 2n ** 150n }))
    lane.client.handle = async (call, next) => {
      if (call.method === 'eth_sendRawTransaction') {
        for (const [i, feed] of feeds.entries()) await other.delivers(feed, wide[i])
      }
      return next()
    }
    await lane.once()
    for (const [i, feed] of feeds.entries()) expect(await feed.shown()).toMatchObject(price(wide[i]))
    expect([lane.sent().length, lane.errors]).toEqual([1, []])
  })

  test('a vote is brought again once a lower quorum makes it enough', async () => {
    const { lanes, feed, hubContract } = await relayedHub(net, { lanes: 2, quorum: 2 })
    await lanes[0].start()
    await lanes[0].tells(['vote', FIRST])
    await hubContract.write('scheduleLanes', { ...(await hubContract.read('lanes')), quorum: 1 })
    await net.increaseTime(DELAY)
    await hubContract.write('applyLanes')
    await feed.reaches(feed.first)
  })

  test('two running lanes take back a false round that two others showed', async () => {
    const { lanes, feed } = await relayedHub(net, { lanes: 4, quorum: 2 })
    for (const lane of lanes.slice(0, 2)) await lane.once()
    // A vote that was read in the second of the false round would still count.
    await net.increaseTime(5)
    const lie = { ...feed.first, roundId: 2n ** 79n, answer: 1n }
    for (const lane of lanes.slice(2)) await lane.delivers(feed, lie)
    for (const lane of lanes.slice(0, 2)) await lane.start()
    await net.increaseTime(30)
    await feed.reaches(feed.first)
    await lanes[0].idles()
    expect(await feed.latests()).toEqual([FIRST, 1n, FIRST])
    expect(lanes.slice(0, 2).map((lane) => lane.sent().length)).toEqual([2, 2])
  })
})

describe('corrections', () => {
  test('a false round with a huge id gives way at once, whatever time it claims', async () => {
    const { lanes, feed } = await relayedHub(net, { lanes: 2 })
    await lanes[0].start()
    await lanes[0].tells(['latest', FIRST])
    const lie = { ...feed.first, answer: 1n, roundId: 2n ** 80n - 1n }
    await lanes[1].delivers(feed, lie, lie.updatedAt + 3000n)
    await lanes[0].tells(['latest', FIRST], ['correction', FIRST])
    expect(await feed.latests()).toEqual([FIRST, 1n, FIRST])
  })

  test.each([
    ['the next id', ({ roundId }) => ({ roundId: roundId + 1n })],
    ['a time to come', ({ roundId, updatedAt }) => ({ roundId: roundId + 1n, updatedAt: updatedAt + 1800n })],
    ['the same id', () => ({})],
    ['a phase to come', () => ({ roundId: fullId(2, 1) })],
  ])('a false round with %s gives way without a new round, in one transaction', async (_, change) => {
    const { lanes, feed } = await relayedHub(net, { lanes: 2 })
    const relay = await lanes[0].start()
    await lanes[0].tells(['latest', FIRST])
    await net.increaseTime(5)
    const lie = { ...feed.first, answer: 1n, ...change(feed.first) }
    await lanes[1].delivers(feed, lie, (await net.origin.getBlock()).timestamp + 10n)
    await vi.waitFor(() => expect(relay.health().hubFeeds[0].destination.answer).toBe(1n), SOON)
    await net.increaseTime(1900)
    await lanes[0].tells(['latest', FIRST], ['correction', FIRST])
    await lanes[0].idles()
    expect([await feed.latests(), lanes[0].answers()]).toEqual([
      [FIRST, 1n, FIRST],
      [[FIRST], [FIRST]],
    ])
  })

  test('nothing is sent before a correction would take effect, as it does once the false lane is suspended', async () => {
    const { lanes, feed, hubContract } = await relayedHub(net, { lanes: 2 })
    const { roundId, updatedAt } = feed.first
    await lanes[1].delivers(feed, { roundId: roundId + 1n, answer: 1n, updatedAt: updatedAt + 3000n })
    await net.increaseTime(60)
    await lanes[0].once()
    expect(lanes[0].errors).toEqual([expect.stringMatching(/which the origin lacks/)])
    await lanes[0].start()
    await net.increaseTime(60)
    await lanes[0].idles()
    expect(lanes[0].sent()).toEqual([])
    await hubContract.write('suspend', lanes[1].address)
    await net.increaseTime(60)
    await feed.reaches(feed.first)
  })

  test('a single run ends while a false round of a feed with history cannot be replaced yet', async () => {
    const { lanes, feed } = await relayedHub(net, { lanes: 2, history: 4 })
    await lanes[1].delivers(feed, { ...feed.first, answer: 1n }, feed.first.updatedAt + 3000n)
    await lanes[0].once()
    expect([lanes[0].sent(), lanes[0].errors]).toEqual([[], [expect.stringMatching(/which the origin lacks/)]])
  })

  test('a round that a reorg undid is taken back', async () => {
    const { lane, feed } = await relayedHub(net)
    await orphaned(net, () => feed.publish({ answer: 666n }).then(() => lane.once()))
    await net.increaseTime(30)
    await lane.once()
    expect(await feed.latests()).toEqual([666n, FIRST])
  })

  test('a round that a reorg undoes while it is pending is never mined', async () => {
    const { lane, feed } = await relayedHub(net)
    await lane.once()
    await unmined(net)
    await lane.start()
    await orphaned(net, () => feed.publish({ answer: 666n }).then(() => lane.offers(2)))
    await net.origin.mine({ blocks: 2 })
    await vi.waitFor(() => expect(lane.sent().at(-1)).toMatchObject({ nonce: 1, answers: [] }), SOON)
    await vi.waitUntil(async () => {
      await net.destination.mine({ blocks: 1 })
      return (await net.destination.getTransactionCount({ address: lane.address })) === 2
    }, SOON)
    expect(await feed.latests()).toEqual([FIRST])
  })

  test('a lane that is merely ahead of our confirmations is left alone, even with a backdated round', async () => {
    const { lanes, feed } = await relayedHub(net, { lanes: 2 })
    await net.increaseTime(60)
    await net.origin.mine({ blocks: 3 })
    const round = await feed.publish({ answer: 2n, updatedAt: feed.first.updatedAt + 1n })
    await lanes[1].delivers(feed, round)
    await net.increaseTime(60)
    await lanes[0].once({ confirmations: 3 })
    await lanes[0].start({ confirmations: 3 })
    await lanes[0].idles()
    expect([lanes[0].sent(), lanes[0].errors]).toEqual([[], []])
  })
})

describe('history', () => {
  const stored = (feed, rounds) => Promise.all(rounds.map(async ({ roundId }) => (await feed.shown(roundId))?.answer))

  test('gaps are filled after the price, within the ring and within backfill', async () => {
    const { lane, feed } = await relayedHub(net, { history: 4 })
    await lane.once()
    const rounds = await feed.publishMany(answers(2n, 3n, 4n, 5n, 6n, 7n))
    await lane.once()
    expect(await stored(feed, rounds)).toEqual([undefined, undefined, 4n, 5n, 6n, 7n])
    expect(lane.errors).toEqual([])
    await feed.publishMany(answers(8n, 9n, 10n))
    await lane.once({ backfill: 1 })
    expect(lane.answers()).toEqual([[FIRST], [7n], [4n, 5n, 6n], [10n], [9n]])
    expect(lane.errors).toEqual([expect.stringMatching(/Over 1 rounds were missed/)])
    expect(await feed.latests()).toEqual([FIRST, 7n, 10n])
  })

  test('a later run fills what an earlier one left, and mends a false round of the history', async () => {
    const { lanes, feed } = await relayedHub(net, { lanes: 2, history: 64 })
    await lanes[0].once()
    const rounds = await feed.publishMany(Array.from({ length: 40 }, (_, i) => ({ answer: i })))
    await lanes[0].once({ backfill: 0 })
    await lanes[1].delivers(feed, { ...rounds[20], answer: 666n })
    await lanes[0].once()
    await lanes[0].once()
    expect(await stored(feed, rounds)).toEqual(rounds.map(({ answer }) => answer))
    expect(
      lanes[0]
        .answers()
        .map(({ length }) => length)
        .sort(),
    ).toEqual([1, 1, 16, 16, 7])
  })

  test('a quorum fills the last 32 rounds, and no lane keeps trying for older ones', async () => {
    const { lanes, feed } = await relayedHub(net, { lanes: 2, quorum: 2, history: 64 })
    for (const lane of lanes) await lane.once()
    const rounds = await feed.publishMany(Array.from({ length: 40 }, (_, i) => ({ answer: i })))
    for (const lane of [...lanes, lanes[0]]) await lane.once()
    expect(await stored(feed, rounds)).toEqual(rounds.map(({ answer }, i) => (i < 8 ? undefined : answer)))
    const before = lanes.map((lane) => lane.sent().length)
    for (const lane of lanes) await lane.once()
    expect(lanes.map((lane) => lane.sent().length)).toEqual(before)
  })
})

describe('a standby', () => {
  test('sends nothing while another lane keeps up, and a single run ends as soon as the round shows', async () => {
    const { lanes, feed } = await relayedHub(net, { lanes: 2, history: 4 })
    const running = lanes[1].once({ standby: 3_600_000 })
    await lanes[1].idles()
    await lanes[0].once()
    await running
    const relay = await lanes[1].start({ standby: 3_600_000, maxLag: 1 })
    const [, round] = await feed.publishMany(answers(2n, 3n))
    await vi.waitUntil(() => relay.health().hubFeeds[0].lag > 0.01, SOON)
    expect(relay.health().problems).toEqual([])
    await lanes[0].once({ backfill: 0 })
    await vi.waitFor(
      () => expect(relay.health().hubFeeds[0]).toMatchObject({ destination: price(round), lag: 0, missing: 1 }),
      SOON,
    )
    await lanes[1].idles()
    expect(lanes[1].sent()).toEqual([])
  })

  test('completes a quorum that has been short for its time, and no sooner', async () => {
    const { lanes, feed } = await relayedHub(net, { lanes: 3, quorum: 2 })
    await lanes[0].once()
    const began = performance.now()
    await lanes[2].once({ standby: 700 })
    expect(performance.now() - began).toBeGreaterThan(700)
    expect(await feed.shown()).toMatchObject(price(feed.first))
  })

  test('steps in on a feed whose rounds come faster than its time', async () => {
    const { lanes, feed } = await relayedHub(net, { lanes: 2 })
    await lanes[1].start({ standby: 1000 })
    await vi.waitUntil(() => feed.publish({ answer: 5n }).then(() => feed.shown()), SOON)
    expect((await feed.shown()).answer).toBe(5n)
  })
})
