// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {saturatingMulDiv} from "../../math/MulDiv.sol";
import {Feed, toFeed} from "../FeedReader.sol";

/// @notice An asset, its feed in the base currency, and that feed's maximum age in seconds.
struct Listing {
    address asset;
    address feed;
    uint256 maxAge;
}

/// @title A fixed list of assets and their feeds, behind the getters of Aave's oracle
/// @notice Unlike Aave's, it checks each price's age and scales it from the feed's decimals.
contract AssetRegistry {
    /// @notice What prices are in. The zero address stands for US dollars.
    address public immutable BASE_CURRENCY;

    /// @notice The price of one whole unit of the base currency.
    uint256 public immutable BASE_CURRENCY_UNIT;

    mapping(address asset => Feed) private _feeds;

    /// @notice Emitted at deployment.
    event BaseCurrencySet(address indexed baseCurrency, uint256 baseCurrencyUnit);

    /// @notice Emitted at deployment, for each asset.
    event AssetSourceUpdated(address indexed asset, address indexed source);

    /// @notice The asset has no feed here.
    error RegistryAssetUnknown(address asset);

    /// @notice The asset is listed twice, or is the base currency.
    error RegistryAssetRepeated(address asset);

    /// @notice The unit is 0, or above 1e18.
    error RegistryUnitOutOfRange(uint256 unit);

    /// @notice The asset's price, given here as a wad, is less than one unit.
    error RegistryPriceTooSmall(address asset, uint256 wad);

    /// @param baseCurrencyUnit From 1 to 1e18. Aave's markets in dollars use 1e8.
    constructor(address baseCurrency, uint256 baseCurrencyUnit, Listing[] memory listings) {
        if (baseCurrencyUnit == 0 || baseCurrencyUnit > 1e18) revert RegistryUnitOutOfRange(baseCurrencyUnit);
        (BASE_CURRENCY, BASE_CURRENCY_UNIT) = (baseCurrency, baseCurrencyUnit);
        emit BaseCurrencySet(baseCurrency, baseCurrencyUnit);
        for (uint256 i; i < listings.length; ++i) {
            address asset = listings[i].asset;
            if (asset == baseCurrency || Feed.unwrap(_feeds[asset]) != 0) revert RegistryAssetRepeated(asset);
            _feeds[asset] = toFeed(listings[i].feed, listings[i].maxAge);
            emit AssetSourceUpdated(asset, listings[i].feed);
        }
    }

    /// @notice The price of one whole token in `BASE_CURRENCY_UNIT`s, rounded down and never 0.
    function getAssetPrice(address asset) public view returns (uint256 price) {
        if (asset == BASE_CURRENCY) return BASE_CURRENCY_UNIT;
        Feed feed = _feeds[asset];
        if (Feed.unwrap(feed) == 0) revert RegistryAssetUnknown(asset);
        uint256 wad = feed.read();
        price = saturatingMulDiv(wad, BASE_CURRENCY_UNIT, 1e18);
        if (price == 0) revert RegistryPriceTooSmall(asset, wad);
    }

    /// @notice `getAssetPrice` for each.
    function getAssetsPrices(address[] calldata assets) external view returns (uint256[] memory prices) {
        prices = new uint256[](assets.length);
        for (uint256 i; i < assets.length; ++i) {
            prices[i] = getAssetPrice(assets[i]);
        }
    }

    /// @notice The asset's feed, or 0.
    function getSourceOfAsset(address asset) external view returns (address) {
        return _feeds[asset].addressOf();
    }

    /// @notice Aave's fallback oracle.
    /// @return 0, since the registry has none.
    function getFallbackOracle() external pure returns (address) {
        return address(0);
    }

    /// @notice The maximum age of the asset's feed in seconds, or 0.
    function getMaxAgeOfAsset(address asset) external view returns (uint256) {
        return _feeds[asset].terms().maxAge;
    }
}
