// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {IERC721Errors} from "@openzeppelin/contracts/interfaces/draft-IERC6093.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {Auction} from "../../contracts/auctions/Auction.sol";
import {LinearPricer, LogisticPricer, PriceTerms} from "../../contracts/auctions/Pricers.sol";
import {Sale, SaleTerms} from "../../contracts/auctions/Sale.sol";
import {VRGDA} from "../../contracts/auctions/VRGDA.sol";
import {VRGDASale} from "../../contracts/auctions/VRGDASale.sol";
import {FeedReader} from "../../contracts/feeds/FeedReader.sol";
import {LocalFeed} from "../../contracts/testing/LocalFeed.sol";
import {
    AssetDecimalsUnusable,
    AssetEtherRejected,
    AssetNotAToken,
    AssetTransferShort
} from "../../contracts/utils/Asset.sol";
import {AwkwardToken, Reenterer, Rejecter, ShareToken} from "../support/Awkward.sol";
import {MathTest} from "../support/MathTest.sol";
import {publish} from "../support/Publish.sol";
import {SELLER, SaleMaker} from "../support/Sales.sol";
import {TestToken} from "../support/TestToken.sol";

/// @dev A schedule that is not built in: all tokens are due at once, so they cost the same.
contract AllAtOnce is VRGDA {
    constructor(int256 price) VRGDA(price, 0.5e18) {}

    function getTargetSaleTime(int256) public pure override returns (int256) {
        return 0;
    }
}

