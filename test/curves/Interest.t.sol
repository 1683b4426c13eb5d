// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Interest} from "../../contracts/curves/Interest.sol";
import {InterestHarness} from "../support/Harnesses.sol";
import {MathTest} from "../support/MathTest.sol";
import {Reference} from "../support/Reference.sol";

/// @dev Literal results are from Python's mpmath at 100 digits.
contract InterestTest is MathTest {
    uint256 constant LONGEST = type(uint64).max;

    InterestHarness lib = new InterestHarness();

    function test_simple() public pure {
        assertEq(Interest.simpleDown(1000e18, 0.05e18, 365 days, 365 days), 1050e18);
        assertEq(Interest.simpleUp(1000e18, 0.05e18, 365 days, 365 days), 1050e18);
        assertEq(Interest.simpleDown(1000e18, 0.05e18, 365 days, 1), 1000000001585489599188);
        assertEq(Interest.simpleUp(1000e18, 0.05e18, 365 days, 1), 1000000001585489599189);
    }

    function test_compound() public pure {
        assertEq(Interest.compoundDown(1000e18, 0.05e18, 365 days, 365 days), 1051271096376024039697);
        assertEq(Interest.compoundUp(1000e18, 0.05e18, 365 days, 365 days), 1051271096376024039698);
        assertEq(Interest.compoundDown(1000e18, 1585489599, 1, 365 days), 1051271096369783694469);
        assertEq(Interest.compoundUp(1000e18, 0.05e18, 365 days, 0), 1000e18);
    }

    /// @dev An oracle elsewhere restarted its clock without storing the value, and fell back from 1.05 to 1.
    function test_growthSurvivesARestartOfTheClock() public pure {
        uint256 stored = Interest.simpleDown(1e18, 0.1e18, 28 days, 14 days);
        assertEq(stored, 1.05e18);
        assertEq(Interest.simpleDown(stored, 0.2e18, 28 days, 0), 1.05e18);
        assertEq(Interest.compoundDown(stored, 0.2e18, 28 days, 0), 1.05e18);
    }

    function test_widestArguments() public {
        assertGt(Interest.simpleUp(2 ** 159, 2 ** 90 - 1, 1, LONGEST), 2 ** 253);
        assertEq(Interest.compoundUp(0, 2 ** 90 - 1, 1, LONGEST), 0);
        vm.expectRevert(abi.encodeWithSelector(Interest.InterestOverflow.selector, 1, 2 ** 90 - 1, LONGEST, LONGEST));
        lib.compoundDown(1, 2 ** 90 - 1, LONGEST, LONGEST);
        // e^177 fits 256 bits, and e^178 does not.
        assertGt(Interest.compoundUp(1, 1e18, 1, 177), 2 ** 255);
        vm.expectRevert(abi.encodeWithSelector(Interest.InterestOverflow.selector, 1, 1e18, 1, 178));
        lib.compoundUp(1, 1e18, 1, 178);
    }

    function test_limitsAreNamed() public {
        vm.expectRevert(abi.encodeWithSelector(Interest.InterestPrincipalTooLarge.selector, 2 ** 159 + 1, 2 ** 159));
        lib.simpleDown(2 ** 159 + 1, 0, 1, 0);
        vm.expectRevert(abi.encodeWithSelector(Interest.InterestRateTooLarge.selector, 2 ** 90, 2 ** 90 - 1));
        lib.simpleUp(1, 2 ** 90, 1, 0);
        vm.expectRevert(abi.encodeWithSelector(Interest.InterestTimeOutOfRange.selector, 0, LONGEST));
        lib.compoundDown(1, 0, 0, 0);
        vm.expectRevert(abi.encodeWithSelector(Interest.InterestTimeOutOfRange.selector, LONGEST + 1, LONGEST));
        lib.compoundUp(1, 0, 1, LONGEST + 1);
    }

    function testFuzz_compoundMatchesReference_andBeatsSimple(uint256 seed) public pure {
        uint256 principal = spread(seed, 0, 2 ** 128);
        uint256 rate = spread(seed, 0, 2e18);
        uint256 period = spread(seed, 1, 2 ** 40);
        uint256 elapsed = spread(seed, 0, 40 * period);

        uint256 balance = Interest.compoundDown(principal, rate, period, elapsed);
        int256 growth = Reference.mulDiv(Reference.fromWad(int256(rate)), int256(elapsed), int256(period));
        assertApproxEqAbs(balance, Reference.mulExp(principal, growth), 1 + balance / 2e28);
        assertGe(balance + 1 + balance / 2e28, Interest.simpleDown(principal, rate, period, elapsed));
        assertGe(Interest.compoundDown(principal, rate, period, elapsed + 1), balance);
    }
}
