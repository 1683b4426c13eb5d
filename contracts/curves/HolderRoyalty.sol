// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {ERC2981} from "@openzeppelin/contracts/token/common/ERC2981.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Decay} from "./Decay.sol";

/// @notice The settings of a `HolderRoyalty`. All zero means no royalty.
/// @param receiver Who is paid.
/// @param feeBps The full royalty, in basis points of the sale price: at most 10,000.
/// @param maxDiscountBps How much of the full royalty holding can take off, in basis points: at most 10,000.
/// @param scale The number of tokens that earns 63% of that discount. Positive, unless there is no discount.
struct RoyaltyTerms {
    address receiver;
    uint16 feeBps;
    uint16 maxDiscountBps;
    uint64 scale;
}

/// @title An ERC-2981 royalty that is lower for buyers who hold the issuer's tokens
/// @notice `royaltyInfo` knows no buyer, so it gives the full royalty, and `royaltyFor` the buyer's. Inherit this in a
/// collection and write `heldBy`, or deploy `TokenHolderRoyalty` beside one that exists.
abstract contract HolderRoyalty is ERC2981 {
    /// @notice How much of the full royalty holding can take off, in basis points.
    uint256 public immutable maxDiscountBps;

    /// @notice The number of tokens that earns 63% of that discount.
    uint256 public immutable discountScale;

    /// @notice The royalty for every token is now `feeBps`, paid to `receiver`.
    event RoyaltySet(address indexed receiver, uint256 feeBps);

    /// @notice The discount is more than the whole royalty.
    error RoyaltyDiscountTooLarge(uint256 maxDiscountBps, uint256 max);

    constructor(RoyaltyTerms memory terms) {
        if (terms.maxDiscountBps > 10_000) revert RoyaltyDiscountTooLarge(terms.maxDiscountBps, 10_000);
        if (terms.maxDiscountBps != 0) Decay.checkScale(terms.scale);
        (maxDiscountBps, discountScale) = (terms.maxDiscountBps, terms.scale);
        _setRoyalty(terms.receiver, terms.feeBps);
    }

    /// @notice The royalty when `buyer` buys: full - most · (1 - e^(-held / scale)), where `full` is `royaltyInfo`'s
    /// amount and `most` the largest discount. Ask before the token moves. It never rises with the tokens held.
    /// @param salePrice In any currency's smallest unit, at most 2^159.
    /// @return receiver Who is paid.
    /// @return amount In the same unit. The discount is rounded down, so this is 0 only if the full royalty is.
    function royaltyFor(uint256 tokenId, uint256 salePrice, address buyer)
        public
        view
        virtual
        returns (address receiver, uint256 amount)
    {
        (receiver, amount) = royaltyInfo(tokenId, salePrice);
        uint256 most = Math.mulDiv(amount, maxDiscountBps, 10_000);
        if (most != 0) amount -= most - Decay.byCountUp(most, heldBy(buyer), discountScale);
    }

    /// @notice How many of the issuer's tokens `buyer` holds, in whole tokens.
    function heldBy(address buyer) public view virtual returns (uint256);

    /// @dev Sets the full royalty of every token that has none of its own. A fee of 0 removes it.
    function _setRoyalty(address receiver, uint96 feeBps) internal {
        if (feeBps == 0) _deleteDefaultRoyalty();
        else _setDefaultRoyalty(receiver, feeBps);
        emit RoyaltySet(receiver, feeBps);
    }
}
