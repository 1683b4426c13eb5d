import { describe, expect, test } from 'vitest'
import { type Alarm, falseAlarms, problemOf } from '../../../bench/mirror/soak/alarms.js'
import type { Look, Problem } from '../../../bench/mirror/soak/operator.js'
import type { Plan } from '../../../bench/mirror/soak/plan.js'
import { type Arrival, type Evidence, judgePrices, type Span } from '../../../bench/mirror/soak/prices.js'
import { soakRun } from '../../../bench/mirror/soak/soak.js'

const SMALL: Plan = {
  feeds: 4,
  rounds: 100,
  roundsPerBlock: 4,
  quorum: 1,
  acts: [
    {
      episodes: [
        { place: 'origin', provider: 'all', fault: { kind: 'lie' } },
        { place: 'first', provider: 'all', fault: { kind: 'dry' } },
        { place: 'second', provider: 'preferred', fault: { kind: 'hang', delivers: true } },
      ],
      kill: false,
    },
    {
      episodes: [
        { place: 'origin', provider: 'preferred', fault: { kind: 'lag', blocks: 8 } },
        { place: 'first', provider: 'preferred', fault: { kind: 'limit', retryAfter: 3600 } },
        { place: 'second', provider: 'all', fault: { kind: 'fees', times: 2, words: 'policy 17: not accepted' } },
      ],
      kill: true,
    },
  ],
}

test('a short soak ends with true prices, a complete history, and each fault shown', async () => {
  const { failures, rounds, kills } = await soakRun(1, SMALL)
  expect(rounds).toBeGreaterThanOrEqual(100)
  expect(kills).toBe(1)
  // The other checks allow a second or two, which a busy machine may take. The full soak makes them.
  const { wrong, backward, dip, missing, unshown, neverOutbid, leak, neverStruck } = failures
  const found = Object.entries({ wrong, backward, dip, missing, unshown, neverOutbid, leak, neverStruck })
  expect(found.filter(([, examples]) => examples.length > 0)).toEqual([])
})

describe("the soak's judge", () => {
  // A block each second. Round 1 is confirmed at 0.5 s, and round 2 at 2.5 s.
  const block = (second: number) => ({
    number: second,
    timestamp: BigInt(100 + second),
    closedAt: 1000 * second,
    minedAt: 1000 * second + 10,
  })
  const round = (id: number) => ({ roundId: BigInt(id), answer: BigInt(10 * id), updatedAt: BigInt(90 + id) })
  const arrival = (id: number, second: number, rest?: Partial<Arrival>): Arrival => ({
    ...{ ...round(id), isLatest: true, block: block(second), takenAt: 1000 * second - 100 },
    ...rest,
  })
  const judge = (arrivals: Arrival[], rest?: Partial<Evidence>) => {
    const published = [1, 2].map((id) => ({ ...round(id), confirmedAt: 2000 * id - 1500 }))
    const blocks = Array.from({ length: 20 }, (_, i) => block(i + 1))
    const { waits, ...lists } = judgePrices({ published, arrivals, blocks, cuts: [], blind: [], ...rest })
    const found = Object.entries(lists).flatMap(([check, list]) => (list.length > 0 ? [check] : []))
    return { found, waits: waits.map(({ blocks }) => blocks) }
  }
  const outage: Span[] = [{ from: 900, to: 9500 }]

  test('passes a sound mirror, and counts its waits', () => {
    expect(judge([arrival(1, 1), arrival(2, 5)])).toEqual({ found: [], waits: [1, 3] })
  })

  test.each<[string, Arrival[], string[]]>([
    ['a false price', [arrival(1, 1), arrival(2, 3, { answer: 7n })], ['wrong']],
    ['a false time', [arrival(1, 1), arrival(2, 3, { updatedAt: 93n })], ['wrong']],
    ['a false round in the history', [arrival(1, 1), arrival(2, 3), arrival(5, 4, { isLatest: false })], ['wrong']],
    ['a round sent unconfirmed', [arrival(1, 1), arrival(2, 2, { takenAt: 1600 })], ['wrong']],
    ['a step back', [arrival(2, 3), arrival(1, 4)], ['backward']],
    ['a price sent after a newer one was known', [arrival(1, 5), arrival(2, 6)], ['outdated']],
    ['a price that was left to wait', [arrival(1, 5, { takenAt: 600 }), arrival(2, 6)], ['outdated']],
    ['a gap', [arrival(1, 1)], ['missing']],
  ])('finds %s', (_, arrivals, found) => {
    expect(judge(arrivals).found).toEqual(found)
  })

  test('excuses an outdated price only if the relay could neither know nor replace it', () => {
    const [early, late] = [arrival(1, 10, { takenAt: 800 }), arrival(1, 10)]
    expect(judge([early, arrival(2, 11)], { cuts: outage }).found).toEqual(['beyondRecall'])
    expect(judge([late, arrival(2, 11)], { cuts: outage }).found).toEqual(['outdated'])
    expect(judge([late, arrival(2, 11)], { cuts: outage, blind: outage }).found).toEqual(['beyondRecall'])
  })

  test('counts only the blocks of a healthy path', () => {
    expect(judge([arrival(2, 13)], { cuts: outage }).waits).toEqual([4, 4])
    expect(judge([arrival(2, 10)], { cuts: [{ from: 5500, to: 9500 }] }).waits).toEqual([6, 4])
    expect(judge([]).waits).toEqual([21, 19])
  })

  const look = (status: number, ...problems: Partial<Problem>[]): Look => ({
    at: 60_000,
    status,
    problems: problems.map((one) => ({ code: 'chainDown', subject: 'chain 30', message: '', warning: false, ...one })),
  })

  test("takes only a fault's own problem for it", () => {
    const ofAll: Alarm = { kind: 'hang', chainId: 30, provider: undefined, relayer: '0xAb' }
    const ofOne = { ...ofAll, provider: 'RPC_URL_30[2]' }
    const warning = { code: 'providerDown', subject: 'RPC_URL_30[2]', warning: true }
    expect(problemOf(ofAll, look(503, {}))).toBeDefined()
    expect(problemOf(ofOne, look(200, warning))).toBeDefined()
    expect(problemOf(ofAll, look(200, {}))).toBeUndefined()
    expect(problemOf(ofAll, look(503, { subject: 'chain 300' }, { code: 'noFunds' }, warning))).toBeUndefined()
    expect(problemOf(ofOne, look(503, { ...warning, warning: false }))).toBeUndefined()
    expect(problemOf(ofOne, look(200, { ...warning, subject: 'RPC_URL_30[1]' }))).toBeUndefined()
  })

  test('finds a 503 about a path that was sound', () => {
    const looks = [look(200), look(503, {}), look(503, { subject: 'chain 31' })]
    expect(falseAlarms(looks, [30, 31], (chainId) => chainId === 30)).toEqual(looks.slice(2))
    expect(falseAlarms(looks, [30, 31], () => false)).toEqual(looks.slice(1))
  })
})
