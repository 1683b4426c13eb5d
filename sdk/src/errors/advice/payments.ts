import type { Advice, RevertName } from '../revert.js'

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
