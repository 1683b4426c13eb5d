// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Attempt} from "../utils/Attempt.sol";
import {IAggregatorProxy} from "./IAggregator.sol";

/// @title Feeds that keep only their last rounds, as a hub's do
library FeedHistory {
    /// @notice The fewest rounds that a feed must keep for a consumer of its history.
    uint256 internal constant MIN_SIZE = 32;

    bytes4 private constant HISTORY_SIZE = bytes4(keccak256("historySize()"));

    /// @notice The feed keeps only its last `size` rounds, and at least `min` are needed.
    error FeedHistoryTooShort(address feed, uint256 size, uint256 min);

    /// @notice For a constructor: reverts if the feed says that it keeps fewer than `MIN_SIZE` rounds.
    /// @param feed An AggregatorV3 feed. A wrapper is seen through if it passes on `historySize()` or `aggregator()`.
    /// @return size How many of its last rounds it keeps, or 0 if it names no limit.
    function checkedSize(address feed) internal view returns (uint256 size) {
        bool isLimited;
        (isLimited, size) = Attempt.askExactWord(feed, HISTORY_SIZE, 0);
        if (!isLimited) {
            (, uint256 aggregator) = Attempt.askExactWord(feed, IAggregatorProxy.aggregator.selector, 0);
            if (aggregator != 0) {
                (isLimited, size) = Attempt.askExactWord(address(uint160(aggregator)), HISTORY_SIZE, 0);
            }
        }
        if (isLimited && size < MIN_SIZE) revert FeedHistoryTooShort(feed, size, MIN_SIZE);
    }
}
