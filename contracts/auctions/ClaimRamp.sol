// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SD59x18} from "@prb/math/src/SD59x18.sol";
import {Saturating} from "../math/Saturating.sol";
import {LinearVRGDALib} from "./LinearVRGDALib.sol";

/// @notice A fee for claiming prizes on others' behalf, which rises with time and falls with each claim. The rules are
/// those of PoolTogether's V5 claimer. Make one with `toClaimRamp`, for each tier of prizes from that tier's own cap.
struct ClaimRamp {
    uint256 targetFee;
    uint256 maxFee;
    SD59x18 perTimeUnit;
    SD59x18 decayConstant;
}

using ClaimRampLib for ClaimRamp global;

/// @notice The cap on the fee is too large.
error ClaimFeeTooLarge(uint256 maxFee, uint256 max);

/// @notice The batch is too long to price.
error ClaimBatchTooLarge(uint256 count, uint256 max);

/// @notice The fee for each claim is below the least that the caller accepts.
error VrgdaClaimFeeBelowMin(uint256 minFee, uint256 fee);

/// @notice Derives a ramp that, with no claims, pays `targetFee` when the first claim is due, and `maxFee`
/// `timeToReachMaxFee` later. The first is due after timeToReachMaxFee / expectedClaims, which is long if they are few.
/// @param targetFee The fee while claims keep to schedule. If it is 0 or above `maxFee`, `maxFee / 100` is used.
/// @param maxFee The cap on the fee for one claim, below 2^128.
/// @param timeToReachMaxFee Seconds. Not 0.
/// @param expectedClaims How many claims are due in that time. Not 0.
function toClaimRamp(uint256 targetFee, uint256 maxFee, uint256 timeToReachMaxFee, uint256 expectedClaims)
    pure
    returns (ClaimRamp memory ramp)
{
    if (maxFee > type(uint128).max) revert ClaimFeeTooLarge(maxFee, type(uint128).max);
    ramp.targetFee = targetFee == 0 || targetFee > maxFee ? maxFee / 100 : targetFee;
    ramp.maxFee = maxFee;
    ramp.decayConstant = LinearVRGDALib.getDecayConstant(
        LinearVRGDALib.getMaximumPriceDeltaScale(ramp.targetFee, maxFee, timeToReachMaxFee)
    );
    ramp.perTimeUnit = LinearVRGDALib.getPerTimeUnit(expectedClaims, timeToReachMaxFee);
    if (SD59x18.unwrap(ramp.perTimeUnit) == 0) revert LinearVRGDALib.VRGDAInvalidPerTimeUnit(0);
}

/// @title The fees on a `ClaimRamp`
library ClaimRampLib {
    uint256 private constant MAX_BATCH = 10_000;

    /// @notice The fee for each claim in a batch: the mean of their prices, each held to the cap, rounded down. Pay it
    /// for each claim that succeeds. The target is not a floor.
    /// @param elapsed Seconds since the prizes could first be claimed.
    /// @param claimed Claims so far.
    /// @param count At most 10,000. An empty batch has a fee of 0.
    function feePerClaim(ClaimRamp memory ramp, uint256 elapsed, uint256 claimed, uint256 count)
        internal
        pure
        returns (uint256)
    {
        if (count > MAX_BATCH) revert ClaimBatchTooLarge(count, MAX_BATCH);
        // For a ramp that was built by hand.
        if (ramp.maxFee > type(uint128).max) revert ClaimFeeTooLarge(ramp.maxFee, type(uint128).max);
        if (count == 0) return 0;
        uint256 total;
        for (uint256 i; i < count; ++i) {
            uint256 fee = LinearVRGDALib.getVRGDAPrice(
                ramp.targetFee, elapsed, Saturating.add(claimed, i), ramp.perTimeUnit, ramp.decayConstant
            );
            total += Math.min(fee, ramp.maxFee);
        }
        return total / count;
    }

    /// @notice `feePerClaim`, which reverts below `minFee`: the guard for a claimer whom others may get ahead of.
    function feePerClaimAtLeast(ClaimRamp memory ramp, uint256 elapsed, uint256 claimed, uint256 count, uint256 minFee)
        internal
        pure
        returns (uint256 fee)
    {
        fee = feePerClaim(ramp, elapsed, claimed, count);
        if (fee < minFee) revert VrgdaClaimFeeBelowMin(minFee, fee);
    }
}
