import type { Client } from 'viem'
import { uint } from '../math/integers.js'

/** viem's default of 4 s is several blocks on most chains that Reactive serves. */
export function pollingInterval(client: { pollingInterval: number }): number {
  return Math.min(client.pollingInterval, 500)
}

/** Asks `done` at the client's pace until it says yes. Resolves to false if `timeout` milliseconds pass first. */
export async function poll(client: Client, done: () => Promise<boolean>, timeout: number): Promise<boolean> {
  const deadline = Date.now() + Number(uint('timeout', timeout))
  while (!(await done())) {
    if (Date.now() >= deadline) return false
    await new Promise((resolve) => setTimeout(resolve, pollingInterval(client)))
  }
  return true
}
