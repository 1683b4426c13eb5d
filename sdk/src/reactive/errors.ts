import type { Advice } from '../errors/revert.js'

export const reactiveAdvice: Advice<
  | 'AlreadyConnected'
  | 'CallbackGasLimitTooLow'
  | 'EnforcedPause'
  | 'ExpectedPause'
  | 'InsufficientFunds'
  | 'InvalidCronInterval'
  | 'InvalidFilter'
  | 'NoWatchdog'
  | 'NotConnected'
  | 'NotReactiveNetwork'
  | 'OwnableInvalidOwner'
  | 'OwnableUnauthorizedAccount'
  | 'TransferFailed'
  | 'UnauthorizedCaller'
  | 'UnauthorizedSender'
  | 'UnexpectedLog'
  | 'ZeroArgument'
> = {
  AlreadyConnected: ([recipient]) => `This contract serves ${recipient} for good. Deploy another for a new recipient.`,
  CallbackGasLimitTooLow: ([limit, least]) => `${limit} gas may not cover a delivery. Use at least ${least}.`,
  EnforcedPause: () => 'The contract is paused. Resume it first.',
  ExpectedPause: () => 'The contract is not paused, so there is nothing to resume.',
  InsufficientFunds: ([balance, needed]) =>
    `The contract has ${balance} wei and needs ${needed}. Add funds, or take less.`,
  InvalidCronInterval: ([blocks]) => `No cron event comes every ${blocks} blocks. Use 1, 10, 100, 1000 or 10000.`,
  InvalidFilter: ([bps, heartbeat]) =>
    `A filter needs 1 to 10000 basis points and a heartbeat, but has ${bps} and ${heartbeat} s.`,
  NoWatchdog: () => 'This mirror has no watchdog. Pass address 0 as its report trigger.',
  NotConnected: () => 'The mirror has no destination yet. Call its connect function.',
  NotReactiveNetwork: ([chainId]) => `Chain ${chainId} has no system contract. Deploy this on Reactive Network.`,
  OwnableInvalidOwner: ([owner]) => `${owner} cannot be an owner. Pass another address.`,
  OwnableUnauthorizedAccount: ([account]) => `${account} is not the owner. Sign with the owner's account.`,
  TransferFailed: ([to, amount]) => `${to} refused ${amount} wei. Send to an address that accepts coin.`,
  UnauthorizedCaller: ([caller, expected]) => `Only ${expected} may call this, not ${caller}.`,
  UnauthorizedSender: ([sender, expected]) => `Only callbacks that ${expected} requests are accepted, not ${sender}'s.`,
  UnexpectedLog: ([chainId, emitter]) => `The contract does not follow this log of ${emitter} on chain ${chainId}.`,
  ZeroArgument: ([name]) => `${name} must not be zero.`,
}

export const stopAdvice: Advice<
  'NotSeller' | 'OrderClosed' | 'OutputTooLow' | 'SafeERC20FailedOperation' | 'StopNotReached'
> = {
  NotSeller: ([caller, seller]) => `Only the seller, ${seller}, may cancel, not ${caller}.`,
  OrderClosed: () => 'The order has been filled or cancelled already.',
  OutputTooLow: ([amount, least]) => `The sale would bring ${amount}, less than ${least}. The order stays open.`,
  SafeERC20FailedOperation: ([token]) => `${token} refused the transfer. Check the balance and the allowance.`,
  StopNotReached: () => 'The price is above the threshold. The order stays open.',
}
