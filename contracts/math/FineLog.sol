// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

/// @title A slow logarithm with 160 fraction bits, for constructors
/// @notice A rate is multiplied by years of time or billions of tokens, and may itself be as small as 1e-18, so the
/// kernel's 96 bits are too few for it.
library FineLog {
    /// @dev 1 / ln 2 in Q160.
    uint256 internal constant LOG2_E = 2108501164428393954197770173035669514763056903506;

    /// @notice log2(a / b) in Q160, within 2^-158. Checks nothing.
    /// @dev Once a / b is below 2, its natural logarithm is 2·(s + s³/3 + s⁵/5 + …) with s = (a - b) / (a + b) < 1/3.
    /// @param a From `b` to 2^70.
    /// @param b At least 1.
    function log2(uint256 a, uint256 b) internal pure returns (uint256 result) {
        unchecked {
            for (; b << 1 <= a; b <<= 1) {
                result += 1 << 160;
            }
            (uint256 gap, uint256 total) = (a - b, a + b);
            uint256 sum;
            uint256 power = (gap << 184) / total;
            for (uint256 n = 1; power != 0; n += 2) {
                sum += power / n;
                // In two steps, because power · gap² would overflow.
                // forge-lint: disable-next-line(divide-before-multiply)
                power = (power * gap / total) * gap / total;
            }
            result += Math.mulDiv(sum, LOG2_E, 1 << 183);
        }
    }
}
