// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {console} from "forge-std/console.sol";
import {HolderRoyalty} from "../contracts/curves/HolderRoyalty.sol";
import {TokenHolderRoyalty} from "../contracts/curves/TokenHolderRoyalty.sol";
import {ContractScript} from "./ContractScript.sol";

/// @title Deploys a `TokenHolderRoyalty`, and uses it or a `VRGDASale`'s royalty
contract RoyaltyScript is ContractScript {
    /// @notice Deploys a royalty that counts the holdings of `TOKEN`.
    function run() external broadcasting {
        _require("ROYALTY_BPS");
        console.log("ROYALTY=%s", address(new TokenHolderRoyalty(_contract("TOKEN"), _owner(), _royalty())));
    }

    /// @notice Sets the full royalty, in basis points. The signer must be the owner.
    function setRoyalty(address royalty, address receiver, uint96 feeBps) external broadcasting {
        TokenHolderRoyalty(_deployed("royalty", royalty)).setRoyalty(receiver, feeBps);
    }

    /// @notice Prints the royalty for `buyer`, in the unit of `salePrice`.
    function quote(address royalty, uint256 tokenId, uint256 salePrice, address buyer) external view {
        (, uint256 amount) = HolderRoyalty(_deployed("royalty", royalty)).royaltyFor(tokenId, salePrice, buyer);
        console.log("AMOUNT=%s", amount);
    }
}
