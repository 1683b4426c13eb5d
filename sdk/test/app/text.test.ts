import { parse } from 'csv-parse/sync'
import { expect, test } from 'vitest'
import { toCsv } from '../../app/ui/csv.js'
import { inFull, price } from '../../app/ui/format.js'

const cell = (text) => parse(toCsv(['a', 'b'], [[text, 1n]]))[1]

test.each(['=1+1', '+1', '-1+1', '@SUM(A1)', ' =1', '\t1', '＝1', '=1\n2', '-1\n=2'])(
  '%j cannot run as a formula',
  (text) => {
    expect(cell(text)).toEqual([`'${text}`, '1'])
  },
)

test.each(['ETH / USD', 'a,"b"', 'two\nlines', '-12.5', 'é ₿', ''])('%j comes back from a CSV as it was', (text) => {
  expect(cell(text)).toEqual([text, '1'])
})

test('a semicolon does not start a cell', () => {
  expect(toCsv(['a'], [['x;=1']])).toBe('a\r\n"x;=1"\r\n')
})

test.each([
  [2000_50000000n, 8, '2,000.50', '2,000.50'],
  [-14_48035000n, 8, '-14.4804', '-14.48035'],
  [1234n, 8, '0.00001234', '0.00001234'],
  [1n, 0, '1', '1'],
  [0n, 8, '0', '0.00'],
  [123456789012345678901234567890n, 2, '1.235e+27', '1,234,567,890,123,456,789,012,345,678.90'],
])('%s with %s decimals is shown as %s, and in full as %s', (answer, decimals, short, full) => {
  expect([price(answer, decimals), inFull(answer, decimals)]).toEqual([short, full])
})
