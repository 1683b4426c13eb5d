// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {ExpCurve} from "./ExpCurve.sol";

/// @title Exponential growth and decay between two moments
/// @notice The interface and the idea are those of 0xneves/EXPCurves.
abstract contract EXPCurves {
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
    /// @return A percentage wad from 0 to 100e18, rounded to the nearest unit and exact at both ends.
    function expcurve(
        uint32 currentTimeframe,
        uint32 initialTimeframe,
        uint32 finalTimeframe,
        int16 curvature,
        bool ascending
    ) public pure virtual returns (int256) {
        if (currentTimeframe < initialTimeframe || initialTimeframe >= finalTimeframe) {
            revert EXPCurveInvalidInitialTimeframe();
        }
        if (curvature == 0 || curvature > 10_000 || curvature < -10_000) revert EXPCurveInvalidCurvature();
        if (currentTimeframe > finalTimeframe) currentTimeframe = finalTimeframe;
        unchecked {
            uint32 elapsed = ascending ? currentTimeframe - initialTimeframe : finalTimeframe - currentTimeframe;
            return int256(ExpCurve.percent(elapsed, finalTimeframe - initialTimeframe, curvature));
        }
    }
}
