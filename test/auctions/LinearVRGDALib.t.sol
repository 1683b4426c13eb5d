// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {LinearVRGDALib} from "../../contracts/auctions/LinearVRGDALib.sol";
import {ExpLn} from "../../contracts/math/ExpLn.sol";
import {LinearVRGDALibHarness} from "../support/Harnesses.sol";
import {MathTest} from "../support/MathTest.sol";
import {Reference} from "../support/Reference.sol";

/// @dev Literal results are from Python's mpmath at 100 digits.
contract LinearVRGDALibTest is MathTest {
    uint256 constant MAX = type(uint256).max;
    // From 1e15 to 1e17 in six hours, for 1000 claims.
    int256 constant RATE = 46296296296296296;
    int256 constant DECAY = 213202323425373;

    LinearVRGDALibHarness lib = new LinearVRGDALibHarness();

    function test_parameters() public view {
        assertEq(lib.getPerTimeUnit(1000, 6 hours).unwrap(), RATE);
        assertEq(lib.getMaximumPriceDeltaScale(1e15, 1e17, 6 hours).unwrap(), 1000213225052656011);
        assertEq(lib.getDecayConstant(1000213225052656010).unwrap(), DECAY);
        assertEq(lib.getDecayConstant(1e18).unwrap(), 0);
    }

    function test_exactRootsStayExact() public view {
        assertEq(lib.getMaximumPriceDeltaScale(7, 70, 1).unwrap(), 10e18);
        assertEq(lib.getMaximumPriceDeltaScale(1, 9, 2).unwrap(), 3e18);
        assertEq(lib.getMaximumPriceDeltaScale(100, 1, 2).unwrap(), 0.1e18);
        assertEq(lib.getMaximumPriceDeltaScale(5, 5, MAX).unwrap(), 1e18);
    }

    function test_priceRisesWithTimeAndFallsWithSales() public view {
        assertEq(lib.getVRGDAPrice(1e15, 0, 0, RATE, DECAY), 995405417351526);
        assertEq(lib.getVRGDAPrice(1e15, 10_800, 499, RATE, DECAY), 999999999999999);
        assertEq(lib.getVRGDAPrice(1e15, 21_600, 0, RATE, DECAY), 99540541735149258);
    }

    function test_saturates() public view {
        assertEq(lib.getVRGDAPrice(1e15, 1e7, 0, RATE, DECAY), MAX);
        assertEq(lib.getVRGDAPrice(1, MAX, 0, RATE, 1), MAX);
        assertEq(lib.getVRGDAPrice(MAX, 100, 0, RATE, DECAY), MAX);
        assertEq(lib.getVRGDAPrice(1, 100, 0, RATE, type(int256).max), MAX);
        assertEq(lib.getVRGDAPrice(MAX, 0, MAX, RATE, 1), 0);
        assertEq(lib.getVRGDAPrice(MAX, 100, 0, RATE, type(int256).min), 0);
        assertEq(lib.getVRGDAPrice(1e15, 1e7, 0, RATE, -DECAY), 0);
        assertEq(lib.getVRGDAPrice(0, 1e7, 0, RATE, DECAY), 0);
    }

    /// @dev Dividing back does not reveal that -1 times the least int256 has wrapped.
    function test_theOneOverflowThatDivisionHides_saturates() public view {
        assertEq(lib.getVRGDAPrice(1e15, 0, 0, 1e18 << 80, type(int256).min), MAX);
    }

    function test_onScheduleIsTheTarget_atAnyWidth() public view {
        assertEq(lib.getVRGDAPrice(MAX - 1, 10, 9, 1e18, DECAY), MAX - 1);
        assertEq(lib.getVRGDAPrice(1e15, 2 ** 112 - 1, 2 ** 112 - 2, 1e18, DECAY), 1e15);
        assertEq(lib.getVRGDAPrice(1e15, 2 ** 112, 2 ** 112 - 1, 1e18, DECAY), 1e15);
        assertEq(lib.getVRGDAPrice(1e15, 2 ** 255, MAX, 2e18, DECAY), 1e15);
        assertEq(lib.getVRGDAPrice(1e15, MAX, 0, RATE, 0), 1e15);
    }

    function test_badParametersAreRefusedByName() public {
        vm.expectRevert(abi.encodeWithSelector(ExpLn.LnUndefined.selector, 0));
        lib.getDecayConstant(0);
        vm.expectRevert(LinearVRGDALib.VRGDAZeroDuration.selector);
        lib.getPerTimeUnit(1, 0);
        vm.expectRevert(LinearVRGDALib.VRGDAZeroDuration.selector);
        lib.getMaximumPriceDeltaScale(1, 2, 0);
        vm.expectRevert(abi.encodeWithSelector(LinearVRGDALib.VRGDAZeroFee.selector, 0, 2));
        lib.getMaximumPriceDeltaScale(0, 2, 1);
        vm.expectRevert(abi.encodeWithSelector(LinearVRGDALib.VRGDAZeroFee.selector, 2, 0));
        lib.getMaximumPriceDeltaScale(2, 0, 1);
        vm.expectRevert(abi.encodeWithSelector(LinearVRGDALib.VRGDAInvalidPerTimeUnit.selector, 0));
        lib.getVRGDAPrice(1, 0, 0, 0, DECAY);
    }

    function test_widthEdges() public {
        uint256 most = (2 ** 255 - 1) / uint256(1e18);
        assertEq(lib.getPerTimeUnit(most, 1e18).unwrap(), int256(most));
        vm.expectRevert(abi.encodeWithSelector(LinearVRGDALib.VRGDACountTooLarge.selector, most + 1, most));
        lib.getPerTimeUnit(most + 1, 1);

        assertEq(lib.getMaximumPriceDeltaScale(1e18, 2 ** 64 - 1, 1).unwrap(), 2 ** 64 - 1);
        vm.expectRevert(abi.encodeWithSelector(LinearVRGDALib.VRGDAScaleOverflow.selector, 1e18, 2 ** 64, 1));
        lib.getMaximumPriceDeltaScale(1e18, 2 ** 64, 1);
    }

    function testFuzz_priceMatchesReference(uint256 seed) public view {
        uint256 target = spread(seed, 1, MAX);
        int256 rate = int256(spread(seed, 1, 1e30));
        int256 decay = int256(spread(seed, 1, 41e18)) * (seed % 4 == 0 ? -1 : int256(1));
        uint256 sold = spread(seed, 0, 1e12);
        int256 due = Reference.div(int256(sold + 1) * 1e18, rate);
        int256 time = due / 1e45 + evenly(seed, -60e18, 60e18) / decay;
        if (time < 0) time = 0;

        uint256 expected = Reference.mulExp(target, Reference.mulDiv(time * 1e45 - due, decay, 1e18));
        assertPrice(lib.getVRGDAPrice(target, uint256(time), sold, rate, decay), expected);
    }

    /// @dev Adding whole multiples of the schedule to both time and sales changes nothing, however wide they get.
    function testFuzz_wideArgumentsAgreeWithNarrowOnes(uint16 time, uint8 sold, uint256 spans) public view {
        spans = bound(spans, 2 ** 60, 2 ** 190);
        assertEq(
            lib.getVRGDAPrice(1e15, time + spans * 1e18, sold + spans * uint256(RATE), RATE, DECAY),
            lib.getVRGDAPrice(1e15, time, sold, RATE, DECAY)
        );
    }

    function test_aTargetWiderThanTheKernelLosesNoBits_whileThePriceIsLevel() public view {
        for (uint256 time; time < 3; ++time) {
            assertEq(lib.getVRGDAPrice(2 ** 200 + 1, time, 0, 1e18, 0), 2 ** 200 + 1);
        }
    }

    function testFuzz_neverFallsWithTime(uint256 target, uint256 time, uint256 sold, int256 rate, int256 decay)
        public
        view
    {
        rate = bound(rate, 1, type(int256).max);
        decay = bound(decay, 0, type(int256).max);
        time = bound(time, 1, MAX);
        assertLe(
            lib.getVRGDAPrice(target, time - 1, sold, rate, decay), lib.getVRGDAPrice(target, time, sold, rate, decay)
        );
    }

    function testFuzz_scaleMatchesReference(uint256 seed) public view {
        uint256 minFee = spread(seed, 1, 1e30);
        uint256 maxFee = minFee * spread(seed, 1, 1e6);
        uint256 time = spread(seed, 5, 1e9);
        uint256 expected = Reference.mulExp(1e18, Reference.ln(maxFee, minFee) / int256(time));
        assertApproxEqAbs(lib.getMaximumPriceDeltaScale(minFee, maxFee, time).unwrap(), expected, 1);
    }
}
