// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Sale, SaleTerms} from "../../../contracts/auctions/Sale.sol";
import {PriceTerms} from "../../../contracts/auctions/Pricers.sol";
import {VRGDA} from "../../../contracts/auctions/VRGDA.sol";
import {RoyaltyTerms} from "../../../contracts/curves/HolderRoyalty.sol";
import {FeedReader, FeedStatus, FeedTerms} from "../../../contracts/feeds/FeedReader.sol";
import {FeedRound} from "../../../contracts/feeds/FeedRounds.sol";
import {RateTerms} from "../../../contracts/feeds/RateReader.sol";
import {AssetRegistry} from "../../../contracts/feeds/adapters/AssetRegistry.sol";
import {DerivedFeed} from "../../../contracts/feeds/adapters/DerivedFeed.sol";
import {FallbackFeed} from "../../../contracts/feeds/adapters/FallbackFeed.sol";
import {PairOracle} from "../../../contracts/feeds/adapters/PairOracle.sol";
import {MiddlewareTest} from "../../support/MiddlewareTest.sol";
import {CostlyVault, Facade, Hop, TolledFeed, WordyFacade} from "../../support/OddFeeds.sol";
import {OpenFeed, Wrapper} from "../../support/Oracles.sol";

/// @dev Every adapter, on sources that are early, costly, coarse, or shaped unlike Chainlink's.
contract OddSourcesTest is MiddlewareTest {
    uint256 constant ANY_AGE = type(uint64).max;
    FeedTerms noFeed;

    /// @dev https://github.com/Synthetixio/synthetix-v3/pull/2195
    function test_anUpdateThatIsPushedEarlyDoesNotPickTheBackup() public {
        store(update(NOW - 1));
        FeedTerms memory primary = _hourly(pythAdapter());
        OpenFeed backup = open(8, 0);
        backup.publish(1900e8, NOW - 50 minutes);
        FallbackFeed[2] memory feeds =
            [_fallback(primary, hourly(backup), 0), _fallback(_hourly(address(_checked(primary))), hourly(backup), 0)];

        uint40[3] memory leads = [uint40(2), 60, 61];
        for (uint256 i; i < 6; ++i) {
            (uint40 time, FallbackFeed derived) = (NOW + leads[i / 2], feeds[i % 2]);
            store(update(2001e8, 0, -8, time));
            if (time <= NOW + 60) {
                assertEq(abi.encode(derived.latestAnswer(), derived.latestTimestamp()), abi.encode(2001e8, NOW));
            } else {
                vm.expectRevert(abi.encodeWithSelector(FeedReader.FeedFromFuture.selector, primary.feed, time));
                derived.latestAnswer();
            }
        }
    }

    function test_aPriceThatTheDecimalsCannotShowIsPassedOver_andNeverCompared() public {
        (FeedTerms memory good, int256[2] memory odd) = (hourly(open(8, 2000e8)), [int256(1), type(int192).max]);
        for (uint256 i; i < 2; ++i) {
            FeedTerms memory unusable = hourly(open(i == 0 ? 18 : 0, odd[i]));
            FallbackFeed derived = _fallback(unusable, good, 100);
            assertEq(derived.latestAnswer(), 2000e8);
            (FeedStatus status,) = derived.statuses();
            assertTrue(status == FeedStatus.AnswerUnusable);
            assertEq(_fallback(good, unusable, 100).latestAnswer(), 2000e8);
        }
    }

    function test_noGasLimitPicksTheBackup_howeverDeepThePrimaryIs() public {
        OpenFeed costly = open(8, 2000e8);
        address primary = address(costly);
        for (uint256 depth = 1; depth <= 79; ++depth) {
            primary = address(new Hop(primary));
            if (depth != 12 && depth != 79) continue;
            costly.fail(OpenFeed.Fault.None);
            FallbackFeed derived = _fallback(_hourly(primary), hourly(open(8, 1e8)), 0);
            costly.fail(OpenFeed.Fault.NeedsMuchGas);
            for (uint256 limit = 200_000; limit < 3_000_000; limit += 200_000) {
                try derived.latestAnswer{gas: limit}() returns (int256 answer) {
                    assertEq(answer, 2000e8);
                } catch {}
            }
            assertEq(derived.latestAnswer(), 2000e8);
        }
    }

    function test_norWhenTheGasRunsShortInANestedFallbackFeed() public {
        OpenFeed broken = open(8, 1);
        FallbackFeed inner = _fallback(hourly(broken), hourly(open(8, 2000e8)), 0);
        FallbackFeed outer = _fallback(_hourly(address(inner)), hourly(open(8, 1e8)), 0);
        broken.fail(OpenFeed.Fault.FailsAfterMuchGas);
        uint256 served;
        for (uint256 limit = 3_000_000; limit < 4_200_000; limit += 20_000) {
            try outer.latestAnswer{gas: limit}() returns (int256 answer) {
                assertEq(answer, 2000e8);
                ++served;
            } catch {}
        }
        assertGt(served, 0);
    }

    /// @dev https://github.com/euler-xyz/euler-price-oracle/pull/12
    function test_aFeedWithoutADescriptionWorks_alsoIfItListsItsReadersLater() public {
        TolledFeed tolled = new TolledFeed();
        tolled.setOpen(false);
        (DerivedFeed checked, Sale sale) = (_checked(_hourly(address(tolled))), _sale(address(tolled)));
        PairOracle oracle = _pair(_hourly(address(tolled)));
        tolled.setOpen(true);
        assertEq(checked.latestAnswer(), 2000e8);
        assertEq(oracle.price(), 2000e36);
        assertEq(sale.quote(1), 0.025 ether);
        assertEq(_checked(_hourly(address(tolled))).latestAnswer(), 2000e8);
    }

    function test_whatCanNeverAnswerIsRefusedAtDeployment_butANewMirrorIsNot() public {
        address[3] memory mute = [address(new Facade()), address(new WordyFacade()), address(open(78, 1e8))];
        for (uint256 i; i < mute.length; ++i) {
            _assertRefusedAtDeployment(mute[i], FeedReader.FeedUnavailable.selector);
        }
        _checked(_hourly(address(feed)));
        _checked(_hourly(address(mirror(8))));
        _sale(address(mirror(8)));
    }

    /// @dev https://github.com/morpho-org/morpho-blue-oracles/pull/65
    function test_aRateWithoutATimeIsUsableOnlyByChoice() public {
        OpenFeed rate = open(18, 0);
        rate.set(18, FeedRound(0, 1.15e18, 0, 0, 0));
        _assertRefusedAtDeployment(address(rate), FeedReader.FeedIncomplete.selector);
        DerivedFeed checked = _checked(FeedTerms(address(rate), ANY_AGE));
        assertEq(abi.encode(checked.latestAnswer(), checked.latestTimestamp()), abi.encode(1.15e8, NOW));

        rate.set(18, FeedRound(0, 0, 0, 0, 0));
        vm.expectRevert(abi.encodeWithSelector(FeedReader.FeedIncomplete.selector, rate));
        checked.latestAnswer();
    }

    /// @dev https://github.com/morpho-org/vault-v2/pull/714
    function test_aVaultThatGrowsCostlyKeepsItsPrice_throughEveryAdapter() public {
        CostlyVault vault = new CostlyVault(105, 100, type(uint256).max);
        DerivedFeed rate = _rateFeed(noFeed, address(vault), 18);
        FallbackFeed backed = _fallback(_hourly(address(rate)), hourly(open(8, 1e8)), 0);
        PairOracle oracle = _pair(_hourly(address(rate)));
        vault.setCost(1_100_000);
        assertEq(rate.latestAnswer(), 1.05e18);
        assertEq(backed.latestAnswer(), 1.05e8);
        assertEq(oracle.getQuote(1e18, address(978), address(840)), 1.05e18);
        vault.setCost(20_000_000);
        assertEq(oracle.getQuote(1e18, address(978), address(840)), 1.05e18);
    }

    /// @dev https://github.com/OrionFinanceAI/protocol/pull/134
    function test_aShareWorthAFewUnitsKeepsItsDigits() public {
        // Euler's vaults take at most 2^112 shares.
        uint256[2] memory most = [type(uint256).max, type(uint112).max];
        for (uint256 i; i < 2; ++i) {
            address vault = address(new CostlyVault(199, 100e18, most[i]));
            assertEq(_rateFeed(noFeed, vault, 6).latestAnswer(), 0.00000199e18);
            assertEq(_rateFeed(hourly(open(8, 2000e8)), vault, 6).latestAnswer(), 0.00398e18);
        }
        address belowOneUnit = address(new CostlyVault(1, 4e18, type(uint256).max));
        assertEq(_rateFeed(noFeed, belowOneUnit, 6).latestAnswer(), 0.00000025e18);
    }

    function test_aRateThatIgnoresTheAmountIsNotScaled() public {
        RateTerms memory rate = RateTerms(address(new Wrapper(1.05e6)), Wrapper.divisor.selector, 1e18, 6);
        assertEq(_derived("ExchangeRateFeed", abi.encode(label(18), noFeed, rate)).latestAnswer(), 1.05e18);
    }

    function test_aFeedOfMoreThan18DecimalsKeepsItsDigits() public {
        FeedTerms[2] memory tiny = [hourly(open(27, 1.6e9)), hourly(open(40, 1.6e22))];
        FeedTerms memory large = hourly(open(0, 1e18));
        for (uint256 i; i < 2; ++i) {
            assertEq(_derived("InverseFeed", abi.encode(label(0), tiny[i])).latestAnswer(), 0.625e18);
            assertEq(_derived("CrossFeed", abi.encode(label(8), tiny[i], large, false)).latestAnswer(), 1.6e8);
            assertEq(_derived("CrossFeed", abi.encode(label(0), large, tiny[i], true)).latestAnswer(), 0.625e36);
            assertEq(_rateFeed(tiny[i], address(new Wrapper(1e36)), 18).latestAnswer(), 1.6e18);
            assertEq(_pair(tiny[i]).price(), 1.6e18);
            assertEq(_pair(tiny[i]).getQuote(1e18 * 1e18, address(978), address(840)), 1.6e18);
        }
    }

    function test_eachAdapterHasTheRestOfItsConsumersGetters() public {
        assertEq(_checked(hourly(open(8, 1))).latestRound(), NOW);
        address registry = deployCode("AssetRegistry.sol", abi.encode(0, 1e8, new bytes32[](0)));
        assertEq(AssetRegistry(registry).getFallbackOracle(), address(0));
    }

    function _assertRefusedAtDeployment(address source, bytes4 selector) private {
        bytes memory checked = abi.encode(label(8), _hourly(source), 0, 0, noSequencer);
        assertEq(refusalOf("CheckedFeed.sol", checked), abi.encodeWithSelector(selector, source));
        bytes memory invalid = abi.encodeWithSelector(Sale.SaleInvalidTerm.selector, "feed");
        assertEq(refusalOf("VRGDASale.sol:VRGDASale", _saleArguments(source)), invalid);
    }

    function _hourly(address source) private pure returns (FeedTerms memory) {
        return FeedTerms(source, 1 hours);
    }

    function _derived(string memory name, bytes memory args) private returns (DerivedFeed) {
        return DerivedFeed(deployCode(string.concat(name, ".sol"), args));
    }

    function _checked(FeedTerms memory source) private returns (DerivedFeed) {
        return _derived("CheckedFeed", abi.encode(label(8), source, 0, 0, noSequencer));
    }

    function _fallback(FeedTerms memory primary, FeedTerms memory backup, uint16 bps) private returns (FallbackFeed) {
        return FallbackFeed(address(_derived("FallbackFeed", abi.encode(label(8), primary, backup, bps))));
    }

    function _rateFeed(FeedTerms memory underlying, address vault, uint8 decimals) private returns (DerivedFeed) {
        RateTerms memory rate = RateTerms(vault, CostlyVault.convertToAssets.selector, 1e18, decimals);
        return _derived("ExchangeRateFeed", abi.encode(label(18), underlying, rate));
    }

    /// @dev Euros in dollars, which both count as having 18 decimals.
    function _pair(FeedTerms memory source) private returns (PairOracle) {
        return PairOracle(deployCode("PairOracle.sol:PairOracle", abi.encode(source, 978, 840, false)));
    }

    function _sale(address source) private returns (Sale) {
        return Sale(deployCode("VRGDASale.sol:VRGDASale", _saleArguments(source)));
    }

    /// @dev At $50 a token.
    function _saleArguments(address source) private returns (bytes memory) {
        bytes memory flat = abi.encode(PriceTerms(50e18, 0.5e18, 50e18, 50e18), 1e18);
        VRGDA pricer = VRGDA(deployCode("Pricers.sol:LinearPricer", flat));
        RoyaltyTerms memory none;
        return abi.encode("", "", "", this, SaleTerms(pricer, 0, 1 days, 10, address(0), source, 1 hours), none);
    }
}
