// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Pausable} from "@openzeppelin/contracts/utils/Pausable.sol";
import {FeedReporter} from "../../feeds/FeedReporter.sol";
import {Report} from "../../feeds/Report.sol";
import {Bucket} from "../../limits/Bucket.sol";
import {Limit, toLimit} from "../../limits/Limit.sol";
import {Cron} from "../../reactive/Cron.sol";
import {LogRecord} from "../../reactive/IReactive.sol";
import {ANY_TOPIC, CallbackConfiguration, SYSTEM} from "../../reactive/ISystemContract.sol";
import {ReactiveBase} from "../../reactive/ReactiveBase.sol";
import {Route} from "../../reactive/Route.sol";
import {Entry, toEntry} from "../Entry.sol";
import {HubSources} from "./HubSources.sol";
import {HubTrigger} from "./HubTrigger.sol";
import {HubWatchdog} from "./HubWatchdog.sol";
import {LastSent, Tidings} from "./LastSent.sol";
import {ReactiveReceiver} from "./ReactiveReceiver.sol";

/// @title Carries the rounds of many Chainlink feeds to a hub on another chain
/// @notice Lives on Reactive Network. It learns each feed's aggregator, phase and decimals from reports alone. So its
/// owner can add feeds, pause it and take back its funds, but has no say in what it sends.
/// @dev Deploy the mirror first, then its `ReactiveReceiver` and its `HubTrigger`, then call `connect`.
contract HubMirror is HubSources, Pausable, HubWatchdog {
    /// @param number The feed's index plus 1, or 0 if it was never added.
    /// @param repeats Each feed has its own, so that a flood of one feed's reports holds back no other's.
    struct Track {
        uint8 number;
        LastSent last;
        Bucket repeats;
    }

    /// @notice Gas that covers the hub's costliest entry.
    uint32 public constant ENTRY_GAS = 180_000;

    /// @notice Gas that covers one report of a batch, with room for a costlier aggregator.
    uint32 public constant REPORT_GAS = 105_000;

    uint256 private immutable FEED_REPORTED = uint256(FeedReporter.FeedReported.selector);

    /// @notice The `FeedReporter` on the origin chain.
    address public immutable reporter;

    /// @notice The chain that rounds are sent to.
    uint256 public immutable destinationChainId;

    /// @notice The gas limit of each delivery to the receiver.
    uint64 public immutable callbackGasLimit;

    /// @notice The gas limit of each request for reports.
    uint64 public immutable reportGasLimit;

    /// @notice How many reports of one feed are sent though they bring nothing new and the watchdog did not ask for
    /// them: 3 at once, and 1 more each `reportInterval`, or each hour if that is sooner.
    Limit public immutable repeatLimit;

    /// @notice The `ReactiveReceiver` on the destination chain, or 0 before `connect`.
    address public receiver;

    /// @notice The `HubTrigger` on the origin chain, or 0 before `connect`.
    address public reportTrigger;

    mapping(address feed => Track) private _tracks;

    /// @notice The mirror has its recipients.
    event Connected(address indexed receiver, address indexed reportTrigger);

    /// @notice A feed was added, or given another `maxSilence`.
    event FeedWatched(address indexed feed, uint32 maxSilence);

    /// @notice A report brought nothing new, and was not sent, since the feed's `repeatLimit` is used up.
    event ReportHeldBack(address indexed feed);

    /// @notice `connect` has not been called.
    error MirrorNotConnected();

    /// @notice The mirror has `MAX_FEEDS` feeds.
    error MirrorFull(uint256 max);

    /// @notice The feed was never added to this mirror.
    error MirrorFeedUnknown(address feed);

    /// @param origin The feeds' chain, and the gas of a request for `MAX_BATCH` reports. Not Reactive Network itself.
    /// @param reporter_ A `FeedReporter` on that chain. Its reports are believed, so check its code.
    /// @param destination The hub's chain. Not Reactive Network itself.
    /// @param tick Blocks between two looks at the clock: 1, 10, 100, 1,000 or 10,000.
    /// @param interval Seconds after a feed's report at which its next is due. Not 0.
    /// @param owner_ Who may connect, add feeds, pause, resume and withdraw.
    constructor(
        Route memory origin,
        address reporter_,
        Route memory destination,
        uint16 tick,
        uint32 interval,
        address owner_
    ) ReactiveBase(owner_) HubSources(origin.chainId) HubWatchdog(tick, interval) {
        if (reporter_ == address(0)) revert ReactiveInvalidTerm("reporter");
        origin.requireDeliverable();
        destination.requireDeliverable();
        (destinationChainId, reporter) = (destination.chainId, reporter_);
        callbackGasLimit = destination.limitFor(ENTRY_GAS);
        reportGasLimit = origin.limitFor(uint32(MAX_BATCH * REPORT_GAS));
        repeatLimit = toLimit(3, 1, interval < 1 hours ? interval : 1 hours);
    }

    /// @notice Owner: names the recipients, once and for good, and starts mirroring. Coin sent along funds the mirror.
    /// @param receiver_ The `ReactiveReceiver` on the destination chain.
    /// @param trigger The `HubTrigger` on the origin chain.
    function connect(address receiver_, address trigger) external payable onlyOwner {
        if (receiver != address(0)) revert ReactiveAlreadyConnected(receiver);
        if (receiver_ == address(0)) revert ReactiveInvalidTerm("receiver");
        if (trigger == address(0)) revert ReactiveInvalidTerm("trigger");
        (receiver, reportTrigger) = (receiver_, trigger);
        emit Connected(receiver_, trigger);
        _listenToAll(true);
    }

    /// @notice Owner: mirrors more feeds, for good. A feed's rounds flow from its first report, which the next tick asks
    /// for. It may be called before `connect`, and during a pause.
    /// @param list Up to `MAX_FEEDS` in all. A feed that the mirror has already only gets the new `maxSilence`.
    function addFeeds(Watched[] calldata list) external onlyOwner {
        bool isListening = receiver != address(0) && !paused();
        for (uint256 i; i < list.length; ++i) {
            address feed = list[i].feed;
            if (feed == address(0)) revert ReactiveInvalidTerm("feed");
            Track storage track = _tracks[feed];
            if (track.number == 0) {
                if (_watched.length == MAX_FEEDS) revert MirrorFull(MAX_FEEDS);
                _watched.push();
                track.number = uint8(_watched.length);
                if (isListening) _listenToReports(true, feed);
            }
            _watched[track.number - 1] = list[i];
            _makeDue(track.number - 1);
            emit FeedWatched(feed, list[i].maxSilence);
        }
    }

    /// @notice Owner: ends the subscriptions, and so the bills, but for what is on its way and for strangers' callbacks.
    function pause() external onlyOwner {
        if (receiver == address(0)) revert MirrorNotConnected();
        _pause();
        _listenToAll(false);
    }

    /// @notice Owner: subscribes again. Missed rounds are not replayed, but the watchdog asks for each feed's latest.
    function resume() external onlyOwner {
        _unpause();
        _listenToAll(true);
    }

    /// @notice How one feed stands.
    /// @param feed A feed of this mirror.
    /// @return source What reports have told of it.
    /// @return dueAt From when the watchdog asks for a report, in seconds since the Unix epoch. 0 for the next tick.
    /// @return repeatWait Seconds until a report that brings nothing new is sent unasked. 0 if one is now.
    function stateOf(address feed) external view returns (Source memory source, uint256 dueAt, uint256 repeatWait) {
        Track storage track = _tracks[feed];
        if (track.number == 0) revert MirrorFeedUnknown(feed);
        return (_sources[feed], _dueAt[track.number - 1], track.repeats.waitFor(repeatLimit, 1));
    }

    function _react(LogRecord calldata log) internal override whenNotPaused {
        if (receiver == address(0)) revert MirrorNotConnected();
        if (log.chainId == originChainId) {
            if (log.topic0 == ANSWER_UPDATED && log.topic2 <= type(uint64).max && _isFollowed(log.contractAddress)) {
                return _onAnswer(log);
            }
            bool isReport = log.contractAddress == reporter && log.topic0 == FEED_REPORTED;
            if (isReport && _tracks[address(uint160(log.topic1))].number != 0) return _onReport(log);
        }
        if (log.chainId == block.chainid && log.contractAddress == Cron.EMITTER && log.topic0 == cronTopic) {
            return _onTick();
        }
        revert ReactiveLogUnexpected(log.chainId, log.contractAddress, log.topic0);
    }

    /// @dev A late event is sent too: it fills the history, and another lane's vote may be waiting for it.
    function _onAnswer(LogRecord calldata log) private {
        uint256 updatedAt = abi.decode(log.data, (uint256));
        uint8[MAX_SHARING] memory numbers = _followers[log.contractAddress];
        for (uint256 i; i < MAX_SHARING; ++i) {
            if (numbers[i] == 0) continue;
            address feed = _watched[numbers[i] - 1].feed;
            Source storage source = _sources[feed];
            uint80 id = uint80(source.phaseId) << 64 | uint64(log.topic2);
            Entry memory entry = toEntry(feed, source.decimals, id, int256(log.topic1), updatedAt, 0);
            _tracks[feed].last.noteEvent(entry, updatedAt);
            _heard(numbers[i] - 1, id, updatedAt, false);
            _forward(entry);
        }
    }

    /// @dev Only a report that is sent counts for the watchdog, so no flood of reports can put off a repair.
    function _onReport(LogRecord calldata log) private {
        (uint16 phase, uint8 decimals, Report memory report) = abi.decode(log.data, (uint16, uint8, Report));
        if (!report.isLatest) return;
        address feed = address(uint160(log.topic1));
        Track storage track = _tracks[feed];
        Entry memory entry = toEntry(feed, decimals, report.roundId, report.answer, report.updatedAt, report.reportedAt);
        Tidings tidings = track.last.noteReport(entry, report.reportedAt);
        if (tidings == Tidings.Late) return;
        _follow(feed, track.number, Source(address(uint160(log.topic2)), phase, decimals));

        if (tidings == Tidings.Repeat && !_isAwaited(track.number - 1)) {
            if (track.repeats.available(repeatLimit) == 0) {
                emit ReportHeldBack(feed);
                return;
            }
            track.repeats.consume(repeatLimit, 1);
        }
        _heard(track.number - 1, report.roundId, report.updatedAt, true);
        _forward(entry);
    }

    function _onTick() private {
        address[] memory due = _takeDue();
        if (due.length == 0) return;
        bytes memory payload = abi.encodeCall(HubTrigger.requestReports, (address(0), due));
        SYSTEM.requestCallbackV_1_0(CallbackConfiguration(originChainId, reportTrigger, reportGasLimit, payload));
    }

    /// @dev The network puts this contract's address in the payload's first argument.
    function _forward(Entry memory entry) private {
        bytes memory payload = abi.encodeCall(ReactiveReceiver.deliver, (address(0), entry));
        SYSTEM.requestCallbackV_1_0(CallbackConfiguration(destinationChainId, receiver, callbackGasLimit, payload));
    }

    /// @dev A shared aggregator is named once for each follower. The network takes equal subscriptions for one.
    function _listenToAll(bool on) private {
        for (uint256 i; i < _watched.length; ++i) {
            address feed = _watched[i].feed;
            _listenToReports(on, feed);
            address aggregator = _sources[feed].aggregator;
            if (aggregator != address(0)) _listenToAggregator(on, aggregator);
            if (on) _makeDue(i);
        }
        _listen(on, block.chainid, Cron.EMITTER, cronTopic, ANY_TOPIC);
    }

    /// @dev One for each feed, since other mirrors share the reporter, and every log is billed.
    function _listenToReports(bool on, address feed) private {
        _listen(on, originChainId, reporter, FEED_REPORTED, uint160(feed));
    }
}
