// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Pausable} from "@openzeppelin/contracts/utils/Pausable.sol";
import {FeedProxy} from "../feeds/FeedProxy.sol";
import {FeedReporter} from "../feeds/FeedReporter.sol";
import {IAggregatorV2} from "../feeds/IAggregator.sol";
import {Report} from "../feeds/Report.sol";
import {Cron} from "./Cron.sol";
import {LogRecord} from "./IReactive.sol";
import {ANY_TOPIC, CallbackConfiguration, SYSTEM} from "./ISystemContract.sol";
import {ReactiveBase} from "./ReactiveBase.sol";
import {ReportTrigger} from "./ReportTrigger.sol";
import {RoundFilter} from "./RoundFilter.sol";
import {Route} from "./Route.sol";
import {Watchdog} from "./Watchdog.sol";

/// @title Carries a Chainlink feed's rounds to a `FeedProxy` on another chain
/// @notice Lives on Reactive Network. It follows the feed's aggregator and the reports about the feed. Its owner can
/// pause it and take back its funds, but has no say in what it sends.
/// @dev The mirror and its recipients each need the other's address. Deploy the mirror first, then the recipients, then
/// call `connect`: that way the address that they trust is immutable.
contract FeedMirror is ReactiveBase, Pausable, RoundFilter, Watchdog {
    /// @notice The feed to mirror.
    /// @param route The origin chain. Its gas matters only to a watchdog.
    /// @param feed The Chainlink proxy.
    /// @param aggregator What the proxy's `aggregator()` answers now.
    /// @param phaseId What its `phaseId()` answers, in the same block.
    /// @param decimals What its `decimals()` answers, and the feed proxy's too.
    /// @param reporter A `FeedReporter` on that chain. Its reports are believed, so check its code.
    struct Origin {
        Route route;
        address feed;
        address aggregator;
        uint16 phaseId;
        uint8 decimals;
        address reporter;
    }

    /// @notice Gas that covers the feed proxy's costliest update: a first report whose answer is beyond int96.
    uint32 public constant UPDATE_GAS = 100_000;

    /// @notice Gas that covers a report, with room for a costlier aggregator.
    uint32 public constant REPORT_GAS = 100_000;

    uint256 private immutable ANSWER_UPDATED = uint256(IAggregatorV2.AnswerUpdated.selector);
    uint256 private immutable FEED_REPORTED = uint256(FeedReporter.FeedReported.selector);

    /// @notice The chain that the feed is on.
    uint256 public immutable originChainId;

    /// @notice The Chainlink proxy on the origin chain.
    address public immutable feed;

    /// @notice The feed's decimals. Rounds with any others are not sent, since consumers would misread them.
    uint8 public immutable decimals;

    /// @notice The `FeedReporter` on the origin chain.
    address public immutable reporter;

    /// @notice The chain that rounds are sent to.
    uint256 public immutable destinationChainId;

    /// @notice The gas limit of each delivery to the feed proxy.
    uint64 public immutable callbackGasLimit;

    /// @notice The gas limit of each request for a report, or 0 without a watchdog.
    uint64 public immutable reportGasLimit;

    /// @notice The aggregator being followed. It is 0 while the feed has one that serves several feeds, so that only
    /// reports are sent, or one with other decimals.
    address public aggregator;

    /// @notice The feed's latest known phase.
    uint16 public phaseId;

    /// @notice The `FeedProxy` on the destination chain, or 0 before `connect`.
    address public feedProxy;

    /// @notice The `ReportTrigger` on the origin chain, or 0 without a watchdog.
    address public reportTrigger;

    /// @notice The mirror has its recipients.
    event Connected(address indexed feedProxy, address indexed reportTrigger);

    /// @notice A report showed that the feed has a new aggregator. It is 0 if it cannot be followed.
    event AggregatorChanged(address indexed aggregator, uint16 phaseId);

    /// @notice `connect` has not been called.
    error MirrorNotConnected();

    /// @notice A report trigger was given to a mirror that has no watchdog.
    error MirrorHasNoWatchdog();

    /// @param origin The feed to mirror. No address or id may be zero, which a subscription would read as "any".
    /// @param destination Where to send rounds. Not Reactive Network itself.
    /// @param filter Which rounds to leave out. It does not apply to reports.
    /// @param watch When to ask for a report. A feed on Reactive Network itself can have no watchdog.
    /// @param owner_ Who may connect, pause, resume and withdraw.
    constructor(
        Origin memory origin,
        Route memory destination,
        Filter memory filter,
        Watch memory watch,
        address owner_
    ) ReactiveBase(owner_) RoundFilter(filter) Watchdog(watch) {
        if (origin.route.chainId == 0) revert ReactiveInvalidTerm("origin.route.chainId");
        if (origin.feed == address(0)) revert ReactiveInvalidTerm("origin.feed");
        if (origin.aggregator == address(0)) revert ReactiveInvalidTerm("origin.aggregator");
        if (origin.phaseId == 0) revert ReactiveInvalidTerm("origin.phaseId");
        if (origin.reporter == address(0)) revert ReactiveInvalidTerm("origin.reporter");
        destination.requireDeliverable();
        if (cronTopic != 0) origin.route.requireDeliverable();
        originChainId = origin.route.chainId;
        feed = origin.feed;
        aggregator = origin.aggregator;
        phaseId = origin.phaseId;
        decimals = origin.decimals;
        reporter = origin.reporter;
        destinationChainId = destination.chainId;
        callbackGasLimit = destination.limitFor(UPDATE_GAS);
        reportGasLimit = cronTopic == 0 ? 0 : origin.route.limitFor(REPORT_GAS);
    }

    /// @notice Names the recipients, once and for good, and starts mirroring. Coin sent along funds the mirror.
    /// @param reportTrigger_ 0 exactly if there is no watchdog.
    function connect(address feedProxy_, address reportTrigger_) external payable onlyOwner {
        if (feedProxy != address(0)) revert ReactiveAlreadyConnected(feedProxy);
        if (feedProxy_ == address(0)) revert ReactiveInvalidTerm("feedProxy");
        if (cronTopic != 0 && reportTrigger_ == address(0)) revert ReactiveInvalidTerm("reportTrigger");
        if (cronTopic == 0 && reportTrigger_ != address(0)) revert MirrorHasNoWatchdog();
        (feedProxy, reportTrigger) = (feedProxy_, reportTrigger_);
        emit Connected(feedProxy_, reportTrigger_);
        _listenToAll(true);
    }

    /// @notice Ends the subscriptions, and so the bills, but for what is on its way and for strangers' callbacks. The
    /// feed proxy keeps its last round, which ages.
    function pause() external onlyOwner {
        if (feedProxy == address(0)) revert MirrorNotConnected();
        _pause();
        _listenToAll(false);
    }

    /// @notice Subscribes again. Missed rounds are not replayed; a report brings the current one.
    function resume() external onlyOwner {
        _unpause();
        _listenToAll(true);
    }

    function _react(LogRecord calldata log) internal override whenNotPaused {
        if (feedProxy == address(0)) revert MirrorNotConnected();
        if (log.chainId == originChainId) {
            if (log.contractAddress == aggregator && log.topic0 == ANSWER_UPDATED && log.topic2 <= type(uint64).max) {
                return _onAnswer(log);
            }
            if (log.contractAddress == reporter && log.topic0 == FEED_REPORTED && log.topic1 == uint160(feed)) {
                return _onReport(log);
            }
        }
        if (log.chainId == block.chainid && log.contractAddress == Cron.EMITTER && log.topic0 == cronTopic) {
            return _onTick();
        }
        revert ReactiveLogUnexpected(log.chainId, log.contractAddress, log.topic0);
    }

    /// @dev The event carries the aggregator's bare id and no start time, so `updatedAt` stands in for that. An uptime
    /// feed's event carries the start time instead, which is earlier than its `updatedAt`.
    function _onAnswer(LogRecord calldata log) private {
        uint80 id = uint80(phaseId) << 64 | uint64(log.topic2);
        (int256 answer, uint256 updatedAt) = (int256(log.topic1), abi.decode(log.data, (uint256)));
        _heard(id, updatedAt, false);
        if (!_passes(id, answer, updatedAt)) return;
        _forward(abi.encodeCall(FeedProxy.updateFromBridge, (address(0), id, answer, updatedAt, updatedAt, id)));
    }

    function _onReport(LogRecord calldata log) private {
        (uint16 phase, uint8 feedDecimals, Report memory report) = abi.decode(log.data, (uint16, uint8, Report));
        // Phases only grow, so this report was delayed past a switch.
        if (phase < phaseId) return;
        address emitter = feedDecimals == decimals ? address(uint160(log.topic2)) : address(0);
        if (phase != phaseId || emitter != aggregator) _follow(emitter, phase);
        if (feedDecimals != decimals) return;

        if (report.isLatest) {
            _heard(report.roundId, report.updatedAt, true);
            // If the newer round was held back, this one would show, and the filter would compare with another.
            if (_isOvertaken(report.roundId)) report.isLatest = false;
            else _sent(report.roundId, report.answer, report.updatedAt);
        }
        _forward(abi.encodeCall(FeedProxy.reportFromBridge, (address(0), report)));
    }

    function _onTick() private {
        if (!_reportIsDue()) return;
        bytes memory payload = abi.encodeCall(ReportTrigger.requestReport, (address(0)));
        SYSTEM.requestCallbackV_1_0(CallbackConfiguration(originChainId, reportTrigger, reportGasLimit, payload));
    }

    /// @dev The network puts this contract's address in the payload's first argument.
    function _forward(bytes memory payload) private {
        SYSTEM.requestCallbackV_1_0(CallbackConfiguration(destinationChainId, feedProxy, callbackGasLimit, payload));
    }

    function _follow(address aggregator_, uint16 phaseId_) private {
        _listenToAggregator(false);
        (aggregator, phaseId) = (aggregator_, phaseId_);
        emit AggregatorChanged(aggregator_, phaseId_);
        _listenToAggregator(true);
    }

    function _listenToAll(bool on) private {
        _listenToAggregator(on);
        _listen(on, originChainId, reporter, FEED_REPORTED, uint160(feed));
        if (cronTopic != 0) _listen(on, block.chainid, Cron.EMITTER, cronTopic, ANY_TOPIC);
    }

    /// @dev A subscription to address 0 would be one to every aggregator on the chain.
    function _listenToAggregator(bool on) private {
        if (aggregator != address(0)) _listen(on, originChainId, aggregator, ANSWER_UPDATED, ANY_TOPIC);
    }
}
