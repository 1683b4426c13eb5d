// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// A user's own sale, for the versions of OpenZeppelin that have its guard.

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {Sale, SaleTerms} from "tidegate/contracts/auctions/Sale.sol";
import {Coin, Schedule} from "./Primitives.t.sol";

/// @dev Delivers by buying again, if asked to. It names the guard itself, as another of its bases might.
contract Tickets is ReentrancyGuardTransient, Sale {
    constructor(SaleTerms memory given) Ownable(msg.sender) Sale(given) {}

    function _deliver(address to, uint256, uint256) internal override {
        if (to == address(this)) buy(msg.sender, 1, type(uint256).max, block.timestamp);
    }
}

contract SaleTest is Coin {
    function test_aSaleInDollars_forAToken() public {
        Sale sale = new Tickets(SaleTerms(new Schedule(), 0, 1 days, 9, address(this), address(this), 60));
        _mint(address(this), 100e8);
        _approve(address(this), address(sale), 100e8);

        vm.expectRevert(abi.encodeWithSignature("ReentrancyGuardReentrantCall()"));
        sale.buy(address(sale), 1, 100e8, 1);

        // 69.42 · 0.69^-0.5 / 3, rounded up.
        (, uint256 cost) = sale.buy(address(1), 1, 100e8, 1);
        require(cost == 2_785_728_641);
        sale.withdraw(address(this), address(2), type(uint256).max);
        require(balanceOf(address(2)) == cost);
    }
}
