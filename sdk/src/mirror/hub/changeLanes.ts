// Whom a hub hears: announcing, applying and withdrawing a change, and suspending a lane.
import { type Address, type Client, type Hash, zeroAddress } from 'viem'
import { requireKeyed } from '../../actions/checks.js'
import { read } from '../../actions/read.js'
import { write } from '../../actions/write.js'
import { hubAdvice } from '../../errors/advice/hub.js'
import { InvalidInputError } from '../../errors/base.js'
import { revert } from '../../errors/revert.js'
import { feedHubAbi } from '../../generated/contracts.js'
import { checksummed } from '../../values/address.js'
import { checkOptions } from '../../values/options.js'
import { MirrorMismatchError } from '../errors.js'
import { canonical } from '../progress.js'
import { type HubClients, hubClient, hubSigner, poolCleared } from './clients.js'
import { type Hub, kindOfLane } from './record.js'
import { ownerOf, requireOwner } from './survey.js'
import { addressesIn, requireQuorum, toGuardian } from './terms.js'

type Clients = Pick<HubClients, 'destination'>

/** Solidity's `LaneTerms`. The guardian is the zero address if there is none. */
export type LaneTerms = { lanes: readonly Address[]; quorum: number; guardian: Address }

/** How the lanes are to differ from those of now. */
export type ScheduleLanesParameters = {
  /** Relays' accounts, or receivers in the record. A suspended lane comes back only if it is named here. */
  add?: readonly Address[] | undefined
  remove?: readonly Address[] | undefined
  quorum?: number | undefined
  /** False for nobody. */
  guardian?: Address | false | undefined
}

export type ScheduledLanes = LaneTerms & {
  /** From when anyone can apply the change, in seconds since the Unix epoch. */
  readyAt: bigint
  /** Undefined if this very change was pending already. Its delay then runs on. */
  hash: Hash | undefined
}

export type LanesNow = {
  current: LaneTerms
  pending: (LaneTerms & { readyAt: bigint }) | undefined
  /** When each suspended lane, current or pending, was suspended, in seconds since the Unix epoch. */
  suspended: Map<Address, bigint>
  delay: bigint
}

/**
 * Announces a change of a hub's lanes, quorum or guardian. Only for the owner. Suspended lanes are left out, unless
 * `add` names them. It refuses while another change is pending, which it would replace unseen.
 *
 * @example
 * const { readyAt } = await scheduleLanes({ destination }, hub, { add: [newKey], remove: [oldKey] })
 */
export async function scheduleLanes(
  clients: Clients,
  hub: Hub,
  parameters: ScheduleLanesParameters,
): Promise<ScheduledLanes> {
  const { terms, isPending } = await planLanes(clients, hub, parameters)
  const client = await hubSigner(clients, hub, 'destination')
  const call = { address: hub.address, abi: feedHubAbi, functionName: 'scheduleLanes', args: [terms] } as const
  const hash = isPending ? undefined : (await write(client, call)).transactionHash

  const after = await readLanes(client, hub.address)
  const named = addressesIn('add', parameters.add)
  const revived = terms.lanes.find((lane) => comesBack(after, lane) && !named.includes(lane))
  if (revived) {
    await cancelLanes(clients, hub)
    throw new MirrorMismatchError(
      `${revived} was suspended meanwhile, and the change would have brought it back. It is cancelled: schedule it again.`,
    )
  }
  return { ...terms, readyAt: after.pending?.readyAt ?? 0n, hash }
}

/** Applies the pending change, once its delay has passed. Any account may do this. */
export function applyLanes(clients: Clients, hub: Hub): Promise<Hash> {
  return govern(clients, hub, 'applyLanes')
}

/** Withdraws the pending change. Only for the owner. */
export function cancelLanes(clients: Clients, hub: Hub): Promise<Hash> {
  return govern(clients, hub, 'cancelLanes')
}

/**
 * Has the hub stop hearing a lane, at once. Only for the guardian. The quorum stays, so prices stop if too few lanes are
 * left. Only a later change of lanes brings one back.
 */
