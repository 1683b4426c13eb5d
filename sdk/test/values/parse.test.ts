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
  ['2026-03-01T00:00:00.999Z', MARCH],
  ['2026-03-01 01:00:00+01', MARCH],
  ['2026-03-01T05:30+0530', MARCH],
  [1_772_323_200.999, MARCH],
  ['1_772_323_200.5', MARCH],
])('the time %o', (time, seconds) => expect(parseTime('start', time)).toBe(seconds))

test.each([
  '2026-02-29',
  '2026-04-31',
  '2026-13-01',
  '2026-03-01T24:00',
  '2026-03-01T12:00+25:00',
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
  for (const bad of ['--2', '1000.1', -1001, '1e4', '', Number.NaN])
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
  for (const bad of ['', 'soon', '1.2.3d', '0.5s']) expect(() => parseDuration('cliff', bad, 0n)).toThrow(/^cliff must/)
})

test.each([
  ['1_000', 1_000_000_000n],
  ['1_000.000_5', 1_000_000_500n],
  ['1e18', 10n ** 24n],
  ['2.5E+3', 2_500_000_000n],
  ['1e-6', 1n],
  ['1,000.5', 1_000_500_000n],
  ['1,000,000', 10n ** 12n],
])('the amount %s, with 6 decimals', (text, units) => expect(parseAmount('amount', text, 6)).toBe(units))

test.each([
  '1e-7',
  '1e',
  'e3',
  '1e1000',
  '_1',
  '1_',
  '1__0',
  '1,5',
  '1,00,000',
  '1.000,5',
  '0,500.1',
  '1 000',
  '0x10',
  '.',
])('%s is no amount', (text) => expect(() => parseAmount('amount', text, 6)).toThrow(/^amount must/))

test('a comma that may be a decimal mark is refused as that', () => {
  expect(() => parseAmount('amount', '1,500', 18)).toThrow(/without a comma that may be a decimal mark/)
})

const DAY = 86_400n

test.each([
  ['48 months', 1460n * DAY],
  ['48mo', 1460n * DAY],
  ['month', 730n * 3600n],
  ['1 Month', 730n * 3600n],
  ['48m', 2880n],
  ['547d 12h', 547n * DAY + DAY / 2n],
  ['1y6mo', 547n * DAY + DAY / 2n],
  ['1 year, 6 months and 1 sec', 547n * DAY + DAY / 2n + 1n],
  ['1.5 yrs', 547n * DAY + DAY / 2n],
  ['1h 30m', 5400n],
  ['86_400', DAY],
  ['1e3s', 1000n],
  ['1,095.5 d', 1095n * DAY + DAY / 2n],
])('the duration %s', (text, seconds) => expect(parseDuration('duration', text)).toBe(seconds))

test.each(['3M', '500ms', '1y 6m', '6m 15d', '1d 1d', '1d 12', '1d,', 'd 1h', '1,5h', '-1d', 1.5, null])(
  '%o is no duration, and the advice lists months',
  (value) => expect(() => parseDuration('duration', value)).toThrow(/^duration must .*\(s, min, h, d, w, mo, y\)/),
)
