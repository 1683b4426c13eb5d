// `npm run bench:mirror [-- faults | kills | load] [--seed N]` prints the figures of docs/mirror.md and docs/relay.md.
import { parseArgs } from 'node:util'
import { faultRun } from './faults.js'
import type { Verdict } from './judge.js'
import { killRun } from './kills.js'
import { loadRun } from './load.js'

const { values, positionals } = parseArgs({
  options: { seed: { type: 'string', default: '1' } },
  allowPositionals: true,
})
const seed = Number(values.seed)
const sound = ({ wrong, backward, endsEqual }: Verdict): boolean => wrong === 0 && backward === 0 && endsEqual

const runs: Record<string, () => Promise<[figures: object, passed: boolean]>> = {
  faults: () => faultRun(seed).then((run) => [run, sound(run)]),
  kills: () => killRun(seed).then((run) => [run, sound(run) && run.stored === run.rounds]),
  load: () => loadRun().then((run) => [run, run.steady.median < 1000 && run.errors.length === 0]),
}

for (const name of positionals.length > 0 ? positionals : Object.keys(runs)) {
  const run = runs[name]
  if (!run) throw new Error(`There is no run named ${name}. Use ${Object.keys(runs).join(', ')}.`)
  const began = performance.now()
  const [figures, passed] = await run()
  console.log(
    `${name}: ${passed ? 'passed' : 'FAILED'} in ${Math.round((performance.now() - began) / 1000)} s`,
    figures,
  )
  if (!passed) process.exitCode = 1
}
