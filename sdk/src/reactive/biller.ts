// What the system contract and the callback proxies charge, and how much gas they keep.
import { type Address, type Client, parseAbi } from 'viem'
import { getChainId } from 'viem/actions'
import { requireContract } from '../actions/checks.js'
import { NoContractError } from '../actions/errors.js'
import { read, unlessRefused } from '../actions/read.js'
import { revert } from '../errors/revert.js'
import { billerAbi } from '../generated/contracts.js'
import { type Integer, uint } from '../math/integers.js'
import { systemContract } from './chains.js'
import { reactiveAdvice } from './errors.js'

export type Biller = {
  address: Address
  /** Gas held back from each callback. */
  reserve: bigint
  /** The fee, in wei, for a call that uses `gas` and comes with `bytes` of calldata. Any L1 data fee is left out. */
  fee(gas: bigint, bytes: bigint, gasPrice: bigint): bigint
}

/** Solidity's `Route`. */
export type Route = { chainId: bigint; gasReserve: number; gasLimit: bigint }

/** `RouteLib.DELIVERY_GAS`. */
const DELIVERY_GAS = 55_000n

/** A setting that the contract does not tell is taken to be Ethereum's, the costliest known. */
export async function readBiller(client: Client, proxy: Address): Promise<Biller> {
  const address = await requireContract(client, 'callbackProxy', proxy)
  const setting = async (functionName: string, otherwise: bigint): Promise<bigint> => {
    const abi = parseAbi([`function ${functionName}() view returns (uint256)` as string])
    return ((await unlessRefused(read(client, { address, abi, functionName }))) as bigint | undefined) ?? otherwise
  }
  const [debt, extraGas, maxChargeGas, perThousand, perByte] = await Promise.all([
    unlessRefused(read(client, { address, abi: billerAbi, functionName: 'debt', args: [address] })),
    setting('_extraGas', 150_000n),
    setting('_maxChargeGas', 50_000n),
    setting('_gasPriceCoeffPer1000', 1100n),
    address === systemContract ? 0n : setting('_calldataGasPerByte', 40n),
  ])
  if (debt === undefined) throw new NoContractError('callback proxy', address, await getChainId(client))
  return {
    address,
    reserve: extraGas + maxChargeGas,
    fee: (gas, bytes, gasPrice) => ((gas + extraGas + bytes * perByte) * gasPrice * perThousand) / 1000n,
  }
}

/** The twin of `RouteLib.limitFor`: the route with its gas limit, which leaves `work` gas for the recipient. */
export function toRoute(chainId: number, { reserve }: Biller, work: bigint, wanted?: Integer): Route {
  const least = reserve + DELIVERY_GAS + work
  const gasLimit = uint('callbackGasLimit', wanted ?? 2n * least, 64)
  if (gasLimit < least) throw revert(reactiveAdvice, 'CallbackGasLimitTooLow', [gasLimit, least])
  return { chainId: BigInt(chainId), gasReserve: Number(reserve), gasLimit }
}
