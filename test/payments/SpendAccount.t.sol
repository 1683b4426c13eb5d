// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Pausable} from "@openzeppelin/contracts/utils/Pausable.sol";
import {Bucket, Limit, toLimit} from "../../contracts/limits/Bucket.sol";
import {RateLimitHit} from "../../contracts/limits/Refusal.sol";
import {ApprovalQueue, SpendRequest} from "../../contracts/payments/ApprovalQueue.sol";
import {AssetInvalidReceiver, AssetNotAToken} from "../../contracts/payments/Asset.sol";
import {Authorization, PERMIT2} from "../../contracts/payments/Authorization.sol";
import {PayerProbe} from "../../contracts/payments/PayerProbe.sol";
import {SpendAccount} from "../../contracts/payments/SpendAccount.sol";
import {SpendPolicies, SpendPolicy} from "../../contracts/payments/SpendPolicies.sol";
import {SampleStablecoin} from "../../contracts/testing/SampleStablecoin.sol";
import {KeysOnlyCoin, PaymentTest} from "../support/Payments.sol";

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
        expect(SpendPolicies.SpendInvalidLimit.selector, 100);
        account.setPolicy(p);
    }

    function test_anAgentCannotActAsTheOwner() public {
        uint64 id = ask(STRANGER, 1);
        bytes[6] memory calls = [
            abi.encodeCall(account.setPolicy, policy(agent, coin)),
            abi.encodeCall(account.removePolicy, (agent, coin)),
            abi.encodeCall(account.approve, id),
            abi.encodeCall(account.pause, ()),
            abi.encodeCall(account.unpause, ()),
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
        account.unpause();
        pay(STRANGER, 500, id);
        assertEq(held(address(account)), 500);
    }
}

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

