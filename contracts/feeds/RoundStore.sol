// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IAggregator, IAggregatorV2, IAggregatorV3} from "./IAggregator.sol";

/// @title Rounds that arrive in any order, served through Chainlink's getters
/// @notice The latest round is the one with the highest id. A round is written once and never changes. A missing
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

    /// @dev `updatedAt` is 0 only for a missing round.
    struct Round {
        int96 answer;
        uint40 startedAt;
        uint40 updatedAt;
        uint40 receivedAt;
        bool wide;
    }

    /// @dev For an answer beyond int96, or one carried over from another round.
    struct Wide {
        int192 answer;
        uint80 answeredInRound;
    }

    /// @notice How far, in seconds, the origin's clock may run ahead of this chain's.
    uint256 public constant MAX_CLOCK_SKEW = 1 hours;

    Latest private _latest;
    mapping(uint256 roundId => Round) private _rounds;
    mapping(uint256 roundId => Wide) private _wide;

    /// @notice A round older than the latest arrived, and was added to the history.
    event RoundBackfilled(uint256 indexed roundId, int256 answer, uint256 updatedAt);

    /// @notice This round has not arrived. An id of 0 means that none has.
    error RoundNotFound(uint80 roundId);

    /// @notice The round's id or its `updatedAt` is 0.
    error RoundIncomplete(uint80 roundId, uint256 updatedAt);

    /// @notice The round is dated more than `MAX_CLOCK_SKEW` ahead of this chain.
    error RoundFromFuture(uint256 updatedAt, uint256 latestAllowed);

    /// @notice The answer does not fit an int192, as every Chainlink answer does.
    error AnswerOutOfRange(int256 answer);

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

    /// @notice When a round arrived on this chain, in seconds since the Unix epoch, or 0 if it has not.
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
        if (round.wide) return (id, _wide[id].answer, round.startedAt, round.updatedAt, _wide[id].answeredInRound);
        return (id, round.answer, round.startedAt, round.updatedAt, id);
    }

    /// @inheritdoc IAggregatorV2
    function getAnswer(uint256 roundId) public view returns (int256) {
        return _rounds[roundId].wide ? _wide[roundId].answer : _rounds[roundId].answer;
    }

    /// @inheritdoc IAggregatorV2
    function getTimestamp(uint256 roundId) public view returns (uint256) {
        return _rounds[roundId].updatedAt;
    }

    /// @dev Stores a round, unless its id is already there.
    function _record(uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound)
        internal
    {
        if (roundId == 0 || updatedAt == 0) revert RoundIncomplete(roundId, updatedAt);
        if (answer != int192(answer)) revert AnswerOutOfRange(answer);
        // Consumers subtract these times from block.timestamp, so neither may be ahead of it.
        if (updatedAt > block.timestamp) {
            uint256 latestAllowed = block.timestamp + MAX_CLOCK_SKEW;
            if (updatedAt > latestAllowed) revert RoundFromFuture(updatedAt, latestAllowed);
            updatedAt = block.timestamp;
        }
        if (startedAt > block.timestamp) startedAt = block.timestamp;
        if (_rounds[roundId].updatedAt != 0) return;

        bool wide = answer != int96(answer) || answeredInRound != roundId;
        if (wide) _wide[roundId] = Wide(int192(answer), answeredInRound);
        _rounds[roundId] = Round(int96(answer), uint40(startedAt), uint40(updatedAt), uint40(block.timestamp), wide);

        if (roundId > _latest.roundId) {
            _latest = Latest(int96(answer), uint40(startedAt), wide ? 0 : uint40(updatedAt), roundId);
            emit NewRound(roundId, address(0), startedAt);
            emit AnswerUpdated(answer, roundId, updatedAt);
        } else {
            // Listeners take AnswerUpdated for the current price, so history has its own event.
            emit RoundBackfilled(roundId, answer, updatedAt);
        }
    }
}
