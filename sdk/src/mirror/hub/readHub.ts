import type { Client } from 'viem'
import { shareReads } from '../../actions/sharedReads.js'
import { parseLimits } from '../checkMirror.js'
import type { MirrorClients } from '../clients.js'
import { sharedClients } from '../clients.js'
import { hubClient } from './clients.js'
import { type Hub, requireHubVersion } from './record.js'
import { lookAt } from './status/look.js'
import { Sides } from './status/sides.js'
import type { HubState } from './status/state.js'

/**
 * A hub's lanes with their funds and lag, who may change them, the pending change, and both ends of each feed. It throws
 * if any chain fails, where `checkHub` gives what the others say. Needs no account.
 */
export async function readHub(clients: Partial<MirrorClients<Client>>, hub: Hub): Promise<HubState> {
  const sides = sidesOf(clients, hub)
  const { state } = await lookAt(sides, hub, parseLimits({}))
  for (const error of sides.failures.values()) throw error
  return state as HubState
}

/** These clients, for one look at a hub in few requests. */
export function sidesOf(clients: Partial<MirrorClients<Client>>, hub: Hub): Sides {
  requireHubVersion(hub)
  const shared = sharedClients(clients, shareReads())
  return new Sides((side) => hubClient(shared, hub, side))
}
