// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Decay} from "../../contracts/curves/Decay.sol";
import {DecayHarness} from "../support/Harnesses.sol";
import {MathTest} from "../support/MathTest.sol";
import {Reference} from "../support/Reference.sol";

/// @dev Literal results are from Python's mpmath at 100 digits.
contract DecayTest is MathTest {
    DecayHarness lib = new DecayHarness();

    function test_halfLife() public pure {
        assertEq(Decay.halfLifeDown(1e18, 12 hours, 1 days), 707106781186547524);
        assertEq(Decay.halfLifeUp(1e18, 12 hours, 1 days), 707106781186547525);
        for (uint256 n; n < 162; ++n) {
            assertEq(Decay.halfLifeDown(2 ** 159 - 1, n * 77, 77), (2 ** 159 - 1) >> n);
        }
    }

    function test_byCount() public pure {
        assertEq(Decay.byCountDown(0.01 ether, 10, 50), 8187307530779818);
        assertEq(Decay.byCountUp(0.01 ether, 10, 50), 8187307530779819);
        assertEq(Decay.byCountUp(0.01 ether, 0, 50), 0.01 ether);
    }

    function test_forEver_leavesNothingOrOneUnit() public pure {
        assertEq(Decay.halfLifeDown(2 ** 159, type(uint256).max, type(uint64).max), 0);
        assertEq(Decay.byCountDown(2 ** 159, type(uint256).max, 1), 0);
        assertEq(Decay.halfLifeUp(1, type(uint256).max, 1), 1);
        assertEq(Decay.halfLifeUp(0, 5, 1), 0);
        assertEq(Decay.byCountUp(0, 5, 1), 0);
    }

    /// @dev ENS's settings. At whole days its contract gives these same integers.
    function test_premium_landsOnZero() public pure {
        assertEq(_ens(0), 99999952316284179687500000);
        assertEq(_ens(1), 99999150065821022286482318);
        assertEq(_ens(12 hours), 70710630434938932127584437);
        assertEq(_ens(1 days), 49999952316284179687500000);
        assertEq(_ens(20 days), 47683715820312500000);
        assertEq(_ens(21 days - 1), 382545899995371);
        assertEq(_ens(21 days), 0);
        assertEq(_ens(type(uint256).max), 0);
    }

    function test_premium_isNeverFreeBeforeItsEnd() public pure {
        assertEq(Decay.premium(1, type(uint256).max - 1, 1, type(uint256).max), 1);
        assertEq(Decay.premium(0, 0, 1, 10), 0);
    }

    function test_limitsAreNamed() public {
        vm.expectRevert(abi.encodeWithSelector(Decay.DecayAmountTooLarge.selector, 2 ** 159 + 1, 2 ** 159));
        lib.halfLifeUp(2 ** 159 + 1, 0, 1);
        vm.expectRevert(abi.encodeWithSelector(Decay.DecayScaleOutOfRange.selector, 0, 2 ** 64 - 1));
        lib.premium(0, 9, 0, 5);
        vm.expectRevert(abi.encodeWithSelector(Decay.DecayScaleOutOfRange.selector, 2 ** 64, 2 ** 64 - 1));
        lib.byCountDown(1, 0, 2 ** 64);
    }

    function testFuzz_matchesReference_andNeverRises(uint256 seed) public pure {
        uint256 amount = spread(seed, 0, 2 ** 159);
        uint256 scale = spread(seed, 1, 2 ** 64 - 1);
        uint256 steps = spread(seed, 0, 120 * scale);

        uint256 expected = Reference.mulExp(amount, Reference.mulDiv(-Reference.LN2, int256(steps), int256(scale)));
        assertApproxEqAbs(Decay.halfLifeDown(amount, steps, scale), expected, 1 + expected / 2e28);
        assertLe(Decay.halfLifeDown(amount, steps + 1, scale), Decay.halfLifeDown(amount, steps, scale));

        expected = Reference.mulExp(amount, Reference.div(-int256(steps), int256(scale)));
        assertApproxEqAbs(Decay.byCountDown(amount, steps, scale), expected, 1 + expected / 2e28);
        assertLe(Decay.byCountUp(amount, steps + 1, scale), Decay.byCountUp(amount, steps, scale));
    }

    function _ens(uint256 elapsed) private pure returns (uint256) {
        return Decay.premium(1e26, elapsed, 1 days, 21 days);
    }
}
