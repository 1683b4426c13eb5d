import type { Client } from 'viem'
import { getChainId } from 'viem/actions'
import type { Share } from '../actions/sharedReads.js'
import type { Signer } from '../actions/types.js'
import { InvalidInputError } from '../errors/base.js'
import { WrongChainError } from '../errors/chain.js'
import { MirrorMismatchError } from './errors.js'
import { chainIdOf, type MirrorDraft, requireVersion, SIDES, type Side } from './record.js'

/** A viem client for each of a mirror's chains. */
export type MirrorClients<client extends Client = Signer> = Record<Side, client>

/** The same clients, for one look at their chains in few requests. */
export function sharedClients(clients: Partial<MirrorClients<Client>>, share: Share): Partial<MirrorClients<Client>> {
  return Object.fromEntries(SIDES.flatMap((side) => (clients[side] ? [[side, share(clients[side])]] : [])))
}

/** The client for one side, once it is known to be on the mirror's chain: one address can exist on several. */
export async function clientFor<client extends Client>(
  clients: Partial<MirrorClients<client>>,
  mirror: MirrorDraft,
  side: Side,
): Promise<client> {
  requireVersion(mirror)
  const expected = chainIdOf(mirror, side)
  if (expected === undefined) throw new MirrorMismatchError('A relayed mirror has nothing on Reactive Network.')
  return clientOn(clients[side], side, expected, 'mirror')
}

export async function clientOn<client extends Client>(
  client: client | undefined,
  side: Side,
  expected: number,
  kind: 'mirror' | 'hub',
): Promise<client> {
  if (!client) throw new InvalidInputError(`clients.${side}`, client, 'a viem client')
  const actual = await getChainId(client)
  if (actual !== expected) throw new WrongChainError(side, actual, `This ${kind} needs it on chain ${expected}.`)
  return client
}
