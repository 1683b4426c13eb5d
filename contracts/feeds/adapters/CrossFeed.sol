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
    /// @dev Scale the two prices' product, or their quotient, to an answer: times `_up`, over `_down`.
    uint256 private immutable _up;
    uint256 private immutable _down;

    /// @param divides True for first / second: BTC / USD and ETH / USD give BTC / ETH. False for first · second:
    /// stETH / ETH and ETH / USD give stETH / USD.
    constructor(FeedLabel memory label, FeedTerms memory first, FeedTerms memory second, bool divides)
        DerivedFeed(label)
    {
        (_first, _second, _divides) = (toFeed(first.feed, first.maxAge), toFeed(second.feed, second.maxAge), divides);
        (uint256 up, uint256 down) = (_unit, _first.fineUnitOf());
        if (divides) up *= _second.fineUnitOf();
        else down *= _second.fineUnitOf();
        (_up, _down) = up > down ? (up / down, uint256(1)) : (uint256(1), down / up);
    }

    /// @notice What it reads.
    function terms() external view returns (FeedTerms memory first, FeedTerms memory second, bool divides) {
        return (_first.terms(), _second.terms(), _divides);
    }

    function _derive() internal view override returns (uint256 answer, uint256 updatedAt) {
        (uint256 first, uint256 firstAt) = _first.readFine();
        (uint256 second, uint256 secondAt) = _second.readFine();
        answer = _divides ? saturatingMulDiv(first, _up, second) / _down : saturatingMulDiv(first, second, _down);
        updatedAt = Math.min(firstAt, secondAt);
    }
}
