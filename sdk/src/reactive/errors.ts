import type { Address } from 'viem'
import { TidegateError } from '../errors/base.js'
import type { Advice } from '../errors/revert.js'
import type { Mirror } from './mirror.js'

export const reactiveAdvice: Advice<
  | 'AlreadyConnected'
  | 'CallbackGasLimitTooLow'
  | 'EnforcedPause'
  | 'ExpectedPause'
  | 'InsufficientFunds'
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
  AlreadyConnected: ([feedProxy]) => `This mirror feeds ${feedProxy} for good. Deploy another for a new destination.`,
  CallbackGasLimitTooLow: ([limit, least]) => `${limit} gas may not cover a delivery. Use at least ${least}.`,
  EnforcedPause: () => 'The contract is paused. Resume it first.',
  ExpectedPause: () => 'The contract is not paused, so there is nothing to resume.',
  InsufficientFunds: ([balance, needed]) =>
    `The contract has ${balance} wei and needs ${needed}. Add funds, or take less.`,
  NotConnected: () => 'The mirror has no destination yet. Call its connect function.',
  NotReactiveNetwork: ([chainId]) => `Chain ${chainId} has no system contract. Deploy this on Reactive Network.`,
  OwnableInvalidOwner: ([owner]) => `${owner} cannot be an owner. Pass another address.`,
  OwnableUnauthorizedAccount: ([account]) => `${account} is not the owner. Sign with the owner's account.`,
  TransferFailed: ([to, amount]) => `${to} refused ${amount} wei. Send to an address that accepts coin.`,
  UnauthorizedCaller: ([caller, expected]) => `Only ${expected} may call this, not ${caller}.`,
  UnauthorizedSender: ([sender, expected]) => `Only callbacks that ${expected} requests are accepted, not ${sender}'s.`,
  UnexpectedLog: ([chainId, emitter]) => `The mirror does not follow this log of ${emitter} on chain ${chainId}.`,
  ZeroArgument: ([name]) => `${name} must not be zero.`,
}

/** A client is connected to another chain than the one it is passed for, or to one that cannot play that part. */
export class WrongChainError extends TidegateError {
  override name = 'WrongChainError'
  readonly chainId: number

  constructor(client: string, chainId: number, advice: string) {
    super(`The ${client} client is on chain ${chainId}. ${advice}`)
    this.chainId = chainId
  }
}

/** The signer cannot pay for what was asked. Nothing was sent. */
export class BalanceTooLowError extends TidegateError {
  override name = 'BalanceTooLowError'
  readonly balance: bigint
  readonly needed: bigint

  constructor(account: Address, chainId: number, balance: bigint, needed: bigint) {
    super(
      `${account} has ${balance} wei on chain ${chainId} and needs about ${needed}. Top it up, or lower the funding.`,
    )
    this.balance = balance
    this.needed = needed
  }
}

/** `deployMirror` failed after it had deployed something. `cause` says why. */
export class MirrorIncompleteError extends TidegateError {
  override name = 'MirrorIncompleteError'
  /** The record so far. Its contracts belong to the signer, who can withdraw whatever they hold. */
  readonly mirror: Partial<Mirror>

  constructor(step: string, mirror: Partial<Mirror>, cause: unknown) {
    const { reporter, feedMirror, feedProxy } = mirror
    const reason = cause instanceof Error ? cause.message : String(cause)
    super(`Could not ${step}. Deployed so far: ${JSON.stringify({ reporter, feedMirror, feedProxy })}. ${reason}`, {
      cause,
    })
    this.mirror = mirror
  }
}
