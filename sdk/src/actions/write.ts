import {
  type Abi,
  type Address,
  type BaseError,
  type ContractConstructorArgs,
  type ContractFunctionArgs,
  type ContractFunctionName,
  type ContractFunctionParameters,
  type EncodeDeployDataParameters,
  type EncodeFunctionDataParameters,
  encodeDeployData,
  encodeFunctionData,
  getAddress,
  getContractError,
  type Hex,
  type TransactionReceipt,
} from 'viem'
import { estimateGas, sendTransaction, waitForTransactionReceipt } from 'viem/actions'
import { toRevertError } from '../errors/decode.js'
import { requireContract, requireSigner } from './checks.js'
import { TransactionRevertedError } from './errors.js'
import { createQueue, type Queue } from './queue.js'
import type { Signer } from './types.js'

type Writable = 'nonpayable' | 'payable'

/**
 * Dry-runs a call, sends it and waits until it is mined. A Tidegate revert arrives as a `RevertError`, before any gas
 * is spent. Writes on one client go out in order, so they may be started together.
 *
 * @example
 * await write(client, { address, abi: rateLimitedAbi, functionName: 'setBufferCap', args: [1000n] })
 */
export async function write<
  const abi extends Abi,
  functionName extends ContractFunctionName<abi, Writable>,
  const args extends ContractFunctionArgs<abi, Writable, functionName>,
>(
  client: Signer,
  parameters: ContractFunctionParameters<abi, Writable, functionName, args> & { value?: bigint },
): Promise<TransactionReceipt> {
  const call = parameters as ContractFunctionParameters
  const data = encodeFunctionData(call as EncodeFunctionDataParameters)
  return send(client, { to: call.address, data, value: parameters.value }, (error) =>
    // So that a caller's own errors are decoded too, from its ABI.
    getContractError(error, { ...call, args: call.args }),
  )
}

/** Deploys a contract as `write` sends a call, and resolves to its address. */
export async function deploy<const abi extends Abi>(
  client: Signer,
  parameters: { abi: abi; bytecode: Hex } & (readonly [] extends ContractConstructorArgs<abi>
    ? { args?: ContractConstructorArgs<abi> }
    : { args: ContractConstructorArgs<abi> }),
): Promise<Address> {
  const data = encodeDeployData(parameters as EncodeDeployDataParameters)
  const { contractAddress, transactionHash } = await send(client, { data }, (error) => error)
  if (!contractAddress) throw new TransactionRevertedError(transactionHash)
  return getAddress(contractAddress)
}

const queues = /*#__PURE__*/ new WeakMap<Signer, Queue>()

function send(
  client: Signer,
  request: { to?: Address; data: Hex; value?: bigint | undefined },
  describe: (error: BaseError) => Error,
): Promise<TransactionReceipt> {
  requireSigner('client', client)
  const queue = queues.get(client) ?? createQueue()
  queues.set(client, queue)

  return queue(async () => {
    if ('to' in request) await requireContract(client, 'contract', request.to as Address)
    const estimate = await estimateGas(client, { ...request, account: client.account.address, prepare: false }).catch(
      (error: BaseError) => Promise.reject(toRevertError(describe(error))),
    )
    // Time passes between the dry run and the block, and with it the path through these contracts.
    const gas = estimate + estimate / 5n
    const hash = await sendTransaction(client, { ...request, gas, chain: client.chain ?? null })
    const receipt = await waitForTransactionReceipt(client, { hash, pollingInterval: pollingInterval(client) })
    if (receipt.status !== 'success') throw new TransactionRevertedError(hash)
    return receipt
  })
}

/** viem's default of 4 s is several blocks on most chains that Reactive serves. */
export function pollingInterval(client: { pollingInterval: number }): number {
  return Math.min(client.pollingInterval, 500)
}
