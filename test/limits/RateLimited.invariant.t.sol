// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Test} from "forge-std/Test.sol";
import {SampleRateLimited} from "../../contracts/testing/Samples.sol";

/// @dev Spends and changes settings as time passes, beside a plain model of what is left.
contract Governor is Test {
    SampleRateLimited public limited;
    uint256 public clock = 1_800_000_000;
    uint256 public rate = 3;
    uint256 public cap = 1000;
    uint256 public left = 1000;

    modifier later(uint256 pause) {
        pause = bound(pause, 0, 200);
        clock += pause;
        vm.warp(clock);
        left = Math.min(left + pause * rate, cap);
        _;
    }

    constructor() {
        vm.warp(clock);
        limited = new SampleRateLimited(20, rate, cap, true);
    }

    function spend(uint256 amount, uint256 pause) external later(pause) {
        amount = bound(amount, 0, 1500);
        if (left == 0) vm.expectRevert();
        uint256 used = limited.spend(amount);
        assertEq(used, Math.min(amount, left));
        left -= used;
    }

    function replenish(uint256 amount, uint256 pause) external later(pause) {
        amount = bound(amount, 0, 500);
        limited.replenish(amount);
        left = Math.min(left + amount, cap);
    }

    function setRate(uint256 next, uint256 pause) external later(pause) {
        rate = bound(next, 0, 20);
        limited.setRateLimitPerSecond(rate);
    }

    function setCap(uint256 next, uint256 pause) external later(pause) {
        cap = bound(next, 0, 3000);
        limited.setBufferCap(cap);
        left = Math.min(left, cap);
    }
}

contract RateLimitedInvariantTest is Test {
    Governor governor;

    function setUp() public {
        governor = new Governor();
        targetContract(address(governor));
    }

    function invariant_onlyTimeAndReplenishingAddAllowance() public {
        vm.warp(governor.clock());
        assertEq(governor.limited().buffer(), governor.left());
        assertLe(governor.limited().bufferStored(), governor.cap());
    }
}
