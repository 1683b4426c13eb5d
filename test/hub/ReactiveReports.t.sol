// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {toEntry} from "../../contracts/hub/Entry.sol";
import {HubMirror} from "../../contracts/hub/reactive/HubMirror.sol";
import {LocalAggregator} from "../../contracts/testing/LocalAggregator.sol";
import {LocalFeed} from "../../contracts/testing/LocalFeed.sol";
import {Outcome} from "../../contracts/testing/ReactiveNode.sol";
import {ComputedAggregator, SharedAggregator} from "../support/Aggregators.sol";
import {publish, publishOn} from "../support/Publish.sol";
import {ReactiveLaneTest} from "../support/ReactiveLaneTest.sol";

/// @dev An aggregator that any proxy may read, and whose latest round can go back, as in a reorg.
contract OpenAggregator {
    uint8 public constant decimals = 8;
    string public constant description = "Open";
    uint80 public latestRound;
    int256 private _answer;
    uint256 private _time;

    event AnswerUpdated(int256 indexed current, uint256 indexed roundId, uint256 updatedAt);

    function transmit(uint80 id, int256 answer) external {
        set(id, answer, block.timestamp);
        emit AnswerUpdated(answer, id, block.timestamp);
    }

    function set(uint80 id, int256 answer, uint256 time) public {
        (latestRound, _answer, _time) = (id, answer, time);
    }

    function getRoundData(uint80 id) external view returns (uint80, int256, uint256, uint256, uint80) {
        return (id, _answer, _time, _time, id);
    }
}

contract ReactiveRepeatsTest is ReactiveLaneTest {
    LocalFeed eth;
    LocalFeed btc;

    function setUp() public override {
        super.setUp();
        _deploy();
        (eth, btc) = (_addFeed(0), _addFeed(0));
    }

    function test_aFloodOfReportsCostsTheDestinationThreeCallbacks_andThenOneAnHour() public {
        assertEq(_flood(eth, 20), 3);
        (,, uint256 wait) = mirror.stateOf(address(eth));
        assertEq(wait, 1 hours);
        uint256 balance = address(receiver).balance;
        skip(1 hours - 1);
        assertEq(_flood(eth, 5), 0);
        assertEq(address(receiver).balance, balance);
        skip(1);
        assertEq(_flood(eth, 5), 1);

        reporter.report(address(eth));
        observe();
        vm.expectEmit(address(mirror));
        emit HubMirror.ReportHeldBack(address(eth));
        vm.prank(callbackProxyOf(REACTIVE));
        mirror.react(reactions[reactions.length - 1].log);
    }

    function test_aRepeatRepairsALostCallback_whateverFloodsAnotherFeed() public {
        _flood(btc, 5);
        _lostRound(eth, 2, 2001e8);
        _assertShows(eth, P1 + 1, 2000e8);
        _sync(eth);
        _assertShows(eth, P1 + 2, 2001e8);
    }

    function test_anEmptyBucketHoldsBackNoNews() public {
        _flood(eth, 5);
        for (uint32 i; i < 5; ++i) {
            skip(1);
            // A new round, then a changed answer, and so on.
            publish(eth, 2 + i / 2, int192(uint192(i)), 0, 0);
            dropPending();
            assertEq(_flood(eth, 3), 1);
            _assertShows(eth, P1 + 2 + i / 2, int256(uint256(i)));
        }
    }

    function test_theWatchdogsReportPassesAnEmptyBucket() public {
        LocalFeed feed = _addFeed(600);
        _flood(feed, 5);
        _lostRound(feed, 2, 2001e8);
        vm.warp(START + 601);
        assertEq(_flood(feed, 5), 0);
        assertEq(_tickAt(START + 602), 2);
        _assertShows(feed, P1 + 2, 2001e8);
        assertEq(_flood(feed, 5), 0);
    }

    function test_aReportThatIsHeldBackDoesNotPutOffTheWatchdog() public {
        _flood(eth, 3);
        skip(30 minutes);
        assertEq(_flood(eth, 1), 0);
        (, uint256 dueAt,) = mirror.stateOf(address(eth));
        assertEq(dueAt, START + INTERVAL);
    }

    function test_aFeedThatIsDatedAtEachReadIsNoWayRoundTheBucket() public {
        eth.startPhaseWith(2, address(new ComputedAggregator()));
        uint256 sent;
        for (uint256 i; i < 10; ++i) {
            skip(12);
            sent += _flood(eth, 1);
        }
        assertEq(sent, 1 + 3);
    }

    function test_aRepeatCorrectsAnotherLanesFalseRound() public {
        skip(10);
        hub.deliverOne(toEntry(address(eth), 8, type(uint80).max, 1, START + 10, 0));
        _assertShows(eth, type(uint80).max, 1);
        _tickAt(START + INTERVAL);
        _assertShows(eth, P1 + 1, 2000e8);
    }

    function test_anOlderRoundsReportIsDropped() public {
        _round(eth, 2, 2001e8);
        skipCallbacks();
        skip(10);
        reporter.reportRound(address(eth), P1 + 1);
        settle();
        assertNoCallback();
    }

    function test_anOvertakenReportIsDropped_howeverOftenItComes() public {
        _round(eth, 2, 2001e8);
        skipCallbacks();
        assertEq(uint256(trigger(0)), uint256(Outcome.Succeeded));
        assertNoCallback();
    }

    function _flood(LocalFeed feed, uint256 reports) private returns (uint256 sent) {
        uint256 before = callbacks.length;
        for (uint256 i; i < reports; ++i) {
            vm.prank(stranger);
            reporter.report(address(feed));
        }
        settle();
        return callbacks.length - before;
    }
}

