import { checkOptions } from '../../values/options.js'
import { carryOutJob } from './carryOut.js'
import { type HubClients, hubClient, poolCleared } from './clients.js'
import type { HubDraft } from './draft.js'
import { describeFeeds, feedLookup, requireRoom, withFeeds } from './feeds.js'
import { type Job, jobFor } from './planHub.js'
import { type Hub, hasReactiveLane } from './record.js'
import { FEEDS_OPTIONS, type FeedsParameters } from './settings.js'

export type AddHubFeedsParameters = FeedsParameters & {
  /** How long to wait for the first prices, or for an earlier attempt's transaction, in milliseconds. 120,000 by default. */
  timeout?: number | undefined
}

/**
 * Adds feeds to a hub, and to its Reactive mirror, and resolves to the new record. Only for the owner of both. It waits
 * for the first prices as `deployHub` does, unless the Reactive lane is paused or not live.
 *
 * It sends only what the chains lack. So after a failure or a crash, call it again with the same options.
 *
 * @example
 * hub = await addHubFeeds({ origin, reactive, destination }, hub, { feeds: ['BTC/USD'], history: 64 })
 */
export async function addHubFeeds(clients: HubClients, hub: Hub, parameters: AddHubFeedsParameters): Promise<Hub> {
  const { feeds } = await carryOutJob(clients, await feedsJob(clients, hub, parameters), {
    timeout: parameters.timeout,
  })
  return withFeeds(hub, feeds)
}

/** Its draft has the feeds that were asked for, and no others. */
export async function feedsJob(clients: HubClients, hub: Hub, parameters: AddHubFeedsParameters): Promise<Job> {
  checkOptions(parameters, FEEDS_OPTIONS, 'timeout')
  const { timeout } = parameters
  const lookUp = feedLookup(await hubClient(clients, hub, 'origin'))
  const feeds = await describeFeeds(lookUp, hub.originChainId, parameters, hub.feeds)
  requireRoom(withFeeds<HubDraft>(hub, feeds).feeds.length)
  await poolCleared(await hubClient(clients, hub, 'destination'), timeout)
  if (hasReactiveLane(hub)) await poolCleared(await hubClient(clients, hub, 'reactive'), timeout)
  return jobFor(clients, { ...hub, feeds }, { timeout }, lookUp)
}
