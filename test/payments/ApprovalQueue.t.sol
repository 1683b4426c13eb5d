// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {ApprovalQueue, SpendRequest} from "../../contracts/payments/ApprovalQueue.sol";
import {SpendPolicies} from "../../contracts/payments/SpendPolicies.sol";
import {AssetInvalidReceiver} from "../../contracts/utils/Asset.sol";
import {SpendTest} from "../support/Spend.sol";

contract ApprovalQueueTest is SpendTest {
    function test_anApprovalAllowsOnePaymentOutsideTheBudget() public {
        vm.expectEmit(address(account));
        emit ApprovalQueue.Requested(1, agent, coin, STRANGER, 500, "why");
        uint64 id = ask(STRANGER, 500);
        expect(ApprovalQueue.SpendRequestNotApproved.selector, id);
        pay(STRANGER, 500, id);
        vm.expectEmit(address(account));
        emit ApprovalQueue.Approved(id, 1_800_259_200);
        account.approve(id);
        SpendRequest memory listed = account.requests()[0];
        assertEq(abi.encode(listed.id, listed.agent, listed.token, listed.to), abi.encode(1, agent, coin, STRANGER));
        assertEq(abi.encode(listed.amount, listed.approved, listed.memo), abi.encode(500, true, "why"));

        pay(STRANGER, 499, id);
        assertEq(held(STRANGER), 499);
        assertEq(account.available(agent, coin), 100);
        assertEq(account.requests().length, 0);
        expect(ApprovalQueue.SpendRequestNotOpen.selector, id);
        pay(STRANGER, 1, id);
    }

    function test_anApprovalFitsNoOtherPayment() public {
        uint64 id = ask(STRANGER, 500);
        account.approve(id);
        account.setPolicy(policy(SHOP, coin));
        account.setPolicy(policy(agent, address(0)));
        expect(ApprovalQueue.SpendRequestMismatch.selector, id);
        pay(STRANGER, 501, id);
        expect(ApprovalQueue.SpendRequestMismatch.selector, id);
        pay(SHOP, 500, id);
        expect(ApprovalQueue.SpendRequestMismatch.selector, id);
        vm.prank(SHOP);
        account.pay(coin, STRANGER, 500, id);
        expect(ApprovalQueue.SpendRequestMismatch.selector, id);
        vm.prank(agent);
        account.pay(address(0), STRANGER, 500, id);
    }

    function test_requestsAndApprovalsEachLastThreeDays() public {
        (uint64 first, uint64 second, uint64 third) = (ask(SHOP, 500), ask(SHOP, 500), ask(SHOP, 500));
        skip(3 days);
        account.approve(first);
        account.approve(second);
        skip(1);
        expect(ApprovalQueue.SpendRequestNotOpen.selector, third);
        account.approve(third);
        skip(3 days - 1);
        pay(SHOP, 500, first);
        skip(1);
        expect(ApprovalQueue.SpendRequestNotOpen.selector, second);
        pay(SHOP, 500, second);
    }

    function test_eachPolicyHasEightPlaces() public {
        for (uint256 i; i < 8; ++i) {
            ask(SHOP, 500);
        }
        expect(ApprovalQueue.SpendQueueFull.selector, 8);
        ask(SHOP, 500);
        account.setPolicy(policy(STRANGER, coin));
        vm.prank(STRANGER);
        account.request(coin, SHOP, 1, "");
        account.cancel(3);
        assertEq(ask(SHOP, 500), 10);
        assertEq(account.requests().length, 9);
        skip(3 days + 1);
        ask(SHOP, 500);
        assertEq(account.requests().length, 1);
    }

    function test_onlyTheOwnerOrItsAgentCancels() public {
        uint64 id = ask(SHOP, 500);
        account.approve(id);
        account.setPolicy(policy(STRANGER, coin));
        expect(Ownable.OwnableUnauthorizedAccount.selector, STRANGER);
        vm.prank(STRANGER);
        account.cancel(id);
        vm.expectEmit(address(account));
        emit ApprovalQueue.Cancelled(id, agent);
        vm.prank(agent);
        account.cancel(id);
        expect(ApprovalQueue.SpendRequestNotOpen.selector, id);
        pay(SHOP, 500, id);
    }

    function test_requestsEndWithTheirPolicy() public {
        uint64 id = ask(SHOP, 500);
        account.approve(id);
        account.setPolicy(policy(agent, coin));
        assertEq(account.requests().length, 0);
        expect(ApprovalQueue.SpendRequestNotOpen.selector, id);
        pay(SHOP, 500, id);
    }

    function test_refusesAMalformedRequest() public {
        expect(AssetInvalidReceiver.selector, address(0));
        ask(address(0), 1);
        vm.expectRevert(abi.encodeWithSelector(SpendPolicies.SpendNoPolicy.selector, address(this), coin));
        account.request(coin, SHOP, 1, "");
        vm.startPrank(agent);
        account.request(coin, SHOP, 1, string(new bytes(200)));
        expect(ApprovalQueue.SpendMemoTooLong.selector, 201, 200);
        account.request(coin, SHOP, 1, string(new bytes(201)));
    }
}
