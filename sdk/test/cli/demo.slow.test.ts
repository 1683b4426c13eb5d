import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { describe, expect, test } from 'vitest'
import { fullId } from '../support/devnet.js'
import { run, scratchFolder, tidegate } from '../support/processes.js'

const folder = scratchFolder()

function saved(name, content) {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

/** A copy of the built command line with one fault in it. */
function withFault(name, right, wrong) {
  const copy = join(folder, name)
  cpSync('sdk/dist', copy, { recursive: true })
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'))
  writeFileSync(join(copy, 'package.json'), '{"type":"module"}')
  const files = readdirSync(join(copy, 'cli')).map((file) => join(copy, 'cli', file))
  const target = files.find((file) => readFileSync(file, 'utf8').includes(right))
  writeFileSync(target, readFileSync(target, 'utf8').replace(right, wrong))
  return (...args) => run(process.execPath, [join(copy, 'cli.js'), ...args])
}

describe('tidegate demo', () => {
  test('tours every primitive, and shows each figure twice', async () => {
    const { status, stdout, stderr } = await tidegate('demo')
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
    // The price is 69.42 · 0.69^-3 rounded up, and the curve's middle is 100 / (1 + e^1.5).
    for (const figure of [
      '$2304.06',
      'PayerCallerNotBiller',
      '$2290.85',
      'wait 50 s',
      'refused: FeedStale',
      '211.318411367725085158',
      '18.242552380635634039%',
    ]) {
      expect(
        stdout.split('\n').filter((line) => line.split(figure).length === 3),
        figure,
      ).not.toEqual([])
    }
    expect(stdout).toMatch(/drains the Reactive lane, with [1-9]\d* refused callbacks.\n.*round 1:3 {2}\$2290.85/)
    expect(stdout).toMatch(/the drained lane stops at +round 1:2 +round 1:2 {2}✓/)
    // $50 · 0.69^-0.1 / $2000 is 0.025945 ether, less the seconds since the sale opened.
    expect(stdout).toMatch(/ETH at \$2000, buy 1 +(0\.02594\d+ ETH) +\1 {2}✓/)
    expect(stdout).toMatch(/All \d+ figures match exactly/)
  })

  test('fails when a twin is wrong in its last digits', async () => {
    const { status, stdout } = await withFault(
      'twin',
      '1143020771580740264026376759n',
      '1143020771580740265026376759n',
    )('demo')
    expect(stdout).toContain('MISMATCH')
    expect(status).toBe(1)
  })
})

describe('tidegate demo --rounds', () => {
  // More than one batch, a change of phase, a gap and an empty round, newest first, as a European Excel saves it.
  const rounds = [
    ...Array.from({ length: 520 }, (_, i) => [
      fullId(5, i + 1),
      2000_00000000 + i,
      1_700_000_000 + i,
      1_700_000_000 + i,
    ]),
    [fullId(6, 0), 0, 0, 0],
    [fullId(6, 7), -1, 1_700_001_000, 1_700_001_012],
    [fullId(6, 9), 2n ** 150n, 1_700_002_000, 1_700_002_000],
  ]
  const lines = [
    'ETH / USD',
    '',
    'Round ID;Answer;Started At;Updated At',
    ...rounds.toReversed().map((row) => row.join(';')),
  ]

  test('mirrors and verifies each round, with progress', async () => {
    const path = saved('eth usd.csv', Buffer.from(`\ufeff${lines.join('\r\n')}`, 'utf16le'))
    const { status, stdout, stderr } = await tidegate('demo', '--rounds', path)
    expect(stdout).toContain('Read 522 rounds; skipped 1 empty round.')
    expect(stdout).toContain(`round ${fullId(6, 9)}, answer ${2n ** 150n}`)
    expect(stdout).toContain('522 of 522 rounds exact')
    expect(stderr).toMatch(/501 \/ 522.*522 \/ 522/s)
    expect(status).toBe(0)
  })

  test('says what it assumed, and takes --decimals', async () => {
    const path = saved('prices.csv', 'timestamp,price\n2025-03-19 11:23:11,1939.8498')
    const { status, stdout } = await tidegate('demo', '--rounds', path, '--decimals', '6')
    expect(stdout).toMatch(/read as UTC.*numbered from 1/s)
    expect(stdout).toContain(`round ${fullId(1, 1)}, answer 1939849800, started 1742383391`)
    expect(status).toBe(0)
  })

  test('fails when the network loses rounds', async () => {
    const lossy = withFault(
      'lossy',
      'opCode: BigInt(log.topics.length),',
      'opCode: 3n, ...(topic1 === 7n && { topic0: 0n }),',
    )
    const { status, stdout } = await lossy(
      'demo',
      '--rounds',
      saved('three.csv', 'id,answer,time\n1,6,10\n2,7,20\n3,8,30'),
    )
    expect(stdout).toMatch(/answer 7.*found nothing/)
    expect(stdout).toContain('2 of 3 rounds exact')
    expect(status).toBe(1)
  })

  test.each([
    ['a rounded id', () => saved('bad.csv', 'id,answer,time\n1.1E+20,1,1'), /bad\.csv: line 2: .*scientific notation/],
    ['a missing file', () => join(folder, 'none.csv'), /no such file/],
    ['a folder', () => folder, /is a folder/],
  ])('answers %s with one line', async (_, path, cause) => {
    const { status, stdout, stderr } = await tidegate('demo', '--rounds', path())
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' })
    expect(stderr.trim().split('\n')).toEqual([expect.stringMatching(cause)])
  })
})
