// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";
import {BucketHarness} from "../support/LimitHarnesses.sol";

uint256 constant CAPACITY = 1000;
// Coprime, so that almost every step leaves a fraction.
uint256 constant REFILL = 701;
uint256 constant PERIOD = 3600;

/// @dev Spends whatever the bucket lets it, and keeps a ledger and a model of its own.
contract Spender is Test {
    BucketHarness public bucket = new BucketHarness();
    uint256[] public times;
    uint256[] public amounts;
    uint256 public clock = 1_800_000_000;
    /// @dev The model: the level in 1/PERIOD of a unit.
    uint256 public level = CAPACITY * PERIOD;

    constructor() {
        bucket.setLimit(CAPACITY, REFILL, PERIOD);
    }

    function spend(uint256 amount, uint256 pause) external {
        _pass(bound(pause, 0, 2 * PERIOD));
        _try(bound(amount, 0, CAPACITY + 1));
    }

    function drain(uint256 pause) external {
        _pass(bound(pause, 0, 30));
        _try(bucket.available() + 1);
        _try(bucket.available());
    }

    function count() external view returns (uint256) {
        return times.length;
    }

    function _pass(uint256 pause) private {
        clock += pause;
        vm.warp(clock);
        level += pause * REFILL;
        if (level > CAPACITY * PERIOD) level = CAPACITY * PERIOD;
    }

    function _try(uint256 amount) private {
        try bucket.consume(amount) {
            times.push(clock);
            amounts.push(amount);
            level -= amount * PERIOD;
        } catch {
            assertGt(amount * PERIOD, level, "refused what the model allows");
        }
    }
}

contract BucketInvariantTest is Test {
    Spender spender = new Spender();

    function setUp() public {
        targetContract(address(spender));
    }

    /// @dev Checked after every step, so the windows that end at the last spend are, in time, all windows.
    function invariant_noWindowExceedsCapacityPlusRefill() public view {
        uint256 count = spender.count();
        uint256 total;
        for (uint256 i = count; i > 0; --i) {
            total += spender.amounts(i - 1);
            uint256 window = spender.times(count - 1) - spender.times(i - 1);
            assertLe(total * PERIOD, CAPACITY * PERIOD + window * REFILL);
        }
    }

    function invariant_noFractionIsLost() public {
        vm.warp(spender.clock());
        assertEq(spender.bucket().available(), spender.level() / PERIOD);
    }
}
