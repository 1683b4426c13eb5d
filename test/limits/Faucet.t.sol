// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Test} from "forge-std/Test.sol";
import {Faucet} from "../../contracts/limits/Faucet.sol";
import {Limit, LimitNotPacked, toLimit} from "../../contracts/limits/Limit.sol";
import {RateLimitHit, RateLimitNeverMet} from "../../contracts/limits/Refusal.sol";
import {AssetEtherRejected, AssetInvalidReceiver} from "../../contracts/utils/Asset.sol";
import {AwkwardToken, GasBurner, LongAnswerer, Reenterer, Rejecter} from "../support/Awkward.sol";
import {TestToken} from "../support/TestToken.sol";
import {Ledger, TimeHandler} from "../support/TimeHandler.sol";

contract FaucetTest is Test {
    address constant ANN = address(0xA000);
    address constant BOB = address(0xB000);
    Limit immutable twiceADay = toLimit(2, 2, 1 days);
    Limit immutable thriceAnHour = toLimit(3, 3, 1 hours);
    Faucet faucet;

    function setUp() public {
        vm.warp(1_800_000_000);
        faucet = deploy(address(0), 1000);
    }

    function deploy(address asset, uint256 value) public returns (Faucet) {
        return new Faucet{value: value}(asset, address(this), address(0), 100, twiceADay, thriceAnHour);
    }

    function test_theWaitIsTheLongerOfBothLimits() public {
        assertEq(faucet.dripsLeft(ANN), 2);
        faucet.drip(ANN);
        faucet.drip(ANN);
        assertEq(faucet.dripsLeft(BOB), 1);
        faucet.drip(BOB);
        assertEq(faucet.waitFor(ANN), 12 hours);
        assertEq(faucet.waitFor(BOB), 20 minutes);
        vm.expectRevert(abi.encodeWithSelector(RateLimitHit.selector, 1, 0, 12 hours));
        faucet.drip(ANN);

        vm.warp(block.timestamp + 20 minutes - 1);
        vm.expectRevert(abi.encodeWithSelector(RateLimitHit.selector, 1, 0, 1));
        faucet.drip(BOB);
        vm.warp(block.timestamp + 1);
        vm.expectEmit();
        emit Faucet.Dripped(BOB, 100);
        faucet.drip(BOB);
        assertEq(ANN.balance + BOB.balance, 400);
    }

    function test_saysWhenItIsEmpty() public {
        faucet.withdraw(address(0), BOB, 901);
        vm.expectRevert(abi.encodeWithSelector(Faucet.FaucetEmpty.selector, 99, 100));
        faucet.drip(ANN);
        (bool funded,) = address(faucet).call{value: 1}("");
        assertTrue(funded);
        faucet.drip(ANN);
    }

    function test_anOperatorIsTheOnlyCaller() public {
        faucet.setOperator(BOB);
        vm.expectRevert(abi.encodeWithSelector(Faucet.FaucetNotOperator.selector, this, BOB));
        faucet.drip(ANN);
        vm.prank(BOB);
        faucet.drip(ANN);
        assertEq(ANN.balance, 100);
    }

    function test_newSettingsKeepWhatWasTaken() public {
        faucet.drip(ANN);
        faucet.configure(7, toLimit(1, 0, 1), toLimit(100, 1, 1 days));
        vm.expectRevert(abi.encodeWithSelector(RateLimitNeverMet.selector, 1, 0));
        faucet.drip(ANN);
        faucet.drip(BOB);
        faucet.drip(address(0xC000));
        assertEq(BOB.balance, 7);
        assertEq(faucet.waitFor(address(0xD000)), 1 days);
    }

    function test_refusesBadSettingsAndStrangers() public {
        vm.expectRevert(Faucet.FaucetZeroDrip.selector);
        faucet.configure(0, twiceADay, thriceAnHour);
        vm.expectRevert(abi.encodeWithSelector(LimitNotPacked.selector, 5));
        faucet.configure(1, Limit.wrap(5), thriceAnHour);
        vm.expectRevert(abi.encodeWithSelector(LimitNotPacked.selector, 6));
        faucet.configure(1, twiceADay, Limit.wrap(6));

        bytes memory notOwner = abi.encodeWithSelector(Ownable.OwnableUnauthorizedAccount.selector, ANN);
        vm.startPrank(ANN);
        vm.expectRevert(notOwner);
        faucet.configure(1, twiceADay, thriceAnHour);
        vm.expectRevert(notOwner);
        faucet.setOperator(ANN);
    }

    function test_aBadReceiverUsesUpNoLimitAndLittleGas() public {
        address[3] memory receivers = [address(new Rejecter()), address(new GasBurner()), address(new LongAnswerer())];
        for (uint256 i; i < receivers.length; ++i) {
            uint256 gas = gasleft();
            vm.expectRevert(abi.encodeWithSelector(AssetEtherRejected.selector, receivers[i], 100));
            faucet.drip(receivers[i]);
            assertLt(gas - gasleft(), 200_000);
        }
        vm.expectRevert(abi.encodeWithSelector(AssetInvalidReceiver.selector, 0));
        faucet.drip(address(0));
        faucet.drip(ANN);
        assertEq(faucet.dripsLeft(BOB), 2);
    }

    function test_aReentrantReceiverIsHeldToItsLimit() public {
        Reenterer greedy = new Reenterer();
        faucet.drip(address(greedy));
        greedy.arm(address(faucet), 0, abi.encodeCall(faucet.drip, (address(greedy))));
        faucet.drip(address(greedy));
        assertEq(greedy.refusal(), RateLimitHit.selector);
        assertEq(address(greedy).balance, 200);
    }

    function test_givesTokensThatReturnNothingOrChargeAFee() public {
        AwkwardToken usdt = new AwkwardToken(AwkwardToken.Quirk.ReturnsNothing);
        faucet = deploy(address(usdt), 0);
        usdt.setBalance(address(faucet), 100);
        faucet.drip(ANN);
        assertEq(usdt.balanceOf(ANN), 100);

        TestToken taxed = new TestToken();
        taxed.setFee(10);
        faucet = deploy(address(taxed), 0);
        taxed.mint(address(faucet), 100);
        faucet.drip(ANN);
        assertEq(taxed.balanceOf(ANN), 90);
    }

    function test_refusesATokenThatReturnsFalseAndEtherItCannotGive() public {
        AwkwardToken liar = new AwkwardToken(AwkwardToken.Quirk.ReturnsFalse);
        faucet = deploy(address(liar), 0);
        liar.setBalance(address(faucet), 100);
        vm.expectRevert(abi.encodeWithSelector(SafeERC20.SafeERC20FailedOperation.selector, liar));
        faucet.drip(ANN);

        bytes memory noEther = abi.encodeWithSelector(Faucet.FaucetTakesNoEther.selector, liar);
        (bool done, bytes memory reason) = address(faucet).call{value: 1}("");
        assertFalse(done);
        assertEq(reason, noEther);
        vm.expectRevert(noEther);
        this.deploy(address(liar), 1);
    }
}

