// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {toLimit} from "../../contracts/limits/Bucket.sol";
import {SpendAccount} from "../../contracts/payments/SpendAccount.sol";
import {SpendPolicy} from "../../contracts/payments/SpendPolicies.sol";
import {SampleStablecoin} from "../../contracts/testing/SampleStablecoin.sol";
import {PaymentTest} from "./Payments.sol";

abstract contract SpendTest is PaymentTest {
    uint256 constant KEY = 0xA6E47;
    address constant SHOP = address(0x5000);
    address constant STRANGER = address(0x6000);
    address immutable agent = vm.addr(KEY);
    SpendAccount account;
    address coin;
    uint256 nonces;

    function setUp() public {
        vm.warp(1_800_000_000);
        account = new SpendAccount(address(this));
        coin = address(new SampleStablecoin(6));
        SampleStablecoin(coin).mint(address(account), 10_000);
        account.setPolicy(policy(agent, coin));
    }

    /// @dev 60 a payment, and 100 that refill at one every 10 seconds, to the shop.
    function policy(address who, address token) internal pure returns (SpendPolicy memory p) {
        (p.agent, p.token, p.maxPayment, p.limit) = (who, token, 60, toLimit(100, 100, 1000));
        p.payees = new address[](1);
        p.payees[0] = SHOP;
    }

    function pay(address to, uint256 amount, uint64 requestId) internal {
        vm.prank(agent);
        account.pay(coin, to, amount, requestId);
    }

    function ask(address to, uint256 amount) internal returns (uint64) {
        vm.prank(agent);
        return account.request(coin, to, amount, "why");
    }

    function held(address who) internal view returns (uint256) {
        return SampleStablecoin(coin).balanceOf(who);
    }

    function expect(bytes4 selector, uint256 value) internal {
        vm.expectRevert(abi.encodeWithSelector(selector, value));
    }

    function expect(bytes4 selector, address who) internal {
        vm.expectRevert(abi.encodeWithSelector(selector, who));
    }

    function expect(bytes4 selector, uint256 first, uint256 second) internal {
        vm.expectRevert(abi.encodeWithSelector(selector, first, second));
    }
}
