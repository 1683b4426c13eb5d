// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// The registry, and our feeds under Aave's own compiled oracle.

import {FeedProxy} from "../../../contracts/feeds/FeedProxy.sol";
import {FeedReader, FeedTerms} from "../../../contracts/feeds/FeedReader.sol";
import {AssetRegistry, Listing} from "../../../contracts/feeds/adapters/AssetRegistry.sol";
import {CheckedFeed} from "../../../contracts/feeds/adapters/CheckedFeed.sol";
import {FeedTest} from "../../support/FeedTest.sol";
import {OpenFeed} from "../../support/Oracles.sol";
import {deployPeer} from "../../support/Peers.sol";

contract AaveTest is FeedTest {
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

    function test_theRegistryHoldsEachAssetToItsOwnAge_andNeverAnswersZero() public {
        OpenFeed dai = open(18, 0.999999999e18);
        listings.push(Listing(WETH, address(open(8, 2000e8)), 1 hours));
        listings.push(Listing(DAI, address(dai), 24 hours));
        AssetRegistry registry = new AssetRegistry(USD, 1e8, listings);
        skip(2 hours);
        assertEq(registry.getAssetPrice(DAI), 0.99999999e8);
        assertEq(registry.getMaxAgeOfAsset(DAI), 24 hours);
        vm.expectPartialRevert(FeedReader.FeedStale.selector);
        registry.getAssetPrice(WETH);
        dai.publish(1e10 - 1, NOW);
        vm.expectRevert(abi.encodeWithSelector(AssetRegistry.RegistryPriceTooSmall.selector, DAI, 1e10 - 1));
        registry.getAssetPrice(DAI);
        vm.expectRevert(abi.encodeWithSelector(AssetRegistry.RegistryAssetUnknown.selector, this));
        registry.getAssetPrice(address(this));
    }

    function test_theRegistryRefusesARepeat_andAnUnusableUnit() public {
        listings.push(Listing(WETH, address(open(8, 2000e8)), 3600));
        vm.expectRevert(abi.encodeWithSelector(AssetRegistry.RegistryAssetRepeated.selector, WETH));
        new AssetRegistry(WETH, 1e18, listings);
        listings.push(listings[0]);
        vm.expectRevert(abi.encodeWithSelector(AssetRegistry.RegistryAssetRepeated.selector, WETH));
        new AssetRegistry(USD, 1e8, listings);
        vm.expectRevert(abi.encodeWithSelector(AssetRegistry.RegistryUnitOutOfRange.selector, 0));
        new AssetRegistry(USD, 0, listings);
        vm.expectRevert(abi.encodeWithSelector(AssetRegistry.RegistryUnitOutOfRange.selector, 1e18 + 1));
        new AssetRegistry(USD, 1e18 + 1, listings);
    }

    /// @dev Aave's oracle with one asset, called through our registry's ABI.
    function _aave(address source, address fallbackOracle) private returns (AssetRegistry) {
        (address[] memory assets, address[] memory sources) = (new address[](1), new address[](1));
        (assets[0], sources[0]) = (WETH, source);
        bytes memory args = abi.encode(this, assets, sources, fallbackOracle, USD, 1e8);
        return AssetRegistry(
            deployPeer(vm, "@aave/core-v3/artifacts/contracts/misc/AaveOracle.sol/AaveOracle.json", ".bytecode", args)
        );
    }
}
