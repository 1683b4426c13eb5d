// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {Test} from "forge-std/Test.sol";
import {Vm} from "forge-std/Vm.sol";
import {FeedProxy} from "../../contracts/feeds/FeedProxy.sol";
import {IAggregatorV2} from "../../contracts/feeds/IAggregator.sol";
import {Report} from "../../contracts/feeds/Report.sol";
import {RoundStore} from "../../contracts/feeds/RoundStore.sol";
import {CallbackReceiver} from "../../contracts/reactive/CallbackReceiver.sol";
import {Payer} from "../../contracts/reactive/Payer.sol";

contract FeedProxyTest is Test {
    uint256 constant NOW = 1_800_000_000;
    uint80 constant P1 = 1 << 64;
    uint80 constant P2 = 2 << 64;

    address callbackProxy = makeAddr("callback proxy");
    address mirror = makeAddr("mirror");
    FeedProxy feed = new FeedProxy(callbackProxy, mirror, address(this), 8, "ETH / USD", 6);

    function setUp() public {
        vm.warp(NOW);
    }

    function test_describesTheOriginFeed() public view {
        assertEq(feed.decimals(), 8);
        assertEq(feed.description(), "ETH / USD");
        assertEq(feed.version(), 6);
    }

    function test_aNewRoundEmitsChainlinksEvents() public {
        vm.expectEmit();
        emit IAggregatorV2.NewRound(P1 + 7, address(0), NOW - 20);
        vm.expectEmit();
        emit IAggregatorV2.AnswerUpdated(2000e8, P1 + 7, NOW - 10);
        _deliver(P1 + 7, 2000e8, NOW - 20, NOW - 10, P1 + 7);
    }

    function test_needsBothTheProxyAndTheMirror() public {
        vm.expectRevert(abi.encodeWithSelector(Payer.PayerCallerNotBiller.selector, address(this), callbackProxy));
        feed.updateFromBridge(mirror, P1 + 1, 1, NOW, NOW, P1 + 1);

        vm.prank(callbackProxy);
        vm.expectRevert(
            abi.encodeWithSelector(CallbackReceiver.CallbackSenderUnauthorized.selector, address(this), mirror)
        );
        feed.updateFromBridge(address(this), P1 + 1, 1, NOW, NOW, P1 + 1);
    }

    function test_aLateRoundFillsHistoryOnly() public {
        _deliver(P1 + 11, 2010e8, NOW - 10);
        vm.expectEmit();
        emit RoundStore.RoundBackfilled(P1 + 10, 2000e8, NOW - 20);
        vm.recordLogs();
        _deliver(P1 + 10, 2000e8, NOW - 20);
        assertEq(vm.getRecordedLogs().length, 1);
        _assertLatest(P1 + 11, 2010e8, NOW - 10, NOW - 10, P1 + 11);
        assertEq(feed.getAnswer(P1 + 10), 2000e8);
    }

    function test_aRepeatChangesNothing() public {
        _deliver(P1 + 11, 2010e8, NOW + 2);
        skip(100);
        vm.recordLogs();
        _deliver(P1 + 11, 2010e8, NOW + 2);
        _deliver(P1 + 11, 1, NOW + 50);
        assertEq(vm.getRecordedLogs().length, 0);
        _assertLatest(P1 + 11, 2010e8, NOW, NOW, P1 + 11);
        assertEq(feed.receivedAt(P1 + 11), NOW);
    }

    function test_aReportNeedsBothToo() public {
        Report memory report = Report(P1 + 1, 1, NOW, NOW, P1 + 1, 1, true);
        vm.expectRevert(abi.encodeWithSelector(Payer.PayerCallerNotBiller.selector, address(this), callbackProxy));
        feed.reportFromBridge(mirror, report);

        vm.prank(callbackProxy);
        vm.expectRevert(
            abi.encodeWithSelector(CallbackReceiver.CallbackSenderUnauthorized.selector, address(this), mirror)
        );
        feed.reportFromBridge(address(this), report);
    }

    function test_aReportCorrectsTheLatestRound_andOnlyALaterOneCorrectsItAgain() public {
        _deliver(P1 + 11, 2010e8, NOW - 10);
        skip(60);
        vm.expectEmit();
        emit RoundStore.RoundCorrected(P1 + 11, 2010e8, 1990e8, NOW - 5);
        vm.expectEmit();
        emit IAggregatorV2.AnswerUpdated(1990e8, P1 + 11, NOW - 5);
        _report(P1 + 11, 1990e8, NOW - 5, 500, true);
        assertEq(feed.receivedAt(P1 + 11), NOW + 60);

        _deliver(P1 + 11, 2010e8, NOW - 10);
        _report(P1 + 11, 2010e8, NOW - 10, 499, true);
        _assertLatest(P1 + 11, 1990e8, NOW - 5, NOW - 5, P1 + 11);
        _report(P1 + 11, 1980e8, NOW - 4, 500, true);
        _assertLatest(P1 + 11, 1980e8, NOW - 4, NOW - 4, P1 + 11);
    }

    function test_aReportThatAgreesIsSilent_butStillOutranksOlderOnes() public {
        _deliver(P1 + 11, 2010e8, NOW - 10);
        skip(60);
        vm.recordLogs();
        _report(P1 + 11, 2010e8, NOW - 10, 500, true);
        _report(P1 + 11, 1, NOW - 10, 499, true);
        assertEq(vm.getRecordedLogs().length, 0);
        _assertLatest(P1 + 11, 2010e8, NOW - 10, NOW - 10, P1 + 11);
        assertEq(feed.receivedAt(P1 + 11), NOW);
    }

    function test_aReportAddsTheStartTime_withoutAnnouncingThePriceAgain() public {
        _deliver(P1 + 11, 2010e8, NOW - 10);
        vm.recordLogs();
        vm.prank(callbackProxy);
        feed.reportFromBridge(mirror, Report(P1 + 11, 2010e8, NOW - 22, NOW - 10, P1 + 11, 1, true));
        Vm.Log[] memory logs = vm.getRecordedLogs();
        assertEq(logs.length, 1);
        assertEq(logs[0].topics[0], RoundStore.RoundCorrected.selector);
        _assertLatest(P1 + 11, 2010e8, NOW - 22, NOW - 10, P1 + 11);
    }

    function test_correctingHistoryLeavesTheLatestAlone() public {
        _deliver(P1 + 10, 2000e8, NOW - 20);
        _deliver(P1 + 11, 2010e8, NOW - 10);
        vm.recordLogs();
        _report(P1 + 10, 1990e8, NOW - 20, 1, true);
        assertEq(vm.getRecordedLogs().length, 1);
        assertEq(feed.getAnswer(P1 + 10), 1990e8);
        _assertLatest(P1 + 11, 2010e8, NOW - 10, NOW - 10, P1 + 11);
    }

    function test_aRoundReportedAsHistoryBecomesTheLatestOnlyWhenItComesAsSuch() public {
        _deliver(P1 + 10, 2000e8, NOW - 20);
        _report(P1 + 12, 2020e8, NOW - 5, 1, false);
        assertEq(feed.getAnswer(P1 + 12), 2020e8);
        _assertLatest(P1 + 10, 2000e8, NOW - 20, NOW - 20, P1 + 10);
        _deliver(P1 + 12, 1, NOW);
        _assertLatest(P1 + 12, 2020e8, NOW - 5, NOW - 5, P1 + 12);
    }

    function testFuzz_aCorrectionMayChangeTheWidth(int192 first, int192 second, uint8 shifts) public {
        _deliver(P1 + 1, first >> (shifts & 1) * 100, NOW);
        _report(P1 + 1, second >> (shifts & 2) * 50, NOW - 1, 1, true);
        _assertLatest(P1 + 1, second >> (shifts & 2) * 50, NOW - 1, NOW - 1, P1 + 1);
    }

    function test_aLaterPhaseOutranksAHigherRound() public {
        _deliver(P1 + 500, 1, NOW - 30);
        _deliver(P2 + 3, 2, NOW - 20);
        _deliver(P1 + 501, 3, NOW - 10);
        assertEq(feed.latestRound(), P2 + 3);
    }

    function test_keepsTheOriginsTimeAndTheArrivalApart() public {
        _deliver(P1 + 1, 1, 1000);
        assertEq(feed.latestTimestamp(), 1000);
        assertEq(feed.receivedAt(P1 + 1), NOW);
    }

    function test_aReportOfAnUnchangedRoundKeepsItsTime_thoughTheOriginsClockIsAhead() public {
        _deliver(P1 + 2, 7, NOW + 59);
        vm.recordLogs();
        // While the origin's time is still ahead, and once it has passed.
        for (uint40 wait = 10; wait <= 600; wait += 590) {
            vm.warp(NOW + wait);
            _report(P1 + 2, 7, NOW + 59, uint40(NOW) + 60 + wait, true);
            _assertLatest(P1 + 2, 7, NOW, NOW, P1 + 2);
        }
        assertEq(vm.getRecordedLogs().length, 0);

        // An uptime feed moves a round's time without changing its answer.
        _report(P1 + 2, 7, NOW + 500, uint40(NOW) + 700, true);
        _assertLatest(P1 + 2, 7, NOW + 500, NOW + 500, P1 + 2);
    }

    function test_clockSkewEdge() public {
        _deliver(P1 + 1, 1, type(uint256).max, NOW + 1 hours, P1 + 1);
        _assertLatest(P1 + 1, 1, NOW, NOW, P1 + 1);
        vm.expectRevert(abi.encodeWithSelector(RoundStore.RoundFromFuture.selector, NOW + 3601, NOW + 3600));
        _deliver(P1 + 2, 1, NOW + 3601);
    }

    function test_carriesEveryWidthOfAnswer() public {
        int256[9] memory answers =
            [int256(0), -1, 2 ** 95 - 1, 2 ** 95, -2 ** 95, -2 ** 95 - 1, type(int192).max, type(int192).min, 5];
        for (uint80 i; i < answers.length; ++i) {
            _deliver(P1 + i, answers[i], NOW);
            _assertLatest(P1 + i, answers[i], NOW, NOW, P1 + i);
        }
    }

    function test_refusesWhatIsNotARound() public {
        vm.expectRevert(abi.encodeWithSelector(RoundStore.RoundAnswerOutOfRange.selector, 2 ** 191));
        _deliver(P1 + 1, 2 ** 191, NOW);
        vm.expectRevert(abi.encodeWithSelector(RoundStore.RoundAnswerOutOfRange.selector, -2 ** 191 - 1));
        _deliver(P1 + 1, -2 ** 191 - 1, NOW);
        vm.expectRevert(abi.encodeWithSelector(RoundStore.RoundIncomplete.selector, P1 + 1, 0));
        _deliver(P1 + 1, 1, 0);
        vm.expectRevert(abi.encodeWithSelector(RoundStore.RoundIncomplete.selector, 0, NOW));
        _deliver(0, 1, NOW);
    }

    function test_aMissingRoundRevertsOnV3AndReadsZeroOnV2() public {
        vm.expectRevert(abi.encodeWithSelector(RoundStore.RoundNotFound.selector, 0));
        feed.latestRoundData();
        assertEq(feed.latestAnswer(), 0);
        assertEq(feed.latestTimestamp(), 0);
        assertEq(feed.latestRound(), 0);

        _deliver(P2 + 1, 5, NOW);
        vm.expectRevert(abi.encodeWithSelector(RoundStore.RoundNotFound.selector, P2));
        feed.getRoundData(P2);
        assertEq(feed.getAnswer(P2), 0);
        assertEq(feed.getTimestamp(P2), 0);
        assertEq(feed.getAnswer(2 ** 80 + uint256(P2) + 1), 0, "an id must not wrap");
    }

    function test_refusesZeroAddresses() public {
        vm.expectRevert(abi.encodeWithSelector(Payer.ReactiveInvalidTerm.selector, "biller"));
        this.deploy(address(0), mirror);
        vm.expectRevert(abi.encodeWithSelector(Payer.ReactiveInvalidTerm.selector, "reactiveSender"));
        this.deploy(callbackProxy, address(0));
    }

    function testFuzz_everyFieldComesBack(uint80 id, int192 answer, uint32 start, uint32 update, uint80 answeredIn)
        public
    {
        id = uint80(bound(id, 1, type(uint80).max));
        (uint256 startedAt, uint256 updatedAt) = (bound(start, 0, NOW), bound(update, 1, NOW));
        if (answeredIn % 2 == 0) answeredIn = id;
        _deliver(id, answer, startedAt, updatedAt, answeredIn);
        _assertLatest(id, answer, startedAt, updatedAt, answeredIn);
    }

    function deploy(address proxy, address sender) external {
        new FeedProxy(proxy, sender, address(this), 8, "", 6);
    }

    function _deliver(uint80 id, int256 answer, uint256 time) private {
        _deliver(id, answer, time, time, id);
    }

    function _deliver(uint80 id, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredIn) private {
        vm.prank(callbackProxy);
        feed.updateFromBridge(mirror, id, answer, startedAt, updatedAt, answeredIn);
    }

    function _report(uint80 id, int256 answer, uint256 time, uint40 reportedAt, bool isLatest) private {
        vm.prank(callbackProxy);
        feed.reportFromBridge(mirror, Report(id, answer, time, time, id, reportedAt, isLatest));
    }

    /// @dev Through all seven getters.
    function _assertLatest(uint80 id, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredIn)
        private
        view
    {
        bytes memory expected = abi.encode(id, answer, startedAt, updatedAt, answeredIn);
        assertEq(Address.functionStaticCall(address(feed), abi.encodeCall(feed.latestRoundData, ())), expected);
        assertEq(Address.functionStaticCall(address(feed), abi.encodeCall(feed.getRoundData, (id))), expected);
        assertEq(feed.latestRound(), id);
        assertEq(feed.latestAnswer(), answer);
        assertEq(feed.getAnswer(id), answer);
        assertEq(feed.latestTimestamp(), updatedAt);
        assertEq(feed.getTimestamp(id), updatedAt);
    }
}
