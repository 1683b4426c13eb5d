import type { Address } from 'viem'
import { TidegateError } from '../../../errors/base.js'

/** The feed has no round that the middleware would accept. */
export class RoundHintError extends TidegateError {
  override name = 'RoundHintError'
  /** `pending`: no round is late enough yet. `gap`: `missing` must be filled first. `none`: no round can be proven. */
  readonly reason: 'pending' | 'gap' | 'none'
  readonly missing: bigint | undefined

  constructor(feed: Address, time: bigint, reason: RoundHintError['reason'], missing?: bigint) {
    const advice = {
      pending: 'Wait for its next round.',
      gap: `It lacks round ${missing}. On a mirror, fill that with syncMirror's roundId. On a hub, call prepareValidation again later: it takes the pinned update if no lane fills the gap.`,
      none: 'Its next phase began later than the maximum age allows. For a mirror, search its origin.',
    }
    super(`${feed} has no round that is provably its first after ${time}. ${advice[reason]}`)
    this.reason = reason
    this.missing = missing
  }
}
