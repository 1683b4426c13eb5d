// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {saturatingMulDiv} from "../../math/MulDiv.sol";
import {Feed, FeedTerms, toFeed} from "../FeedReader.sol";
import {RateReader, RateTerms} from "../RateReader.sol";
import {DerivedFeed, FeedLabel} from "./DerivedFeed.sol";

/// @title A wrapped token's price: its exchange rate times the price of what it wraps
contract ExchangeRateFeed is DerivedFeed, RateReader {
    Feed private immutable _feed;
    /// @dev Scales price · rate to an answer. At most 1e72.
    uint256 private immutable _divisor;

    /// @param underlying Both fields 0 to answer with the rate alone, which is always fresh.
    constructor(FeedLabel memory label, FeedTerms memory underlying, RateTerms memory rate)
        DerivedFeed(label)
        RateReader(rate)
    {
        if (rate.source == address(0)) revert RateUnusable(rate.source);
        bool alone = underlying.feed == address(0) && underlying.maxAge == 0;
        _feed = alone ? Feed.wrap(0) : toFeed(underlying.feed, underlying.maxAge);
        _divisor = _rateUnit * _feed.fineUnitOf() / _unit;
    }

    /// @notice The feed that it reads.
    function terms() external view returns (FeedTerms memory underlying) {
        return _feed.terms();
    }

    function _derive() internal view override returns (uint256, uint256) {
        (uint256 price, uint256 updatedAt) = Feed.unwrap(_feed) == 0 ? (1e18, block.timestamp) : _feed.readFine();
        return (saturatingMulDiv(price, _rate(), _divisor), updatedAt);
    }
}
