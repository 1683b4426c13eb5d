// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Feed, FeedTerms, toFeed} from "../FeedReader.sol";
import {DerivedFeed, FeedLabel} from "./DerivedFeed.sol";

/// @title One over a feed's price: USD / ETH from ETH / USD
contract InverseFeed is DerivedFeed {
    Feed private immutable _feed;

    constructor(FeedLabel memory label, FeedTerms memory source) DerivedFeed(label) {
        _feed = toFeed(source.feed, source.maxAge);
    }

    /// @notice What it reads.
    function terms() external view returns (FeedTerms memory source) {
        return _feed.terms();
    }

    function _derive() internal view override returns (uint256, uint256) {
        (uint256 price, uint256 updatedAt) = _feed.readFine();
        return (_feed.fineUnitOf() * _unit / price, updatedAt);
    }
}
