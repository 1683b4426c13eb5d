import { type Client, createClient, custom } from 'viem'
import { getChainId } from 'viem/actions'
import type { Signer } from '../actions/types.js'
import { type ChainOverrides, findChain, type KnownChain } from '../reactive/chains.js'

/** `client` is for actions, and `given` only for raw requests. */
export type Connected = KnownChain & { id: number; client: Signer; given: Client }

/** The only nodes that the server ever calls, by chain id. */
export type Chains = ReadonlyMap<number, Connected>

/** Of two clients on one chain, the first serves. */
export async function connect(clients: readonly Client[], overrides: ChainOverrides | undefined): Promise<Chains> {
  const ids = await Promise.all(clients.map((client) => getChainId(client)))
  return new Map(
    ids.map((id) => [id, { ...findChain(id, overrides), ...confined(clients[ids.indexOf(id)] as Client) }]),
  )
}

/** viem follows off-chain lookups by default, which would let the feed in a request name a host for us to call. */
function confined(given: Client): Pick<Connected, 'given' | 'client'> {
  const { account, chain, pollingInterval } = given
  const transport = custom(given, { retryCount: 0 })
  const client = createClient({ account, chain, transport, pollingInterval, cacheTime: 0, ccipRead: false })
  return { given, client: client as Signer }
}
