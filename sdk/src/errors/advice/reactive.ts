import type { Advice, RevertName } from '../revert.js'

export const reactiveAdvice: Advice<
  Extract<RevertName, `${'Callback' | 'Cron' | 'Filter' | 'Mirror' | 'Payer' | 'Reactive'}${string}`>
> = {
  ReactiveAlreadyConnected: ([recipient]) =>
    `This contract serves ${recipient} for good. Deploy another for a new recipient.`,
  CallbackGasLimitTooLow: ([limit, least]) => `${limit} gas may not cover a delivery. Use at least ${least}.`,
  CallbackToReactive: ([chainId]) =>
    `Chain ${chainId} is Reactive Network, which delivers no callback to itself. Use another chain, or a relay.`,
  PayerBalanceTooLow: ([balance, needed]) =>
    `The contract has ${balance} wei and needs ${needed}. Add funds, or take less.`,
  CronInvalidInterval: ([blocks]) => `No cron event comes every ${blocks} blocks. Use 1, 10, 100, 1000 or 10000.`,
  FilterInvalidTerms: ([bps, heartbeat]) =>
    `A filter needs 1 to 10000 basis points and a heartbeat, but has ${bps} and ${heartbeat} s.`,
  MirrorFeedUnknown: ([feed]) => `This mirror does not carry ${feed}. Its owner can add it, with addFeeds.`,
  MirrorFull: ([max]) => `One mirror carries ${max} feeds at most. Give further feeds a hub of their own.`,
  MirrorHasNoWatchdog: () => 'This mirror has no watchdog. Pass address 0 as its report trigger.',
  MirrorNotConnected: () => 'The mirror has no destination yet. Call its connect function.',
  ReactiveWrongChain: ([chainId]) => `Chain ${chainId} has no system contract. Deploy this on Reactive Network.`,
  PayerNeedsOwner: () => 'Without an owner, the funds would be locked. Transfer the ownership instead.',
  PayerTransferFailed: ([to, amount]) => `${to} refused ${amount} wei. Send to an address that accepts coin.`,
  PayerCallerNotBiller: ([caller, expected]) => `Only ${expected} may call this, not ${caller}.`,
  CallbackSenderUnauthorized: ([sender, expected]) =>
    `Only callbacks that ${expected} requests are accepted, not ${sender}'s.`,
  ReactiveLogUnexpected: ([chainId, emitter]) =>
    `The contract does not follow this log of ${emitter} on chain ${chainId}.`,
  ReactiveInvalidTerm: ([field]) => `${field} is zero, or is not the kind of contract that it should be.`,
}

export const stopAdvice: Advice<Extract<RevertName, `Stop${string}`>> = {
  StopCallerNotSeller: ([caller, seller]) => `Only the seller, ${seller}, may cancel, not ${caller}.`,
  StopOrderClosed: () => 'The order has been filled or cancelled already.',
  StopOutputTooLow: ([amount, least]) => `The sale would bring ${amount}, less than ${least}. The order stays open.`,
  StopNotReached: () => 'The price is above the threshold. The order stays open.',
}
