// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedReader} from "../../../contracts/feeds/FeedReader.sol";
import {AssetRegistry, Listing} from "../../../contracts/feeds/adapters/AssetRegistry.sol";
import {FeedTest} from "../../support/FeedTest.sol";
import {OpenFeed} from "../../support/Oracles.sol";

contract AssetRegistryTest is FeedTest {
    address constant USD = address(0);
    address constant WETH = address(0xE7);
    address constant DAI = address(0xDA1);

    Listing[] listings;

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
}
