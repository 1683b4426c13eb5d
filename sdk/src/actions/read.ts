import type {
  Abi,
  Client,
  ContractFunctionArgs,
  ContractFunctionName,
  ReadContractParameters,
  ReadContractReturnType,
} from 'viem'
import { readContract } from 'viem/actions'
import { toRevertError } from '../errors/decode.js'

/**
 * viem's `readContract`, except that a Tidegate revert arrives as a `RevertError`.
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
    throw toRevertError(error)
  }
}
