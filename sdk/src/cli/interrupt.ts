import { constants } from 'node:os'

const controller = new AbortController()

/** Aborts on Ctrl-C, on a request to terminate, and when nobody reads the output any more. */
export const interrupted: AbortSignal = controller.signal

/** Set by whatever must finish before the process may end. */
let cleanUp = (): Promise<void> => Promise.resolve()

export function beforeInterruptEnds(task: () => Promise<void>): void {
  cleanUp = task
}

async function interrupt(signal: 'SIGINT' | 'SIGTERM' | 'SIGHUP' | 'SIGPIPE'): Promise<void> {
  controller.abort()
  await cleanUp()
  process.exit(128 + constants.signals[signal])
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => void interrupt(signal))
process.stdout.on('error', () => void interrupt('SIGPIPE'))
