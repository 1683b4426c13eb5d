// `npm run bench` measures everything, and rewrites docs/benchmarks.md and the gas snapshot. With --check it measures
// only gas, writes nothing, and fails if any figure differs from the snapshot.
import { readFileSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { startDevnet } from '../sdk/src/entries/devnet.js'
import { measureErrors } from './accuracy.js'
import { benchChain, type Chain } from './chain.js'
import { measureGas } from './gas.js'
import { page } from './page.js'
import { misses } from './rows.js'
import { changes, SNAPSHOT } from './snapshot.js'
import { measureSpeed } from './speed.js'

const PAGE = 'docs/benchmarks.md'

async function onChain<T>(measure: (chain: Chain) => Promise<T>): Promise<T> {
  const net = await startDevnet({ strict: true })
  try {
    return await measure(await benchChain(net.origin))
  } finally {
    await net.stop()
  }
}

/** Each resolves to what went wrong. */
async function check(): Promise<string[]> {
  const gas = await onChain(measureGas)
  const changed = changes(JSON.parse(readFileSync(SNAPSHOT, 'utf8')), gas)
  if (changed.length > 0) changed.push("If that is intended, run 'npm run bench' and commit what it writes.")
  else console.log(`All ${Object.keys(gas).length} gas figures match ${SNAPSHOT}.`)
  return [...misses(gas), ...changed]
}

async function record(): Promise<string[]> {
  const gas = await onChain(measureGas)
  const errors = await onChain(measureErrors)
  const text = page(gas, errors, measureSpeed())
  writeFileSync(SNAPSHOT, `${JSON.stringify(gas, null, 2)}\n`)
  writeFileSync(PAGE, text)
  console.log(text)
  const missed = misses(gas, errors)
  if (missed.length === 0) console.log(`Every ceiling and bound is met. Wrote ${PAGE} and ${SNAPSHOT}.`)
  return missed
}

const { values } = parseArgs({ options: { check: { type: 'boolean' } } })
const problems = await (values.check ? check() : record())
for (const problem of problems) console.error(problem)
process.exitCode = problems.length > 0 ? 1 : 0
