// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";
import {LocalAggregator} from "../../contracts/testing/LocalAggregator.sol";
import {LocalFeed} from "../../contracts/testing/LocalFeed.sol";
import {publish} from "../support/Publish.sol";

contract LocalFeedTest is Test {
    LocalFeed feed = new LocalFeed(8, "ETH / USD");

    function test_theAggregatorEmitsBareIds_andTheProxyAddsThePhase() public {
        vm.recordLogs();
        publish(feed, 20, 5, 990, 1000);
        assertEq(vm.getRecordedLogs()[1].topics[2], bytes32(uint256(20)));
        (uint80 id, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredIn) = feed.latestRoundData();
        assertEq(abi.encode(id, answeredIn), abi.encode(18446744073709551636, 18446744073709551636));
        assertEq(abi.encode(answer, startedAt, updatedAt), abi.encode(5, 990, 1000));
    }

    function test_aNewPhaseIsSilent_andKeepsOldRoundsReadable() public {
        publish(feed, 0, 5, 0, 0);
        vm.recordLogs();
        feed.startPhase(6);
        assertEq(vm.getRecordedLogs().length, 0);
        assertEq(feed.latestAnswer(), 0);
        assertEq(feed.getAnswer(1 << 64 | 1), 5);
        assertEq(feed.getTimestamp(1 << 64 | 1), block.timestamp);
        vm.expectRevert(abi.encodeWithSelector(LocalFeed.PhaseNotLater.selector, 6, 6));
        feed.startPhase(6);
    }

    function test_missingRounds() public view {
        (uint80 id,,, uint256 updatedAt,) = feed.getRoundData(1 << 64 | 9);
        assertEq(abi.encode(id, updatedAt), abi.encode(1 << 64 | 9, 0));
        assertEq(feed.getAnswer(9), 0);
        (bool ok,) = address(feed).staticcall(abi.encodeCall(feed.getRoundData, (9)));
        assertFalse(ok);
    }

    function test_contractsMustReadTheProxy() public {
        LocalAggregator aggregator = LocalAggregator(feed.aggregator());
        vm.expectRevert(abi.encodeWithSelector(LocalAggregator.NoAccess.selector, address(this)));
        aggregator.latestAnswer();
    }
}
