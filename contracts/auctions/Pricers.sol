// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// Each built-in schedule as a contract to deploy, for a `VRGDASale` or anything else to ask for prices.

import {requireCompiledEvm} from "../utils/Evm.sol";
import {Auction} from "./Auction.sol";
import {LinearVRGDA} from "./LinearVRGDA.sol";
import {LogisticToLinearVRGDA} from "./LogisticToLinearVRGDA.sol";
import {LogisticVRGDA} from "./LogisticVRGDA.sol";
import {SqrtVRGDA} from "./SqrtVRGDA.sol";

/// @notice What every schedule has. Prices are for one token, in the smallest unit of the currency.
/// @param targetPrice The price on schedule, from 1 to 2^159.
/// @param priceDecayPercent Wad, strictly between 0 and 1: the share of the price lost in one idle unit of time.
/// @param floor The lowest price, or 0 for none.
/// @param cap The highest price, or 0 for none.
struct PriceTerms {
    int256 targetPrice;
    int256 priceDecayPercent;
    uint256 floor;
    uint256 cap;
}

/// @title A VRGDA with a fixed floor and cap, which tells its parameters so that a client can price it off chain
/// @notice It has no owner and no storage, so any number of sales can share one.
abstract contract Pricer {
    /// @notice The lowest price of a token, or 0 for none.
    uint256 public immutable floor;

    /// @notice The highest price of a token, or 0 for none.
    uint256 public immutable cap;

    /// @notice Wad: the share of the price lost in one idle unit of time.
    int256 public immutable priceDecayPercent;

    constructor(PriceTerms memory terms) {
        requireCompiledEvm();
        if (terms.cap != 0 && terms.floor > terms.cap) revert Auction.AuctionInvalidBounds(terms.floor, terms.cap);
        (floor, cap, priceDecayPercent) = (terms.floor, terms.cap, terms.priceDecayPercent);
    }

    /// @notice The schedule's name, and the constructor's arguments after the terms, with zeros for the rest.
    function schedule() external view virtual returns (string memory name, int256[5] memory args);
}

/// @title `LinearVRGDA`, whose constructor describes the arguments, as a `Pricer`
contract LinearPricer is LinearVRGDA, Pricer {
    constructor(PriceTerms memory terms, int256 perTimeUnit_)
        LinearVRGDA(terms.targetPrice, terms.priceDecayPercent, perTimeUnit_)
        Pricer(terms)
    {}

    /// @inheritdoc Pricer
    function schedule() external view override returns (string memory, int256[5] memory) {
        return ("linear", [perTimeUnit, 0, 0, 0, 0]);
    }

    function _priceBounds() internal view override returns (uint256, uint256) {
        return (floor, cap);
    }
}

/// @title `LogisticVRGDA`, whose constructor describes the arguments, as a `Pricer`
contract LogisticPricer is LogisticVRGDA, Pricer {
    constructor(PriceTerms memory terms, int256 maxSellable_, int256 timeScale_)
        LogisticVRGDA(terms.targetPrice, terms.priceDecayPercent, maxSellable_, timeScale_)
        Pricer(terms)
    {}

    /// @inheritdoc Pricer
    function schedule() external view override returns (string memory, int256[5] memory) {
        return ("logistic", [logisticLimit - 1e18, timeScale, 0, 0, 0]);
    }

    function _priceBounds() internal view override returns (uint256, uint256) {
        return (floor, cap);
    }
}

/// @title `LogisticToLinearVRGDA`, whose constructor describes the arguments, as a `Pricer`
contract LogisticToLinearPricer is LogisticToLinearVRGDA, Pricer {
    constructor(
        PriceTerms memory terms,
        int256 maxSellable_,
        int256 timeScale_,
        int256 soldBySwitch_,
        int256 switchTime_,
        int256 perTimeUnit_
    )
        LogisticToLinearVRGDA(
            terms.targetPrice,
            terms.priceDecayPercent,
            maxSellable_,
            timeScale_,
            soldBySwitch_,
            switchTime_,
            perTimeUnit_
        )
        Pricer(terms)
    {}

    /// @inheritdoc Pricer
    function schedule() external view override returns (string memory, int256[5] memory) {
        return ("logistic-to-linear", [logisticLimit - 1e18, timeScale, soldBySwitch, switchTime, perTimeUnit]);
    }

    function _priceBounds() internal view override returns (uint256, uint256) {
        return (floor, cap);
    }
}

/// @title `SqrtVRGDA`, whose constructor describes the arguments, as a `Pricer`
contract SqrtPricer is SqrtVRGDA, Pricer {
    constructor(PriceTerms memory terms, int256 firstUnit_)
        SqrtVRGDA(terms.targetPrice, terms.priceDecayPercent, firstUnit_)
        Pricer(terms)
    {}

    /// @inheritdoc Pricer
    function schedule() external view override returns (string memory, int256[5] memory) {
        return ("sqrt", [firstUnit, 0, 0, 0, 0]);
    }

    function _priceBounds() internal view override returns (uint256, uint256) {
        return (floor, cap);
    }
}
