import type { Client } from 'viem'
import { getTransactionCount } from 'viem/actions'
import { requireSigner } from '../../actions/checks.js'
import type { Signer } from '../../actions/types.js'
import { clientOn, type MirrorClients } from '../clients.js'
import { MirrorMismatchError } from '../errors.js'
import { outcomeKnown } from '../progress.js'
import { type Chains, chainIdOf, type Side } from '../record.js'
import { type Hub, requireHubVersion } from './record.js'

/** A hub's record, finished or not. */
type Located = Chains & Pick<Hub, 'version'>

/** The client for one side, once it is known to be on the hub's chain. */
export async function hubClient<client extends Client>(
  clients: { [side in Side]?: client | undefined },
  hub: Located,
  side: Side,
): Promise<client> {
  requireHubVersion(hub)
  const expected = chainIdOf(hub, side)
  if (expected === undefined) throw new MirrorMismatchError('This hub has no Reactive lane.')
  return clientOn(clients[side], side, expected, 'hub')
}

/** `hubClient`, for sending. */
export async function hubSigner(clients: HubClients, hub: Located, side: Side): Promise<Signer> {
  const client = (await hubClient(clients, hub, side)) as Signer
  requireSigner(`clients.${side}`, client)
  return client
}

/** Waits until the account's transactions of now are mined, since one may be that of an attempt that was cut off. */
export async function poolCleared(client: Client, timeout?: number): Promise<void> {
  const from = client.account?.address
  if (!from) return
  const count = await getTransactionCount(client, { address: from, blockTag: 'pending' })
  if (count > 0) await outcomeKnown(client, { from, nonce: count - 1 }, timeout)
}

/** Only a hub with a Reactive lane needs a client there. A client needs an account where something is sent. */
export type HubClients = Pick<MirrorClients<Client>, 'destination'> & {
  origin?: Client | undefined
  reactive?: Client | undefined
}
