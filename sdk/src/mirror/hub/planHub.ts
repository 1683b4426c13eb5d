import type { Client } from 'viem'
import { chainsOf } from '../../actions/chains.js'
import { milliseconds } from '../../values/integers.js'
import { checkOptions } from '../../values/options.js'
import type { MirrorClients } from '../clients.js'
import type { HubClients } from './clients.js'
import type { HubDraft } from './draft.js'
import { costsOf, type HubCosts } from './estimate.js'
import { describeFeeds, type FeedLookup, feedLookup } from './feeds.js'
import { resumedHub } from './resume.js'
import {
  CHAIN_OPTIONS,
  type ChainParameters,
  type DeployHubParameters,
  FEEDS_OPTIONS,
  TERMS_OPTIONS,
  TRANSPORT_OPTIONS,
  type TransportParameters,
} from './settings.js'
import { survey, type Task } from './survey.js'
import { toTerms } from './terms.js'
import { type Billing, withTransports } from './transports.js'

export type HubPlan = {
  /** The settings, and whatever is deployed already. */
  draft: HubDraft
  /** What is still to pay on each chain. `perUpdate` is the Reactive lane's, or without one a relay's. */
  costs: HubCosts
}

/** A plan, with all that it takes to carry it out. */
export type Job = HubPlan & { tasks: Task[]; routes: Billing['routes'] | undefined }

/** Everything that `deployHub` checks before it spends, and what it would cost. Sends nothing, and needs no account. */
export async function planHub(clients: HubClients, parameters: DeployHubParameters): Promise<HubPlan> {
  const { draft, costs } = await hubJob(clients, parameters)
  return { draft, costs }
}

export async function hubJob(clients: HubClients, parameters: DeployHubParameters): Promise<Job> {
  checkOptions(parameters, FEEDS_OPTIONS, TERMS_OPTIONS, ...TRANSPORT_OPTIONS, CHAIN_OPTIONS)
  const ends = clients as MirrorClients<Client>
  const { origin, destination } = await chainsOf(ends, ['origin', 'destination'], parameters.chains)
  const terms = await toTerms(ends.destination, parameters)
  const lookUp = feedLookup(ends.origin)
  const feeds = await describeFeeds(lookUp, origin.id, parameters, parameters.resume?.feeds)
  const draft = { version: 1, originChainId: origin.id, destinationChainId: destination.id, feeds, ...terms } as const
  return jobFor(clients, draft, parameters, lookUp)
}

/** What it takes for the chains to have `base`, and the lanes that `parameters` ask for. */
export async function jobFor(
  clients: HubClients,
  base: HubDraft,
  parameters: TransportParameters & ChainParameters,
  lookUp: FeedLookup,
): Promise<Job> {
  if (parameters.timeout !== undefined) milliseconds('timeout', parameters.timeout)
  const { wanted, billing } = await withTransports(clients, base, parameters)
  const { draft, tasks } = await survey(clients, await resumedHub(clients, wanted, parameters), lookUp)
  return { draft, tasks, routes: billing?.routes, costs: await costsOf(clients, draft, tasks, billing) }
}
