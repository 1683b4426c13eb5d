// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {Test} from "forge-std/Test.sol";
import {TransientLock} from "../../contracts/utils/TransientLock.sol";

contract TheirGuard is ReentrancyGuardTransient {
    function slot() external pure returns (bytes32) {
        return _reentrancyGuardStorageSlot();
    }
}

contract TransientLockTest is Test, TransientLock {
    function test_whileHeld_itRefusesCallsAndViews() public nonReentrant {
        assertTrue(_reentrancyGuardEntered());
        vm.expectRevert(ReentrancyGuardTransient.ReentrancyGuardReentrantCall.selector);
        this.guarded();
        vm.expectRevert(ReentrancyGuardTransient.ReentrancyGuardReentrantCall.selector);
        this.guardedView();
    }

    function test_isFreeAgainInTheSameTransaction() public {
        guarded();
        assertFalse(_reentrancyGuardEntered());
        guardedView();
        guarded();
    }

    function test_hasOpenZeppelinsSlot() public {
        assertEq(_reentrancyGuardStorageSlot(), new TheirGuard().slot());
    }

    function guarded() public nonReentrant {}

    function guardedView() public view nonReentrantView {}
}
