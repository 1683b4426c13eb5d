// What an agent of a SpendAccount does.
import { type Address, type Client, stringToBytes, type TransactionReceipt, zeroAddress } from 'viem'
import { amountOf, tokenOf } from '../../actions/asset.js'
import { signerOr } from '../../actions/checks.js'
import { eventIn } from '../../actions/events.js'
import { poll } from '../../actions/poll.js'
import { createQueues } from '../../actions/queue.js'
import { read } from '../../actions/read.js'
import type { Signer } from '../../actions/types.js'
import { write } from '../../actions/write.js'
import { spendAdvice } from '../../errors/advice/payments.js'
import { InvalidInputError } from '../../errors/base.js'
import { revert } from '../../errors/revert.js'
import { spendAccountAbi as abi } from '../../generated/contracts.js'
import { checksummed } from '../../values/address.js'
import { type Integer, uint } from '../../values/integers.js'
import { checkOptions } from '../../values/options.js'
import { type Amount, type Duration, parseFlag, parseMilliseconds, parseText } from '../../values/parse.js'
import { chainNow } from '../../values/time.js'
import { ApprovalPendingError } from '../errors.js'
import { checkSpend, readSpendAccount, type Spend, type SpendVerdict } from './state.js'

export const MAX_MEMO = 200

export type AgentOptions = {
  /** The account's. */
  address: Address
  /** Queue a payment that is beyond the limits, and throw `ApprovalPendingError`. Otherwise it is only refused. */
  askOwner?: boolean | undefined
  /** Tells the owner what a request is for, in at most 200 bytes. It is public, and an approval is found by it. */
  memo?: string | undefined
}

export type SpendParameters = AgentOptions & {
  /** By default, ether. */
  token?: Address | undefined
  to: Address
  amount: Amount
}

/**
 * Agent: pays from an account directly. It uses the approval for this very payment if there is one, and else the budget.
 *
 * @example
 * await spend(agent, { address, token, to: shop, amount: '0.05' })
 */
export async function spend(client: Signer, parameters: SpendParameters): Promise<TransactionReceipt> {
  checkOptions(parameters, 'address askOwner memo token to amount')
  const [token, to] = [tokenOf(parameters.token), checksummed('to', parameters.to)]
  const amount = await amountOf(client, token, 'amount', parameters.amount)
  const call = { address: parameters.address, abi, functionName: 'pay' } as const
  return withinLimits(client, parameters, { token, to, amount }, (requestId) =>
    write(client, { ...call, args: [token ?? zeroAddress, to, amount, requestId] }),
  )
}

/**
 * Resolves to true once the owner has approved a request, and to false after `timeout`. If the request is cancelled or
 * expires, it throws `SpendRequestNotOpen`.
 */
export async function waitForApproval(
  client: Client,
  parameters: { address: Address; requestId: Integer; timeout: Duration; signal?: AbortSignal | undefined },
): Promise<boolean> {
  checkOptions(parameters, 'address requestId timeout signal')
  const [{ address, signal }, id] = [parameters, uint('requestId', parameters.requestId, 64)]
  const isApproved = async (): Promise<boolean> => {
    signal?.throwIfAborted()
    const found = (await read(client, { address, abi, functionName: 'requests' })).find((open) => open.id === id)
    if (!found) throw revert(spendAdvice, 'SpendRequestNotOpen', [id])
    return found.approved
  }
  return poll(client, isApproved, parseMilliseconds('timeout', parameters.timeout))
}

type Transfer = Pick<Spend, 'token' | 'to' | 'amount'>

/** The account's verdict on the signer's payment now. */
export async function verdictNow(client: Signer, options: AgentOptions, transfer: Transfer): Promise<SpendVerdict> {
  const [agent, memo] = [signerOr(client, 'agent'), parseText('memo', options.memo ?? '')]
  if (stringToBytes(memo).length > MAX_MEMO) throw new InvalidInputError('memo', memo, `at most ${MAX_MEMO} bytes`)
  const state = await readSpendAccount(client, options)
  return checkSpend(state, { ...transfer, agent, memo }, chainNow(state.time))
}

const paymentsOf = /*#__PURE__*/ createQueues()

/** Has `act` make a payment that the account allows. One at a time, so that each is judged after those before it. */
export function withinLimits<result>(
  client: Signer,
  options: AgentOptions,
  transfer: Transfer,
  act: (requestId: bigint) => Promise<result>,
): Promise<result> {
  return paymentsOf(client)(async () => {
    const askOwner = parseFlag('askOwner', options.askOwner)
    const found = await verdictNow(client, options, transfer)
    if (found.verdict === 'allowed') return act(0n)
    if (found.verdict === 'approved') return act(found.requestId)
    if (found.verdict === 'refused' || !askOwner) throw found.error
    throw new ApprovalPendingError(found.requestId ?? (await request(client, options, transfer)), found.error)
  })
}

async function request(client: Signer, { address, memo = '' }: AgentOptions, transfer: Transfer): Promise<bigint> {
  const args = [transfer.token ?? zeroAddress, transfer.to, transfer.amount, memo] as const
  const receipt = await write(client, { address, abi, functionName: 'request', args })
  return eventIn(receipt, { address, abi, eventName: 'Requested' }).id
}
