// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @title Chainlink's V3 getters
/// @notice Answers are scaled by 10^decimals, and times are seconds since the Unix epoch.
interface IAggregatorV3 {
    /// @notice How many of an answer's digits are decimal places.
    function decimals() external view returns (uint8);

    /// @notice What the feed measures, such as "ETH / USD".
    function description() external view returns (string memory);

    /// @notice The kind of aggregator that produces the answers.
    function version() external view returns (uint256);

    /// @notice One round, by its id.
    function getRoundData(uint80 id)
        external
        view
        returns (uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound);

    /// @notice The newest round.
    function latestRoundData()
        external
        view
        returns (uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound);
}

/// @title Chainlink's V2 getters and events
/// @notice Every getter reads 0 where there is no round.
interface IAggregatorV2 {
    /// @notice The feed has a new latest answer.
    event AnswerUpdated(int256 indexed current, uint256 indexed roundId, uint256 updatedAt);

    /// @notice The feed has a new latest round.
    event NewRound(uint256 indexed roundId, address indexed startedBy, uint256 startedAt);

    /// @notice The newest round's answer.
    function latestAnswer() external view returns (int256);

    /// @notice The newest round's `updatedAt`.
    function latestTimestamp() external view returns (uint256);

    /// @notice The newest round's id.
    function latestRound() external view returns (uint256);

    /// @notice One round's answer.
    function getAnswer(uint256 roundId) external view returns (int256);

    /// @notice One round's `updatedAt`.
    function getTimestamp(uint256 roundId) external view returns (uint256);
}

/// @title Both generations of Chainlink's getters
interface IAggregator is IAggregatorV2, IAggregatorV3 {}

/// @title The proxy through which a Chainlink feed is read
/// @notice Its round ids are (phaseId << 64) | the aggregator's own id. It emits no prices: the aggregator does.
interface IAggregatorProxy is IAggregator {
    /// @notice The contract that currently produces the rounds.
    function aggregator() external view returns (address);

    /// @notice Starts at 1 and grows each time the aggregator is replaced.
    function phaseId() external view returns (uint16);

    /// @notice The aggregator of a phase, or 0 if there was no such phase.
    function phaseAggregators(uint16 phase) external view returns (address);
}
