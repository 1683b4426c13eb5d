// `npm run bench:replay` prints the figures of docs/devnet.md: `tidegate demo --rounds` on made-up files. After `--`, name
// other numbers of rounds, `--phase` for the rounds in each phase, `--cli` for another build's command line, or `--keep`
// for `replayRounds` without `rewind`.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { parseRounds, replayRounds, startDevnet } from '../sdk/src/entries/devnet.js'
import { measureNode, type TreeUsage } from './processTree.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    phase: { type: 'string' },
    keep: { type: 'boolean' },
    child: { type: 'string' },
    cli: { type: 'string', default: 'sdk/dist/cli.js' },
  },
})
const sizes = positionals.length > 0 ? positionals.map(Number) : [2220, 22_200]
const perPhase = Number(values.phase ?? Number.MAX_SAFE_INTEGER)

function roundsFile(size: number): string {
  const rows = Array.from({ length: size }, (_, i) => {
    const time = 1_500_000_000 + 3600 * i
    return [`${Math.floor(i / perPhase) + 1}:${(i % perPhase) + 1}`, 2000e8 + ((i * 7_919_000_003) % 500e8), time, time]
  })
  return ['roundId,answer,startedAt,updatedAt', ...rows].join('\n')
}

/** What a caller of `replayRounds` gets by default: every round stays on the chains. */
async function replayAndKeep(file: string): Promise<void> {
  const net = await startDevnet({ history: 16 })
  const { rounds } = parseRounds(readFileSync(file))
  const { mismatches } = await replayRounds(net, { rounds }).finally(net.stop)
  if (mismatches.length > 0) throw new Error(`${mismatches.length} rounds differ.`)
}

async function measure(folder: string): Promise<void> {
  const runs: TreeUsage[] = []
  console.log('| Rounds | Time | CPU time | Memory | Of the command, its watchdog, origin, Reactive and destination |')
  console.log('| --- | --- | --- | --- | --- |')
  for (const size of sizes) {
    const file = join(folder, 'rounds.csv')
    writeFileSync(file, roundsFile(size))
    const run = await measureNode(
      values.keep ? [fileURLToPath(import.meta.url), '--child', file] : [values.cli, 'demo', '--rounds', file],
    )
    runs.push(run)
    const each = run.processes.map(({ cpuSeconds, peakMiB }) => `${cpuSeconds.toFixed(1)} s, ${peakMiB.toFixed(0)} MiB`)
    const figures = [`${run.seconds.toFixed(1)} s`, `${run.cpuSeconds.toFixed(1)} s`, `${run.peakMiB.toFixed(0)} MiB`]
    console.log(`| ${[size.toLocaleString('en'), ...figures, each.join('; ')].join(' | ')} |`)
  }
  const [first, ...others] = runs
  for (const [i, run] of others.entries()) {
    const ratio = (figure: 'seconds' | 'cpuSeconds' | 'peakMiB'): string =>
      (run[figure] / (first?.[figure] ?? 0)).toFixed(1)
    const rounds = ((sizes[i + 1] ?? 0) / (sizes[0] ?? 0)).toFixed(1)
    console.log(
      `\n${rounds} times the rounds: ${ratio('seconds')} times the time, ${ratio('cpuSeconds')} the CPU time and ${ratio('peakMiB')} the memory.`,
    )
  }
}

if (values.child) await replayAndKeep(values.child)
else {
  const folder = mkdtempSync(join(tmpdir(), 'tidegate-replay-'))
  await measure(folder).finally(() => rmSync(folder, { recursive: true }))
}
