import type { Address } from 'viem'
import { InvalidInputError } from '../../errors/base.js'
import { checksummed } from '../../values/address.js'
import { checkOptions } from '../../values/options.js'
import { MirrorMismatchError } from '../errors.js'
import { carryOutJob } from './carryOut.js'
import { type HubClients, hubClient } from './clients.js'
import { feedLookup } from './feeds.js'
import { type Job, jobFor } from './planHub.js'
import { type Hub, hasReactiveLane, kindOfLane, type ReactiveLane } from './record.js'
import { CHAIN_OPTIONS, type ChainParameters, TRANSPORT_OPTIONS, type TransportParameters } from './settings.js'
import { ownerOf, requireOwner } from './survey.js'

export type DeployHubLaneParameters = TransportParameters &
  ChainParameters & {
    /** The receiver of the record's lane of that kind, if the new one is to take its place. */
    replace?: Address | undefined
  }

type Kind = 'reactive' | 'hyperlane'

/**
 * Deploys a Reactive or a Hyperlane lane for a hub that stands, and resolves to the new record. The hub hears the lane
 * only after `scheduleLanes`, the delay and `applyLanes`. A replaced lane moves to the record's `replaced`.
 *
 * @example
 * const old = hub.reactiveReceiver
 * hub = await deployHubLane(clients, hub, { reactive: true, replace: old })
 * await scheduleLanes(clients, hub, { add: [hub.reactiveReceiver], remove: [old] })
 */
export async function deployHubLane(clients: HubClients, hub: Hub, parameters: DeployHubLaneParameters): Promise<Hub> {
  const job = await laneJob(clients, hub, parameters)
  return job ? withLane(hub, await carryOutJob(clients, job, parameters)) : hub
}

/** Its draft has the new lane, and no other. Undefined if the lane to replace has been replaced already. */
export async function laneJob(
  clients: HubClients,
  hub: Hub,
  parameters: DeployHubLaneParameters,
): Promise<Job | undefined> {
  checkOptions(parameters, ...TRANSPORT_OPTIONS, CHAIN_OPTIONS, 'replace')
  if (!parameters.reactive === !parameters.hyperlane) {
    throw new InvalidInputError(
      'reactive or hyperlane',
      parameters.reactive ? 'both' : 'neither',
      'given, but not both',
    )
  }
  const destination = await hubClient(clients, hub, 'destination')
  const kind: Kind = parameters.reactive ? 'reactive' : 'hyperlane'
  const present = receiverOf(hub, kind)
  const replace = parameters.replace === undefined ? undefined : checksummed('replace', parameters.replace)
  if (replace && kindOfLane(hub, replace) !== kind) {
    throw new InvalidInputError('replace', replace, `the receiver of the hub's ${kind} lane`)
  }
  if (replace && replace !== present) return undefined
  if (present && !replace) {
    throw new MirrorMismatchError(`This hub has a ${kind} lane. To replace it, name its receiver, ${present}.`)
  }
  // Anyone may deploy a lane, but without an owner nobody could add it.
  requireOwner({ ...destination, account: undefined }, await ownerOf(destination, hub.address), 'hub')

  const { version, originChainId, destinationChainId, address, feeds } = hub
  const reporter = parameters.reporter ?? (parameters.reactive ? hub.reporter : undefined)
  const lookUp = feedLookup(await hubClient(clients, hub, 'origin'))
  const bare = { version, originChainId, destinationChainId, address, feeds }
  return jobFor(clients, bare, { ...parameters, reporter }, lookUp)
}

export function receiverOf(hub: Hub, kind: Kind): Address | undefined {
  return kind === 'reactive' ? hub.reactiveReceiver : hub.hyperlane?.receiver
}

/** `hub`, with the one lane that `built` has. */
export function withLane(hub: Hub, built: Hub): Hub {
  const [lane, old] = hasReactiveLane(built)
    ? [reactiveLaneOf(built), hasReactiveLane(hub) && reactiveLaneOf(hub)]
    : [{ hyperlane: built.hyperlane }, hub.hyperlane && { hyperlane: hub.hyperlane }]
  return { ...hub, ...lane, ...(old && { replaced: [...(hub.replaced ?? []), old] }) }
}

function reactiveLaneOf(hub: ReactiveLane): ReactiveLane {
  const { reactiveChainId, callbackProxy, watchdog, reporter, reportTrigger, feedMirror, reactiveReceiver } = hub
  return { reactiveChainId, callbackProxy, watchdog, reporter, reportTrigger, feedMirror, reactiveReceiver }
}
