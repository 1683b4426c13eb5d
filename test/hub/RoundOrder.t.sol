// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedHub} from "../../contracts/hub/FeedHub.sol";
import {LaneTerms} from "../../contracts/hub/Lanes.sol";
import {HubTest} from "../support/HubTest.sol";

contract RoundOrderTest is HubTest {
    uint80 immutable R5 = idOf(1, 5);

    function setUp() public {
        open(1, 0);
        bring(A, read(R5, 5, START - 100, START - 90));
    }

    function test_ALateRoundNeverGoesBack_EvenInTheSameSecond() public {
        bring(A, heard(R5 + 1, 6, START - 50));
        bring(B, read(R5, 5, START - 100, START - 50));
        assertShows(R5 + 1, 6, START - 50);
        assertReview(B, read(R5, 5, START - 100, START - 50), FeedHub.Standing.Late, true);
    }

    /// @dev As some feeds date a round by its observation, and a replay by its record.
    function testFuzz_RoundsThatAreDatedEarly_StayInOrder(bool isRead, uint8 quorum, uint256 age, uint16 gap) public {
        open(quorum % 2 + 1, 0);
        uint256 time = START - bound(age, 100, 20 * 365 days);
        for (uint256 i; i < 2; ++i) {
            bring(i == 0 ? A : B, read(R5 + 1 + gap, 6, time, isRead ? START - 9 : 0));
        }
        for (uint256 i; i < 2; ++i) {
            bring(i == 0 ? A : C, read(R5, 5, time - 1, START - 10));
        }
        assertShows(R5 + 1 + gap, 6, time);
    }

    function test_ARoundOfTheSameSecondFollows() public {
        bring(B, heard(R5 + 1, 6, START - 100));
        assertShows(R5 + 1, 6, START - 100);
    }

    function test_ANewPhaseShows_ThoughItsFirstRoundIsOlder() public {
        bring(A, read(idOf(2, 40), 40, START - 5000, START - 10));
        assertShows(idOf(2, 40), 40, START - 5000);
        // A read from before the switch, and then the replaced aggregator's events.
        bring(B, read(R5, 5, START - 100, START - 11));
        skip(60);
        bring(B, heard(R5 + 1, 666, START + 60));
        assertShows(idOf(2, 40), 40, START - 5000);
    }

    function test_AClockThatRunsAhead_KeepsRoundsInOrderAndUndated() public {
        bring(A, heard(R5 + 2, 7, START + 600));
        assertShows(R5 + 2, 7, START);
        skip(900);
        bring(B, read(R5 + 1, 6, START + 500, START + 599));
        bring(B, read(R5 + 2, 7, START + 600, START + 1500));
        assertShows(R5 + 2, 7, START);
    }

    function test_ANewPhaseFromAClockThatRunsAhead_IsNotTakenBack() public {
        bring(A, read(idOf(2, 1), 1, START - 5000, START + 600));
        bring(B, read(R5, 5, START - 100, START + 599));
        assertShows(idOf(2, 1), 1, START - 5000);
    }

    function test_AReorgIsCorrected_ByAnEventOrARead() public {
        bring(A, heard(R5 + 1, 6, START - 50));
        skip(20);
        vm.expectEmit(address(hub));
        emit FeedHub.RoundReplaced(address(feed), R5 + 1, R5 + 1);
        bring(A, heard(R5 + 1, 61, START + 10));
        assertShows(R5 + 1, 61, START + 10);
        // The orphan comes again, late.
        bring(B, read(R5 + 1, 6, START - 50, START + 5));
        assertShows(R5 + 1, 61, START + 10);
        skip(1);
        bring(B, read(R5, 5, START - 100, START + 21));
        assertShows(R5, 5, START - 100);
    }

    function test_AWideAnswerIsCorrected_ThoughItsLowBitsAgree() public {
        bring(A, heard(R5 + 1, 2 ** 100, START));
        bring(A, read(R5 + 1, 2 ** 101, START, START));
        assertShows(R5 + 1, 2 ** 101, START);
    }

    function test_AFalseTimeIsCorrected() public {
        bring(A, heard(R5 + 1, 6, START + 1 hours));
        suspend(A);
        skip(1);
        bring(B, read(R5 + 1, 6, START - 7, START + 1));
        assertShows(R5 + 1, 6, START - 7);
    }

    function test_AHugeIdGivesWayToTheNextTrueRound_WithItsLaneStillThere() public {
        uint80[3] memory ids = [R5 + 1 + 257, idOf(10, 1), type(uint80).max];
        for (uint256 i; i < 3; ++i) {
            bring(A, heard(ids[i], 666, block.timestamp + 1 hours));
            skip(1);
            bring(B, heard(R5 + 1, 6, block.timestamp));
            assertShows(R5 + 1, 6, block.timestamp);
        }
    }

    function test_AHugeIdGivesWayToAReadOfTheSameSecond_ButNotToAnEvent() public {
        bring(A, read(R5 + 1000, 666, START, START));
        bring(B, heard(R5 + 1, 6, START));
        assertEq(feed.latestAnswer(), 666);
        bring(B, read(R5 + 1, 6, START, START));
        assertShows(R5 + 1, 6, START);
    }

    function test_ANearIdHoldsForAnHourAtMost_WhileItsLaneStays() public {
        uint80[2] memory ids = [R5 + 256, idOf(9, 1)];
        for (uint256 i; i < 2; ++i) {
            bring(A, heard(ids[i], 666, block.timestamp + 1 hours));
            skip(1 hours);
            bring(B, read(R5, 5, START - 100, block.timestamp));
            assertEq(feed.latestAnswer(), 666);
            skip(1);
            bring(B, read(R5, 5, START - 100, block.timestamp));
            assertShows(R5, 5, START - 100);
        }
    }

    function test_ANearIdGivesWayAtOnce_WhenItsLaneIsRemoved() public {
        hub.scheduleLanes(LaneTerms(listOf(B, C, address(0)), 1, GUARDIAN));
        skip(DELAY);
        bring(A, heard(idOf(2, 1), 666, block.timestamp + 1 hours));
        hub.applyLanes();
        skip(1);
        bring(B, read(R5, 5, START - 100, block.timestamp));
        assertShows(R5, 5, START - 100);
    }

    function test_ATrueRoundOutlastsItsLane() public {
        bring(A, read(idOf(2, 1), 1, START - 5000, START + 600));
        suspend(A);
        bring(B, read(R5, 5, START - 100, START));
        assertShows(idOf(2, 1), 1, START - 5000);
    }

    function test_AnotherLanesEnd_WeakensNoRound() public {
        bring(A, heard(R5 + 2, 7, START + 600));
        suspend(C);
        bring(B, read(R5 + 1, 6, START + 500, START + 599));
        assertShows(R5 + 2, 7, START);
    }

    function test_AFeedThatSleptForYears_IsStillCorrected() public {
        skip(8 * 365 days);
        bring(A, heard(R5 + 1, 666, block.timestamp));
        skip(1);
        bring(B, read(R5, 5, START - 100, block.timestamp));
        assertShows(R5, 5, START - 100);
    }
}
