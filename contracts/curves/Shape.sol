// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Base2} from "../math/Base2.sol";
import {Search, searchNear} from "../math/Search.sol";

/// @notice The bend of an exponential curve, prepared so that a point on it costs one exponential. With curvature k,
/// the share done after the share x of the time is (e^(kx) - 1) / (e^k - 1). Make one with `toShape`. It is a value
/// type, so it can be immutable, and an unset one is a straight line.
/// @dev From the low bits up: the formula's denominator, as `ShapeLib._rise` scales it (97), and the curvature (71).
type Shape is int168;

using ShapeLib for Shape global;

/// @notice The curvature is beyond ±`max`.
error CurveCurvatureOutOfRange(int256 curvature, int256 max);

/// @notice The amount is too large for a curve.
error CurveValueTooLarge(uint256 value, uint256 max);

/// @notice The moment or the duration is too large for a curve.
error CurveTimeTooLarge(uint256 time, uint256 max);

/// @notice The curve ends at `last`, before it reaches `value`.
error CurveValueNeverReached(uint256 value, uint256 last);

/// @notice Prepares a shape.
/// @param curvature Wad, from -1000 to 1000. Positive starts slowly, negative starts fast, and 0 is a straight line.
function toShape(int256 curvature) pure returns (Shape) {
    if (curvature > 1000e18 || curvature < -1000e18) revert CurveCurvatureOutOfRange(curvature, 1000e18);
    if (curvature == 0) return Shape.wrap(0);
    return Shape.wrap(int168(curvature << 97 | int256(ShapeLib._rise(ShapeLib._doublings(curvature), 1, 1))));
}

/// @title Points on a `Shape`
/// @dev Turning a curve by half a circle negates its curvature. So both signs are worked out from the one that starts
/// fast, whose exponent is never positive and cannot overflow.
library ShapeLib {
    /// @dev Up to this duration, one step of time outweighs the kernel's error, so progress never goes back.
    uint256 private constant MAX_DURATION = type(uint64).max;

    /// @notice The wad that was given to `toShape`.
    function curvature(Shape shape) internal pure returns (int256) {
        return int256(Shape.unwrap(shape)) >> 97;
    }

    /// @notice How much of `amount` is done after `elapsed`. Never decreases with `elapsed` or with `amount`.
    /// @param amount At most 2^159.
    /// @param elapsed In any unit. 0 gives exactly 0, and `duration` or more gives exactly `amount`.
    /// @param duration In the same unit, below 2^64. A curve of length 0 is complete.
    /// @return Rounded down, and within 1 unit plus 1e-27 · amount of the true value. A straight line is exact.
    function progress(Shape shape, uint256 amount, uint256 elapsed, uint256 duration) internal pure returns (uint256) {
        if (amount > Base2.MAX_AMOUNT) revert CurveValueTooLarge(amount, Base2.MAX_AMOUNT);
        if (duration > MAX_DURATION) revert CurveTimeTooLarge(duration, MAX_DURATION);
        if (elapsed >= duration) return amount;
        unchecked {
            int256 k = curvature(shape);
            if (k == 0) return amount * elapsed / duration;
            uint256 whole = _whole(shape);
            if (k < 0) return amount * _rise(_doublings(k), elapsed, duration) / whole;
            return amount * (whole - _rise(_doublings(k), duration - elapsed, duration)) / whole;
        }
    }

    /// @notice The inverse of `progress`: the first `elapsed` at which it is `done` or more.
    /// @param amount At most 2^159.
    /// @param done At most `amount`.
    /// @param duration Below 2^64.
    function elapsedFor(Shape shape, uint256 amount, uint256 done, uint256 duration) internal pure returns (uint256) {
        // At the end, `progress` checks its arguments and needs no exponential.
        if (done > progress(shape, amount, duration, duration)) revert CurveValueNeverReached(done, amount);
        if (done == 0 || duration == 0) return 0;
        unchecked {
            Search memory search = searchNear(_estimate(shape, amount, done, duration), duration - 1);
            while (search.isOpen()) search.narrow(progress(shape, amount, search.probe, duration) < done);
            return search.low + 1;
        }
    }

    /// @dev 1 - 2^(-rate · x) in Q96, with x = elapsed / duration. For a rate up to 1/2, that divided by the rate,
    /// which keeps all 96 bits however slight the bend. Only ratios of two such values are used.
    function _rise(uint256 rate, uint256 elapsed, uint256 duration) internal pure returns (uint256) {
        unchecked {
            uint256 exponent = rate * elapsed / duration;
            if (rate <= Base2.HALF) return Base2.slope(exponent) * elapsed / duration;
            (int256 power, uint256 mantissa) = Base2.exp2(-int256(exponent));
            return Base2.ONE - (mantissa >> uint256(-power));
        }
    }

    /// @dev |k| / ln 2 in Q96: the rate of a curvature, in base 2.
    function _doublings(int256 k) internal pure returns (uint256) {
        unchecked {
            return (uint256(k < 0 ? -k : k) * Base2.LOG2_E_PER_WAD) >> 80;
        }
    }

    /// @dev `_rise` at the end of the curve.
    function _whole(Shape shape) internal pure returns (uint256) {
        return uint256(int256(Shape.unwrap(shape))) & ((1 << 97) - 1);
    }

    /// @dev The formula solved for the time, which is then off by rounding only.
    function _estimate(Shape shape, uint256 amount, uint256 done, uint256 duration) private pure returns (uint256) {
        unchecked {
            int256 k = curvature(shape);
            if (k == 0) return done * duration / amount;
            uint256 rate = _doublings(k);
            uint256 fall = (k < 0 ? done : amount - done) * _whole(shape) / amount;
            if (rate <= Base2.HALF) fall = (fall * rate) >> 96;
            int256 exponent = (96 << 96) - Base2.log2(Math.max(Base2.ONE - fall, 1));
            uint256 time = exponent < 0 ? 0 : Math.min(uint256(exponent) * duration / rate, duration);
            return k < 0 ? time : duration - time;
        }
    }
}
