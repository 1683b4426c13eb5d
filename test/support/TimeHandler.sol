// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";

/// @dev The base of an invariant test's handler, whose every action lets time pass first.
abstract contract TimeHandler is Test {
    uint256 public clock = 1_800_000_000;

    constructor() {
        vm.warp(clock);
    }

    /// @dev Half the pauses are a hundredth as long, and a few are none, so that actions also meet in one second.
    function pass(uint256 seed, uint256 most) internal {
        uint256 random = uint256(keccak256(abi.encode(seed)));
        if (random % 7 != 0) clock += (random >> 8) % (random % 2 == 0 ? most : most / 100);
        vm.warp(clock);
    }

    function actor(uint256 seed) public pure returns (address) {
        return address(uint160(0xA0000 + seed % 4));
    }
}

/// @dev Records what was spent and when, to check a bucket's promise from outside.
contract Ledger is Test {
    mapping(address key => uint256[2][]) private _entries;

    function record(address key, uint256 amount) external {
        _entries[key].push([block.timestamp, amount]);
    }

    /// @dev Checked after every step, so the windows that end at the last entry are, in time, all windows.
    function assertWithin(address key, uint256 capacity, uint256 refill, uint256 period) external view {
        uint256[2][] memory entries = _entries[key];
        uint256 total;
        for (uint256 i = entries.length; i > 0; --i) {
            total += entries[i - 1][1];
            uint256 window = entries[entries.length - 1][0] - entries[i - 1][0];
            assertLe(total * period, capacity * period + window * refill, "a window exceeds the limit");
        }
    }
}
