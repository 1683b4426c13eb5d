// One look at all of a hub's chains.
import type { Address, Client } from 'viem'
import { getBlock } from 'viem/actions'
import { isRefusal, read } from '../../../actions/read.js'
import { NoContractError } from '../../../errors/chain.js'
import { isRevert } from '../../../errors/revert.js'
import { findRound } from '../../../feeds/actions/rounds.js'
import type { Round } from '../../../feeds/rounds.js'
import { aggregatorProxyAbi, hubMirrorAbi } from '../../../generated/contracts.js'
import { max } from '../../../values/integers.js'
import { chainNow } from '../../../values/time.js'
import type { Limits } from '../../checkMirror.js'
import { type HeadAge, readHead, witnessedUntil } from '../../heads.js'
import type { Mark } from '../../lag.js'
import { readLag } from '../../lag.js'
import { type Funds, readFunds, readOrigin } from '../../readMirror.js'
import { chainIdOf, SIDES, type Side } from '../../record.js'
import { type Hub, hubPayers } from '../record.js'
import { compare, isDissent, type Witness } from './dissent.js'
import { readProgress, worstLag } from './progress.js'
import { isKey, readRules, type Seated } from './rules.js'
import type { Sides } from './sides.js'
import type { Dissent, HubFeedState, PartialHubState, Progress, Rules } from './state.js'
import { type HubAt, readNewest } from './votes.js'

export type Look = {
  state: PartialHubState
  heads: HeadAge[]
  /** The present, by each end's clock. */
  now: Record<'origin' | 'destination', bigint>
  /** By lane. */
  progress: Map<Address, Progress[]>
  /** By feed, how the round that it shows is at odds with the origin. */
  dissents: Map<HubFeedState, Dissent>
}

type Destination = {
  rules: Rules
  lanes: (Seated & { funds: Funds | undefined; newest: Mark[] | undefined })[]
  shown: (Round | undefined)[]
  at: HubAt
  time: bigint
}

export async function lookAt(sides: Sides, hub: Hub, { maxLag, maxHeadAge }: Limits): Promise<Look> {
  const onEach = <result>(work: (client: Client, side: Side, chainId: number) => Promise<result>) =>
    Promise.all(
      SIDES.map((side) => {
        const chainId = chainIdOf(hub, side)
        return chainId === undefined ? undefined : sides.ask(side, (client) => work(client, side, chainId))
      }),
    )
  const readingHeads = onEach((client, side, chainId) => readHead(client, side, chainId, maxHeadAge))
  const readingRest = Promise.all([
    onEach(async (client, side) => {
      const payer = hubPayers(hub)[side]
      return payer && ([side, await readFunds(client, side, payer)] as const)
    }),
    hub.feedMirror && sides.ask('reactive', (client) => readMirrored(client, hub.feedMirror, hub)),
  ])
  // The destination first, so that a round in flight cannot make it look ahead of the origin.
  const destination = await sides.ask('destination', (client) => readDestination(client, hub))
  const origin = await sides.ask('origin', (client) => readOrigins(client, hub))
  const [heads, [payers, mirrored]] = [(await readingHeads).flatMap((head) => head ?? []), await readingRest]

  const there = chainNow(destination?.time ?? 0n)
  const now = { origin: origin ? chainNow(origin.time) : there, destination: there }
  const feeds = hub.feeds.map((feed, i): HubFeedState => {
    const round = destination?.shown[i]
    const age = round && max(now.origin - round.updatedAt, 0n)
    const ends = { origin: origin?.feeds[i], reactive: mirrored?.feeds[i], destination: destination && { round } }
    return { ...feed, ...ends, age, lag: undefined }
  })
  const [progress, dissents]: [Look['progress'], Look['dissents']] = [new Map(), new Map()]
  if (origin && destination) {
    const witness = { client: origin.client, now: now.origin, until: witnessedUntil(heads, now.origin) }
    const voters = destination.lanes.flatMap(({ newest, ...lane }) => (newest ? { ...lane, newest } : []))
    const [found = []] = await Promise.all([
      readProgress({ sides, at: destination.at, witness, feeds, maxLag }, voters),
      sides.ask('origin', () => Promise.all(feeds.map((feed) => measure(witness, feed, dissents)))),
    ])
    for (const [i, { address }] of voters.entries()) if (found[i]) progress.set(address, found[i])
  }
  const lanes = (destination?.lanes ?? []).map(({ newest: _newest, ...lane }) => {
    const found = progress.get(lane.address)
    return { ...lane, lag: found && worstLag(found) }
  })
  const { owner, guardian, delay, quorum, pending }: Partial<Rules> = destination?.rules ?? {}
  const state = {
    ...{ owner, guardian, delay, quorum, pending, lanes, feeds },
    reactive: mirrored && { paused: mirrored.paused },
    payers: Object.fromEntries(payers.flatMap((entry) => (entry ? [entry] : []))),
  }
  return { state, heads, now, progress, dissents }
}

