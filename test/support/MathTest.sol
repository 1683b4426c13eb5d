// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";

abstract contract MathTest is Test {
    /// @dev A value from `min` to `max` in which every order of magnitude is about equally likely.
    function spread(uint256 seed, uint256 min, uint256 max) internal pure returns (uint256) {
        uint256 random = uint256(keccak256(abi.encode(seed, min, max)));
        uint256 bits;
        while (bits < 256 && (max - min) >> bits != 0) ++bits;
        return bound(random, min, min + ((max - min) >> (random >> 128) % bits));
    }

    /// @dev A value from `min` to `max`, evenly.
    function evenly(uint256 seed, int256 min, int256 max) internal pure returns (int256) {
        return min + int256(uint256(keccak256(abi.encode(seed))) % uint256(max - min + 1));
    }

    /// @dev `floor` is the true value rounded down. A price may be 1 unit plus 1e-19 away from it.
    function assertPrice(uint256 actual, uint256 floor) internal pure {
        assertApproxEqAbs(actual, floor, 1 + floor / 1e19);
    }

    /// @dev `floor` is the true value rounded down. A cost is above it, by at most `units` plus 1e-19.
    function assertCost(uint256 actual, uint256 floor, uint256 units) internal pure {
        assertGt(actual, floor);
        assertLe(actual, floor + 1 + units + floor / 1e19);
    }

    /// @dev The revert is one of ours, and not a panic, a string or silence.
    function assertNamed(bytes memory reason) internal pure {
        assertGe(reason.length, 4, "an empty revert");
        assertTrue(bytes4(reason) != bytes4(keccak256("Panic(uint256)")), "a panic");
        assertTrue(bytes4(reason) != bytes4(keccak256("Error(string)")), "a string");
    }

    /// @dev The call gives a value or a named error.
    function assertDefined(address target, bytes memory call) internal view {
        (bool succeeded, bytes memory reason) = target.staticcall(call);
        if (!succeeded) assertNamed(reason);
    }
}
