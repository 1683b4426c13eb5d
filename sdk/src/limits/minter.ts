// The twin of contracts/limits/RateLimitedMinter.sol.
import type { Address } from 'viem'
import type { Integer } from '../values/integers.js'
import { MultiRateLimited, type MultiRateLimitedState } from './multiRateLimited.js'

export type MinterState = MultiRateLimitedState & { paused: boolean }

/** What a minter in this state answers. `MultiRateLimited` takes the same state. */
export const RateLimitedMinter = {
  /** What `account` can mint at `time`: the smaller of its buffer and the global one, or 0 during a pause. */
  mintableBy: (state: MinterState, account: Address, time: Integer): bigint =>
    state.paused ? 0n : MultiRateLimited.spendableBy(state, account, time),
}
