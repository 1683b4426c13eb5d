// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @notice What a watchdog remembers of one feed, in one storage slot. Times are seconds since the Unix epoch.
/// @param heardId The highest round so far.
/// @param heardAt That round's time on the origin.
/// @param checkedAt When a report was last asked for or seen.
/// @param awaitedSince When the first request since the last report was made, or 0 if none was.
struct Vigil {
    uint80 heardId;
    uint40 heardAt;
    uint40 checkedAt;
    uint40 awaitedSince;
}

using VigilLib for Vigil global;

/// @title When a feed's next report is due
/// @notice It is due when the feed has been silent for too long, when a round shows signs of a reorg, when a report that
/// was asked for has not come, and at a fixed interval regardless.
library VigilLib {
    /// @dev Seconds that a report gets to arrive, before it is first asked for again.
    uint256 private constant FIRST_RETRY = 1 minutes;

    /// @notice Notes a round of the feed.
    /// @param vigil The feed's.
    /// @param roundId The full id.
    /// @param updatedAt The round's time on the origin, in seconds since the Unix epoch.
    /// @param reported Whether it came in a report, and not in the aggregator's event.
    function noteRound(Vigil storage vigil, uint80 roundId, uint256 updatedAt, bool reported) internal {
        if (reported) (vigil.checkedAt, vigil.awaitedSince) = (uint40(block.timestamp), 0);
        // Only a reorg gives a used id a later time.
        else if (roundId <= vigil.heardId && updatedAt > vigil.heardAt) vigil.checkedAt = 0;
        if (roundId >= vigil.heardId) (vigil.heardId, vigil.heardAt) = (roundId, uint40(updatedAt));
    }

    /// @notice Notes that a report is being asked for.
    /// @param vigil The feed's.
    function noteRequest(Vigil storage vigil) internal {
        vigil.checkedAt = uint40(block.timestamp);
        if (vigil.awaitedSince == 0) vigil.awaitedSince = uint40(block.timestamp);
    }

    /// @notice When to ask for a report, unless a round or a report comes first.
    /// @param vigil The feed's.
    /// @param maxSilence Seconds after which a new round is overdue, or 0 for never. Below 2^32.
    /// @param interval Seconds after a report at which the next is due. Below 2^32.
    /// @return time Seconds since the Unix epoch. It may have passed.
    function dueAt(Vigil storage vigil, uint256 maxSilence, uint256 interval) internal view returns (uint256 time) {
        (uint256 checkedAt, uint256 since) = (vigil.checkedAt, vigil.awaitedSince);
        time = checkedAt + interval;
        if (maxSilence != 0) time = _sooner(time, vigil.heardAt + maxSilence, 1, checkedAt);
        if (since != 0) time = _sooner(time, since, FIRST_RETRY, checkedAt);
    }

    /// @dev The earlier of `time` and the next retry for a wait that began at `start`. Each retry waits as long as the
    /// wait had lasted at the one before, so that a dead feed, or a trigger in debt, costs little.
    function _sooner(uint256 time, uint256 start, uint256 least, uint256 checkedAt) private pure returns (uint256) {
        uint256 retryAt = 2 * checkedAt > 2 * start + least ? 2 * checkedAt - start : start + least;
        return retryAt < time ? retryAt : time;
    }
}
