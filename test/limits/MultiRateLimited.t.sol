// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Test} from "forge-std/Test.sol";
import {MultiRateLimited} from "../../contracts/limits/MultiRateLimited.sol";
import {RateLimited} from "../../contracts/limits/RateLimited.sol";
import {RateLimitHit} from "../../contracts/limits/Refusal.sol";
import {SampleMultiRateLimited} from "../support/Deployable.sol";

address constant ADMIN = address(0xad);
address constant GUARDIAN = address(0x6a);
address constant ALICE = address(0xa);
address constant BOB = address(0xb);

/// @dev A ceiling of 20 a second; 5 a second and 1000 in all; 3 a second and 300 for what a minter admin adds.
contract WithRoles is SampleMultiRateLimited(20, 5, 3, 300, 1000) {
    function _isMinterAdmin(address caller) internal pure override returns (bool) {
        return caller == ADMIN;
    }

    function _isGuardian(address caller) internal pure override returns (bool) {
        return caller == GUARDIAN;
    }
}

contract MultiRateLimitedTest is Test {
    WithRoles limits;

    function setUp() public {
        vm.warp(1_800_000_000);
        limits = new WithRoles();
        limits.addAddress(ALICE, 2, 800);
    }

    function test_aSpendChargesBothBuffers() public {
        vm.expectEmit();
        emit RateLimited.BufferUsed(300, 700);
        vm.expectEmit();
        emit MultiRateLimited.IndividualBufferUsed(ALICE, 300, 500);
        _spend(ALICE, 300);
        skip(10);
        assertEq(limits.buffer(), 750);
        assertEq(limits.individualBuffer(ALICE), 520);
        assertEq(limits.getLastBufferUsedTime(ALICE), 1_800_000_000);
        _assertEntry(ALICE, 1_800_000_000, 800, 500, 2);
    }

    function test_eitherBufferCanRefuse() public {
        limits.addAddress(BOB, 2, 800);
        _spend(ALICE, 800);
        vm.expectRevert(abi.encodeWithSelector(RateLimitHit.selector, 10, 0, 5));
        _spend(ALICE, 10);
        vm.expectRevert(abi.encodeWithSelector(RateLimitHit.selector, 1, 0, 1));
        _spend(ALICE, 0);
        assertEq(limits.spendableBy(BOB), 200);
        vm.expectRevert(abi.encodeWithSelector(RateLimitHit.selector, 300, 200, 20));
        _spend(BOB, 300);
    }

    function test_givingBackRefillsBoth() public {
        _spend(ALICE, 300);
        limits.replenishFor(ALICE, 100);
        assertEq(limits.buffer(), 800);
        assertEq(limits.individualBuffer(ALICE), 600);
    }

    function test_updateAddress_neitherGrantsNorBackDates() public {
        _spend(ALICE, 800);
        skip(100);
        vm.expectEmit();
        emit MultiRateLimited.IndividualRateLimitPerSecondUpdate(ALICE, 2, 20);
        limits.updateAddress(ALICE, 20, 1000);
        assertEq(limits.individualBuffer(ALICE), 200);
        limits.updateAddress(ALICE, 1, 10);
        _assertEntry(ALICE, 1_800_000_100, 10, 10, 1);
    }

    function test_addressesMustBeAddedOnce_andCanBeRemoved() public {
        vm.expectRevert(abi.encodeWithSelector(MultiRateLimited.RateLimitAddressExists.selector, ALICE));
        limits.addAddress(ALICE, 0, 0);
        vm.expectEmit();
        emit MultiRateLimited.IndividualRateLimitPerSecondUpdate(ALICE, 2, 0);
        vm.prank(GUARDIAN);
        limits.removeAddress(ALICE);
        _assertEntry(ALICE, 0, 0, 0, 0);
        assertEq(limits.spendableBy(ALICE), 0);

        bytes memory unknown = abi.encodeWithSelector(MultiRateLimited.RateLimitAddressUnknown.selector, ALICE);
        vm.expectRevert(unknown);
        _spend(ALICE, 0);
        vm.expectRevert(unknown);
        limits.updateAddress(ALICE, 1, 1);
        vm.expectRevert(unknown);
        limits.removeAddress(ALICE);
    }

    function test_aMinterAdminIsHeldToTheIndividualMaxima() public {
        vm.startPrank(ADMIN);
        _expectRate(4, 3);
        limits.addAddressAsMinter(BOB, 4, 300);
        _expectCap(301, 300);
        limits.addAddressAsMinter(BOB, 3, 301);
        _expectCap(800, 300);
        limits.updateAddress(ALICE, 2, 800);
        limits.updateAddress(ALICE, 3, 300);
        limits.addAddressAsMinter(BOB);
        assertEq(limits.getRateLimitPerSecond(BOB), 3);
        assertEq(limits.getBufferCap(BOB), 300);
        assertEq(limits.individualBuffer(BOB), 300);
    }

    function test_aGovernorWhoIsAlsoAMinterAdminKeepsItsPowers() public {
        limits.transferOwnership(ADMIN);
        vm.startPrank(ADMIN);
        limits.updateAddress(ALICE, 20, 1000);
        assertEq(abi.encode(limits.getRateLimitPerSecond(ALICE), limits.getBufferCap(ALICE)), abi.encode(20, 1000));
        _expectCap(1001, 1000);
        limits.updateAddress(ALICE, 20, 1001);
    }

    function test_theGovernorIsHeldToTheCeilingAndTheGlobalCap() public {
        _expectRate(21, 20);
        limits.addAddress(BOB, 21, 0);
        _expectCap(1001, 1000);
        limits.updateAddress(ALICE, 0, 1001);
        _expectRate(21, 20);
        limits.updateMaxRateLimitPerSecond(21);
        _expectCap(1001, 1000);
        limits.updateMaxBufferCap(1001);
        _expectCap(1000, 999);
        new SampleMultiRateLimited(20, 5, 3, 1000, 1000);
    }

    function test_theGovernorMovesTheMaxima() public {
        vm.expectEmit();
        emit MultiRateLimited.MultiMaxRateLimitPerSecondUpdate(3, 20);
        limits.updateMaxRateLimitPerSecond(20);
        vm.expectEmit();
        emit MultiRateLimited.MultiBufferCapUpdate(300, 1000);
        limits.updateMaxBufferCap(1000);
        limits.addAddressAsMinter(BOB);
        _assertEntry(BOB, 1_800_000_000, 1000, 1000, 20);
    }

    function test_eachRoleCanDoItsOwnWorkAndNoOther() public {
        bytes[7] memory calls = [
            abi.encodeCall(limits.updateMaxRateLimitPerSecond, 1),
            abi.encodeCall(limits.updateMaxBufferCap, 1),
            abi.encodeCall(limits.addAddress, (BOB, 1, 1)),
            abi.encodeWithSignature("addAddressAsMinter(address)", BOB),
            abi.encodeWithSignature("addAddressAsMinter(address,uint112,uint112)", address(0xc), 1, 1),
            abi.encodeCall(limits.updateAddress, (ALICE, 1, 1)),
            abi.encodeCall(limits.removeAddress, ALICE)
        ];
        address[3] memory callers = [ALICE, ADMIN, GUARDIAN];
        for (uint256 who; who < 3; ++who) {
            for (uint256 i; i < 7; ++i) {
                vm.prank(callers[who]);
                (bool allowed, bytes memory reason) = address(limits).call(calls[i]);
                assertEq(allowed, who == 1 ? i >= 3 && i < 6 : who == 2 && i == 6);
                if (!allowed) assertEq(bytes4(reason), Ownable.OwnableUnauthorizedAccount.selector);
            }
        }
    }

    function testFuzz_twoAddressesTogetherKeepToTheGlobalLimit(uint8[12] memory pauses) public {
        limits.addAddress(BOB, 20, 1000);
        uint256 total;
        uint256 elapsed;
        for (uint256 i; i < 12; ++i) {
            elapsed += uint256(pauses[i]) + 1;
            vm.warp(1_800_000_000 + elapsed);
            address account = i % 3 == 0 ? BOB : ALICE;
            uint256 amount = limits.spendableBy(account);
            vm.expectRevert();
            _spend(account, amount + 1);
            _spend(account, amount);
            total += amount;
            assertLe(total, 1000 + 5 * elapsed);
        }
    }

    function _spend(address account, uint256 amount) private {
        vm.prank(account);
        limits.spend(amount);
    }

    function _assertEntry(address account, uint256 time, uint256 cap, uint256 stored, uint256 rate) private view {
        (uint32 a, uint112 b, uint112 c, uint112 d) = limits.rateLimitPerAddress(account);
        assertEq(abi.encode(a, b, c, d), abi.encode(time, cap, stored, rate));
    }

    function _expectRate(uint256 rate, uint256 max) private {
        vm.expectRevert(abi.encodeWithSelector(RateLimited.RateLimitPerSecondTooHigh.selector, rate, max));
    }

    function _expectCap(uint256 cap, uint256 max) private {
        vm.expectRevert(abi.encodeWithSelector(MultiRateLimited.RateLimitCapTooHigh.selector, cap, max));
    }
}
