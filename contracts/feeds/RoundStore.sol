// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IAggregator, IAggregatorV2, IAggregatorV3} from "./IAggregator.sol";
import {Report} from "./Report.sol";

/// @title Rounds that arrive in any order, served through Chainlink's getters
/// @notice The latest round's id never goes back, and only a report can change a stored round. A missing
/// round reverts on the V3 getters and reads 0 on the V2 getters.
/// @dev A usual round takes one new slot to write and one slot to read. The rest spill into `_wide`.
abstract contract RoundStore is IAggregator {
    /// @dev A copy of the latest round. `updatedAt` is 0 when the round is wide, or when there is none.
    struct Latest {
        int96 answer;
        uint40 startedAt;
        uint40 updatedAt;
        uint80 roundId;
    }

    /// @dev `updatedAt` is 0 only for a missing round. An answer of `WIDE` says that the round is in `_wide`.
    /// `updatedAt` is the origin's own, so that a report of the same round is known for one. See `_shownTime`.
    struct Round {
        int96 answer;
        uint40 startedAt;
        uint40 updatedAt;
        uint40 receivedAt;
        uint40 reportedAt;
    }

    /// @dev For an answer beyond int96, or one carried over from another round.
    struct Wide {
        int192 answer;
        uint80 answeredInRound;
    }

    /// @notice How far, in seconds, the origin's clock may run ahead of this chain's.
    uint256 public constant MAX_CLOCK_SKEW = 1 hours;

    int96 private constant WIDE = type(int96).min;

    Latest private _latest;
    mapping(uint256 roundId => Round) private _rounds;
    mapping(uint256 roundId => Wide) private _wide;

    /// @notice A round was added to the history, without becoming the latest.
    event RoundBackfilled(uint256 indexed roundId, int256 answer, uint256 updatedAt);

    /// @notice A report changed a stored round: its answer after a reorg on the origin, or only its times.
    event RoundCorrected(uint256 indexed roundId, int256 previousAnswer, int256 answer, uint256 updatedAt);

    /// @notice This round has not arrived. An id of 0 means that none has.
    error RoundNotFound(uint80 roundId);

    /// @notice The round's id or its `updatedAt` is 0.
    error RoundIncomplete(uint80 roundId, uint256 updatedAt);

    /// @notice The round is dated more than `MAX_CLOCK_SKEW` ahead of this chain.
    error RoundFromFuture(uint256 updatedAt, uint256 latestAllowed);

    /// @notice The answer does not fit an int192, as every Chainlink answer does.
    error RoundAnswerOutOfRange(int256 answer);

    /// @inheritdoc IAggregatorV3
    function latestRoundData()
        external
        view
        returns (uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound)
    {
        Latest storage latest = _latest;
        (roundId, answer, startedAt, updatedAt) = (latest.roundId, latest.answer, latest.startedAt, latest.updatedAt);
        if (updatedAt == 0) return getRoundData(roundId);
        answeredInRound = roundId;
    }

    /// @inheritdoc IAggregatorV2
    function latestAnswer() external view returns (int256) {
        return _latest.updatedAt == 0 ? getAnswer(_latest.roundId) : _latest.answer;
    }

    /// @inheritdoc IAggregatorV2
    function latestTimestamp() external view returns (uint256) {
        return _latest.updatedAt == 0 ? getTimestamp(_latest.roundId) : _latest.updatedAt;
    }

    /// @inheritdoc IAggregatorV2
    function latestRound() external view returns (uint256) {
        return _latest.roundId;
    }

    /// @notice When a round's answer, with its time, arrived on this chain, in seconds since the Unix epoch, or 0 if it has not.
    function receivedAt(uint256 roundId) external view returns (uint256) {
        return _rounds[roundId].receivedAt;
    }

    /// @inheritdoc IAggregatorV3
    function getRoundData(uint80 id)
        public
        view
        returns (uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound)
    {
        Round memory round = _rounds[id];
        if (round.updatedAt == 0) revert RoundNotFound(id);
        updatedAt = _shownTime(round.updatedAt, round.receivedAt);
        if (round.answer != WIDE) return (id, round.answer, round.startedAt, updatedAt, id);
        return (id, _wide[id].answer, round.startedAt, updatedAt, _wide[id].answeredInRound);
    }

    /// @inheritdoc IAggregatorV2
    function getAnswer(uint256 roundId) public view returns (int256) {
        return _rounds[roundId].answer == WIDE ? _wide[roundId].answer : _rounds[roundId].answer;
    }

    /// @inheritdoc IAggregatorV2
    function getTimestamp(uint256 roundId) public view returns (uint256) {
        return _shownTime(_rounds[roundId].updatedAt, _rounds[roundId].receivedAt);
    }

    /// @dev Stores a round. One that is already there gives way only to a report no older than its own last, and a
    /// `reportedAt` of 0 marks a round that came without a report.
    function _record(Report memory report) internal {
        _admit(report);
        uint80 id = report.roundId;
        Round storage stored = _rounds[id];
        bool isNew = stored.updatedAt == 0;
        if (isNew) _write(report, uint40(block.timestamp));
        else if (report.reportedAt != 0 && report.reportedAt >= stored.reportedAt) _correct(report);

        if (report.isLatest && id > _latest.roundId) {
            emit NewRound(id, address(0), stored.startedAt);
            (int256 answer, uint256 updatedAt) = _show(id);
            emit AnswerUpdated(answer, id, updatedAt);
        } else if (isNew) {
            // Listeners take AnswerUpdated for the current price, so history has its own event.
            emit RoundBackfilled(id, report.answer, getTimestamp(id));
        }
    }

    /// @dev Refuses what is not a round.
    function _admit(Report memory report) private view {
        if (report.roundId == 0 || report.updatedAt == 0) revert RoundIncomplete(report.roundId, report.updatedAt);
        if (report.answer != int192(report.answer)) revert RoundAnswerOutOfRange(report.answer);
        if (report.updatedAt > block.timestamp) {
            uint256 latestAllowed = block.timestamp + MAX_CLOCK_SKEW;
            if (report.updatedAt > latestAllowed) revert RoundFromFuture(report.updatedAt, latestAllowed);
        }
    }

    function _correct(Report memory report) private {
        uint80 id = report.roundId;
        (, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound) = getRoundData(id);
        Round storage stored = _rounds[id];
        // The time shown is capped at the arrival, which therefore moves only for a new answer or a time beyond it.
        bool isRedated = report.updatedAt != stored.updatedAt && report.updatedAt > stored.receivedAt;
        _write(report, report.answer != answer || isRedated ? uint40(block.timestamp) : stored.receivedAt);
        uint256 shownAt = getTimestamp(id);
        bool samePrice = report.answer == answer && shownAt == updatedAt;
        if (samePrice && stored.startedAt == startedAt && report.answeredInRound == answeredInRound) return;

        emit RoundCorrected(id, answer, report.answer, shownAt);
        if (id != _latest.roundId) return;
        _show(id);
        // Most reports only add the true start time, which is no news to those who follow the price.
        if (!samePrice) emit AnswerUpdated(report.answer, id, shownAt);
    }

    function _write(Report memory report, uint40 arrival) private {
        int96 answer = int96(report.answer);
        if (answer != report.answer || answer == WIDE || report.answeredInRound != report.roundId) {
            _wide[report.roundId] = Wide(int192(report.answer), report.answeredInRound);
            answer = WIDE;
        }
        uint40 startedAt = _shownTime(report.startedAt, arrival);
        _rounds[report.roundId] = Round(answer, startedAt, uint40(report.updatedAt), arrival, report.reportedAt);
    }

    /// @dev Makes a stored round the latest, and returns its answer and `updatedAt`.
    function _show(uint80 id) private returns (int256, uint256) {
        Round storage round = _rounds[id];
        (int96 answer, uint40 startedAt) = (round.answer, round.startedAt);
        uint40 updatedAt = _shownTime(round.updatedAt, round.receivedAt);
        _latest = Latest(answer, startedAt, answer == WIDE ? 0 : updatedAt, id);
        return (answer == WIDE ? _wide[id].answer : answer, updatedAt);
    }

    /// @dev Consumers subtract a round's times from block.timestamp, so neither is later than the round's arrival.
    function _shownTime(uint256 onOrigin, uint40 arrival) private pure returns (uint40) {
        return onOrigin < arrival ? uint40(onOrigin) : arrival;
    }
}
