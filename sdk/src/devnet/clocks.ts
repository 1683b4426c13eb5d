import type { DevnetClient } from './clients.js'

/** The chain's clock runs on from `second`, since the Unix epoch. */
export async function setClock(client: DevnetClient, second: number): Promise<void> {
  await client.request({ method: 'evm_setTime', params: [second] } as never)
}

/**
 * An anvil that starts across the turn of a second runs a second late for good, and a destination that is late caps the
 * times of mirrored rounds. So the clocks are set, again if the second turns meanwhile.
 */
export async function alignClocks(clients: DevnetClient[]): Promise<void> {
  const now = (): number => Math.floor(Date.now() / 1000)
  for (let second = 0, tries = 0; second !== now() && tries < 10; tries++) {
    second = now()
    await Promise.all(clients.map((client) => setClock(client, second)))
  }
}
