// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {saturatingMulDiv} from "../../math/MulDiv.sol";
import {Feed, FeedTerms, toFeed} from "../FeedReader.sol";
import {DerivedFeed, FeedLabel} from "./DerivedFeed.sol";

/// @title A cross rate from two feeds, each with its own maximum age
contract CrossFeed is DerivedFeed {
    Feed private immutable _first;
    Feed private immutable _second;
    bool private immutable _divides;

    /// @param divides True for first / second: BTC / USD and ETH / USD give BTC / ETH. False for first · second:
    /// stETH / ETH and ETH / USD give stETH / USD.
    constructor(FeedLabel memory label, FeedTerms memory first, FeedTerms memory second, bool divides)
        DerivedFeed(label)
    {
        (_first, _second, _divides) = (toFeed(first.feed, first.maxAge), toFeed(second.feed, second.maxAge), divides);
    }

    /// @notice What it reads.
    function terms() external view returns (FeedTerms memory first, FeedTerms memory second, bool divides) {
        return (_first.terms(), _second.terms(), _divides);
    }

    function _derive() internal view override returns (uint256 answer, uint256 updatedAt) {
        (uint256 first, uint256 firstAt) = _first.readDated(0, 0);
        (uint256 second, uint256 secondAt) = _second.readDated(0, 0);
        answer =
            _divides ? saturatingMulDiv(first, _unit, second) : saturatingMulDiv(first, second, 1e18 * _wadsPerUnit);
        updatedAt = Math.min(firstAt, secondAt);
    }
}
