// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Base2} from "../math/Base2.sol";
import {Shape, ShapeLib} from "./Shape.sol";

/// @title The integral of a shape, for `Curve.areaUntil`
/// @dev With x the share of the time that has passed and u = |k|·x, let m(u) = (1 - e^-u) / u and g(u) = (1 - m(u)) / u.
/// The area under a unit curve is then
///
///     x² · g(u) / m(|k|)                            if k < 0
///     x² · (m(u) - g(u)) / m(|k|) · e^(u - |k|)     if k > 0
///
/// Each factor has a small relative error, even where the area is tiny, so the area never falls as time passes.
library ShapeArea {
    /// @dev ln 2 in Q96.
    uint256 private constant LN2 = 54916777467707473351141471128;

    /// @notice The integral of `progress` from 0 to `elapsed`, in Q32, rounded down. Checks nothing.
    /// @param mirrored True for the shape of the opposite curvature.
    /// @param amount Below 2^128.
    /// @param elapsed At most `duration`.
    /// @param duration Below 2^40.
    function under(Shape shape, bool mirrored, uint256 amount, uint256 elapsed, uint256 duration)
        internal
        pure
        returns (uint256)
    {
        if (elapsed == 0) return 0;
        unchecked {
            amount *= elapsed * elapsed;
            int256 k = shape.curvature();
            if (k == 0) return (amount << 31) / duration;

            uint256 rate = ShapeLib._doublings(k);
            uint256 exponent = rate * elapsed / duration;
            uint256 meanAtEnd = (ShapeLib._whole(shape) << 128) / (rate <= Base2.HALF ? LN2 : (rate * LN2) >> 96);
            (uint256 m, uint256 g) = _means(exponent);
            if (k < 0 != mirrored) return Math.mulDiv(amount, (g << 112) / meanAtEnd, duration << 80);

            (int256 power, uint256 mantissa) = Base2.exp2(int256(exponent) - int256(rate));
            uint256 ratio = (((m - g) << 112) / meanAtEnd * mantissa) >> 96;
            return Math.mulDiv(amount, ratio, duration << 80) >> uint256(-power);
        }
    }

    /// @dev m(u) and g(u) in Q128, for u = exponent · ln 2.
    function _means(uint256 exponent) private pure returns (uint256 m, uint256 g) {
        unchecked {
            uint256 u = (exponent * LN2) >> 96;
            if (u > Base2.ONE / 16) {
                m = ((Base2.ONE - Base2.mulExp2Down(Base2.ONE, -int256(exponent))) << 128) / u;
                return (m, (((1 << 128) - m) << 96) / u);
            }
            // For a small u the subtractions above cancel, and the series 1/2! - u/3! + u²/4! - … is short.
            uint256 term = 1 << 127;
            for (uint256 n = 3; term >> 32 != 0; ++n) {
                g = n & 1 == 1 ? g + term : g - term;
                term = ((term * u) >> 96) / n;
            }
            m = (1 << 128) - ((g * u) >> 96);
        }
    }
}
