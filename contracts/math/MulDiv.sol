// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

/// @notice a · b / divisor, without overflow in the product.
/// @param a Any number.
/// @param b Any number.
/// @param divisor At least 1.
/// @return The quotient, rounded down, or `type(uint256).max` when that does not fit.
function saturatingMulDiv(uint256 a, uint256 b, uint256 divisor) pure returns (uint256) {
    uint256 low;
    uint256 high;
    // Modulo 2^256 - 1, the product is the sum of its two words. OpenZeppelin has `mul512` only from 5.3.
    assembly ("memory-safe") {
        low := mul(a, b)
        let sum := mulmod(a, b, not(0))
        high := sub(sum, add(low, lt(sum, low)))
    }
    if (high == 0) return low / divisor;
    return high < divisor ? Math.mulDiv(a, b, divisor) : type(uint256).max;
}