contract ReservationTest is SpendTest {
    function transfer(uint256 amount) internal returns (Authorization memory a) {
        (a.token, a.to, a.amount) = (coin, SHOP, amount);
        (a.validBefore, a.nonce) = (vm.getBlockTimestamp() + 600, bytes32(++nonces));
    }

    function reserve(Authorization memory a, bool permit2) internal returns (bytes32) {
        vm.prank(agent);
        return permit2 ? account.reservePermit2(a, 0) : account.reserve(a, "Sample Dollar", "1", 0);
    }

    function isValid(bytes32 digest) internal view returns (bool) {
        return account.isValidSignature(digest, sign(account, KEY, digest)) == 0x1626ba7e;
    }

    function test_theTokenAndPermit2EachMoveAReservationOnce() public {
        installPermit2();
        for (uint256 i; i < 2; ++i) {
            (Authorization memory a, bool permit2) = (transfer(50), i == 1);
            vm.expectEmit(address(account));
            emit SpendAccount.Reserved(agent, coin, SHOP, 50, 0, a.nonce, 1_800_000_600, permit2);
            bytes memory signature = sign(account, KEY, reserve(a, permit2));
            assertEq(account.available(agent, coin), 50 - 50 * i);
            a.to = STRANGER;
            assertFalse(settle(address(account), a, signature, permit2), "another payee");
            (a.to, a.amount) = (SHOP, 51);
            assertFalse(settle(address(account), a, signature, permit2), "more");
            a.amount = 50;
            assertTrue(settle(address(account), a, signature, permit2));
            assertFalse(settle(address(account), a, signature, permit2), "again");
        }
        assertEq(held(SHOP), 100);
    }

    function test_aPermit2SignatureDoesNotMoveTheAgentsOwnTokens() public {
        installPermit2();
        SampleStablecoin(coin).mint(agent, 50);
        vm.prank(agent);
        SampleStablecoin(coin).approve(PERMIT2, 50);
        Authorization memory a = transfer(50);
        bytes32 digest = reserve(a, true);
        (bytes memory signature, bytes memory cut) = (sign(account, KEY, digest), new bytes(65));
        for (uint256 i; i < 65; ++i) {
            cut[i] = signature[i];
        }
        assertFalse(settle(agent, a, cut, true));
        // Which a signature of the digest itself would.
        (uint8 v, bytes32 r, bytes32 s) = vm.sign(KEY, digest);
        assertTrue(settle(agent, a, abi.encodePacked(r, s, v), true));
    }

    function test_oneTokensBudgetDoesNotMoveAnother() public {
        address junk = address(new SampleStablecoin(6));
        SampleStablecoin(junk).mint(address(account), 50);
        account.setPolicy(policy(agent, junk));
        bytes memory domain = abi.encode(SampleStablecoin(coin).DOMAIN_SEPARATOR());
        vm.mockCall(junk, abi.encodeWithSignature("DOMAIN_SEPARATOR()"), domain);
        Authorization memory a = transfer(50);
        a.token = junk;
        bytes memory signature = sign(account, KEY, reserve(a, false));
        a.token = coin;
        assertFalse(settle(address(account), a, signature, false));
    }

    function test_needsTheReservationAndItsAgentsSignature() public {
        account.setPolicy(policy(vm.addr(7), coin));
        bytes32 digest = reserve(transfer(1), false);
        assertTrue(isValid(digest));
        assertFalse(isValid(keccak256("not reserved")));
        bytes memory marked = sign(account, KEY, digest);
        marked[65] = 0x01;
        bytes[5] memory bad = [sign(account, 7, digest), marked, bytes(""), new bytes(65), new bytes(66)];
        for (uint256 i; i < bad.length; ++i) {
            assertEq(account.isValidSignature(digest, bad[i]), bytes4(0xffffffff));
        }
    }

    function test_pauseAndPolicyChangesVoidReservationsForGood() public {
        bytes32 digest = reserve(transfer(1), false);
        account.pause();
        assertFalse(isValid(digest));
        account.unpause();
        assertFalse(isValid(digest));

        digest = reserve(transfer(1), false);
        account.setPolicy(policy(STRANGER, coin));
        assertTrue(isValid(digest));
        account.setPolicy(policy(agent, coin));
        assertFalse(isValid(digest));

        digest = reserve(transfer(1), false);
        account.removePolicy(agent, coin);
        assertFalse(isValid(digest));
        account.setPolicy(policy(agent, coin));
        assertFalse(isValid(digest));
    }

    function test_anExpiredReservationIsNotRefunded() public {
        bytes32 digest = reserve(transfer(60), false);
        reserve(transfer(40), false);
        skip(600);
        assertTrue(isValid(digest));
        skip(1);
        assertFalse(isValid(digest));
        assertEq(account.available(agent, coin), 60);
    }

    function test_reservesAnApprovedPayment() public {
        uint64 id = ask(SHOP, 500);
        account.approve(id);
        Authorization memory a = transfer(500);
        vm.prank(agent);
        bytes32 digest = account.reserve(a, "Sample Dollar", "1", id);
        assertTrue(settle(address(account), a, sign(account, KEY, digest), false));
        assertEq(account.requests().length, 0);
    }

    function test_refusesAReservationThatCannotWork() public {
        Authorization memory a = transfer(1);
        vm.expectRevert(SpendAccount.SpendNoPermit2.selector);
        reserve(a, true);
        expect(SpendAccount.SpendAlreadyReserved.selector, uint256(reserve(a, false)));
        reserve(a, false);
        for (uint256 i; i < 2; ++i) {
            a.validBefore = 1_800_000_000 + 601 * i;
            bytes4 selector = SpendAccount.SpendExpiryOutOfRange.selector;
            vm.expectRevert(abi.encodeWithSelector(selector, a.validBefore, 1_800_000_000, 1_800_000_600));
            reserve(a, false);
        }
        a = transfer(61);
        expect(SpendPolicies.SpendOverCap.selector, 61, 60);
        reserve(a, false);
        a.token = address(0);
        expect(AssetNotAToken.selector, address(0));
        reserve(a, false);
    }

    function test_theProbeTellsTokensThatRefuseContracts() public {
        assertTrue(new PayerProbe().isAccepted(coin, SHOP));
        assertFalse(new PayerProbe().isAccepted(address(new KeysOnlyCoin()), SHOP));
    }
}
