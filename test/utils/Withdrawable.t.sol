// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Test} from "forge-std/Test.sol";
import {AssetEtherRejected, AssetInvalidReceiver, AssetNotAToken} from "../../contracts/utils/Asset.sol";
import {Withdrawable} from "../../contracts/utils/Withdrawable.sol";
import {Rejecter} from "../support/Awkward.sol";
import {TestToken} from "../support/TestToken.sol";

contract Vault is Withdrawable {
    constructor() payable Ownable(msg.sender) {}
}

contract WithdrawableTest is Test {
    address constant TO = address(0xB000);
    Vault vault = new Vault{value: 100}();

    function test_theOwnerTakesPartOrAllOfAnyAsset() public {
        vault.withdraw(address(0), TO, 30);
        assertEq(TO.balance, 30);
        vm.expectEmit();
        emit Withdrawable.Withdrawn(address(0), TO, 70);
        vault.withdraw(address(0), TO, type(uint256).max);
        assertEq(TO.balance, 100);

        TestToken stray = new TestToken();
        stray.mint(address(vault), 5);
        vault.withdraw(address(stray), TO, 5);
        assertEq(stray.balanceOf(TO), 5);
    }

    function test_refusesWhatWouldLoseFunds() public {
        address rejecter = address(new Rejecter());
        vm.expectRevert(abi.encodeWithSelector(Withdrawable.WithdrawalTooLarge.selector, 101, 100));
        vault.withdraw(address(0), TO, 101);
        vm.expectRevert(abi.encodeWithSelector(AssetInvalidReceiver.selector, 0));
        vault.withdraw(address(0), address(0), 1);
        vm.expectRevert(abi.encodeWithSelector(AssetInvalidReceiver.selector, vault));
        vault.withdraw(address(0), address(vault), 1);
        vm.expectRevert(abi.encodeWithSelector(AssetEtherRejected.selector, rejecter, 1));
        vault.withdraw(address(0), rejecter, 1);
        vm.expectRevert(abi.encodeWithSelector(AssetNotAToken.selector, TO));
        vault.withdraw(TO, TO, 1);
        vm.expectRevert(Withdrawable.WithdrawalNeedsOwner.selector);
        vault.renounceOwnership();
    }

    function test_aNewOwnerMustAcceptFirst() public {
        vault.transferOwnership(TO);
        vm.startPrank(TO);
        vm.expectRevert(abi.encodeWithSelector(Ownable.OwnableUnauthorizedAccount.selector, TO));
        vault.withdraw(address(0), TO, 1);
        vault.acceptOwnership();
        vault.withdraw(address(0), TO, 1);
        assertEq(TO.balance, 1);
    }
}
