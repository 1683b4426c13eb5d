// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";
import {LinearPricer, PriceTerms} from "../../contracts/auctions/Pricers.sol";
import {Sale, SaleTerms} from "../../contracts/auctions/Sale.sol";
import {VRGDASale} from "../../contracts/auctions/VRGDASale.sol";
import {FeedReader} from "../../contracts/feeds/FeedReader.sol";
import {LocalFeed} from "../../contracts/testing/LocalFeed.sol";
import {SampleToken} from "../../contracts/testing/Samples.sol";
import {Asset} from "../../contracts/utils/Asset.sol";
import {publish} from "../support/Publish.sol";
import {SELLER, SaleMaker} from "../support/Sales.sol";
import {TimeHandler} from "../support/TimeHandler.sol";

uint256 constant FUNDS = 1e30;
uint64 constant SUPPLY = 40;

/// @dev Four buyers, a seller, and a feed that moves and goes stale. Tokens cost from $10 to $500.
contract Market is TimeHandler {
    VRGDASale public sale;
    Asset public currency;
    uint256 public paid;
    LocalFeed private _feed = new LocalFeed(8, "");
    uint256 private _rate;
    uint256 private _publishedAt;

    constructor(SaleMaker maker, address token) {
        LinearPricer pricer = new LinearPricer(PriceTerms(50e18, 0.31e18, 10e18, 500e18), 3e18);
        sale = maker.make(SaleTerms(pricer, 0, 1 days, SUPPLY, token, address(_feed), 1 days));
        currency = Asset.wrap(token);
        _publish(2000e8);
        for (uint256 i; i < 4; ++i) {
            vm.deal(actor(i), FUNDS);
            if (token == address(0)) continue;
            SampleToken(token).mint(actor(i), FUNDS);
            vm.prank(actor(i));
            SampleToken(token).approve(address(sale), FUNDS);
        }
    }

    function buy(uint256 seed, uint256 who, uint256 count) external {
        pass(seed, 1 days);
        count = 1 + count % 6;
        (address buyer, uint256 left) = (actor(who), SUPPLY - sale.sold());
        bool stale = clock - _publishedAt > 1 days;
        uint256 before = currency.balanceOf(buyer);
        uint256 value = currency.isEther() ? before : 0;
        vm.prank(buyer);
        try sale.buy{value: value}(buyer, count, before, clock) returns (uint256, uint256 cost) {
            assertFalse(stale, "sold on a stale feed");
            assertEq(currency.balanceOf(buyer), before - cost);
            assertGe(cost * _rate, count * 10e8 * currency.unit(), "below the floor");
            assertLt((cost - 1) * _rate, count * 500e8 * currency.unit(), "above the cap");
            paid += cost;
        } catch (bytes memory reason) {
            assertEq(bytes4(reason), count > left ? Sale.SaleSoldOut.selector : FeedReader.FeedStale.selector);
            assertTrue(count > left || stale, "refused without cause");
        }
    }

    function move(uint256 seed, uint256 rate) external {
        pass(seed, 1 days);
        _publish(bound(rate, 0.01e8, 100_000e8));
    }

    function withdraw(uint256 seed, uint256 amount) external {
        pass(seed, 1 days);
        amount = bound(amount, 0, currency.balanceOf(address(sale)));
        vm.prank(SELLER);
        sale.withdraw(Asset.unwrap(currency), SELLER, amount);
    }

    function _publish(uint256 rate) private {
        publish(_feed, 0, int192(int256(rate)), 0, 0);
        (_rate, _publishedAt) = (rate, clock);
    }
}

contract VRGDASaleInvariantTest is Test {
    Market[2] markets;

    function setUp() public {
        SaleMaker maker = new SaleMaker();
        markets = [new Market(maker, address(0)), new Market(maker, address(new SampleToken(6)))];
        targetContract(address(markets[0]));
        targetContract(address(markets[1]));
    }

    function invariant_fundsAndTokensAreConserved() public view {
        for (uint256 m; m < 2; ++m) {
            (VRGDASale sale, Asset currency) = (markets[m].sale(), markets[m].currency());
            (uint256 funds, uint256 tokens) = (0, 0);
            for (uint256 i; i < 4; ++i) {
                funds += currency.balanceOf(markets[m].actor(i));
                tokens += sale.balanceOf(markets[m].actor(i));
            }
            assertEq(currency.balanceOf(address(sale)) + currency.balanceOf(SELLER), markets[m].paid());
            assertEq(funds + markets[m].paid(), 4 * FUNDS);
            assertEq(tokens, sale.sold());
            assertLe(tokens, SUPPLY);
        }
    }
}
