// The commands that change an account.
import type { Address, TransactionReceipt } from 'viem'
import * as funds from '../../actions/funds.js'
import type { Signer } from '../../actions/types.js'
import { spendAdvice } from '../../errors/advice/payments.js'
import { InvalidInputError } from '../../errors/base.js'
import { revert } from '../../errors/revert.js'
import { Words } from '../../payments/account/format.js'
import {
  approveSpend,
  cancelSpend,
  deploySpendAccount,
  pauseSpendAccount,
  removeSpendPolicy,
  resumeSpendAccount,
  setSpendPolicy,
} from '../../payments/account/owner.js'
import { readSpendAccount, requireAccount } from '../../payments/account/state.js'
import { wholeIn } from '../../values/decimal.js'
import type { KeyOptions } from '../options.js'
import { type AccountOptions, parseToken, type Report, session } from './session.js'
import { policyReport } from './tables.js'

type TokenOptions = AccountOptions & { token?: string }
type PolicyOptions = TokenOptions &
  Partial<Record<'budget' | 'per' | 'maxPayment', string>> & { payees?: string[]; remove?: boolean }

export function create(options: KeyOptions & { owner?: Address; json?: boolean }): Promise<void> {
  return session(options, 'key', async (client) => {
    const address = await deploySpendAccount(client, options)
    return {
      json: { address, owner: options.owner ?? client.account.address },
      text: `export SPEND_ACCOUNT=${address}`,
      made: ['address', address],
    }
  })
}

export function fund(amount: string, options: TokenOptions): Promise<void> {
  return change(options, async (client) => {
    const receipt = await funds.fund(client, { address: options.address, token: parseToken(options.token), amount })
    return done(`Sent ${amount} to the account`, receipt)
  })
}

export function policy(agent: Address | undefined, options: PolicyOptions): Promise<void> {
  const { address, budget, per, maxPayment, payees, remove } = options
  if (agent === undefined) {
    if ([options.token, budget, per, maxPayment, payees, remove].some(Boolean))
      throw new InvalidInputError('agent', agent, 'named before the options of its policy')
    return session(options, 'chain', (client) => policyReport(client, address))
  }
  return change(options, async (client) => {
    const of = { address, agent, token: parseToken(options.token) }
    if (remove) return done('Removed the policy', await removeSpendPolicy(client, of))
    if (budget === undefined) throw new InvalidInputError('budget', budget, 'an amount such as 5')
    if (!payees) throw new InvalidInputError('payees', payees, 'addresses, "any" or "none"')
    const listed = String(payees) === 'any' ? 'any' : String(payees) === 'none' ? [] : (payees as Address[])
    return done(
      'Set the policy',
      await setSpendPolicy(client, { ...of, budget, per: per as string, maxPayment, payees: listed }),
    )
  })
}

export const approve = (id: string, options: AccountOptions): Promise<void> =>
  decide('Approved', approveSpend, id, options)
export const cancel = (id: string, options: AccountOptions): Promise<void> =>
  decide('Cancelled', cancelSpend, id, options)

export function pause(options: AccountOptions): Promise<void> {
  return change(options, async (client) => done('Paused', await pauseSpendAccount(client, options)))
}

export function resume(options: AccountOptions): Promise<void> {
  return change(options, async (client) => done('Resumed', await resumeSpendAccount(client, options)))
}

export function withdraw(wanted: string | undefined, options: TokenOptions & { to?: Address }): Promise<void> {
  return change(options, async (client) => {
    const token = parseToken(options.token)
    const { amount, receipt } = await funds.withdraw(client, {
      ...options,
      token,
      ...(wanted !== undefined && { amount: wanted }),
    })
    const whole = await new Words(client).amount(token, amount)
    return done(`Withdrew ${whole}`, receipt, { amount: whole })
  })
}

function decide(verb: string, act: typeof approveSpend, id: string, options: AccountOptions): Promise<void> {
  return change(options, async (client) => {
    const wanted = wholeIn(id)
    if (wanted === undefined) throw new InvalidInputError('requestId', id, 'a number from "tidegate account queue"')
    const { requests } = await readSpendAccount(client, options)
    const found = requests.find((open) => open.id === wanted)
    if (!found) throw revert(spendAdvice, 'SpendRequestNotOpen', [wanted])
    const { amount, token, to } = await new Words(client).request(found)
    const receipt = await act(client, { address: options.address, requestId: found.id })
    return done(`${verb} ${amount} of ${token} to ${to}`, receipt, { id, amount, token, to })
  })
}

/** Makes sure of the contract's kind first, since `pause` and `withdraw` would also work on the owner's others. */
function change(options: AccountOptions, task: (client: Signer) => Promise<Report>): Promise<void> {
  return session(options, 'key', async (client) => {
    await requireAccount(client, options.address)
    return task(client)
  })
}

function done(what: string, { transactionHash: hash }: TransactionReceipt, more?: object): Report {
  return { json: { ...more, hash }, text: `${what}, in ${hash}.`, made: ['tx', hash] }
}
