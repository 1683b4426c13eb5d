import type { Address } from 'viem'
import { TidegateError } from '../errors/base.js'
import type { Advice, RevertName } from '../errors/revert.js'

export const assetAdvice: Advice<Extract<RevertName, `${'Asset' | 'Withdrawal'}${string}`>> = {
  AssetDecimalsUnusable: ([token, max]) => `${token} has no decimals, or more than ${max}. Use another token.`,
  AssetEtherRejected: ([receiver, amount]) =>
    `${receiver} refused ${amount} wei. Use an address that accepts ether, or pay the exact cost to need no change.`,
  AssetInvalidReceiver: ([receiver]) => `What is sent to ${receiver} would be lost. Pass another address.`,
  AssetNotAToken: ([token]) => `${token} is not a token on this chain. Check the address.`,
  AssetTransferShort: ([token, amount, received]) =>
    `${token} delivered ${received} of ${amount}. A token that charges a fee cannot be paid in.`,
  WithdrawalNeedsOwner: () => 'Without an owner the funds would be locked. Use transferOwnership.',
  WithdrawalTooLarge: ([amount, balance]) => `The contract holds ${balance}, so ${amount} cannot be withdrawn.`,
}

export const spendAdvice: Advice<Extract<RevertName, `Spend${string}`>> = {
  SpendAlreadyReserved: () => 'This transfer was reserved before. Sign one with a new nonce.',
  SpendBalanceTooLow: ([amount, balance]) => `The account holds ${balance}, and the payment is ${amount}. Fund it.`,
  SpendExpiryOutOfRange: ([validBefore, earliest, latest]) =>
    `The transfer must expire after ${earliest} and by ${latest}, not at ${validBefore}. Check this machine's clock.`,
  SpendMemoTooLong: ([length, max]) => `The memo has ${length} bytes. Use at most ${max}.`,
  SpendNonceTaken: ([nonce]) => `Another transfer was reserved under the nonce ${nonce}. Sign one with a new nonce.`,
  SpendNoPermit2: () => "This chain lacks Permit2 or x402's proxy for it. Pay with a token that has EIP-3009.",
  SpendNoPolicy: ([agent, token]) =>
    `${agent} has no policy for ${BigInt(token) ? token : 'ether'}. The owner sets one.`,
  SpendOverCap: ([amount, most]) => `${amount} is above the ${most} allowed for one payment. Ask the owner.`,
  SpendPayeeNotAllowed: ([to]) => `${to} is not on the agent's list of payees. Ask the owner.`,
  SpendQueueFull: ([max]) => `${max} requests are open already. Cancel one, or wait for the owner.`,
  SpendRequestMismatch: ([id]) => `Request ${id} is another agent's, or for another token or payee, or for less.`,
  SpendRequestNotApproved: ([id]) => `The owner has not approved request ${id} yet.`,
  SpendRequestNotOpen: ([id]) => `Request ${id} is not open: it is unknown, used, cancelled or expired.`,
  SpendTooManyPayees: ([count, max]) => `${count} payees are listed. List at most ${max}.`,
  SpendZeroAgent: () => 'The zero address cannot be an agent. Pass another address.',
}

/** The payment is beyond the agent's limits, and waits in the account's queue. Make it again once it is approved. */
export class ApprovalPendingError extends TidegateError {
  override name = 'ApprovalPendingError'
  readonly requestId: bigint

  constructor(requestId: bigint, cause: Error) {
    super(`The payment waits for the owner's approval as request ${requestId}. (${cause.message})`, { cause })
    this.requestId = requestId
  }
}

/** The token cannot be moved by signature in the way that was asked. Nothing was spent. */
export class TokenUnusableError extends TidegateError {
  override name = 'TokenUnusableError'
  readonly token: Address

  constructor(token: Address, problem: string) {
    super(`The token ${token} ${problem}`)
    this.token = token
  }
}
