// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Cron} from "./Cron.sol";
import {refuseTerm} from "./InvalidTerm.sol";

/// @title Decides when a mirror should ask for a report
/// @notice It asks when the feed has been silent for too long, when a round shows signs of a reorg, and at a fixed
/// interval regardless: an aggregator that was replaced can go on emitting, and a lost callback leaves no trace here.
/// If the report does not come, it asks again.
abstract contract Watchdog {
    /// @notice All zero for no watchdog.
    /// @param tick Blocks between two looks at the clock: 1, 10, 100, 1,000 or 10,000.
    /// @param maxSilence Seconds after which a new round is overdue, a little above the feed's heartbeat. 0 for a feed
    /// that has none.
    /// @param interval Seconds after a report at which the next is due. Not 0. It is asked for at the first tick from
    /// then on, and so comes later: by up to a tick and a delivery, and by the retries if any of them is lost.
    struct Watch {
        uint16 tick;
        uint32 maxSilence;
        uint32 interval;
    }

    /// @dev Seconds that a report gets to arrive, before it is first asked for again.
    uint256 private constant FIRST_RETRY = 1 minutes;

    /// @notice Topic 0 of the cron event that drives the watchdog, or 0 if there is none.
    uint256 public immutable cronTopic;

    /// @notice See `Watch`.
    uint32 public immutable maxSilence;

    /// @notice See `Watch`.
    uint32 public immutable reportInterval;

    uint80 private _heardId;
    uint40 private _heardAt;
    /// @dev When a report was last asked for or seen.
    uint40 private _checkedAt;
    /// @dev When the first request since the last report was made, or 0 if none was.
    uint40 private _awaitedSince;

    constructor(Watch memory watch) {
        bool on = watch.tick != 0 || watch.maxSilence != 0 || watch.interval != 0;
        if (on && watch.interval == 0) refuseTerm("watch.interval");
        cronTopic = on ? Cron.topic(watch.tick) : 0;
        maxSilence = watch.maxSilence;
        reportInterval = watch.interval;
    }

    /// @dev Notes a round of the feed, and whether it came in a report.
    function _heard(uint80 roundId, uint256 updatedAt, bool reported) internal {
        if (cronTopic == 0) return;
        if (reported) (_checkedAt, _awaitedSince) = (uint40(block.timestamp), 0);
        // Only a reorg gives a used id a later time.
        else if (roundId <= _heardId && updatedAt > _heardAt) _checkedAt = 0;
        if (roundId >= _heardId) (_heardId, _heardAt) = (roundId, uint40(updatedAt));
    }

    /// @dev Whether to ask for a report now. If so, that is noted.
    function _reportIsDue() internal returns (bool due) {
        uint256 checkedAt = _checkedAt;
        uint256 overdueAt = uint256(_heardAt) + maxSilence;
        // Each retry waits as long as the silence had lasted at the one before, so that a dead feed costs little.
        bool silent = maxSilence != 0 && block.timestamp > overdueAt && block.timestamp + overdueAt >= 2 * checkedAt;
        // Likewise for a report that does not come, so that a trigger in debt costs little.
        uint256 since = _awaitedSince;
        bool lost = since != 0 && block.timestamp >= since + FIRST_RETRY && block.timestamp + since >= 2 * checkedAt;
        due = silent || lost || block.timestamp >= checkedAt + reportInterval;
        if (!due) return false;
        _checkedAt = uint40(block.timestamp);
        if (since == 0) _awaitedSince = uint40(block.timestamp);
    }
}
