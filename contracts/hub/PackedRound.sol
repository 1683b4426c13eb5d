// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @notice A round as a `HubFeed` stores it, in one slot. 0 stands for no round. Make one with `toPackedRound`.
/// @dev From the high bits down: the answer (96), the id (80), the lane's number (16), `updatedAt` (36), whether that
/// is capped (1), and the seconds from `updatedAt` to `knownAt` (27).
type PackedRound is uint256;

using PackedRoundLib for PackedRound global;

/// @notice Packs a round. The caller has checked each range.
/// @param roundId Below 2^80.
/// @param answer Any int192. One beyond int96 is packed as `WIDE`, and has to be stored apart.
/// @param originTime The origin's `updatedAt`, in seconds since the Unix epoch. Below 2^36.
/// @param cap The latest time to show, since consumers subtract a round's time from `block.timestamp`.
/// @param knownAt The last time at which the round is known to have been the latest. Not before `originTime`. It is
/// rounded down to 4.2 years after the time shown.
/// @param lane The number of the lane that brought the round. Below 2^16.
/// @return round All of those in one word.
function toPackedRound(uint256 roundId, int256 answer, uint256 originTime, uint256 cap, uint256 knownAt, uint256 lane)
    pure
    returns (PackedRound round)
{
    uint256 word = uint256(answer == int96(answer) ? answer : PackedRoundLib.WIDE) << 160 | roundId << 80 | lane << 64;
    if (originTime > cap) (word, originTime) = (word | PackedRoundLib.CAPPED, cap);
    unchecked {
        uint256 lead = knownAt - originTime;
        if (lead > PackedRoundLib.MAX_LEAD) lead = PackedRoundLib.MAX_LEAD;
        round = PackedRound.wrap(word | originTime << 28 | lead);
    }
}

/// @title The fields of a `PackedRound`
library PackedRoundLib {
    /// @notice In place of an answer that is stored apart.
    int256 internal constant WIDE = type(int96).min;

    uint256 internal constant CAPPED = 0x8000000;
    uint256 internal constant MAX_LEAD = 0x7ffffff;

    /// @notice A round's answer.
    /// @param round Any round.
    /// @return Scaled by 10^decimals, or `WIDE`.
    function answer(PackedRound round) internal pure returns (int256) {
        return int256(PackedRound.unwrap(round)) >> 160;
    }

    /// @notice A round's id.
    /// @param round Any round.
    /// @return The origin proxy's full id, or 0 for no round.
    function roundId(PackedRound round) internal pure returns (uint256) {
        return PackedRound.unwrap(round) >> 80 & type(uint80).max;
    }

    /// @notice Who brought a round.
    /// @param round Any round.
    /// @return The number of the lane that completed its quorum.
    function lane(PackedRound round) internal pure returns (uint256) {
        return PackedRound.unwrap(round) >> 64 & type(uint16).max;
    }

    /// @notice The time that consumers see.
    /// @param round Any round.
    /// @return Seconds since the Unix epoch: the origin's time, or the cap if that is earlier.
    function updatedAt(PackedRound round) internal pure returns (uint256) {
        return PackedRound.unwrap(round) >> 28 & 0xfffffffff;
    }

    /// @notice Whether a round came from a clock that ran ahead.
    /// @param round Any round.
    /// @return True if the origin's time is later than `updatedAt`.
    function isCapped(PackedRound round) internal pure returns (bool) {
        return PackedRound.unwrap(round) & CAPPED != 0;
    }

    /// @notice The last time at which a round is known to have been the origin's latest.
    /// @param round Any round.
    /// @return Seconds since the Unix epoch. It may be ahead of this chain's clock.
    function knownAt(PackedRound round) internal pure returns (uint256) {
        return updatedAt(round) + (PackedRound.unwrap(round) & MAX_LEAD);
    }
}
