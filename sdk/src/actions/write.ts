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
  size,
  type TransactionReceipt,
} from 'viem'
import { estimateGas, sendTransaction } from 'viem/actions'
import { TransactionRevertedError } from '../errors/chain.js'
import { toRevertError } from '../errors/decode.js'
import { RevertError } from '../errors/revert.js'
import { max } from '../values/integers.js'
import { checkOptions } from '../values/options.js'
import { broadcast, type Transaction } from './broadcast.js'
import { blameChain } from './cancun.js'
import { requireContract, requireSigner } from './checks.js'
import { despiteLag, mayLag, nextNonce, waitForState } from './lag.js'
import { createQueues } from './queue.js'
import { isRadius } from './radius.js'
import { waitForReceipt } from './receipt.js'
import type { Signer } from './types.js'
import { toContractError } from './wrongContract.js'

type Writable = 'nonpayable' | 'payable'

type SendOptions = {
  /** Wei to send along. */
  value?: bigint | undefined
  /** Awaited just before the transaction goes out with this nonce. Store it, to find the transaction after a crash. */
  onNonce?: ((nonce: number) => void | Promise<void>) | undefined
}

/**
 * Dry-runs a call, sends it, and waits until it is mined and the node's state shows it. A Tidegate revert arrives as a
 * `RevertError`, before any gas is spent. Writes on one client go out in order, so they may be started together.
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
  parameters: ContractFunctionParameters<abi, Writable, functionName, args> & SendOptions,
): Promise<TransactionReceipt> {
  const call = parameters as ContractFunctionParameters
  checkOptions(call as typeof call & SendOptions, 'address abi functionName args value onNonce')
  const data = encodeFunctionData(call as EncodeFunctionDataParameters)
  return send(client, { to: call.address, data }, parameters, (error) =>
    // So that a caller's own errors are decoded too, from its ABI.
    getContractError(error, { ...call, args: call.args }),
  ).catch(async (error) => Promise.reject(await toContractError(client, error)))
}

/** Deploys a contract as `write` sends a call, and resolves to its address. */
export async function deploy<const abi extends Abi>(
  client: Signer,
  parameters: { abi: abi; bytecode: Hex } & SendOptions &
    (readonly [] extends ContractConstructorArgs<abi>
      ? { args?: ContractConstructorArgs<abi> }
      : { args: ContractConstructorArgs<abi> }),
): Promise<Address> {
  checkOptions(
    parameters as Record<'abi' | 'bytecode' | 'args', unknown> & SendOptions,
    'abi bytecode args value onNonce',
  )
  const data = encodeDeployData(parameters as EncodeDeployDataParameters)
  const { contractAddress, transactionHash } = await send(client, { data }, parameters, (error) => error)
  if (!contractAddress) throw new TransactionRevertedError(transactionHash)
  return getAddress(contractAddress)
}

/** Sends coin to any account, as `write` sends a call. */
export function transfer(client: Signer, to: Address, value: bigint): Promise<TransactionReceipt> {
  return send(client, { to }, { value }, (error) => error)
}

/** Sends bytes to a contract that has no ABI, as `write` sends a call. */
export function writeData(client: Signer, to: Address, data: Hex): Promise<TransactionReceipt> {
  return send(client, { to, data }, {}, (error) => error)
}

/** What a client's transactions wait in, so that each gets its own nonce. */
export const queueOf = /*#__PURE__*/ createQueues()

function send(
  client: Signer,
  call: { to?: Address; data?: Hex },
  { value, onNonce }: SendOptions,
  describe: (error: BaseError) => Error,
): Promise<TransactionReceipt> {
  requireSigner('client', client)
  return queueOf(client)(async () => {
    if ('to' in call && call.data) await requireContract(client, 'contract', call.to as Address)
    const request = { ...call, value }
    const estimate = await dryRun(client, request).catch(async (error: BaseError) => {
      const named = toRevertError(describe(error))
      if (!(named instanceof RevertError)) await blameChain(client, call, named)
      throw named
    })
    // Time passes between the dry run and the block, and with it the path through these contracts.
    const gas = estimate + estimate / 5n
    const sent = await submit(client, { ...request, gas }, onNonce)
    const receipt = sent.receipt ?? (await waitForReceipt(client, { hash: sent.hash }))
    if (!(await isRadius(client))) await waitForState(client, receipt, sent.nonce)
    if (receipt.status !== 'success') throw new TransactionRevertedError(sent.hash)
    return receipt
  })
}

async function dryRun(client: Signer, request: Omit<Transaction, 'gas'>): Promise<bigint> {
  const estimate = (): Promise<bigint> =>
    despiteLag(
      client,
      () => estimateGas(client, { ...request, account: client.account.address, prepare: false }),
      () => true,
    )
  // A node that lacks a new contract prices a call to it as a plain transfer, and that much gas would run out.
  const transferGas = request.data ? 22_000n + 40n * BigInt(size(request.data)) : 0n
  let gas = await estimate()
  for (let tries = 0; gas < transferGas && mayLag(client) && tries < 3; tries++) gas = max(gas, await estimate())
  return gas
}

/** Where a node has a pool, a nonce that looks taken may be this very transaction's, so nothing is sent twice there. */
async function submit(
  client: Signer,
  transaction: Transaction,
  onNonce: SendOptions['onNonce'],
): Promise<Awaited<ReturnType<typeof broadcast>> & { nonce?: number | undefined }> {
  const { account, chain = null } = client
  // Asked of wallets too, so that the wait for the receipt cannot fail on it once the transaction is out.
  if ((await isRadius(client)) && account.type === 'local') return broadcast(client, transaction, onNonce)
  // A wallet, a nonce manager and a chain with nonces of another kind each know better.
  const counts = account.type === 'local' && !account.nonceManager && !chain?.transactionReplacement?.getKey
  const nonce = onNonce || counts ? await nextNonce(client, account.address) : undefined
  if (nonce !== undefined) await onNonce?.(nonce)
  return { hash: await sendTransaction(client, { ...transaction, nonce, chain }), nonce: counts ? nonce : undefined }
}
