import {
  type Abi,
  type Address,
  BaseError,
  type Client,
  type ContractFunctionArgs,
  type ContractFunctionName,
  ContractFunctionRevertedError,
  ContractFunctionZeroDataError,
  createClient,
  custom,
  ExecutionRevertedError,
  type ReadContractParameters,
  type ReadContractReturnType,
} from 'viem'
import { getBlock, getBlockNumber, readContract } from 'viem/actions'
import { toRevertError } from '../errors/decode.js'
import { RevertError } from '../errors/revert.js'
import { checksummed } from '../values/address.js'
import { checkOptions } from '../values/options.js'
import { blameChain } from './cancun.js'
import { despiteLag } from './lag.js'
import { pinTo } from './radius.js'
import { toContractError, WrongContractError } from './wrongContract.js'

/** The rest of viem's options change between its releases. */
type UsualRead = Pick<
  ReadContractParameters,
  'address' | 'abi' | 'functionName' | 'args' | 'account' | 'blockNumber' | 'blockTag' | 'stateOverride'
>

/**
 * viem's `readContract`, except that a Tidegate revert arrives as a `RevertError`, and an address without code, or
 * without that function, as a `NoContractError`.
 *
 * @example
 * await read(client, { address, abi: vrgdaAbi, functionName: 'getVRGDAPrice', args: [time, sold] })
 */
export async function read<
  const abi extends Abi,
  functionName extends ContractFunctionName<abi, 'pure' | 'view'>,
  const args extends ContractFunctionArgs<abi, 'pure' | 'view', functionName>,
>(
  client: Client,
  parameters: ReadContractParameters<abi, functionName, args>,
): Promise<ReadContractReturnType<abi, functionName, args>> {
  checkOptions(parameters as UsualRead, 'address abi functionName args account blockNumber blockTag stateOverride')
  if (!('code' in parameters)) checksummed('address', parameters.address as Address)
  try {
    return await despiteLag(client, () => readContract(client, parameters), isEmpty)
  } catch (error) {
    // In a batch, the caller is Multicall3, which Chainlink's contracts refuse, and a neighbour can use up the gas.
    if (client.batch?.multicall && (isRefusal(error) || isOutOfGas(error))) return read(unbatched(client), parameters)
    return rethrowNamed(client, parameters.address, error)
  }
}

/** The same connection, whose reads never go through Multicall3. */
export function unbatched(client: Client): Client {
  if (!client.batch?.multicall) return client
  // Not a copy, whose actions would stay bound to the original.
  const { account, ccipRead, experimental_blockTag } = client
  return createClient({ account, ccipRead, experimental_blockTag, transport: custom(client, { retryCount: 0 }) })
}

function isEmpty(error: unknown): boolean {
  return error instanceof BaseError && error.walk((cause) => cause instanceof ContractFunctionZeroDataError) !== null
}

function isOutOfGas(error: unknown): boolean {
  return error instanceof BaseError && /out ?of ?gas/i.test(error.details)
}

/** Throws a failed call's error as `read` does. For a dry run, which `read` cannot make. */
export async function rethrowNamed(client: Client, address: Address | undefined, error: unknown): Promise<never> {
  if (address !== undefined) checksummed('address', address)
  if (error instanceof BaseError && /opcode|NotActivated/i.test(error.details))
    await blameChain(client, { to: address }, error)
  throw await toContractError(client, toRevertError(error))
}

/** The block to pin related reads to, unless one is given, and its time in seconds since the Unix epoch. */
export async function latestBlock(
  client: Client,
  blockNumber?: bigint,
): Promise<{ blockNumber: bigint | undefined; time: bigint }> {
  const { number, timestamp } = await getBlock(client, blockNumber === undefined ? {} : { blockNumber })
  return { blockNumber: blockNumber ?? pinTo(number), time: timestamp }
}

/** The same without the time, which costs less. */
export async function latestPin(client: Client): Promise<bigint | undefined> {
  return pinTo(await getBlockNumber(client, { cacheTime: 0 }))
}

/** Whether the contract answered badly, as opposed to the node not answering. */
export function isRefusal(error: unknown): boolean {
  if (error instanceof RevertError || error instanceof WrongContractError) return true
  if (!(error instanceof BaseError)) return false
  // viem takes any internal error of the node, code -32603, for a revert.
  if (error.walk((cause) => (cause as { code?: unknown }).code === -32603)) return /revert/i.test(error.details)
  const kinds = [ContractFunctionRevertedError, ContractFunctionZeroDataError, ExecutionRevertedError]
  return error.walk((cause) => kinds.some((kind) => cause instanceof kind)) !== null
}

/** What a read answers, or undefined if the contract refuses it. */
export function unlessRefused<value>(reading: Promise<value>): Promise<value | undefined> {
  return reading.catch((error) => (isRefusal(error) ? undefined : Promise.reject(error)))
}
