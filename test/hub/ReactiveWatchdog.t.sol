// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedEmitter} from "../../contracts/feeds/FeedEmitter.sol";
import {HubTrigger} from "../../contracts/hub/reactive/HubTrigger.sol";
import {LocalFeed} from "../../contracts/testing/LocalFeed.sol";
import {Outcome} from "../../contracts/testing/ReactiveNode.sol";
import {ReactiveLaneTest} from "../support/ReactiveLaneTest.sol";

contract HubWatchdogTest is ReactiveLaneTest {
    /// @dev A request, and the delivery of one report.
    uint256 constant ONE_REPORT = 2;

    function setUp() public override {
        super.setUp();
        _deploy();
    }

    function test_aTickWithoutFeedsAsksNothing_andANewFeedIsAskedAboutAtTheNext() public {
        assertEq(_tickAt(START), 0);
        LocalFeed feed = _newFeed();
        _add(address(feed), 0);
        assertEq(_tickAt(START), ONE_REPORT);
        _assertShows(feed, P1 + 1, 2000e8);
        assertEq(_tickAt(START + INTERVAL - 1), 0);
        assertEq(_tickAt(START + INTERVAL), ONE_REPORT);
    }

    function test_eachFeedHasItsOwnSilence_whoseRetriesDouble() public {
        _addFeed(1000);
        LocalFeed lively = _addFeed(1000);
        vm.warp(START + 900);
        _round(lively, 2, 1);
        assertEq(_tickAt(START + 1000), 0);
        assertEq(_tickAt(START + 1100), ONE_REPORT);
        assertEq(_tickAt(START + 1199), 0);
        assertEq(_tickAt(START + 1200), ONE_REPORT);
        assertEq(_tickAt(START + 1399), 0);
        assertEq(_tickAt(START + 1902), ONE_REPORT + 1);
    }

    function test_aTriggerInDebtIsAskedEverLessOften_andRecovers() public {
        LocalFeed feed = _addFeed(0);
        deal(address(hubTrigger), 0);
        _tickAt(START + INTERVAL);
        _lostRound(feed, 2, 2001e8);
        uint256 asked = START + 2 * INTERVAL;
        assertEq(_tickAt(asked), 1);
        assertEq(_tickAt(asked + 59), 0);
        assertEq(_tickAt(asked + 60), 1);
        assertEq(_tickAt(asked + 119), 0);
        hubTrigger.coverDebt{value: 1 ether}();
        assertEq(_tickAt(asked + 120), ONE_REPORT);
        _assertShows(feed, P1 + 2, 2001e8);
    }

    function test_addingAFeedAgainChangesOnlyItsSilence() public {
        LocalFeed feed = _addFeed(0);
        mirror.addFeeds(_listOf(address(feed), 100));
        assertEq(abi.encode(mirror.feeds()), abi.encode(_listOf(address(feed), 100)));
        assertEq(_sourceOf(feed).aggregator, feed.aggregator());
        assertEq(_tickAt(START), ONE_REPORT);
        assertEq(_tickAt(START + 100), 0);
        assertEq(_tickAt(START + 101), ONE_REPORT);
    }

    function test_feedsThatNeverAnswerStarveNoOther() public {
        for (uint160 i = 1; i <= 16; ++i) {
            _add(address(0xdead00 + i), 0);
        }
        LocalFeed feed = _newFeed();
        _add(address(feed), 0);
        assertEq(_tickAt(START), 1);
        // By now the first sixteen are due again.
        assertEq(_tickAt(START + 100), ONE_REPORT);
        assertCallback(address(hubTrigger), REQUEST, Outcome.Succeeded);
        _assertShows(feed, P1 + 1, 2000e8);
    }

    function test_theTriggerNamesAFeedThatFails() public {
        address[] memory feeds = new address[](1);
        feeds[0] = address(hub);
        vm.prank(callbackProxyOf(ORIGIN));
        vm.expectEmit(address(hubTrigger));
        emit HubTrigger.ReportFailed(address(hub), FeedEmitter.FeedNotAProxy.selector);
        hubTrigger.requestReports(address(mirror), feeds);
    }
}
