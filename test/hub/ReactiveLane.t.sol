// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Entry} from "../../contracts/hub/Entry.sol";
import {LaneTerms} from "../../contracts/hub/Lanes.sol";
import {HubMirror} from "../../contracts/hub/reactive/HubMirror.sol";
import {HubTrigger} from "../../contracts/hub/reactive/HubTrigger.sol";
import {ReactiveReceiver} from "../../contracts/hub/reactive/ReactiveReceiver.sol";
import {CallbackReceiver} from "../../contracts/reactive/CallbackReceiver.sol";
import {Cron} from "../../contracts/reactive/Cron.sol";
import {LogRecord} from "../../contracts/reactive/IReactive.sol";
import {CallbackConfiguration, SYSTEM} from "../../contracts/reactive/ISystemContract.sol";
import {Payer} from "../../contracts/reactive/Payer.sol";
import {ReactiveBase} from "../../contracts/reactive/ReactiveBase.sol";
import {Route, RouteLib} from "../../contracts/reactive/Route.sol";
import {LocalFeed} from "../../contracts/testing/LocalFeed.sol";
import {Outcome} from "../../contracts/testing/ReactiveNode.sol";
import {Attempt} from "../../contracts/utils/Attempt.sol";
import {publish} from "../support/Publish.sol";
import {ReactiveLaneTest} from "../support/ReactiveLaneTest.sol";

