import type { Address } from 'viem'
import { TidegateError } from '../../errors/base.js'

/** A relay could not do some of its work. A running relay tries again. */
export class RelayError extends TidegateError {
  override name = 'RelayError'
}

/** A chain's providers gave no answer. Each failure was reported when it happened. */
export class NoAnswerError extends RelayError {}

/** A transaction was mined, and paid for, without doing its work. */
export class NotStoredError extends RelayError {}

/** A hub does not hear the relay's key. A running relay takes the hub up as soon as it does. */
export class NotALaneError extends RelayError {
  override name = 'NotALaneError'
  readonly lane: Address
  /** The `FeedHub`. */
  readonly hub: Address

  constructor(lane: Address, hub: Address, isSuspended: boolean) {
    const state = isSuspended ? `has been suspended by the guardian of the hub ${hub}` : `is no lane of the hub ${hub}`
    super(`${lane} ${state}. Use a live lane's key, or have the owner schedule lanes that include this one.`)
    this.lane = lane
    this.hub = hub
  }
}
