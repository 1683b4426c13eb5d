import type { Advice } from '../errors/revert.js'

export const reactiveAdvice: Advice<
  | 'AlreadyConnected'
  | 'CallbackGasLimitTooLow'
  | 'InsufficientFunds'
  | 'InvalidCronInterval'
  | 'InvalidFilter'
  | 'NoWatchdog'
  | 'NotConnected'
  | 'NotReactiveNetwork'
  | 'TransferFailed'
  | 'UnauthorizedCaller'
  | 'UnauthorizedSender'
  | 'UnexpectedLog'
  | 'ZeroArgument'
> = {
  AlreadyConnected: ([recipient]) => `This contract serves ${recipient} for good. Deploy another for a new recipient.`,
  CallbackGasLimitTooLow: ([limit, least]) => `${limit} gas may not cover a delivery. Use at least ${least}.`,
  InsufficientFunds: ([balance, needed]) =>
    `The contract has ${balance} wei and needs ${needed}. Add funds, or take less.`,
  InvalidCronInterval: ([blocks]) => `No cron event comes every ${blocks} blocks. Use 1, 10, 100, 1000 or 10000.`,
  InvalidFilter: ([bps, heartbeat]) =>
    `A filter needs 1 to 10000 basis points and a heartbeat, but has ${bps} and ${heartbeat} s.`,
  NoWatchdog: () => 'This mirror has no watchdog. Pass address 0 as its report trigger.',
  NotConnected: () => 'The mirror has no destination yet. Call its connect function.',
  NotReactiveNetwork: ([chainId]) => `Chain ${chainId} has no system contract. Deploy this on Reactive Network.`,
  TransferFailed: ([to, amount]) => `${to} refused ${amount} wei. Send to an address that accepts coin.`,
  UnauthorizedCaller: ([caller, expected]) => `Only ${expected} may call this, not ${caller}.`,
  UnauthorizedSender: ([sender, expected]) => `Only callbacks that ${expected} requests are accepted, not ${sender}'s.`,
  UnexpectedLog: ([chainId, emitter]) => `The contract does not follow this log of ${emitter} on chain ${chainId}.`,
  ZeroArgument: ([name]) => `${name} must not be zero.`,
}

export const stopAdvice: Advice<'NotSeller' | 'OrderClosed' | 'OutputTooLow' | 'StopNotReached'> = {
  NotSeller: ([caller, seller]) => `Only the seller, ${seller}, may cancel, not ${caller}.`,
  OrderClosed: () => 'The order has been filled or cancelled already.',
  OutputTooLow: ([amount, least]) => `The sale would bring ${amount}, less than ${least}. The order stays open.`,
  StopNotReached: () => 'The price is above the threshold. The order stays open.',
}
