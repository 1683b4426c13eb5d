// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";
import {RateLimitHit, RateLimitNeverMet} from "../../contracts/limits/Refusal.sol";
import {
    Limit,
    LimitCapacityTooLarge,
    LimitPeriodOutOfRange,
    LimitRefillTooLarge,
    toLimit
} from "../../contracts/limits/Limit.sol";
import {BucketHarness} from "../support/LimitHarnesses.sol";

contract BucketTest is Test {
    uint256 constant WIDEST = 2 ** 112 - 1;
    uint256 constant NEVER = type(uint256).max;

    BucketHarness bucket = new BucketHarness();

    function setUp() public {
        vm.warp(1_800_000_000);
        bucket.setLimit(10, 10, 1 days);
    }

    function test_startsFull() public view {
        assertEq(bucket.available(), 10);
        assertEq(bucket.waitFor(10), 0);
    }

    function test_tenADay_refillsOneEvery8640Seconds() public {
        assertEq(bucket.consume(10), 0);
        skip(8639);
        assertEq(bucket.available(), 0);
        skip(1);
        assertEq(bucket.available(), 1);
        skip(1 days - 8641);
        assertEq(bucket.available(), 9);
        skip(1);
        assertEq(bucket.available(), 10);
        skip(1000 days);
        assertEq(bucket.available(), 10);
    }

    function test_frequentSpendingLosesNoFraction() public {
        bucket.setLimit(100, 100, 1000);
        bucket.consume(100);
        uint256 spent;
        for (uint256 i; i < 100; ++i) {
            skip(9);
            uint256 amount = bucket.available();
            bucket.consume(amount);
            spent += amount;
        }
        assertEq(spent, 90);
    }

    function test_aFullBucketSavesNoFraction() public {
        bucket.consume(1);
        skip(8640 + 8639);
        bucket.consume(10);
        assertEq(bucket.waitFor(1), 8640);
    }

    function test_tellsWaitFromNever() public {
        bucket.consume(8);
        skip(40);
        vm.expectRevert(abi.encodeWithSelector(RateLimitHit.selector, 3, 2, 8600));
        bucket.consume(3);
        vm.expectRevert(abi.encodeWithSelector(RateLimitHit.selector, 10, 2, 8 * 8640 - 40));
        bucket.consume(10);
        vm.expectRevert(abi.encodeWithSelector(RateLimitNeverMet.selector, 11, 10));
        bucket.consume(11);
        assertEq(bucket.waitFor(11), NEVER);
        assertEq(bucket.waitFor(type(uint256).max), NEVER);
    }

    function test_withoutRefill_whatIsSpentIsGone() public {
        bucket.setLimit(10, 0, 1);
        bucket.consume(4);
        skip(1000 days);
        assertEq(bucket.waitFor(6), 0);
        assertEq(bucket.waitFor(7), NEVER);
        vm.expectRevert(abi.encodeWithSelector(RateLimitNeverMet.selector, 7, 6));
        bucket.consume(7);
    }

    function test_anUnsetLimitAllowsNothing() public {
        BucketHarness unset = new BucketHarness();
        assertEq(unset.consume(0), 0);
        vm.expectRevert(abi.encodeWithSelector(RateLimitNeverMet.selector, 1, 0));
        unset.consume(1);
    }

    function test_replenish_keepsTheFractionAndDropsTheExcess() public {
        bucket.consume(10);
        skip(8000);
        bucket.replenish(3);
        assertEq(bucket.available(), 3);
        assertEq(bucket.waitFor(4), 640);
        bucket.replenish(type(uint256).max);
        assertEq(bucket.available(), 10);
    }

    function test_consumeUpTo_takesWhatThereIs() public {
        (uint256 taken, uint256 remaining) = bucket.consumeUpTo(7);
        assertEq(taken, 7);
        assertEq(remaining, 3);
        skip(8640 + 8639);
        (taken, remaining) = bucket.consumeUpTo(type(uint256).max);
        assertEq(taken, 4);
        assertEq(remaining, 0);
        assertEq(bucket.waitFor(1), 1);
    }

    /// @dev So that a limit of 0, used as a pause, cannot block a withdrawal that also pays out a reward.
    function test_consumeUpTo_neverReverts_evenWhenNothingIsAllowed() public {
        bucket.changeLimit(0, 0, 1);
        (uint256 taken,) = bucket.consumeUpTo(1);
        assertEq(taken, 0);
        (taken,) = new BucketHarness().consumeUpTo(1);
        assertEq(taken, 0);
    }

    function test_reset_fills() public {
        bucket.consume(10);
        bucket.reset();
        assertEq(bucket.available(), 10);
    }

    function test_changeLimit_carriesTheFractionToTheNewPeriod() public {
        bucket.consume(10);
        skip(4320);
        bucket.changeLimit(10, 1, 100);
        assertEq(bucket.waitFor(1), 50);
    }

    function test_aLimitLoweredWithoutChangeLimit_remembersTheOverspend() public {
        bucket.consume(10);
        bucket.setLimit(5, 10, 1 days);
        assertEq(bucket.available(), 0);
        assertEq(bucket.waitFor(1), 6 * 8640);
    }

    function test_widestValuesWork() public {
        bucket.setLimit(WIDEST, WIDEST, type(uint32).max);
        bucket.consume(WIDEST);
        assertEq(bucket.waitFor(WIDEST), type(uint32).max);
        skip(1);
        assertEq(bucket.available(), WIDEST / type(uint32).max);
        vm.warp(type(uint64).max);
        assertEq(bucket.available(), WIDEST);
    }

    function test_widerValuesAreRefusedByName() public {
        vm.expectRevert(abi.encodeWithSelector(LimitCapacityTooLarge.selector, WIDEST + 1, WIDEST));
        bucket.setLimit(WIDEST + 1, 1, 1);
        vm.expectRevert(abi.encodeWithSelector(LimitRefillTooLarge.selector, WIDEST + 1, WIDEST));
        bucket.setLimit(1, WIDEST + 1, 1);
        vm.expectRevert(abi.encodeWithSelector(LimitPeriodOutOfRange.selector, 2 ** 32, 2 ** 32 - 1));
        bucket.setLimit(1, 1, 2 ** 32);
        vm.expectRevert(abi.encodeWithSelector(LimitPeriodOutOfRange.selector, 0, 2 ** 32 - 1));
        bucket.setLimit(1, 1, 0);
    }

    function testFuzz_limitKeepsItsFields(uint112 capacity, uint112 refill, uint32 period) public pure {
        period = uint32(bound(period, 1, type(uint32).max));
        Limit limit = toLimit(capacity, refill, period);
        assertEq(abi.encode(limit.capacity(), limit.refill(), limit.period()), abi.encode(capacity, refill, period));
    }

    function testFuzz_waitIsTheShortestThatWorks(uint24 capacity, uint24 refill, uint32 period, uint256 amount) public {
        capacity = uint24(bound(capacity, 1, type(uint24).max));
        bucket.setLimit(capacity, bound(refill, 1, type(uint24).max), bound(period, 1, type(uint32).max));
        bucket.consume(capacity);
        amount = bound(amount, 1, capacity);
        skip(bucket.waitFor(amount) - 1);
        assertLt(bucket.available(), amount);
        skip(1);
        assertGe(bucket.available(), amount);
    }

    function testFuzz_changeLimit_neverGrants(uint112 capacity, uint112 refill, uint32 period, uint16 idle) public {
        bucket.consume(10);
        skip(idle);
        uint256 before = bucket.available();
        bucket.changeLimit(capacity, refill, bound(period, 1, type(uint32).max));
        assertEq(bucket.available(), before < capacity ? before : capacity);
    }
}
