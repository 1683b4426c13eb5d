// What the owner of a SpendAccount does. `fund` and `withdraw` work on it too.
import { type Address, type TransactionReceipt, zeroAddress } from 'viem'
import { amountsOf, tokenOf } from '../../actions/asset.js'
import { signerOr } from '../../actions/checks.js'
import type { Signer } from '../../actions/types.js'
import { deploy, write } from '../../actions/write.js'
import { InvalidInputError } from '../../errors/base.js'
import { spendAccountAbi as abi, spendAccountBytecode as bytecode } from '../../generated/contracts.js'
import { toLimit } from '../../limits/limit.js'
import { checksummed } from '../../values/address.js'
import { type Integer, uint } from '../../values/integers.js'
import { checkOptions } from '../../values/options.js'
import { type Amount, type Duration, parseDuration } from '../../values/parse.js'
import { requireAccount } from './state.js'

export type SpendPolicyTerms = {
  agent: Address
  /** By default, ether. */
  token?: Address | undefined
  /** The most that can be spent at once. It refills evenly over `per`. */
  budget: Amount
  per: Duration
  /** The most for one payment. By default, the budget. */
  maxPayment?: Amount | undefined
  /** Up to 256 addresses. With none, every payment needs approval. */
  payees: readonly Address[] | 'any'
}

/** Deploys an account with no funds and no policies. By default, the signer owns it. */
export async function deploySpendAccount(client: Signer, parameters: { owner?: Address } = {}): Promise<Address> {
  checkOptions(parameters, 'owner')
  const { owner } = parameters
  return deploy(client, { abi, bytecode, args: [signerOr(client, 'owner', owner)] })
}

/**
 * Adds a policy, or replaces the agent's for that token. Replacing voids its open reservations and requests.
 *
 * @example
 * await setSpendPolicy(owner, { address, agent, token, budget: '5', per: 'day', maxPayment: '0.1', payees: [shop] })
 */
export async function setSpendPolicy(
  client: Signer,
  parameters: SpendPolicyTerms & { address: Address },
): Promise<TransactionReceipt> {
  checkOptions(parameters, 'address agent token budget per maxPayment payees')
  const { address, payees, ...terms } = parameters
  await requireAccount(client, address)
  if (payees !== 'any' && !Array.isArray(payees)) throw new InvalidInputError('payees', payees, "addresses, or 'any'")
  const token = tokenOf(terms.token)
  const amount = amountsOf(client, token)
  const budget = await amount('budget', terms.budget)
  const policy = {
    agent: checksummed('agent', terms.agent),
    token: token ?? zeroAddress,
    anyPayee: payees === 'any',
    maxPayment: await amount('maxPayment', terms.maxPayment ?? budget),
    limit: toLimit(budget, budget, parseDuration('per', terms.per)),
    payees: payees === 'any' ? [] : [...new Set(payees.map((payee) => checksummed('payees', payee)))],
  }
  return write(client, { address, abi, functionName: 'setPolicy', args: [policy] })
}

/** Ends a policy, with its open reservations and requests. */
export async function removeSpendPolicy(
  client: Signer,
  parameters: { address: Address; agent: Address; token?: Address | undefined },
): Promise<TransactionReceipt> {
  checkOptions(parameters, 'address agent token')
  const { address, agent, token } = parameters
  await requireAccount(client, address)
  const args = [checksummed('agent', agent), tokenOf(token) ?? zeroAddress] as const
  return write(client, { address, abi, functionName: 'removePolicy', args })
}

/** Allows a request's one payment, for three days. */
export async function approveSpend(
  client: Signer,
  parameters: { address: Address; requestId: Integer },
): Promise<TransactionReceipt> {
  checkOptions(parameters, 'address requestId')
  const { address, requestId } = parameters
  await requireAccount(client, address)
  return write(client, { address, abi, functionName: 'approve', args: [uint('requestId', requestId, 64)] })
}

/** Ends a request, approved or not. The agent that asked may call it too. */
export async function cancelSpend(
  client: Signer,
  parameters: { address: Address; requestId: Integer },
): Promise<TransactionReceipt> {
  checkOptions(parameters, 'address requestId')
  const { address, requestId } = parameters
  await requireAccount(client, address)
  return write(client, { address, abi, functionName: 'cancel', args: [uint('requestId', requestId, 64)] })
}

/** Stops every agent and voids all open reservations. */
export async function pauseSpendAccount(client: Signer, parameters: { address: Address }): Promise<TransactionReceipt> {
  checkOptions(parameters, 'address')
  const { address } = parameters
  await requireAccount(client, address)
  return write(client, { address, abi, functionName: 'pause' })
}

/** Lets the agents spend again. */
export async function resumeSpendAccount(
  client: Signer,
  parameters: { address: Address },
): Promise<TransactionReceipt> {
  checkOptions(parameters, 'address')
  const { address } = parameters
  await requireAccount(client, address)
  return write(client, { address, abi, functionName: 'resume' })
}