/// @dev Asks for drips, and waits as long as it is told to.
contract Thirsty is TimeHandler {
    Faucet public faucet =
        new Faucet(address(0), address(this), address(0), 7, toLimit(2, 3, 1 days), toLimit(5, 7, 1 days));
    Ledger public ledger = new Ledger();
    uint256 public funded;

    constructor() {
        fund(50);
    }

    function fund(uint8 amount) public {
        vm.deal(address(faucet), address(faucet).balance + amount);
        funded += amount;
    }

    function ask(uint256 seed, uint256 who) external {
        pass(seed, 2 hours);
        _drip(actor(who), faucet.dripsLeft(actor(who)) != 0);
    }

    function waitThenAsk(uint256 who) external {
        vm.warp(clock);
        uint256 wait = faucet.waitFor(actor(who));
        if (wait != 0) {
            vm.warp(clock + wait - 1);
            _drip(actor(who), false);
        }
        vm.warp(clock += wait);
        _drip(actor(who), true);
    }

    function _drip(address to, bool allowed) private {
        allowed = allowed && address(faucet).balance >= 7;
        (bool done,) = address(faucet).call(abi.encodeCall(faucet.drip, (to)));
        assertEq(done, allowed);
        if (!done) return;
        ledger.record(to, 1);
        ledger.record(address(0), 1);
    }
}

contract FaucetInvariantTest is Test {
    Thirsty thirsty = new Thirsty();

    function setUp() public {
        targetContract(address(thirsty));
    }

    function invariant_fundsAreConservedAndBothLimitsHold() public view {
        uint256 total = address(thirsty.faucet()).balance;
        for (uint256 i; i < 4; ++i) {
            total += thirsty.actor(i).balance;
            thirsty.ledger().assertWithin(thirsty.actor(i), 2, 3, 1 days);
        }
        thirsty.ledger().assertWithin(address(0), 5, 7, 1 days);
        assertEq(total, thirsty.funded());
    }
}
