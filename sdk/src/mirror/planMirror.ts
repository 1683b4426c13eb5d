import { type Address, type Client, zeroAddress } from 'viem'
import { requireCancun } from '../actions/cancun.js'
import { chainsOf } from '../actions/chains.js'
import { requireContract } from '../actions/checks.js'
import { read } from '../actions/read.js'
import type { FeedInfo } from '../feeds/actions/lookUpFeed.js'
import { requireEvents } from '../feeds/actions/requireEvents.js'
import {
  feedMirrorAbi,
  feedMirrorBytecode,
  feedProxyBytecode,
  feedReporterBytecode,
  reportTriggerBytecode,
} from '../generated/contracts.js'
import { type Biller, type Route, toRoute } from '../reactive/actions/biller.js'
import type { Integer } from '../values/integers.js'
import { checkOptions } from '../values/options.js'
import type { MirrorClients } from './clients.js'
import { CALL, type Cost, costOn, deployment, fundingOf, REPORT_GAS, UPDATE_GAS, updateFee } from './costs.js'
import { resumed } from './draft.js'
import { MirrorMismatchError } from './errors.js'
import { readGasLimit } from './readMirror.js'
import { type MirrorDraft, type ReactiveSettings, SIDES, type Side } from './record.js'
import { fundedUpdates, readBillers } from './routes.js'
import {
  COMMON_OPTIONS,
  type CommonParameters,
  describeEnds,
  FILTER_OPTIONS,
  type FilterParameters,
  STORED_OPTIONS,
  toFilter,
  toWatchdog,
  type WatchdogParameters,
} from './settings.js'

export type DeployMirrorParameters = CommonParameters & {
  /** Leaves out rounds that barely moved, to save fees. */
  filter?: FilterParameters | undefined
  /** Has reports asked for without anyone's help. It adds a payer on the origin. */
  watchdog?: boolean | WatchdogParameters | undefined
  /** Wei for each payer, which the owner can withdraw. By default, 100 updates and a week of the watchdog's ticks. */
  funding?: Partial<Record<Side, Integer | undefined>> | undefined
  /** A `FeedReporter` that you trust on the origin chain. By default a new one is deployed. */
  reporter?: Address | undefined
  /** The destination's callback proxy. By default, its entry in the table of chains. */
  callbackProxy?: Address | undefined
  /** Gas for each delivery. By default, twice the least that is safe on the destination. Unused gas is not billed. */
  callbackGasLimit?: Integer | undefined
}

export const REACTIVE_OPTIONS = [
  FILTER_OPTIONS,
  'watchdog.interval watchdog.tick reporter callbackProxy callbackGasLimit',
  'funding.origin funding.reactive funding.destination',
] as const

export type MirrorPlan = {
  /** The settings, and whatever is deployed already. */
  draft: MirrorDraft<ReactiveSettings>
  feed: FeedInfo
  routes: { origin: Route; destination: Route }
  /** Whether an earlier attempt has connected the mirror. */
  connected: boolean
  /** What is still to pay on each chain. */
  costs: Record<Side, Cost>
}

/** Everything that `deployMirror` checks before it spends, and what it would cost. Sends nothing, and needs no account. */
export async function planMirror(
  clients: MirrorClients<Client>,
  parameters: DeployMirrorParameters,
): Promise<MirrorPlan> {
  checkOptions(parameters, COMMON_OPTIONS, STORED_OPTIONS, ...REACTIVE_OPTIONS)
  const chains = await chainsOf(clients, SIDES, parameters.chains)
  const withoutCallbacks = parameters.watchdog ? 'Leave out the watchdog, or use a relay.' : undefined
  const billers = await readBillers(clients, chains, parameters.callbackProxy, withoutCallbacks)
  // A mirror that an earlier release deployed may have a limit that is refused now, and must still be finished.
  const gasLimit = parameters.resume?.feedMirror ? undefined : parameters.callbackGasLimit
  const routes = {
    origin: toRoute(chains.origin.id, billers.origin, REPORT_GAS),
    destination: toRoute(chains.destination.id, billers.destination, UPDATE_GAS, gasLimit),
  }
  const { feed, ends } = await describeEnds(clients.origin, chains, parameters)

  const { filter, watchdog, reporter } = parameters
  const wanted: MirrorPlan['draft'] = {
    ...ends,
    transport: 'reactive',
    reactiveChainId: chains.reactive.id,
    callbackProxy: billers.destination.address,
    ...(filter && { filter: toFilter(filter) }),
    ...(watchdog && {
      watchdog: toWatchdog(watchdog === true ? {} : watchdog, ends.heartbeat, billers.origin.address),
    }),
    ...(reporter && { reporter: await requireContract(clients.origin, 'reporter', reporter) }),
  }
  const draft = await resumed(clients, wanted, parameters)
  const connected = await isConnected(clients.reactive, draft)
  // The mirror is paid for first, on another chain than the one that would refuse its ends.
  if (!draft.feedProxy) await requireCancun(clients.destination)
  if (!draft.reporter) await requireCancun(clients.origin)
  if (!connected) await requireEvents(clients.origin, feed)
  if (draft.feedMirror) routes.destination.gasLimit = await readGasLimit(clients.reactive, draft.feedMirror)
  const updates = fundedUpdates(chains.reactive)
  const costs = await costsOf(clients, { draft, connected }, billers, parameters.funding ?? {}, updates)
  return { draft, feed, routes, connected, costs }
}

async function isConnected(client: Client, { feedMirror: address }: MirrorDraft): Promise<boolean> {
  return !!address && (await read(client, { address, abi: feedMirrorAbi, functionName: 'feedProxy' })) !== zeroAddress
}

async function costsOf(
  clients: MirrorClients<Client>,
  { draft, connected }: Pick<MirrorPlan, 'draft' | 'connected'>,
  billers: Record<Side, Biller>,
  funding: NonNullable<DeployMirrorParameters['funding']>,
  updates: bigint,
): Promise<Record<Side, Cost>> {
  if (funding.origin !== undefined && !draft.watchdog) {
    throw new MirrorMismatchError('Only a mirror with a watchdog has a payer on the origin to fund.')
  }
  const unfunded = {
    origin: draft.watchdog && !draft.reportTrigger,
    reactive: !connected,
    destination: !draft.feedProxy,
  }
  const transactions = {
    origin: [
      CALL,
      ...(draft.reporter ? [] : [deployment(feedReporterBytecode)]),
      ...(unfunded.origin ? [deployment(reportTriggerBytecode)] : []),
    ],
    reactive: [...(connected ? [] : [CALL]), ...(draft.feedMirror ? [] : [deployment(feedMirrorBytecode)])],
    destination: draft.feedProxy ? [] : [deployment(feedProxyBytecode)],
  }
  const cost = (side: Side): Promise<Cost> =>
    costOn(clients[side], transactions[side], async (gasPrice) => {
      const perUpdate = updateFee(side, billers[side], gasPrice)
      const amount = fundingOf(draft, side, funding, updates, perUpdate)
      const pays = side !== 'origin' || draft.watchdog
      return { funding: unfunded[side] ? amount : 0n, perUpdate: pays ? perUpdate : undefined }
    })
  return { origin: await cost('origin'), reactive: await cost('reactive'), destination: await cost('destination') }
}
