// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {ERC2981} from "@openzeppelin/contracts/token/common/ERC2981.sol";
import {Decay} from "../../contracts/curves/Decay.sol";
import {HolderRoyalty, RoyaltyTerms} from "../../contracts/curves/HolderRoyalty.sol";
import {TokenHolderRoyalty} from "../../contracts/curves/TokenHolderRoyalty.sol";
import {SampleToken} from "../../contracts/testing/Samples.sol";
import {AssetNotAToken} from "../../contracts/utils/Asset.sol";
import {MathTest} from "../support/MathTest.sol";

/// @dev Like an ERC-721, it has balances and no decimals.
contract Collection {
    mapping(address => uint256) public balanceOf;

    function set(address holder, uint256 count) external {
        balanceOf[holder] = count;
    }
}

contract HolderRoyaltyTest is MathTest {
    address constant ARTIST = address(0xA000);
    address constant BUYER = address(0xB000);
    // 5%, of which holding takes off up to four fifths.
    RoyaltyTerms terms = RoyaltyTerms(ARTIST, 500, 8000, 5);
    Collection collection = new Collection();
    TokenHolderRoyalty royalty = deploy(address(collection), terms);

    function test_marketplacesGetTheFullRoyalty() public {
        collection.set(address(this), 50);
        (address receiver, uint256 amount) = royalty.royaltyInfo(1, 1 ether);
        assertEq(receiver, ARTIST);
        assertEq(amount, 0.05 ether);
        assertTrue(royalty.supportsInterface(0x2a55205a));
    }

    function test_theLargestPriceHasARoyalty_andItsDiscountANamedError() public {
        (, uint256 amount) = royalty.royaltyInfo(1, type(uint256).max);
        assertEq(amount, type(uint256).max / 20);
        vm.expectPartialRevert(Decay.DecayAmountTooLarge.selector);
        royalty.royaltyFor(1, type(uint256).max, BUYER);
    }

    function test_fallsWithEachTokenHeldRoundedUp() public {
        // 5e16 - 4e16 · (1 - e^(-held / 5)), from Python's mpmath.
        assertEq(quote(0, 1 ether), 0.05 ether);
        assertEq(quote(1, 1 ether), 42749230123119275);
        assertEq(quote(5, 1 ether), 24715177646857693);
        assertEq(quote(50, 1 ether), 10001815997190500);
        assertEq(quote(type(uint256).max, 1 ether), 0.01 ether + 1);
    }

    function testFuzz_neverRisesWithHoldingsAndKeepsItsMinimum(uint256 seed) public {
        (uint256 held, uint256 price) = (spread(seed, 0, 1000), spread(seed, 0, 1 << 159));
        uint256 amount = quote(held, price);
        assertLe(amount, price / 20);
        assertGe(amount, price / 100);
        assertLe(quote(held + 1, price), amount);
    }

    function test_countsAnERC20InWholeTokens() public {
        SampleToken token = new SampleToken(6);
        token.mint(BUYER, 5_999_999);
        (, uint256 amount) = deploy(address(token), terms).royaltyFor(1, 1 ether, BUYER);
        assertEq(amount, 24715177646857693);
    }

    function test_theOwnerChangesOrRemovesIt() public {
        royalty.setRoyalty(BUYER, 1000);
        (address receiver, uint256 amount) = royalty.royaltyFor(1, 1000, BUYER);
        assertEq(receiver, BUYER);
        assertEq(amount, 100);
        royalty.setRoyalty(address(0), 0);
        assertEq(quote(3, 1000), 0);
        vm.prank(BUYER);
        vm.expectRevert(abi.encodeWithSelector(Ownable.OwnableUnauthorizedAccount.selector, BUYER));
        royalty.setRoyalty(BUYER, 1000);
    }

    function test_withoutADiscountItNeedsNoScale() public {
        royalty = deploy(address(collection), RoyaltyTerms(ARTIST, 500, 0, 0));
        assertEq(quote(9, 1000), 50);
    }

    function test_refusesBadSettings() public {
        vm.expectRevert(abi.encodeWithSelector(HolderRoyalty.RoyaltyDiscountTooLarge.selector, 10_001, 10_000));
        this.deploy(address(collection), RoyaltyTerms(ARTIST, 500, 10_001, 5));
        vm.expectRevert(abi.encodeWithSelector(Decay.DecayScaleOutOfRange.selector, 0, type(uint64).max));
        this.deploy(address(collection), RoyaltyTerms(ARTIST, 500, 10_000, 0));
        vm.expectRevert(abi.encodeWithSelector(ERC2981.ERC2981InvalidDefaultRoyalty.selector, 10_001, 10_000));
        this.deploy(address(collection), RoyaltyTerms(ARTIST, 10_001, 0, 0));
        vm.expectRevert(abi.encodeWithSelector(ERC2981.ERC2981InvalidDefaultRoyaltyReceiver.selector, 0));
        this.deploy(address(collection), RoyaltyTerms(address(0), 500, 0, 0));
        vm.expectRevert(abi.encodeWithSelector(AssetNotAToken.selector, 0));
        this.deploy(address(0), terms);
    }

    function deploy(address token, RoyaltyTerms memory given) public returns (TokenHolderRoyalty) {
        return new TokenHolderRoyalty(token, address(this), given);
    }

    function quote(uint256 held, uint256 price) private returns (uint256 amount) {
        collection.set(BUYER, held);
        (, amount) = royalty.royaltyFor(1, price, BUYER);
    }
}
