// Twin of contracts/limits/Refusal.sol.

import { limitAdvice } from '../errors/advice/limits.js'
import { type RevertError, revert } from '../errors/revert.js'
import { MAX_UINT256, max } from '../values/integers.js'

/** The wait that no time satisfies. */
export const NEVER = MAX_UINT256

/** "Not yet" or "never", as `wait` says. `eventually` is what the allowance tends to if left alone. */
export function refusal(needed: bigint, available: bigint, wait: bigint, eventually: bigint): RevertError {
  return wait === NEVER
    ? revert(limitAdvice, 'RateLimitNeverMet', [needed, max(available, eventually)])
    : revert(limitAdvice, 'RateLimitHit', [needed, available, wait])
}
