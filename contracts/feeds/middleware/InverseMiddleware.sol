// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {RateReader, RateTerms} from "../RateReader.sol";
import {OracleMiddlewareWrongPrice} from "./IOracleMiddleware.sol";
import {MiddlewareTerms, OracleMiddleware} from "./OracleMiddleware.sol";
import {PriceBand} from "./PriceSource.sol";

/// @title The middleware for the other side of a pair, such as ether per dollar
/// @notice Prices are 1 / (price · rate), rounded down. The high comes from the source's low, and the low from its
/// high. With USDN's `divisor()` as the rate, this is ether per WUSDN.
contract InverseMiddleware is OracleMiddleware, RateReader {
    /// @param rate All 0 for a plain inverse.
    constructor(MiddlewareTerms memory given, address owner_, RateTerms memory rate)
        OracleMiddleware(given, owner_)
        RateReader(rate)
    {}

    function _convert(PriceBand memory band, bool) internal view override returns (PriceBand memory) {
        // Dividing in two steps rounds no differently, and cannot overflow.
        uint256 dividend = 1e36 * _rateUnit / _rate();
        if (dividend < band.high) revert OracleMiddlewareWrongPrice(int256(band.price));
        return PriceBand(dividend / band.price, dividend / band.high, dividend / band.low, band.timestamp);
    }
}
