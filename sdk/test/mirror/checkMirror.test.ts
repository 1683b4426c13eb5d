import { parseEther } from 'viem'
import { expect, test } from 'vitest'
import {
  checkMirror,
  deployMirror,
  fundMirror,
  pauseMirror,
  resumeMirror,
  syncMirror,
  withdrawMirror,
} from '../../src/entries/index.js'
import { fileDevnet, fullId } from '../support/devnet.js'
import { newFeed, switchTo } from '../support/feeds.js'

const net = await fileDevnet({ blockTime: 0 })

async function running(parameters = {}) {
  const feed = await newFeed(net)
  const mirror = await deployMirror(net, { feed: feed.address, ...parameters })
  const status = (options) => net.settle().then(() => checkMirror(net, mirror, options))
  const problems = async () =>
    (await status()).problems.map(({ code, action, side = '' }) => `${code}: ${action} ${side}`.trim())
  const lose = async (...answers) => {
    net.setFaults({ drop: 1 })
    await feed.publishMany(answers.map((answer) => ({ answer })))
    net.setFaults()
  }
  return { feed, mirror, status, problems, lose }
}

test('a working mirror is healthy, and shows both ends and its payers', async () => {
  const { feed, status } = await running()
  const round = await feed.publish({ answer: 5 })
  const found = await status()
  expect(found).toMatchObject({ healthy: true, problems: [], lag: { rounds: 0n, seconds: 0n } })
  expect([found.origin.round, found.destination.round]).toEqual([round, round])
  expect(Object.keys(found.payers)).toEqual(['reactive', 'destination'])
})

test('the lag runs from the oldest missed round, so a busy feed cannot hide an outage', async () => {
  const { mirror, status, problems, lose } = await running()
  await net.increaseTime(1000)
  await lose(1)
  expect(await status()).toMatchObject({ healthy: true, lag: { rounds: 1n } })
  await net.increaseTime(600)
  await lose(2, 3, 4, 5, 6)
  const { lag } = await status()
  expect(lag.rounds).toBe(6n)
  expect(lag.seconds).toSatisfy((seconds) => seconds >= 600n && seconds < 700n)
  expect(await problems()).toEqual(['behind: sync'])
  expect((await status({ maxLag: '20m' })).healthy).toBe(true)
  await syncMirror(net, mirror)
  expect(await problems()).toEqual([])
})

test('a round that the filter left out is not lag, but one that it should have sent is', async () => {
  const { feed, problems, lose } = await running({ filter: { deviation: '1%', heartbeat: '1d' } })
  await feed.publish({ answer: 2019_00000000n })
  await net.increaseTime(600)
  expect(await problems()).toEqual([])
  await lose(2020_00000000n)
  expect(await problems()).toEqual([])
  await net.increaseTime(600)
  expect(await problems()).toEqual(['behind: sync'])
})

test('without funds one round is served and two are missed; the side in debt is named, and a plain transfer does not help', async () => {
  const { feed, mirror, status, problems } = await running()
  await withdrawMirror(net, mirror, { reactive: 'all' })
  expect(await problems()).toEqual(['noFunds: fund reactive'])
  await feed.publishMany([{ answer: 1 }, { answer: 2 }])
  await net.settle()
  await net.reactive.sendTransaction({ to: mirror.feedMirror, value: parseEther('1') })
  await feed.publish({ answer: 3 })
  expect(await status()).toMatchObject({ healthy: false, destination: { round: { answer: 1n } } })
  expect(await problems()).toEqual(['debt: fund reactive'])

  await fundMirror(net, mirror, { reactive: 0 })
  await feed.publish({ answer: 4 })
  expect(await status()).toMatchObject({ healthy: true, destination: { round: { answer: 4n } } })
})

test("low funds are a warning, and for a watchdog they are less than a day's ticks", async () => {
  const { mirror, status, problems } = await running({ watchdog: { tick: 100 } })
  const { payers } = await status()
  const leave = (side, updates) =>
    withdrawMirror(net, mirror, { [side]: payers[side].balance - updates * payers[side].perUpdate })
  await Promise.all([leave('origin', 5n), leave('reactive', 500n), leave('destination', 500n)])
  expect(await problems()).toEqual(['lowFunds: fund origin', 'lowFunds: fund reactive'])
  expect((await status()).healthy).toBe(true)
})

test('a pause, a switch and a silent origin each name their cure', async () => {
  const { feed, mirror, problems } = await running({ heartbeat: '1h' })
  await pauseMirror(net, mirror)
  expect(await problems()).toEqual(['paused: resume'])
  await resumeMirror(net, mirror)
  await feed.publish({ answer: 2, roundId: fullId(2, 3) })
  expect(await problems()).toEqual(['aggregatorChanged: sync'])
  await syncMirror(net, mirror)
  await net.increaseTime(3600)
  expect(await problems()).toEqual([])
  await net.increaseTime(61)
  expect(await problems()).toEqual(['originStale: wait'])
})

test('a later switch to a shared aggregator, or to other decimals, calls for another mirror', async () => {
  const { feed, mirror, problems } = await running()
  await (await switchTo(net, feed, 'SharedAggregator')).write('publish', feed.address, 7n)
  await syncMirror(net, mirror)
  expect(await problems()).toEqual(['reportsOnly: replace'])
  await switchTo(net, feed, 'LocalAggregator', 'LocalAggregator.sol', feed.address, 18, 'ETH / USD')
  await feed.publish({ answer: 1 })
  expect(await problems()).toEqual(['decimalsChanged: replace'])
})

test('when funding fails on a second chain, the error says that the first was funded', async () => {
  const { mirror } = await running()
  const error = await fundMirror(net, mirror, { reactive: 1, destination: 10n ** 30n }).catch((error) => error)
  expect(error.name).toBe('PartlyDoneError')
  expect((await net.reactive.getTransaction({ hash: error.hashes.reactive })).value).toBe(1n)
})
