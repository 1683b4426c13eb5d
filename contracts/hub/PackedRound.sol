// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Entry} from "./Entry.sol";

/// @notice A round as a `HubFeed` stores it, in one slot. 0 stands for no round. Make one with `toPackedRound`.
/// @dev From the high bits down: the answer (96), the id (80), the lane's number (16), `updatedAt` (36), the seconds from
/// `updatedAt` to `knownAt` (26), whether `updatedAt` is capped (1), and whether the answer fits its 96 bits (1).
type PackedRound is uint256;

using PackedRoundLib for PackedRound global;

/// @notice Packs an entry's round.
/// @dev In assembly, as is most that a usual round goes through. Plain Solidity costs over 1,000 gas more for each.
/// @param entry Any entry. An answer beyond int96 has to be stored apart.
/// @param cap The latest time to show, since consumers subtract a round's time from `block.timestamp`.
/// @param knownAt The last time at which the round is known to have been the latest, or 0 for the round's own time.
/// Not before that time. It is rounded down to 2.1 years after the time shown.
/// @param lane The number of the lane that completed the quorum, or 0. Below 2^16.
/// @return round All of those in one word.
function toPackedRound(Entry calldata entry, uint256 cap, uint256 knownAt, uint256 lane)
    pure
    returns (PackedRound round)
{
    assembly ("memory-safe") {
        let answer := sar(64, calldataload(add(entry, 32)))
        let time := and(shr(28, calldataload(add(entry, 32))), 0xfffffffff)
        round := or(shl(160, answer), shr(96, shl(176, calldataload(entry))))
        round := or(round, or(shl(64, lane), eq(signextend(11, answer), answer)))
        if or(knownAt, gt(time, cap)) {
            if iszero(knownAt) { knownAt := time }
            if gt(time, cap) {
                time := cap
                round := or(round, 2)
            }
            let lead := sub(knownAt, time)
            if shr(26, lead) { lead := 0x3ffffff }
            round := or(round, shl(2, lead))
        }
        round := or(round, shl(28, time))
    }
}

/// @title The fields of a `PackedRound`
library PackedRoundLib {
    /// @notice A round's id.
    /// @param round Any round.
    /// @return The origin proxy's full id, or 0 for no round.
    function roundId(PackedRound round) internal pure returns (uint256) {
        return PackedRound.unwrap(round) >> 80 & type(uint80).max;
    }

    /// @notice Who brought a round.
    /// @param round Any round.
    /// @return The number of the lane that completed its quorum, or 0 for a round that only filled the history.
    function lane(PackedRound round) internal pure returns (uint256) {
        return PackedRound.unwrap(round) >> 64 & type(uint16).max;
    }

    /// @notice The time that consumers see.
    /// @param round Any round.
    /// @return Seconds since the Unix epoch: the origin's time, or the cap if that is earlier.
    function updatedAt(PackedRound round) internal pure returns (uint256) {
        return PackedRound.unwrap(round) >> 28 & 0xfffffffff;
    }

    /// @notice The last time at which a round is known to have been the origin's latest.
    /// @param round Any round.
    /// @return Seconds since the Unix epoch. It may be ahead of this chain's clock.
    function knownAt(PackedRound round) internal pure returns (uint256) {
        unchecked {
            return updatedAt(round) + (PackedRound.unwrap(round) >> 2 & 0x3ffffff);
        }
    }

    /// @notice Whether a round came from a clock that ran ahead.
    /// @param round Any round.
    /// @return True if the origin's time is later than `updatedAt`.
    function isCapped(PackedRound round) internal pure returns (bool) {
        return PackedRound.unwrap(round) & 2 != 0;
    }

    /// @notice A round's answer, unless it is stored apart.
    /// @param round Any round.
    /// @return fits Whether the answer is an int96.
    /// @return answer Scaled by 10^decimals. It means nothing unless it fits.
    function narrowAnswer(PackedRound round) internal pure returns (bool fits, int256 answer) {
        return (PackedRound.unwrap(round) & 1 != 0, int256(PackedRound.unwrap(round)) >> 160);
    }
}
