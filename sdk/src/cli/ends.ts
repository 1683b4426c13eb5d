// The clients of a mirror or a hub that is still to be created.
import type { Signer } from '../actions/types.js'
import { type ChainOverrides, findChain, type Network, reactiveChainIds } from '../values/chains.js'
import { hasKey, loadKey } from './key.js'
import type { KeyOptions } from './options.js'
import { Connections } from './rpc.js'

export type SpendOptions = KeyOptions & { dryRun?: boolean; yes?: boolean }
export type EndOptions = { origin?: string; destination?: string }

/** A dry run needs no key, but uses one that is there, to show its balances. */
export async function connectionsFor(options: SpendOptions): Promise<Connections> {
  return new Connections(options.dryRun && !hasKey(options) ? undefined : await loadKey(options))
}

/** @param chosen The chains by name or id. One that is left out is that of its variable's URL. */
export async function openEnds(
  options: SpendOptions,
  chosen: EndOptions,
  chains: ChainOverrides | undefined,
  needsReactive: boolean | undefined,
): Promise<{ clients: { origin: Signer; reactive: Signer | undefined; destination: Signer }; network: Network }> {
  const [from, to] = [chosen.origin, chosen.destination].map((chain) =>
    chain === undefined ? undefined : findChain(chain, chains).id,
  )
  const connections = await connectionsFor(options)
  const origin = await connections.open('origin', from)
  const destination = await connections.open('destination', to)
  const { network } = findChain(origin.chainId, chains)
  const reactive = needsReactive ? await connections.open('reactive', reactiveChainIds[network]) : undefined
  return { clients: { origin: origin.client, reactive: reactive?.client, destination: destination.client }, network }
}
