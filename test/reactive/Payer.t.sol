// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Test} from "forge-std/Test.sol";
import {FeedProxy} from "../../contracts/feeds/FeedProxy.sol";
import {CallbackConfiguration} from "../../contracts/reactive/ISystemContract.sol";
import {Payer} from "../../contracts/reactive/Payer.sol";
import {RouteLib} from "../../contracts/reactive/Route.sol";
import {LocalBiller} from "../../contracts/testing/LocalBiller.sol";
import {LocalCallbackProxy} from "../../contracts/testing/LocalCallbackProxy.sol";

/// @dev A feed proxy behind a callback proxy with Ethereum's settings, the costliest known.
contract PayerTest is Test {
    address mirror = makeAddr("mirror");
    address stranger = makeAddr("stranger");
    LocalCallbackProxy proxy = new LocalCallbackProxy(address(this), 150_000, 40, 1100);
    FeedProxy feed = new FeedProxy(address(proxy), mirror, address(this), 8, "ETH / USD", 6);

    function setUp() public {
        vm.warp(1_800_000_000);
        vm.txGasPrice(1 gwei);
    }

    function test_paysEachBillFromItsBalance() public {
        deal(address(feed), 1 ether);
        _deliver(1, 1, 1_000_000);
        assertEq(proxy.debt(address(feed)), 0);
        assertGt(address(proxy).balance, 150_000 * 1.1 gwei);
        assertEq(address(feed).balance + address(proxy).balance, 1 ether);
    }

    function test_withoutFunds_isServedOnce_thenOnlyCoverDebtHelps() public {
        _deliver(1, 1, 1_000_000);
        uint256 debt = proxy.debt(address(feed));
        assertEq(feed.latestRound(), 1);

        vm.expectRevert(abi.encodeWithSelector(Payer.PayerBalanceTooLow.selector, debt - 1, debt));
        feed.coverDebt{value: debt - 1}();

        (bool sent,) = address(feed).call{value: 1 ether}("");
        assertTrue(sent);
        vm.expectRevert(abi.encodeWithSelector(LocalBiller.InDebt.selector, feed, debt));
        _deliver(2, 1, 1_000_000);

        vm.prank(stranger);
        feed.coverDebt();
        assertEq(address(feed).balance, 1 ether - debt);
        assertEq(proxy.reserves(address(feed)), 0, "nothing may be locked in reserves");
        _deliver(3, 1, 1_000_000);
        assertEq(feed.latestRound(), 3);
    }

    function test_onlyTheBillerMayCharge() public {
        deal(address(feed), 1 ether);
        vm.expectRevert(abi.encodeWithSelector(Payer.PayerCallerNotBiller.selector, address(this), proxy));
        feed.pay(1);
    }

    function test_coverDebt_withABillerThatKeepsNoAccounts() public {
        FeedProxy relayed = new FeedProxy(stranger, stranger, address(this), 8, "", 6);
        relayed.coverDebt{value: 5}();
        assertEq(address(relayed).balance, 5);
    }

    function test_withdraw() public {
        deal(address(feed), 10);
        vm.expectRevert(abi.encodeWithSelector(Payer.PayerBalanceTooLow.selector, 10, 11));
        feed.withdraw(stranger, 11);
        vm.expectRevert(abi.encodeWithSelector(Payer.ReactiveInvalidTerm.selector, "to"));
        feed.withdraw(address(0), 10);
        vm.expectRevert(abi.encodeWithSelector(Payer.PayerTransferFailed.selector, address(this), 10));
        feed.withdraw(address(this), 10);
        vm.prank(stranger);
        vm.expectRevert(abi.encodeWithSelector(Ownable.OwnableUnauthorizedAccount.selector, stranger));
        feed.withdraw(stranger, 10);

        vm.expectEmit();
        emit Payer.Withdrawn(stranger, 10);
        feed.withdraw(stranger, 10);
        assertEq(stranger.balance, 10);
    }

    function test_ownershipCannotBeRenounced() public {
        vm.expectRevert(Payer.PayerNeedsOwner.selector);
        feed.renounceOwnership();
        vm.prank(stranger);
        vm.expectRevert(abi.encodeWithSelector(Ownable.OwnableUnauthorizedAccount.selector, stranger));
        feed.renounceOwnership();
    }

    function test_whatIsNoCallbackProxyHasNoReserve() public {
        assertEq(this.reserveOf(address(proxy)), 200_000);
        address[2] memory wrong = [stranger, address(feed)];
        for (uint256 i; i < wrong.length; ++i) {
            vm.expectRevert(abi.encodeWithSelector(Payer.ReactiveInvalidTerm.selector, "callbackProxy"));
            this.reserveOf(wrong[i]);
        }
    }

    function reserveOf(address callbackProxy) external view returns (uint256) {
        return RouteLib.reserveOf(callbackProxy);
    }

    function _deliver(uint80 id, int256 answer, uint64 gas) private {
        bytes memory payload = abi.encodeCall(FeedProxy.updateFromBridge, (mirror, id, answer, 1000, 1000, id));
        proxy.deliverCallback{gas: gas}(0, abi.encode(CallbackConfiguration(1, address(feed), gas, payload)));
    }
}
