// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Entry} from "./Entry.sol";

/// @notice A round as a `HubFeed` stores it, in one slot. 0 stands for no round. Make one with `toPackedRound`.
/// @dev From the high bits down: the answer (96), the id (80), the lane's number (16), `updatedAt` (34), the seconds from
/// `updatedAt` to `knownAt` (28), whether `updatedAt` is capped (1), and whether the answer fits its 96 bits (1).
type PackedRound is uint256;

using PackedRoundLib for PackedRound global;

/// @notice Packs an entry's round.
/// @dev In assembly, as is most that a usual round goes through. Plain Solidity costs over 1,000 gas more for each.
/// @param entry Any entry. An answer beyond int96 has to be stored apart.
/// @param cap The latest time to show, since consumers subtract a round's time from `block.timestamp`. Below 2^34.
/// @param notBefore The earliest `knownAt`, or 0. That is otherwise the time of the entry's read, and without a read no
/// earlier than `cap`: a feed may date a round before it shows it. It is rounded down to 8.5 years after the time shown.
/// @param lane The number of the lane that completed the quorum, or 0. Below 2^16.
/// @return round All of those in one word.
function toPackedRound(Entry calldata entry, uint256 cap, uint256 notBefore, uint256 lane)
    pure
    returns (PackedRound round)
{
    assembly ("memory-safe") {
        let body := calldataload(add(entry, 32))
        let time := and(shr(28, body), 0xfffffffff)
        // Without a read, this wraps around.
        let lead := sub(and(body, 0xfffffff), 1)
        let answer := sar(64, body)
        round := or(shl(160, answer), shr(96, shl(176, calldataload(entry))))
        round := or(round, or(shl(64, lane), eq(signextend(11, answer), answer)))
        if or(or(notBefore, shr(28, lead)), gt(time, cap)) {
            let knownAt := add(time, lead)
            if shr(28, lead) {
                knownAt := time
                if gt(cap, knownAt) { knownAt := cap }
            }
            if gt(notBefore, knownAt) { knownAt := notBefore }
            if gt(time, cap) {
                time := cap
                round := or(round, 2)
            }
            lead := sub(knownAt, time)
            if shr(28, lead) { lead := 0xfffffff }
        }
        round := or(round, or(shl(30, time), shl(2, lead)))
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
        return PackedRound.unwrap(round) >> 30 & 0x3ffffffff;
    }

    /// @notice The last time at which a round is known to have been the origin's latest.
    /// @param round Any round.
    /// @return Seconds since the Unix epoch. It may be ahead of this chain's clock.
    function knownAt(PackedRound round) internal pure returns (uint256) {
        unchecked {
            return updatedAt(round) + (PackedRound.unwrap(round) >> 2 & 0xfffffff);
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
