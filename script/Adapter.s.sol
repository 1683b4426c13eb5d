// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {console} from "forge-std/console.sol";
import {FeedTerms} from "../contracts/feeds/FeedReader.sol";
import {AssetRegistry, Listing} from "../contracts/feeds/adapters/AssetRegistry.sol";
import {CheckedFeed} from "../contracts/feeds/adapters/CheckedFeed.sol";
import {CrossFeed} from "../contracts/feeds/adapters/CrossFeed.sol";
import {FeedLabel} from "../contracts/feeds/adapters/DerivedFeed.sol";
import {ExchangeRateFeed} from "../contracts/feeds/adapters/ExchangeRateFeed.sol";
import {FallbackFeed} from "../contracts/feeds/adapters/FallbackFeed.sol";
import {InverseFeed} from "../contracts/feeds/adapters/InverseFeed.sol";
import {PairOracle} from "../contracts/feeds/adapters/PairOracle.sol";
import {SequencerSentinel} from "../contracts/feeds/adapters/SequencerSentinel.sol";
import {FeedScript} from "./FeedScript.sol";

/// @title Deploys the feed adapters
/// @notice It has no `run`: `--sig` selects the adapter. `docs/adapters.md` lists the environment variables.
contract AdapterScript is FeedScript {
    /// @notice Both `TIMES_FEED` and `OVER_FEED` are set, or neither is.
    error SetTimesOrOver();

    /// @notice Deploys a `CheckedFeed` on `PRICE_FEED`, with the bounds and the sequencer that are set.
    function checkedFeed() external broadcasting {
        _requireCancun();
        (uint256 min, uint256 max) = (_number("MIN_PRICE", 0), _number("MAX_PRICE", 0));
        console.log("CHECKED_FEED=%s", address(new CheckedFeed(_label(), _feed(), min, max, _sequencer())));
    }

    /// @notice Deploys a `CrossFeed`: `PRICE_FEED` times `TIMES_FEED`, or over `OVER_FEED`.
    function crossFeed() external broadcasting {
        _requireCancun();
        bool divides = _isSet("OVER_FEED");
        if (divides == _isSet("TIMES_FEED")) revert SetTimesOrOver();
        FeedTerms memory second = divides ? _feed("OVER_FEED", "OVER_MAX_AGE") : _feed("TIMES_FEED", "TIMES_MAX_AGE");
        console.log("CROSS_FEED=%s", address(new CrossFeed(_label(), _feed(), second, divides)));
    }

    /// @notice Deploys an `InverseFeed`: one over `PRICE_FEED`.
    function inverseFeed() external broadcasting {
        _requireCancun();
        console.log("INVERSE_FEED=%s", address(new InverseFeed(_label(), _feed())));
    }

    /// @notice Deploys an `ExchangeRateFeed`: the rate times `PRICE_FEED`, or without a feed the rate alone.
    function exchangeRateFeed() external broadcasting {
        _requireCancun();
        FeedTerms memory underlying;
        if (_isSet("PRICE_FEED") || _isSet("MAX_AGE")) underlying = _feed();
        console.log("EXCHANGE_RATE_FEED=%s", address(new ExchangeRateFeed(_label(), underlying, _rate())));
    }

    /// @notice Deploys a `FallbackFeed`: `PRICE_FEED`, or else `BACKUP_FEED`.
    function fallbackFeed() external broadcasting {
        _requireCancun();
        uint16 deviation = uint16(_atMost(10_000, "MAX_DEVIATION_BPS", 0));
        // The contract takes 0 to mean that any two prices agree.
        if (deviation == 0) _refuse("MAX_DEVIATION_BPS", "from 1 to 10000, or unset");
        FeedTerms memory backup = _feed("BACKUP_FEED", "BACKUP_MAX_AGE");
        console.log("FALLBACK_FEED=%s", address(new FallbackFeed(_label(), _feed(), backup, deviation)));
    }

    /// @notice Deploys a `PairOracle`, whose `PRICE_FEED` gives `QUOTE` for one `BASE`, or the opposite if `INVERTED`.
    function pairOracle() external broadcasting {
        PairOracle oracle = new PairOracle(_feed(), _address("BASE"), _address("QUOTE"), _flag("INVERTED"));
        console.log("PAIR_ORACLE=%s", address(oracle));
    }

    /// @notice Deploys an `AssetRegistry` from three lists with commas: `ASSETS`, `PRICE_FEEDS` and `MAX_AGES`.
    function assetRegistry() external broadcasting {
        uint256 unit = 10 ** _atMost(18, "DECIMALS", 8);
        AssetRegistry registry = new AssetRegistry(_address("BASE_CURRENCY", address(0)), unit, _listings());
        console.log("ASSET_REGISTRY=%s", address(registry));
    }

    /// @notice Deploys a `SequencerSentinel` on `UPTIME_FEED`, or on `SEQUENCER_FLAGS`.
    function sequencerSentinel() external broadcasting {
        if (!_isSet("SEQUENCER_FLAGS")) _require("UPTIME_FEED");
        console.log("SEQUENCER_SENTINEL=%s", address(new SequencerSentinel(_sequencer())));
    }

    function _label() private view returns (FeedLabel memory) {
        return FeedLabel(uint8(_atMost(18, "DECIMALS", 18)), _text("DESCRIPTION"));
    }

    function _listings() private view returns (Listing[] memory listings) {
        _require("ASSETS");
        _require("PRICE_FEEDS");
        _require("MAX_AGES");
        address[] memory assets = vm.envAddress("ASSETS", ",");
        address[] memory feeds = vm.envAddress("PRICE_FEEDS", ",");
        string[] memory ages = vm.envString("MAX_AGES", ",");
        if (feeds.length != assets.length) revert InvalidVariable("PRICE_FEEDS", "one for each of ASSETS");
        if (ages.length != assets.length) revert InvalidVariable("MAX_AGES", "one for each of ASSETS");
        listings = new Listing[](assets.length);
        for (uint256 i; i < assets.length; ++i) {
            listings[i] = Listing(assets[i], _deployed("PRICE_FEEDS", feeds[i]), _maxAge("MAX_AGES", ages[i]));
        }
    }
}
