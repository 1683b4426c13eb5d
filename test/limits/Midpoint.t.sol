// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";
import {LimitCapacityTooLarge} from "../../contracts/limits/Limit.sol";
import {RateLimitedMidpoint} from "../../contracts/limits/RateLimitedMidpoint.sol";
import {NEVER, RateLimitHit, RateLimitNeverMet} from "../../contracts/limits/Refusal.sol";
import {SampleMidpoint} from "../support/Deployable.sol";
import {MidpointHarness} from "../support/LimitHarnesses.sol";

contract MidpointTest is Test {
    MidpointHarness buffer = new MidpointHarness();

    function setUp() public {
        vm.warp(1_800_000_000);
        buffer.changeLimit(101, 1, 10);
    }

    function test_restsAtHalf() public view {
        assertEq(buffer.available(), 50);
        assertEq(buffer.room(), 51);
    }

    function test_driftsBackFromBothSides_withoutOvershooting() public {
        assertEq(buffer.take(50), 0);
        skip(95);
        assertEq(buffer.available(), 9);
        assertEq(buffer.room(), 91);
        skip(10_000);
        assertEq(buffer.give(51), 0);
        skip(95);
        assertEq(buffer.available(), 91);
        assertEq(buffer.room(), 9);
        skip(10_000);
        assertEq(buffer.available(), 50);
    }

    function test_flowOneWayMakesRoomForTheOther() public {
        buffer.give(51);
        assertEq(buffer.take(101), 0);
        assertEq(buffer.give(101), 0);
    }

    function test_tellsWaitFromNever() public {
        buffer.take(45);
        skip(3);
        vm.expectRevert(abi.encodeWithSelector(RateLimitHit.selector, 7, 5, 17));
        buffer.take(7);
        vm.expectRevert(abi.encodeWithSelector(RateLimitNeverMet.selector, 51, 50));
        buffer.take(51);
        vm.expectRevert(abi.encodeWithSelector(RateLimitNeverMet.selector, 96, 95));
        buffer.give(96);
        buffer.give(95);
        assertEq(buffer.waitToGive(1), 3);
        assertEq(buffer.waitToGive(52), NEVER);
        assertEq(buffer.waitToTake(100), 0);
    }

    function test_changeLimit_keepsTheLevel_upToTheNewCapacity() public {
        buffer.take(10);
        skip(15);
        buffer.changeLimit(1000, 1, 4);
        assertEq(buffer.available(), 41);
        assertEq(buffer.waitToTake(42), 2);
        buffer.changeLimit(30, 0, 1);
        assertEq(buffer.available(), 30);
        assertEq(buffer.room(), 0);
    }

    function test_unsetAllowsNothing_andWidestValuesWork() public {
        assertEq(new MidpointHarness().room(), 0);
        buffer = new MidpointHarness();
        buffer.changeLimit(2 ** 112 - 1, 2 ** 112 - 1, 2 ** 32 - 1);
        buffer.give(2 ** 111);
        buffer.take(2 ** 112 - 1);
        vm.warp(type(uint64).max);
        assertEq(buffer.available(), 2 ** 111 - 1);
    }

    function testFuzz_waitIsTheShortestThatWorks(uint16 refill, uint16 period, uint256 amount, bool taking) public {
        buffer.changeLimit(101, uint256(refill) + 1, uint256(period) + 1);
        amount = bound(amount, 1, 50);
        taking ? buffer.take(50) : buffer.give(51);
        skip((taking ? buffer.waitToTake(amount) : buffer.waitToGive(amount)) - 1);
        assertLt(taking ? buffer.available() : buffer.room(), amount);
        skip(1);
        assertGe(taking ? buffer.available() : buffer.room(), amount);
    }
}

contract RateLimitedMidpointTest is Test {
    SampleMidpoint bridge;

    function setUp() public {
        vm.warp(1_800_000_000);
        bridge = new SampleMidpoint(10, 2, 1000);
    }

    function test_announcesEachMove() public {
        vm.expectEmit();
        emit RateLimitedMidpoint.BufferUsed(300, 200);
        bridge.take(300);
        skip(10);
        vm.expectEmit();
        emit RateLimitedMidpoint.BufferReplenished(780, 1000);
        bridge.give(780);
        vm.expectRevert(abi.encodeWithSelector(RateLimitHit.selector, 1, 0, 1));
        bridge.give(1);
    }

    function test_aNewRateIsNotBackDated() public {
        bridge.take(500);
        skip(10);
        vm.expectEmit();
        emit RateLimitedMidpoint.RateLimitPerSecondUpdate(2, 10);
        bridge.setRateLimitPerSecond(10);
        skip(1);
        assertEq(bridge.buffer(), 30);
    }

    function test_aLowerCapLowersWhatIsStored_andMovesTheMidpoint() public {
        skip(5);
        vm.expectEmit();
        emit RateLimitedMidpoint.BufferCapUpdate(1000, 10);
        bridge.setBufferCap(10);
        (uint128 rate, uint112 cap, uint32 time, uint112 stored, uint112 midPoint) = bridge.rateLimit();
        assertEq(abi.encode(rate, cap, time, stored, midPoint), abi.encode(2, 10, 1_800_000_005, 10, 5));
    }

    function test_limitsAreNamed() public {
        vm.expectRevert(abi.encodeWithSelector(RateLimitedMidpoint.RateLimitPerSecondTooHigh.selector, 11, 10));
        bridge.setRateLimitPerSecond(11);
        vm.expectRevert(abi.encodeWithSelector(LimitCapacityTooLarge.selector, type(uint256).max, 2 ** 112 - 1));
        bridge.setBufferCap(type(uint256).max);
    }
}
