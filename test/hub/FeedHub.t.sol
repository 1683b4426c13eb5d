// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Entry, toEntry} from "../../contracts/hub/Entry.sol";
import {FeedHub} from "../../contracts/hub/FeedHub.sol";
import {HubFeed} from "../../contracts/hub/HubFeed.sol";
import {HubTest} from "../support/HubTest.sol";

contract FeedHubTest is HubTest {
    uint80 immutable R1 = idOf(1, 1);

    function test_RevertWhen_TheOriginIsNoChain() public {
        vm.expectRevert(abi.encodeWithSelector(FeedHub.HubInvalidTerm.selector, "originChainId"));
        new FeedHub(0, DELAY, address(this));
    }

    function test_RevertWhen_AStrangerDelivers() public {
        open(1, 0);
        bytes memory error = abi.encodeWithSelector(FeedHub.HubLaneNotLive.selector, address(this));
        vm.expectRevert(error);
        hub.deliverOne(heard(R1, 1, START));
        vm.expectRevert(error);
        hub.deliver(new Entry[](1));
    }

    function test_AnEntryIsLaidOutAsDocumented() public pure {
        Entry memory entry = toEntry(address(0xABCD), 0x12, 0x30000000000000045, -2, 0x678, 0x680);
        assertEq(entry.head, 0xABCD_12_00_00030000000000000045);
        assertEq(entry.body, 0xfffffffffffffffffffffffffffffffffffffffffffffffe_000000678_0000009);
        assertEq(toEntry(A, 0, 1, 0, 5, 0).body, 0x5_0000000);
        assertEq(toEntry(A, 0, 1, 0, 5, 4).body, 0x5_0000001);
        assertEq(toEntry(A, 0, 1, 0, 5, type(uint256).max).body, 0x5_fffffff);
    }

    function test_BadEntriesSpoilNoBatch() public {
        open(1, 0);
        HubFeed other = hub.addFeed(address(1), 8, "", 0, 0);
        Entry[] memory entries = new Entry[](11);
        entries[0] = toEntry(address(1), 8, R1, 11, START, 0);
        entries[1] = heard(0, 1, START);
        entries[2] = heard(R1, 1, 0);
        entries[3] = heard(R1, 2 ** 191, START);
        entries[4] = heard(R1, -(2 ** 191) - 1, START);
        entries[5] = heard(R1, 1, START + 1 hours + 1);
        entries[6] = read(R1, 1, START, START + 1 hours);
        entries[7] = heard(R1, 1, 2 ** 36 + START);
        entries[8] = toEntry(ETH_USD, 18, R1, 1, START, 0);
        entries[9] = toEntry(address(2), 8, R1, 1, START, 0);
        entries[10] = heard(R1, 22, START + 1 hours);
        for (uint256 i = 1; i < 10; ++i) {
            FeedHub.Standing reason = i < 8 ? FeedHub.Standing.Invalid : FeedHub.Standing.UnknownFeed;
            assertReview(A, entries[i], reason, false);
        }
        for (uint256 i = 1; i < 10; ++i) {
            FeedHub.Standing reason = i < 8 ? FeedHub.Standing.Invalid : FeedHub.Standing.UnknownFeed;
            vm.expectEmit(address(hub));
            emit FeedHub.EntryRefused(A, i == 9 ? address(2) : ETH_USD, i == 1 ? 0 : R1, reason);
        }
        vm.prank(A);
        hub.deliver(entries);
        assertEq(other.latestAnswer(), 11);
        assertShows(R1, 22, START);
    }

    function test_TooLittleGasDeliversNothing_RatherThanSome() public {
        open(1, 4);
        HubFeed other = hub.addFeed(address(1), 8, "", 0, 4);
        Entry[] memory entries = new Entry[](2);
        (entries[0], entries[1]) = (heard(R1, 1, START), toEntry(address(1), 8, R1, 2 ** 100, START, 0));
        bool ok;
        for (uint256 gas = 10_000; !ok; gas += 1000) {
            vm.prank(A);
            (ok,) = address(hub).call{gas: gas}(abi.encodeCall(hub.deliver, (entries)));
            assertEq(feed.latestAnswer(), ok ? int256(1) : int256(0));
            assertEq(other.latestAnswer(), ok ? int256(2 ** 100) : int256(0));
        }
    }

    function test_AQuorumNeedsTheSameIdAnswerAndTime_FromDifferentLanes() public {
        open(2, 0);
        assertReview(A, heard(R1, 5, START), FeedHub.Standing.Newer, false);
        bring(A, heard(R1, 5, START));
        assertReview(A, heard(R1, 5, START), FeedHub.Standing.Newer, true);
        bring(A, read(R1, 5, START, START));
        bring(B, heard(R1, 5, START - 1));
        bring(B, heard(R1, 6, START));
        bring(B, heard(R1, 5 + 2 ** 190, START));
        bring(B, heard(R1 + 32, 5, START));
        bring(B, heard(idOf(2, 1), 5, START));
        assertEq(feed.latestRound(), 0);

        bring(C, read(R1, 5, START, START + 9));
        assertShows(R1, 5, START);
        assertReview(A, heard(R1, 5, START), FeedHub.Standing.Repeat, true);
        assertReview(B, heard(R1, 5, START), FeedHub.Standing.Repeat, false);
        assertReview(C, heard(R1, 5, START), FeedHub.Standing.Repeat, true);
    }

    function test_AVoteCountsForItsOwnFeedAlone() public {
        open(2, 0);
        HubFeed other = hub.addFeed(address(1), 8, "", 0, 0);
        bring(A, heard(R1, 5, START));
        bring(B, toEntry(address(1), 8, R1, 5, START, 0));
        assertEq(feed.latestRound() + other.latestRound(), 0);
    }

    function test_ALaneMayBe32RoundsAhead() public {
        open(2, 0);
        for (uint80 i; i <= 32; ++i) {
            bring(A, heard(R1 + i, 7, START - 100 + i));
        }
        bring(B, heard(R1, 7, START - 100));
        assertEq(feed.latestRound(), 0);
        for (uint80 i = 1; i <= 32; i += 3) {
            bring(B, heard(R1 + i, 7, START - 100 + i));
            assertShows(R1 + i, 7, START - 100 + i);
        }
    }

    function test_AMessageThatWasHeldBack_ErasesNoVote() public {
        open(2, 0);
        bring(A, read(R1 + 32, 7, START - 9, START - 8));
        bring(A, read(R1, 1, START - 99, START - 90));
        bring(B, heard(R1 + 32, 7, START - 9));
        assertShows(R1 + 32, 7, START - 9);
    }

    function test_ALanesOwnFalseVote_DoesNotBlockItsTrueOnes() public {
        open(2, 0);
        bring(A, heard(R1 + 2 ** 70, 666, START));
        bring(A, read(R1, 1, START - 9, START));
        bring(B, heard(R1, 1, START - 9));
        assertShows(R1, 1, START - 9);
    }

    function test_OneLaneCannotTakeAFeedBack_WithAnothersOldVote() public {
        open(2, 0);
        bring(A, read(R1, 1, START - 100, START - 60));
        bring(A, read(idOf(2, 1), 2, START - 5000, START - 50));
        bring(C, heard(idOf(2, 1), 2, START - 5000));
        bring(B, read(R1 + 1, 3, START - 70, START - 55));
        skip(1);
        bring(C, read(R1, 1, START - 100, START + 1));
        bring(C, read(R1 + 1, 3, START - 70, START + 1));
        assertShows(idOf(2, 1), 2, START - 5000);
    }

    function test_OneLaneCannotHideHowLateANewPhaseWasRead() public {
        open(2, 0);
        bring(A, read(R1, 1, START - 100, START + 299));
        bring(A, read(idOf(2, 2), 2, START - 5000, START + 300));
        bring(C, heard(idOf(2, 2), 2, START - 5000));
        bring(C, read(R1, 1, START - 100, START + 400));
        assertShows(idOf(2, 2), 2, START - 5000);
    }

    function test_ACorrectionNeedsAQuorumOfFreshReads() public {
        open(2, 0);
        bring(A, read(R1, 1, START - 100, START - 90));
        bring(B, heard(R1 + 1, 666, START));
        bring(C, heard(R1 + 1, 666, START));
        skip(1);
        Entry memory fresh = read(R1, 1, START - 100, START + 1);
        assertReview(A, fresh, FeedHub.Standing.Correction, false);
        bring(B, fresh);
        assertReview(B, fresh, FeedHub.Standing.Correction, true);
        assertEq(feed.latestAnswer(), 666);
        bring(A, fresh);
        assertShows(R1, 1, START - 100);
    }

    function test_TheHistoryNeedsAQuorumToo() public {
        open(2, 4);
        bring(A, heard(R1 + 1, 2, START));
        bring(B, heard(R1 + 1, 2, START));
        bring(C, heard(R1, 1, START - 9));
        assertLacks(R1);
        bring(A, heard(R1, 1, START - 9));
        assertHolds(R1, 1, START - 9);
    }

    function test_TheVotesOfALaneThatWent_NeverCountAgain() public {
        open(2, 0);
        bring(A, heard(R1, 666, START));
        suspend(A);
        bring(B, heard(R1, 666, START));
        assertEq(feed.latestRound(), 0);

        bring(B, heard(R1, 1, START + 1));
        skip(1);
        change(listOf(A, B, C), 2);
        bring(C, heard(R1, 666, START));
        assertEq(feed.latestRound(), 0);
        // A lane that stayed has kept its vote.
        bring(A, heard(R1, 1, START + 1));
        assertShows(R1, 1, START + 1);
    }

    function test_AfterALowerQuorum_ALaneIsAskedToBringItsRoundAgain() public {
        open(3, 0);
        bring(A, heard(R1, 1, START));
        bring(B, heard(R1, 1, START));
        assertReview(A, heard(R1, 1, START), FeedHub.Standing.Newer, true);
        change(listOf(A, B, C), 2);
        assertReview(A, heard(R1, 1, START), FeedHub.Standing.Newer, false);
        bring(A, heard(R1, 1, START));
        assertShows(R1, 1, START);
    }

    /// forge-config: default.fuzz.runs = 48
    function testFuzz_EachLanesProgressIsKnown(uint256 seed, uint8 quorum) public {
        open(quorum % 3 + 1, 0);
        address[3] memory lanes = [A, B, C];
        uint80[3] memory rounds;
        for (uint256 step; step < 24; ++step) {
            seed = uint256(keccak256(abi.encode(seed)));
            uint256 lane = seed % 3;
            rounds[lane] += uint80(seed >> 8) % 3 + 1;
            bring(lanes[lane], heard(R1 + rounds[lane], 1, START - 100 + rounds[lane]));
            for (uint256 i; i < 3; ++i) {
                FeedHub.Brought memory newest = newestFrom(lanes[i]);
                assertEq(newest.roundId, rounds[i] == 0 ? 0 : R1 + rounds[i]);
                assertEq(newest.updatedAt, rounds[i] == 0 ? 0 : START - 100 + rounds[i]);
            }
        }
    }
}
