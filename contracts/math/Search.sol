// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @notice A search for the last whole number that passes a test, where 0 passes and so does everything below a number
/// that passes. Inverses use it to agree with their forward function to the unit.
/// @dev The answer lies from `low` to `high`. Usage: `while (search.isOpen()) search.narrow(test(search.probe));`,
/// then read `low`. A guess that is right or one too high takes two probes, and one that is off by n about 2·log2 n.
struct Search {
    uint256 low;
    uint256 high;
    uint256 probe;
    uint256 stride;
}

using SearchLib for Search global;

/// @notice Starts a search from 0 to `max`, which must be below 2^255.
function searchNear(uint256 guess, uint256 max) pure returns (Search memory) {
    return Search({low: 0, high: max, probe: guess > max ? max : guess == 0 ? 1 : guess, stride: 1});
}

/// @title The steps of a `Search`
library SearchLib {
    /// @notice Whether another probe is needed.
    function isOpen(Search memory search) internal pure returns (bool) {
        return search.low < search.high;
    }

    /// @notice Takes the outcome at `probe`, and picks the next: twice as far each time, but never past the middle.
    function narrow(Search memory search, bool passed) internal pure {
        unchecked {
            if (passed) search.low = search.probe;
            else search.high = search.probe - 1;
            uint256 half = (search.high - search.low + 1) >> 1;
            uint256 stride = search.stride < half ? search.stride : half;
            search.probe = passed ? search.low + stride : search.high + 1 - stride;
            search.stride = stride << 1;
        }
    }
}
