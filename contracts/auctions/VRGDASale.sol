// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {IERC4906} from "@openzeppelin/contracts/interfaces/IERC4906.sol";
import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import {ERC2981} from "@openzeppelin/contracts/token/common/ERC2981.sol";
import {IERC165} from "@openzeppelin/contracts/utils/introspection/IERC165.sol";
import {HolderRoyalty, RoyaltyTerms} from "../curves/HolderRoyalty.sol";
import {Sale, SaleTerms} from "./Sale.sol";

/// @title An ERC-721 collection that sells itself by VRGDA
/// @notice Buying is the only way to mint. The owner takes the proceeds, and sets the metadata's address and the
/// royalty, which is lower for those who hold this collection. Nobody can change a price or the supply.
contract VRGDASale is ERC721, IERC4906, Sale, HolderRoyalty {
    /// @notice A token's URI is this, followed by its id.
    string public baseURI;

    /// @param owner_ Takes the proceeds.
    /// @param royalty All zero for none.
    constructor(
        string memory name_,
        string memory symbol_,
        string memory baseURI_,
        address owner_,
        SaleTerms memory terms_,
        RoyaltyTerms memory royalty
    ) ERC721(name_, symbol_) Ownable(owner_) Sale(terms_) HolderRoyalty(royalty) {
        baseURI = baseURI_;
    }

    /// @notice Owner: moves every token's metadata, as for a reveal.
    function setBaseURI(string calldata baseURI_) external onlyOwner {
        baseURI = baseURI_;
        emit BatchMetadataUpdate(1, type(uint256).max);
    }

    /// @notice Owner: sets the full royalty.
    /// @param feeBps Basis points of the sale price, at most 10,000. 0 removes the royalty.
    function setRoyalty(address receiver, uint96 feeBps) external onlyOwner {
        _setRoyalty(receiver, feeBps);
    }

    /// @notice `sold`, under the name that explorers ask for.
    function totalSupply() external view returns (uint256) {
        return sold;
    }

    /// @inheritdoc HolderRoyalty
    function heldBy(address buyer) public view virtual override returns (uint256) {
        return balanceOf(buyer);
    }

    /// @notice ERC-721 with its metadata, ERC-2981 and ERC-4906.
    function supportsInterface(bytes4 id) public view virtual override(ERC721, ERC2981, IERC165) returns (bool) {
        // ERC-4906 has only events, so it names its id itself.
        return id == 0x49064906 || super.supportsInterface(id);
    }

    function _deliver(address to, uint256 firstId, uint256 count) internal virtual override {
        for (uint256 id = firstId; id < firstId + count; ++id) {
            _safeMint(to, id);
        }
    }

    function _baseURI() internal view virtual override returns (string memory) {
        return baseURI;
    }
}
