import type { Address, Client } from 'viem'
import { getChainId } from 'viem/actions'
import type { Signer } from '../actions/types.js'
import { InvalidInputError } from '../errors/base.js'
import { WrongChainError } from './errors.js'

export type Side = 'origin' | 'reactive' | 'destination'

/** A viem client for each of a mirror's chains. */
export type MirrorClients<client extends Client = Signer> = Record<Side, client>

/** Where a mirror's parts are. Plain JSON: store it, and pass it to the other mirror actions. */
export type Mirror = {
  /** The version of this record's format. */
  version: 1
  originChainId: number
  reactiveChainId: number
  destinationChainId: number
  /** The Chainlink proxy on the origin chain. */
  feed: Address
  /** The `FeedReporter` on the origin chain. */
  reporter: Address
  /** The `FeedMirror` on Reactive Network. */
  feedMirror: Address
  /** The `FeedProxy` on the destination chain: the address for consumers. */
  feedProxy: Address
  /** Reactive Network's callback proxy on the destination chain. */
  callbackProxy: Address
  decimals: number
  description: string
}

/** The client for one side, once it is known to be on the mirror's chain: one address can exist on several. */
export async function clientFor<side extends Side, client extends Client>(
  clients: Record<side, client>,
  mirror: Mirror,
  side: side,
): Promise<client> {
  if (mirror?.version !== 1) {
    throw new InvalidInputError(
      'mirror.version',
      mirror?.version,
      '1, as in a record from this release of deployMirror',
    )
  }
  const client = clients[side]
  if (!client) throw new InvalidInputError(`clients.${side}`, client, 'a viem client')
  const [actual, expected] = [await getChainId(client), mirror[`${side}ChainId`]]
  if (actual !== expected) throw new WrongChainError(side, actual, `This mirror needs it on chain ${expected}.`)
  return client
}
