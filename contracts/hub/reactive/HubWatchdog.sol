// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Cron} from "../../reactive/Cron.sol";
import {refuseTerm} from "../../reactive/InvalidTerm.sol";
import {Vigil} from "../../reactive/Vigil.sol";

/// @title A list of feeds, and which of them a mirror should ask about
/// @notice Each feed follows `VigilLib`'s rule. One tick asks about `MAX_BATCH` feeds at most, and the next goes on
/// where it stopped, so every feed gets its turn.
abstract contract HubWatchdog {
    /// @param feed A Chainlink proxy on the origin chain, not the aggregator behind it.
    /// @param maxSilence Seconds after which a new round is overdue, a little above the feed's heartbeat. 0 for a feed
    /// that has none.
    struct Watched {
        address feed;
        uint32 maxSilence;
    }

    /// @notice The most feeds of one mirror.
    uint256 public constant MAX_FEEDS = 128;

    /// @notice The most reports that one tick asks for.
    uint256 public constant MAX_BATCH = 16;

    /// @dev Gas for one more feed, and then for the request. A tick that ran out would do so again each time.
    uint256 private constant CLOSING_GAS = 120_000;

    /// @notice Topic 0 of the cron event that drives the watchdog.
    uint256 public immutable cronTopic;

    /// @notice Seconds after a feed's report at which its next is due.
    uint32 public immutable reportInterval;

    Watched[] internal _watched;
    Vigil[MAX_FEEDS] private _vigils;
    /// @dev Kept apart from the vigils, so that a tick reads six feeds in a slot. A new feed is due at once.
    uint40[MAX_FEEDS] internal _dueAt;
    /// @dev No feed is due before this time, so that most ticks read nothing else.
    uint40 private _wakeAt;
    uint8 private _cursor;

    constructor(uint16 tick, uint32 interval) {
        if (interval == 0) refuseTerm("interval");
        cronTopic = Cron.topic(tick);
        reportInterval = interval;
    }

    /// @notice The feeds that are mirrored.
    /// @return In the order in which they were added.
    function feeds() external view returns (Watched[] memory) {
        return _watched;
    }

    /// @dev Notes a round of a feed, and whether it came in a report.
    function _heard(uint256 index, uint80 roundId, uint256 updatedAt, bool reported) internal {
        _vigils[index].noteRound(roundId, updatedAt, reported);
        // An event puts off no report that is due, as one is after a pause.
        if (reported || _dueAt[index] != 0) _reschedule(index);
    }

    /// @dev Has the next tick ask about a feed, whatever the rule says.
    function _makeDue(uint256 index) internal {
        (_dueAt[index], _wakeAt) = (0, 0);
    }

    /// @dev The feeds to ask about now. That they are asked about is noted.
    function _takeDue() internal returns (address[] memory due) {
        if (block.timestamp < _wakeAt) return due;
        due = new address[](MAX_BATCH);
        (uint256 count, uint256 taken, uint256 wakeAt) = (_watched.length, 0, type(uint40).max);
        (uint256 index, uint256 seen) = (_cursor, 0);
        for (; seen < count && taken < MAX_BATCH && gasleft() > CLOSING_GAS; ++seen) {
            uint256 time = _dueAt[index];
            if (time <= block.timestamp) {
                _vigils[index].noteRequest();
                time = _reschedule(index);
                due[taken++] = _watched[index].feed;
            }
            if (time < wakeAt) wakeAt = time;
            if (++index == count) index = 0;
        }
        // A feed that was not looked at may be due.
        (_wakeAt, _cursor) = (seen < count ? 0 : uint40(wakeAt), uint8(index));
        assembly ("memory-safe") {
            mstore(due, taken)
        }
    }

    /// @dev Whether a report was asked for, and has not come.
    function _isAwaited(uint256 index) internal view returns (bool) {
        return _vigils[index].awaitedSince != 0;
    }

    function _reschedule(uint256 index) private returns (uint40 time) {
        time = uint40(_vigils[index].dueAt(_watched[index].maxSilence, reportInterval));
        _dueAt[index] = time;
        if (time < _wakeAt) _wakeAt = time;
    }
}
