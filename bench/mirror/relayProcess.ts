// The built `tidegate relay` as a process of its own.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'

export type RelayLine = {
  event: string
  name?: string
  url?: string
  round?: { roundId: string }
  error?: { message: string }
}

export type Launch = {
  env: Record<string, string>
  args: string[]
  /** Gets each line of its standard output, parsed and as it was. */
  onLine?: (line: RelayLine, text: string) => void
  /** Gets each line of its standard error, which is otherwise printed. */
  onComplaint?: (text: string) => void
}

export type RunningRelay = {
  /** `kill -9`. It throws if the relay had ended by itself. */
  kill(): Promise<void>
  /** In bytes, after a full garbage collection. */
  memory(): Promise<{ heapUsed: number; rss: number }>
}

/** It also ends the relay when this process dies, however that happens. */
const PROBE = `process.on('message',()=>{gc();process.send(process.memoryUsage())}).on('disconnect',()=>process.exit(1))`

/** TIDEGATE_CLI names another build, to compare with or to see the runs fail. */
export function launchRelay({ env, args, onLine, onComplaint = console.error }: Launch): RunningRelay {
  const child = fork(process.env.TIDEGATE_CLI ?? 'sdk/dist/cli.js', ['relay', '--json', ...args], {
    env,
    execArgv: ['--expose-gc', '--import', `data:text/javascript,${PROBE}`],
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  })
  const exit = once(child, 'exit')
  if (child.stdout) createInterface({ input: child.stdout }).on('line', (text) => onLine?.(JSON.parse(text), text))
  if (child.stderr) createInterface({ input: child.stderr }).on('line', (text) => onComplaint(text))
  return {
    async kill() {
      child.kill('SIGKILL')
      const [, signal] = await exit
      if (signal !== 'SIGKILL') throw new Error('The relay had ended by itself.')
    },
    async memory() {
      child.send('memory')
      return (await once(child, 'message'))[0]
    },
  }
}
