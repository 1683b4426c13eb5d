import { carryOutJob } from './carryOut.js'
import type { HubClients } from './clients.js'
import { hubJob } from './planHub.js'
import type { Hub } from './record.js'
import type { DeployHubParameters } from './settings.js'

/**
 * Deploys a `FeedHub` with its lanes and its feeds. Each client's account owns what it deploys.
 *
 * With a Reactive lane, it resolves once that lane has brought each feed's current round. The round shows if the quorum
 * is 1. A hub without that lane has no price until a relay runs, or a Hyperlane message is dispatched.
 *
 * Bad input is refused before anything is spent. A later failure is a `HubIncompleteError`, from which to resume.
 *
 * @example
 * const hub = await deployHub({ origin, reactive, destination }, { feeds: ['ETH/USD'], relays: [relay], reactive: true })
 * await readRound(destination, { address: hub.feeds[0].feedProxy })
 */
export async function deployHub(clients: HubClients, parameters: DeployHubParameters): Promise<Hub> {
  return carryOutJob(clients, await hubJob(clients, parameters), parameters)
}
