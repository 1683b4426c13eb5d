// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {toLimit} from "../../contracts/limits/Limit.sol";
import {Authorization} from "../../contracts/payments/Authorization.sol";
import {SpendAccount} from "../../contracts/payments/SpendAccount.sol";
import {SpendPolicy} from "../../contracts/payments/SpendPolicies.sol";
import {SampleStablecoin} from "../../contracts/testing/SampleStablecoin.sol";
import {PaymentTest} from "../support/Payments.sol";
import {Ledger, TimeHandler} from "../support/TimeHandler.sol";

uint256 constant CAP = 400;
uint256 constant CAPACITY = 1000;
uint256 constant REFILL = 701;
uint256 constant PERIOD = 1800;
uint256 constant LIFETIME = 600;

/// @dev Has the agent's key, and also plays the facilitator. The owner only pauses and resumes. What
/// leaves is measured by the account's balance.
contract Thief is TimeHandler, PaymentTest {
    struct Held {
        Authorization transfer;
        bytes signature;
        bool permit2;
        uint256 time;
    }

    uint256 constant KEY = 0xBAD;
    SpendAccount public account = new SpendAccount(address(this));
    SampleStablecoin public coin = new SampleStablecoin(6);
    Ledger public ledger = new Ledger();
    uint256 public left;
    Held[] private _held;

    constructor() {
        installPermit2();
        coin.mint(address(account), 1e12);
        SpendPolicy memory p;
        (p.agent, p.token, p.maxPayment) = (vm.addr(KEY), address(coin), CAP);
        (p.limit, p.payees) = (toLimit(CAPACITY, REFILL, PERIOD), new address[](3));
        (p.payees[0], p.payees[1], p.payees[2]) = (actor(0), actor(1), actor(2));
        account.setPolicy(p);
    }

    function pay(uint256 seed, uint256 amount, uint8 request) external {
        pass(seed, LIFETIME);
        uint256 before = coin.balanceOf(address(account));
        vm.prank(vm.addr(KEY));
        try account.pay(address(coin), actor(seed), bound(amount, 0, CAP + 50), request > 200 ? request % 4 : 0) {}
            catch {}
        _record(before);
    }

    /// @dev Keeps what it reserves, to settle all of it later in one burst.
    function hoard(uint256 seed, uint256 amount, uint256 life, bool permit2) public {
        pass(seed, LIFETIME);
        Authorization memory a;
        (a.token, a.to, a.amount) = (address(coin), actor(seed), bound(amount, 0, CAP + 50));
        (a.validBefore, a.nonce) = (clock + bound(life, 0, 2 * LIFETIME), bytes32(_held.length));
        bytes memory call = permit2
            ? abi.encodeCall(account.reservePermit2, (a, 0))
            : abi.encodeCall(account.reserve, (a, "Sample Dollar", "1", 0));
        vm.prank(vm.addr(KEY));
        (bool reserved, bytes memory digest) = address(account).call(call);
        if (!reserved) return;
        _held.push(Held({transfer: a, signature: sign(account, KEY, bytes32(digest)), permit2: permit2, time: clock}));
    }

    function settleAll(uint256 seed) public {
        pass(seed, LIFETIME);
        for (uint256 i; i < _held.length; ++i) {
            uint256 before = coin.balanceOf(address(account));
            bool moved = settle(address(account), _held[i].transfer, _held[i].signature, _held[i].permit2);
            if (moved) assertLe(clock - _held[i].time, LIFETIME, "a reservation outlived its lifetime");
            _record(before);
        }
    }

    function ask(uint256 seed, uint256 amount) external {
        vm.prank(vm.addr(KEY));
        try account.request(address(coin), actor(seed), amount, "") {} catch {}
    }

    function togglePause(uint256 seed) external {
        pass(seed, 100);
        if (account.paused()) account.resume();
        else if (seed % 4 == 0) account.pause();
    }

    function _record(uint256 before) private {
        uint256 amount = before - coin.balanceOf(address(account));
        if (amount == 0) return;
        assertLe(amount, CAP, "a payment exceeds the cap");
        assertFalse(account.paused(), "paid while paused");
        left += amount;
        ledger.record(address(0), amount);
        // Checked here, so that windows which end inside a burst count too.
        ledger.assertWithin(address(0), CAPACITY + (REFILL * LIFETIME + PERIOD - 1) / PERIOD, REFILL, PERIOD);
    }
}

contract SpendAccountInvariantTest is PaymentTest {
    Thief thief;

    function setUp() public {
        thief = new Thief();
        targetContract(address(thief));
    }

    function invariant_aStolenKeyMovesOnlyWhatTheBoundAllows_andOnlyToListedPayees() public view {
        SampleStablecoin coin = thief.coin();
        assertEq(coin.balanceOf(address(thief.account())), 1e12 - thief.left());
        uint256 listed =
            coin.balanceOf(thief.actor(0)) + coin.balanceOf(thief.actor(1)) + coin.balanceOf(thief.actor(2));
        assertEq(listed, thief.left());
    }

    /// @dev Reserve a full bucket, wait out the lifetime, then settle it and spend the refill, all in one second.
    function test_theBoundIsReached() public {
        (SpendAccount account, address coin, address shop) = (thief.account(), address(thief.coin()), thief.actor(0));
        Authorization[3] memory transfers;
        bytes[3] memory signatures;
        vm.startPrank(vm.addr(0xBAD));
        for (uint256 i; i < 3; ++i) {
            Authorization memory a = transfers[i];
            (a.token, a.to, a.amount) = (coin, shop, i < 2 ? CAP : CAPACITY - 2 * CAP);
            (a.validBefore, a.nonce) = (thief.clock() + LIFETIME, bytes32(i));
            signatures[i] = sign(account, 0xBAD, account.reservePermit2(a, 0));
        }
        skip(LIFETIME);
        for (uint256 i; i < 3; ++i) {
            assertTrue(settle(address(account), transfers[i], signatures[i], true));
        }
        account.pay(coin, shop, account.available(vm.addr(0xBAD), coin), 0);
        assertEq(thief.coin().balanceOf(shop), CAPACITY + REFILL * LIFETIME / PERIOD);
    }
}
