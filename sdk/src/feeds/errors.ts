import type { Address } from 'viem'
import { TidegateError } from '../errors/base.js'

/** The feed cannot be mirrored exactly. */
export class UnmirrorableFeedError extends TidegateError {
  override name = 'UnmirrorableFeedError'
  readonly feed: Address
  readonly reason: 'shared' | 'silent' | 'different' | 'closed' | 'decimals'

  constructor(feed: Address, reason: UnmirrorableFeedError['reason'], detail: string) {
    super(`${feed} cannot be mirrored exactly: ${detail}`)
    this.feed = feed
    this.reason = reason
  }
}

/** A round did not arrive in time. */
export class RoundTimeoutError extends TidegateError {
  override name = 'RoundTimeoutError'
  readonly roundId: bigint

  constructor(address: Address, roundId: bigint, timeout: number) {
    super(
      `Round ${roundId} did not reach ${address} within ${timeout} ms. ` +
        "See in the mirror's status that it is running and out of debt, then sync it.",
    )
    this.roundId = roundId
  }
}
