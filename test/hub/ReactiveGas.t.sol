// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Entry, toEntry} from "../../contracts/hub/Entry.sol";
import {LaneTerms} from "../../contracts/hub/Lanes.sol";
import {HubMirror} from "../../contracts/hub/reactive/HubMirror.sol";
import {HubWatchdog} from "../../contracts/hub/reactive/HubWatchdog.sol";
import {LogRecord} from "../../contracts/reactive/IReactive.sol";
import {SYSTEM} from "../../contracts/reactive/ISystemContract.sol";
import {LocalFeed} from "../../contracts/testing/LocalFeed.sol";
import {Outcome} from "../../contracts/testing/ReactiveNode.sol";
import {publish} from "../support/Publish.sol";
import {ReactiveLaneTest} from "../support/ReactiveLaneTest.sol";

/// @dev Each call is a transaction of its own, so that storage costs what it does on a chain. `-vv` prints the figures.
abstract contract LaneGasTest is ReactiveLaneTest {
    function _assertLastCallWithin(uint256 most, string memory what) internal {
        uint256 used = vm.lastCallGas().gasTotalUsed;
        emit log_named_uint(what, used);
        assertLt(used, most, what);
    }

    function _react(LogRecord memory log, uint256 most, string memory what) internal {
        vm.prank(address(SYSTEM));
        mirror.react(log);
        _assertLastCallWithin(most, what);
    }
}

/// forge-config: default.isolate = true
contract ReactiveCallbackGasTest is LaneGasTest {
    int192 constant WIDE = type(int192).max;

    function setUp() public override {
        super.setUp();
        // The least limits that a mirror accepts, on Base, whose proxy loses the most on the way.
        addChain(8453, 80_000, 16);
        destination = routeTo(8453);
        (origin.gasLimit, destination.gasLimit) = (2_002_698, 410_000);
    }

    function test_theLeastLimitCoversAFirstWideRound_thatCompletesAQuorumOfEight() public {
        LocalFeed feed = _eightLanes(8);
        publish(feed, 2, WIDE, 0, 0);
        _othersBring(toEntry(address(feed), 8, P1 + 2, WIDE, START, START));
        _assertTheReportFits(feed, "a first round");
        _assertShows(feed, P1 + 2, WIDE);
    }

    function test_andAWideCorrection_whoseVotesAreCountedTwice() public {
        LocalFeed feed = _eightLanes(8);
        Entry memory untrue = toEntry(address(feed), 8, P1 + 9, 1, START, 0);
        _othersBring(untrue);
        vm.prank(address(receiver));
        hub.deliverOne(untrue);
        publish(feed, 2, WIDE, 0, 0);
        skip(10);
        _othersBring(toEntry(address(feed), 8, P1 + 2, WIDE, START, START + 10));
        _assertTheReportFits(feed, "a correction");
        _assertShows(feed, P1 + 2, WIDE);
    }

    function test_andAWideRoundOfANewPhase_thatTakesOverFromAnotherLane() public {
        LocalFeed feed = _eightLanes(1);
        vm.prank(lanes[0]);
        hub.deliverOne(toEntry(address(feed), 8, P1 + 1, 1, START, START));
        feed.startPhase(2);
        publish(feed, 2, WIDE, 0, 0);
        _assertTheReportFits(feed, "a change of lane and phase");
        _assertShows(feed, P2 + 2, WIDE);
    }

    function test_theLeastLimitCoversAFullBatch_thoughTwoFeedsBurnAllTheirGas() public {
        _deploy();
        LocalFeed[16] memory feeds;
        for (uint256 i; i < 16; ++i) {
            feeds[i] = _newFeed();
            _add(address(feeds[i]), 0);
        }
        vm.etch(address(feeds[0]), hex"fe");
        vm.etch(address(feeds[15]), hex"fe");
        assertEq(_tickAt(START), 1 + 14);
        assertCallback(address(hubTrigger), REQUEST, Outcome.Succeeded);
        _assertShows(feeds[1], P1 + 1, 2000e8);
        _assertShows(feeds[14], P1 + 1, 2000e8);
    }

    function _eightLanes(uint8 quorum) private returns (LocalFeed feed) {
        _create();
        _connect();
        for (uint160 i = 1; i < 8; ++i) {
            lanes.push(address(0x1a4e00 + i));
        }
        lanes.push(address(receiver));
        hub.scheduleLanes(LaneTerms(lanes, quorum, address(0)));
        feed = _newFeed();
        _add(address(feed), 0);
    }

    function _othersBring(Entry memory entry) private {
        for (uint256 i; i < 7; ++i) {
            vm.prank(lanes[i]);
            hub.deliverOne(entry);
        }
    }

    function _assertTheReportFits(LocalFeed feed, string memory what) private {
        reporter.report(address(feed));
        runReactions();
        observe();
        uint256 covered = mirror.ENTRY_GAS();
        uint256 snapshot = vm.snapshotState();
        bytes memory payload = callbacks[0].config.payload;
        vm.prank(callbackProxyOf(8453));
        (bool delivered,) = address(receiver).call(payload);
        _assertLastCallWithin(covered, what);
        assertTrue(delivered);
        vm.revertToState(snapshot);
        settle();
        assertCallback(address(receiver), DELIVER, Outcome.Succeeded);
    }
}

