// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Vm} from "forge-std/Vm.sol";
import {IAggregatorV2} from "../../contracts/feeds/IAggregator.sol";
import {toEntry} from "../../contracts/hub/Entry.sol";
import {FeedHub} from "../../contracts/hub/FeedHub.sol";
import {HubFeed} from "../../contracts/hub/HubFeed.sol";
import {PackedRound} from "../../contracts/hub/PackedRound.sol";
import {HubTest} from "../support/HubTest.sol";

contract HubFeedTest is HubTest {
    function test_SaysWhatItMirrors() public {
        open(1, 5);
        assertEq(address(feed), address(hub.feedOf(ETH_USD, 8)));
        assertEq(feed.hub(), address(hub));
        assertEq(feed.originChainId(), 1);
        assertEq(feed.originFeed(), ETH_USD);
        assertEq(feed.decimals(), 8);
        assertEq(feed.description(), "ETH / USD");
        assertEq(feed.version(), 6);
        assertEq(feed.historySize(), 5);
        assertEq(feed.aggregator(), address(feed));
        assertEq(feed.minAnswer(), -(2 ** 191));
        assertEq(feed.maxAnswer(), 2 ** 191 - 1);
    }

    function test_KeepsADescriptionOfEachLength() public {
        open(1, 0);
        bytes memory text;
        for (uint8 length; length <= 63; ++length) {
            assertEq(hub.addFeed(address(1), length, string(text), 0, 0).description(), string(text));
            text = abi.encodePacked(text, 255 - length);
        }
        vm.expectRevert(abi.encodeWithSelector(FeedHub.HubInvalidTerm.selector, "description"));
        hub.addFeed(address(2), 8, string(text), 0, 0);
    }

    function test_OnlyTheOwnerAddsAFeed_AndOnce() public {
        open(1, 0);
        vm.expectRevert(abi.encodeWithSelector(FeedHub.HubFeedExists.selector, ETH_USD, feed));
        hub.addFeed(ETH_USD, 8, "again", 0, 9);
        vm.expectRevert(abi.encodeWithSelector(FeedHub.HubInvalidTerm.selector, "originFeed"));
        hub.addFeed(address(0), 8, "", 0, 0);
        vm.expectRevert(abi.encodeWithSelector(Ownable.OwnableUnauthorizedAccount.selector, A));
        vm.prank(A);
        hub.addFeed(address(1), 8, "", 0, 0);
    }

    function test_OtherDecimalsAreAnotherFeed() public {
        open(1, 0);
        HubFeed fine = hub.addFeed(ETH_USD, 18, "ETH / USD", 6, 0);
        bring(A, toEntry(ETH_USD, 18, idOf(1, 1), 2000e18, START, 0));
        assertEq(fine.latestAnswer(), 2000e18);
        assertEq(feed.latestRound(), 0);
    }

    function test_BeforeTheFirstRound() public {
        open(1, 3);
        assertLacks(0);
        assertLacks(idOf(1, 1));
        assertEq(feed.latestAnswer(), 0);
        assertEq(feed.latestTimestamp() + feed.latestRound() + feed.phaseId(), 0);
        vm.expectRevert(abi.encodeWithSelector(HubFeed.RoundNotFound.selector, 0));
        feed.latestRoundData();
    }

    function test_OnlyTheHubWrites() public {
        open(1, 0);
        for (uint256 insists; insists < 2; ++insists) {
            vm.expectRevert(HubFeed.HubFeedCallerNotHub.selector);
            vm.prank(A);
            feed.store(PackedRound.wrap(1 << 80 | 1), 1, 1, insists);
        }
    }

    function test_EmitsChainlinksEvents_OnceForARound() public {
        open(1, 4);
        vm.expectEmit(address(feed));
        emit IAggregatorV2.NewRound(idOf(2, 9), B, START - 5);
        vm.expectEmit(address(feed));
        emit IAggregatorV2.AnswerUpdated(-(2 ** 150), idOf(2, 9), START - 5);
        bring(B, heard(idOf(2, 9), -(2 ** 150), START - 5));

        vm.recordLogs();
        bring(A, read(idOf(2, 9), -(2 ** 150), START - 5, START));
        bring(B, heard(idOf(2, 9), -(2 ** 150), START - 5));
        bring(A, heard(idOf(2, 8), 1, START - 9));
        Vm.Log[] memory logs = vm.getRecordedLogs();
        assertEq(logs.length, 0);
        assertHolds(idOf(2, 8), 1, START - 9);
    }

    function testFuzz_WhatIsReadIsWhatWasWritten(uint80 id, int192 answer, uint8 shift, uint256 time, uint8 history)
        public
    {
        open(1, history % 3);
        vm.warp(2 ** 34 - 1);
        (id, time) = (uint80(bound(id, 1, type(uint80).max)), bound(time, 1, block.timestamp));
        bring(A, heard(id, answer >> shift, time));
        assertShows(id, answer >> shift, time);
    }

    function test_CarriesAnswersAtEachEdge() public {
        open(1, 9);
        int256[9] memory answers =
            [int256(0), -1, 2 ** 95 - 1, 2 ** 95, -(2 ** 95), -(2 ** 95) - 1, 2 ** 96, 2 ** 191 - 1, -(2 ** 191)];
        for (uint256 i; i < 9; ++i) {
            bring(A, heard(idOf(1, i + 1), answers[i], START));
            assertShows(idOf(1, i + 1), answers[i], START);
        }
        for (uint256 i; i < 9; ++i) {
            assertHolds(idOf(1, i + 1), answers[i], START);
        }
    }

    function test_WithoutHistory_OnlyTheLatestIsKept() public {
        open(1, 0);
        bring(A, heard(idOf(1, 1), 2 ** 100, START - 2));
        bring(A, heard(idOf(1, 3), 2 ** 101, START));
        bring(A, heard(idOf(1, 2), 2 ** 102, START - 1));
        assertShows(idOf(1, 3), 2 ** 101, START);
        assertLacks(idOf(1, 1));
        assertLacks(idOf(1, 2));
        assertLacks(0);
    }

    /// forge-config: default.fuzz.runs = 96
    function testFuzz_TheLastRoundsAreKept_AcrossAPhase(uint8 size, uint8 first, uint8 count) public {
        (size, count) = (uint8(bound(size, 1, 12)), uint8(bound(count, 1, 30)));
        open(1, size);
        for (uint256 i = 1; i <= count; ++i) {
            bring(A, heard(idOf(1, i), int256(i) << (i % 2 * 120), i));
        }
        bring(A, heard(idOf(2, first + uint256(1)), 2 ** 130, 99));
        for (uint256 i = 1; i <= count; ++i) {
            if (i + size > count) assertHolds(idOf(1, i), int256(i) << (i % 2 * 120), i);
            else assertLacks(idOf(1, i));
        }
        assertShows(idOf(2, first + uint256(1)), 2 ** 130, 99);
        assertEq(feed.getAnswer(idOf(2, first + uint256(1)) + uint256(2 ** 80)), 0);
    }

    function test_ALateRoundFillsAGap_ButDisplacesNoNewerOne() public {
        open(1, 3);
        bring(A, heard(idOf(1, 10), 10, START - 10));
        assertReview(B, heard(idOf(1, 8), 8, START - 30), FeedHub.Standing.History, false);
        bring(B, heard(idOf(1, 8), 8, START - 30));
        assertReview(B, heard(idOf(1, 8), 8, START - 30), FeedHub.Standing.Late, true);
        bring(B, heard(idOf(1, 7), 2 ** 100, START - 40));
        assertShows(idOf(1, 10), 10, START - 10);
        assertHolds(idOf(1, 8), 8, START - 30);
        assertLacks(idOf(1, 7));
        assertLacks(idOf(1, 9));
    }

    function test_ALateRoundIsNeverDatedAfterTheLatest() public {
        open(1, 3);
        bring(A, heard(idOf(1, 2), 2, START + 60));
        skip(100);
        bring(B, heard(idOf(1, 1), 1, START + 50));
        assertShows(idOf(1, 2), 2, START);
        assertHolds(idOf(1, 1), 1, START);
    }

    function test_AFalseRoundLeavesTheHistory() public {
        open(1, 8);
        bring(A, heard(idOf(1, 3), 666, START));
        skip(1);
        bring(B, read(idOf(1, 1), 1, START - 9, START + 1));
        assertLacks(idOf(1, 3));
        bring(B, heard(idOf(1, 4), 4, START + 1));
        bring(B, heard(idOf(1, 3), 3, START));
        assertHolds(idOf(1, 3), 3, START);
    }
}
