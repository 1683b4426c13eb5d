// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {SaleTerms} from "../../contracts/auctions/Sale.sol";
import {VRGDASale} from "../../contracts/auctions/VRGDASale.sol";
import {RoyaltyTerms} from "../../contracts/curves/HolderRoyalty.sol";

address constant SELLER = address(0x5E11);

/// @dev A contract of its own, so that a test can expect a constructor's revert.
contract SaleMaker {
    function make(SaleTerms memory terms) external returns (VRGDASale) {
        return new VRGDASale("Tides", "TIDE", "ipfs://tides/", SELLER, terms, RoyaltyTerms(SELLER, 500, 8000, 5));
    }
}
