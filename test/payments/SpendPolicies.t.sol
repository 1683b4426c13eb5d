// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Pausable} from "@openzeppelin/contracts/utils/Pausable.sol";
import {Bucket, Limit, toLimit} from "../../contracts/limits/Bucket.sol";
import {LimitNotPacked} from "../../contracts/limits/Limit.sol";
import {RateLimitHit} from "../../contracts/limits/Refusal.sol";
import {SpendAccount} from "../../contracts/payments/SpendAccount.sol";
import {SpendPolicies, SpendPolicy} from "../../contracts/payments/SpendPolicies.sol";
import {AssetInvalidReceiver, AssetNotAToken} from "../../contracts/utils/Asset.sol";
import {SpendTest} from "../support/Spend.sol";

contract SpendPolicyTest is SpendTest {
    function test_paysWithinCapListAndBudget() public {
        expect(SpendPolicies.SpendOverCap.selector, 61, 60);
        pay(SHOP, 61, 0);
        expect(SpendPolicies.SpendPayeeNotAllowed.selector, STRANGER);
        pay(STRANGER, 1, 0);
        vm.expectEmit(address(account));
        emit SpendAccount.Paid(agent, coin, SHOP, 60, 0);
        pay(SHOP, 60, 0);
        vm.expectRevert(abi.encodeWithSelector(RateLimitHit.selector, 41, 40, 10));
        pay(SHOP, 41, 0);
        skip(10);
        pay(SHOP, 41, 0);
        assertEq(held(SHOP), 101);
    }

    function test_aPolicyIsForOneAgentAndOneToken() public {
        vm.expectRevert(abi.encodeWithSelector(SpendPolicies.SpendNoPolicy.selector, address(this), coin));
        account.pay(coin, SHOP, 1, 0);
        vm.expectRevert(abi.encodeWithSelector(SpendPolicies.SpendNoPolicy.selector, agent, address(0)));
        vm.prank(agent);
        account.pay(address(0), SHOP, 1, 0);
        account.setPolicy(policy(STRANGER, coin));
        pay(SHOP, 60, 0);
        assertEq(account.available(STRANGER, coin), 100);
        assertEq(account.available(agent, address(0)), 0);
    }

    function test_paysEtherToAnyone() public {
        SpendPolicy memory p = policy(agent, address(0));
        (p.anyPayee, p.payees) = (true, new address[](0));
        account.setPolicy(p);
        vm.expectEmit(address(account));
        emit SpendAccount.Received(address(this), 50);
        (bool sent,) = address(account).call{value: 50}("");
        assertTrue(sent);
        vm.startPrank(agent);
        expect(SpendAccount.SpendBalanceTooLow.selector, 51, 50);
        account.pay(address(0), STRANGER, 51, 0);
        expect(AssetInvalidReceiver.selector, address(account));
        account.pay(address(0), address(account), 1, 0);
        account.pay(address(0), STRANGER, 50, 0);
        assertEq(STRANGER.balance, 50);
    }

    function test_replacingAPolicyGrantsNothingAndDropsOldPayees() public {
        pay(SHOP, 60, 0);
        SpendPolicy memory p = policy(agent, coin);
        (p.limit, p.payees[0]) = (toLimit(500, 500, 1000), STRANGER);
        vm.expectEmit(address(account));
        emit SpendPolicies.PolicySet(agent, coin, false, 60, p.limit, p.payees);
        account.setPolicy(p);
        assertEq(account.available(agent, coin), 40);
        expect(SpendPolicies.SpendPayeeNotAllowed.selector, SHOP);
        pay(SHOP, 1, 0);

        (SpendPolicy[] memory all, Bucket[] memory buckets) = account.policies();
        assertEq(all.length, 1);
        assertEq(abi.encode(all[0]), abi.encode(p));
        assertEq(buckets[0].spent, 460);
    }

    function test_aRemovedPolicyIsGone_andANewOneStartsFull() public {
        pay(SHOP, 60, 0);
        vm.expectEmit(address(account));
        emit SpendPolicies.PolicyRemoved(agent, coin);
        account.removePolicy(agent, coin);
        bytes memory refusal = abi.encodeWithSelector(SpendPolicies.SpendNoPolicy.selector, agent, coin);
        vm.expectRevert(refusal);
        pay(SHOP, 1, 0);
        vm.expectRevert(refusal);
        account.removePolicy(agent, coin);
        (SpendPolicy[] memory all,) = account.policies();
        assertEq(all.length + account.available(agent, coin), 0);
        account.setPolicy(policy(agent, coin));
        assertEq(account.available(agent, coin), 100);
    }

    function test_refusesAMalformedPolicy() public {
        vm.expectRevert(SpendPolicies.SpendZeroAgent.selector);
        account.setPolicy(policy(address(0), coin));
        expect(AssetNotAToken.selector, SHOP);
        account.setPolicy(policy(agent, SHOP));
        SpendPolicy memory p = policy(agent, coin);
        p.anyPayee = true;
        expect(SpendPolicies.SpendTooManyPayees.selector, 1, 0);
        account.setPolicy(p);
        (p.anyPayee, p.payees) = (false, new address[](257));
        expect(SpendPolicies.SpendTooManyPayees.selector, 257, 256);
        account.setPolicy(p);
        p.limit = Limit.wrap(100);
        expect(LimitNotPacked.selector, 100);
        account.setPolicy(p);
    }

    function test_anAgentCannotActAsTheOwner() public {
        uint64 id = ask(STRANGER, 1);
        bytes[6] memory calls = [
            abi.encodeCall(account.setPolicy, policy(agent, coin)),
            abi.encodeCall(account.removePolicy, (agent, coin)),
            abi.encodeCall(account.approve, id),
            abi.encodeCall(account.pause, ()),
            abi.encodeCall(account.resume, ()),
            abi.encodeCall(account.withdraw, (coin, agent, 1))
        ];
        for (uint256 i; i < calls.length; ++i) {
            vm.prank(agent);
            (bool done, bytes memory reason) = address(account).call(calls[i]);
            assertFalse(done);
            assertEq(reason, abi.encodeWithSelector(Ownable.OwnableUnauthorizedAccount.selector, agent));
        }
    }

    function test_pauseStopsAgentsAndNotTheOwner() public {
        uint64 id = ask(STRANGER, 500);
        account.approve(id);
        account.pause();
        vm.expectRevert(Pausable.EnforcedPause.selector);
        pay(SHOP, 1, 0);
        vm.expectRevert(Pausable.EnforcedPause.selector);
        pay(STRANGER, 1, id);
        vm.expectRevert(Pausable.EnforcedPause.selector);
        ask(SHOP, 1);
        account.withdraw(coin, SHOP, 9000);
        account.resume();
        pay(STRANGER, 500, id);
        assertEq(held(address(account)), 500);
    }
}
