// Measures what the Solidity tests reach of contracts/, outside testing/, and fails below the floors.
import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { foundryBinary, root } from './paths.mjs'

// The keys of LCOV's counts of found and hit.
const FLOORS = [
  { name: 'lines', found: 'LF', hit: 'LH', floor: 95 },
  { name: 'branches', found: 'BRF', hit: 'BRH', floor: 90 },
]

const report = join(root, 'cache/lcov.info')
mkdirSync(join(root, 'cache'), { recursive: true })
const { status, stdout, stderr } = spawnSync(
  foundryBinary('forge'),
  ['coverage', '--report', 'lcov', '--report-file', report],
  { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 26 },
)
if (status !== 0) {
  console.error(stdout + stderr)
  process.exit(1)
}

const records = readFileSync(report, 'utf8')
  .split('end_of_record')
  .filter((record) => /^SF:contracts\/(?!testing\/)/m.test(record))
/** @type {(key: string) => number} */
const total = (key) => records.reduce((sum, record) => sum + Number(record.match(`\n${key}:(\\d+)`)?.[1]), 0)

for (const { name, found, hit, floor } of FLOORS) {
  const percent = (100 * total(hit)) / total(found)
  console.log(`${total(hit)} of ${total(found)} ${name}: ${percent.toFixed(1)}%, for a floor of ${floor}%`)
  if (!(percent >= floor)) process.exitCode = 1
}
console.log('Each line is in cache/lcov.info.')
