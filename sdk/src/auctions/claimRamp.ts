// Twin of contracts/auctions/ClaimRamp.sol.

import { auctionAdvice, claimAdvice } from '../errors/advice/auctions.js'
import { revert } from '../errors/revert.js'
import { type Integer, MAX_UINT128, min, saturate, uint } from '../values/integers.js'
import type { Duration } from '../values/parse.js'
import { sinceStart, span } from '../values/twinTime.js'
import { LinearVRGDALib } from './linearVRGDALib.js'

/** The fields of Solidity's `ClaimRamp`. */
export type ClaimRamp = {
  readonly targetFee: bigint
  readonly maxFee: bigint
  readonly perTimeUnit: bigint
  readonly decayConstant: bigint
}

const MAX_BATCH = 10_000n

/**
 * A claim fee that, with no claims, grows from about `targetFee` to `maxFee` in `timeToReachMaxFee` seconds. A target
 * of 0, or above the cap, is replaced by a hundredth of the cap.
 */
export function toClaimRamp(
  targetFee: Integer,
  maxFee: Integer,
  timeToReachMaxFee: Duration,
  expectedClaims: Integer,
): ClaimRamp {
  const [wanted, cap] = [uint('targetFee', targetFee), checkedCap(uint('maxFee', maxFee))]
  const [time, claims] = [span('timeToReachMaxFee', timeToReachMaxFee), uint('expectedClaims', expectedClaims)]
  const target = wanted === 0n || wanted > cap ? cap / 100n : wanted
  const decayConstant = LinearVRGDALib.getDecayConstant(LinearVRGDALib.getMaximumPriceDeltaScale(target, cap, time))
  const perTimeUnit = LinearVRGDALib.getPerTimeUnit(claims, time)
  if (perTimeUnit === 0n) throw revert(auctionAdvice, 'VRGDAInvalidPerTimeUnit', [0n])
  return { targetFee: target, maxFee: cap, perTimeUnit, decayConstant }
}

/** The fees on a ramp. `elapsed` is in seconds. */
export const ClaimRampLib = { feePerClaim, feePerClaimAtLeast }

/** The fee for each of `count` claims: the mean of their prices, each held to the cap, rounded down. */
function feePerClaim(ramp: ClaimRamp, elapsed: Duration, claimed: Integer, count: Integer): bigint {
  const [time, before, claims] = [sinceStart('elapsed', elapsed), uint('claimed', claimed), uint('count', count)]
  if (claims > MAX_BATCH) throw revert(claimAdvice, 'ClaimBatchTooLarge', [claims, MAX_BATCH])
  const { targetFee, perTimeUnit, decayConstant } = ramp
  const cap = checkedCap(uint('ramp.maxFee', ramp.maxFee))
  let total = 0n
  for (let i = 0n; i < claims; i++) {
    total += min(LinearVRGDALib.getVRGDAPrice(targetFee, time, saturate(before + i), perTimeUnit, decayConstant), cap)
  }
  return claims === 0n ? 0n : total / claims
}

/** `feePerClaim`, which throws `VrgdaClaimFeeBelowMin` below `minFee`. */
function feePerClaimAtLeast(
  ramp: ClaimRamp,
  elapsed: Duration,
  claimed: Integer,
  count: Integer,
  minFee: Integer,
): bigint {
  const least = uint('minFee', minFee)
  const fee = feePerClaim(ramp, elapsed, claimed, count)
  if (fee < least) throw revert(claimAdvice, 'VrgdaClaimFeeBelowMin', [least, fee])
  return fee
}

function checkedCap(cap: bigint): bigint {
  if (cap > MAX_UINT128) throw revert(claimAdvice, 'ClaimFeeTooLarge', [cap, MAX_UINT128])
  return cap
}
