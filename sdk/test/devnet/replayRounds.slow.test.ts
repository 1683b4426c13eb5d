import { expect, test } from 'vitest'
import { replayRounds } from '../../src/entries/devnet.js'
import { aggregatorProxyAbi, feedProxyAbi, readRound, syncMirror } from '../../src/entries/index.js'
import { localAggregatorAbi } from '../../src/generated/testing.js'
import { contractAt, fileDevnet, fullId } from '../support/devnet.js'

const net = await fileDevnet({ history: 16 })

const recorded = (phases, each) =>
  Array.from({ length: phases * each }, (_, i) => ({
    roundId: fullId(1 + Math.floor(i / each), 1 + (i % each)),
    answer: BigInt(1000 + i),
    startedAt: BigInt(1_700_000_000 + 60 * i),
    updatedAt: BigInt(1_700_000_012 + 60 * i),
  }))

/** The answers that the destination still has of these rounds. */
async function answersOf(mirror, rounds) {
  const answers = await Promise.all(
    rounds.map(({ roundId }) => contractAt(net.destination, feedProxyAbi, mirror.feedProxy).read('getAnswer', roundId)),
  )
  return answers.filter(Boolean)
}

// The first round is the bookmark. Twenty batches later, the last phase has opened and has one round to go.
const phased = recorded(11, 2)

test('by default, every round and its event stay on the destination', async () => {
  const { mirror, mismatches } = await replayRounds(net, { rounds: phased })
  expect(mismatches).toEqual([])
  expect(await answersOf(mirror, phased)).toEqual(phased.map(({ answer }) => answer))
  expect(await contractAt(net.destination, feedProxyAbi, mirror.feedProxy).events('AnswerUpdated')).toHaveLength(22)
})

test('a rewind in the middle of a later phase checks each round once, and leaves a working mirror', async () => {
  const progress = []
  const { mirror, mismatches } = await replayRounds(net, {
    rounds: phased,
    rewind: true,
    onProgress: (done) => progress.push(done),
  })
  expect(mismatches).toEqual([])
  expect(progress).toEqual(phased.map((_, i) => i + 1))
  expect(await answersOf(mirror, phased)).toEqual([1000n, 1020n, 1021n])

  const aggregator = await contractAt(net.origin, aggregatorProxyAbi, mirror.feed).read('aggregator')
  const next = { id: 0, answer: 7n, startedAt: 0, updatedAt: 0 }
  await contractAt(net.origin, localAggregatorAbi, aggregator).write('publish', [next])
  await net.settle()
  const latest = await readRound(net.destination, { address: mirror.feedProxy })
  expect(latest).toMatchObject({ roundId: fullId(11, 3), answer: 7n })
  expect(await syncMirror(net, mirror)).toEqual(latest)
})

test('one long phase is rewound too, and the clocks are not', async () => {
  const rounds = recorded(1, 1002)
  const tomorrow = (await net.destination.getBlock()).timestamp + 86_400n
  const skips = []
  const { mirror, mismatches } = await replayRounds(net, {
    rounds,
    rewind: true,
    onProgress: (done) => done === 501 && skips.push(net.increaseTime('1d')),
  })
  await Promise.all(skips)
  expect(mismatches).toEqual([])
  expect(await answersOf(mirror, [rounds[0], rounds[1], rounds[1000], rounds[1001]])).toEqual([1000n, 2001n])
  for (const client of [net.origin, net.reactive, net.destination]) {
    expect((await client.getBlock()).timestamp).toBeGreaterThanOrEqual(tomorrow)
  }
})

test.each([
  [{ rounds: [] }, 'rounds.length'],
  [{ rounds: phased, rewind: 'no' }, 'rewind'],
])('refuses what it cannot replay: %#', async (parameters, field) => {
  await expect(replayRounds(net, parameters)).rejects.toMatchObject({ field })
})
