// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// Our feeds, registry and sentinel beside Aave's own compiled contracts.

import {FeedProxy} from "../../contracts/feeds/FeedProxy.sol";
import {FeedReader, FeedTerms} from "../../contracts/feeds/FeedReader.sol";
import {SequencerTerms} from "../../contracts/feeds/Sequencer.sol";
import {AssetRegistry, Listing} from "../../contracts/feeds/adapters/AssetRegistry.sol";
import {CheckedFeed} from "../../contracts/feeds/adapters/CheckedFeed.sol";
import {SequencerSentinel} from "../../contracts/feeds/adapters/SequencerSentinel.sol";
import {FeedTest} from "../../test/support/FeedTest.sol";
import {OpenFeed} from "../../test/support/Oracles.sol";
import {deployArtifact} from "../../test/support/Peers.sol";

contract AaveTest is FeedTest {
    string constant ARTIFACTS = "counterparts/node_modules/@aave/core-v3/artifacts/contracts/";
    address constant USD = address(0);
    address constant WETH = address(0xE7);
    address constant DAI = address(0xDA1);

    Listing[] listings;

    function test_aavesOracleReadsAMirror_ofAnyAge() public {
        FeedProxy proxy = mirror(8);
        AssetRegistry aave = _aave(address(proxy), USD);
        deliver(proxy, P1 + 1, 2000e8, NOW);
        assertEq(aave.getAssetPrice(WETH), 2000e8);
        deliver(proxy, P2 + 3, 2010e8, NOW);
        skip(365 days);
        assertEq(aave.getAssetPrice(WETH), 2010e8);
    }

    function test_aCheckedFeedGivesAaveItsDecimalsAndAnAgeLimit() public {
        FeedProxy proxy = mirror(18);
        deliver(proxy, P1 + 1, 2000e18, NOW);
        AssetRegistry aave =
            _aave(address(new CheckedFeed(label(8), FeedTerms(address(proxy), 3600), 0, 0, noSequencer)), USD);
        assertEq(aave.getAssetPrice(WETH), 2000e8);
        skip(3601);
        vm.expectPartialRevert(FeedReader.FeedStale.selector);
        aave.getAssetPrice(WETH);
    }

    function test_theRegistryServesAsAavesFallback_whileAMirrorIsEmpty() public {
        listings.push(Listing(WETH, address(open(18, 1999e18)), 3600));
        AssetRegistry aave = _aave(address(mirror(8)), address(new AssetRegistry(USD, 1e8, listings)));
        assertEq(aave.getAssetPrice(WETH), 1999e8);
    }

    function test_theRegistryAnswersAndLogsAsAavesOracleDoes() public {
        FeedProxy proxy = mirror(8);
        deliver(proxy, P1 + 1, 2000e8, NOW);
        listings.push(Listing(WETH, address(proxy), 3600));
        vm.expectEmit();
        emit AssetRegistry.AssetSourceUpdated(WETH, address(proxy));
        vm.expectEmit();
        emit AssetRegistry.BaseCurrencySet(USD, 1e8);
        AssetRegistry aave = _aave(address(proxy), USD);
        vm.expectEmit();
        emit AssetRegistry.BaseCurrencySet(USD, 1e8);
        vm.expectEmit();
        emit AssetRegistry.AssetSourceUpdated(WETH, address(proxy));
        AssetRegistry ours = new AssetRegistry(USD, 1e8, listings);

        address[] memory assets = new address[](2);
        assets[0] = WETH;
        assertEq(ours.getAssetsPrices(assets), aave.getAssetsPrices(assets));
        assertEq(ours.getSourceOfAsset(WETH), aave.getSourceOfAsset(WETH));
        assertEq(ours.getSourceOfAsset(DAI), aave.getSourceOfAsset(DAI));
        assertEq(ours.BASE_CURRENCY(), aave.BASE_CURRENCY());
        assertEq(ours.BASE_CURRENCY_UNIT(), aave.BASE_CURRENCY_UNIT());
    }

    /// @dev https://github.com/aave/aave-v3-core/issues/926
    function test_allowsWhereAavesOlderSentinelBlocksAfterARefresh() public {
        address feed = address(uptime(0, NOW - 30 days, NOW - 60));
        assertFalse(_sentinel(feed).isBorrowAllowed());
        assertTrue(new SequencerSentinel(SequencerTerms(feed, 3600, false)).isBorrowAllowed());
    }

    function test_otherwiseAgreesWithAavesSentinel() public {
        OpenFeed feed = uptime(0, NOW, NOW);
        SequencerSentinel aave = _sentinel(address(feed));
        SequencerSentinel ours = new SequencerSentinel(SequencerTerms(address(feed), 3600, false));
        assertEq(ours.getGracePeriod(), aave.getGracePeriod());
        assertEq(ours.getSequencerOracle(), aave.getSequencerOracle());
        uint256[4] memory ages = [uint256(0), 3600, 3601, 90 days];
        for (uint256 i; i < 8; ++i) {
            feed.publish(int256(i / 4), NOW - ages[i % 4]);
            assertEq(ours.isBorrowAllowed(), aave.isBorrowAllowed());
            assertEq(ours.isLiquidationAllowed(), aave.isLiquidationAllowed());
        }
    }

    /// @dev Aave's oracle with one asset, called through our registry's ABI.
    function _aave(address source, address fallbackOracle) private returns (AssetRegistry) {
        (address[] memory assets, address[] memory sources) = (new address[](1), new address[](1));
        (assets[0], sources[0]) = (WETH, source);
        bytes memory args = abi.encode(this, assets, sources, fallbackOracle, USD, 1e8);
        return AssetRegistry(
            deployArtifact(vm, string.concat(ARTIFACTS, "misc/AaveOracle.sol/AaveOracle.json"), ".bytecode", args)
        );
    }

    function _sentinel(address feed) private returns (SequencerSentinel) {
        string memory path =
            string.concat(ARTIFACTS, "protocol/configuration/PriceOracleSentinel.sol/PriceOracleSentinel.json");
        return SequencerSentinel(deployArtifact(vm, path, ".bytecode", abi.encode(this, feed, 3600)));
    }
}