contract ReactiveSourcesTest is ReactiveLaneTest {
    LocalFeed eth;

    function setUp() public override {
        super.setUp();
        _deploy();
        eth = _addFeed(0);
    }

    function test_theWatchdogFindsASilentSwitch_andTheOldAggregatorIsNoLongerHeard() public {
        address old = eth.aggregator();
        eth.startPhase(2);
        _round(eth, 500, 2100e8);
        _assertShows(eth, P1 + 1, 2000e8);
        _tickAt(START + INTERVAL);
        _assertShows(eth, P2 + 500, 2100e8);

        uint256 count = reactions.length;
        publishOn(old, 900, 1, 0, 0);
        observe();
        assertEq(reactions.length, count);
        _round(eth, 501, 2101e8);
        _assertShows(eth, P2 + 501, 2101e8);
    }

    function test_whatWasOnItsWayFromTheOldPhaseIsIgnored() public {
        _round(eth, 2, 2001e8);
        _sync(eth);
        uint256 count = reactions.length;
        eth.startPhase(2);
        publish(eth, 1, 2100e8, 0, 0);
        _sync(eth);
        skipCallbacks();
        assertEq(uint256(trigger(count - 1)), uint256(Outcome.Succeeded));
        assertEq(uint256(trigger(count - 2)), uint256(Outcome.Failed));
        assertNoCallback();
        assertEq(_sourceOf(eth).aggregator, eth.aggregator());
    }

    function test_ofASharedCacheOnlyReportsAreSent() public {
        SharedAggregator cache = new SharedAggregator();
        cache.publish(address(eth), 2100e8);
        eth.startPhaseWith(2, address(cache));
        _sync(eth);
        assertEq(_sourceOf(eth).aggregator, address(0));
        uint256 count = reactions.length;
        cache.publish(stranger, 1);
        cache.publish(address(eth), 2101e8);
        _setPaused(true);
        _setPaused(false);
        _newFeed();
        settle();
        assertEq(reactions.length, count);
        _assertShows(eth, P2 + 1, 2100e8);
        _sync(eth);
        _assertShows(eth, P2 + 2, 2101e8);
    }

    function test_otherDecimalsReachNoFeed_untilOneIsAddedForThem() public {
        eth.startPhaseWith(2, address(new LocalAggregator(address(eth), 18, "ETH / USD")));
        _round(eth, 1, 2100e18);
        _sync(eth);
        _round(eth, 2, 2101e18);
        _assertShows(eth, P1 + 1, 2000e8);
        hub.addFeed(address(eth), 18, "ETH / USD", 6, 0);
        _round(eth, 3, 2102e18);
        assertEq(hub.feedOf(address(eth), 18).latestAnswer(), 2102e18);
    }

    function test_fourProxiesShareAnAggregator_andAFifthGetsReportsUntilOneLeaves() public {
        OpenAggregator shared = new OpenAggregator();
        shared.transmit(1, 10);
        LocalFeed[5] memory feeds;
        for (uint16 i; i < 5; ++i) {
            feeds[i] = _addFeed(0);
            feeds[i].startPhaseWith(2 + i, address(shared));
            _sync(feeds[i]);
        }
        shared.transmit(2, 20);
        settle();
        for (uint80 i; i < 4; ++i) {
            _assertShows(feeds[i], (2 + i) << 64 | 2, 20);
        }
        _assertShows(feeds[4], 6 << 64 | 1, 10);

        feeds[0].startPhase(9);
        _round(feeds[0], 1, 99);
        _sync(feeds[0]);
        _sync(feeds[4]);
        shared.transmit(3, 30);
        settle();
        _assertShows(feeds[0], 9 << 64 | 1, 99);
        _assertShows(feeds[1], 3 << 64 | 3, 30);
        _assertShows(feeds[4], 6 << 64 | 3, 30);
    }

    function test_aReorgThatReusesAnIdIsCorrected_andChecked() public {
        _round(eth, 2, 2001e8);
        _round(eth, 2, 1999e8);
        _assertShows(eth, P1 + 2, 1999e8);
        assertEq(_tickAt(START + 3), 2);
    }

    function test_aReportTakesBackARoundThatAReorgRemoved() public {
        OpenAggregator source = new OpenAggregator();
        source.transmit(1, 10);
        eth.startPhaseWith(2, address(source));
        _sync(eth);
        skip(12);
        source.transmit(2, 20);
        settle();
        source.set(1, 10, START);
        _sync(eth);
        _assertShows(eth, P2 + 2, 20);
        skip(1);
        _sync(eth);
        _assertShows(eth, P2 + 1, 10);
    }

    function test_aSwitchThatAReorgUndidIsFollowedBack() public {
        bytes32 phaseSlot = vm.load(address(eth), 0);
        eth.startPhase(2);
        _round(eth, 1, 2100e8);
        _sync(eth);
        _assertShows(eth, P2 + 1, 2100e8);
        vm.store(address(eth), 0, phaseSlot);
        skip(12);
        _sync(eth);
        _round(eth, 2, 2001e8);
        _assertShows(eth, P1 + 2, 2001e8);
    }

    function test_anEventDatedFarAheadDoesNotMakeReportsLate() public {
        publish(eth, 2, 1, 0, uint40(START + 365 days));
        settle();
        skip(12);
        publish(eth, 2, 2001e8, 0, 0);
        dropPending();
        _sync(eth);
        _assertShows(eth, P1 + 2, 2001e8);
    }
}
