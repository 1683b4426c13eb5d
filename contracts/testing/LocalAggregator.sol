// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IAggregator, IAggregatorV2, IAggregatorV3} from "../feeds/IAggregator.sol";

/// @title Stand-in for a Chainlink aggregator, for tests only
/// @notice Counts its own rounds and emits them with bare ids. Anyone may publish. Like a real one, it answers its
/// proxy and off-chain callers but no other contract, and reads a missing round as zeros.
contract LocalAggregator is IAggregator {
    /// @notice One round. Times are seconds since the Unix epoch; 0 stands for this block's time in `publish`.
    struct Round {
        uint32 id;
        int192 answer;
        uint40 startedAt;
        uint40 updatedAt;
    }

    /// @inheritdoc IAggregatorV3
    uint256 public constant version = 6;

    /// @inheritdoc IAggregatorV3
    uint8 public immutable decimals;

    /// @inheritdoc IAggregatorV3
    string public description;

    address private immutable _proxy;
    uint32 private _latest;
    mapping(uint256 id => Round) private _rounds;

    /// @notice Contracts must read the proxy.
    error NoAccess(address caller);

    modifier checkAccess() {
        if (msg.sender != _proxy && msg.sender != tx.origin) revert NoAccess(msg.sender);
        _;
    }

    constructor(address proxy, uint8 decimals_, string memory description_) {
        _proxy = proxy;
        decimals = decimals_;
        description = description_;
    }

    /// @notice Stores and emits each round. An id of 0 stands for the next one.
    function publish(Round[] calldata rounds) external {
        for (uint256 i; i < rounds.length; ++i) {
            Round memory round = rounds[i];
            if (round.id == 0) round.id = _latest + 1;
            if (round.updatedAt == 0) round.updatedAt = uint40(block.timestamp);
            if (round.startedAt == 0) round.startedAt = round.updatedAt;
            if (round.id > _latest) _latest = round.id;
            _rounds[round.id] = round;
            emit NewRound(round.id, address(0), round.startedAt);
            emit AnswerUpdated(round.answer, round.id, round.updatedAt);
        }
    }

    /// @inheritdoc IAggregatorV3
    function latestRoundData() external view returns (uint80, int256, uint256, uint256, uint80) {
        return getRoundData(_latest);
    }

    /// @inheritdoc IAggregatorV2
    function latestAnswer() external view returns (int256) {
        return getAnswer(_latest);
    }

    /// @inheritdoc IAggregatorV2
    function latestTimestamp() external view returns (uint256) {
        return getTimestamp(_latest);
    }

    /// @inheritdoc IAggregatorV2
    function latestRound() external view checkAccess returns (uint256) {
        return _latest;
    }

    /// @inheritdoc IAggregatorV3
    function getRoundData(uint80 id) public view checkAccess returns (uint80, int256, uint256, uint256, uint80) {
        if (id > type(uint32).max) id = 0;
        Round memory round = _rounds[id];
        return (id, round.answer, round.startedAt, round.updatedAt, id);
    }

    /// @inheritdoc IAggregatorV2
    function getAnswer(uint256 roundId) public view checkAccess returns (int256) {
        return _rounds[roundId].answer;
    }

    /// @inheritdoc IAggregatorV2
    function getTimestamp(uint256 roundId) public view checkAccess returns (uint256) {
        return _rounds[roundId].updatedAt;
    }
}
