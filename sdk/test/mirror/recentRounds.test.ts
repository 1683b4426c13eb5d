import { expect, test } from 'vitest'
import { deployMirror, estimateRunway, pauseMirror, readMirrorRounds, resumeMirror } from '../../src/entries/index.js'
import { fileDevnet, fullId, intercepted } from '../support/devnet.js'
import { newFeed } from '../support/feeds.js'

const net = await fileDevnet()
const answers = (rounds) => rounds.map(({ origin, destination }) => [origin?.answer, destination?.answer])

test('both chains side by side: arrived, lost, not yet, and far behind in another phase', async () => {
  const feed = await newFeed(net, 1n)
  const mirror = await deployMirror(net, { feed: feed.address })
  await pauseMirror(net, mirror)
  await feed.publish({ answer: 2n })
  await resumeMirror(net, mirror)
  await feed.publish({ answer: 3n })
  await net.settle()
  await feed.publishMany([4n, 5n, 6n].map((answer) => ({ answer, roundId: fullId(2, answer - 3n) })))

  const all = await readMirrorRounds(net, mirror)
  expect(answers(all)).toEqual([
    [6n, undefined],
    [5n, undefined],
    [4n, undefined],
    [3n, 3n],
    [2n, undefined],
    [1n, 1n],
  ])
  expect(answers(await readMirrorRounds(net, mirror, { count: 1 }))).toEqual([
    [6n, undefined],
    [3n, 3n],
  ])

  const asked = []
  const destination = intercepted(net.destination, ({ params }, next) => asked.push(params?.[0].data) && next())
  expect(await readMirrorRounds({ ...net, destination }, mirror, { known: all })).toEqual(all)
  const wasRead = (round) => asked.some((data) => data?.endsWith(fullId(1, round).toString(16)))
  expect([1, 2, 3].map(wasRead)).toEqual([false, true, true])
  await expect(readMirrorRounds(net, mirror, { count: 501 })).rejects.toThrow(/count must be/)
})

// One round an hour, of which every other one is sent, and money for 240 updates on each side.
const rounds = [5, 4, 3, 2, 1].map((id) => {
  const round = { updatedAt: BigInt(3600 * id) }
  return { roundId: fullId(1, id), origin: round, destination: id % 2 ? round : undefined }
})
const funds = { updatesLeft: 240n }
const DAY = 86_400

test.each([
  ['plain: 24 a day', {}, { reactive: 10 * DAY, destination: 10 * DAY }],
  ['filtered: 12 a day are sent', { filter: { heartbeat: DAY } }, { reactive: 10 * DAY, destination: 20 * DAY }],
  [
    'watched: 24 rounds, 6 reports and 90 ticks a day',
    { watchdog: { interval: DAY / 6, tick: 960 } },
    { origin: 40 * DAY, reactive: 2 * DAY, destination: 8 * DAY },
  ],
])('the runway of a mirror that is %s', (_, settings, expected) => {
  const payers = { origin: funds, reactive: funds, destination: funds }
  expect(estimateRunway({ transport: 'reactive', ...settings }, { payers, rounds })).toEqual(expected)
})

test('one round, or free gas, gives no runway', () => {
  const mirror = { transport: 'reactive' }
  expect(estimateRunway(mirror, { payers: { reactive: funds }, rounds: rounds.slice(0, 1) })).toEqual({})
  expect(estimateRunway(mirror, { payers: { reactive: { updatesLeft: undefined } }, rounds })).toEqual({})
})
