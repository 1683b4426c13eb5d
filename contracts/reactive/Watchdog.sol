// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Cron} from "./Cron.sol";
import {refuseTerm} from "./InvalidTerm.sol";
import {Vigil} from "./Vigil.sol";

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

    /// @notice Topic 0 of the cron event that drives the watchdog, or 0 if there is none.
    uint256 public immutable cronTopic;

    /// @notice See `Watch`.
    uint32 public immutable maxSilence;

    /// @notice See `Watch`.
    uint32 public immutable reportInterval;

    Vigil private _vigil;

    constructor(Watch memory watch) {
        bool on = watch.tick != 0 || watch.maxSilence != 0 || watch.interval != 0;
        if (on && watch.interval == 0) refuseTerm("watch.interval");
        cronTopic = on ? Cron.topic(watch.tick) : 0;
        maxSilence = watch.maxSilence;
        reportInterval = watch.interval;
    }

    /// @dev Notes a round of the feed, and whether it came in a report.
    function _heard(uint80 roundId, uint256 updatedAt, bool reported) internal {
        if (cronTopic != 0) _vigil.noteRound(roundId, updatedAt, reported);
    }

    /// @dev Whether to ask for a report now. If so, that is noted.
    function _reportIsDue() internal returns (bool due) {
        due = block.timestamp >= _vigil.dueAt(maxSilence, reportInterval);
        if (due) _vigil.noteRequest();
    }
}
