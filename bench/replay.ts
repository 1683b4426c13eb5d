// `npm run bench:replay` prints the figures of docs/devnet.md: `tidegate demo --rounds` on made-up files. After `--`, name
// other numbers of rounds, `--phase` for the rounds in each phase, or `--cli` for another build's command line.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { measureNode, type TreeUsage } from './processTree.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { phase: { type: 'string' }, cli: { type: 'string', default: 'sdk/dist/cli.js' } },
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

const folder = mkdtempSync(join(tmpdir(), 'tidegate-replay-'))
try {
  const runs: TreeUsage[] = []
  console.log('| Rounds | Time | CPU time | Memory | Of the command, its watchdog, origin, Reactive and destination |')
  console.log('| --- | --- | --- | --- | --- |')
  for (const size of sizes) {
    const file = join(folder, 'rounds.csv')
    writeFileSync(file, roundsFile(size))
    const run = await measureNode([values.cli, 'demo', '--rounds', file])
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
} finally {
  rmSync(folder, { recursive: true })
}
