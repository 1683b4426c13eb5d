import { setClock } from '../clocks.js'
import { DevnetError } from '../errors.js'
import type { Devnet } from '../startDevnet.js'

/**
 * Remembers the three chains as they are, which must be settled. Each call of the result takes them back there, all but
 * their clocks. Only that makes anvil let go of storage, transactions and traces.
 */
export async function bookmark(net: Devnet): Promise<() => Promise<void>> {
  const clients = [net.origin, net.reactive, net.destination]
  let marks = await Promise.all(clients.map(async (client) => ({ client, id: await client.snapshot() })))

  return async () => {
    marks = await Promise.all(
      marks.map(async ({ client, id }) => {
        const { timestamp } = await client.getBlock({ blockTag: 'pending' })
        const reverted: unknown = await client.request({ method: 'evm_revert', params: [id] })
        if (!reverted) throw new DevnetError('A chain was reverted during the replay. Use a devnet of its own.')
        await setClock(client, Number(timestamp))
        // A revert uses its snapshot up.
        return { client, id: await client.snapshot() }
      }),
    )
    // The node must see the shorter chains before they grow again, perhaps by the very same blocks.
    await net.settle()
  }
}
