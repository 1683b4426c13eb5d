// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {console} from "forge-std/console.sol";
import {FeedTerms} from "../contracts/feeds/FeedReader.sol";
import {RateTerms} from "../contracts/feeds/RateReader.sol";
import {InverseMiddleware} from "../contracts/feeds/middleware/InverseMiddleware.sol";
import {MiddlewareSettings} from "../contracts/feeds/middleware/MiddlewareSettings.sol";
import {MiddlewareTerms, OracleMiddleware} from "../contracts/feeds/middleware/OracleMiddleware.sol";
import {PriceSource} from "../contracts/feeds/middleware/PriceSource.sol";
import {PythSource} from "../contracts/feeds/middleware/PythSource.sol";
import {StreamsSource} from "../contracts/feeds/middleware/StreamsSource.sol";
import {WrappedMiddleware} from "../contracts/feeds/middleware/WrappedMiddleware.sol";
import {FeedScript} from "./FeedScript.sol";

/// @title Deploys an oracle middleware and its sources, and changes its settings
/// @notice Deploy a source first. `docs/middleware.md` lists the environment variables.
contract MiddlewareScript is FeedScript {
    /// @notice A rate's variable is set, which `run` would ignore. Select `wrapped` or `inverse`, or unset it.
    error RateNeedsWrappedOrInverse();

    /// @notice Deploys an `OracleMiddleware` on `PRICE_FEED` and `PRICE_SOURCE`.
    function run() external broadcasting {
        if (_hasRate()) revert RateNeedsWrappedOrInverse();
        _print(new OracleMiddleware(_terms(false), _owner()));
    }

    /// @notice Deploys a `WrappedMiddleware`, whose prices are times the rate.
    function wrapped() external broadcasting {
        _print(new WrappedMiddleware(_terms(true), _owner(), _rate(), _flag("SOURCE_IS_WRAPPED")));
    }

    /// @notice Deploys an `InverseMiddleware`: 1 / price, or with a rate 1 / (price · rate).
    function inverse() external broadcasting {
        RateTerms memory rate;
        if (_hasRate()) rate = _rate();
        _print(new InverseMiddleware(_terms(false), _owner(), rate));
    }

    /// @notice Deploys a `PythSource` for `FEED_ID` on Pyth's contract, `PYTH`.
    function pythSource() external broadcasting {
        _requireCancun();
        console.log("PRICE_SOURCE=%s", address(new PythSource(_contract("PYTH"), _id("FEED_ID"), _maxFee())));
    }

    /// @notice Deploys a `StreamsSource` for `STREAM_ID` on Chainlink's `VERIFIER`.
    function streamsSource() external broadcasting {
        _requireCancun();
        _require("STREAM_DECIMALS");
        uint8 decimals = uint8(_atMost(18, "STREAM_DECIMALS", 0));
        StreamsSource source = new StreamsSource(_contract("VERIFIER"), _id("STREAM_ID"), decimals, _maxFee());
        console.log("PRICE_SOURCE=%s", address(source));
    }

    /// @notice Sets how long after its initiation an action is priced.
    /// @param middleware One that the signer owns.
    /// @param delay Seconds, from 1 to 600.
    function setValidationDelay(address middleware, uint256 delay) external broadcasting {
        _at(middleware).setValidationDelay(delay);
    }

    /// @notice Sets for how long a signed update validates an action.
    /// @param middleware One that the signer owns.
    /// @param delay Seconds, from 900 to 5,400.
    function setLowLatencyDelay(address middleware, uint16 delay) external broadcasting {
        _at(middleware).setLowLatencyDelay(delay);
    }

    /// @notice Sets how old a signed update may be to count as the present price.
    /// @param middleware One that the signer owns.
    /// @param delay Seconds, from 10 to 600.
    function setRecentPriceDelay(address middleware, uint64 delay) external broadcasting {
        _at(middleware).setRecentPriceDelay(delay);
    }

    /// @notice Sets how old an on-chain price may be.
    /// @param middleware One that the signer owns.
    /// @param limit Seconds, from 60 to 172,800.
    function setChainlinkTimeElapsedLimit(address middleware, uint256 limit) external broadcasting {
        _at(middleware).setChainlinkTimeElapsedLimit(limit);
    }

    /// @notice Sets the share of a confidence interval by which a price is moved.
    /// @param middleware One that the signer owns.
    /// @param ratioBps Basis points, up to 20,000.
    function setConfRatio(address middleware, uint16 ratioBps) external broadcasting {
        _at(middleware).setConfRatio(ratioBps);
    }

    function _terms(bool wraps) private view returns (MiddlewareTerms memory) {
        if (!wraps && _flag("SOURCE_IS_WRAPPED")) revert InvalidVariable("SOURCE_IS_WRAPPED", "only for wrapped()");
        FeedTerms memory source = _feed();
        return MiddlewareTerms({
            feed: source.feed,
            maxAge: source.maxAge,
            min: _number("MIN_PRICE", 0),
            max: _number("MAX_PRICE", 0),
            source: PriceSource(_contract("PRICE_SOURCE")),
            backup: PriceSource(_isSet("BACKUP_SOURCE") ? _contract("BACKUP_SOURCE") : address(0)),
            sequencer: _sequencer()
        });
    }

    /// @dev The length is checked, so that an id that was cut short is never padded into another.
    function _id(string memory name) private view returns (bytes32) {
        if (bytes(_text(name)).length != 66) revert InvalidVariable(name, "0x and 64 hex digits");
        return vm.envBytes32(name);
    }

    function _maxFee() private view returns (uint256) {
        return _number("MAX_FEE", 0.01 ether);
    }

    function _at(address middleware) private view returns (MiddlewareSettings) {
        bytes4 getter = MiddlewareSettings.getConfRatioBps.selector;
        return MiddlewareSettings(_ofKind("middleware", middleware, getter, "an OracleMiddleware"));
    }

    function _print(OracleMiddleware middleware) private pure {
        console.log("MIDDLEWARE=%s", address(middleware));
    }
}
