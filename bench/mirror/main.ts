// `npm run bench:mirror [-- faults | hub | kills | load | idle | soak] [--seed N] [--runs N] [--rounds FILE]` prints the
// figures of docs/mirror.md, docs/hub.md and docs/relay.md. Runs in a row take the seeds that follow, and print a line each.
import { readFile, writeFile } from 'node:fs/promises'
import { inspect, parseArgs } from 'node:util'
import { parseRounds } from '../../sdk/src/entries/devnet.js'
import { faultRun } from './faults.js'
import { hubRun, isSound } from './hub/run.js'
import { idleRun, MOST_IDLE_REQUESTS } from './idle.js'
import type { Verdict } from './judge.js'
import { killRun } from './kills.js'
import { loadRun } from './load.js'
import { soakRun } from './soak/soak.js'

const { values, positionals } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    runs: { type: 'string', default: '1' },
    rounds: { type: 'string' },
  },
  allowPositionals: true,
})
const [firstSeed, count] = [Number(values.seed), Number(values.runs)]
if (!Number.isSafeInteger(firstSeed)) throw new Error('--seed takes a whole number.')
if (!Number.isSafeInteger(count) || count < 1) throw new Error('--runs takes a whole number from 1.')

const sound = ({ wrong, backward, endsEqual }: Verdict): boolean => wrong === 0 && backward === 0 && endsEqual

const runs: Record<string, (seed: number) => Promise<[figures: object, passed: boolean]>> = {
  faults: (seed) => faultRun(seed).then((run) => [run, sound(run)]),
  async hub(seed) {
    const recorded = values.rounds === undefined ? undefined : parseRounds(await readFile(values.rounds)).rounds
    const run = await hubRun(seed, { prices: recorded?.map(({ answer, updatedAt }) => ({ answer, updatedAt })) })
    return [run, isSound(run)]
  },
  kills: (seed) => killRun(seed).then((run) => [run, sound(run) && run.stored === run.rounds]),
  load: () => loadRun().then((run) => [run, run.stalled === 0 && run.lost === 0]),
  // With confirmations, a relay must also read a block that is not the newest.
  idle: () =>
    Promise.all([idleRun(0), idleRun(2)]).then((both) => [
      both,
      both.every((run) => run.requests <= MOST_IDLE_REQUESTS),
    ]),
  async soak(seed) {
    const { failures, log, trace, ...figures } = await soakRun(seed)
    const failed = Object.entries(failures).filter(([, examples]) => examples.length > 0)
    if (failed.length === 0) return [figures, true]
    const details = `cache/soak-${seed}.json`
    await writeFile(
      details,
      JSON.stringify({ startedAt: new Date(performance.timeOrigin), failures, log, trace }, null, 1),
    )
    const first = failed.map(([check, examples]) => [check, { count: examples.length, first: examples.slice(0, 5) }])
    return [{ ...figures, failures: Object.fromEntries(first), details }, false]
  },
}

for (const name of positionals.length > 0 ? positionals : Object.keys(runs)) {
  const run = runs[name]
  if (!run) throw new Error(`There is no run named ${name}. Use ${Object.keys(runs).join(', ')}.`)
  let passes = 0
  for (let i = 0; i < count; i++) {
    const began = performance.now()
    const [figures, passed] = await run(firstSeed + i).catch((error: unknown) => [error, false] as const)
    const verdict = `${passed ? 'passed' : 'FAILED'} in ${Math.round((performance.now() - began) / 1000)} s`
    const layout = count > 1 ? { breakLength: Number.POSITIVE_INFINITY, compact: true } : { breakLength: 120 }
    console.log(`${name}${count > 1 ? ` ${i + 1}` : ''}: ${verdict}`, inspect(figures, { depth: 4, ...layout }))
    passes += Number(passed)
  }
  if (count > 1) console.log(`${name}: ${passes} of ${count} runs passed`)
  if (passes < count) process.exitCode = 1
}
