// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Base2} from "../math/Base2.sol";

/// @title An exponential curve from 0% to 100%
library ExpCurve {
    /// @dev 100% as a percentage wad.
    uint256 internal constant FULL = 100e18;

    /// @dev 1 / (100 · ln 2) in Q96: turns a curvature in hundredths into a base-2 exponent.
    int256 private constant LOG2_E_PER_100 = 1143020771580740264026376759;

    /// @notice 100 · (e^(kx) - 1) / (e^k - 1), where x = elapsed / duration and k = curvature / 100.
    /// @dev Defined for every input, and never decreases with `elapsed`. A percentage favours nobody by itself, so it
    /// rounds to the nearest unit; round the amount that you derive from it against its receiver.
    /// @param elapsed Time since the start, in any unit. 0 gives exactly 0; `duration` or more gives exactly `FULL`.
    /// @param duration Length of the curve, in the same unit. A curve of length 0 is complete.
    /// @param curvature In hundredths. Positive starts slowly, negative starts fast, and 0 is a straight line.
    /// @return A percentage wad from 0 to 100e18.
    function percent(uint32 elapsed, uint32 duration, int16 curvature) internal pure returns (uint256) {
        if (elapsed >= duration) return FULL;
        unchecked {
            // Turning the curve by half a circle negates its curvature, so no exponent is ever positive.
            if (curvature > 0) return FULL - _concave(duration - elapsed, duration, -int256(curvature));
            if (curvature < 0) return _concave(elapsed, duration, curvature);
            return (FULL * elapsed + duration / 2) / duration;
        }
    }

    /// @dev Both differences are within 4 ulp and the divisor is at least 0.0099, so before rounding the result is
    /// within 2e-6 of a unit.
    function _concave(uint256 elapsed, uint256 duration, int256 curvature) private pure returns (uint256) {
        unchecked {
            int256 exponent = curvature * LOG2_E_PER_100;
            (uint256 mantissa, int256 power) = Base2.exp2(exponent);
            uint256 whole = Base2.ONE - (mantissa >> uint256(-power));
            (mantissa, power) = Base2.exp2(exponent * int256(elapsed) / int256(duration));
            uint256 part = Base2.ONE - (mantissa >> uint256(-power));
            return (FULL * part + (whole >> 1)) / whole;
        }
    }
}
