// What a twin does with input that Solidity's types would not let through.
import { expect, test } from 'vitest'
import {
  BucketLib,
  CurveLib,
  Decay,
  discreteGDA,
  expcurve,
  expWad,
  Interest,
  InvalidInputError,
  KeyedBucketsLib,
  linearVRGDA,
  MidpointLib,
  MultiRateLimited,
  ShapeLib,
  toCurve,
  toLimit,
} from '../../src/entries/index.js'
import { WAD } from '../support/property.js'

const auction = { targetPrice: WAD, priceDecayPercent: WAD / 2n, perTimeUnit: WAD }

test.each([
  ['currentTimeframe', 'milliseconds', () => expcurve(1_700_000_000_000, 0, 100, 500, true)],
  ['initialTimeframe', 'a negative time', () => expcurve(1, -1, 100, 500, true)],
  ['curvature', 'a fraction', () => expcurve(1, 0, 100, 5.5, true)],
  ['curvature', 'more than an int16', () => expcurve(1, 0, 100, 32_768, true)],
  ['ascending', 'a missing flag', () => expcurve(1, 0, 100, 500)],
  ['x', 'a number that has lost digits', () => expWad(1e18)],
  ['x', 'a string', () => expWad('1')],
  ['x', 'NaN', () => expWad(Number.NaN)],
  ['x', 'more than an int256', () => expWad(2n ** 255n)],
  ['priceDecayPercent', 'a share that is not a wad', () => linearVRGDA({ ...auction, priceDecayPercent: 0.31 })],
  ['perTimeUnit', 'a missing field', () => linearVRGDA({ ...auction, perTimeUnit: undefined })],
  ['sold', 'a negative count', () => linearVRGDA(auction).getVRGDAPrice(0, -1)],
  ['floor', 'a price that is not in units', () => linearVRGDA({ ...auction, floor: 0.5 })],
  ['curvature', 'not a wad', () => toCurve(0, 1, 0, 1, 0.5)],
  ['shape', 'a positive curvature', () => ShapeLib.progress(5n * WAD, 1, 0, 1)],
  ['shape', 'a negative curvature', () => ShapeLib.progress(-5n * WAD, 1, 0, 1)],
  ['curve.duration', 'missing', () => CurveLib.valueAt({ from: 0n, to: 1n, start: 0, end: 1, shape: 0n }, 0)],
  ['halfLife', 'no duration', () => Decay.halfLifeDown(1, 1, 'long')],
  ['rate', 'a fraction', () => Interest.compoundDown(100, 0.05, 1, 1)],
  [
    'elapsed',
    'a wad',
    () => discreteGDA({ initialPrice: 1, scaleFactor: WAD, decayConstant: 1 }).getGDACost(60n * WAD, 0, 1),
  ],
  ['account', 'a name', () => MultiRateLimited.individualBuffer({ accounts: {} }, 'constructor', 0)],
  ['amount', 'a negative amount', () => BucketLib.consume(BucketLib.FULL, toLimit(1, 1, 1), -1, 0)],
])('%s is named when it is %s', (field, _, attempt) => {
  expect(attempt).toThrow(InvalidInputError)
  expect(attempt).toThrow(new RegExp(`^${field} must be`))
})

test("a clock behind the bucket's last change neither refills nor drains it", () => {
  const limit = toLimit(10, 1, 1)
  const bucket = BucketLib.consume(BucketLib.FULL, limit, 7, 1000)
  expect([990, 1000, 1002].map((now) => BucketLib.available(bucket, limit, now))).toEqual([3n, 3n, 5n])
})

test('a number that toLimit did not make allows nothing in any limiter, by name', () => {
  const [{ FULL, NEVER }, { AT_REST }, sound] = [BucketLib, MidpointLib, toLimit(10, 10, 1)]
  for (const limit of [10n, 10n | (5n << 112n)]) {
    const keyed = { ...KeyedBucketsLib.UNSET, limit }
    for (const use of [
      () => BucketLib.consume(FULL, limit, 1, 0),
      () => BucketLib.changeLimit(FULL, sound, limit, 0),
      () => MidpointLib.take(AT_REST, limit, 1, 0),
      () => MidpointLib.changeLimit(AT_REST, sound, limit, 0),
      () => KeyedBucketsLib.setLimit(KeyedBucketsLib.UNSET, limit, 0),
      () => KeyedBucketsLib.consume(keyed, 'a', 1, 0),
    ]) {
      expect(use).toThrow('LimitNotPacked')
    }
    expect(BucketLib.consumeUpTo(FULL, limit, 1, 0).taken).toBe(0n)
    expect([BucketLib.waitFor(FULL, limit, 1, 0), MidpointLib.waitToGive(AT_REST, limit, 1, 0)]).toEqual([NEVER, NEVER])
  }
})
