// The time and memory of a command together with the processes that it starts, from Linux's /proc.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'

export type Usage = { cpuSeconds: number; peakMiB: number }

/** `processes` are in the order of their start. The tree's peak is the sum of theirs, so it errs on the high side. */
export type TreeUsage = Usage & { seconds: number; processes: Usage[] }

const SAMPLE_INTERVAL = 50
const TICKS_PER_SECOND = 100

/** Runs Node with these arguments, and throws with its output if it fails. */
export async function measureNode(args: string[]): Promise<TreeUsage> {
  if (process.platform !== 'linux') throw new Error('This benchmark reads /proc, which only Linux has.')
  const started = performance.now()
  const child = spawn(process.execPath, args)
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      output = (output + chunk).slice(-2000)
    })
  }
  // A killed process takes its figures with it, so the last sample stands for them.
  const latest = new Map<string, Usage>()
  const timer = setInterval(() => sample(String(child.pid), latest), SAMPLE_INTERVAL)
  const [status] = await once(child, 'close').finally(() => clearInterval(timer))
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${output}`)

  const processes = [...latest.values()]
  const total = (figure: keyof Usage): number => processes.reduce((sum, usage) => sum + usage[figure], 0)
  const seconds = (performance.now() - started) / 1000
  return { seconds, cpuSeconds: total('cpuSeconds'), peakMiB: total('peakMiB'), processes }
}

function sample(pid: string, latest: Map<string, Usage>): void {
  const peak = /VmHWM:\s+(\d+)/.exec(readProc(`${pid}/status`))?.[1]
  const [user, system] = readProc(`${pid}/stat`).split(') ')[1]?.split(' ').slice(11, 13) ?? []
  if (!peak || !system) return
  latest.set(pid, { cpuSeconds: (Number(user) + Number(system)) / TICKS_PER_SECOND, peakMiB: Number(peak) / 1024 })
  for (const child of readProc(`${pid}/task/${pid}/children`).match(/\d+/g) ?? []) sample(child, latest)
}

/** Empty for a process that has ended. */
function readProc(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, 'utf8')
  } catch {
    return ''
  }
}
