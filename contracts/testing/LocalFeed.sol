// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IAggregator, IAggregatorProxy, IAggregatorV2, IAggregatorV3} from "../feeds/IAggregator.sol";
import {LocalAggregator} from "./LocalAggregator.sol";

/// @title Stand-in for a Chainlink proxy, for tests only
/// @notice Adds its phase to the ids of the aggregator behind it, and emits nothing, not even when that aggregator is
/// replaced. Anyone may replace it.
contract LocalFeed is IAggregatorProxy {
    /// @inheritdoc IAggregatorProxy
    uint16 public phaseId = 1;

    /// @inheritdoc IAggregatorProxy
    mapping(uint16 phaseId => address) public phaseAggregators;

    /// @notice Phases only grow.
    error PhaseNotLater(uint16 phaseId, uint16 current);

    constructor(uint8 decimals_, string memory description_) {
        phaseAggregators[1] = address(new LocalAggregator(address(this), decimals_, description_));
    }

    /// @notice Puts a new, empty aggregator behind the proxy. The old one can still publish.
    function startPhase(uint16 phaseId_) external {
        startPhaseWith(phaseId_, address(new LocalAggregator(address(this), decimals(), description())));
    }

    /// @notice Puts an aggregator of your own behind the proxy.
    function startPhaseWith(uint16 phaseId_, address aggregator_) public {
        if (phaseId_ <= phaseId) revert PhaseNotLater(phaseId_, phaseId);
        phaseAggregators[phaseId_] = aggregator_;
        phaseId = phaseId_;
    }

    /// @inheritdoc IAggregatorProxy
    function aggregator() external view returns (address) {
        return address(_current());
    }

    /// @inheritdoc IAggregatorV3
    function version() external view returns (uint256) {
        return _current().version();
    }

    /// @inheritdoc IAggregatorV3
    function latestRoundData() external view returns (uint80, int256, uint256, uint256, uint80) {
        return getRoundData(uint80(latestRound()));
    }

    /// @inheritdoc IAggregatorV2
    function latestAnswer() external view returns (int256) {
        return _current().latestAnswer();
    }

    /// @inheritdoc IAggregatorV2
    function latestTimestamp() external view returns (uint256) {
        return _current().latestTimestamp();
    }

    /// @inheritdoc IAggregatorV2
    function getAnswer(uint256 roundId) external view returns (int256) {
        return _known(roundId) ? _of(roundId).getAnswer(uint64(roundId)) : int256(0);
    }

    /// @inheritdoc IAggregatorV2
    function getTimestamp(uint256 roundId) external view returns (uint256) {
        return _known(roundId) ? _of(roundId).getTimestamp(uint64(roundId)) : 0;
    }

    /// @inheritdoc IAggregatorV3
    function decimals() public view returns (uint8) {
        return _current().decimals();
    }

    /// @inheritdoc IAggregatorV3
    function description() public view returns (string memory) {
        return _current().description();
    }

    /// @inheritdoc IAggregatorV2
    function latestRound() public view returns (uint256) {
        return uint256(phaseId) << 64 | _current().latestRound();
    }

    /// @inheritdoc IAggregatorV3
    /// @dev An unknown phase, and so any bare id, reverts without a reason, as on a real proxy.
    function getRoundData(uint80 id)
        public
        view
        returns (uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound)
    {
        uint80 phase = id >> 64;
        (roundId, answer, startedAt, updatedAt, answeredInRound) = _of(id).getRoundData(uint64(id));
        roundId |= phase << 64;
        answeredInRound |= phase << 64;
    }

    function _current() private view returns (IAggregator) {
        return IAggregator(phaseAggregators[phaseId]);
    }

    function _of(uint256 roundId) private view returns (IAggregator) {
        return IAggregator(phaseAggregators[uint16(roundId >> 64)]);
    }

    function _known(uint256 roundId) private view returns (bool) {
        return roundId <= type(uint80).max && address(_of(roundId)) != address(0);
    }
}
