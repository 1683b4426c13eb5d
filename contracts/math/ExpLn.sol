// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Base2} from "./Base2.sol";

/// @title e^x and ln x on wads
/// @notice A wad is a number scaled by 1e18. Both functions are defined for every int256 and never decrease.
library ExpLn {
    /// @notice e^x does not fit an int256 wad.
    error ExpOverflow(int256 x, int256 max);

    /// @notice The logarithm of zero or of a negative number was asked for.
    error LnUndefined(int256 x);

    /// @dev ln(1e-18), rounded up: the last x whose result reaches one unit.
    int256 private constant MIN_EXPONENT = -41446531673892822312;
    /// @dev ln(2^255 / 1e18), rounded down.
    int256 private constant MAX_EXPONENT = 135305999368893231589;
    /// @dev log2(1e18) in Q96.
    int256 private constant LOG2_WAD = 4737424661323856407807251019726;
    /// @dev 1e18 · ln 2 in Q64.
    int256 private constant LN2_WAD = 12786308645202655659788630699742451795;

    /// @notice e^x, rounded down, within 1 unit plus 4e-29 of the true value.
    /// @param x Wad, at most 135.305999368893231589. Below -41.446531673892822312 the result is 0.
    /// @return Wad.
    function expWad(int256 x) internal pure returns (int256) {
        if (x < MIN_EXPONENT) return 0;
        if (x > MAX_EXPONENT) revert ExpOverflow(x, MAX_EXPONENT);
        unchecked {
            (int256 power, uint256 mantissa) = Base2.exp2((x * int256(Base2.LOG2_E_PER_WAD)) >> 80);
            // The power is at most 195. Scaling up by 2^(195 - 96) first leaves one shift, always to the right.
            return int256((mantissa * (1e18 << 99)) >> uint256(195 - power));
        }
    }

    /// @notice ln x, within 0.5 + 1e-10 of a unit: the nearest one, unless the true value is that close to a tie.
    /// @param x Wad, positive.
    /// @return result Wad.
    function lnWad(int256 x) internal pure returns (int256 result) {
        if (x < 1) revert LnUndefined(x);
        unchecked {
            result = Base2.log2(uint256(x));
            result = (result * LN2_WAD + ((1 << 159) - LOG2_WAD * LN2_WAD)) >> 160;
        }
    }
}
