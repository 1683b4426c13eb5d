// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {IERC20Errors} from "@openzeppelin/contracts/interfaces/draft-IERC6093.sol";
import {Test} from "forge-std/Test.sol";
import {IXERC20} from "../../contracts/limits/IXERC20.sol";
import {XERC20} from "../../contracts/limits/XERC20.sol";
import {Ledger, TimeHandler} from "../support/TimeHandler.sol";

contract XERC20Test is Test {
    address constant BRIDGE = address(0xB000);
    address constant USER = address(0xC000);
    XERC20 token = new XERC20("Tide", "TIDE", 6, address(this));

    function setUp() public {
        vm.warp(1_800_000_000);
        vm.expectEmit();
        emit IXERC20.BridgeLimitsSet(100, 50, BRIDGE);
        token.setLimits(BRIDGE, 100, 50);
    }

    /// @dev https://github.com/defi-wonderland/xERC20/pull/31
    function test_onlyABridgeMayMoveEvenZero() public {
        vm.expectRevert(IXERC20.IXERC20_NotHighEnoughLimits.selector);
        token.mint(USER, 0);
        vm.expectRevert(IXERC20.IXERC20_NotHighEnoughLimits.selector);
        token.burn(USER, 0);

        token.setLimits(BRIDGE, 100, 0);
        mint(100);
        mint(0);
        vm.expectRevert(IXERC20.IXERC20_NotHighEnoughLimits.selector);
        burn(0);
    }

    function test_changingOneLimitLeavesTheOthersRefillAlone() public {
        token.setLimits(BRIDGE, 1, 50);
        mint(1);
        skip(23 hours);
        token.setLimits(BRIDGE, 1, 60);
        assertEq(token.mintingWaitFor(BRIDGE, 1), 1 hours);
    }

    function test_aBridgeStartsFullAndItsTwoLimitsAreApart() public {
        mint(100);
        vm.expectRevert(IXERC20.IXERC20_NotHighEnoughLimits.selector);
        mint(1);
        vm.prank(USER);
        token.approve(BRIDGE, 100);
        burn(50);
        vm.expectRevert(IXERC20.IXERC20_NotHighEnoughLimits.selector);
        burn(1);
        assertEq(token.mintingCurrentLimitOf(BRIDGE) + token.burningCurrentLimitOf(BRIDGE), 0);
        assertEq(token.mintingMaxLimitOf(BRIDGE), 100);
        assertEq(token.burningMaxLimitOf(BRIDGE), 50);
        assertEq(token.burningWaitFor(BRIDGE, 25), 12 hours);
        assertEq(token.balanceOf(USER), 50);
        assertEq(token.decimals(), 6);
    }

    /// @dev The original's rate, 100 / 86400, would be 0.
    function test_aSmallLimitRefillsEvenlyOverADay() public {
        mint(100);
        assertEq(token.mintingWaitFor(BRIDGE, 1), 864);
        assertEq(token.mintingWaitFor(BRIDGE, 101), type(uint256).max);
        vm.warp(block.timestamp + 6 hours);
        assertEq(token.mintingCurrentLimitOf(BRIDGE), 25);
        vm.warp(block.timestamp + 2 days);
        assertEq(token.mintingCurrentLimitOf(BRIDGE), 100);
    }

    function test_aChangeMovesTheCurrentLimitByTheSameAmount() public {
        mint(60);
        token.setLimits(BRIDGE, 200, 50);
        assertEq(token.mintingCurrentLimitOf(BRIDGE), 140);
        token.setLimits(BRIDGE, 50, 50);
        assertEq(token.mintingCurrentLimitOf(BRIDGE), 0);
        // The 10 overspent are forgotten.
        vm.warp(block.timestamp + 12 hours);
        assertEq(token.mintingCurrentLimitOf(BRIDGE), 25);
        token.setLimits(BRIDGE, 0, 0);
        vm.warp(block.timestamp + 2 days);
        vm.expectRevert(IXERC20.IXERC20_NotHighEnoughLimits.selector);
        mint(1);
    }

    function test_burningAnothersTokensNeedsAnAllowance() public {
        mint(10);
        vm.expectRevert(abi.encodeWithSelector(IERC20Errors.ERC20InsufficientAllowance.selector, BRIDGE, 0, 10));
        burn(10);
        vm.startPrank(BRIDGE);
        token.mint(BRIDGE, 10);
        token.burn(BRIDGE, 10);
        assertEq(token.totalSupply(), 10);
    }

    /// @dev https://github.com/defi-wonderland/xERC20/pull/18
    function test_anUnlimitedLimitIsRefusedAndTheLargestWorks() public {
        vm.expectRevert(IXERC20.IXERC20_LimitsTooHigh.selector);
        token.setLimits(BRIDGE, type(uint256).max, 0);
        vm.expectRevert(IXERC20.IXERC20_LimitsTooHigh.selector);
        token.setLimits(BRIDGE, 0, 1 << 112);
        token.setLimits(BRIDGE, type(uint112).max, 0);
        mint(1);
        vm.warp(block.timestamp + 1);
        mint(type(uint112).max);
        assertEq(token.totalSupply(), 1 << 112);
    }

    function test_theLockboxIsSetOnceAndHasNoLimit() public {
        vm.expectRevert(abi.encodeWithSelector(XERC20.XERC20LockboxNotAContract.selector, USER));
        token.setLockbox(USER);
        vm.expectRevert(IXERC20.IXERC20_NotHighEnoughLimits.selector);
        token.mint(address(this), 1);
        token.setLockbox(address(this));
        token.mint(address(this), 1e30);
        token.burn(address(this), 1e30 - 1);
        assertEq(token.totalSupply(), 1);
        vm.expectRevert(abi.encodeWithSelector(XERC20.XERC20LockboxAlreadySet.selector, this));
        token.setLockbox(address(token));
    }

    function test_onlyTheOwnerSetsAnything() public {
        bytes memory notOwner = abi.encodeWithSelector(Ownable.OwnableUnauthorizedAccount.selector, BRIDGE);
        vm.startPrank(BRIDGE);
        vm.expectRevert(notOwner);
        token.setLimits(BRIDGE, 1, 1);
        vm.expectRevert(notOwner);
        token.setLockbox(address(this));
    }

    function mint(uint256 amount) private {
        vm.prank(BRIDGE);
        token.mint(USER, amount);
    }

    function burn(uint256 amount) private {
        vm.prank(BRIDGE);
        token.burn(USER, amount);
    }
}

