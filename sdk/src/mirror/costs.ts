// Estimates, each a little above what the devnet measures, with a rollup's fee for L1 data.
import { type Address, type Client, type Hex, size } from 'viem'
import { getBalance, getChainId, getGasPrice } from 'viem/actions'
import { dataFee } from '../actions/dataFee.js'
import { deploymentGas } from '../actions/gas.js'
import { BalanceTooLowError } from '../errors/chain.js'
import type { Biller } from '../reactive/actions/biller.js'
import { type Integer, uintWad } from '../values/integers.js'
import { type Chains, SIDES, type Side } from './record.js'

/** What a deployment takes on one chain, in wei. */
export type Cost = {
  chainId: number
  /** For the deployment's own transactions, at the current gas price. */
  fees: bigint
  /** For the payer there. The owner can withdraw what is not spent. */
  funding: bigint
  /** What each update will cost that payer, if there is one. */
  perUpdate: bigint | undefined
  /** The signer, if the client has one. */
  account: { address: Address; balance: bigint } | undefined
}

/** One transaction's gas, and the length of its data. */
export type Work = { gas: bigint; bytes: number }

/** The gas and the calldata of one usual update. On the origin, that is a report. */
const UPDATE = { origin: [85_000n, 330n], reactive: [70_000n, 0n], destination: [65_000n, 490n] } as const
const RELAYED_UPDATE: Work = { gas: 65_000n, bytes: 196 }
export const SECONDS_A_DAY = 86_400

/** `FeedMirror.UPDATE_GAS` and `REPORT_GAS`: the most that a callback's recipient needs. */
export const UPDATE_GAS = 100_000n
export const REPORT_GAS = 100_000n

/** Covers `connect`, or a report. */
export const CALL: Work = { gas: 150_000n, bytes: 68 }

/** Covers the longest constructor's, the `FeedMirror`'s. */
const ARGUMENT_BYTES = 640

export function deployment(bytecode: Hex): Work {
  return { gas: deploymentGas(bytecode), bytes: size(bytecode) + ARGUMENT_BYTES }
}

/** The wei for one of our own transactions. */
export async function transactionFee(client: Client, { gas, bytes }: Work, gasPrice: bigint): Promise<bigint> {
  return gas * gasPrice + (await dataFee(client, bytes))
}

/** The wei that one update costs a relay's account. */
export function relayedUpdateFee(client: Client, gasPrice: bigint): Promise<bigint> {
  return transactionFee(client, RELAYED_UPDATE, gasPrice)
}

/** What one update costs a payer of Reactive Network's bills. */
export function updateFee(side: Side, biller: Biller, gasPrice: bigint): bigint {
  return biller.fee(UPDATE[side][0], UPDATE[side][1], gasPrice)
}

type Ticking = Chains & { watchdog?: { tick: number } | undefined }

/** How many cron ticks a side pays for in a day, each about as much as an update. A block takes about a second. */
export function ticksPerDay(record: Ticking, side: Side): bigint {
  const tick = side === 'reactive' && record.watchdog?.tick
  return tick ? BigInt(Math.ceil(SECONDS_A_DAY / tick)) : 0n
}

/** The wei that a new payer gets: what is `given`, or else enough for so many updates and a week of ticks. */
export function fundingOf(
  record: Ticking,
  side: Side,
  given: { [side in Side]?: Integer | undefined },
  updates: bigint,
  perUpdate: bigint,
): bigint {
  return uintWad(`funding.${side}`, given[side] ?? (updates + 7n * ticksPerDay(record, side)) * perUpdate)
}

/** @param payer That side's update fee and funding, given the gas price. */
export async function costOn(
  client: Client,
  transactions: Work[],
  payer: (gasPrice: bigint) => Promise<Pick<Cost, 'funding' | 'perUpdate'>>,
): Promise<Cost> {
  const address = client.account?.address
  const [chainId, gasPrice, account] = await Promise.all([
    getChainId(client),
    getGasPrice(client),
    address && getBalance(client, { address }).then((balance) => ({ address, balance })),
  ])
  let fees = 0n
  for (const work of transactions) fees += await transactionFee(client, work, gasPrice)
  return { chainId, fees, ...(await payer(gasPrice)), account }
}

/** Each side on which the signer has less than the cost. */
function shortfalls(
  costs: Partial<Record<Side, Cost>>,
): { side: Side; chainId: number; address: Address; balance: bigint; needed: bigint }[] {
  return SIDES.flatMap((side) => {
    const cost = costs[side]
    if (!cost?.account) return []
    const needed = cost.fees + cost.funding
    return cost.account.balance < needed ? { side, chainId: cost.chainId, ...cost.account, needed } : []
  })
}

/** Throws `BalanceTooLowError` if a signer cannot pay its side's cost. */
export function requireFunds(costs: Partial<Record<Side, Cost>>): void {
  const [short] = shortfalls(costs)
  if (short) throw new BalanceTooLowError(short.address, short.chainId, short.balance, short.needed)
}
