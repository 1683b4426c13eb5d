// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";
import {Limit, LimitCapacityTooLarge, LimitRefillTooLarge, toLimit} from "../../contracts/limits/Limit.sol";
import {NEVER, RateLimitHit, RateLimitNeverMet} from "../../contracts/limits/Refusal.sol";
import {BucketHarness, KeyedBucketsHarness} from "../support/LimitHarnesses.sol";

contract KeyedBucketsTest is Test {
    uint256 constant WIDEST = type(uint96).max;

    KeyedBucketsHarness buckets = new KeyedBucketsHarness();

    function setUp() public {
        vm.warp(1_800_000_000);
        buckets.setLimit(100, 100, 1000);
    }

    function test_keysAreIndependent_andStartFull() public {
        assertEq(buckets.consume("a", 70), 30);
        assertEq(buckets.available("a"), 30);
        assertEq(buckets.available("b"), 100);
        assertEq(Limit.unwrap(buckets.limit()), Limit.unwrap(toLimit(100, 100, 1000)));
    }

    function test_tellsWaitFromNever() public {
        buckets.consume("a", 100);
        skip(15);
        vm.expectRevert(abi.encodeWithSelector(RateLimitHit.selector, 3, 1, 15));
        buckets.consume("a", 3);
        vm.expectRevert(abi.encodeWithSelector(RateLimitNeverMet.selector, 101, 100));
        buckets.consume("a", 101);
        buckets.setLimit(100, 0, 1);
        vm.expectRevert(abi.encodeWithSelector(RateLimitNeverMet.selector, 2, 1));
        buckets.consume("a", 2);
    }

    function test_unsetAllowsNothing() public {
        KeyedBucketsHarness unset = new KeyedBucketsHarness();
        assertEq(unset.consume("a", 0), 0);
        assertEq(unset.waitFor("a", 1), NEVER);
        unset.setLimit(5, 1, 1);
        assertEq(unset.available("a"), 5);
    }

    function test_partialTake_giveBack_andReset() public {
        buckets.consume("a", 70);
        (uint256 taken, uint256 remaining) = buckets.consumeUpTo("a", 50);
        assertEq(taken, 30);
        assertEq(remaining, 0);
        buckets.replenish("a", 45);
        assertEq(buckets.available("a"), 45);
        buckets.replenish("a", type(uint256).max);
        assertEq(buckets.consume("a", 1), 99);
        buckets.reset("a");
        assertEq(buckets.available("a"), 100);
    }

    function test_aNewRateIsNotBackDated_forKeysThatNobodyTouches() public {
        buckets.consume("a", 100);
        skip(100);
        buckets.setLimit(100, 1, 1);
        assertEq(buckets.available("a"), 10);
        skip(20);
        buckets.setLimit(100, 0, 7);
        skip(1000);
        buckets.setLimit(100, 1, 3);
        skip(9);
        assertEq(buckets.available("a"), 33);
        assertEq(buckets.waitFor("a", 34), 3);
    }

    function test_whatWasSpentStaysSpent() public {
        buckets.consume("a", 60);
        buckets.setLimit(200, 100, 1000);
        assertEq(buckets.available("a"), 140);
        buckets.setLimit(50, 100, 1000);
        assertEq(buckets.available("a"), 0);
        assertEq(buckets.available("b"), 50);
        assertEq(buckets.waitFor("a", 1), 110);
    }

    function test_widestValuesWork_andWiderAreNamed() public {
        buckets.setLimit(WIDEST, WIDEST, 1);
        vm.warp(type(uint64).max - 1);
        buckets.consume("a", WIDEST);
        assertEq(buckets.waitFor("a", WIDEST), 1);
        skip(1);
        assertEq(buckets.available("a"), WIDEST);

        vm.expectRevert(abi.encodeWithSelector(LimitCapacityTooLarge.selector, WIDEST + 1, WIDEST));
        buckets.setLimit(WIDEST + 1, 1, 1);
        vm.expectRevert(abi.encodeWithSelector(LimitRefillTooLarge.selector, WIDEST + 1, WIDEST));
        buckets.setLimit(1, WIDEST + 1, 1);
    }

    /// @dev The two store different things, and `Bucket` has an invariant test against a model.
    function testFuzz_aKeyIsExactlyABucket(uint16 capacity, uint16 refill, uint32 period, uint256 seed) public {
        period = uint32(bound(period, 1, type(uint32).max));
        BucketHarness bucket = new BucketHarness();
        bucket.setLimit(capacity, refill, period);
        buckets.setLimit(capacity, refill, period);

        for (uint256 i; i < 8; ++i) {
            seed = uint256(keccak256(abi.encode(seed)));
            uint256 amount = seed % (uint256(capacity) + 2);
            uint256 wait = bucket.waitFor(amount);
            assertEq(buckets.waitFor("a", amount), wait);
            // Landing just on or just before the moment that a unit is complete is where rounding would show.
            if (wait != NEVER && wait != 0) skip(wait - (seed >> 128) % 2);
            (uint256 expected,) = bucket.consumeUpTo(amount);
            (uint256 taken,) = buckets.consumeUpTo("a", amount);
            assertEq(taken, expected);
        }
    }
}
