// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Base2} from "../math/Base2.sol";

/// @title Exponential growth and decay between two moments
/// @notice The interface and the idea are those of 0xneves/EXPCurves. For amounts rather than percentages, see `Curve`.
abstract contract EXPCurves {
    /// @dev 1 / (100 · ln 2) in Q96: turns a curvature in hundredths into a base-2 exponent.
    int256 private constant LOG2_E_PER_100 = 1143020771580740264026376759;

    /// @notice The start is later than the current time, or not earlier than the end.
    error EXPCurveInvalidInitialTimeframe();

    /// @notice The curvature is 0 or outside ±10000.
    error EXPCurveInvalidCurvature();

    /// @notice With x the share of the window that has passed and k = curvature / 100, an ascending curve is
    /// 100 · (e^(kx) - 1) / (e^k - 1). A descending one is its mirror in time: 1 - x stands in place of x.
    /// @param currentTimeframe The moment to evaluate, in any unit. After the end, the curve keeps its last value.
    /// @param initialTimeframe The start, at or before `currentTimeframe`.
    /// @param finalTimeframe The end, after the start.
    /// @param curvature In hundredths, from -10000 to 10000 but not 0. With positive values an ascending curve starts
    /// slowly and a descending one drops fast; negative values do the opposite.
    /// @param ascending True to rise from 0 to 100%, false to fall from 100% to 0.
    /// @return A percentage wad from 0 to 100e18, within 0.50001 of a unit, and exact at both ends.
    function expcurve(
        uint32 currentTimeframe,
        uint32 initialTimeframe,
        uint32 finalTimeframe,
        int16 curvature,
        bool ascending
    ) public pure virtual returns (int256) {
        unchecked {
            // Widened once, or the compiler would mask them again at each use.
            int256 elapsed = int256(uint256(currentTimeframe)) - int256(uint256(initialTimeframe));
            int256 duration = int256(uint256(finalTimeframe)) - int256(uint256(initialTimeframe));
            int256 k = curvature;
            if (elapsed < 0) revert EXPCurveInvalidInitialTimeframe();
            if (duration < 1) revert EXPCurveInvalidInitialTimeframe();
            if (k == 0) revert EXPCurveInvalidCurvature();
            if (uint256(k + 10_000) > 20_000) revert EXPCurveInvalidCurvature();

            if (elapsed > duration) elapsed = duration;
            // Turning the curve by half a circle negates its curvature, so no exponent is ever positive.
            if (k > 0) return 100e18 - _concave(ascending ? duration - elapsed : elapsed, duration, -k);
            return _concave(ascending ? elapsed : duration - elapsed, duration, k);
        }
    }

    /// @dev The ascending curve for a negative curvature. Both differences are within 4 ulp and the divisor is at
    /// least 0.0099, so before rounding the result is within 2e-6 of a unit.
    function _concave(int256 elapsed, int256 duration, int256 curvature) private pure returns (int256) {
        unchecked {
            int256 exponent = curvature * LOG2_E_PER_100;
            (int256 power, uint256 mantissa) = Base2.exp2(exponent);
            uint256 whole = Base2.ONE - (mantissa >> uint256(-power));
            (power, mantissa) = Base2.exp2(exponent * elapsed / duration);
            uint256 part = Base2.ONE - (mantissa >> uint256(-power));
            return int256((100e18 * part + (whole >> 1)) / whole);
        }
    }
}
