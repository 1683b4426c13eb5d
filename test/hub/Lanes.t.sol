// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {FeedHub} from "../../contracts/hub/FeedHub.sol";
import {Lanes, LaneTerms} from "../../contracts/hub/Lanes.sol";
import {HubTest} from "../support/HubTest.sol";

contract LanesTest is HubTest {
    address constant D = address(0xD);
    LaneTerms next;

    function setUp() public {
        open(2, 0);
        next = LaneTerms(listOf(B, D, address(0)), 1, A);
    }

    function test_TheDelayHasBounds() public {
        assertEq(new FeedHub(1, 1 hours, A).delay(), 1 hours);
        assertEq(new FeedHub(1, 90 days, A).delay(), 90 days);
        uint256[2] memory delays = [uint256(1 hours - 1), 90 days + 1];
        for (uint256 i; i < 2; ++i) {
            vm.expectRevert(abi.encodeWithSelector(Lanes.HubDelayOutOfRange.selector, delays[i], 1 hours, 90 days));
            new FeedHub(1, delays[i], A);
        }
    }

    function test_AChangeIsAnnounced_AndWaits() public {
        vm.expectEmit(address(hub));
        emit Lanes.LanesScheduled(next.lanes, 1, A, START + DELAY);
        hub.scheduleLanes(next);
        (LaneTerms memory pending, uint256 readyAt) = hub.pendingLanes();
        assertEq(abi.encode(pending, readyAt), abi.encode(next, START + DELAY));

        skip(DELAY - 1);
        vm.expectRevert(abi.encodeWithSelector(Lanes.HubChangeTooEarly.selector, START + DELAY));
        hub.applyLanes();
        assertFalse(hub.isLive(D));
        skip(1);
        vm.expectEmit(address(hub));
        emit Lanes.LanesChanged(next.lanes, 1, A);
        vm.prank(address(0x5712A));
        hub.applyLanes();

        assertEq(abi.encode(hub.lanes()), abi.encode(next));
        assertTrue(hub.isLive(B) && hub.isLive(D) && !hub.isLive(A) && !hub.isLive(C));
        bring(B, heard(1, 7, START));
        assertShows(1, 7, START);
        assertNothingPending();
    }

    function test_AnotherAnnouncementStartsTheWaitAgain() public {
        hub.scheduleLanes(next);
        skip(DELAY);
        hub.scheduleLanes(next);
        vm.expectRevert(abi.encodeWithSelector(Lanes.HubChangeTooEarly.selector, START + 2 * DELAY));
        hub.applyLanes();
    }

    function test_AChangeCanBeCancelled() public {
        hub.scheduleLanes(next);
        vm.expectEmit(address(hub));
        emit Lanes.LanesCancelled();
        hub.cancelLanes();
        assertNothingPending();
        vm.expectRevert(Lanes.HubNoChangePending.selector);
        hub.cancelLanes();
    }

    function test_OnlyTheOwnerChanges_AndOnlyTheGuardianSuspends() public {
        hub.scheduleLanes(next);
        vm.expectRevert(abi.encodeWithSelector(Lanes.HubCallerNotGuardian.selector, address(this), GUARDIAN));
        hub.suspend(A);
        vm.startPrank(GUARDIAN);
        vm.expectRevert(abi.encodeWithSelector(Lanes.HubLaneUnknown.selector, address(9)));
        hub.suspend(address(9));
        bytes memory error = abi.encodeWithSelector(Ownable.OwnableUnauthorizedAccount.selector, GUARDIAN);
        vm.expectRevert(error);
        hub.scheduleLanes(next);
        vm.expectRevert(error);
        hub.cancelLanes();
        vm.expectRevert(error);
        hub.renounceOwnership();
    }

    function test_RevertWhen_TheTermsCannotWork() public {
        refuses(listOf(A, B, C), 0, abi.encodeWithSelector(Lanes.HubQuorumOutOfRange.selector, 0, 3));
        refuses(listOf(A, B, C), 4, abi.encodeWithSelector(Lanes.HubQuorumOutOfRange.selector, 4, 3));
        refuses(new address[](0), 1, abi.encodeWithSelector(Lanes.HubQuorumOutOfRange.selector, 1, 0));
        refuses(numbered(9), 1, abi.encodeWithSelector(Lanes.HubQuorumOutOfRange.selector, 1, 9));
        refuses(listOf(A, B, A), 2, abi.encodeWithSelector(Lanes.HubLaneInvalid.selector, A));
        refuses(listOf(A, address(0), C), 2, abi.encodeWithSelector(Lanes.HubLaneInvalid.selector, 0));
    }

    function test_EightOfEight() public {
        address[] memory lanes = numbered(8);
        change(lanes, 8);
        for (uint256 i; i < 8; ++i) {
            assertEq(feed.latestRound(), 0);
            bring(lanes[i], heard(1, 7, START));
        }
        assertShows(1, 7, START);
    }

    function test_ASuspensionIsAtOnce_AndNeverLowersTheQuorum() public {
        vm.expectEmit(address(hub));
        emit Lanes.LaneSuspended(A);
        suspend(A);
        suspend(B);
        assertEq(hub.suspendedAt(A), START);
        vm.expectRevert(abi.encodeWithSelector(FeedHub.HubLaneNotLive.selector, A));
        bring(A, heard(1, 7, START));
        bring(C, heard(1, 7, START));
        bring(C, heard(1, 7, START));
        assertEq(feed.latestRound(), 0);
        assertEq(abi.encode(hub.lanes()), abi.encode(LaneTerms(listOf(A, B, C), 2, GUARDIAN)));
    }

    function test_AChangeThatWasAnnouncedBefore_BringsNoSuspendedLaneBack() public {
        hub.scheduleLanes(next);
        suspend(B);
        suspend(D);
        skip(DELAY);
        hub.applyLanes();
        assertFalse(hub.isLive(B) || hub.isLive(D));

        change(next.lanes, 1);
        assertTrue(hub.isLive(B) && hub.isLive(D));
        assertEq(hub.suspendedAt(B), 0);
    }

    function test_WithoutAnOwner_TheLanesAreFixed() public {
        hub.scheduleLanes(next);
        hub.renounceOwnership();
        skip(DELAY);
        assertNothingPending();
        assertEq(hub.owner(), address(0));
        bring(A, heard(1, 7, START));
        bring(B, heard(1, 7, START));
        assertShows(1, 7, START);
    }

    function test_RevertWhen_AHubWithoutLanesIsGivenUp() public {
        hub = new FeedHub(1, DELAY, address(this));
        vm.expectRevert(Lanes.HubNeedsLanes.selector);
        hub.renounceOwnership();
    }

    function assertNothingPending() private {
        (LaneTerms memory pending, uint256 readyAt) = hub.pendingLanes();
        assertEq(pending.lanes.length + readyAt, 0);
        vm.expectRevert(Lanes.HubNoChangePending.selector);
        hub.applyLanes();
    }

    function refuses(address[] memory lanes, uint8 quorum, bytes memory error) private {
        vm.expectRevert(error);
        hub.scheduleLanes(LaneTerms(lanes, quorum, GUARDIAN));
    }

    function numbered(uint160 count) private pure returns (address[] memory lanes) {
        lanes = new address[](count);
        for (uint160 i; i < count; ++i) {
            lanes[i] = address(0x100 + i);
        }
    }
}
