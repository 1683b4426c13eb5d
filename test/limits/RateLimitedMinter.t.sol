// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IAccessControl} from "@openzeppelin/contracts/access/IAccessControl.sol";
import {ERC1967Proxy} from "@openzeppelin/contracts/proxy/ERC1967/ERC1967Proxy.sol";
import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {Pausable} from "@openzeppelin/contracts/utils/Pausable.sol";
import {Test} from "forge-std/Test.sol";
import {MultiRateLimited} from "../../contracts/limits/MultiRateLimited.sol";
import {RateLimitedMinter} from "../../contracts/limits/RateLimitedMinter.sol";
import {RateLimitHit, RateLimitNeverMet} from "../../contracts/limits/Refusal.sol";
import {AssetNotAToken} from "../../contracts/utils/Asset.sol";
import {AwkwardToken} from "../support/Awkward.sol";
import {TestToken} from "../support/TestToken.sol";
import {Ledger, TimeHandler} from "../support/TimeHandler.sol";

address constant GUARDIAN = address(0x6A);

/// @dev Like WETH, it has no `mint` and accepts any call.
contract Swallower {
    uint256 public totalSupply;
    mapping(address => uint256) public balanceOf;

    fallback() external {}
}

/// @dev A token whose supply is fixed.
contract Unmintable is ERC20("Fixed", "FIXED") {}

/// @dev It refuses strangers without a reason and without reading storage, just as it refuses an unknown function.
contract QuietlyMintable is Unmintable {
    address private immutable _owner = msg.sender;

    function mint(address to, uint256 amount) external {
        require(msg.sender == _owner);
        _mint(to, amount);
    }
}

/// @dev Returns the stake, and pays a reward of 1 if it can.
contract Staking {
    function unstake(RateLimitedMinter minter) external returns (uint256 reward) {
        reward = minter.mintUpTo(msg.sender, 1);
        require(minter.token().transfer(msg.sender, 100));
    }
}

contract RateLimitedMinterTest is Test {
    address constant ANN = address(0xA000);
    address constant BOB = address(0xB000);
    TestToken token = new TestToken();
    RateLimitedMinter minter;

    function setUp() public {
        vm.warp(1_800_000_000);
        minter = deploy(address(token), address(this));
    }

    /// @dev 1,000 in all, regaining 5 a second; Ann and Bob have 600 each, regaining 2.
    function deploy(address minted, address admin) public returns (RateLimitedMinter made) {
        made = new RateLimitedMinter(minted, admin, GUARDIAN, 10, 5, 1000);
        made.addAddress(ANN, 2, 600);
        made.addAddress(BOB, 2, 600);
    }

    function test_eachMintDrawsOnBothBuffers() public {
        vm.expectEmit();
        emit RateLimitedMinter.Minted(ANN, ANN, 600);
        mint(ANN, 600);
        vm.expectRevert(abi.encodeWithSelector(RateLimitHit.selector, 10, 0, 5));
        mint(ANN, 10);
        vm.expectRevert(abi.encodeWithSelector(RateLimitHit.selector, 500, 400, 20));
        mint(BOB, 500);
        vm.warp(block.timestamp + 20);
        mint(BOB, 500);
        assertEq(token.balanceOf(BOB), 500);
        assertEq(token.totalSupply(), 1100);
        vm.expectRevert(abi.encodeWithSelector(RateLimitNeverMet.selector, 1001, 1000));
        mint(BOB, 1001);
        vm.expectRevert(abi.encodeWithSelector(MultiRateLimited.RateLimitAddressUnknown.selector, this));
        mint(address(this), 1);
    }

    function test_mintUpToGivesTheSmallerBuffer() public {
        mint(ANN, 600);
        vm.prank(BOB);
        assertEq(minter.mintUpTo(BOB, type(uint256).max), 400);
        assertEq(token.balanceOf(BOB), 400);
    }

    function test_theGuardianPausesAndRemovesButGrantsNothing() public {
        vm.startPrank(GUARDIAN);
        minter.pause();
        minter.removeAddress(BOB);
        assertRefused(GUARDIAN, abi.encodeCall(minter.resume, ()));
        assertRefused(GUARDIAN, abi.encodeCall(minter.addAddress, (BOB, 1, 1)));
        assertRefused(GUARDIAN, abi.encodeCall(minter.updateAddress, (ANN, 1, 1)));
        assertRefused(GUARDIAN, abi.encodeCall(minter.setBufferCap, (2000)));
        vm.stopPrank();

        vm.expectRevert(Pausable.EnforcedPause.selector);
        mint(ANN, 1);
        minter.resume();
        mint(ANN, 1);
        assertEq(minter.mintableBy(BOB), 0);
    }

    function test_aMinterCannotPauseOrRemove() public {
        vm.startPrank(ANN);
        assertRefused(ANN, abi.encodeCall(minter.pause, ()));
        assertRefused(ANN, abi.encodeCall(minter.removeAddress, (BOB)));
    }

    function test_aMinterAdminIsHeldToTheMaximaButTheAdminIsNot() public {
        minter.grantRole(minter.ADD_MINTER_ROLE(), BOB);
        minter.grantRole(minter.ADD_MINTER_ROLE(), address(this));
        minter.updateMaxBufferCap(50);
        minter.updateAddress(ANN, 10, 900);
        vm.startPrank(BOB);
        minter.addAddressAsMinter(address(0xC000));
        assertEq(minter.mintableBy(address(0xC000)), 50);
        vm.expectRevert(abi.encodeWithSelector(MultiRateLimited.RateLimitCapTooHigh.selector, 51, 50));
        minter.updateAddress(ANN, 0, 51);
    }

    /// @dev https://github.com/code-423n4/2023-12-ethereumcreditguild-findings/issues/1249
    function test_aPausedMinterBlocksNoWithdrawal() public {
        Staking staking = new Staking();
        token.mint(address(staking), 400);
        minter.addAddress(address(staking), 0, 1);
        minter.pause();
        assertEq(staking.unstake(minter), 0);
        minter.resume();
        assertEq(staking.unstake(minter), 1);
        assertEq(staking.unstake(minter), 0);
        minter.removeAddress(address(staking));
        assertEq(staking.unstake(minter), 0);
        assertEq(token.balanceOf(address(this)), 401);
    }

    function test_aTokenThatReturnsNothingOrTrueWorks() public {
        for (uint256 quirk; quirk < 3; quirk += 2) {
            AwkwardToken other = new AwkwardToken(AwkwardToken.Quirk(quirk));
            minter = deploy(address(other), address(this));
            mint(ANN, 7);
            assertEq(other.balanceOf(ANN), 7);
        }
    }

    function test_aTokenThatMintsNothingIsRefusedByName() public {
        address[2] memory tokens =
            [address(new AwkwardToken(AwkwardToken.Quirk.ReturnsFalse)), address(new Swallower())];
        for (uint256 i; i < 2; ++i) {
            minter = deploy(tokens[i], address(this));
            vm.expectRevert(abi.encodeWithSelector(RateLimitedMinter.MinterTokenDidNotMint.selector, tokens[i]));
            mint(ANN, 7);
        }
    }

    function test_refusesATokenWithoutMint_butNotOneThatOnlyRefusesIt_behindAProxyToo() public {
        (address without, address quiet) = (address(new Unmintable()), address(new QuietlyMintable()));
        for (uint256 i; i < 2; ++i) {
            vm.expectRevert(abi.encodeWithSignature("MinterTokenNotMintable(address)", without));
            this.deploy(without, address(this));
            assertEq(address(deploy(quiet, address(this)).token()), quiet);
            if (i == 1) break;
            bytes memory setUp_ = abi.encodeCall(ERC20.totalSupply, ());
            (without, quiet) = (address(new ERC1967Proxy(without, setUp_)), address(new ERC1967Proxy(quiet, setUp_)));
        }
    }

    function test_refusesBadSettings() public {
        vm.expectRevert(RateLimitedMinter.MinterNeedsAdmin.selector);
        this.deploy(address(token), address(0));
        vm.expectRevert(abi.encodeWithSelector(AssetNotAToken.selector, ANN));
        this.deploy(ANN, address(this));
    }

    function mint(address who, uint256 amount) private {
        vm.prank(who);
        minter.mint(who, amount);
    }

    function assertRefused(address caller, bytes memory call) private {
        (bool done, bytes memory reason) = address(minter).call(call);
        assertFalse(done);
        assertEq(reason, abi.encodeWithSelector(IAccessControl.AccessControlUnauthorizedAccount.selector, caller, 0));
    }
}

