import type { Client } from 'viem'
import { getChainId } from 'viem/actions'
import { withoutLookups } from '../actions/offchainLookups.js'
import type { Signer } from '../actions/types.js'
import { type ChainOverrides, findChain, type KnownChain } from '../values/chains.js'

/** `client` is for actions, and `given` only for raw requests. */
export type Connected = KnownChain & { id: number; client: Signer; given: Client }

/** The only nodes that the server ever calls, by chain id. */
export type Chains = ReadonlyMap<number, Connected>

/** Of two clients on one chain, the first serves. */
export async function connect(clients: readonly Client[], overrides: ChainOverrides | undefined): Promise<Chains> {
  const ids = await Promise.all(clients.map((client) => getChainId(client)))
  return new Map(
    ids.map((id) => {
      const given = clients[ids.indexOf(id)] as Client
      return [id, { ...findChain(id, overrides), given, client: withoutLookups(given) as Signer }]
    }),
  )
}
