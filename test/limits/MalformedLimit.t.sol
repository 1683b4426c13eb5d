// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";
import {Bucket} from "../../contracts/limits/Bucket.sol";
import {KeyedBuckets} from "../../contracts/limits/KeyedBuckets.sol";
import {Limit, LimitNotPacked, toLimit} from "../../contracts/limits/Limit.sol";
import {Midpoint} from "../../contracts/limits/Midpoint.sol";
import {RateLimitNeverMet} from "../../contracts/limits/Refusal.sol";

/// @dev A word without a period is a plain number that someone wrapped, in place of calling `toLimit`.
contract MalformedLimitTest is Test {
    uint256 constant NEVER = type(uint256).max;
    uint256 constant ROUTES = 6;

    Bucket bucket;
    Midpoint midpoint;
    KeyedBuckets keyed;

    function test_aWrappedNumberAllowsNothing() public {
        _assertNamedEverywhere(Limit.wrap(10), 10);
    }

    function testFuzz_norDoesAnyOtherWordWithoutAPeriod(uint96 capacity, uint96 refill, uint96 amount) public {
        Limit limit = Limit.wrap(capacity | uint256(refill) << 112 | 1);
        uint256 wanted = bound(amount, 1, limit.capacity() / 2 + 1);
        _assertNamedEverywhere(limit, wanted);

        (uint256 taken, uint256 remaining) = bucket.consumeUpTo(limit, wanted);
        assertEq(taken + remaining + bucket.available(limit) + midpoint.available(limit) + midpoint.room(limit), 0);
        assertEq(bucket.waitFor(limit, wanted), NEVER);
        assertEq(midpoint.waitToTake(limit, wanted), NEVER);
        assertEq(midpoint.waitToGive(limit, wanted), NEVER);
    }

    function test_theUnsetLimitIsNoMistake() public {
        for (uint256 route; route < ROUTES; ++route) {
            if (route < 3) vm.expectRevert(abi.encodeWithSelector(RateLimitNeverMet.selector, 1, 0));
            this.use(route, Limit.wrap(0), 1);
        }
    }

    function use(uint256 route, Limit limit, uint256 amount) external {
        if (route == 0) bucket.consume(limit, amount);
        if (route == 1) midpoint.take(limit, amount);
        if (route == 2) midpoint.give(limit, amount);
        if (route == 3) bucket.changeLimit(toLimit(10, 10, 1), limit);
        if (route == 4) midpoint.changeLimit(toLimit(10, 10, 1), limit);
        if (route == 5) keyed.setLimit(limit);
    }

    function _assertNamedEverywhere(Limit limit, uint256 amount) private {
        for (uint256 route; route < ROUTES; ++route) {
            vm.expectRevert(abi.encodeWithSelector(LimitNotPacked.selector, limit));
            this.use(route, limit, amount);
        }
    }
}
