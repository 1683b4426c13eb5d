// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {FeedMirror} from "../../contracts/reactive/FeedMirror.sol";
import {RoundFilter} from "../../contracts/reactive/RoundFilter.sol";
import {UptimeAggregator} from "../support/Aggregators.sol";
import {MirrorTest} from "../support/MirrorTest.sol";

contract RoundFilterTest is MirrorTest {
    function setUp() public override {
        super.setUp();
        filter = RoundFilter.Filter(50, 1 hours);
        _deploy();
    }

    function test_deviationEdge_isMeasuredFromTheLastRoundSent() public {
        _mirror(1, 2000e8);
        _mirror(2, 2010e8 - 1);
        _mirror(3, 1990e8 + 1);
        _assertLatest(P1 + 1, 2000e8);
        _mirror(4, 1990e8);
        _assertLatest(P1 + 4, 1990e8);
        _mirror(5, 1999.95e8);
        _assertLatest(P1 + 5, 1999.95e8);
        assertEq(callbacks.length, 3);
    }

    function test_heartbeatEdge() public {
        _mirror(1, 2000e8);
        skip(1 hours - 1);
        _mirror(2, 2000e8);
        _assertLatest(P1 + 1, 2000e8);
        skip(1);
        _mirror(3, 2000e8);
        _assertLatest(P1 + 3, 2000e8);
    }

    function test_zeroNegativeAndExtremeAnswers() public {
        int192[8] memory answers = [int192(0), 0, -1, -10_000, -10_049, type(int192).min, type(int192).max, 0];
        for (uint32 i; i < answers.length; ++i) {
            _mirror(i + 1, answers[i]);
            assertEq(proxy.latestRound() == P1 + i + 1, i != 1 && i != 4);
        }
    }

    function test_aLateRoundCannotStandInForOneThatWasHeldBack() public {
        _mirror(1, 2000e8);
        _publish(2, 2200e8);
        _publish(3, 2000e8);
        observe();
        trigger(2);
        settle();
        _assertLatest(P1 + 3, 2000e8);
        assertEq(callbacks.length, 2);
    }

    function test_aReportAlwaysGoes_andBecomesTheBaseline() public {
        _mirror(1, 2000e8);
        _mirror(2, 2009e8);
        _sync();
        _assertLatest(P1 + 2, 2009e8);
        _mirror(3, 2011e8);
        _assertLatest(P1 + 2, 2009e8);
    }

    function test_aLateReportDoesNotBecomeTheBaseline() public {
        _publish(1, 2000e8);
        _sync();
        _mirror(2, 2200e8);
        trigger(1);
        _mirror(3, 2000e8);
        _assertLatest(P1 + 3, 2000e8);
    }

    function test_aReportThatAHeldRoundOvertookGoesOnlyIntoTheHistory() public {
        _mirror(1, 2000e8);
        _mirror(2, 2009e8);
        reporter.report(address(feed));
        dropPending();
        uint256 report = reactions.length - 1;
        _mirror(3, 2000e8);
        trigger(report);
        _mirror(4, 1991e8);
        assertEq(proxy.getAnswer(P1 + 2), 2009e8);
        _assertLatest(P1 + 1, 2000e8);
    }

    function testFuzz_theDestinationStaysWithinTheDeviation(int8[16] calldata moves) public {
        int192 answer = 100_000;
        for (uint32 i; i < moves.length; ++i) {
            answer += int192(moves[i]) * 3;
            _mirror(i + 1, answer);
            int256 shown = proxy.latestAnswer();
            assertLt((answer > shown ? answer - shown : shown - answer) * 200, shown);
        }
    }

    function test_refusesHalfAFilter_andMoreThanAHundredPercent() public {
        FeedMirror.Origin memory origin = _origin();
        uint16[2][3] memory bad = [[uint16(50), 0], [uint16(0), 60], [uint16(10_001), 60]];
        for (uint256 i; i < bad.length; ++i) {
            filter = RoundFilter.Filter(bad[i][0], bad[i][1]);
            vm.expectRevert(abi.encodeWithSelector(RoundFilter.FilterInvalidTerms.selector, bad[i][0], bad[i][1]));
            this.newMirror(origin);
        }
    }
}

contract UptimeFeedTest is MirrorTest {
    UptimeAggregator uptime;

    function test_everyChangeArrives_withTheTimeItStarted_filtered() public {
        _everyChangeArrives(true);
    }

    function test_everyChangeArrives_withTheTimeItStarted_unfiltered() public {
        _everyChangeArrives(false);
    }

    function _everyChangeArrives(bool filtered) private {
        _start(filtered);
        for (uint80 id = 2; id < 6; ++id) {
            skip(60);
            uptime.updateStatus(id % 2 == 0 ? int256(1) : int256(0));
            settle();
            _assertEqualToOrigin_butDatedOnL1();
        }
    }

    function test_aLostOutageStillRestartsTheGracePeriod_filtered() public {
        _aLostOutageStillRestartsTheGracePeriod(true);
    }

    function test_aLostOutageStillRestartsTheGracePeriod_unfiltered() public {
        _aLostOutageStillRestartsTheGracePeriod(false);
    }

    function _aLostOutageStillRestartsTheGracePeriod(bool filtered) private {
        _start(filtered);
        skip(60);
        uptime.updateStatus(1);
        dropPending();
        skip(60);
        uptime.updateStatus(0);
        settle();
        (, int256 answer, uint256 startedAt,,) = proxy.latestRoundData();
        assertEq(answer, 0);
        assertEq(startedAt, START + 120 - uptime.L1_DELAY());
    }

    function test_aReportMovesUpdatedAt_andLeavesTheGracePeriodAlone() public {
        _start(false);
        skip(1 days);
        uptime.updateStatus(0);
        _sync();
        (,, uint256 startedAt, uint256 updatedAt,) = proxy.latestRoundData();
        assertEq(startedAt, START - uptime.L1_DELAY());
        assertEq(updatedAt, START + 1 days);
    }

    function _start(bool filtered) private {
        uptime = new UptimeAggregator();
        feed.startPhaseWith(2, address(uptime));
        if (filtered) filter = RoundFilter.Filter(10_000, 30 days);
        _deploy();
        uptime.updateStatus(0);
        settle();
        _assertEqualToOrigin_butDatedOnL1();
    }

    function _assertEqualToOrigin_butDatedOnL1() private view {
        (uint80 id, int256 status, uint256 startedAt, uint256 updatedAt,) = feed.latestRoundData();
        assertLt(startedAt, updatedAt);
        bytes memory mirrored = Address.functionStaticCall(address(proxy), abi.encodeCall(feed.latestRoundData, ()));
        assertEq(mirrored, abi.encode(id, status, startedAt, startedAt, id));
    }
}
