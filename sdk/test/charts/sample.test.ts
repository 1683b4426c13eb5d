import { expect, test } from 'vitest'
import {
  InvalidInputError,
  linearVRGDA,
  logisticVRGDA,
  sample,
  sampleCurve,
  samplePrice,
  sampleSchedule,
  toCurve,
} from '../../src/entries/index.js'
import { WAD } from '../support/property.js'

const pairs = (series) => series.map(({ x, y }) => [x, y].join(' '))
const halving = { targetPrice: 64n, priceDecayPercent: WAD / 2n }

test('points are evenly spaced, include both ends, and never repeat', () => {
  expect(pairs(sample((x) => x * x, { from: -5, to: 5, points: 4 }))).toEqual(['-5 25', '-2 4', '1 1', '5 25'])
  expect(pairs(sample((x) => x, { from: 1, to: 3 }))).toEqual(['1 1', '2 2', '3 3'])
  expect(pairs(sample((x) => x, { from: 7, to: 7 }))).toEqual(['7 7'])
  expect(sample((x) => x, { from: 0, to: WAD })).toHaveLength(101)
})

test('a curve is sampled over its window', () => {
  expect(pairs(sampleCurve(toCurve(100, 0, 1000, 1040, 0), { points: 3 }))).toEqual(['1000 100', '1020 50', '1040 0'])
})

test('a price is sampled over time', () => {
  const series = samplePrice(linearVRGDA({ ...halving, perTimeUnit: WAD }), {
    sold: 0,
    from: WAD,
    to: 9n * WAD,
    points: 2,
  })
  expect(series).toEqual([
    { x: WAD, y: 64n },
    { x: 9n * WAD, y: 1n },
  ])
})

test('a schedule has a gap where it is sold out', () => {
  const series = sampleSchedule(logisticVRGDA({ ...halving, maxSellable: 2n * WAD, timeScale: WAD }), { tokens: 3 })
  // ln 2 and ln 5.
  expect(series.map(({ y }) => y)).toEqual([0n, 693147180559945309n, 1609437912434100374n, null])
})

test.each([
  ['to', { from: 1, to: 0 }],
  ['points', { from: 0, to: 1, points: 1 }],
  ['points', { from: 0, to: 1, points: 10_001 }],
  ['sold', { from: 0, to: 1, sold: -1 }],
])('a bad %s is an error, not a gap', (field, range) => {
  const attempt = () => samplePrice(linearVRGDA({ ...halving, perTimeUnit: WAD }), { sold: 0, ...range })
  expect(attempt).toThrow(InvalidInputError)
  expect(attempt).toThrow(new RegExp(`^${field} must be`))
})
