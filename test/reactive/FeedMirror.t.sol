// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Pausable} from "@openzeppelin/contracts/utils/Pausable.sol";
import {FeedProxy} from "../../contracts/feeds/FeedProxy.sol";
import {Report} from "../../contracts/feeds/Report.sol";
import {FeedMirror} from "../../contracts/reactive/FeedMirror.sol";
import {LogRecord} from "../../contracts/reactive/IReactive.sol";
import {SYSTEM} from "../../contracts/reactive/ISystemContract.sol";
import {Payer} from "../../contracts/reactive/Payer.sol";
import {ReactiveBase} from "../../contracts/reactive/ReactiveBase.sol";
import {Route, RouteLib} from "../../contracts/reactive/Route.sol";
import {LocalAggregator} from "../../contracts/testing/LocalAggregator.sol";
import {LocalFeed} from "../../contracts/testing/LocalFeed.sol";
import {Outcome} from "../../contracts/testing/ReactiveNode.sol";
import {SharedAggregator} from "../support/Aggregators.sol";
import {MirrorTest} from "../support/MirrorTest.sol";
import {publish, publishOn} from "../support/Publish.sol";

contract FeedMirrorTest is MirrorTest {
    function setUp() public override {
        super.setUp();
        _deploy();
    }

    function test_connect_comesFirstAndOnlyOnce() public {
        vm.expectRevert(abi.encodeWithSelector(ReactiveBase.ReactiveAlreadyConnected.selector, proxy));
        mirror.connect(stranger, address(0));

        _mirror(1, 1);
        LogRecord memory log = reactions[0].log;
        mirror = this.newMirror(_origin());
        vm.expectRevert(FeedMirror.MirrorNotConnected.selector);
        mirror.pause();
        vm.expectRevert(FeedMirror.MirrorNotConnected.selector);
        _react(log);
        vm.expectRevert(abi.encodeWithSelector(Payer.ReactiveInvalidTerm.selector, "feedProxy"));
        mirror.connect(address(0), address(0));
        vm.expectRevert(FeedMirror.MirrorHasNoWatchdog.selector);
        mirror.connect(address(proxy), stranger);
    }

    function testFuzz_restoresTheFullId(uint32 round, int192 answer) public {
        round = uint32(bound(round, 1, type(uint32).max));
        _mirror(round, answer);
        uint80 id = P1 + round;
        assertCallback(
            address(proxy), abi.encodeCall(FeedProxy.updateFromBridge, (address(mirror), id, answer, START, START, id))
        );
    }

    function test_forwardsAReportAsItIs() public {
        publish(feed, 9, 42, 990, 1000);
        dropPending();
        _sync();
        Report memory report = Report(P1 + 9, 42, 990, 1000, P1 + 9, uint40(START), true);
        assertCallback(address(proxy), abi.encodeCall(FeedProxy.reportFromBridge, (address(mirror), report)));
    }

    function test_checksChainEmitterAndTopic() public {
        _publish(1, 1);
        _sync();
        for (uint256 i; i < 2; ++i) {
            LogRecord memory log = reactions[i].log;
            log.chainId++;
            _assertUnexpected(log);
            log.chainId--;
            log.topic0++;
            _assertUnexpected(log);
            log.topic0--;
            log.contractAddress = reactions[1 - i].log.contractAddress;
            _assertUnexpected(log);
        }
    }

    function test_aReportOnAnotherFeedIsNeitherSubscribedToNorBelieved() public {
        LocalFeed other = new LocalFeed(8, "BTC / USD");
        publish(other, 1, 1, 0, 0);
        reporter.report(address(other));
        assertFalse(step());

        _publish(1, 1);
        _sync();
        LogRecord memory log = reactions[1].log;
        log.topic1 = uint160(address(other));
        _assertUnexpected(log);
    }

    function test_refusesARoundIdThatWouldSpillIntoThePhase() public {
        _mirror(1, 1);
        LogRecord memory log = reactions[0].log;
        log.topic2 = 2 ** 64;
        _assertUnexpected(log);
    }

    function test_aReportMovesTheSubscription_andAnOldOneCannotMoveItBack() public {
        address old = feed.aggregator();
        _publish(500, 1);
        _sync();
        feed.startPhase(2);
        _publish(3, 2);
        _sync();
        skipCallbacks();

        assertTrue(trigger(0) == Outcome.Failed, "a round of the old aggregator that was in flight");
        assertTrue(trigger(1) == Outcome.Succeeded, "the old report");
        assertNoCallback();
        assertEq(mirror.aggregator(), feed.aggregator());
        publishOn(old, 501, 3, 0, 0);
        assertFalse(step());
        _mirror(4, 4);
        _assertLatest(P2 + 4, 4);
    }

    function test_aReportCorrectsWhatAReorgChanged_inHistoryToo() public {
        _mirror(10, 2000e8);
        _mirror(11, 2010e8);
        skip(12);
        _mirror(10, 1990e8);
        _mirror(11, 1980e8);
        _assertLatest(P1 + 11, 2010e8);

        _sync();
        _assertLatest(P1 + 11, 1980e8);
        reporter.reportRound(address(feed), P1 + 10);
        settle();
        assertEq(proxy.getAnswer(P1 + 10), 1990e8);
        _assertLatest(P1 + 11, 1980e8);
    }

    function test_aReportFromTheOrphanedBlockCannotUndoTheCorrection() public {
        _publish(11, 2010e8);
        _sync();
        skip(12);
        _publish(11, 1980e8);
        _sync();
        trigger(1);
        deliver(1);
        settle();
        _assertLatest(P1 + 11, 1980e8);
    }

    function test_nobodyCanPickAnOldRoundToBeTheLatest() public {
        _mirror(500, 2000e8);
        feed.startPhase(2);
        publish(feed, 1, 100e8, 0, uint40(START - 30 days));
        _publish(2, 2001e8);
        reporter.reportRound(address(feed), P2 + 1);
        settle();
        assertEq(proxy.getAnswer(P2 + 1), 100e8);
        _assertLatest(P1 + 500, 2000e8);
    }

    function test_afterASwitchToASharedAggregator_onlyReportsAreSent() public {
        _mirror(1, 2000e8);
        SharedAggregator cache = new SharedAggregator();
        cache.publish(address(feed), 2001e8);
        feed.startPhaseWith(2, address(cache));
        _sync();
        _assertLatest(P2 + 1, 2001e8);
        assertEq(mirror.aggregator(), address(0));

        mirror.pause();
        mirror.resume();
        cache.publish(stranger, 1);
        cache.publish(stranger, 1);
        cache.publish(address(feed), 2002e8);
        assertFalse(step(), "address 0 must not be subscribed to");
        _sync();
        _assertLatest(P2 + 2, 2002e8);

        feed.startPhase(3);
        _publish(1, 2003e8);
        _sync();
        _mirror(2, 2004e8);
        _assertLatest(3 << 64 | 2, 2004e8);
    }

    function test_afterASwitchToOtherDecimals_nothingIsSent() public {
        _mirror(1, 2000e8);
        skipCallbacks();
        feed.startPhaseWith(2, address(new LocalAggregator(address(feed), 18, "ETH / USD")));
        _publish(1, 2000e18);
        _sync();
        _mirror(2, 2001e18);
        assertNoCallback();
        assertEq(mirror.phaseId(), 2);
    }

    function test_pauseAndResume() public {
        _mirror(1, 1);
        mirror.pause();
        _publish(2, 2);
        reporter.report(address(feed));
        assertFalse(step());
        LogRecord memory inFlight = reactions[0].log;
        vm.expectRevert(Pausable.EnforcedPause.selector);
        _react(inFlight);

        mirror.resume();
        vm.expectRevert(Pausable.ExpectedPause.selector);
        mirror.resume();
        _sync();
        _assertLatest(P1 + 2, 2);
        _mirror(3, 3);
        _assertLatest(P1 + 3, 3);
    }

    function test_onlyTheOwnerOperatesIt() public {
        bytes memory refused = abi.encodeWithSelector(Ownable.OwnableUnauthorizedAccount.selector, stranger);
        vm.startPrank(stranger);
        vm.expectRevert(refused);
        mirror.pause();
        vm.expectRevert(refused);
        mirror.resume();
        vm.expectRevert(refused);
        mirror.connect(stranger, address(0));
    }

    function test_constructor_refusesWildcards() public {
        string[7] memory names = [
            "origin.route.chainId",
            "origin.feed",
            "origin.aggregator",
            "origin.phaseId",
            "origin.reporter",
            "route.gasReserve",
            "route.chainId"
        ];
        for (uint256 i; i < names.length; ++i) {
            FeedMirror.Origin memory origin = _origin();
            if (i == 0) origin.route.chainId = 0;
            if (i == 1) origin.feed = address(0);
            if (i == 2) origin.aggregator = address(0);
            if (i == 3) origin.phaseId = 0;
            if (i == 4) origin.reporter = address(0);
            if (i == 5) route.gasReserve = 0;
            if (i == 6) route.chainId = 0;
            vm.expectRevert(abi.encodeWithSelector(Payer.ReactiveInvalidTerm.selector, names[i]));
            this.newMirror(origin);
        }
    }

    function test_theGasLimitIsDerivedForEachDestination() public {
        FeedMirror.Origin memory origin = _origin();
        uint32[2] memory reserves = [uint32(200_000), 130_000];
        uint64[2] memory least = [uint64(400_000), 330_000];
        for (uint256 i; i < 2; ++i) {
            route = Route(1, reserves[i], 0);
            assertEq(this.newMirror(origin).callbackGasLimit(), 2 * least[i]);
            route.gasLimit = least[i];
            assertEq(this.newMirror(origin).callbackGasLimit(), least[i]);
            route.gasLimit--;
            vm.expectRevert(abi.encodeWithSelector(RouteLib.CallbackGasLimitTooLow.selector, least[i] - 1, least[i]));
            this.newMirror(origin);
        }
    }

    function test_constructor_refusesCallbacksToReactive() public {
        FeedMirror.Origin memory origin = _origin();
        uint256[3] memory ids = [1597, 5_318_007, REACTIVE];
        for (uint256 i; i < ids.length; ++i) {
            route.chainId = ids[i];
            vm.expectRevert(abi.encodeWithSelector(RouteLib.CallbackToReactive.selector, ids[i]));
            this.newMirror(origin);
        }

        // A feed on Reactive needs no callback there, unless a watchdog asks for reports.
        (route, origin.route) = (routeTo(DESTINATION), routeTo(REACTIVE));
        assertEq(this.newMirror(origin).originChainId(), REACTIVE);
        (watch.tick, watch.interval) = (100, 1 hours);
        vm.expectRevert(abi.encodeWithSelector(RouteLib.CallbackToReactive.selector, REACTIVE));
        this.newMirror(origin);
    }

    function test_constructor_refusesAnotherChain() public {
        FeedMirror.Origin memory origin = _origin();
        vm.etch(address(SYSTEM), "");
        vm.expectRevert(abi.encodeWithSelector(ReactiveBase.ReactiveWrongChain.selector, ORIGIN));
        this.newMirror(origin);
    }

    function _react(LogRecord memory log) private {
        vm.prank(address(SYSTEM));
        mirror.react(log);
    }

    function _assertUnexpected(LogRecord memory log) private {
        vm.expectRevert(
            abi.encodeWithSelector(
                ReactiveBase.ReactiveLogUnexpected.selector, log.chainId, log.contractAddress, log.topic0
            )
        );
        _react(log);
    }
}
