// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IAggregatorV2} from "../../feeds/IAggregator.sol";
import {ANY_TOPIC} from "../../reactive/ISystemContract.sol";
import {ReactiveBase} from "../../reactive/ReactiveBase.sol";

/// @title Which aggregator each feed of a mirror follows
/// @notice Several proxies can have one aggregator, each with a phase of its own. They share its subscription.
abstract contract HubSources is ReactiveBase {
    /// @notice What reports have told of a feed. All zero before the first.
    /// @param aggregator The one being followed. It is 0 while only reports are sent: for one that serves several feeds,
    /// or that `MAX_SHARING` other proxies have already.
    /// @param phaseId The proxy's phase.
    /// @param decimals The proxy's decimals.
    struct Source {
        address aggregator;
        uint16 phaseId;
        uint8 decimals;
    }

    /// @notice The most proxies that follow one aggregator's events. Each costs a callback for every round.
    uint256 public constant MAX_SHARING = 4;

    uint256 internal immutable ANSWER_UPDATED = uint256(IAggregatorV2.AnswerUpdated.selector);

    /// @notice The chain that the feeds are on.
    uint256 public immutable originChainId;

    mapping(address feed => Source) internal _sources;
    /// @dev The numbers of the feeds that follow an aggregator, in a byte each. A free place is 0.
    mapping(address aggregator => uint8[MAX_SHARING]) internal _followers;

    /// @notice A report showed a feed's first or new `Source`.
    event SourceChanged(address indexed feed, address indexed aggregator, uint16 phaseId, uint8 decimals);

    constructor(uint256 originChainId_) {
        originChainId = originChainId_;
    }

    /// @param number The feed's, from 1.
    function _follow(address feed, uint8 number, Source memory next) internal {
        Source memory before = _sources[feed];
        if (next.aggregator != before.aggregator) {
            _reseat(before.aggregator, number, 0);
            if (!_reseat(next.aggregator, 0, number)) next.aggregator = address(0);
        }
        if (keccak256(abi.encode(next)) == keccak256(abi.encode(before))) return;
        _sources[feed] = next;
        emit SourceChanged(feed, next.aggregator, next.phaseId, next.decimals);
    }

    function _listenToAggregator(bool on, address aggregator) internal {
        _listen(on, originChainId, aggregator, ANSWER_UPDATED, ANY_TOPIC);
    }

    function _isFollowed(address aggregator) internal view returns (bool) {
        for (uint256 i; i < MAX_SHARING; ++i) {
            if (_followers[aggregator][i] != 0) return true;
        }
        return false;
    }

    /// @dev Puts one number in place of another among an aggregator's followers. The first subscribes for all, and the
    /// last to go ends that. Address 0 has none: a subscription to it would be one to every aggregator on the chain.
    function _reseat(address aggregator, uint8 from, uint8 to) private returns (bool isDone) {
        if (aggregator == address(0)) return false;
        bool wasFollowed = _isFollowed(aggregator);
        for (uint256 i; i < MAX_SHARING && !isDone; ++i) {
            isDone = _followers[aggregator][i] == from;
            if (isDone) _followers[aggregator][i] = to;
        }
        if (_isFollowed(aggregator) != wasFollowed) _listenToAggregator(!wasFollowed, aggregator);
    }
}
