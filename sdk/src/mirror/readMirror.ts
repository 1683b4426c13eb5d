import type { Address, Client } from 'viem'
import { getBalance, getBlock, getGasPrice } from 'viem/actions'
import { isRefusal, read } from '../actions/read.js'
import { shareReads } from '../actions/sharedReads.js'
import { NoContractError } from '../errors/chain.js'
import { lookUpFeed } from '../feeds/actions/lookUpFeed.js'
import { findOriginRound, findRound } from '../feeds/actions/rounds.js'
import type { Round } from '../feeds/rounds.js'
import { aggregatorProxyAbi, billerAbi, feedMirrorAbi } from '../generated/contracts.js'
import { readBiller } from '../reactive/actions/biller.js'
import { max } from '../values/integers.js'
import { clientFor, type MirrorClients, sharedClients } from './clients.js'
import { relayedUpdateFee, updateFee } from './costs.js'
import type { ByPayer } from './operate.js'
import { type AnyMirror, type Payer, payersOf, SIDES, type Side } from './record.js'

/** A payer's money, in wei. Any debt stops that side until `fundMirror` clears it. */
export type Funds = {
  address: Address
  balance: bigint
  reserves: bigint
  debt: bigint
  /** An estimate, at the current gas price. */
  perUpdate: bigint
  /** How many of those the money covers. A watchdog's tick counts as one. Undefined while gas is free. */
  updatesLeft: bigint | undefined
}

export type MirrorState = {
  /** `round` is the latest, or undefined before the first. `time` is the latest block's. */
  origin: { round: Round | undefined; aggregator: Address; phaseId: number; decimals: number; time: bigint }
  /** What the `FeedMirror` follows. Undefined for a relayed mirror. */
  reactive: { paused: boolean; aggregator: Address; phaseId: number } | undefined
  destination: { round: Round | undefined }
  payers: ByPayer<Funds>
}

/** Both ends' latest round, what the mirror follows, and each payer's money. Needs no account. */
export async function readMirror(clients: Partial<MirrorClients<Client>>, mirror: AnyMirror): Promise<MirrorState> {
  const shared = sharedClients(clients, shareReads())
  const [origin, destination, reactive] = await Promise.all([
    clientFor(shared, mirror, 'origin'),
    clientFor(shared, mirror, 'destination'),
    mirror.transport === 'relay' ? undefined : clientFor(shared, mirror, 'reactive'),
  ])
  // The destination first, so that a round in flight cannot make it look ahead of the origin.
  const readEnds = async (): Promise<Pick<MirrorState, 'origin' | 'destination'>> => {
    const round = await findRound(destination, { address: mirror.feedProxy })
    return { origin: await readOrigin(origin, mirror.feed), destination: { round } }
  }
  const [ends, following, ...payers] = await Promise.all([
    readEnds(),
    reactive && mirror.transport === 'reactive' ? readFeedMirror(reactive, mirror.feedMirror) : undefined,
    ...SIDES.flatMap((side) => {
      const [client, payer] = [shared[side], payersOf(mirror)[side]]
      return client && payer ? readFunds(client, side, payer).then((funds) => [side, funds] as const) : []
    }),
  ])
  return { origin: ends.origin, reactive: following, destination: ends.destination, payers: Object.fromEntries(payers) }
}

export async function readOrigin(client: Client, address: Address): Promise<MirrorState['origin']> {
  const at = { address, abi: aggregatorProxyAbi }
  const [round, aggregator, phaseId, decimals, { timestamp: time }] = await Promise.all([
    findOriginRound(client, { address }),
    read(client, { ...at, functionName: 'aggregator' }),
    read(client, { ...at, functionName: 'phaseId' }),
    read(client, { ...at, functionName: 'decimals' }),
    getBlock(client),
  ]).catch(async (error) => {
    // It says better what is wrong with the address.
    if (isRefusal(error) || error instanceof NoContractError) await lookUpFeed(client, address)
    throw error
  })
  return { round, aggregator, phaseId, decimals, time }
}

/** The gas limit that a `FeedMirror` gives each delivery. */
export function readGasLimit(client: Client, address: Address): Promise<bigint> {
  return read(client, { address, abi: feedMirrorAbi, functionName: 'callbackGasLimit' })
}

async function readFeedMirror(client: Client, address: Address): Promise<MirrorState['reactive']> {
  const [paused, aggregator, phaseId] = await Promise.all([
    read(client, { address, abi: feedMirrorAbi, functionName: 'paused' }),
    read(client, { address, abi: feedMirrorAbi, functionName: 'aggregator' }),
    read(client, { address, abi: feedMirrorAbi, functionName: 'phaseId' }),
  ])
  return { paused, aggregator, phaseId }
}

export async function readFunds(client: Client, side: Side, { address, biller }: Payer): Promise<Funds> {
  const account = (functionName: 'reserves' | 'debt'): Promise<bigint> | bigint =>
    biller ? read(client, { address: biller, abi: billerAbi, functionName, args: [address] }) : 0n
  const [balance, reserves, debt, gasPrice, terms] = await Promise.all([
    getBalance(client, { address }),
    account('reserves'),
    account('debt'),
    getGasPrice(client),
    biller && readBiller(client, biller),
  ])
  const perUpdate = terms ? updateFee(side, terms, gasPrice) : await relayedUpdateFee(client, gasPrice)
  const spare = max(balance + reserves - debt, 0n)
  return { address, balance, reserves, debt, perUpdate, updatesLeft: perUpdate ? spare / perUpdate : undefined }
}
