// Files of rounds as other tools write them. Times are from `date -u -d … +%s`.
import { expect, test } from 'vitest'
import { parseRounds, RoundsFileError } from '../../src/entries/devnet.js'

const [FIRST, SECOND] = [2n ** 64n + 1n, 2n ** 64n + 2n]
/** 2025-03-19 11:23:11 UTC. */
const TIME = 1_742_383_391n
const round = (roundId, answer, updatedAt, startedAt = updatedAt) => ({ roundId, answer, startedAt, updatedAt })
const said = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern))
const prices = (...cells) => ['time;price', ...cells.map((cell, i) => `${TIME + BigInt(i)};${cell}`)].join('\n')
const answersOf = (...args) => parseRounds(...args).rounds.map(({ answer }) => answer)

test('a date without a zone is UTC, and a price has 8 decimals, and it says so', () => {
  const file = 'roundId,timestamp,price\n18446744073709551617,2025-03-19 11:23:11,1939.8498'
  expect(parseRounds(file)).toMatchObject({
    rounds: [round(FIRST, 193_984_980_000n, TIME)],
    assumed: said(/UTC/, /scaled by 8 decimals/),
  })
  expect(parseRounds(file, { decimals: 18 })).toMatchObject({
    rounds: [round(FIRST, 19_398_498n * 10n ** 14n, TIME)],
    assumed: said(/UTC/),
  })
})

test('rounds without ids are numbered by time, and it says so', () => {
  const rows = [`${TIME + 9n},300000000`, `${TIME + 9n},200000000`, `${TIME},100000000`, `${TIME},100000000`]
  expect(parseRounds(['timestamp,price', ...rows].join('\n'))).toEqual({
    rounds: [
      round(FIRST, 100_000_000n, TIME),
      round(SECOND, 200_000_000n, TIME + 9n),
      round(SECOND + 1n, 300_000_000n, TIME + 9n),
    ],
    ...{ empty: 0, repeated: 1, bareIds: false, assumed: said(/numbered from 1/) },
  })
})

