// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// Failures that other mirrors and reactive contracts have met in public, one test each.

import {FeedProxy} from "../../contracts/feeds/FeedProxy.sol";
import {FeedMirror} from "../../contracts/reactive/FeedMirror.sol";
import {LogRecord} from "../../contracts/reactive/IReactive.sol";
import {CallbackConfiguration, IBiller, SYSTEM} from "../../contracts/reactive/ISystemContract.sol";
import {Payer} from "../../contracts/reactive/Payer.sol";
import {RouteLib} from "../../contracts/reactive/Route.sol";
import {Watchdog} from "../../contracts/reactive/Watchdog.sol";
import {Outcome} from "../../contracts/testing/ReactiveNode.sol";
import {MirrorTest} from "../support/MirrorTest.sol";
import {ReactiveProbe} from "../support/Probes.sol";
import {publish, publishOn} from "../support/Publish.sol";

contract MirrorReportsTest is MirrorTest {
    /// @dev https://github.com/hyperlane-xyz/hyperlane-monorepo/pull/4534
    function test_aLateMessageDoesNotRestoreAnOldRate() public {
        _deploy();
        _publish(10, 2000e8);
        _publish(11, 2010e8);
        runReactions();
        deliver(1);
        deliver(0);
        _assertLatest(P1 + 11, 2010e8);
        assertEq(proxy.getAnswer(P1 + 10), 2000e8);

        skip(100);
        assertTrue(deliver(1) == Outcome.Succeeded);
        _assertLatest(P1 + 11, 2010e8);
        assertEq(proxy.receivedAt(P1 + 11), START);
    }

    /// @dev https://github.com/code-423n4/2024-04-renzo-findings/issues/502
    function test_theOriginsClockMayRunAhead_butNotFar() public {
        _deploy();
        vm.warp(1_000_000);
        publish(feed, 1, 2000e8, 0, 1_000_002);
        publish(feed, 2, 2010e8, 0, 1_003_601);
        settle();
        assertCallback(address(proxy), UPDATE, Outcome.Succeeded);
        assertCallback(address(proxy), UPDATE, Outcome.Failed);
        _assertLatest(P1 + 1, 2000e8);
        assertEq(1_000_000 - proxy.latestTimestamp(), 0);
    }

    /// @dev https://github.com/code-423n4/2024-04-renzo-findings/issues/519
    function test_aLargeHonestMoveGoesThrough() public {
        _deploy();
        _mirror(1, 2000e8);
        _mirror(2, 1700e8);
        _assertLatest(P1 + 2, 1700e8);
        _mirror(3, 1690e8);
        _assertLatest(P1 + 3, 1690e8);
    }

    /// @dev https://github.com/code-423n4/2024-04-renzo-findings/issues/116
    function test_aLateDeliveryDoesNotLookFresh() public {
        _deploy();
        vm.warp(1000);
        _publish(1, 2000e8);
        vm.warp(9000);
        settle();
        assertEq(proxy.latestTimestamp(), 1000);
        assertEq(proxy.receivedAt(P1 + 1), 9000);
    }

    /// @dev https://github.com/smartcontractkit/chainlink/issues/3855
    function test_aSilentChangeOfAggregatorIsFoundByReadingTheProxy() public {
        _deploy();
        address old = feed.aggregator();
        _mirror(500, 2000e8);
        feed.startPhase(2);
        _mirror(3, 2010e8);
        _assertLatest(P1 + 500, 2000e8);

        // Round 501 is forwarded before the change is known, and arrives after.
        publishOn(old, 501, 1, 0, 0);
        reporter.report(address(feed));
        runReactions();
        deliver(2);
        assertTrue(deliver(1) == Outcome.Succeeded);
        _assertLatest(P2 + 3, 2010e8);
    }

    /// @dev https://github.com/garykocsis/RangeGuard, docs/reactive-evidence.md
    function test_reactRunsForTheSystemContract_andForNobodyElse() public {
        _deploy();
        _publish(1, 1);
        dropPending();
        LogRecord memory log = reactions[0].log;
        vm.prank(0x8888888888888888888888888888888888888888);
        mirror.react(log);
        assertCallback(address(proxy), UPDATE, Outcome.Pending);

        vm.prank(stranger);
        vm.expectRevert(abi.encodeWithSelector(Payer.PayerCallerNotBiller.selector, stranger, SYSTEM));
        mirror.react(log);
    }

    /// @dev The same report: the network saw no logs for 18 minutes.
    function test_anOutageShowsInTheAge_andIsMadeUpForByARoundOrAReport() public {
        _deploy();
        _mirror(10, 2000e8);
        for (uint32 id = 11; id <= 12; ++id) {
            skip(9 minutes);
            _publish(id, 1);
            dropPending();
        }
        assertEq(vm.getBlockTimestamp() - proxy.latestTimestamp(), 18 minutes);
        _mirror(13, 2030e8);
        _assertLatest(P1 + 13, 2030e8);

        _publish(14, 2040e8);
        dropPending();
        _sync();
        _assertLatest(P1 + 14, 2040e8);
    }

    /// @dev https://github.com/emmanuelist/ripcord, docs/CONTEXT.md: Unichain Sepolia left 23,512 of 200,000 gas.
    function test_tooLittleGasFailsAndIsBilled_soTheMirrorRefusesIt() public {
        // Without a fee oracle, which would take more than was left there.
        addChain(56, 80_000, 16);
        route = routeTo(56);
        _deploy();
        _publish(1, 2000e8);
        runReactions();
        callbacks[0].config.gasLimit = 200_000;
        assertTrue(deliver(0) == Outcome.Failed);
        assertEq(proxy.latestRound(), 0);
        assertLt(address(proxy).balance, 1 ether);

        FeedMirror.Origin memory origin = _origin();
        route.gasLimit = 200_000;
        vm.expectRevert(abi.encodeWithSelector(RouteLib.CallbackGasLimitTooLow.selector, 200_000, 330_000));
        this.newMirror(origin);
    }

    /// @dev The same report.
    function test_aStrangersPriceThroughTheRealProxyIsRejected_andBilledToTheFeed() public {
        _deploy();
        bytes memory forged =
            abi.encodeCall(FeedProxy.updateFromBridge, (address(mirror), P1 + 1, 1, START, START, P1 + 1));
        new ReactiveProbe().request(CallbackConfiguration(DESTINATION, address(proxy), 1_000_000, forged));
        settle();
        assertCallback(address(proxy), UPDATE, Outcome.Failed);
        assertEq(proxy.latestRound(), 0);
        assertLt(address(proxy).balance, 1 ether);
    }

    /// @dev https://github.com/edycutjong/heirloom, docs/DX-REPORT.md
    function test_theContractIsInjected_notItsDeployer() public {
        _deploy();
        FeedMirror second = this.newMirror(_origin());
        FeedProxy trustsDeployer = new FeedProxy(callbackProxyOf(DESTINATION), address(this), address(this), 8, "", 6);
        second.connect(address(trustsDeployer), address(0));
        _mirror(1, 2000e8);
        assertCallback(address(proxy), UPDATE, Outcome.Succeeded);
        assertCallback(address(trustsDeployer), UPDATE, Outcome.Failed);
    }

    /// @dev The same report. The address and the topic are written out from Reactive's documentation.
    function test_aCronLogHasNoData() public {
        watch = Watchdog.Watch(10, 0, 1 hours);
        _deploy();
        _publish(1, 2000e8);
        dropPending();
        uint256 cron10 = 0x04463f7c1651e6b9774d7f85c85bb94654e3c46ca79b0c16fb16d4183307b687;
        dispatch(LogRecord(REACTIVE, address(0xffffff), cron10, 120, 0, 0, "", 120, 2, 0, 0, 0));
        settle();
        _assertLatest(P1 + 1, 2000e8);
    }

    /// @dev https://github.com/lucifer1017/reactiveBounty1, contracts/CALLBACK_FIX_ANALYSIS.md
    function test_withoutFundsItIsServedOnce_andAPlainTransferDoesNotReviveIt_butADeposit() public {
        _withoutFundsItIsServedOnce(true);
    }

    function test_withoutFundsItIsServedOnce_andAPlainTransferDoesNotReviveIt_butCoverDebt() public {
        _withoutFundsItIsServedOnce(false);
    }

    function _withoutFundsItIsServedOnce(bool byDeposit) private {
        _deploy();
        deal(address(mirror), 0);
        _mirror(1, 1);
        _mirror(2, 2);
        payable(mirror).transfer(1 ether);
        _mirror(3, 3);
        _assertLatest(P1 + 1, 1);
        assertGt(debtOf(address(mirror), REACTIVE), 0);
        assertEq(debtOf(address(proxy), DESTINATION), 0);

        if (byDeposit) IBiller(SYSTEM).depositTo{value: 1 ether}(address(mirror));
        else mirror.coverDebt();
        _mirror(4, 4);
        _assertLatest(P1 + 4, 4);
    }
}
