import type { Address } from 'viem'
import { TidegateError } from '../errors/base.js'
import { briefly } from '../errors/briefly.js'

/** Placing a stop order failed half way, and the order may not be watched. `cause` says why. */
export class StopOrderIncompleteError extends TidegateError {
  override name = 'StopOrderIncompleteError'
  /** On Reactive Network. It has no funds until it is connected. */
  readonly watcher: Address
  /** Where the order is, if its transaction was mined. Undefined if that was never sent. Pass it as `resume` to go on. */
  readonly order: Address | undefined

  constructor(step: string, watcher: Address, order: Address | undefined, cause: unknown) {
    const state = order
      ? `The watcher is ${watcher}, and the order, if it was mined, is ${order}. To go on, pass the order as resume. ` +
        'To take its funds back, use cancelStopOrder and withdrawStopOrder.'
      : `Only the watcher, ${watcher}, is deployed, and it has no funds. Try again.`
    super(`Could not ${step}. ${state} ${briefly(cause)}`, { cause })
    this.watcher = watcher
    this.order = order
  }
}
