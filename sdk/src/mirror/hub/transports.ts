// The settings of a new Reactive or Hyperlane lane, checked against its chains.
import { type Address, type Client, encodeFunctionData, parseAbi } from 'viem'
import { call } from 'viem/actions'
import { chainsOf } from '../../actions/chains.js'
import { requireContract } from '../../actions/checks.js'
import { isRefusal, read, unlessRefused } from '../../actions/read.js'
import { InvalidInputError } from '../../errors/base.js'
import { toRevertError } from '../../errors/decode.js'
import { isRevert } from '../../errors/revert.js'
import { feedReporterAbi } from '../../generated/contracts.js'
import { type Biller, type Route, toRoute } from '../../reactive/actions/biller.js'
import { parseFlag } from '../../values/parse.js'
import type { MirrorClients } from '../clients.js'
import { MirrorMismatchError } from '../errors.js'
import { type Chains, SIDES, type Side } from '../record.js'
import { fundedUpdates, readBillers } from '../routes.js'
import { toWatchdog } from '../settings.js'
import type { HubClients } from './clients.js'
import type { HubDraft } from './draft.js'
import type { ChainParameters, HyperlaneParameters, TransportParameters } from './settings.js'

/** `HubMirror.ENTRY_GAS`, and its `REPORT_GAS` for each of `MAX_BATCH` reports. */
const WORK = { destination: 180_000n, origin: 1_680_000n }

const REACTIVE_ONLY = ['watchdog', 'funding', 'reporter', 'callbackProxy', 'callbackGasLimit'] as const

const hyperlaneAbi = /*#__PURE__*/ parseAbi([
  'function localDomain() view returns (uint32)',
  'function defaultIsm() view returns (address)',
  'function moduleType() view returns (uint8)',
])

/** What a new Reactive lane is deployed and funded by, beside its record. */
export type Billing = {
  billers: Record<Side, Biller>
  routes: Record<'origin' | 'destination', Route>
  /** Of each feed. */
  updates: bigint
  funding: NonNullable<TransportParameters['funding']>
}

/** `draft`, with the lanes that `parameters` ask for. */
export async function withTransports(
  clients: HubClients,
  draft: HubDraft,
  parameters: TransportParameters & ChainParameters,
): Promise<{ wanted: HubDraft; billing?: Billing }> {
  const ends = clients as MirrorClients<Client>
  const { hyperlane, reporter, watchdog, funding = {} } = parameters
  const wanted = hyperlane ? { ...draft, hyperlane: await toHyperlane(ends, draft, hyperlane) } : draft
  if (!parseFlag('reactive', parameters.reactive)) {
    const idle = REACTIVE_ONLY.find((option) => parameters[option] !== undefined)
    if (idle) throw new MirrorMismatchError(`Only a Reactive lane takes ${idle}. Add that lane, or leave it out.`)
    return { wanted }
  }
  if ((watchdog as unknown) === false)
    throw new InvalidInputError('watchdog', false, "left on: a hub's mirror needs it")

  const chains = await chainsOf(ends, SIDES, parameters.chains)
  const billers = await readBillers(ends, chains, parameters.callbackProxy, 'Use a relay.')
  const routes = {
    origin: toRoute(chains.origin.id, billers.origin, WORK.origin),
    destination: toRoute(chains.destination.id, billers.destination, WORK.destination, parameters.callbackGasLimit),
  }
  const heartbeats = draft.feeds.flatMap(({ heartbeat }) => heartbeat ?? [])
  const shortest = heartbeats.length > 0 ? Math.min(...heartbeats) : undefined
  const timing = { ...watchdog, tick: watchdog?.tick ?? parameters.resume?.watchdog?.tick }
  const { maxSilence: _, ...schedule } = toWatchdog(timing, shortest, billers.origin.address)
  return {
    wanted: {
      ...wanted,
      reactiveChainId: chains.reactive.id,
      callbackProxy: billers.destination.address,
      watchdog: schedule,
      ...(reporter && { reporter: await requireReporter(ends.origin, reporter) }),
    },
    billing: { billers, routes, updates: fundedUpdates(chains.reactive), funding },
  }
}

/** The test of the trigger's constructor, which would otherwise fail after the other contracts are paid for. */
async function requireReporter(origin: Client, given: Address): Promise<Address> {
  const to = await requireContract(origin, 'reporter', given)
  const data = encodeFunctionData({ abi: feedReporterAbi, functionName: 'report', args: [to] })
  const answer = await call(origin, { to, data }).catch((error) => (isRefusal(error) ? error : Promise.reject(error)))
  if (isRevert(toRevertError(answer), 'FeedNotAProxy')) return to
  throw new InvalidInputError('reporter', to, 'a FeedReporter')
}

async function toHyperlane(
  clients: MirrorClients<Client>,
  chains: Chains,
  given: HyperlaneParameters,
): Promise<NonNullable<HubDraft['hyperlane']>> {
  const refuse = (field: keyof HyperlaneParameters, side: Side, kind: string): never => {
    throw new InvalidInputError(`hyperlane.${field}`, given[field], `Hyperlane's ${kind} on the ${side} chain`)
  }
  const mailboxOn = async (side: 'origin' | 'destination'): Promise<[Address, number]> => {
    const field = `${side}Mailbox` as const
    const at = { address: await requireContract(clients[side], `hyperlane.${field}`, given[field]), abi: hyperlaneAbi }
    const domain = await unlessRefused(read(clients[side], { ...at, functionName: 'localDomain' }))
    const module = await unlessRefused(read(clients[side], { ...at, functionName: 'defaultIsm' }))
    // A domain is usually its chain's id, but need not be. So only one that plainly is the other end's is refused.
    const isOthers = domain === chains[side === 'origin' ? 'destinationChainId' : 'originChainId']
    return domain && module && !isOthers ? [at.address, domain] : refuse(field, side, 'mailbox')
  }
  const [originMailbox, originDomain] = await mailboxOn('origin')
  const [destinationMailbox, destinationDomain] = await mailboxOn('destination')
  if (originDomain === destinationDomain) refuse('destinationMailbox', 'destination', 'mailbox of another domain')

  const module =
    given.module === undefined
      ? undefined
      : await requireContract(clients.destination, 'hyperlane.module', given.module)
  const asked = module && read(clients.destination, { address: module, abi: hyperlaneAbi, functionName: 'moduleType' })
  if (asked && (await unlessRefused(asked)) === undefined) refuse('module', 'destination', 'security module')
  return { originMailbox, originDomain, destinationMailbox, destinationDomain, ...(module && { module }) }
}
