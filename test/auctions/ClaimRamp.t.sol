// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {SD59x18} from "@prb/math/src/SD59x18.sol";
import {Test} from "forge-std/Test.sol";
import {
    ClaimBatchTooLarge,
    ClaimFeeTooLarge,
    ClaimRamp,
    VrgdaClaimFeeBelowMin,
    toClaimRamp
} from "../../contracts/auctions/ClaimRamp.sol";
import {LinearVRGDALib} from "../../contracts/auctions/LinearVRGDALib.sol";
import {ClaimRampHarness} from "../support/Harnesses.sol";

/// @dev The use that the docs describe: price the batch once, skip what is taken, and pay for the rest.
contract Claimer {
    ClaimRamp private ramp = toClaimRamp(1e15, 1e17, 6 hours, 1000);
    mapping(uint256 prize => bool) private taken;
    uint256 public claimed;

    function claim(uint256 first, uint256 count, uint256 minFee) external returns (uint256 fee, uint256 earned) {
        fee = ramp.feePerClaimAtLeast(block.timestamp, claimed, count, minFee);
        for (uint256 prize = first; prize < first + count; ++prize) {
            if (taken[prize]) continue;
            taken[prize] = true;
            ++claimed;
            earned += fee;
        }
    }
}

/// @dev Literal fees are from Python's mpmath at 100 digits, by the claimer's own rule.
contract ClaimRampTest is Test {
    ClaimRampHarness lib = new ClaimRampHarness();
    /// @dev PoolTogether's own constants for 1e15 to 1e17 in six hours, over 1000 claims.
    ClaimRamp ramp = ClaimRamp(1e15, 1e17, SD59x18.wrap(46296296296296296), SD59x18.wrap(213202323425373));

    function test_derivesItsConstants() public view {
        ClaimRamp memory derived = toClaimRamp(1e15, 1e17, 6 hours, 1000);
        assertEq(derived.perTimeUnit.unwrap(), ramp.perTimeUnit.unwrap());
        assertApproxEqAbs(derived.decayConstant.unwrap(), ramp.decayConstant.unwrap(), 1);
    }

    function test_aMissingOrExcessiveTargetIsAHundredthOfTheCap() public pure {
        assertEq(toClaimRamp(0, 1e17, 6 hours, 1000).targetFee, 1e15);
        assertEq(toClaimRamp(1e17 + 1, 1e17, 6 hours, 1000).targetFee, 1e15);
        assertEq(toClaimRamp(1e17, 1e17, 6 hours, 1000).feePerClaim(3 hours, 5, 5), 1e17);
    }

    function test_theFeeIsTheMeanOfCappedPrices() public view {
        assertEq(ramp.feePerClaim(0, 0, 0), 0);
        assertEq(ramp.feePerClaim(0, 0, 1), 995405417351526);
        assertEq(ramp.feePerClaim(3 hours, 400, 10), 1545389623934698);
        // The first four are held to the cap.
        assertEq(ramp.feePerClaim(21_700, 0, 10), 99213937546346848);
        assertEq(ramp.feePerClaim(type(uint256).max, 0, 10), 1e17);
        assertEq(ramp.feePerClaim(0, type(uint256).max, 10), 0);
    }

    /// @dev One ramp for both would take the small tier to its cap in two hours.
    function test_eachTierReachesItsOwnCapOnTime() public pure {
        for (uint256 cap = 10e18; cap <= 1000e18; cap *= 100) {
            ClaimRamp memory tier = toClaimRamp(1e18, cap, 6 hours, 21_600);
            assertLt(tier.feePerClaim(6 hours, 0, 1), cap);
            assertEq(tier.feePerClaim(6 hours + 2, 0, 1), cap);
        }
    }

    function test_withOneClaimExpected_theCapComesAfterTwiceTheTime() public pure {
        ClaimRamp memory top = toClaimRamp(1e15, 1e17, 6 hours, 1);
        assertApproxEqRel(top.feePerClaim(6 hours, 0, 1), 1e15, 1e6);
        assertLt(top.feePerClaim(12 hours - 1, 0, 1), 1e17);
        assertEq(top.feePerClaim(12 hours + 1, 0, 1), 1e17);
    }

    function test_aFrontRunBatchStillPaysForTheRest_unlessTheFeeFallsTooLow() public {
        vm.warp(1 hours);
        Claimer claimer = new Claimer();
        uint256 quoted = toClaimRamp(1e15, 1e17, 6 hours, 1000).feePerClaim(1 hours, 0, 10);
        claimer.claim(9, 1, 0);

        uint256 lower = toClaimRamp(1e15, 1e17, 6 hours, 1000).feePerClaim(1 hours, 1, 10);
        vm.expectRevert(abi.encodeWithSelector(VrgdaClaimFeeBelowMin.selector, quoted, lower));
        claimer.claim(0, 10, quoted);
        (uint256 fee, uint256 earned) = claimer.claim(0, 10, lower);
        assertEq(earned, 9 * fee);
        assertEq(claimer.claimed(), 10);
    }

    function test_limitsAreNamed() public {
        vm.expectRevert(abi.encodeWithSelector(LinearVRGDALib.VRGDAZeroFee.selector, 0, 99));
        lib.prepare(0, 99, 6 hours, 1000);
        vm.expectRevert(LinearVRGDALib.VRGDAZeroDuration.selector);
        lib.prepare(1, 99, 0, 1000);
        vm.expectRevert(abi.encodeWithSelector(LinearVRGDALib.VRGDAInvalidPerTimeUnit.selector, 0));
        lib.prepare(1, 99, 6 hours, 0);
        vm.expectRevert(abi.encodeWithSelector(ClaimFeeTooLarge.selector, 2 ** 128, 2 ** 128 - 1));
        lib.prepare(1, 2 ** 128, 6 hours, 1000);
        vm.expectRevert(abi.encodeWithSelector(ClaimBatchTooLarge.selector, 10_001, 10_000));
        lib.feePerClaimAtLeast(ramp, 0, 0, 10_001, 0);
        ramp.maxFee = 2 ** 128;
        vm.expectRevert(abi.encodeWithSelector(ClaimFeeTooLarge.selector, 2 ** 128, 2 ** 128 - 1));
        lib.feePerClaimAtLeast(ramp, 0, 0, 1, 0);
    }

    function testFuzz_risesWithTime_fallsWithClaims_andKeepsToTheCap(uint16 time, uint8 claimed, uint256 count)
        public
        view
    {
        count = bound(count, 1, 20);
        uint256 fee = ramp.feePerClaim(time, claimed, count);
        assertLe(fee, 1e17);
        assertGe(ramp.feePerClaim(uint256(time) + 1, claimed, count), fee);
        assertLe(ramp.feePerClaim(time, uint256(claimed) + 1, count), fee);
        assertLe(ramp.feePerClaim(time, claimed, count + 1), fee);
    }
}
