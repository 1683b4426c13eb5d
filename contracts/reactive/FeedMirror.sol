// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Pausable} from "@openzeppelin/contracts/utils/Pausable.sol";
import {FeedProxy} from "../feeds/FeedProxy.sol";
import {FeedReporter} from "../feeds/FeedReporter.sol";
import {IAggregatorV2} from "../feeds/IAggregator.sol";
import {LogRecord} from "./IReactive.sol";
import {ANY_TOPIC, CallbackConfiguration, SYSTEM} from "./ISystemContract.sol";
import {ReactiveBase} from "./ReactiveBase.sol";

/// @title Carries a Chainlink feed's rounds to a `FeedProxy` on another chain
/// @notice Lives on Reactive Network. It follows the feed's aggregator and the reports about the feed. Its owner can
/// pause it and take back its funds, but has no say in what it sends.
/// @dev The mirror and its feed proxy each need the other's address. Deploy the mirror first, then the feed proxy,
/// then call `connect`: that way the address that the feed proxy trusts is immutable.
contract FeedMirror is ReactiveBase, Pausable {
    /// @notice The feed to mirror.
    /// @param chainId The origin chain.
    /// @param feed The Chainlink proxy.
    /// @param aggregator What the proxy's `aggregator()` answers now.
    /// @param phaseId What its `phaseId()` answers, in the same block.
    /// @param reporter A `FeedReporter` on that chain. Its reports are believed, so check its code.
    struct Origin {
        uint256 chainId;
        address feed;
        address aggregator;
        uint16 phaseId;
        address reporter;
    }

    /// @notice A callback proxy keeps up to 250,000 gas for itself. The rest covers the costliest update.
    uint64 public constant MIN_CALLBACK_GAS_LIMIT = 360_000;

    uint256 private immutable ANSWER_UPDATED = uint256(IAggregatorV2.AnswerUpdated.selector);
    uint256 private immutable FEED_REPORTED = uint256(FeedReporter.FeedReported.selector);

    /// @notice The chain that the feed is on.
    uint256 public immutable originChainId;

    /// @notice The Chainlink proxy on the origin chain.
    address public immutable feed;

    /// @notice The `FeedReporter` on the origin chain.
    address public immutable reporter;

    /// @notice The chain that rounds are sent to.
    uint256 public immutable destinationChainId;

    /// @notice The gas limit of each delivery. Unused gas is not billed.
    uint64 public immutable callbackGasLimit;

    /// @notice The aggregator being followed. A report from a later phase replaces it.
    address public aggregator;

    /// @notice That aggregator's phase.
    uint16 public phaseId;

    /// @notice The `FeedProxy` on the destination chain, or 0 before `connect`.
    address public feedProxy;

    /// @notice The mirror has its destination.
    event Connected(address indexed feedProxy);

    /// @notice A report showed that the feed has a new aggregator.
    event AggregatorChanged(address indexed aggregator, uint16 phaseId);

    /// @notice `connect` was called before.
    error AlreadyConnected(address feedProxy);

    /// @notice `connect` has not been called.
    error NotConnected();

    /// @notice A delivery could run out of gas, and be billed all the same.
    error CallbackGasLimitTooLow(uint64 gasLimit, uint64 min);

    /// @notice The log is neither a round of the current aggregator nor the reporter's report on this feed.
    error UnexpectedLog(uint256 chainId, address emitter, uint256 topic0);

    /// @param origin The feed to mirror. No field may be zero, which a subscription would read as "any".
    /// @param destinationChainId_ The chain to send rounds to.
    /// @param callbackGasLimit_ At least `MIN_CALLBACK_GAS_LIMIT`.
    /// @param owner_ Who may connect, pause, resume and withdraw.
    constructor(Origin memory origin, uint256 destinationChainId_, uint64 callbackGasLimit_, address owner_)
        ReactiveBase(owner_)
    {
        if (origin.chainId == 0) revert ZeroArgument("origin.chainId");
        if (origin.feed == address(0)) revert ZeroArgument("origin.feed");
        if (origin.aggregator == address(0)) revert ZeroArgument("origin.aggregator");
        if (origin.phaseId == 0) revert ZeroArgument("origin.phaseId");
        if (origin.reporter == address(0)) revert ZeroArgument("origin.reporter");
        if (destinationChainId_ == 0) revert ZeroArgument("destinationChainId");
        if (callbackGasLimit_ < MIN_CALLBACK_GAS_LIMIT) {
            revert CallbackGasLimitTooLow(callbackGasLimit_, MIN_CALLBACK_GAS_LIMIT);
        }
        originChainId = origin.chainId;
        feed = origin.feed;
        aggregator = origin.aggregator;
        phaseId = origin.phaseId;
        reporter = origin.reporter;
        destinationChainId = destinationChainId_;
        callbackGasLimit = callbackGasLimit_;
    }

    /// @notice Names the destination, once and for good, and starts mirroring. Coin sent along funds the mirror.
    function connect(address feedProxy_) external payable onlyOwner {
        if (feedProxy != address(0)) revert AlreadyConnected(feedProxy);
        if (feedProxy_ == address(0)) revert ZeroArgument("feedProxy");
        feedProxy = feedProxy_;
        emit Connected(feedProxy_);
        _subscribe();
    }

    /// @notice Ends both subscriptions, and with them the bills. The feed proxy keeps its last round, which ages.
    function pause() external onlyOwner {
        if (feedProxy == address(0)) revert NotConnected();
        _pause();
        SYSTEM.unsubscribe(originChainId, aggregator, ANSWER_UPDATED, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC);
        SYSTEM.unsubscribe(originChainId, reporter, FEED_REPORTED, uint160(feed), ANY_TOPIC, ANY_TOPIC);
    }

    /// @notice Subscribes again. Missed rounds are not replayed; a report brings the current one.
    function resume() external onlyOwner {
        _unpause();
        _subscribe();
    }

    function _react(LogRecord calldata log) internal override whenNotPaused {
        if (feedProxy == address(0)) revert NotConnected();
        if (log.chainId == originChainId) {
            if (log.contractAddress == aggregator && log.topic0 == ANSWER_UPDATED && log.topic2 <= type(uint64).max) {
                return _onAnswer(log);
            }
            if (log.contractAddress == reporter && log.topic0 == FEED_REPORTED && log.topic1 == uint160(feed)) {
                return _onReport(log);
            }
        }
        revert UnexpectedLog(log.chainId, log.contractAddress, log.topic0);
    }

    /// @dev The event carries the aggregator's bare id and no start time, so `updatedAt` stands in for that.
    function _onAnswer(LogRecord calldata log) private {
        uint80 roundId = uint80(phaseId) << 64 | uint64(log.topic2);
        uint256 updatedAt = abi.decode(log.data, (uint256));
        _forward(roundId, int256(log.topic1), updatedAt, updatedAt, roundId);
    }

    function _onReport(LogRecord calldata log) private {
        (uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound) =
            abi.decode(log.data, (uint80, int256, uint256, uint256, uint80));
        // Phases only grow, so a delayed report cannot move the mirror back.
        if (roundId >> 64 > phaseId) _follow(address(uint160(log.topic2)), uint16(roundId >> 64));
        _forward(roundId, answer, startedAt, updatedAt, answeredInRound);
    }

    function _follow(address aggregator_, uint16 phaseId_) private {
        SYSTEM.unsubscribe(originChainId, aggregator, ANSWER_UPDATED, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC);
        (aggregator, phaseId) = (aggregator_, phaseId_);
        emit AggregatorChanged(aggregator_, phaseId_);
        SYSTEM.subscribe(originChainId, aggregator_, ANSWER_UPDATED, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC);
    }

    function _subscribe() private {
        SYSTEM.subscribe(originChainId, aggregator, ANSWER_UPDATED, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC);
        SYSTEM.subscribe(originChainId, reporter, FEED_REPORTED, uint160(feed), ANY_TOPIC, ANY_TOPIC);
    }

    function _forward(uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound)
        private
    {
        // The network puts this contract's address in the first argument.
        bytes memory payload = abi.encodeCall(
            FeedProxy.updateFromBridge, (address(0), roundId, answer, startedAt, updatedAt, answeredInRound)
        );
        SYSTEM.requestCallbackV_1_0(CallbackConfiguration(destinationChainId, feedProxy, callbackGasLimit, payload));
    }
}
