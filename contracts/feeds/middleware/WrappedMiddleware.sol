// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {saturatingMulDiv} from "../../math/MulDiv.sol";
import {RateReader, RateTerms} from "../RateReader.sol";
import {OracleMiddlewareWrongPrice} from "./IOracleMiddleware.sol";
import {MiddlewareTerms, OracleMiddleware} from "./OracleMiddleware.sol";
import {PriceBand} from "./PriceSource.sol";

/// @title The middleware for a wrapped token, such as wstETH
/// @notice Prices are the underlying asset's times the exchange rate, rounded down. The rate is always the present one,
/// also for a pinned price.
contract WrappedMiddleware is OracleMiddleware, RateReader {
    /// @notice Whether `source` prices the wrapped token itself. The feed and the backup never do.
    bool public immutable sourceIsWrapped;

    constructor(MiddlewareTerms memory given, address owner_, RateTerms memory rate, bool sourceIsWrapped_)
        OracleMiddleware(given, owner_)
        RateReader(rate)
    {
        if (rate.source == address(0)) revert RateUnusable(rate.source);
        sourceIsWrapped = sourceIsWrapped_;
    }

    function _toFeedAsset(uint256 sourcePrice) internal view override returns (uint256) {
        return sourceIsWrapped ? saturatingMulDiv(sourcePrice, _rateUnit, _rate()) : sourcePrice;
    }

    function _convert(PriceBand memory band, bool fromSource)
        internal
        view
        override
        returns (PriceBand memory wrapped)
    {
        if (fromSource && sourceIsWrapped) return band;
        uint256 rate = _rate();
        wrapped = PriceBand({
            price: saturatingMulDiv(band.price, rate, _rateUnit),
            low: saturatingMulDiv(band.low, rate, _rateUnit),
            high: saturatingMulDiv(band.high, rate, _rateUnit),
            timestamp: band.timestamp
        });
        if (wrapped.low == 0 || wrapped.high == type(uint256).max) {
            revert OracleMiddlewareWrongPrice(int256(band.price));
        }
    }
}
