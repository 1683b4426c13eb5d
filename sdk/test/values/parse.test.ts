import { expect, test } from 'vitest'
import { parseAmount, parseCurvature, parseDuration } from '../../src/values/parse.js'
import { parseTime } from '../../src/values/time.js'

// From `date -u -d 2026-03-01 +%s`.
const MARCH = 1_772_323_200n

test.each([
  ['2026-03-01', MARCH],
  [' 2026-03-01 12:30 ', MARCH + 45_000n],
  ['2026-03-01T00:00:07.000Z', MARCH + 7n],
  ['2026-03-01 00:00 UTC', MARCH],
  ['2026-03-01T00:00+01:00', MARCH - 3600n],
  ['2026-02-28T19:00-05:00', MARCH],
  ['1772323200', MARCH],
  [1_772_323_200, MARCH],
  [new Date(1_772_323_200_999), MARCH],
  ['1970-01-01', 0n],
])('the time %o', (time, seconds) => expect(parseTime('start', time)).toBe(seconds))

test.each([
  '2026-02-29',
  '2026-04-31',
  '2026-13-01',
  '2026-03-01T24:00',
  '2026-03-01T12:00+25:00',
  '2026-03-01T00:00:00.5Z',
  '03/01/2026',
  '20260301',
  '2026',
  '1969-12-31',
  '',
  '1772323200000',
  1_772_323_200_000,
  -1n,
  1.5,
  null,
  true,
  new Date(Number.NaN),
])('%o is no time', (time) => expect(() => parseTime('start', time)).toThrow(/^start must be a date/))

test('a curvature has a sign and a range', () => {
  expect(['-2.5', -2.5, '+1000', '.5', 7n].map(parseCurvature)).toEqual([
    -25n * 10n ** 17n,
    -25n * 10n ** 17n,
    10n ** 21n,
    5n * 10n ** 17n,
    7n,
  ])
  for (const bad of ['--2', '1000.1', -1001, '1e2', '', Number.NaN])
    expect(() => parseCurvature(bad)).toThrow(/^curvature must/)
})

test('an amount is text or a bigint, and is never rounded', () => {
  expect(['0.5', '0.500000000', 5n].map((amount) => parseAmount('amount', amount, 6))).toEqual([500_000n, 500_000n, 5n])
  for (const bad of [5, '0.0000005', '-1', -1n, '1,000', '9'.repeat(80)]) {
    expect(() => parseAmount('amount', bad, 6)).toThrow(/^amount must/)
  }
})

test('where a duration may be 0, nonsense is still not 0', () => {
  expect([0, '0', '0d'].map((zero) => parseDuration('cliff', zero, 0n))).toEqual([0n, 0n, 0n])
  for (const bad of ['', 'soon', '1.2.3d', '1 month', '0.5s'])
    expect(() => parseDuration('cliff', bad, 0n)).toThrow(/^cliff must/)
})