/// @dev Bridges that mint and burn what they can, while the owner sets the same limits again.
contract Bridges is TimeHandler {
    XERC20 public token = new XERC20("Tide", "TIDE", 18, address(this));
    Ledger public mints = new Ledger();
    Ledger public burns = new Ledger();
    uint256 public supply;

    constructor() {
        for (uint256 i; i < 4; ++i) {
            token.setLimits(actor(i), 1000, 300);
        }
    }

    function mint(uint256 seed, uint256 who, uint256 amount) external {
        pass(seed, 6 hours);
        amount = bound(amount, 0, 1001);
        bool allowed = amount <= token.mintingCurrentLimitOf(actor(who));
        if (!_try(actor(who), token.mint.selector, amount, allowed)) return;
        mints.record(actor(who), amount);
        supply += amount;
    }

    function burn(uint256 seed, uint256 who, uint256 amount) external {
        pass(seed, 6 hours);
        amount = bound(amount, 0, token.balanceOf(actor(who)));
        bool allowed = amount <= token.burningCurrentLimitOf(actor(who));
        if (!_try(actor(who), token.burn.selector, amount, allowed)) return;
        burns.record(actor(who), amount);
        supply -= amount;
    }

    function setAgain(uint256 seed, uint256 who) external {
        pass(seed, 6 hours);
        token.setLimits(actor(who), 1000, 300);
    }

    function _try(address bridge, bytes4 action, uint256 amount, bool allowed) private returns (bool done) {
        vm.prank(bridge);
        (done,) = address(token).call(abi.encodeWithSelector(action, bridge, amount));
        assertEq(done, allowed);
    }
}

contract XERC20InvariantTest is Test {
    Bridges bridges = new Bridges();

    function setUp() public {
        targetContract(address(bridges));
    }

    function invariant_eachBridgeStaysWithinBothLimits() public view {
        assertEq(bridges.token().totalSupply(), bridges.supply());
        for (uint256 i; i < 4; ++i) {
            bridges.mints().assertWithin(bridges.actor(i), 1000, 1000, 1 days);
            bridges.burns().assertWithin(bridges.actor(i), 300, 300, 1 days);
        }
    }
}
