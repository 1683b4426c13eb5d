// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedReader} from "../../../contracts/feeds/FeedReader.sol";
import {PairOracle} from "../../../contracts/feeds/adapters/PairOracle.sol";
import {AssetNotAToken} from "../../../contracts/utils/Asset.sol";
import {FeedTest} from "../../support/FeedTest.sol";
import {OpenFeed} from "../../support/Oracles.sol";

contract PairOracleTest is FeedTest {
    OpenFeed feed;
    PairOracle oracle;
    address weth;
    address usdc;

    function setUp() public override {
        super.setUp();
        (feed, weth, usdc) = (open(8, 2000e8), token(18), token(6));
        oracle = new PairOracle(hourly(feed), weth, usdc, false);
    }

    function test_hasTheStandardsSelectors() public view {
        assertEq(oracle.getQuote.selector, bytes4(0xae68676c));
        assertEq(oracle.price.selector, bytes4(0xa035b1fe));
    }

    function test_quotesEitherWay_roundedDown() public view {
        assertEq(oracle.getQuote(1e18, weth, usdc), 2000e6);
        assertEq(oracle.getQuote(1e18 - 1, weth, usdc), 2000e6 - 1);
        assertEq(oracle.getQuote(2000e6, usdc, weth), 1e18);
        assertEq(oracle.getQuote(0, usdc, weth), 0);
    }

    /// @dev https://github.com/euler-xyz/euler-price-oracle/pull/3
    function test_givesEulerABidAndAnAsk() public view {
        (bool answered, bytes memory sides) =
            address(oracle).staticcall(abi.encodeWithSignature("getQuotes(uint256,address,address)", 1e18, weth, usdc));
        assertTrue(answered);
        assertEq(sides, abi.encode(2000e6, 2000e6));
    }

    function test_pricesAMorphoMarketAndItsReverse() public {
        assertEq(oracle.price(), 2e27);
        PairOracle reverse = new PairOracle(hourly(feed), usdc, weth, true);
        assertEq(reverse.price(), 5e44);
        assertEq(reverse.getQuote(1e18, weth, usdc), 2000e6);
        (, address base, address quote, bool inverted) = reverse.terms();
        assertEq(abi.encode(base, quote, inverted), abi.encode(usdc, weth, true));
    }

    function test_knowsTheStandardsNamesForCoinsAndCurrencies() public {
        address[2] memory coins =
            [0xEeeeeEeeeEeEeeEeEeEeeEEEeeeeEeeeeeeeEEeE, 0xbBbBBBBbbBBBbbbBbbBbbbbBBbBbbbbBbBbbBBbB];
        for (uint256 i; i < coins.length; ++i) {
            oracle = new PairOracle(hourly(feed), coins[i], address(840), false);
            assertEq(oracle.getQuote(1e18, coins[i], address(840)), 2000e18);
        }
        address[2] memory neither = [address(0), address(1000)];
        for (uint256 i; i < neither.length; ++i) {
            vm.expectRevert(abi.encodeWithSelector(AssetNotAToken.selector, neither[i]));
            new PairOracle(hourly(feed), neither[i], usdc, false);
        }
    }

    function test_refusesOtherPairs() public {
        address[2][3] memory pairs = [[weth, weth], [usdc, address(840)], [address(840), weth]];
        for (uint256 i; i < pairs.length; ++i) {
            vm.expectRevert(abi.encodeWithSelector(PairOracle.OracleUnsupportedPair.selector, pairs[i]));
            oracle.getQuote(1, pairs[i][0], pairs[i][1]);
        }
        vm.expectRevert(abi.encodeWithSelector(PairOracle.OracleUnsupportedPair.selector, weth, weth));
        new PairOracle(hourly(feed), weth, weth, false);
    }

    function test_refusesAStalePrice() public {
        skip(3601);
        vm.expectRevert(abi.encodeWithSelector(PairOracle.OracleUntrustedData.selector, usdc, weth));
        oracle.getQuote(1, usdc, weth);
        vm.expectPartialRevert(FeedReader.FeedStale.selector);
        oracle.price();
    }

    function test_namesAnOverflow_andAMorphoPriceOfZero() public {
        assertEq(oracle.getQuote(1e76, weth, usdc), 2e67);
        vm.expectRevert(abi.encodeWithSelector(PairOracle.OracleQuoteOutOfRange.selector, 1e70));
        oracle.getQuote(1e70, usdc, weth);

        (address fine, address coarse) = (token(36), token(0));
        PairOracle[2] memory extremes = [
            new PairOracle(hourly(open(8, 1)), fine, coarse, false),
            new PairOracle(hourly(open(0, type(int192).max)), coarse, fine, false)
        ];
        for (uint256 i; i < extremes.length; ++i) {
            vm.expectRevert(abi.encodeWithSelector(PairOracle.OracleQuoteOutOfRange.selector, 1e36));
            extremes[i].price();
        }
    }

    function testFuzz_isTheExactValueRoundedDown(uint64 amount, uint48 answer, uint8 a, uint8 b, bool inverted) public {
        (a, b, answer) = (a % 37, b % 37, answer | 1);
        (address base, address quote) = (token(a), token(b));
        feed.publish(int256(uint256(answer)), NOW);
        oracle = inverted
            ? new PairOracle(hourly(feed), quote, base, true)
            : new PairOracle(hourly(feed), base, quote, false);
        assertEq(oracle.getQuote(amount, base, quote), uint256(amount) * answer * 10 ** b / (1e8 * 10 ** a));
        assertEq(oracle.getQuote(amount, quote, base), uint256(amount) * 1e8 * 10 ** a / (answer * 10 ** b));
    }
}
