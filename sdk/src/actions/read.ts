import {
  type Abi,
  BaseError,
  type Client,
  type ContractFunctionArgs,
  type ContractFunctionName,
  ContractFunctionZeroDataError,
  type ReadContractParameters,
  type ReadContractReturnType,
} from 'viem'
import { readContract } from 'viem/actions'
import { toRevertError } from '../errors/decode.js'
import { requireContract } from './checks.js'

/**
 * viem's `readContract`, except that a Tidegate revert arrives as a `RevertError`, and an address without code as a
 * `NoContractError`.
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
  try {
    return await readContract(client, parameters)
  } catch (error) {
    const silent = error instanceof BaseError && error.walk((cause) => cause instanceof ContractFunctionZeroDataError)
    if (silent && parameters.address) await requireContract(client, 'contract', parameters.address)
    throw toRevertError(error)
  }
}