contract ReactiveLaneFlowTest is ReactiveLaneTest {
    LocalFeed eth;
    LocalFeed btc;

    function setUp() public override {
        super.setUp();
        _deploy();
        (eth, btc) = (_addFeed(0), _addFeed(0));
    }

    function test_eachFeedsRoundsReachItsOwnHubFeed() public {
        _round(eth, 2, -5);
        _round(btc, 7, type(int192).max);
        _assertShows(eth, P1 + 2, -5);
        _assertShows(btc, P1 + 7, type(int192).max);
        assertEq(_served(eth).latestTimestamp(), START + 1);
        assertEq(networkWarnings.length, 0);
    }

    function test_anEventIsUnread_andAReportIsReadAtItsBlock() public {
        _round(eth, 2, 7);
        uint256 head = uint256(uint160(address(eth))) << 96 | 8 << 88 | P1 + 2;
        Entry memory entry = Entry(head, 7 << 64 | (START + 1) << 28);
        assertCallback(address(receiver), abi.encodeCall(receiver.deliver, (address(mirror), entry)));
        skip(40);
        _sync(eth);
        entry.body += 41;
        assertCallback(address(receiver), abi.encodeCall(receiver.deliver, (address(mirror), entry)));
    }

    function test_aLateEventFillsTheHistory() public {
        publish(eth, 2, 2001e8, 0, 0);
        publish(eth, 3, 2002e8, 0, 0);
        observe();
        trigger(reactions.length - 1);
        settle();
        _assertShows(eth, P1 + 3, 2002e8);
        assertEq(_served(eth).getAnswer(P1 + 2), 2001e8);
    }

    function test_aFeedThatWasNotAddedCostsNothing() public {
        uint256 balance = address(mirror).balance;
        LocalFeed other = _newFeed();
        _sync(other);
        assertEq(address(mirror).balance, balance);
        vm.expectRevert(abi.encodeWithSelector(HubMirror.MirrorFeedUnknown.selector, other));
        mirror.stateOf(address(other));
    }

    function test_refusesALogThatItDoesNotFollow() public {
        _round(eth, 2, 1);
        LogRecord memory answer = reactions[reactions.length - 1].log;
        answer.topic2 = 1 << 64;
        _assertUnexpected(answer);
        (answer.topic2, answer.chainId) = (3, DESTINATION);
        _assertUnexpected(answer);
        (answer.chainId, answer.contractAddress) = (ORIGIN, address(0));
        _assertUnexpected(answer);
        LogRecord memory report = reactions[0].log;
        report.contractAddress = stranger;
        _assertUnexpected(report);
        (report.contractAddress, report.topic1) = (address(reporter), uint160(stranger));
        _assertUnexpected(report);
    }

    function test_aPauseEndsTheBills_andResumingAsksForEveryFeed() public {
        _setPaused(true);
        LocalFeed added = _newFeed();
        _add(address(added), 0);
        uint256 balance = address(mirror).balance;
        _round(eth, 2, 2001e8);
        _sync(added);
        _tickAt(START + 10);
        assertEq(address(mirror).balance, balance);

        _setPaused(false);
        _round(btc, 2, 2002e8);
        _assertShows(btc, P1 + 2, 2002e8);
        assertEq(_tickAt(START + 20), 1 + 3);
        _assertShows(eth, P1 + 2, 2001e8);
        _assertShows(added, P1 + 1, 2000e8);
    }

    function test_aStrangersCallbacksDrainThisLaneAlone_andFundsRestoreIt() public {
        deal(address(receiver), 1);
        bytes memory forged = abi.encodeCall(receiver.deliver, (address(mirror), Entry(0, 0)));
        vm.prank(stranger);
        SYSTEM.requestCallbackV_1_0(CallbackConfiguration(DESTINATION, address(receiver), 1e6, forged));
        settle();
        assertCallback(address(receiver), DELIVER, Outcome.Failed);
        _round(eth, 2, 2001e8);
        assertCallback(address(receiver), DELIVER, Outcome.Refused);
        assertEq(debtOf(address(hub), DESTINATION), 0);

        receiver.coverDebt{value: 1 ether}();
        _tickAt(START + INTERVAL);
        _assertShows(eth, P1 + 2, 2001e8);
    }

    function test_aMirrorInDebtCatchesUpOnceItIsFunded() public {
        deal(address(mirror), 0);
        _round(eth, 2, 2001e8);
        _round(eth, 3, 2002e8);
        assertEq(_tickAt(START + INTERVAL), 0);
        _assertShows(eth, P1 + 2, 2001e8);
        mirror.coverDebt{value: 1 ether}();
        _tickAt(START + INTERVAL + 100);
        _assertShows(eth, P1 + 3, 2002e8);
    }

    function test_aSuspendedReceiverOnlyFails_andWorksOnceItIsBack() public {
        hub.suspend(address(receiver));
        _round(eth, 2, 2001e8);
        assertCallback(address(receiver), DELIVER, Outcome.Failed);
        _assertShows(eth, P1 + 1, 2000e8);
        assertEq(debtOf(address(receiver), DESTINATION), 0);
        vm.prank(callbackProxyOf(DESTINATION));
        vm.expectRevert(abi.encodeWithSignature("HubLaneNotLive(address)", receiver));
        receiver.deliver(address(mirror), Entry(0, 0));

        hub.scheduleLanes(LaneTerms(lanes, 1, address(0)));
        skip(1 hours);
        hub.applyLanes();
        _sync(eth);
        _assertShows(eth, P1 + 2, 2001e8);
    }

    function test_bothRecipientsHearOnlyTheirMirror_throughTheirProxy() public {
        vm.expectPartialRevert(Payer.PayerCallerNotBiller.selector);
        receiver.deliver(address(mirror), Entry(0, 0));
        vm.expectPartialRevert(Payer.PayerCallerNotBiller.selector);
        hubTrigger.requestReports(address(mirror), lanes);
        vm.prank(callbackProxyOf(DESTINATION));
        vm.expectPartialRevert(CallbackReceiver.CallbackSenderUnauthorized.selector);
        receiver.deliver(stranger, Entry(0, 0));
        vm.prank(callbackProxyOf(ORIGIN));
        vm.expectPartialRevert(CallbackReceiver.CallbackSenderUnauthorized.selector);
        hubTrigger.requestReports(stranger, lanes);
    }

    function _assertUnexpected(LogRecord memory log) private {
        vm.prank(address(SYSTEM));
        vm.expectPartialRevert(ReactiveBase.ReactiveLogUnexpected.selector);
        mirror.react(log);
    }
}

