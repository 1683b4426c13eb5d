import { describe, expect, test, vi } from 'vitest'
import {
  checkMirror,
  deployMirror,
  feedProxyAbi,
  fundMirror,
  pauseMirror,
  relayOnce,
  startRelay,
} from '../../src/entries/index.js'
import { contractAt, fileDevnet, fullId, wallet } from '../support/devnet.js'
import { orphaned, switchTo } from '../support/feeds.js'
import { relayed, SOON } from '../support/relays.js'

const net = await fileDevnet()

test('rounds arrive whole, start time included, for several feeds on one key', async () => {
  const [first, second] = [await relayed(net), await relayed(net)]
  await first.start({ mirrors: [first.mirror, second.mirror] })
  for (const { feed, reaches } of [first, second]) {
    await reaches(feed.first)
    await reaches(await feed.publish({ answer: -(2n ** 150n), startedAt: 1_700_000_000 }))
  }
  expect(await checkMirror(net, first.mirror)).toMatchObject({ healthy: true, reactive: undefined })
})

test('a round waits for its confirmations, so one that a reorg undoes is never sent', async () => {
  const { feed, once, shown } = await relayed(net)
  await once()
  await orphaned(net, async () => {
    await feed.publish({ answer: 666 })
    await net.origin.mine({ blocks: 2 })
    await once({ confirmations: 3 })
  })
  const round = await feed.publish({ answer: 2 })
  await net.origin.mine({ blocks: 2 })
  await once({ chains: { 31337: { confirmations: 3 } } })
  expect(await shown()).toEqual(feed.first)
  await net.origin.mine({ blocks: 1 })
  await once({ confirmations: 3 })
  expect(await shown()).toEqual(round)
})

test.each([2, 3])('a deeper reorg of two rounds is corrected when %i replace them', async (count) => {
  const { feed, once, shown } = await relayed(net)
  await once()
  await orphaned(net, () => feed.publishMany([{ answer: 666 }, { answer: 667 }]).then(() => once()))
  await net.increaseTime(12)
  const rounds = await feed.publishMany(Array.from({ length: count }, (_, answer) => ({ answer })))
  await once()
  expect(await Promise.all(rounds.map(({ roundId }) => shown(roundId)))).toEqual(rounds)
  expect(await shown()).toEqual(rounds.at(-1))
})

test('after an outage across two switches the history is whole, and only the newest price was ever the latest', async () => {
  const { feed, mirror, once, shown } = await relayed(net)
  await once()
  const early = { roundId: fullId(2, 1), answer: 1, updatedAt: 1_700_000_000 }
  const ids = [fullId(1, 2), fullId(1, 4), fullId(2, 2), fullId(2, 3), fullId(4, 9), fullId(4, 10)]
  const drafts = ids.map((roundId, answer) => ({ roundId, answer }))
  const rounds = (await feed.publishMany(drafts.toSpliced(2, 0, early))).toSpliced(2, 1)
  await once()
  expect(await Promise.all(ids.map(shown))).toEqual(rounds)
  expect(await shown(early.roundId)).toBeUndefined()
  const updates = await contractAt(net.destination, feedProxyAbi, mirror.feedProxy).events('AnswerUpdated')
  expect(updates.map(({ roundId }) => roundId)).toEqual([fullId(1, 1), fullId(4, 10)])
})

test('backfill keeps the newest missed rounds, and says that it skipped others', async () => {
  const { feed, once, shown, errors } = await relayed(net)
  await once()
  const rounds = await feed.publishMany([1, 2, 3, 4, 5].map((answer) => ({ answer })))
  await once({ backfill: 2 })
  expect(await Promise.all(rounds.map(({ roundId }) => shown(roundId)))).toEqual([
    undefined,
    undefined,
    ...rounds.slice(2),
  ])
  expect(errors).toEqual([expect.stringContaining('Over 2 rounds')])
})

test('the recheck finds a silent switch, even to an aggregator of several feeds', async () => {
  const { feed, start, reaches, shown } = await relayed(net)
  await start({ recheckInterval: 100 })
  await reaches(feed.first)
  await reaches(await feed.publish({ answer: 2, roundId: fullId(2, 3) }))
  const cache = await switchTo(net, feed, 'SharedAggregator')
  for (const answer of [666n, 667n, 668n]) await cache.write('publish', net.callbackProxy, answer)
  await cache.write('publish', feed.address, 5n)
  await vi.waitFor(async () => expect(await shown()).toMatchObject({ roundId: fullId(3, 1), answer: 5n }), SOON)
})

