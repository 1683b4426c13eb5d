// What Reactive Network needs of a mirror's or a hub's chains, and what their payers are given.
import type { Address, Client } from 'viem'
import { getCode } from 'viem/actions'
import type { Chain } from '../actions/chains.js'
import { reactiveAdvice } from '../errors/advice/reactive.js'
import { WrongChainError } from '../errors/chain.js'
import { revert } from '../errors/revert.js'
import { type Biller, readBiller } from '../reactive/actions/biller.js'
import { systemContract } from '../values/chains.js'
import type { MirrorClients } from './clients.js'
import type { Side } from './record.js'

/**
 * Who bills on each chain, once Reactive Network is known to serve them.
 * @param withoutCallbacks What to do about an origin that takes no callbacks, if it needs them.
 */
export async function readBillers(
  clients: MirrorClients<Client>,
  chains: Record<Side, Chain>,
  callbackProxy: Address | undefined,
  withoutCallbacks: string | undefined,
): Promise<Record<Side, Biller>> {
  if (!(await getCode(clients.reactive, { address: systemContract }))) {
    throw revert(reactiveAdvice, 'ReactiveWrongChain', [BigInt(chains.reactive.id)])
  }
  const elsewhere = 'That is Reactive Network, which delivers no callback to itself.'
  if (chains.destination.id === chains.reactive.id) {
    throw new WrongChainError('destination', chains.reactive.id, `${elsewhere} Use a relay.`)
  }
  if (withoutCallbacks && chains.origin.id === chains.reactive.id) {
    throw new WrongChainError('origin', chains.reactive.id, `${elsewhere} ${withoutCallbacks}`)
  }
  return {
    origin: await billerOn(clients.origin, 'origin', chains.origin),
    reactive: await readBiller(clients.reactive, systemContract),
    destination: await billerOn(clients.destination, 'destination', chains.destination, callbackProxy),
  }
}

/** How many updates of a feed a payer is funded for. Devnet coin is free, and a test should not run dry. */
export function fundedUpdates({ network }: Chain): bigint {
  return network === 'devnet' ? 100_000n : 100n
}

function billerOn(client: Client, side: Side, chain: Chain, given?: Address): Promise<Biller> {
  const proxy = given ?? chain.callbackProxy
  if (proxy) return readBiller(client, proxy)
  const advice = `Reactive Network does not serve ${chain.name}. Use a relay, or name the chain's callback proxy.`
  throw new WrongChainError(side, chain.id, advice)
}
