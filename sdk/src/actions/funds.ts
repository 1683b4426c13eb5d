// Putting funds into a contract, and taking them out.
import { type Address, encodeFunctionData, erc20Abi, type TransactionReceipt, zeroAddress } from 'viem'
import { call } from 'viem/actions'
import { openZeppelinAdvice } from '../errors/advice/openZeppelin.js'
import { revert } from '../errors/revert.js'
import { withdrawableAbi } from '../generated/contracts.js'
import { MAX_UINT256 } from '../values/integers.js'
import { checkOptions } from '../values/options.js'
import type { Amount } from '../values/parse.js'
import { amountOf, tokenOf } from './asset.js'
import { requireWorkingGuard } from './cancun.js'
import { requireContract, signerOr } from './checks.js'
import { eventIn } from './events.js'
import { read, unlessRefused } from './read.js'
import type { Signer } from './types.js'
import { transfer, write } from './write.js'

/** Sends ether, or `token`, to a vesting wallet or a faucet. Refuses an address that has no contract. */
export async function fund(
  client: Signer,
  parameters: { address: Address; token?: Address | undefined; amount: Amount },
): Promise<TransactionReceipt> {
  checkOptions(parameters, 'address token amount')
  const account = signerOr(client, 'account')
  const [to, token] = [await requireContract(client, 'contract', parameters.address), tokenOf(parameters.token)]
  const amount = await amountOf(client, token, 'amount', parameters.amount)
  if (!token) return transfer(client, to, amount)

  // Such a wallet can release ether, but never a token.
  await requireWorkingGuard(client, to)
  const sending = { abi: erc20Abi, functionName: 'transfer', args: [to, amount] } as const
  // A token that returns false would make a successful transaction that moves nothing. `write` reports a revert.
  const trial = await call(client, { account, to: token, data: encodeFunctionData(sending) }).catch(() => undefined)
  if (trial?.data && BigInt(trial.data) === 0n) throw revert(openZeppelinAdvice, 'SafeERC20FailedOperation', [token])
  return write(client, { address: token, ...sending })
}

/** Owner: takes ether, or `token`, out of a sale or a faucet. By default all of it, to the signer. */
export async function withdraw(
  client: Signer,
  parameters: { address: Address; token?: Address | undefined; to?: Address; amount?: Amount },
): Promise<{ amount: bigint; receipt: TransactionReceipt }> {
  checkOptions(parameters, 'address token to amount')
  const [to, token] = [signerOr(client, 'to', parameters.to), tokenOf(parameters.token)]
  const wanted = await amountOf(client, token, 'amount', parameters.amount ?? MAX_UINT256)
  const at = { address: parameters.address, abi: withdrawableAbi }
  const receipt = await write(client, { ...at, functionName: 'withdraw', args: [token ?? zeroAddress, to, wanted] })
  return { amount: eventIn(receipt, { ...at, eventName: 'Withdrawn' }).amount, receipt }
}

/** Lets `spender` take `amount` of the signer's tokens. Some tokens change an allowance only from 0. */
export async function approve(client: Signer, token: Address, spender: Address, amount: bigint): Promise<void> {
  const at = { address: token, abi: erc20Abi }
  const allowed = await read(client, { ...at, functionName: 'allowance', args: [client.account.address, spender] })
  if (allowed >= amount) return
  const set = (to: bigint): Promise<TransactionReceipt> =>
    write(client, { ...at, functionName: 'approve', args: [spender, to] })
  if (allowed !== 0n) {
    // A refusal comes from the dry run, and costs nothing.
    if (await unlessRefused(set(amount))) return
    await set(0n)
  }
  await set(amount)
}
