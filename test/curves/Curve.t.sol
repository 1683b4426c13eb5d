// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Curve, CurveEndsBeforeStart, toCurve} from "../../contracts/curves/Curve.sol";
import {
    CurveCurvatureOutOfRange,
    CurveTimeTooLarge,
    CurveValueNeverReached,
    CurveValueTooLarge,
    Shape,
    toShape
} from "../../contracts/curves/Shape.sol";
import {CurveHarness} from "../support/Harnesses.sol";
import {MathTest} from "../support/MathTest.sol";
import {Reference} from "../support/Reference.sol";

/// @dev Literal results are from Python's mpmath at 100 digits.
contract CurveTest is MathTest {
    uint256 constant WIDEST = type(uint128).max;

    CurveHarness lib = new CurveHarness();
    Curve stored;

    function test_knownValues() public pure {
        assertEq(_grant(5e18).valueAt(1050), 189645450053108877983);
        assertEq(_grant(-5e18).valueAt(1050), 2310354549946891122016);
        assertEq(_grant(1).valueAt(1050), 1249999999999999999687);
        assertEq(_grant(1000e18).valueAt(1099), 113499824406212128);
        assertApproxEqAbs(
            toCurve(0, WIDEST, 0, 3, 3e18).valueAt(1), 30635816533665801087987681627051640786, WIDEST / 1e27
        );
    }

    function test_zeroCurvatureIsExactlyLinear() public pure {
        assertEq(toCurve(0, WIDEST, 0, 3, 0).valueAt(1), WIDEST / 3);
        assertEq(toCurve(10, 0, 0, 3, 0).valueAt(1), 7);
        assertEq(toCurve(10, 0, 0, 3, 0).timeOf(7), 1);
        assertEq(toCurve(0, 10, 0, 5, 0).areaUntil(3), 9);
        assertEq(toCurve(10, 0, 0, 5, 0).areaUntil(3), 21);
        assertEq(Shape.wrap(0).progress(10, 1, 2), 5);
    }

    function test_aFallingCurveRoundsUp() public pure {
        assertEq(toCurve(2500e18, 0, 1000, 1100, 5e18).valueAt(1050), 2500e18 - 189645450053108877983);
    }

    function test_staysPutOutsideItsWindow() public pure {
        Curve memory curve = toCurve(7, 3, 1000, 1100, 5e18);
        assertEq(curve.valueAt(0), 7);
        assertEq(curve.valueAt(1000), 7);
        assertEq(curve.valueAt(1100), 3);
        assertEq(curve.valueAt(type(uint256).max), 3);
    }

    function test_anEmptyWindowIsAJump() public pure {
        Curve memory curve = toCurve(1, 9, 1000, 1000, 5e18);
        assertEq(curve.valueAt(999), 1);
        assertEq(curve.valueAt(1000), 9);
        assertEq(curve.timeOf(9), 1000);
        assertEq(curve.areaUntil(1002), 18);
    }

    function test_knownAreas() public pure {
        assertEq(_grant(5e18).areaUntil(1000), 0);
        assertEq(_grant(5e18).areaUntil(1050), 2944952137774148672662);
        assertEq(_grant(-5e18).areaUntil(1050), 79640865864350206446667);
        assertEq(_grant(5e18).areaUntil(1110), 48304086273423942225995 + 10 * 2500e18);
        assertEq(toCurve(2500e18, 0, 1000, 1100, 5e18).areaUntil(1050), 122055047862225851327337);
    }

    function test_timeOf() public {
        // Half is reached after 86.27 seconds.
        assertEq(_grant(5e18).timeOf(1250e18), 1087);
        assertEq(_grant(5e18).timeOf(2500e18), 1100);
        assertEq(toCurve(5, 9, 1000, 1100, 5e18).timeOf(0), 1000);
        assertEq(toCurve(9, 5, 1000, 1100, 5e18).timeOf(10), 1000);

        vm.expectRevert(abi.encodeWithSelector(CurveValueNeverReached.selector, 10, 9));
        lib.timeOf(toCurve(5, 9, 0, 1, 0), 10);
        vm.expectRevert(abi.encodeWithSelector(CurveValueNeverReached.selector, 4, 5));
        lib.timeOf(toCurve(9, 5, 0, 1, 0), 4);
    }

    function test_aStoredCurveTakesTwoSlots_andKeepsItsCurvature() public {
        vm.record();
        stored = toCurve(WIDEST, 1, 2 ** 48 - 1, 2 ** 48 + 2 ** 40 - 2, -1000e18);
        (, bytes32[] memory writes) = vm.accesses(address(this));
        assertEq(uint256(writes[writes.length - 1]) - uint256(writes[0]), 1);
        assertEq(stored.shape.curvature(), -1000e18);
        assertEq(stored.valueAt(2 ** 48 + 2 ** 39), 1);
    }

    /// @dev A vesting curve elsewhere took the least int64 as its exponent, and paid out 400 times the deposit.
    function test_aVeryNegativeCurvatureNeverVestsMoreThanTheDeposit() public {
        assertEq(_grant(type(int64).min).valueAt(1050), 2475406701992197421251);
        assertEq(_grant(-1000e18).valueAt(1099), 2500e18);
        vm.expectRevert(abi.encodeWithSelector(CurveCurvatureOutOfRange.selector, type(int256).min, 1000e18));
        lib.prepare(0, 2500e18, 0, 100, type(int256).min);
    }

    function test_limitsAreNamed() public {
        vm.expectRevert(abi.encodeWithSelector(CurveCurvatureOutOfRange.selector, 1000e18 + 1, 1000e18));
        lib.prepare(0, 1, 0, 1, 1000e18 + 1);
        vm.expectRevert(abi.encodeWithSelector(CurveValueTooLarge.selector, WIDEST + 1, WIDEST));
        lib.prepare(WIDEST + 1, 1, 0, 1, 0);
        vm.expectRevert(abi.encodeWithSelector(CurveValueTooLarge.selector, WIDEST + 1, WIDEST));
        lib.prepare(0, WIDEST + 1, 0, 1, 0);
        vm.expectRevert(abi.encodeWithSelector(CurveTimeTooLarge.selector, 2 ** 48, 2 ** 48 - 1));
        lib.prepare(0, 1, 2 ** 48, 2 ** 48, 0);
        vm.expectRevert(abi.encodeWithSelector(CurveTimeTooLarge.selector, 5 + 2 ** 40, 4 + 2 ** 40));
        lib.prepare(0, 1, 5, 5 + 2 ** 40, 0);
        vm.expectRevert(abi.encodeWithSelector(CurveEndsBeforeStart.selector, 5, 4));
        lib.prepare(0, 1, 5, 4, 0);
        vm.expectRevert(abi.encodeWithSelector(CurveTimeTooLarge.selector, 2 ** 64, 2 ** 64 - 1));
        lib.areaUntil(_grant(0), 2 ** 64);
        vm.expectRevert(abi.encodeWithSelector(CurveTimeTooLarge.selector, 2 ** 64, 2 ** 64 - 1));
        lib.progress(0, 1, 0, 2 ** 64);
        vm.expectRevert(abi.encodeWithSelector(CurveValueTooLarge.selector, 2 ** 159 + 1, 2 ** 159));
        lib.progress(0, 2 ** 159 + 1, 0, 1);
    }

    function testFuzz_progressMatchesReference(uint256 seed) public pure {
        uint256 amount = spread(seed, 0, 2 ** 159);
        uint256 duration = spread(seed, 1, 2 ** 64 - 1);
        uint256 elapsed = seed % duration;
        // The reference's 45 digits cancel for a slighter bend. The SDK's properties go down to 1e-18.
        int256 k = -int256(spread(seed, 1e6, 1000e18));
        int256 kx = Reference.mulDiv(Reference.fromWad(k), int256(elapsed), int256(duration));
        uint256 whole = 1e45 - Reference.mulExp(1e45, Reference.fromWad(k));
        int256 expected = Reference.mulDiv(int256(amount), int256(1e45 - Reference.mulExp(1e45, kx)), int256(whole));

        assertApproxEqAbs(toShape(k).progress(amount, elapsed, duration), uint256(expected), 1 + amount / 1e27);
        uint256 turned = amount - toShape(-k).progress(amount, duration - elapsed, duration);
        assertApproxEqAbs(turned, uint256(expected), 1 + amount / 1e27);
    }

    function testFuzz_movesOneWay_andTheInverseReturns(uint128 from, uint128 to, uint256 seed) public pure {
        uint256 duration = spread(seed, 1, 2 ** 40 - 1);
        int256 k = int256(spread(seed, 0, 1000e18)) * (seed % 2 == 0 ? int256(1) : -1);
        Curve memory curve = toCurve(from, to, 1000, 1000 + duration, k);
        uint256 time = 1000 + seed % duration;

        (uint256 value, uint256 next) = (curve.valueAt(time), curve.valueAt(time + 1));
        assertTrue(
            from <= to ? from <= value && value <= next && next <= to : from >= value && value >= next && next >= to
        );
        assertLe(curve.areaUntil(time), curve.areaUntil(time + 1));

        uint256 first = curve.timeOf(value);
        assertLe(first, time);
        assertEq(curve.valueAt(first), value);
        if (first > 1000) assertNotEq(curve.valueAt(first - 1), value);
    }

    function testFuzz_everyInputHasAValueOrANamedError(uint256[5] memory raw, int256 k, uint8[6] memory shifts)
        public
        view
    {
        for (uint256 i; i < 5; ++i) {
            raw[i] >>= shifts[i];
        }
        k >>= shifts[5];
        assertDefined(address(lib), abi.encodeCall(lib.prepare, (raw[0], raw[1], raw[2], raw[3], k)));
        assertDefined(address(lib), abi.encodeCall(lib.progress, (k % 1001e18, raw[0], raw[1], raw[2])));
        assertDefined(address(lib), abi.encodeCall(lib.elapsedFor, (k % 1001e18, raw[0], raw[1], raw[2])));

        uint256 start = uint48(raw[2]);
        Curve memory curve = toCurve(uint128(raw[0]), uint128(raw[1]), start, start + uint40(raw[3]), k % 1000e18);
        assertDefined(address(lib), abi.encodeCall(lib.valueAt, (curve, raw[4])));
        assertDefined(address(lib), abi.encodeCall(lib.timeOf, (curve, raw[4])));
        assertDefined(address(lib), abi.encodeCall(lib.areaUntil, (curve, raw[4])));
    }

    function _grant(int256 curvature) private pure returns (Curve memory) {
        return toCurve(0, 2500e18, 1000, 1100, curvature);
    }
}