/// forge-config: default.isolate = true
contract ReactiveManyFeedsTest is LaneGasTest {
    /// @dev What `react` gets of a reactive transaction's 900,000.
    uint256 constant REACT_GAS = 750_000;

    LocalFeed[] feeds;
    HubWatchdog.Watched[] list;

    function setUp() public override {
        super.setUp();
        _create();
        for (uint256 i; i < 128; ++i) {
            feeds.push(_newFeed());
            list.push(HubWatchdog.Watched(address(feeds[i]), 3660));
        }
        vm.getRecordedLogs();
    }

    function test_allFeedsAreReportedInEightTicks_andEveryStepFits() public {
        mirror.addFeeds(list);
        _assertLastCallWithin(8e6, "adding 128 feeds");
        vm.expectRevert(abi.encodeWithSelector(HubMirror.MirrorFull.selector, 128));
        mirror.addFeeds(_listOf(stranger, 0));
        _connect();
        _assertLastCallWithin(4e6, "connect");
        lanes.push(address(receiver));
        hub.scheduleLanes(LaneTerms(lanes, 1, address(0)));
        hub.addFeed(address(feeds[127]), 8, "", 6, 0);

        for (uint256 i; i < 8; ++i) {
            assertEq(_tickAt(START + i), 1 + 16);
        }
        _assertShows(feeds[127], P1 + 1, 2000e8);
        assertEq(_tickAt(START + 8), 0);
        LogRecord memory tick = reactions[0].log;
        vm.chainId(REACTIVE);
        _react(tick, 40_000, "an idle tick");

        _setPaused(true);
        _assertLastCallWithin(5e6, "pause");
        _setPaused(false);
        _assertLastCallWithin(5e6, "resume");
    }

    function test_theCostliestTickFits_whichReadsEveryFeedAndAsksAboutTheLastSixteen() public {
        mirror.addFeeds(list);
        _connect();
        for (uint256 i; i < 112; ++i) {
            reporter.report(address(feeds[i]));
        }
        runReactions();
        dropPending();
        cron(100);
        LogRecord memory tick = reactions[reactions.length - 1].log;
        vm.chainId(REACTIVE);
        _react(tick, REACT_GAS, "the costliest tick");
        (, uint256 dueAt,) = mirror.stateOf(address(feeds[127]));
        assertEq(dueAt, START + 60);

        useChain(ORIGIN);
        for (uint256 i = 112; i < 128; ++i) {
            reporter.report(address(feeds[i]));
        }
        runReactions();
        vm.chainId(REACTIVE);
        skip(60);
        _react(tick, 200_000, "a tick that reads every feed, and finds none due");
    }

    function test_aTickWithLessGasAsksAboutFewer_andTheNextGoesOn() public {
        mirror.addFeeds(list);
        _connect();
        cron(100);
        vm.chainId(REACTIVE);
        for (uint256 i; i < 2; ++i) {
            vm.prank(address(SYSTEM));
            mirror.react{gas: 200_000}(reactions[0].log);
        }
        observe();
        assertEq(callbacks.length, 2);
        assertNotEq(callbacks[0].config.payload, callbacks[1].config.payload);
    }
}
