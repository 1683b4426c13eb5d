// The search for gaps, against two ends that are tables.
import fc from 'fast-check'
import { encodeAbiParameters, numberToHex, parseAbiParameters, toFunctionSelector } from 'viem'
import { expect, test } from 'vitest'
import { findGaps } from '../../src/mirror/relay/gaps.js'
import { fullId } from '../support/devnet.js'

const ROUND = parseAbiParameters('uint80, int256, uint256, uint256, uint80')
const PHASE_AGGREGATORS = toFunctionSelector('phaseAggregators(uint16)')
const mirror = { feed: numberToHex(0xfeed, { size: 20 }), feedProxy: numberToHex(0xbeef, { size: 20 }) }

/** A feed whose phases have these numbers of rounds, a second apart. */
function published(lengths) {
  const ids = lengths.flatMap((length, phase) => Array.from({ length }, (_, i) => fullId(phase + 1, i + 1)))
  return ids.map((roundId, i) => {
    const time = BigInt(i + 1)
    return { roundId, answer: -time, startedAt: time, updatedAt: time, answeredInRound: roundId }
  })
}

/** Its aggregators answer nobody but the proxy. */
function end(rounds, requests = []) {
  const byId = new Map(rounds.map((round) => [round.roundId, encodeAbiParameters(ROUND, Object.values(round))]))
  return async (queries) => {
    requests.push(queries.length)
    return queries.map(({ data }) =>
      data.startsWith(PHASE_AGGREGATORS) ? numberToHex(1, { size: 32 }) : byId.get(BigInt(`0x0${data.slice(10)}`)),
    )
  }
}

test('every gap within the limit is found without a stored position, and nothing before the first round', async () => {
  const cases = fc.record({
    lengths: fc.array(fc.integer({ min: 0, max: 130 }), { minLength: 1, maxLength: 9 }),
    stored: fc.uniqueArray(fc.nat(600), { minLength: 1, maxLength: 6 }),
    run: fc.nat(200),
    wrong: fc.boolean(),
  })
  const property = fc.asyncProperty(cases, async ({ lengths, stored, run, wrong }) => {
    const all = published([...lengths.slice(0, -1), lengths.at(-1) + 1])
    const kept = new Set([...stored.map((i) => i % all.length), ...all.map((_, i) => i).slice(-1 - run)])
    const first = Math.min(...kept)
    const changed = wrong && first < all.length - 1 ? all[first] : undefined
    const mirrored = all
      .filter((_, i) => kept.has(i))
      .map((round) => (round === changed ? { ...round, answer: 1n } : round))
    const expected = all.flatMap((round, i) =>
      round === changed ? { round, kind: 'correction' } : i > first && !kept.has(i) ? { round, kind: 'history' } : [],
    )
    const found = await findGaps({ mirror, origin: end(all), destination: end(mirrored) }, { top: all.at(-1) }, 2000)
    expect(found).toEqual({ rounds: expected.reverse(), complete: true })
  })
  await fc.assert(property, { seed: 21, numRuns: 60 })
})

test.each([
  ['a first round long ago', (all) => all.slice(0, 1)],
  ['a run of rounds long ago', (all) => all.slice(1000, 1500)],
])('beyond the limit, %s shows that there is a gap, and its newest rounds are taken', async (_, before) => {
  const all = published([5000])
  const ends = { mirror, origin: end(all), destination: end([...before(all), all.at(-1)]) }
  const { rounds, complete } = await findGaps(ends, { top: all.at(-1) }, 200)
  expect([rounds.map(({ round }) => round), complete]).toEqual([all.slice(-201, -1).reverse(), false])
})

test('a whole history takes one batch at each end for 120 rounds', async () => {
  const [all, requests] = [published([5000]), []]
  const ends = { mirror, origin: end(all, requests), destination: end(all, requests) }
  expect(await findGaps(ends, { top: all.at(-1) }, 1000)).toEqual({ rounds: [], complete: true })
  expect(requests).toHaveLength(2 * Math.ceil(1000 / 120))
})