contract VRGDASaleTest is MathTest {
    uint40 constant START = 1_800_000_000;
    uint256 constant ANY = type(uint256).max;
    address constant BUYER = address(0xB000);

    SaleMaker maker = new SaleMaker();
    SaleTerms terms;
    VRGDASale sale;

    function setUp() public {
        vm.warp(START);
        vm.deal(BUYER, 100 ether);
        // 1 ether, 31% cheaper a day, 2 a day, and never below 0.1.
        terms = SaleTerms(linear(PriceTerms(1e18, 0.31e18, 0.1e18, 0)), START, 1 days, 10, address(0), address(0), 0);
        sale = maker.make(terms);
    }

    function test_sellsBatchesAtTheScheduleAndReturnsTheChange() public {
        // The sums of 1e18 · 0.69^(day - n / 2) for tokens 1 to 3 on day 0, and 4 and 5 on day 1, from mpmath.
        uint256 first = sale.quote(3);
        assertCost(first, 4397856401665941294, 3);
        vm.expectEmit();
        emit Sale.Bought(BUYER, address(0xC000), 1, 3, first);
        vm.prank(BUYER);
        sale.buy{value: 50 ether}(address(0xC000), 3, first, START);

        vm.warp(START + 1 days);
        (uint256 firstId, uint256 second) = buy(BUYER, 2, 50 ether);
        assertCost(second, 3193997870808249286, 2);
        assertEq(firstId, 4);
        assertEq(BUYER.balance, 100 ether - first - second);
        assertEq(address(sale).balance, first + second);
        assertEq(sale.ownerOf(3), address(0xC000));
        assertEq(sale.ownerOf(4), BUYER);
        assertEq(sale.totalSupply(), 5);
    }

    function test_neverSellsBelowTheFloor() public {
        vm.warp(START + 1000 days);
        assertEq(sale.quote(10), 1 ether);
    }

    function test_takesAScheduleOfOnesOwn() public {
        flat(8);
        vm.warp(START + 2 days);
        assertEq(sale.quote(5), 10);
    }

    function test_protectsTheBuyer() public {
        flat(1 ether);
        vm.startPrank(BUYER);
        vm.expectRevert(abi.encodeWithSelector(Sale.SaleCostTooHigh.selector, 2 ether, 2 ether - 1));
        sale.buy{value: 5 ether}(BUYER, 2, 2 ether - 1, ANY);
        vm.expectRevert(abi.encodeWithSelector(Sale.SaleDeadlinePassed.selector, START - 1));
        sale.buy{value: 5 ether}(BUYER, 2, ANY, START - 1);
    }

    function test_proceedsNeverPayForSomeoneElse() public {
        flat(1 ether);
        buy(BUYER, 5, 5 ether);
        vm.expectRevert(abi.encodeWithSelector(Sale.SaleUnderpaid.selector, 1 ether, 1 ether - 1));
        buy(BUYER, 1, 1 ether - 1);
    }

    function test_sellsFromTheStartUpToTheSupply() public {
        vm.warp(START - 1);
        vm.expectRevert(abi.encodeWithSelector(Sale.SaleNotStarted.selector, START));
        buy(BUYER, 1, 9 ether);
        vm.warp(START + 1000 days);
        buy(BUYER, 8, 9 ether);
        vm.expectRevert(abi.encodeWithSelector(Sale.SaleSoldOut.selector, 3, 2));
        buy(BUYER, 3, 9 ether);
        buy(BUYER, 2, 9 ether);
        vm.expectRevert(abi.encodeWithSelector(Sale.SaleSoldOut.selector, 1, 0));
        buy(BUYER, 1, 9 ether);
    }

    function test_theLargestBatchFitsATransaction() public {
        (terms.maxSupply, terms.start) = (1000, 0);
        flat(1);
        assertEq(sale.terms().start, START);
        vm.expectRevert(abi.encodeWithSelector(Sale.SaleCountOutOfRange.selector, 0, 250));
        buy(BUYER, 0, 1 ether);
        vm.expectRevert(abi.encodeWithSelector(Sale.SaleCountOutOfRange.selector, 251, 250));
        buy(BUYER, 251, 1 ether);
        // EIP-7825 allows a transaction 2^24 gas.
        sale.buy{value: 250, gas: 1 << 23}(BUYER, 250, ANY, ANY);
        assertEq(sale.balanceOf(BUYER), 250);
    }

    function test_aBuyerThatRejectsEtherCanPayExactly() public {
        flat(1 ether);
        address rejecter = address(new Rejecter());
        vm.deal(rejecter, 5 ether);
        vm.startPrank(rejecter);
        vm.expectRevert(abi.encodeWithSelector(AssetEtherRejected.selector, rejecter, 1));
        sale.buy{value: 1 ether + 1}(BUYER, 1, ANY, ANY);
        vm.expectRevert(abi.encodeWithSelector(IERC721Errors.ERC721InvalidReceiver.selector, rejecter));
        sale.buy{value: 1 ether}(rejecter, 1, ANY, ANY);
        sale.buy{value: 1 ether}(BUYER, 1, ANY, ANY);
        assertEq(sale.ownerOf(1), BUYER);
    }

    function test_noWayBackIntoAPurchase() public {
        flat(1 ether);
        Reenterer attacker = new Reenterer();
        vm.deal(address(attacker), 9 ether);
        // Exact payment gives it control with the token, and overpayment before that, with the change.
        for (uint256 extra; extra < 2; ++extra) {
            attacker.arm(address(sale), 1 ether, abi.encodeCall(sale.buy, (BUYER, 1, ANY, ANY)));
            buy(address(attacker), 1, 1 ether + extra);
            assertEq(attacker.refusal(), ReentrancyGuardTransient.ReentrancyGuardReentrantCall.selector);
        }

        AwkwardToken hooked = payIn(AwkwardToken.Quirk.CallsFirst, address(attacker));
        attacker.arm(address(sale), 0, abi.encodeCall(sale.buy, (BUYER, 1, ANY, ANY)));
        buy(address(attacker), 1, 0);
        assertEq(sale.sold(), 1);
        assertEq(hooked.balanceOf(address(sale)), 25e6);
    }

    function test_takesASixDecimalTokenThatReturnsNothing() public {
        AwkwardToken usdt = payIn(AwkwardToken.Quirk.ReturnsNothing, BUYER);
        vm.expectRevert(abi.encodeWithSelector(Sale.SaleTakesNoEther.selector, usdt));
        buy(BUYER, 2, 1);
        buy(BUYER, 2, 0);
        assertEq(usdt.balanceOf(BUYER), 950e6);
        vm.prank(SELLER);
        sale.withdraw(address(usdt), SELLER, ANY);
        assertEq(usdt.balanceOf(SELLER), 50e6);
    }

    function test_refusesATokenThatReturnsFalseOrChargesAFee() public {
        AwkwardToken liar = payIn(AwkwardToken.Quirk.ReturnsFalse, BUYER);
        vm.expectRevert(abi.encodeWithSelector(SafeERC20.SafeERC20FailedOperation.selector, liar));
        buy(BUYER, 1, 0);

        TestToken taxed = new TestToken();
        taxed.setFee(1);
        taxed.mint(BUYER, 100);
        terms.currency = address(taxed);
        flat(100);
        taxed.mint(address(sale), 1000);
        vm.prank(BUYER);
        taxed.approve(address(sale), 100);
        vm.expectRevert(abi.encodeWithSelector(AssetTransferShort.selector, taxed, 100, 99));
        buy(BUYER, 1, 0);
    }

    /// @dev https://github.com/sherlock-audit/2024-08-sentiment-v2-judging/issues/77
    function test_sellsForATokenThatArrivesOneOrTwoUnitsShort() public {
        ShareToken shares = new ShareToken();
        shares.mint(BUYER, 100e18);
        terms.currency = address(shares);
        bool[3] memory seen;
        for (uint256 price = 1e18; price < 1e18 + 19; ++price) {
            flat(int256(price));
            (, uint256 cost) = buy(BUYER, 1, 0);
            seen[cost - shares.balanceOf(address(sale))] = true;
        }
        assertTrue(seen[1] && seen[2]);
    }

    function test_refusesARealFeeOfAFewUnits() public {
        TestToken taxed = new TestToken();
        taxed.setFee(1);
        taxed.mint(BUYER, 1000);
        terms.currency = address(taxed);
        for (uint256 fee = 2; fee <= 3; ++fee) {
            flat(int256(fee * 100));
            vm.prank(BUYER);
            taxed.approve(address(sale), 300);
            vm.expectRevert(abi.encodeWithSelector(AssetTransferShort.selector, taxed, fee * 100, fee * 99));
            buy(BUYER, 1, 0);
        }
    }

    function test_pricesInDollarsWhateverTheDecimalsRoundedUp() public {
        LocalFeed feed = inDollars(8, 2000e8);
        assertEq(sale.quote(3), 0.075 ether);
        publish(feed, 0, 3000e8, 0, 0);
        (, uint256 cost) = buy(BUYER, 1, 1 ether);
        assertEq(cost, 16_666_666_666_666_667);

        terms.currency = address(new AwkwardToken(AwkwardToken.Quirk.ReturnsNothing));
        inDollars(18, 0.9999e18);
        // 50 / 0.9999 = 50.0050005…
        assertEq(sale.quote(1), 50_005_001);
        vm.warp(START + 1 hours);
        inDollars(0, 1e30);
        assertEq(sale.quote(1), 1);
    }

    function test_stopsWhileTheFeedIsStale() public {
        LocalFeed feed = inDollars(8, 2000e8);
        vm.warp(START + 1 hours);
        buy(BUYER, 1, 1 ether);
        vm.warp(START + 1 hours + 1);
        vm.expectRevert(abi.encodeWithSelector(FeedReader.FeedStale.selector, feed, 3601, 3600));
        buy(BUYER, 1, 1 ether);
        vm.prank(SELLER);
        sale.withdraw(address(0), SELLER, ANY);
        assertGt(SELLER.balance, 0);

        publish(feed, 0, 2000e8, 0, 0);
        buy(BUYER, 1, 1 ether);
        assertEq(sale.sold(), 2);
    }

    function test_namesACostTooLargeToConvert() public {
        inDollars(8, 1);
        (terms.pricer, terms.maxSupply) = (linear(PriceTerms(1, 0.5e18, 1 << 200, 1 << 200)), 1);
        sale = maker.make(terms);
        vm.expectRevert(abi.encodeWithSelector(Sale.SaleCostOverflow.selector, 1 << 200));
        sale.quote(1);
    }

    function test_isACollectionWithMetadataAndAHoldersRoyalty() public {
        buy(BUYER, 5, 50 ether);
        (, uint256 amount) = sale.royaltyFor(1, 1 ether, BUYER);
        assertEq(amount, 24715177646857693);
        assertEq(sale.tokenURI(5), "ipfs://tides/5");
        bytes4[5] memory ids = [bytes4(0x01ffc9a7), 0x80ac58cd, 0x5b5e139f, 0x2a55205a, 0x49064906];
        for (uint256 i; i < ids.length; ++i) {
            assertTrue(sale.supportsInterface(ids[i]));
        }
        assertFalse(sale.supportsInterface(0xffffffff));

        bytes memory notOwner = abi.encodeWithSelector(Ownable.OwnableUnauthorizedAccount.selector, this);
        vm.expectRevert(notOwner);
        sale.setBaseURI("x");
        vm.expectRevert(notOwner);
        sale.setRoyalty(BUYER, 1);
        vm.startPrank(SELLER);
        sale.setBaseURI("ar://shown/");
        sale.setRoyalty(SELLER, 100);
        (, amount) = sale.royaltyInfo(1, 1000);
        assertEq(sale.tokenURI(1), "ar://shown/1");
        assertEq(amount, 10);
    }

    function test_refusesBadTerms() public {
        (address token, address feed) = (address(new TestToken()), address(new LocalFeed(8, "")));
        VRGDA hundred = new LogisticPricer(PriceTerms(1e18, 0.31e18, 0, 0), 100e18, 0.1e18);
        address none;
        maker.make(SaleTerms(hundred, 0, 1, 100, none, feed, 1));
        expectInvalid("maxSupply", SaleTerms(hundred, 0, 1, 101, none, none, 0));
        expectInvalid("maxSupply", SaleTerms(hundred, 0, 1, 0, none, none, 0));
        expectInvalid("timeUnit", SaleTerms(hundred, 0, 0, 1, none, none, 0));
        expectInvalid("pricer", SaleTerms(VRGDA(BUYER), 0, 1, 1, none, none, 0));
        expectInvalid("pricer", SaleTerms(VRGDA(token), 0, 1, 1, none, none, 0));
        // As WETH does, whose fallback writes to storage, this burns all the gas of a static call.
        vm.etch(address(0xFE), hex"fe");
        expectInvalid("pricer", SaleTerms(VRGDA(address(0xFE)), 0, 1, 1, none, none, 0));
        expectInvalid("maxAge", SaleTerms(hundred, 0, 1, 1, none, feed, 0));
        expectInvalid("maxAge", SaleTerms(hundred, 0, 1, 1, none, none, 1));
        expectInvalid("feed", SaleTerms(hundred, 0, 1, 1, none, token, 1));

        vm.expectRevert(abi.encodeWithSelector(AssetNotAToken.selector, feed));
        maker.make(SaleTerms(hundred, 0, 1, 1, feed, none, 0));
        AwkwardToken fine = new AwkwardToken(AwkwardToken.Quirk.ReturnsNothing);
        fine.setDecimals(37);
        vm.expectRevert(abi.encodeWithSelector(AssetDecimalsUnusable.selector, fine, 36));
        maker.make(SaleTerms(hundred, 0, 1, 1, address(fine), feed, 1));
        vm.expectRevert(abi.encodeWithSelector(Auction.AuctionInvalidBounds.selector, 6, 5));
        this.linear(PriceTerms(1e18, 0.31e18, 6, 5));
    }

    function linear(PriceTerms memory price) public returns (VRGDA) {
        return new LinearPricer(price, 2e18);
    }

    function flat(int256 price) private {
        terms.pricer = new AllAtOnce(price);
        sale = maker.make(terms);
    }

    /// @dev A new sale at $50 a token.
    function inDollars(uint8 decimals, int192 answer) private returns (LocalFeed feed) {
        feed = new LocalFeed(decimals, "");
        publish(feed, 0, answer, 0, 0);
        (terms.feed, terms.maxAge) = (address(feed), 1 hours);
        flat(50e18);
    }

    /// @dev A new sale at 25 a token, for which `buyer` has approved 1,000.
    function payIn(AwkwardToken.Quirk quirk, address buyer) private returns (AwkwardToken token) {
        token = new AwkwardToken(quirk);
        terms.currency = address(token);
        flat(25e6);
        token.setBalance(buyer, 1000e6);
        vm.prank(buyer);
        token.approve(address(sale), 1000e6);
    }

    function buy(address buyer, uint256 count, uint256 value) private returns (uint256 firstId, uint256 cost) {
        vm.prank(buyer);
        return sale.buy{value: value}(buyer, count, ANY, ANY);
    }

    function expectInvalid(string memory field, SaleTerms memory bad) private {
        vm.expectRevert(abi.encodeWithSelector(Sale.SaleInvalidTerm.selector, field));
        maker.make(bad);
    }
}
