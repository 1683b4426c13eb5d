// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @title Arithmetic that stops at the ends of a uint256, and never reverts
/// @dev OpenZeppelin has it only from 5.3. Without a branch, each function is small enough for the optimizer to inline.
library Saturating {
    /// @notice A sum.
    /// @param a Any number.
    /// @param b Any number.
    /// @return sum a + b, or `type(uint256).max` when that does not fit.
    function add(uint256 a, uint256 b) internal pure returns (uint256 sum) {
        assembly ("memory-safe") {
            sum := add(a, b)
            sum := or(sum, sub(0, lt(sum, a)))
        }
    }

    /// @notice A difference.
    /// @param a Any number.
    /// @param b Any number.
    /// @return difference a - b, or 0 when `b` is the larger.
    function sub(uint256 a, uint256 b) internal pure returns (uint256 difference) {
        assembly ("memory-safe") {
            difference := mul(sub(a, b), gt(a, b))
        }
    }

    /// @notice A product.
    /// @param a Any number.
    /// @param b Any number.
    /// @return product a · b, or `type(uint256).max` when that does not fit.
    function mul(uint256 a, uint256 b) internal pure returns (uint256 product) {
        assembly ("memory-safe") {
            product := mul(a, b)
            // A product that wrapped is too small to give `b` back.
            product := or(product, sub(0, and(lt(div(product, a), b), gt(a, 0))))
        }
    }
}
