// Whatever Tidegate prints or exports, it reads: exactly, or as near as the printing rounds.
import fc from 'fast-check'
import { formatUnits } from 'viem'
import { expect, test } from 'vitest'
import { roundsCsv } from '../../app/mirrors/roundsCsv.js'
import { curve } from '../../app/playground/curve.js'
import { elapsed, literal, seconds, sizeOf } from '../../app/playground/model.js'
import { compact, inFull, inWords, price, rounded } from '../../app/ui/format.js'
import { wholeNumber } from '../../src/cli/options.js'
import { parseWhen } from '../../src/cli/quote/timeline.js'
import { parseRounds } from '../../src/entries/devnet.js'
import { coins, duration, roundCells, roundName } from '../../src/mirror/format.js'
import { scaleSigned } from '../../src/values/decimal.js'
import { formatDuration } from '../../src/values/duration.js'
import { parseAmount, parseBasisPoints, parseDuration } from '../../src/values/parse.js'
import { roundIdIn } from '../../src/values/roundId.js'
import { count } from '../../src/values/text.js'
import { formatTime, parseTime } from '../../src/values/time.js'
import { fullId } from '../support/devnet.js'
import { between, holds, uint } from '../support/property.js'

/** Round numbers too, since those are the ones that print as "1,000". */
const size = (bits) =>
  fc.oneof(
    uint(bits),
    fc.tuple(between(1, 999), between(0, Math.floor(bits * 0.3) - 3)).map(([digits, zeros]) => digits * 10n ** zeros),
  )
const decimals = fc.constantFrom(0, 2, 6, 8, 18)
const id = fc.tuple(between(1, 65_535), between(1, 2 ** 32 - 1)).map(([phase, round]) => fullId(phase, round))
const past = between(1_500_000_000, 1_750_000_000)

function expectNear(read, exact, share, text) {
  expect(Math.abs(Number(read) - Number(exact)), text).toBeLessThanOrEqual(Number(exact) * share)
}

test.each([
  ['quote', formatDuration, 0],
  ["the playground's Solidity", literal.time, 0],
  ["the playground's figures", elapsed, 0.005],
  ['mirror status', (length) => duration(Number(length)), 1 / 3],
  ['a runway', (length) => inWords(Number(length)), 1 / 3],
])('a duration from %s', (_, format, share) => {
  holds(500, size(45), (length) => expectNear(parseDuration('x', format(length), 0n), length, share, format(length)))
})

test("a moment of quote's table, before or after the start", () => {
  holds(300, between(-1e9, 9e10), (length) => {
    expect(parseWhen('at', formatDuration(length), undefined)).toBe(length)
    expect(parseWhen('at', formatTime(1_000_000_000n + length), 1_000_000_000n)).toBe(length)
  })
})

test("a time, and one of the relay's log", () => {
  holds(300, between(0, 99_999_999_999_999), (milliseconds) => {
    const time = milliseconds / 1000n
    expect([formatTime(time), new Date(Number(milliseconds)).toJSON()].map((text) => parseTime('x', text))).toEqual([
      time,
      time,
    ])
  })
})

test.each([
  ['quote and the accounts', formatUnits],
  ["the dashboard's tables", inFull],
])('an exact amount from %s', (_, format) => {
  holds(500, size(191), decimals, (units, places) => {
    expect(parseAmount('x', format(units, places), places)).toBe(units)
  })
})

test.each([
  ['a cost', (wei) => coins(wei, 1).replace(' ETH', '')],
  ['a figure', (wei) => rounded(formatUnits(wei, 18))],
  ['a price', (wei) => price(wei, 18)],
  ['an axis', (wei) => compact(Number(formatUnits(wei, 18)))],
])('a rounded amount from %s', (_, format) => {
  holds(500, size(130), (wei) => expectNear(parseAmount('x', format(wei), 18), wei, 0.05, format(wei)))
})

test('a count, a share and a round', () => {
  holds(300, size(49), between(0, 10_000), id, past, (whole, bps, roundId, updatedAt) => {
    expect(wholeNumber(count(whole))).toBe(Number(whole))
    expect(parseBasisPoints('x', `${Number(bps) / 100}%`)).toBe(Number(bps))
    const [name, answer, time] = roundCells({ roundId, answer: -whole, updatedAt }, 8)
    expect([roundIdIn(name), roundIdIn(roundName(roundId)), scaleSigned(answer, 8), parseTime('x', time)]).toEqual([
      roundId,
      roundId,
      -whole,
      updatedAt,
    ])
  })
})

test("the dashboard's CSV of rounds, whichever chain has each", () => {
  const round = fc.record({ roundId: id, answer: size(60), updatedAt: past, sides: fc.constantFrom(1, 2, 3) })
  const rounds = fc.uniqueArray(round, { minLength: 1, selector: ({ roundId }) => roundId })
  holds(300, rounds, decimals, fc.constantFrom(1n, -1n), (drawn, places, sign) => {
    const all = drawn.map(({ sides, ...rest }) => ({ ...rest, answer: sign * rest.answer, startedAt: rest.updatedAt }))
    const mirrored = all.map((own, i) => ({
      roundId: own.roundId,
      origin: drawn[i].sides & 1 ? own : undefined,
      destination: drawn[i].sides & 2 ? own : undefined,
    }))
    const csv = roundsCsv({ description: '=A, "B"; C', decimals: places }, mirrored)
    const expected = all.toSorted((a, b) => (a.roundId < b.roundId ? -1 : 1))
    expect(parseRounds(csv, places === 8 ? {} : { decimals: places }).rounds).toEqual(expected)
  })
})

test("the playground's fields take a duration with units of its own", () => {
  const typed = ['1_000', '547d 12h', '48 months', '48m']
  expect(typed.map((days) => seconds({ days }, 'days', 86_400n))).toEqual([
    86_400_000n,
    47_304_000n,
    126_144_000n,
    2880n,
  ])
  expect([...typed.slice(0, 3), 'soon'].map((text) => sizeOf(text, 'days'))).toEqual([1000, 547.5, 1460, 0])
  expect(typed.map((text) => curve.controls.days.warning(text))).toEqual([
    undefined,
    undefined,
    undefined,
    expect.stringContaining('48 minutes'),
  ])
})