async function readDestination(client: Client, hub: Hub): Promise<Destination> {
  const [{ lanes: seated, ...rules }, { number, timestamp }, shown] = await Promise.all([
    readRules(client, hub),
    getBlock(client),
    Promise.all(hub.feeds.map(({ feedProxy: address }) => findShown(client, address))),
  ])
  const at = { client, hub, quorum: rules.quorum, blockNumber: number }
  const lanes = await Promise.all(
    seated.map(async (lane) => {
      const [funds, newest] = await Promise.all([
        isKey(lane.kind) ? readFunds(client, 'destination', { address: lane.address }) : undefined,
        lane.suspended ? undefined : readNewest(at, lane.address),
      ])
      return { ...lane, funds, newest }
    }),
  )
  return { rules, lanes, shown, at, time: timestamp }
}

/** A call that reverts in a batch is made again alone, so a new hub's empty feeds would each take a request. */
async function findShown(client: Client, address: Address): Promise<Round | undefined> {
  const roundId = await read(client, { address, abi: aggregatorProxyAbi, functionName: 'latestRound' })
  return roundId === 0n ? undefined : findRound(client, { address })
}

/** A feed that is no Chainlink proxy, or no longer one, hides no other. */
async function readOrigins(
  client: Client,
  hub: Hub,
): Promise<{ client: Client; time: bigint; feeds: HubFeedState['origin'][] }> {
  const reading = hub.feeds.map(({ feed }) =>
    readOrigin(client, feed).then(
      ({ time: _time, ...origin }) => origin,
      (error) => (isContractFault(error) ? undefined : Promise.reject(error)),
    ),
  )
  const [{ timestamp: time }, feeds] = await Promise.all([getBlock(client), Promise.all(reading)])
  return { client, time, feeds }
}

async function readMirrored(
  client: Client,
  address: Address,
  hub: Hub,
): Promise<{ paused: boolean; feeds: HubFeedState['reactive'][] }> {
  const at = { address, abi: hubMirrorAbi }
  const reading = hub.feeds.map(({ feed }) =>
    read(client, { ...at, functionName: 'stateOf', args: [feed] }).then(
      ([{ aggregator, phaseId }]) => ({ aggregator, phaseId }),
      (error) => (isRevert(error, 'MirrorFeedUnknown') ? undefined : Promise.reject(error)),
    ),
  )
  const [paused, feeds] = await Promise.all([read(client, { ...at, functionName: 'paused' }), Promise.all(reading)])
  return { paused, feeds }
}

/** Gives a feed its lag, and notes if the round that it shows is not the origin's. */
async function measure(witness: Witness, feed: HubFeedState, dissents: Look['dissents']): Promise<void> {
  const [published, mirrored] = [feed.origin?.round, feed.destination?.round]
  if (!published) return
  const [lag, found] = await Promise.all([
    readLag(witness.client, feed.feed, { published, mirrored, now: witness.now }),
    mirrored && compare(witness, feed.feed, published, mirrored),
  ])
  feed.lag = lag
  if (isDissent(found)) dissents.set(feed, found)
}

/** Whether the node answered, but a contract is missing or refused. */
export function isContractFault(error: unknown): boolean {
  return isRefusal(error) || error instanceof NoContractError
}
