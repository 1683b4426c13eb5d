// What a twin does with input that Solidity's types would not let through.
import { expect, test } from 'vitest'
import { BucketLib, expcurve, expWad, InvalidInputError, linearVRGDA, toLimit } from '../../src/index.js'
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