contract ReactiveLaneSetupTest is ReactiveLaneTest {
    function newMirror(Route memory from, address reporter_, Route memory to, uint16 tick, uint32 interval) external {
        new HubMirror(from, reporter_, to, tick, interval, address(this));
    }

    function test_feedsCanBeAddedBeforeConnecting_andAReceiverThatIsNoLaneOnlyFails() public {
        _create();
        LocalFeed feed = _newFeed();
        _add(address(feed), 0);
        _sync(feed);
        assertEq(reactions.length, 0);
        vm.expectRevert(HubMirror.MirrorNotConnected.selector);
        mirror.pause();

        _connect();
        _tickAt(START);
        assertCallback(address(hubTrigger), REQUEST, Outcome.Succeeded);
        assertCallback(address(receiver), DELIVER, Outcome.Failed);
        lanes.push(address(receiver));
        hub.scheduleLanes(LaneTerms(lanes, 1, address(0)));
        _sync(feed);
        _assertShows(feed, P1 + 1, 2000e8);
    }

    function test_onlyTheOwnerActs_andConnectsOnce() public {
        _create();
        vm.expectRevert(_invalid("receiver"));
        mirror.connect(address(0), stranger);
        vm.expectRevert(_invalid("trigger"));
        mirror.connect(stranger, address(0));
        vm.expectRevert(_invalid("feed"));
        mirror.addFeeds(_listOf(address(0), 0));
        _connect();
        vm.expectRevert(abi.encodeWithSelector(ReactiveBase.ReactiveAlreadyConnected.selector, receiver));
        mirror.connect(stranger, stranger);

        bytes[4] memory calls = [
            abi.encodeCall(mirror.connect, (stranger, stranger)),
            abi.encodeCall(mirror.addFeeds, (_listOf(stranger, 0))),
            abi.encodeCall(mirror.pause, ()),
            abi.encodeCall(mirror.resume, ())
        ];
        for (uint256 i; i < calls.length; ++i) {
            vm.prank(stranger);
            (bool done, bytes memory reason) = address(mirror).call(calls[i]);
            assertFalse(done);
            assertEq(reason, abi.encodeWithSelector(Ownable.OwnableUnauthorizedAccount.selector, stranger));
        }
    }

    function test_theMirrorRefusesBadTerms() public {
        Route memory home = Route(REACTIVE, 150_000, 0);
        vm.expectPartialRevert(RouteLib.CallbackToReactive.selector);
        this.newMirror(home, stranger, destination, 100, 1);
        vm.expectPartialRevert(RouteLib.CallbackToReactive.selector);
        this.newMirror(origin, stranger, home, 100, 1);
        vm.expectRevert(_invalid("route.chainId"));
        this.newMirror(Route(0, 1, 0), stranger, destination, 100, 1);
        vm.expectRevert(_invalid("reporter"));
        this.newMirror(origin, address(0), destination, 100, 1);
        vm.expectRevert(_invalid("interval"));
        this.newMirror(origin, stranger, destination, 100, 0);
        vm.expectPartialRevert(Cron.CronInvalidInterval.selector);
        this.newMirror(origin, stranger, destination, 0, 1);
        destination.gasLimit = 479_999;
        vm.expectRevert(abi.encodeWithSelector(RouteLib.CallbackGasLimitTooLow.selector, 479_999, 480_000));
        this.newMirror(origin, stranger, destination, 100, 1);
    }

    function test_theReceiverNeedsAHub() public {
        _deploy();
        // A hub's feed has several of the hub's getters.
        address served = address(_served(_addFeed(0)));
        bytes memory args = abi.encode(stranger, mirror, this, served);
        assertEq(_refusal(type(ReactiveReceiver).creationCode, args), _invalid("hub"));
    }

    function test_theTriggerNeedsAReporter_offReactive() public {
        bytes memory code = type(HubTrigger).creationCode;
        assertEq(_refusal(code, abi.encode(stranger, this, this, _newFeed())), _invalid("reporter"));
        assertEq(bytes4(_refusal(code, abi.encode(SYSTEM, this, this, reporter))), RouteLib.CallbackToReactive.selector);
    }

    function _refusal(bytes memory code, bytes memory args) private returns (bytes memory) {
        code = bytes.concat(code, args);
        assembly {
            pop(create(0, add(code, 32), mload(code)))
        }
        return Attempt.result();
    }

    function _invalid(string memory field) private pure returns (bytes memory) {
        return abi.encodeWithSelector(Payer.ReactiveInvalidTerm.selector, field);
    }
}
