import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'

/** Reads "+pid" and "-pid" lines. When its input closes, which the system does however we die, it kills those left. */
const SOURCE = `
const pids = new Set()
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {})
require('node:readline').createInterface({ input: process.stdin })
  .on('line', (line) => (line[0] === '+' ? pids.add(line.slice(1)) : pids.delete(line.slice(1))))
  .on('close', () => {
    for (const pid of pids) try { process.kill(Number(pid), 'SIGKILL') } catch {}
  })
`

/** Ties child processes to this one's life, without taking over the host program's signals. */
export type Reaper = {
  adopt(child: ChildProcess): void
  /** Kills the children, and resolves once every process is gone. */
  stop(): Promise<void>
}

export function startReaper(): Reaper {
  const children = new Set<ChildProcess>()
  const watchdog = spawn(process.execPath, ['-e', SOURCE], {
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { ...process.env, NODE_OPTIONS: '', NODE_EXTRA_CA_CERTS: '' },
  })
  // Without the watchdog, `stop` and the exit hook still clean up.
  watchdog.on('error', () => {})
  watchdog.stdin.on('error', () => {})

  const killAll = (): void => {
    for (const child of [...children, watchdog]) child.kill('SIGKILL')
  }
  process.on('exit', killAll)

  return {
    adopt(child) {
      if (child.pid === undefined) return
      children.add(child)
      watchdog.stdin.write(`+${child.pid}\n`)
      child.on('exit', () => {
        children.delete(child)
        // The system may give this id to another process.
        watchdog.stdin.write(`-${child.pid}\n`)
      })
    },
    async stop() {
      process.off('exit', killAll)
      const running = [...children, watchdog].filter(
        (child) => child.pid && child.exitCode === null && !child.signalCode,
      )
      const exits = running.map((child) => once(child, 'exit'))
      killAll()
      await Promise.all(exits)
    },
  }
}
