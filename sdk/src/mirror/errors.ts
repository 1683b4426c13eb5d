import type { Address, Hash } from 'viem'
import { TidegateError } from '../errors/base.js'
import { briefly } from '../errors/briefly.js'
import type { MirrorDraft, Side } from './record.js'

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
  /** The transactions that succeeded. Those to a hub's relays go by address. */
  readonly hashes: { [side in Side]?: Hash | undefined } & { relays?: Record<Address, Hash> }

  constructor(hashes: PartlyDoneError['hashes'], side: Side, cause: unknown) {
    super(`Done for ${JSON.stringify(hashes)}, but it failed on the ${side} chain. ${briefly(cause)}`, { cause })
    this.hashes = hashes
  }
}

/** The action does not apply to this mirror, or its settings differ from those it was begun with. */
export class MirrorMismatchError extends TidegateError {
  override name = 'MirrorMismatchError'
}
