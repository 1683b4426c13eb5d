// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @notice One round of one feed, as a lane brings it to a `FeedHub`. Make one with `toEntry`.
/// @param head From the high bits down: the origin's feed (160), its decimals (8), zeros (8), the round's id (80).
/// @param body From the high bits down: the answer (192), `updatedAt` (36), the delay of the read (28). The delay is
/// `readAt - updatedAt + 1`, or 0 for a round that was not read.
struct Entry {
    uint256 head;
    uint256 body;
}

using EntryLib for Entry global;

/// @notice Packs a round. It never reverts, so that one bad round spoils no batch: the hub refuses that entry alone.
/// @param feed The Chainlink proxy on the origin chain.
/// @param decimals What the proxy's `decimals()` answers. An entry reaches only a hub feed that has the same.
/// @param roundId The proxy's full id. Not 0.
/// @param answer Any int192, scaled by 10^decimals.
/// @param updatedAt The origin's, in seconds since the Unix epoch. From 1 to 2^36 - 1.
/// @param readAt The time of an origin block in which the proxy showed this round as its latest. 0 if there is no such
/// read, as for a round from an event or from the history. It is rounded down to 8.5 years after `updatedAt`.
/// @return entry With a body of 0 if the answer or `updatedAt` does not fit.
function toEntry(address feed, uint8 decimals, uint80 roundId, int256 answer, uint256 updatedAt, uint256 readAt)
    pure
    returns (Entry memory entry)
{
    entry.head = uint256(uint160(feed)) << 96 | uint256(decimals) << 88 | roundId;
    if (answer != int192(answer) || updatedAt > EntryLib.MAX_TIME) return entry;
    uint256 delay = readAt == 0 ? 0 : readAt <= updatedAt ? 1 : readAt - updatedAt + 1;
    entry.body = uint256(answer) << 64 | updatedAt << 28 | (delay < EntryLib.MAX_DELAY ? delay : EntryLib.MAX_DELAY);
}

/// @title The fields of an `Entry`
library EntryLib {
    /// @notice The latest time that fits, in seconds since the Unix epoch: in the year 4147.
    uint256 internal constant MAX_TIME = 0xfffffffff;

    /// @notice The longest delay of a read that fits, in seconds.
    uint256 internal constant MAX_DELAY = 0xfffffff;

    /// @notice Which feed a round is for.
    /// @param entry Any entry.
    /// @return The origin's feed, followed by its decimals.
    function key(Entry calldata entry) internal pure returns (uint256) {
        return entry.head >> 88;
    }

    /// @notice A round's id.
    /// @param entry Any entry.
    /// @return The phase is in the top 16 of its 80 bits.
    function roundId(Entry calldata entry) internal pure returns (uint256) {
        return entry.head & type(uint80).max;
    }

    /// @notice A round's answer.
    /// @param entry Any entry.
    /// @return An int192, scaled by 10^decimals.
    function answer(Entry calldata entry) internal pure returns (int256) {
        return int256(entry.body) >> 64;
    }

    /// @notice A round's time on the origin.
    /// @param entry Any entry.
    /// @return Seconds since the Unix epoch.
    function updatedAt(Entry calldata entry) internal pure returns (uint256) {
        return entry.body >> 28 & MAX_TIME;
    }

    /// @notice When the lane saw the origin's proxy show the round as its latest.
    /// @param entry Any entry.
    /// @return Seconds since the Unix epoch, no earlier than `updatedAt`. 0 if the lane did not.
    function readAt(Entry calldata entry) internal pure returns (uint256) {
        return readTime(entry.body);
    }

    /// @notice `readAt`, of any word that ends as a body does.
    /// @param times `updatedAt` and the delay of the read, in the low 64 bits.
    /// @return Seconds since the Unix epoch, or 0.
    function readTime(uint256 times) internal pure returns (uint256) {
        uint256 delay = times & MAX_DELAY;
        return delay == 0 ? 0 : (times >> 28 & MAX_TIME) + delay - 1;
    }
}
