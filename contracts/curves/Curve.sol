// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {CurveTimeTooLarge, CurveValueNeverReached, CurveValueTooLarge, Shape, toShape} from "./Shape.sol";
import {ShapeArea} from "./ShapeArea.sol";

/// @notice A value that moves from `from` to `to` along a shape, and stays put before and after. Make one with
/// `toCurve`. It takes two storage slots, and each later `valueAt` pays for one exponential.
struct Curve {
    uint128 from;
    uint128 to;
    uint48 start;
    uint40 duration;
    Shape shape;
}

using CurveLib for Curve global;

/// @notice The end is before the start.
error CurveEndsBeforeStart(uint256 start, uint256 end);

/// @notice Checks and prepares a curve. With x the share of the window that has passed and k the curvature, its value
/// is from + (to - from) · (e^(kx) - 1) / (e^k - 1).
/// @param from The value until `start`, below 2^128.
/// @param to The value from `end` on, below 2^128. It may be less than `from`.
/// @param start In any unit of time, below 2^48.
/// @param end Less than 2^40 after `start`. If they are equal, the value jumps.
/// @param curvature Wad, from -1000 to 1000. Positive starts slowly, negative starts fast, and 0 is a straight line.
function toCurve(uint256 from, uint256 to, uint256 start, uint256 end, int256 curvature) pure returns (Curve memory) {
    if (from > type(uint128).max) revert CurveValueTooLarge(from, type(uint128).max);
    if (to > type(uint128).max) revert CurveValueTooLarge(to, type(uint128).max);
    if (start > type(uint48).max) revert CurveTimeTooLarge(start, type(uint48).max);
    if (end < start) revert CurveEndsBeforeStart(start, end);
    unchecked {
        if (end - start > type(uint40).max) revert CurveTimeTooLarge(end, start + type(uint40).max);
        return Curve(uint128(from), uint128(to), uint48(start), uint40(end - start), toShape(curvature));
    }
}

/// @title Reading a `Curve`
library CurveLib {
    /// @notice The value at `time`. It never moves back, and is exact at both ends.
    /// @return Rounded towards `from`, so a vested amount is rounded down and a falling price up. Within 1 unit plus
    /// 1e-27 · |to - from| of the true value.
    function valueAt(Curve memory curve, uint256 time) internal pure returns (uint256) {
        (uint256 from, uint256 to, uint256 start) = (curve.from, curve.to, curve.start);
        if (time < start) return from;
        unchecked {
            if (from <= to) return from + curve.shape.progress(to - from, time - start, curve.duration);
            return from - curve.shape.progress(from - to, time - start, curve.duration);
        }
    }

    /// @notice The inverse of `valueAt`: the first time, from the start on, at which it has reached or passed `value`.
    /// Reverts with `CurveValueNeverReached` for a value beyond `to`.
    function timeOf(Curve memory curve, uint256 value) internal pure returns (uint256) {
        (uint256 from, uint256 to) = (curve.from, curve.to);
        bool rising = from <= to;
        if (rising ? value > to : value < to) revert CurveValueNeverReached(value, to);
        if (rising ? value <= from : value >= from) return curve.start;
        unchecked {
            (uint256 amount, uint256 done) = rising ? (to - from, value - from) : (from - to, from - value);
            return curve.start + curve.shape.elapsedFor(amount, done, curve.duration);
        }
    }

    /// @notice The integral of the value from the start until `time`: what a stream has paid, if the value is its rate.
    /// It never decreases, and after the end it keeps growing by `to` in each unit of time.
    /// @param time Below 2^64.
    /// @return area Rounded down, and within 1 unit plus 1e-25 · |to - from| · duration of the true value.
    function areaUntil(Curve memory curve, uint256 time) internal pure returns (uint256 area) {
        if (time > type(uint64).max) revert CurveTimeTooLarge(time, type(uint64).max);
        if (time <= curve.start) return 0;
        unchecked {
            (uint256 from, uint256 to, uint256 duration) = (curve.from, curve.to, curve.duration);
            uint256 elapsed = time - curve.start;
            if (elapsed > duration) (area, elapsed) = (to * (elapsed - duration), duration);
            if (from <= to) {
                return area + from * elapsed + (ShapeArea.under(curve.shape, false, to - from, elapsed, duration) >> 32);
            }
            // Seen from its end, a falling curve rises with the opposite curvature.
            uint256 whole = ShapeArea.under(curve.shape, true, from - to, duration, duration);
            uint256 rest = ShapeArea.under(curve.shape, true, from - to, duration - elapsed, duration);
            return area + to * elapsed + ((whole - rest) >> 32);
        }
    }
}
