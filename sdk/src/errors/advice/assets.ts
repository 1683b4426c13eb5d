import type { Advice, RevertName } from '../revert.js'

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