export async function suspendLane(clients: Clients, hub: Hub, parameters: { lane: Address }): Promise<Hash> {
  checkOptions(parameters, 'lane')
  const args = [checksummed('lane', parameters.lane)] as const
  const client = await hubSigner(clients, hub, 'destination')
  return (await write(client, { address: hub.address, abi: feedHubAbi, functionName: 'suspend', args })).transactionHash
}

/** What `scheduleLanes` would announce, and whether that is pending already. Sends nothing. */
export async function planLanes(
  clients: Clients,
  hub: Hub,
  parameters: ScheduleLanesParameters,
): Promise<{ terms: LaneTerms; isPending: boolean }> {
  checkOptions(parameters, 'add remove quorum guardian')
  const [add, remove] = [addressesIn('add', parameters.add), addressesIn('remove', parameters.remove)]
  const client = await hubClient(clients, hub, 'destination')
  requireOwner(client, await ownerOf(client, hub.address), 'hub')
  await poolCleared(client)
  const now = await readLanes(client, hub.address)
  const { current, pending, suspended } = now
  for (const lane of remove) {
    if (add.includes(lane)) throw new InvalidInputError('remove', lane, 'another lane than one to add')
    if (!current.lanes.includes(lane)) throw revert(hubAdvice, 'HubLaneUnknown', [lane])
  }
  const added = add.filter((lane) => !current.lanes.includes(lane))
  for (const lane of added)
    if (['relay', 'standby'].includes(kindOfLane(hub, lane))) await requireKeyed(client, 'add', lane)

  const kept = current.lanes.filter((lane) => add.includes(lane) || !(remove.includes(lane) || suspended.has(lane)))
  const lanes = [...kept, ...added]
  const quorum = requireQuorum(parameters.quorum ?? current.quorum, lanes)
  const terms = { lanes, quorum, guardian: toGuardian(parameters.guardian ?? current.guardian) }
  if (pending) {
    if (canonical({ ...pending, readyAt: undefined }) !== canonical(terms)) {
      throw new MirrorMismatchError('Another change of lanes is pending. Apply it, or cancel it, first.')
    }
    return { terms, isPending: lanes.every((lane) => !suspended.has(lane) || comesBack(now, lane)) }
  }
  if (canonical(terms) === canonical(current) && suspended.size === 0) {
    throw new MirrorMismatchError('The hub has these lanes, this quorum and this guardian already.')
  }
  return { terms, isPending: false }
}

export async function readLanes(client: Client, address: Address): Promise<LanesNow> {
  const at = { address, abi: feedHubAbi } as const
  // With an account, these are kept out of a shared client's batch, which would cut a list short.
  const whole = { ...at, account: zeroAddress }
  const [current, [next, readyAt], delay] = await Promise.all([
    read(client, { ...whole, functionName: 'lanes' }),
    read(client, { ...whole, functionName: 'pendingLanes' }),
    read(client, { ...at, functionName: 'delay' }),
  ])
  const times = [...new Set([...current.lanes, ...next.lanes])].map(
    async (lane) => [lane, await read(client, { ...at, functionName: 'suspendedAt', args: [lane] })] as const,
  )
  const suspended = new Map((await Promise.all(times)).filter(([, time]) => time !== 0n))
  return { current, pending: readyAt === 0n ? undefined : { ...next, readyAt }, suspended, delay }
}

/** Whether the pending change ends a lane's suspension, as it does if it was announced after that. */
export function comesBack({ pending, suspended, delay }: LanesNow, lane: Address): boolean {
  const time = suspended.get(lane)
  return !!pending?.lanes.includes(lane) && time !== undefined && time < pending.readyAt - delay
}

async function govern(clients: Clients, hub: Hub, functionName: 'applyLanes' | 'cancelLanes'): Promise<Hash> {
  const client = await hubSigner(clients, hub, 'destination')
  return (await write(client, { address: hub.address, abi: feedHubAbi, functionName })).transactionHash
}
