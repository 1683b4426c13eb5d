// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedReporter} from "../../contracts/feeds/FeedReporter.sol";
import {CallbackReceiver} from "../../contracts/reactive/CallbackReceiver.sol";
import {Cron} from "../../contracts/reactive/Cron.sol";
import {FeedMirror} from "../../contracts/reactive/FeedMirror.sol";
import {Payer} from "../../contracts/reactive/Payer.sol";
import {ReportTrigger} from "../../contracts/reactive/ReportTrigger.sol";
import {RouteLib} from "../../contracts/reactive/Route.sol";
import {Watchdog} from "../../contracts/reactive/Watchdog.sol";
import {Outcome} from "../../contracts/testing/ReactiveNode.sol";
import {MirrorTest} from "../support/MirrorTest.sol";
import {publishOn} from "../support/Publish.sol";

contract WatchdogTest is MirrorTest {
    function setUp() public override {
        super.setUp();
        watch = Watchdog.Watch(100, 1 hours, 6 hours);
        _deploy();
        _publish(1, 2000e8);
        _sync();
    }

    function test_silenceEdge_andTheReportBringsWhatWasLost() public {
        skip(30 minutes);
        _publish(2, 2010e8);
        dropPending();
        assertFalse(_asksAt(1 hours));
        assertTrue(_asksAt(1 hours + 1));
        _assertLatest(P1 + 2, 2010e8);
        assertFalse(_asksAt(90 minutes));
        assertTrue(_asksAt(90 minutes + 1));
    }

    function test_aDeadFeedIsAskedAboutLessAndLess_downToTheInterval() public {
        uint256[11] memory hoursTimes16 = [uint256(17), 18, 20, 24, 32, 48, 80, 144, 240, 336, 432];
        for (uint256 i; i < hoursTimes16.length; ++i) {
            if (i > 0) assertFalse(_asksAt(hoursTimes16[i] * 225 - 1));
            assertTrue(_asksAt(hoursTimes16[i] * 225));
        }
    }

    function test_theIntervalCatchesASwitchThatTheOldAggregatorHides() public {
        address old = feed.aggregator();
        feed.startPhase(2);
        _publish(3, 2500e8);
        for (uint32 half = 1; half < 12; ++half) {
            assertFalse(_asksAt(half * 30 minutes));
            publishOn(old, 0, 2000e8, 0, 0);
            settle();
        }
        assertFalse(_asksAt(6 hours - 1));
        assertTrue(_asksAt(6 hours));
        _assertLatest(P2 + 3, 2500e8);
    }

    function test_aLostRequestIsRepeatedAMinuteLater_andAnAnsweredOneIsNot() public {
        _withoutAHeartbeat();
        vm.warp(START + 6 hours);
        _publish(2, 2010e8);
        dropPending();
        cron(100);
        runReactions();
        dropPending();
        assertCallback(address(reportTrigger), reportTrigger.requestReport.selector, Outcome.Dropped);

        assertFalse(_asksAt(6 hours + 59));
        assertTrue(_asksAt(6 hours + 60));
        _assertLatest(P1 + 2, 2010e8);
        assertFalse(_asksAt(12 hours + 59));
        assertTrue(_asksAt(12 hours + 60));
    }

    function test_aReportThatNeverComesIsAskedForLessAndLess_downToTheInterval() public {
        _withoutAHeartbeat();
        vm.etch(address(reporter), hex"5f5ffd");
        uint16[13] memory late = [0, 1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 872, 1232];
        for (uint256 i; i < late.length; ++i) {
            uint256 dueAt = 6 hours + uint256(late[i]) * 1 minutes;
            assertFalse(_asksAt(dueAt - 1));
            assertTrue(_asksAt(dueAt));
        }
    }

    function test_aRoundThatComesAgainWithALaterTimeIsCheckedAtTheNextTick() public {
        trigger(0);
        assertFalse(_asksAt(12), "a plain repeat");
        _mirror(1, 1990e8);
        assertTrue(_asksAt(13));
        _assertLatest(P1 + 1, 1990e8);
    }

    function test_aReportOnHistoryDoesNotPutTheCheckOff() public {
        vm.warp(START + 5.5 hours);
        _mirror(2, 2010e8);
        reporter.reportRound(address(feed), P1 + 1);
        settle();
        assertTrue(_asksAt(6 hours));
    }

    function test_withoutAHeartbeat_onlyTheIntervalCounts() public {
        _withoutAHeartbeat();
        assertFalse(_asksAt(6 hours - 1));
        assertTrue(_asksAt(6 hours));
    }

    function test_itHealsTheDestinationAfterADebt() public {
        deal(address(proxy), 0);
        _mirror(2, 2010e8);
        _mirror(3, 2020e8);
        proxy.coverDebt{value: 1 ether}();
        _assertLatest(P1 + 2, 2010e8);
        assertTrue(_asksAt(1 hours + 1));
        _assertLatest(P1 + 3, 2020e8);
    }

    function test_theTriggerPays_andItsDebtStopsOnlyTheWatchdog() public {
        deal(address(reportTrigger), 0);
        assertTrue(_asksAt(6 hours));
        skipCallbacks();
        assertTrue(_asksAt(12 hours));
        assertCallback(address(reportTrigger), reportTrigger.requestReport.selector, Outcome.Refused);
        _mirror(2, 2010e8);
        _assertLatest(P1 + 2, 2010e8);
    }

    function test_aPausedMirrorGetsNoTicks() public {
        useChain(REACTIVE);
        mirror.pause();
        cron(100);
        assertFalse(step());
        mirror.resume();
        useChain(ORIGIN);
        assertTrue(_asksAt(6 hours));
    }

    function test_theTriggerServesOnlyItsMirror() public {
        vm.prank(callbackProxyOf(ORIGIN));
        vm.expectRevert(abi.encodeWithSelector(CallbackReceiver.CallbackSenderUnauthorized.selector, stranger, mirror));
        reportTrigger.requestReport(stranger);
    }

    function test_theTriggerRefusesAddressesOfAnotherChain() public {
        vm.expectRevert(abi.encodeWithSelector(Payer.ReactiveInvalidTerm.selector, "reporter"));
        this.newTrigger(stranger, address(feed));
        vm.expectRevert(abi.encodeWithSelector(Payer.ReactiveInvalidTerm.selector, "feed"));
        this.newTrigger(address(reporter), stranger);
    }

    function test_theTriggerRefusesAnyOtherContract() public {
        address token = deployCode("Samples.sol:SampleToken", abi.encode(6));
        vm.expectRevert(abi.encodeWithSelector(Payer.ReactiveInvalidTerm.selector, "reporter"));
        this.newTrigger(token, address(feed));
        vm.expectRevert(abi.encodeWithSelector(Payer.ReactiveInvalidTerm.selector, "feed"));
        this.newTrigger(address(reporter), token);
    }

    function test_theTriggerRefusesReactiveItself() public {
        useChain(REACTIVE);
        vm.expectRevert(abi.encodeWithSelector(RouteLib.CallbackToReactive.selector, REACTIVE));
        this.newTriggerOnReactive();
    }

    function newTriggerOnReactive() external {
        new ReportTrigger(callbackProxyOf(REACTIVE), stranger, stranger, reporter, address(feed));
    }

    function newTrigger(address reporter_, address feed_) external {
        new ReportTrigger(stranger, stranger, stranger, FeedReporter(reporter_), feed_);
    }

    function test_refusesHalfAWatchdog() public {
        FeedMirror.Origin memory origin = _origin();
        mirror = this.newMirror(origin);
        vm.expectRevert(abi.encodeWithSelector(Payer.ReactiveInvalidTerm.selector, "reportTrigger"));
        mirror.connect(address(proxy), address(0));

        watch = Watchdog.Watch(0, 1 hours, 0);
        vm.expectRevert(abi.encodeWithSelector(Payer.ReactiveInvalidTerm.selector, "watch.interval"));
        this.newMirror(origin);
        for (uint16 tick; tick < 100; tick += 50) {
            watch = Watchdog.Watch(tick, 0, 1 hours);
            vm.expectRevert(abi.encodeWithSelector(Cron.CronInvalidInterval.selector, tick));
            this.newMirror(origin);
        }
    }

    function _withoutAHeartbeat() private {
        useChain(REACTIVE);
        mirror.pause();
        watch.maxSilence = 0;
        _deploy();
        _sync();
        skipCallbacks();
    }

    function _asksAt(uint256 elapsed) private returns (bool) {
        settle();
        vm.warp(START + elapsed);
        uint256 before = callbacks.length;
        cron(100);
        settle();
        return callbacks.length > before && callbacks[before].config.recipient == address(reportTrigger);
    }
}
