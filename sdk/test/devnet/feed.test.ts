import { pad, toHex } from 'viem'
import { expect, test } from 'vitest'
import { aggregatorProxyAbi, InvalidInputError, readRound } from '../../src/entries/index.js'
import { contractAt, fileDevnet, fullId } from '../support/devnet.js'

const net = await fileDevnet()
const newFeed = () => net.deployFeed({ description: 'ETH / USD', decimals: 8 })
const ANSWER_UPDATED = '0x0559884fd3a460db3073b7fc896cc77986f16e378210ded43186175bf646fc5f'

test('only the aggregator emits, with a bare id, and the proxy adds the phase', async () => {
  const feed = await newFeed()
  const round = await feed.publish({ answer: -5n, updatedAt: 1_700_000_000, roundId: 18446744073709551636n })
  expect(await readRound(net.origin, feed)).toEqual(round)
  expect(round).toMatchObject({ roundId: fullId(1, 20), answer: -5n, updatedAt: 1_700_000_000n })

  const aggregator = await contractAt(net.origin, aggregatorProxyAbi, feed.address).read('aggregator')
  expect(await net.origin.getLogs({ address: feed.address, fromBlock: 0n })).toEqual([])
  expect((await net.origin.getLogs({ address: aggregator, fromBlock: 0n })).at(-1)).toMatchObject({
    topics: [ANSWER_UPDATED, toHex(2n ** 256n - 5n), pad(toHex(20))],
    data: pad(toHex(1_700_000_000)),
  })
})

test('a higher phase switches the aggregator silently, and the old one can still publish', async () => {
  const feed = await newFeed()
  const proxy = contractAt(net.origin, aggregatorProxyAbi, feed.address)
  const before = await proxy.read('aggregator')
  await feed.publish({ answer: 2, roundId: fullId(2, 3) })
  await feed.publish({ answer: 1, roundId: fullId(1, 501) })

  expect(await proxy.read('aggregator')).not.toBe(before)
  expect(await net.origin.getLogs({ address: feed.address, fromBlock: 0n })).toEqual([])
  expect((await feed.publish({ answer: 3 })).roundId).toBe(fullId(2, 4))
  expect((await readRound(net.origin, { ...feed, roundId: fullId(1, 501) })).answer).toBe(1n)
})

test('rounds published together, on one feed or several, keep their order', async () => {
  const feeds = await Promise.all([newFeed(), newFeed()])
  const rounds = await Promise.all(feeds.flatMap((feed) => [1, 2, 3].map((answer) => feed.publish({ answer }))))
  const each = [1n, 2n, 3n].map((n) => [fullId(1, n), n])
  expect(rounds.map(({ roundId, answer }) => [roundId, answer])).toEqual([...each, ...each])
})

test.each([
  ['answer', { answer: 2297.5 }],
  ['answer', { answer: 2n ** 191n }],
  ['updatedAt', { answer: 1, updatedAt: 1_700_000_000_000 }],
  ['updatedAt', { answer: 1, updatedAt: 0 }],
  ['roundId', { answer: 1, roundId: 20 }],
  ['roundId', { answer: 1, roundId: fullId(1, 2 ** 32) }],
])('a bad %s is refused by name, and no round of its batch is published', async (field, round) => {
  const feed = await newFeed()
  const error = await feed.publishMany([{ answer: 1 }, round]).catch((error) => error)
  expect(error).toBeInstanceOf(InvalidInputError)
  expect(error.field).toBe(field)
  await expect(readRound(net.origin, feed)).rejects.toMatchObject({ errorName: 'RoundNotFound' })
})

test('increaseTime moves all three clocks', async () => {
  const clocks = () =>
    Promise.all([net.origin, net.reactive, net.destination].map(async (client) => (await client.getBlock()).timestamp))
  const before = await clocks()
  await net.increaseTime(86_400)
  for (const [i, after] of (await clocks()).entries()) expect(after - before[i]).toBeGreaterThanOrEqual(86_400n)
})