test('a feed that changes its decimals is held back by name, and holds up no other', async () => {
  const [changed, other] = [await relayed(net), await relayed(net)]
  await changed.once()
  await switchTo(net, changed.feed, 'LocalAggregator', 'LocalAggregator.sol', changed.feed.address, 18, 'ETH / USD')
  await changed.feed.publish({ answer: 2000n * 10n ** 18n })
  await expect(changed.once({ mirrors: [changed.mirror, other.mirror] })).rejects.toMatchObject({ reason: 'decimals' })
  expect([await changed.shown(), await other.shown()]).toEqual([changed.feed.first, other.feed.first])
})

test('a relay whose key has no coin says so, and goes on once it is funded', async () => {
  const { feed, mirror, start, reaches, errors } = await relayed(net, { destination: wallet(net.destination, 5) })
  await net.destination.setBalance({ address: mirror.relayer, value: 0n })
  await start()
  await vi.waitFor(() => expect(errors.join()).toMatch(/funds|balance|allowance/i), SOON)
  expect((await checkMirror(net, mirror)).problems.map(({ action }) => action)).toEqual(['fund', 'relay'])
  await fundMirror(net, mirror, { destination: 10n ** 18n })
  await reaches(feed.first)
})

describe('refusals', async () => {
  const { feed, mirror } = await relayed(net)
  const mirrors = [mirror]

  test('nobody but the relayer can write a round', async () => {
    const stranger = contractAt(wallet(net.destination, 1), feedProxyAbi, mirror.feedProxy)
    const forged = stranger.write('updateFromBridge', mirror.relayer, 1n, 1n, 1n, 1n, 1n)
    await expect(forged).rejects.toMatchObject({ errorName: 'PayerCallerNotBiller' })
  })

  test.each([
    ['no mirror', [net.origin, net.destination], { mirrors: [] }, /mirrors.length/],
    ['no origin', [net.destination], { mirrors }, /no client on chain 31337/],
    ['another key', [net.origin, wallet(net.destination, 1)], { mirrors }, /needs the key of/],
    ['a poll without pause', [net.origin, net.destination], { mirrors, pollInterval: 0 }, /pollInterval/],
    ['negative confirmations', [net.origin, net.destination], { mirrors, confirmations: -1 }, /confirmations/],
    ['a quorum of none', [net.origin, net.destination], { mirrors, quorum: 0 }, /quorum/],
  ])('%s', (_, clients, parameters, message) => expect(startRelay(clients, parameters)).rejects.toThrow(message))

  test('each transport refuses the actions of the other', async () => {
    const reactive = await deployMirror(net, { feed: feed.address })
    await expect(relayOnce([net.origin, net.destination], { mirrors: [reactive] })).rejects.toThrow(/Reactive carries/)
    await expect(pauseMirror(net, mirror)).rejects.toThrow(/stop its relay/)
  })
})

describe('a filter', () => {
  const filter = { deviation: '1%', heartbeat: '1h' }

  test('sends a round that has moved enough or is due, and leaves the others out of the history too', async () => {
    const { feed, once, latests, shown } = await relayed(net, { filter })
    await once()
    const updatedAt = Number(feed.first.updatedAt)
    const drafts = [2019, 1981, 2020, 2001, 1999].map((dollars) => ({ answer: dollars * 1e8, updatedAt }))
    drafts.push({ answer: 1998e8, updatedAt: updatedAt + 3599 }, { answer: 1997e8, updatedAt: updatedAt + 3600 })
    drafts.push({ answer: 1996e8, updatedAt: updatedAt + 3600, roundId: fullId(2, 1) })
    for (const draft of drafts) await feed.publish(draft).then(() => once())
    expect(await latests()).toEqual([2000, 2020, 1999, 1997, 1996].map((dollars) => BigInt(dollars * 1e8)))
    expect(await shown(fullId(1, 2))).toBeUndefined()
  })

  test('sends the return of an uptime feed that was down between two looks', async () => {
    const { feed, once, shown } = await relayed(net, { filter })
    await feed.publish({ answer: 0 })
    await once()
    const [, back] = await feed.publishMany([{ answer: 1 }, { answer: 0 }])
    await once()
    expect(await shown()).toEqual(back)
  })
})
