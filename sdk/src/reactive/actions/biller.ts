// What the system contract and the callback proxies charge, and how much gas they keep.
import { type Address, type Client, parseAbi, zeroAddress } from 'viem'
import { getChainId } from 'viem/actions'
import { requireContract } from '../../actions/checks.js'
import { read, unlessRefused } from '../../actions/read.js'
import { reactiveAdvice } from '../../errors/advice/reactive.js'
import { NoContractError } from '../../errors/chain.js'
import { revert } from '../../errors/revert.js'
import { billerAbi } from '../../generated/contracts.js'
import { systemContract } from '../../values/chains.js'
import { type Integer, uint } from '../../values/integers.js'

export type Biller = {
  address: Address
  /** Gas held back from each callback. */
  reserve: bigint
  /** The fee, in wei, for a call that uses `gas` and comes with `bytes` of calldata. On Arbitrum, L1 data is left out. */
  fee(gas: bigint, bytes: bigint, gasPrice: bigint): bigint
}

/** Solidity's `Route`. */
export type Route = { chainId: bigint; gasReserve: number; gasLimit: bigint }

/** `RouteLib.DELIVERY_GAS` and `USUAL_WORK`. */
const DELIVERY_GAS = 100_000n
const USUAL_WORK = 250_000n

/** What a proxy on the OP stack uses, and bills, to ask for a delivery's L1 data fee. */
const FEE_ORACLE_GAS = 31_000n
/** The length of a transaction that delivers a report, our longest. */
const DELIVERY_BYTES = 650n
const feeOracleAbi = /*#__PURE__*/ parseAbi([
  'function _l1FeeOracle() view returns (address)',
  'function getL1FeeUpperBound(uint256 size) view returns (uint256)',
])

/** A setting that the contract does not tell is taken to be Ethereum's, the costliest known. */
export async function readBiller(client: Client, proxy: Address): Promise<Biller> {
  const address = await requireContract(client, 'callbackProxy', proxy)
  const setting = async (functionName: string, otherwise: bigint): Promise<bigint> => {
    const abi = parseAbi([`function ${functionName}() view returns (uint256)` as string])
    return ((await unlessRefused(read(client, { address, abi, functionName }))) as bigint | undefined) ?? otherwise
  }
  const [debt, extraGas, maxChargeGas, perThousand, perByte, dataFee] = await Promise.all([
    unlessRefused(read(client, { address, abi: billerAbi, functionName: 'debt', args: [address] })),
    setting('_extraGas', 150_000n),
    setting('_maxChargeGas', 50_000n),
    setting('_gasPriceCoeffPer1000', 1100n),
    address === systemContract ? 0n : setting('_calldataGasPerByte', 40n),
    address === systemContract ? undefined : readDataFee(client, address),
  ])
  if (debt === undefined) throw new NoContractError('callback proxy', address, await getChainId(client))
  const overhead = extraGas + (dataFee === undefined ? 0n : FEE_ORACLE_GAS)
  return {
    address,
    reserve: extraGas + maxChargeGas,
    fee: (gas, bytes, gasPrice) =>
      (((gas + overhead + bytes * perByte) * gasPrice + (dataFee ?? 0n)) * perThousand) / 1000n,
  }
}

/** A delivery's L1 data fee in wei, if the proxy has an oracle for that. */
async function readDataFee(client: Client, proxy: Address): Promise<bigint | undefined> {
  const abi = feeOracleAbi
  const address = await unlessRefused(read(client, { address: proxy, abi, functionName: '_l1FeeOracle' }))
  if (!address || address === zeroAddress) return undefined
  const asked = read(client, { address, abi, functionName: 'getL1FeeUpperBound', args: [DELIVERY_BYTES] })
  return (await unlessRefused(asked)) ?? 0n
}

/** The lowest limit that leaves `work` gas for the recipient. */
export function leastGasLimit({ reserve }: Biller, work: bigint): bigint {
  return reserve + DELIVERY_GAS + work + (work > USUAL_WORK ? (work - USUAL_WORK) / 63n : 0n)
}

/** The twin of `RouteLib.limitFor`: the route with its gas limit, which leaves `work` gas for the recipient. */
export function toRoute(chainId: number, biller: Biller, work: bigint, wanted?: Integer): Route {
  const least = leastGasLimit(biller, work)
  const gasLimit = uint('callbackGasLimit', wanted ?? 2n * least, 64)
  if (gasLimit < least) throw revert(reactiveAdvice, 'CallbackGasLimitTooLow', [gasLimit, least])
  return { chainId: BigInt(chainId), gasReserve: Number(biller.reserve), gasLimit }
}
