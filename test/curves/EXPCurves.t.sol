// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {EXPCurves} from "../../contracts/curves/EXPCurves.sol";
import {SampleCurve} from "../../contracts/testing/Samples.sol";
import {MathTest} from "../support/MathTest.sol";
import {Reference} from "../support/Reference.sol";

contract EXPCurvesTest is MathTest {
    uint32 constant LAST = type(uint32).max;

    SampleCurve curve = new SampleCurve();

    /// @dev From Python's mpmath at 100 digits.
    function test_knownValues() public view {
        _assertRow(500, 7585818002124355119, 28166469162478619487);
        _assertRow(-500, 92414181997875644881, 98310637277823379067);
        _assertRow(1, 49875000260416015627, 74906172021687489311);
        _assertRow(-1, 50124999739583984373, 75093671728719410696);
        _assertRow(10_000, 0, 1388794386);
        _assertRow(-10_000, 100e18, 100e18);
    }

    function test_timeframeEdges() public {
        assertEq(curve.expcurve(10, 10, 11, 500, true), 0);
        vm.expectRevert(EXPCurves.EXPCurveInvalidInitialTimeframe.selector);
        curve.expcurve(9, 10, 11, 500, true);
        vm.expectRevert(EXPCurves.EXPCurveInvalidInitialTimeframe.selector);
        curve.expcurve(10, 10, 10, 500, true);
        vm.expectRevert(EXPCurves.EXPCurveInvalidInitialTimeframe.selector);
        curve.expcurve(12, 10, 9, 0, true);
    }

    function test_refusesCurvatureOutOfRange_evenAfterTheEnd() public {
        int16[5] memory bad = [int16(0), 10_001, -10_001, type(int16).max, type(int16).min];
        for (uint256 i; i < bad.length; ++i) {
            vm.expectRevert(EXPCurves.EXPCurveInvalidCurvature.selector);
            curve.expcurve(200, 0, 100, bad[i], true);
        }
    }

    function testFuzz_endPointsAreExact(uint32 start, uint32 end, uint32 later, uint256 seed) public view {
        start = uint32(bound(start, 0, LAST - 1));
        end = uint32(bound(end, start + 1, LAST));
        later = uint32(bound(later, end, LAST));
        int16 k = _curvature(seed);
        assertEq(curve.expcurve(start, start, end, k, true), 0);
        assertEq(curve.expcurve(start, start, end, k, false), 100e18);
        assertEq(curve.expcurve(end, start, end, k, true), 100e18);
        assertEq(curve.expcurve(end, start, end, k, false), 0);
        assertEq(curve.expcurve(later, start, end, k, true), 100e18);
        assertEq(curve.expcurve(later, start, end, k, false), 0);
    }

    function testFuzz_isTheNearestUnit(uint256 seed, bool ascending) public view {
        int16 curvature = _curvature(seed);
        uint32 duration = uint32(spread(seed, 1, LAST - 1000));
        uint32 elapsed = uint32(uint256(evenly(seed, 0, int256(uint256(duration)))));

        // The definition as it stands, without the contract's reflection, in millionths of a unit.
        int256 k = int256(curvature) * 1e43;
        int256 kx = k * int256(uint256(ascending ? elapsed : duration - elapsed)) / int256(uint256(duration));
        int256 expected = Reference.mulDiv(
            int256(Reference.mulExp(1e33, kx)) - 1e33,
            curvature > 0 ? int256(100e24) : -100e24,
            int256(SignedMath.abs(int256(Reference.mulExp(1e33, k)) - 1e33))
        );
        int256 actual = curve.expcurve(1000 + elapsed, 1000, 1000 + duration, curvature, ascending);
        assertApproxEqAbs(actual * 1e6, expected, 500_004);
    }

    function testFuzz_neverFallsAndStaysInRange(uint32 time, uint32 end, uint256 seed) public view {
        end = uint32(bound(end, 1, LAST));
        time = uint32(bound(time, 0, end - 1));
        int256 value = curve.expcurve(time, 0, end, _curvature(seed), true);
        int256 next = curve.expcurve(time + 1, 0, end, _curvature(seed), true);
        assertGe(value, 0);
        assertLe(value, next);
        assertLe(next, 100e18);
    }

    function _assertRow(int16 curvature, int256 risingAtHalf, int256 fallingAtQuarter) private view {
        assertEq(curve.expcurve(50, 0, 100, curvature, true), risingAtHalf);
        assertEq(curve.expcurve(25, 0, 100, curvature, false), fallingAtQuarter);
    }

    function _curvature(uint256 seed) private pure returns (int16 curvature) {
        curvature = int16(int256(spread(seed, 1, 10_000)));
        if (seed % 2 == 1) curvature = -curvature;
    }
}
