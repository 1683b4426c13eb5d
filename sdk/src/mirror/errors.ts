import type { Address, Hash } from 'viem'
import { TidegateError } from '../errors/base.js'
import { briefly } from '../errors/briefly.js'
import type { MirrorDraft, Side } from './record.js'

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

/** A deployment failed half way. `cause` says why. */
export class MirrorIncompleteError extends TidegateError {
  override name = 'MirrorIncompleteError'
  /** The record so far. Pass it as `resume` to go on, or to `withdrawMirror` to take its funds back. */
  readonly mirror: MirrorDraft

  constructor(step: string, mirror: MirrorDraft, cause: unknown) {
    const { reporter, feedMirror, feedProxy, reportTrigger } = mirror
    const deployed = JSON.stringify({ reporter, feedMirror, feedProxy, reportTrigger })
    super(`Could not ${step}. Deployed so far: ${deployed}. ${briefly(cause)}`, { cause })
    this.mirror = mirror
  }
}

/** Funding or withdrawing worked for some payers, and then failed. Repeat it for the others only. */
export class PartlyDoneError extends TidegateError {
  override name = 'PartlyDoneError'
  /** The transactions that succeeded. */
  readonly hashes: { [side in Side]?: Hash | undefined }

  constructor(hashes: PartlyDoneError['hashes'], side: Side, cause: unknown) {
    super(`Done for ${JSON.stringify(hashes)}, but it failed on the ${side} chain. ${briefly(cause)}`, { cause })
    this.hashes = hashes
  }
}

/** The action does not apply to this mirror, or its settings differ from those it was begun with. */
export class MirrorMismatchError extends TidegateError {
  override name = 'MirrorMismatchError'
}
