import { constants } from 'node:os'

const controller = new AbortController()

/** Aborts on Ctrl-C, on a request to terminate, and when nobody reads the output any more. */
export const interrupted: AbortSignal = controller.signal

/** Set by whatever must finish before the process may end. */
let cleanUp = (): Promise<void> => Promise.resolve()
let isService = false

export function beforeInterruptEnds(task: () => Promise<void>): void {
  cleanUp = task
}

/** `beforeInterruptEnds` for a service, whose ordinary end is SIGTERM: it then exits with 0. `task` runs once. */
export function beforeServiceEnds(task: () => Promise<void>): void {
  let ending: Promise<void> | undefined
  cleanUp = () => (ending ??= task())
  isService = true
}

async function interrupt(signal: 'SIGINT' | 'SIGTERM' | 'SIGHUP' | 'SIGPIPE'): Promise<void> {
  controller.abort()
  await cleanUp()
  process.exit(isService && signal === 'SIGTERM' ? 0 : 128 + constants.signals[signal])
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, () => void interrupt(signal))
process.stdout.on('error', () => void interrupt('SIGPIPE'))
