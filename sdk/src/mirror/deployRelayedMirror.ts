import type { Address, Client } from 'viem'
import { chainsOf } from '../actions/chains.js'
import { requireKeyed, requireSigner } from '../actions/checks.js'
import type { Signer } from '../actions/types.js'
import { deploy } from '../actions/write.js'
import type { FeedInfo } from '../feeds/actions/lookUpFeed.js'
import { feedProxyAbi, feedProxyBytecode } from '../generated/contracts.js'
import { checkOptions } from '../values/options.js'
import { type Cost, costOn, deployment, relayedUpdateFee, requireFunds } from './costs.js'
import { MirrorProgress, resumed } from './draft.js'
import type { MirrorDraft, RelayedMirror, RelaySettings } from './record.js'
import {
  COMMON_OPTIONS,
  type CommonParameters,
  describeEnds,
  FILTER_OPTIONS,
  type FilterParameters,
  STORED_OPTIONS,
  toFilter,
} from './settings.js'

export type DeployRelayedMirrorParameters = CommonParameters & {
  /** The account whose key the relay will hold. It can never be changed. By default, the destination's signer. */
  relayer?: Address | undefined
  /** Has the relay leave out rounds that barely moved, to save fees. */
  filter?: FilterParameters | undefined
}

export type RelayedMirrorPlan = { draft: MirrorDraft<RelaySettings>; feed: FeedInfo; costs: { destination: Cost } }

type Clients<destination extends Client> = { origin: Client; destination: destination }

/** What `deployRelayedMirror` checks before it spends, and what it would cost. Sends nothing. */
export async function planRelayedMirror(
  clients: Clients<Client>,
  parameters: DeployRelayedMirrorParameters,
): Promise<RelayedMirrorPlan> {
  checkOptions(parameters, COMMON_OPTIONS, STORED_OPTIONS, FILTER_OPTIONS, 'relayer')
  const { origin, destination } = clients
  const chains = await chainsOf(clients, ['origin', 'destination'], parameters.chains)
  const relayer = await requireKeyed(
    destination,
    'relayer',
    parameters.relayer ?? (destination.account?.address as Address),
  )
  const { feed, ends } = await describeEnds(origin, chains, parameters)
  const { filter } = parameters
  const wanted: RelayedMirrorPlan['draft'] = {
    ...ends,
    transport: 'relay',
    relayer,
    ...(filter && { filter: toFilter(filter) }),
  }
  const draft = await resumed(clients, wanted, parameters)
  const cost = await costOn(destination, draft.feedProxy ? [] : [deployment(feedProxyBytecode)], async (gasPrice) => ({
    funding: 0n,
    perUpdate: await relayedUpdateFee(destination, gasPrice),
  }))
  return { draft, feed, costs: { destination: cost } }
}

/**
 * Deploys a `FeedProxy` that takes its rounds from `relayer`, on any chain. It has no price until a relay runs.
 *
 * @example
 * const mirror = await deployRelayedMirror({ origin, destination }, { feed })
 * const relay = await startRelay([origin, destination], { mirrors: [mirror] })
 */
export async function deployRelayedMirror(
  clients: Clients<Signer>,
  parameters: DeployRelayedMirrorParameters,
): Promise<RelayedMirror> {
  requireSigner('clients.destination', clients.destination)
  return carryOutRelayed(clients.destination, await planRelayedMirror(clients, parameters), parameters)
}

export async function carryOutRelayed(
  destination: Signer,
  { draft, feed, costs }: RelayedMirrorPlan,
  { onProgress }: CommonParameters,
): Promise<RelayedMirror> {
  requireFunds(costs)
  const { relayer, decimals, description } = draft
  const feedProxy = await new MirrorProgress(draft, onProgress).deploy('feedProxy', destination, (onNonce) =>
    deploy(destination, {
      abi: feedProxyAbi,
      bytecode: feedProxyBytecode,
      args: [relayer, relayer, destination.account.address, decimals, description, feed.version],
      onNonce,
    }),
  )
  return { ...draft, feedProxy }
}
