// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Test} from "forge-std/Test.sol";
import {RateLimitHit, RateLimitNeverMet} from "../../contracts/limits/Refusal.sol";
import {LimitCapacityTooLarge, LimitRefillTooLarge} from "../../contracts/limits/Limit.sol";
import {RateLimited} from "../../contracts/limits/RateLimited.sol";
import {SampleRateLimited} from "../../contracts/testing/Samples.sol";

contract Checkpointed is SampleRateLimited(10, 2, 100, false) {
    function checkpoint() external {
        _updateBufferStored();
    }
}

contract RateLimitedTest is Test {
    uint256 constant START = 1_800_000_000;

    Checkpointed strict;
    SampleRateLimited trimming;

    function setUp() public {
        vm.warp(START);
        strict = new Checkpointed();
        trimming = new SampleRateLimited(10, 2, 100, true);
    }

    function test_startsFull() public view {
        assertEq(strict.MAX_RATE_LIMIT_PER_SECOND(), 10);
        assertEq(strict.rateLimitPerSecond(), 2);
        assertEq(strict.bufferCap(), 100);
        assertEq(strict.buffer(), 100);
        assertEq(strict.bufferStored(), 100);
        assertEq(strict.lastBufferUsedTime(), START);
        assertFalse(strict.doPartialAction());
        assertTrue(trimming.doPartialAction());
    }

    function test_constructor_announcesBothSettings() public {
        vm.expectEmit();
        emit RateLimited.BufferCapUpdate(0, 100);
        vm.expectEmit();
        emit RateLimited.RateLimitPerSecondUpdate(0, 2);
        new SampleRateLimited(10, 2, 100, false);
    }

    function test_drainsAndRefills() public {
        vm.expectEmit();
        emit RateLimited.BufferUsed(60, 40);
        assertEq(strict.spend(60), 60);
        skip(5);
        assertEq(strict.buffer(), 50);
        assertEq(strict.bufferStored(), 40);
        strict.checkpoint();
        assertEq(strict.bufferStored(), 50);
        assertEq(strict.lastBufferUsedTime(), START + 5);
        skip(26);
        assertEq(strict.buffer(), 100);
    }

    function test_revertingMode_takesExactlyTheBufferAndNoMore() public {
        strict.spend(60);
        vm.expectRevert(abi.encodeWithSelector(RateLimitHit.selector, 41, 40, 1));
        strict.spend(41);
        vm.expectRevert(abi.encodeWithSelector(RateLimitNeverMet.selector, 101, 100));
        strict.spend(101);
        assertEq(strict.spend(0), 0);
        assertEq(strict.spend(40), 40);
    }

    function test_partialMode_trims() public {
        assertEq(trimming.spend(60), 60);
        vm.expectEmit();
        emit RateLimited.BufferUsed(40, 0);
        assertEq(trimming.spend(type(uint256).max), 40);
    }

    function test_anEmptyBufferRevertsInBothModes_evenForZero() public {
        strict.spend(100);
        trimming.spend(100);
        bytes memory oneSecond = abi.encodeWithSelector(RateLimitHit.selector, 1, 0, 1);
        vm.expectRevert(oneSecond);
        strict.spend(0);
        vm.expectRevert(oneSecond);
        trimming.spend(0);
        vm.expectRevert(oneSecond);
        trimming.spend(500);
    }

    function test_replenishAndReset() public {
        strict.spend(100);
        skip(5);
        strict.replenish(30);
        assertEq(strict.buffer(), 40);
        strict.replenish(61);
        assertEq(strict.buffer(), 100);
        strict.spend(100);
        strict.reset();
        assertEq(strict.buffer(), 100);
    }

    function test_aNewRateIsNotBackDated() public {
        strict.spend(100);
        skip(10);
        vm.expectEmit();
        emit RateLimited.RateLimitPerSecondUpdate(2, 10);
        strict.setRateLimitPerSecond(10);
        assertEq(strict.buffer(), 20);
        skip(1);
        assertEq(strict.buffer(), 30);
    }

    function test_aHigherCapGrantsNothing_evenAfterALongRest() public {
        skip(1000);
        vm.expectEmit();
        emit RateLimited.BufferCapUpdate(100, 200);
        strict.setBufferCap(200);
        assertEq(strict.buffer(), 100);
        skip(1);
        assertEq(strict.buffer(), 102);
    }

    function test_aLowerCapKeepsWhatIsLeft_upToTheCap() public {
        strict.spend(60);
        strict.setBufferCap(50);
        assertEq(strict.buffer(), 40);
        strict.setBufferCap(10);
        assertEq(strict.buffer(), 10);
        assertEq(strict.bufferStored(), 10);
        strict.setBufferCap(100);
        assertEq(strict.buffer(), 10);
    }

    function test_theCeilingHolds() public {
        bytes memory tooHigh = abi.encodeWithSelector(RateLimited.RateLimitPerSecondTooHigh.selector, 11, 10);
        vm.expectRevert(tooHigh);
        strict.setRateLimitPerSecond(11);
        vm.expectRevert(tooHigh);
        this.deploy(10, 11, 100);
    }

    function test_valuesTooWideAreRefusedByName() public {
        vm.expectRevert(abi.encodeWithSelector(LimitCapacityTooLarge.selector, type(uint256).max, 2 ** 112 - 1));
        strict.setBufferCap(type(uint256).max);
        vm.expectRevert(abi.encodeWithSelector(LimitRefillTooLarge.selector, 2 ** 112, 2 ** 112 - 1));
        this.deploy(type(uint256).max, 2 ** 112, 100);
    }

    function test_bothSettersAskForAuthority() public {
        address stranger = makeAddr("stranger");
        bytes memory refused = abi.encodeWithSelector(Ownable.OwnableUnauthorizedAccount.selector, stranger);
        vm.startPrank(stranger);
        vm.expectRevert(refused);
        strict.setBufferCap(1);
        vm.expectRevert(refused);
        strict.setRateLimitPerSecond(1);
    }

    function deploy(uint256 maxRate, uint256 rate, uint256 cap) external {
        new SampleRateLimited(maxRate, rate, cap, false);
    }
}
