// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {toLimit} from "../../contracts/limits/Limit.sol";
import {RateLimitNeverMet} from "../../contracts/limits/Refusal.sol";
import {Authorization, PERMIT2} from "../../contracts/payments/Authorization.sol";
import {PayerProbe} from "../../contracts/payments/PayerProbe.sol";
import {SpendAccount} from "../../contracts/payments/SpendAccount.sol";
import {SpendPolicies, SpendPolicy} from "../../contracts/payments/SpendPolicies.sol";
import {SampleStablecoin} from "../../contracts/testing/SampleStablecoin.sol";
import {AssetNotAToken} from "../../contracts/utils/Asset.sol";
import {KeysOnlyCoin} from "../support/Payments.sol";
import {SpendTest} from "../support/Spend.sol";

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

    function test_noAgentCanVoidAnothersTransferByItsNonce() public {
        installPermit2();
        address otherCoin = address(new SampleStablecoin(6));
        SampleStablecoin(otherCoin).mint(address(account), 1);
        account.setPolicy(policy(STRANGER, coin));
        account.setPolicy(policy(STRANGER, otherCoin));
        for (uint256 i; i < 2; ++i) {
            (Authorization memory a, Authorization memory rival, bool permit2) = (transfer(10), transfer(1), i == 1);
            bytes32 digest = reserve(a, permit2);
            // Permit2's nonces span tokens.
            (rival.token, rival.nonce) = (permit2 ? otherCoin : coin, a.nonce);
            vm.prank(STRANGER);
            vm.expectRevert(abi.encodeWithSignature("SpendNonceTaken(bytes32)", a.nonce));
            permit2 ? account.reservePermit2(rival, 0) : account.reserve(rival, "Sample Dollar", "1", 0);
            assertTrue(settle(address(account), a, sign(account, KEY, digest), permit2));
        }
        assertEq(held(SHOP), 20);
    }

    function test_aNonceNamesOneTransferForGood_butOnlyWhereItIsKept() public {
        installPermit2();
        Authorization memory a = transfer(10);
        reserve(a, false);
        assertTrue(isValid(reserve(a, true)));
        skip(1 days);
        a.validBefore += 1 days;
        vm.expectRevert(abi.encodeWithSignature("SpendNonceTaken(bytes32)", a.nonce));
        reserve(a, false);
    }

    function test_anAgentWithoutABudgetCannotPayEvenZero() public {
        pay(SHOP, 0, 0);
        SpendPolicy memory none = policy(agent, coin);
        none.limit = toLimit(0, 0, 1 days);
        account.setPolicy(none);
        expect(RateLimitNeverMet.selector, 0, 0);
        pay(SHOP, 0, 0);
        Authorization memory a = transfer(0);
        expect(RateLimitNeverMet.selector, 0, 0);
        reserve(a, false);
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
        account.resume();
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
