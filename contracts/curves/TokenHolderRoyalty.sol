// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable, Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {Asset, toToken} from "../utils/Asset.sol";
import {HolderRoyalty, RoyaltyTerms} from "./HolderRoyalty.sol";

/// @title A `HolderRoyalty` that stands alone, and counts the holdings of a token that exists
/// @notice It holds no funds. Point a marketplace or a royalty registry at it.
contract TokenHolderRoyalty is HolderRoyalty, Ownable2Step {
    /// @notice The ERC-721 or ERC-20 whose holders pay less.
    Asset public immutable token;

    /// @dev The balance that is one whole token.
    uint256 private immutable _unit;

    /// @param token_ An ERC-721 or an ERC-20. One without `decimals` counts each unit as a token.
    /// @param owner_ May change the receiver and the fee.
    constructor(address token_, address owner_, RoyaltyTerms memory terms) HolderRoyalty(terms) Ownable(owner_) {
        token = toToken(token_);
        (bool hasDecimals,) = token.tryDecimals();
        _unit = hasDecimals ? token.unit() : 1;
    }

    /// @notice Owner: sets the full royalty.
    /// @param feeBps Basis points of the sale price, at most 10,000. 0 removes the royalty.
    function setRoyalty(address receiver, uint96 feeBps) external onlyOwner {
        _setRoyalty(receiver, feeBps);
    }

    /// @inheritdoc HolderRoyalty
    function heldBy(address buyer) public view override returns (uint256) {
        return token.balanceOf(buyer) / _unit;
    }
}