/// @dev Minters who take all they can, while a guardian pauses and the admin removes and restores them.
contract Minters is TimeHandler {
    TestToken public token = new TestToken();
    RateLimitedMinter public minter = new RateLimitedMinter(address(token), address(this), GUARDIAN, 10, 5, 1000);
    Ledger public ledger = new Ledger();
    uint256 public minted;

    constructor() {
        for (uint256 i; i < 4; ++i) {
            minter.addAddress(actor(i), 2, 600);
        }
    }

    function mint(uint256 seed, uint256 who, uint256 amount) external {
        pass(seed, 200);
        amount = bound(amount, 1, 700);
        bool allowed = amount <= minter.mintableBy(actor(who));
        vm.prank(actor(who));
        (bool done,) = address(minter).call(abi.encodeCall(minter.mint, (actor(who), amount)));
        assertEq(done, allowed);
        if (done) _record(who, amount);
    }

    function drain(uint256 seed, uint256 who) external {
        pass(seed, 200);
        vm.prank(actor(who));
        _record(who, minter.mintUpTo(actor(who), type(uint256).max));
    }

    function interfere(uint256 seed) external {
        pass(seed, 200);
        if (minter.paused()) return minter.resume();
        vm.startPrank(GUARDIAN);
        if (seed % 3 == 0) minter.pause();
        minter.removeAddress(actor(3));
        vm.stopPrank();
        minter.addAddress(actor(3), 2, 600);
    }

    function _record(uint256 who, uint256 amount) private {
        assertTrue(amount == 0 || !minter.paused(), "minted in a pause");
        ledger.record(actor(who), amount);
        ledger.record(address(0), amount);
        minted += amount;
    }
}

contract RateLimitedMinterInvariantTest is Test {
    Minters minters = new Minters();

    function setUp() public {
        targetContract(address(minters));
    }

    /// @dev The fourth minter is given a full buffer again and again, and the global limit holds all the same.
    function invariant_supplyGrowsWithinBothLimits() public view {
        assertEq(minters.token().totalSupply(), minters.minted());
        minters.ledger().assertWithin(address(0), 1000, 5, 1);
        for (uint256 i; i < 3; ++i) {
            minters.ledger().assertWithin(minters.actor(i), 600, 2, 1);
        }
    }
}
