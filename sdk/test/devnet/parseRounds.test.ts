import { describe, expect, test } from 'vitest'
import { parseRounds, RoundsFileError } from '../../src/entries/devnet.js'

const HEADER = 'roundId,answer,startedAt,updatedAt'
const ROWS = [
  '110680464442257309697,229750000000,1700000100,1700000123',
  '110680464442257309698,-5,1700003700,1700003700',
]
const ROUNDS = [
  { roundId: 6n * 2n ** 64n + 1n, answer: 229750000000n, startedAt: 1700000100n, updatedAt: 1700000123n },
  { roundId: 6n * 2n ** 64n + 2n, answer: -5n, startedAt: 1700003700n, updatedAt: 1700003700n },
]
const PLAIN = [HEADER, ...ROWS, ''].join('\n')
const file = (...rows) => [HEADER, ...rows].join('\n')
const eachLine = (change) => [HEADER, ...ROWS].map((line) => change(line.split(','))).join('\n')

test.each(
  Object.entries({
    'plain text': PLAIN,
    'a byte-order mark': `\ufeff${PLAIN}`,
    'UTF-16LE': Buffer.from(`\ufeff${PLAIN}`, 'utf16le'),
    'UTF-16BE': Buffer.from(`\ufeff${PLAIN}`, 'utf16le').swap16(),
    'UTF-16 without a mark': Buffer.from(PLAIN, 'utf16le'),
    'a legacy code page': Buffer.from(`Données,,,\n${PLAIN}`, 'latin1'),
    CRLF: PLAIN.replaceAll('\n', '\r\n'),
    CR: PLAIN.replaceAll('\n', '\r'),
    semicolons: PLAIN.replaceAll(',', ';'),
    'a sep= line': `sep=;\n${PLAIN.replaceAll(',', ';')}`,
    tabs: PLAIN.replaceAll(',', '\t'),
    'title and blank rows': `ETH / USD "rounds,,,\n\n,,,\n${file('', ROWS[0], ',,,', ROWS[1])}\n\n`,
    'quotes and spaces': eachLine((cells) => cells.map((cell) => `"${cell}"`).join(', ')),
    'the newest row first': file(...ROWS.toReversed()),
    'the columns reversed': eachLine((cells) => cells.toReversed().join()),
    'other header names': PLAIN.replace(HEADER, 'Round ID,Price (raw),start_time,Timestamp'),
    'an index and a note column': `,${HEADER},note\n0,${ROWS[0]},"a, b\nc"\n1,${ROWS[1]},`,
    'a header repeated by joining files': file(ROWS[0], HEADER, ROWS[1]),
    'ids kept as text': PLAIN.replace(/^(\d+7),/m, "'$1,").replace(/^(\d+8),/m, '="$1",'),
    'thousands separators': PLAIN.replace('229750000000', '"229,750,000,000.00"'),
    'scientific notation that shows every digit': PLAIN.replace('229750000000', '2.29750000000E+11'),
    'dates with a zone': PLAIN.replace('1700000123', '2023-11-14T23:15:23+01:00'),
  }),
)('reads %s', (_, content) => {
  expect(parseRounds(content)).toEqual({ rounds: ROUNDS, empty: 0, repeated: 0, bareIds: false })
})

test('skips and counts empty rounds and exact repeats', () => {
  const content = file('110680464442257309696,0,0,0', ...ROWS, ROWS[0], '110680464442257309699,,,')
  expect(parseRounds(content)).toMatchObject({ rounds: ROUNDS, empty: 2, repeated: 1 })
})

test('keeps an answer of 0, puts bare ids in phase 1, and does without a start column', () => {
  expect(parseRounds('round,answer,updated\n20,0,1700000000')).toMatchObject({
    rounds: [{ roundId: 18446744073709551636n, answer: 0n, startedAt: 1700000000n, updatedAt: 1700000000n }],
    bareIds: true,
  })
})

describe('names the line and the cause of', () => {
  const ID = '110680464442257309699'
  const refusal = (content) => {
    try {
      return parseRounds(content)
    } catch (error) {
      expect(error).toBeInstanceOf(RoundsFileError)
      return error
    }
  }

  test.each([
    ['an id in scientific notation', '1.1E+20,1,1,1', /"1\.1E\+20" is in scientific notation.*as text/],
    ['the same with a decimal comma', '"1,10680E+20",1,1,1', /scientific notation/],
    ['an answer with digits dropped', `${ID},2.2975E+11,1,1`, /scientific notation/],
    ['an answer padded past 15 digits', `${ID},1.234567890123450000E+18,1,1`, /scientific notation/],
    ['an id rounded to 15 digits', '110680464442257000000,1,1,1', /keeps only 15 digits/],
    ['a missing id', ',1,1,1', /roundId is missing/],
    ['a bare id among full ones', '7,1,1,1', /mixes bare and full ids/],
    ['an id with two sets of values', ROWS[0].replace('2297', '2298'), /also on line 4/],
    ['a price among raw answers', `${ID},2297.5,1,1`, /raw answer/],
    ['a number with two readings', `${ID},2.297,1,1`, /decimal mark or a thousands separator/],
    ['an answer beyond int192', `${ID},${2n ** 191n},1,1`, /int192/],
    ['an answer without a time', `${ID},1,1,0`, /gives no time/],
    ['milliseconds', `${ID},1,1,1700000123000`, /not milliseconds/],
    ['a date with two readings', `${ID},1,1,1/2/2024 19:55`, /day or its month first.*date with its zone/],
    ['a date that does not exist', `${ID},1,1,2024-02-30T00:00Z`, /not a date that exists/],
    ['a stray delimiter', `${ID},2297,5,1,1`, /more cells than the header/],
    ['an open quote', `${ID},"1,1,1\n${ROWS[1]}`, /not closed/],
    ['terminal codes, shown as text', `${ID},\u001b[2J\u009b,1,1`, /"\\u001b\[2J\\u\{9b\}"/],
  ])('%s', (_, row, cause) => {
    const content = `Title\r\n\r\n${HEADER}\r\n${ROWS[0]}\r\n\r\n${row}\r\n`
    expect(refusal(content)).toMatchObject({ line: 6, message: expect.stringMatching(cause) })
  })

  test.each([
    ['an empty file', '', undefined, /is empty/],
    ['a header alone', HEADER, undefined, /no rounds/],
    ['only empty rounds', file('1,0,0,0'), undefined, /only 1 empty/],
    ['a workbook', Buffer.from('PK\x03\x04'), undefined, /Save it as CSV/],
    ['no header', ROWS.join('\n'), 1, /no header/],
    ['a missing column', '\nroundId,updatedAt\n1,1', 2, /no column for answer/],
    ['a column named twice', `${HEADER},answer\n1,1,1,1,2`, 1, /two columns are named answer/],
    ['a bad row after a cell of two lines', `${HEADER},note\n${ROWS[0]},"a\nb"\nx,1,1,1`, 4, /not a whole number/],
    ['a file over 32 MiB', Buffer.alloc(32 * 2 ** 20 + 1), undefined, /over 32 MiB/],
  ])('%s', (_, content, line, cause) => {
    expect(refusal(content)).toMatchObject({ line, message: expect.stringMatching(cause) })
  })

  test('the round after the 50,000th', () => {
    expect(refusal(file(...Array.from({ length: 50_001 }, (_, i) => `${i + 1},1,1,1`))).line).toBe(50_002)
  })
})
