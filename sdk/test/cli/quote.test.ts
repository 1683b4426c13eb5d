// Expected values are from Python's mpmath, or plain arithmetic. docs.test.ts runs the page's examples.
import { parse } from 'csv-parse/sync'
import { describe, expect, test } from 'vitest'
import { CLI, run, tidegate } from '../support/processes.js'

// Far from UTC, which no result may depend on.
const quote = (line) => run(process.execPath, [CLI, 'quote', ...line.split(' ')], { env: { TZ: 'Pacific/Auckland' } })

async function output(line) {
  const { status, stdout, stderr } = await quote(line)
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
  return stdout
}

const VRGDA = 'vrgda --price 1 --cheaper-by 31% --tokens 2'

describe.concurrent('tidegate quote', () => {
  test('gives one table as CSV and as JSON, on dates before, in and after a curve', async () => {
    const line =
      'curve --to 1000 --start 2026-03-01 --end 2026-03-31 --curvature -3 --at 2026-02-01 --at 15d --at 1900000000'
    const rows = [
      { elapsed: -2_419_200, date: '2026-02-01T00:00:00Z', value: '0' },
      { elapsed: 1_296_000, date: '2026-03-16T00:00:00Z', value: '817.574476193643659607' },
      { elapsed: 127_676_800, date: '2030-03-17T17:46:40Z', value: '1000' },
    ]
    const parameters = { from: '0', to: `1000${'0'.repeat(18)}`, duration: '2592000', curvature: `-3${'0'.repeat(18)}` }
    expect(JSON.parse(await output(`${line} --json`))).toEqual({ parameters, rows })
    expect(parse(await output(`${line} --csv`), { columns: true })).toEqual(
      rows.map((row) => ({ ...row, elapsed: String(row.elapsed) })),
    )
  })

  test.each([
    ['curve --from 100 --half-life 30d --at 15d', '70.71067811865475244'],
    ['curve --to 1000 --duration 400d --curvature 3 --decimals 6 --at 200d', '182.425523'],
    ['curve --to 1e18 --decimals 0 --duration 48mo --at 1y', '250000000000000000'],
    [`${VRGDA} --sold 1_999 --at 1e3d`, '1'],
    [`${VRGDA} --at 0`, '1.203858530857692008'],
    [`${VRGDA} --floor 0.25 --count 4 --at 1y`, '1'],
    [`${VRGDA} --schedule logistic --supply 100 --sold 1 --at 1d --decimals 0 --price 1000 --cap 7`, '7'],
    ['limit --capacity 1000 --per 1d --left 0.5 --at 6h', '250.5'],
  ])('%s prints the bare value', async (line, value) => expect(await output(line)).toBe(`${value}\n`))

  test('reads each moment of its own table', async () => {
    const curve = ['curve', '--to', '1_000', '--duration', '36 months', '--start', '2026-03-01', '--curvature', '2e0']
    const { stdout: table } = await tidegate('quote', ...curve, '--at', '2026-02-01', '--at', '18mo', '--at', '90061')
    const rows = table
      .trim()
      .split('\n')
      .slice(1)
      .map((row) => row.split(/ {2,}/))
    expect(rows.map(([elapsed]) => elapsed)).toEqual(['-28d', '547d 12h', '1d 1h 1m 1s'])
    expect(rows[1][2]).toBe('268.941421369995120748')
    for (const column of [0, 1]) {
      const again = await tidegate('quote', ...curve, ...rows.flatMap((row) => ['--at', row[column]]))
      expect(again).toEqual({ status: 0, stdout: table, stderr: '' })
    }
  })

  test('warns that a curve of 48m takes minutes', async () => {
    expect(await quote('curve --to 48 --duration 48m --at 60')).toEqual({
      status: 0,
      stdout: '1\n',
      stderr: expect.stringContaining('--duration "48m" is 48 minutes, not months. Write "48mo"'),
    })
  })

  test('ends a table on its last moment, and words the waits', async () => {
    expect(await output('limit --capacity 10 --per 25h --decimals 0 --amount 10 --every 12h')).toBe(
      [
        'elapsed  available  wait',
        '0         0         1d 1h',
        '12h       4         13h',
        '1d        9         1h',
        '1d 1h    10         0',
        '',
      ].join('\n'),
    )
    expect(await output('limit --capacity 10 --per 1h --amount 11 --at 0')).toMatch(/0 +0 +never\n$/)
  })

  test('leaves a gap where the contract would revert', async () => {
    const { rows } = JSON.parse(await output(`${VRGDA} --sold 1999 --at 0 --at 1000d --json`))
    expect(rows.map(({ price }) => price)).toEqual([null, '1'])
  })

  test.each([
    ['curve --duration 1d', 'Give --to'],
    ['curve --half-life 1d', 'Give --from'],
    ['curve --to 1 --start 2026-02-30 --duration 1d', '--start must be a date'],
    ['curve --to 1 --start 2026-03-01 --end 2026-02-01', '--end must be after the start'],
    ['curve --to 1 --duration 1d --at 2026-03-01', 'unless --start is given'],
    ['curve --to 1 --duration 1y --every 1s', '--every must be long enough for at most 10000 rows'],
    ['curve --to 0.0000001 --decimals 6 --duration 1d', '--to must be a number'],
    [`${VRGDA} --cheaper-by 31`, '--cheaper-by must be a percentage'],
    [`${VRGDA} --schedule logistic --supply 5 --sold 5`, 'VRGDASoldOut'],
    ['limit --capacity 1 --per 1d --left 2', '--left must be at most the capacity'],
    ['limit --capacity 1 --per 1d --start 2026-03-01 --at 2026-02-01', '--at is before --start'],
  ])('answers %s with one line', async (line, cause) => {
    const { status, stdout, stderr } = await quote(line)
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' })
    expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(cause)])
  })
})
