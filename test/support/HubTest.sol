// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";
import {Entry, toEntry} from "../../contracts/hub/Entry.sol";
import {FeedHub} from "../../contracts/hub/FeedHub.sol";
import {HubFeed} from "../../contracts/hub/HubFeed.sol";
import {LaneTerms} from "../../contracts/hub/Lanes.sol";

/// @dev A hub with three lanes and one feed, which the test owns.
abstract contract HubTest is Test {
    uint256 constant START = 1_800_000_000;
    uint256 constant DELAY = 2 days;
    address constant ETH_USD = address(0xE74);
    address constant A = address(0xA);
    address constant B = address(0xB);
    address constant C = address(0xC);
    address constant GUARDIAN = address(0x6A);

    FeedHub hub;
    HubFeed feed;

    function open(uint8 quorum, uint16 history) internal {
        vm.warp(START);
        hub = new FeedHub(1, DELAY, address(this));
        hub.scheduleLanes(LaneTerms(listOf(A, B, C), quorum, GUARDIAN));
        feed = hub.addFeed(ETH_USD, 8, "ETH / USD", 6, history);
    }

    function listOf(address a, address b, address c) internal pure returns (address[] memory list) {
        list = new address[](c == address(0) ? 2 : 3);
        (list[0], list[1]) = (a, b);
        if (c != address(0)) list[2] = c;
    }

    function idOf(uint256 phase, uint256 round) internal pure returns (uint80) {
        return uint80(phase * 2 ** 64 + round);
    }

    /// @dev As the Reactive lane brings an aggregator's event.
    function heard(uint80 id, int256 answer, uint256 updatedAt) internal pure returns (Entry memory) {
        return toEntry(ETH_USD, 8, id, answer, updatedAt, 0);
    }

    function read(uint80 id, int256 answer, uint256 updatedAt, uint256 readAt) internal pure returns (Entry memory) {
        return toEntry(ETH_USD, 8, id, answer, updatedAt, readAt);
    }

    function bring(address lane, Entry memory entry) internal {
        vm.prank(lane);
        hub.deliverOne(entry);
    }

    function suspend(address lane) internal {
        vm.prank(GUARDIAN);
        hub.suspend(lane);
    }

    function change(address[] memory lanes, uint8 quorum) internal {
        hub.scheduleLanes(LaneTerms(lanes, quorum, GUARDIAN));
        skip(DELAY);
        hub.applyLanes();
    }

    function assertReview(address lane, Entry memory entry, FeedHub.Standing standing, bool isBrought) internal view {
        Entry[] memory entries = new Entry[](1);
        entries[0] = entry;
        FeedHub.Review memory review = hub.review(lane, entries)[0];
        assertEq(uint8(review.standing), uint8(standing), "standing");
        assertEq(review.isBrought, isBrought, "isBrought");
    }

    function newestFrom(address lane) internal view returns (FeedHub.Brought memory) {
        HubFeed[] memory feeds = new HubFeed[](1);
        feeds[0] = feed;
        return hub.newestFrom(lane, feeds)[0];
    }

    /// @dev Through every getter of the latest round.
    function assertShows(uint80 id, int256 answer, uint256 updatedAt) internal view {
        assertServes(abi.encodeCall(feed.latestRoundData, ()), id, answer, updatedAt);
        assertEq(feed.latestRound(), id);
        assertEq(feed.latestAnswer(), answer);
        assertEq(feed.latestTimestamp(), updatedAt);
        assertEq(feed.phaseId(), id / 2 ** 64);
        assertHolds(id, answer, updatedAt);
    }

    function assertHolds(uint80 id, int256 answer, uint256 updatedAt) internal view {
        assertServes(abi.encodeCall(feed.getRoundData, (id)), id, answer, updatedAt);
        assertEq(feed.getAnswer(id), answer);
        assertEq(feed.getTimestamp(id), updatedAt);
    }

    function assertServes(bytes memory getter, uint80 id, int256 answer, uint256 updatedAt) private view {
        (bool ok, bytes memory round) = address(feed).staticcall(getter);
        assertTrue(ok, "the round is missing");
        assertEq(round, abi.encode(id, answer, updatedAt, updatedAt, id));
    }

    function assertLacks(uint80 id) internal view {
        (bool ok, bytes memory error) = address(feed).staticcall(abi.encodeCall(feed.getRoundData, (id)));
        assertFalse(ok);
        assertEq(error, abi.encodeWithSignature("RoundNotFound(uint80)", id));
        assertEq(feed.getAnswer(id), 0);
        assertEq(feed.getTimestamp(id), 0);
    }
}
