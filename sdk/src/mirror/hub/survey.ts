// Compares a draft with its chains, and lists the transactions that are still to send. So none is ever sent twice.
import { type Address, type Client, zeroAddress } from 'viem'
import { getCode } from 'viem/actions'
import { requireCancun } from '../../actions/cancun.js'
import { read } from '../../actions/read.js'
import { openZeppelinAdvice } from '../../errors/advice/openZeppelin.js'
import { revert } from '../../errors/revert.js'
import { requireEvents } from '../../feeds/actions/requireEvents.js'
import { feedHubAbi, hubFeedAbi, hubMirrorAbi } from '../../generated/contracts.js'
import { MAX_UINT64, min } from '../../values/integers.js'
import { MirrorMismatchError } from '../errors.js'
import { maxSilenceOf } from '../settings.js'
import { type HubClients, hubClient } from './clients.js'
import { hasLanes } from './contracts.js'
import { type ContractStep, contractsOf, type FeedDraft, type HubDraft, SIDE_OF_STEP } from './draft.js'
import { type FeedLookup, requireRoom } from './feeds.js'
import { broughtBy } from './syncHub.js'

/** One transaction. `report` is one for each feed. */
export type Task =
  | { step: ContractStep | 'lanes' | 'connect' | 'renounce' }
  | { step: 'feed'; feed: FeedDraft; version: bigint }
  | { step: 'watch'; feeds: Watched[] }
  | { step: 'report'; feeds: Address[] }

type Watched = { feed: Address; maxSilence: number }

/** So many feeds join a mirror in one transaction, which then stays well within a block. */
const WATCHED_AT_ONCE = 16

/** The tasks in their order, and the draft with the address of each feed that the hub has. */
export async function survey(
  clients: HubClients,
  given: HubDraft,
  lookUp: FeedLookup,
): Promise<{ draft: HubDraft; tasks: Task[] }> {
  const destination = await hubClient(clients, given, 'destination')
  const { address, terms } = given
  const tasks: Task[] = contractsOf(given).flatMap(({ step, address }) => (address ? [] : { step }))
  // Contracts are paid for one by one, and a later one's chain must not turn out to refuse it.
  for (const side of new Set(tasks.map(({ step }) => SIDE_OF_STEP[step]))) {
    if (side !== 'reactive') await requireCancun(await hubClient(clients, given, side))
  }
  const owner = address && (await ownerOf(destination, address))
  if (terms && !(address && (await hasLanes(destination, address)))) tasks.push({ step: 'lanes' })

  const draft: HubDraft = { ...given, feeds: [] }
  for (const feed of given.feeds) {
    const feedProxy = address && (await servedAt(destination, address, feed))
    draft.feeds.push(feedProxy ? { ...feed, feedProxy } : feed)
    if (!feedProxy) tasks.push({ step: 'feed', feed, version: min((await lookUp(feed.feed)).version, MAX_UINT64) })
  }
  if (draft.reactiveChainId) tasks.push(...(await reactiveTasks(clients, draft, lookUp)))
  // Last, so that a lane which turns out not to work can still be changed.
  if (terms?.ownerless && owner !== zeroAddress) tasks.push({ step: 'renounce' })
  if (tasks.some(({ step }) => ['lanes', 'feed', 'renounce'].includes(step))) requireOwner(destination, owner, 'hub')
  return { draft, tasks }
}

export function ownerOf(client: Client, address: Address): Promise<Address> {
  return read(client, { address, abi: feedHubAbi, functionName: 'owner' })
}

/** Passes for a contract that is still to deploy, and for a client without an account, which only plans. */
export function requireOwner({ account }: Client, owner: Address | undefined, what: string): void {
  if (owner === zeroAddress) throw new MirrorMismatchError(`This ${what} has no owner, so nobody can change it.`)
  if (owner && account && BigInt(owner) !== BigInt(account.address)) {
    throw revert(openZeppelinAdvice, 'OwnableUnauthorizedAccount', [account.address])
  }
}

async function servedAt(destination: Client, hub: Address, wanted: FeedDraft): Promise<Address | undefined> {
  const args = [wanted.feed, wanted.decimals] as const
  const address = await read(destination, { address: hub, abi: feedHubAbi, functionName: 'feedOf', args })
  if (!(await getCode(destination, { address }))) return undefined
  const history = Number(await read(destination, { address, abi: hubFeedAbi, functionName: 'historySize' }))
  if (history === wanted.history) return address
  throw new MirrorMismatchError(
    `The hub has ${wanted.feed} with a history of ${history}, not ${wanted.history}. A feed's history never changes.`,
  )
}

async function reactiveTasks(clients: HubClients, draft: HubDraft, lookUp: FeedLookup): Promise<Task[]> {
  const [origin, reactive] = [await hubClient(clients, draft, 'origin'), await hubClient(clients, draft, 'reactive')]
  const mirror = draft.feedMirror && ({ address: draft.feedMirror, abi: hubMirrorAbi } as const)
  const [watched, receiver, paused] = mirror
    ? await Promise.all([
        read(reactive, { ...mirror, functionName: 'feeds' }),
        read(reactive, { ...mirror, functionName: 'receiver' }),
        read(reactive, { ...mirror, functionName: 'paused' }),
      ])
    : [[], zeroAddress, false]

  const wanted = new Map(draft.feeds.map(({ feed, heartbeat }) => [feed, maxSilenceOf(heartbeat)]))
  requireRoom(new Set([...watched.map(({ feed }) => feed), ...wanted.keys()]).size)
  const changed: Watched[] = []
  for (const [feed, maxSilence] of wanted) {
    const now = watched.find((other) => other.feed === feed)
    if (!now) await requireEvents(origin, await lookUp(feed))
    if (now?.maxSilence !== maxSilence) changed.push({ feed, maxSilence })
  }
  // Connected first, so that each batch subscribes for its own feeds alone.
  const tasks: Task[] = receiver === zeroAddress ? [{ step: 'connect' }] : []
  while (changed.length > 0) tasks.push({ step: 'watch', feeds: changed.splice(0, WATCHED_AT_ONCE) })
  if (mirror && tasks.length > 0) requireOwner(reactive, await ownerOf(reactive, mirror.address), "hub's mirror")

  const feeds = paused ? [] : await unreported(clients.destination, draft)
  return feeds.length > 0 ? [...tasks, { step: 'report', feeds }] : tasks
}

/** The feeds of which the Reactive lane has brought nothing yet. None while the hub would not hear it. */
async function unreported(destination: Client, draft: HubDraft): Promise<Address[]> {
  const { address, reactiveReceiver: lane, terms, feeds } = draft
  const isLive =
    address && lane && (await read(destination, { address, abi: feedHubAbi, functionName: 'isLive', args: [lane] }))
  if (!isLive) return terms ? feeds.map(({ feed }) => feed) : []
  const missing: Address[] = []
  for (const { feed, feedProxy } of feeds) {
    if (!feedProxy || (await broughtBy(destination, address, lane, feedProxy)) === 0n) missing.push(feed)
  }
  return missing
}
