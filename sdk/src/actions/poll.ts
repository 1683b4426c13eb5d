import type { Client } from 'viem'
import { milliseconds } from '../values/integers.js'

/** viem's default of 4 s is several blocks on most chains that Reactive serves. */
export function pollingInterval(client: { pollingInterval: number }): number {
  return Math.min(client.pollingInterval, 500)
}

/** Asks `done` at the client's pace until it says yes. Resolves to false if `timeout` milliseconds pass first. */
export async function poll(client: Client, done: () => Promise<boolean>, timeout: number): Promise<boolean> {
  const deadline = Date.now() + milliseconds('timeout', timeout)
  while (!(await done())) {
    if (Date.now() >= deadline) return false
    await sleep(pollingInterval(client))
  }
  return true
}

/** `length` is in milliseconds. Rejects with the signal's reason as soon as it aborts. */
export function sleep(length: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted()
    const abort = (): void => {
      clearTimeout(timer)
      reject(signal?.reason)
    }
    const timer = setTimeout(() => {
      signal?.removeEventListener('abort', abort)
      resolve()
    }, length)
    signal?.addEventListener('abort', abort, { once: true })
  })
}