test.each([
  [',0,1,2,3,4', '0,'],
  ['Unnamed: 0,0,1,2,3,4', '0,'],
  ['0,1,2,3,4', ''],
])("pandas' header %s is read in latestRoundData's order", (header, index) => {
  expect(parseRounds(`${header}\n${index}${SECOND},7,${TIME - 1n},${TIME},${SECOND}`)).toMatchObject({
    rounds: [round(SECOND, 7n, TIME, TIME - 1n)],
    assumed: said(/latestRoundData's order/),
  })
})

test("the dashboard's CSV holds prices, even whole ones, and those of a feed with 18 decimals", () => {
  const file = (price) =>
    `feed,roundId,updatedAt,origin,destination\r\nA / B,${FIRST},2025-03-19T11:23:11Z,${price},\r\n`
  expect(parseRounds(file('2000')).rounds).toEqual([round(FIRST, 2000_00000000n, TIME)])
  expect(answersOf(file('1.001'))).toEqual([1_00100000n])
  expect(parseRounds(file('0.999999999'))).toMatchObject({
    rounds: [{ answer: 999_999_999_000_000_000n }],
    assumed: said(/scaled by 18 decimals/),
  })
})

test.each([
  'round_id,latest_answer,updated_at',
  'Round #,Price (USD),Date (UTC)',
  'latestRound,latestAnswer,latestTimestamp',
  'roundId,current,evt_block_time',
  'Aggregator Round ID,ETH price,block_timestamp',
  'proxy_round_id,price_usd,snapped_at',
  'uint80 roundId,int256 answer,uint256 updatedAt',
  'id,close,DateTime',
  'id,ETH/USD,unix',
])('the header %s', (header) => {
  expect(parseRounds(`Price history, by date\n${header}\n${FIRST},1.5,${TIME}`).rounds).toEqual([
    round(FIRST, 1_50000000n, TIME),
  ])
})

test('a column that was found by a part of its name is named', () => {
  const { assumed } = parseRounds(`id,answer,gas_price,block_time\n1,1,2,${TIME}`)
  expect(assumed).toEqual(['The column "block_time" is read as updatedAt.'])
})

test.each([
  ['a column of phases', `phaseId,aggregatorRoundId,answer,time\n6,2,1,${TIME}`],
  ['phase:round', `round,answer,time\n6:2,1,${TIME}`],
  ['hex', `round,answer,time\n0x60000000000000002,0x1,0x67daa91f`],
  ['a date and a time apart', 'round,answer,date,time\n6:2,1,2025-03-19,11:23:11'],
  ['milliseconds that the header names', `round,answer,timestamp_ms\n6:2,1,${TIME}999`],
])('reads %s', (_, file) => expect(parseRounds(file).rounds).toEqual([round(6n * 2n ** 64n + 2n, 1n, TIME)]))

test.each([
  '2025-03-19 11:23:11.000 UTC',
  '2025-03-19 12:23:11+01',
  '2025-03-19T11:23:11.999',
  '2025/03/19 11:23:11',
  '19/03/2025 11:23:11',
  '3/19/2025 11:23:11 AM',
  '3/19/2025 12:23:11 PM +01:00',
  '19.03.2025 11:23:11',
  'Mar-19-2025 11:23:11 AM +UTC',
  'March 19, 2025 11:23:11',
  'Wed, 19 Mar 2025 11:23:11 GMT',
  '1742383391.25',
])('the time %s', (time) => expect(parseRounds(`id;answer;time\n1;1;${time}`).rounds[0].updatedAt).toBe(TIME))

test('one date that shows its order settles the others', () => {
  const { rounds, assumed } = parseRounds('id,answer,time\n1,1,1/3/2025\n2,1,19/3/2025')
  expect(rounds.map(({ updatedAt }) => updatedAt)).toEqual([1_740_787_200n, 1_742_342_400n])
  expect(assumed).toEqual(said(/day first/, /UTC/))
})

test.each([
  [
    ['2000', '1999.5'],
    [2000_00000000n, 1999_50000000n],
  ],
  [
    ['1.234', '1.2345'],
    [1_23400000n, 1_23450000n],
  ],
  [
    ['1.234', '1.234,5'],
    [1234_00000000n, 1234_50000000n],
  ],
  [
    ['1,234', '0,999'],
    [1_23400000n, 99900000n],
  ],
  [
    ['$1,939.85', '$2,000'],
    [1939_85000000n, 2000_00000000n],
  ],
  [
    ['1.99e-06', '-0.5'],
    [199n, -50000000n],
  ],
  [['1.9398498E+03'], [1939_84980000n]],
])('the prices %j', (cells, answers) => expect(answersOf(prices(...cells))).toEqual(answers))

test('whole numbers stay raw unless decimals are given for a column of prices, and it says so', () => {
  expect(parseRounds(prices(2000))).toMatchObject({ rounds: [{ answer: 2000n }], assumed: said(/raw/, /numbered/) })
  expect(answersOf(prices(2000), { decimals: 2 })).toEqual([200_000n])
  expect(answersOf(`id,answer,time\n1,2000,${TIME}`, { decimals: 2 })).toEqual([2000n])
})

test("a column of decimals scales the file's prices", () => {
  expect(answersOf(`id,price,decimals,time\n1,1.5,6,${TIME}`)).toEqual([1_500_000n])
})

test.each([
  ['prices that all have two readings', prices('1.001', '1.002'), 2, /"1\.001" may hold .* add a 0/],
  ['a price with too many digits', prices('1.5', '0.123456789'), 3, /"0\.123456789" has more than 8.*--decimals/],
  [
    'a raw answer among prices',
    prices('1939.5', '193950000000', '1940.5'),
    3,
    /is a raw answer, but a price is on line 2/,
  ],
  ['a price that a spreadsheet rounded', prices('1.94E+03'), 2, /scientific notation/],
  ['a gap in the prices', prices('1.5', 'NaN'), 3, /"NaN" is not a number/],
  ['dates in both orders', 'time,price\n19/3/2025,1\n3/19/2025,1', 2, /"19\/3\/2025" may have its day or/],
  ['a year of two digits', 'time,price\n19/03/25,1', 2, /is not a time/],
  ['a date without dashes', 'date,price\n20250319,1', 2, /"20250319" may be a date or a number/],
  ["a spreadsheet's count of days", 'date,price\n45735.4744,1', 2, /is not a whole number/],
  ['another zone in the header', 'time (EST),price\n2025-03-19 11:23,1', 2, /not in UTC, by its header/],
  ['a zone by its name', 'time,price\n2025-03-19 11:23 EST,1', 2, /is not a time/],
  ['two feeds without ids', `time,symbol,price\n${TIME},ETH,1.5\n${TIME},BTC,2.5`, 3, /"BTC" is not that of line 2/],
  ['two columns that may be the price', `time,bid_price,ask_price\n${TIME},1,2`, 1, /"bid_price" or "ask_price"/],
  ['decimals that change', `time,price,decimals\n${TIME},1.5,8\n${TIME},2.5,18`, 3, /same in every row/],
])('stops at %s', (_, file, line, cause) => {
  expect(() => parseRounds(file)).toThrow(RoundsFileError)
  expect(() => parseRounds(file)).toThrow(new RegExp(`^line ${line}: .*${cause.source}`))
})
