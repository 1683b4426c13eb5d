import type { Address } from 'viem'
import { getBalance, getChainId, getCode, getGasPrice } from 'viem/actions'
import { requireContract, requireSigner } from '../actions/checks.js'
import type { Signer } from '../actions/types.js'
import { revert } from '../errors/revert.js'
import { type FeedInfo, lookUpFeed } from '../feeds/lookUpFeed.js'
import { type Integer, uint } from '../math/integers.js'
import { callbackProxies, devnetChainIds, systemContract } from './chains.js'
import { BalanceTooLowError, reactiveAdvice, WrongChainError } from './errors.js'
import type { MirrorClients } from './mirror.js'

export type DeployMirrorParameters = {
  /** The Chainlink proxy on the origin chain: the address that consumers read, not its aggregator. */
  feed: Address
  /** Wei for each payer, which the owner can withdraw. By default, about 100 updates at the current gas price. */
  funding?: { reactive?: Integer; destination?: Integer }
  /** A `FeedReporter` that you trust on the origin chain. By default a new one is deployed. */
  reporter?: Address
  /** The destination's callback proxy. By default, its entry in `callbackProxies`. */
  callbackProxy?: Address
  /** Gas for each delivery, at least 360,000. 1,000,000 by default; unused gas is not billed. */
  callbackGasLimit?: Integer
  /** How long to wait for the first price, in milliseconds. 120,000 by default. */
  timeout?: number
}

type MirrorPlan = {
  chainIds: { originChainId: number; reactiveChainId: number; destinationChainId: number }
  feed: FeedInfo
  reporter: Address | undefined
  callbackProxy: Address
  callbackGasLimit: bigint
  funding: { reactive: bigint; destination: bigint }
}

/** `FeedMirror.MIN_CALLBACK_GAS_LIMIT`. */
const MIN_CALLBACK_GAS_LIMIT = 360_000n
/** Above what either side bills for one update, the network's own overhead included. */
const UPDATE_GAS = 300_000n
/** Above what the deployment takes on each chain. */
const SET_UP_GAS = { origin: 600_000n, reactive: 2_500_000n, destination: 2_500_000n }

/** Everything that `deployMirror` can look up and check before it spends anything. */
export async function planMirror(clients: MirrorClients, parameters: DeployMirrorParameters): Promise<MirrorPlan> {
  const { origin, reactive, destination } = clients
  for (const side of ['origin', 'reactive', 'destination'] as const) requireSigner(`clients.${side}`, clients[side])
  if (parameters.timeout !== undefined) uint('timeout', parameters.timeout)
  const callbackGasLimit = uint('callbackGasLimit', parameters.callbackGasLimit ?? 1_000_000, 64)
  if (callbackGasLimit < MIN_CALLBACK_GAS_LIMIT) {
    throw revert(reactiveAdvice, 'CallbackGasLimitTooLow', [callbackGasLimit, MIN_CALLBACK_GAS_LIMIT])
  }

  const [originChainId, reactiveChainId, destinationChainId] = await Promise.all([
    getChainId(origin),
    getChainId(reactive),
    getChainId(destination),
  ])
  if (!(await getCode(reactive, { address: systemContract }))) {
    throw revert(reactiveAdvice, 'NotReactiveNetwork', [BigInt(reactiveChainId)])
  }
  const proxy = parameters.callbackProxy ?? callbackProxies[destinationChainId]
  if (!proxy) {
    throw new WrongChainError(
      'destination',
      destinationChainId,
      'No callback proxy is known there: pass callbackProxy.',
    )
  }
  const callbackProxy = await requireContract(destination, 'callbackProxy', proxy)
  const feed = await lookUpFeed(origin, parameters.feed)
  const reporter = parameters.reporter && (await requireContract(origin, 'reporter', parameters.reporter))

  // Devnet coin is free, and a test should not run dry.
  const updates = reactiveChainId === devnetChainIds.reactive ? 100_000n : 100n
  const funds = (side: 'reactive' | 'destination'): Promise<bigint> => {
    const given = parameters.funding?.[side]
    const wanted = given === undefined ? undefined : uint(`funding.${side}`, given)
    return afford(clients[side], SET_UP_GAS[side], (gasPrice) => wanted ?? updates * UPDATE_GAS * gasPrice)
  }
  await afford(origin, SET_UP_GAS.origin, () => 0n)
  const funding = { reactive: await funds('reactive'), destination: await funds('destination') }

  const chainIds = { originChainId, reactiveChainId, destinationChainId }
  return { chainIds, feed, reporter, callbackProxy, callbackGasLimit, funding }
}

/** The funding, once the signer is known to have it on top of the gas. */
async function afford(client: Signer, gas: bigint, fundingAt: (gasPrice: bigint) => bigint): Promise<bigint> {
  const { address } = client.account
  const [gasPrice, balance] = await Promise.all([getGasPrice(client), getBalance(client, { address })])
  const funding = fundingAt(gasPrice)
  const needed = funding + gas * gasPrice
  if (balance < needed) throw new BalanceTooLowError(address, await getChainId(client), balance, needed)
  return funding
}
