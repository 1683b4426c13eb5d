// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Entry} from "../Entry.sol";

/// @notice The round that a mirror last sent as a feed's latest, in one storage slot.
/// @param roundId Its full id, or 0 before the first.
/// @param knownAt The last time, on the origin's clock, at which it is known to have been the latest.
/// @param digest A hash of its decimals, id and answer.
struct LastSent {
    uint80 roundId;
    uint40 knownAt;
    bytes17 digest;
}

/// @notice What a report of a feed's latest round tells a mirror.
enum Tidings {
    // A newer round, or one that a reorg has put in the last one's place.
    News,
    // The id and the answer that were last sent.
    Repeat,
    // Nothing: the report was overtaken on its way.
    Late
}

using LastSentLib for LastSent global;

/// @title Telling new reports from repeated and late ones
library LastSentLib {
    /// @notice Judges a report, and remembers its round unless it is late.
    /// @param last The feed's.
    /// @param entry The reported round.
    /// @param reportedAt The time of the origin block in which it was read, in seconds since the Unix epoch.
    /// @return tidings What the report tells.
    function noteReport(LastSent storage last, Entry memory entry, uint40 reportedAt)
        internal
        returns (Tidings tidings)
    {
        uint80 id = uint80(entry.head);
        // Two rounds can share a second, and then the higher id is the later.
        bool isLater =
            id > last.roundId || reportedAt > last.knownAt || (id == last.roundId && reportedAt == last.knownAt);
        if (_digestOf(entry) == last.digest) tidings = Tidings.Repeat;
        else if (!isLater) return Tidings.Late;
        _remember(last, entry, reportedAt);
    }

    /// @notice Remembers a round from an aggregator's event, unless that was overtaken on its way.
    /// @param last The feed's.
    /// @param entry The round.
    /// @param updatedAt Its time on the origin, in seconds since the Unix epoch.
    function noteEvent(LastSent storage last, Entry memory entry, uint256 updatedAt) internal {
        // An aggregator's wrong clock must not make every report seem late.
        uint40 knownAt = uint40(updatedAt < block.timestamp ? updatedAt : block.timestamp);
        if (uint80(entry.head) > last.roundId || knownAt > last.knownAt) _remember(last, entry, knownAt);
    }

    function _remember(LastSent storage last, Entry memory entry, uint40 knownAt) private {
        (last.roundId, last.digest) = (uint80(entry.head), _digestOf(entry));
        if (knownAt > last.knownAt) last.knownAt = knownAt;
    }

    /// @dev Without the time: some feeds date their answer at each read, and every report of those would be news.
    function _digestOf(Entry memory entry) private pure returns (bytes17) {
        return bytes17(keccak256(abi.encode(entry.head, entry.body >> 64)));
    }
}
