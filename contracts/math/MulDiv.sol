// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

/// @notice a · b / divisor, rounded down, or `type(uint256).max` when that does not fit.
/// @param divisor At least 1.
function saturatingMulDiv(uint256 a, uint256 b, uint256 divisor) pure returns (uint256) {
    (uint256 high, uint256 low) = Math.mul512(a, b);
    if (high == 0) return low / divisor;
    return high < divisor ? Math.mulDiv(a, b, divisor) : type(uint256).max;
}
