// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IAggregatorV3} from "./IAggregator.sol";

/// @title A checked read of a Chainlink feed, or of a mirror of one
library FeedReader {
    /// @notice The latest round is `age` seconds old.
    error FeedStale(address feed, uint256 age, uint256 maxAge);

    /// @notice The answer is 0 or less, or is too small or too large to be a wad.
    error FeedAnswerUnusable(address feed, int256 answer);

    /// @notice The feed has no round, or its latest has no time.
    error FeedIncomplete(address feed);

    /// @notice The latest round is dated after this block.
    error FeedFromFuture(address feed, uint256 updatedAt);

    /// @notice The feed's latest answer, if it is fresh and positive. A feed's own revert is passed on.
    /// @param maxAge Seconds. A round of exactly this age is accepted.
    /// @return wad With 18 decimals, whatever the feed's. Rounded down, and at least 1.
    function read(address feed, uint256 maxAge) internal view returns (uint256 wad) {
        (, int256 answer,, uint256 updatedAt,) = IAggregatorV3(feed).latestRoundData();
        if (updatedAt == 0) revert FeedIncomplete(feed);
        if (updatedAt > block.timestamp) revert FeedFromFuture(feed, updatedAt);
        if (block.timestamp - updatedAt > maxAge) revert FeedStale(feed, block.timestamp - updatedAt, maxAge);

        uint256 decimals = IAggregatorV3(feed).decimals();
        // Chainlink's answers fit an int192, which 1e18 cannot overflow. Beyond 77 decimals, nothing is left of one.
        if (answer > 0 && answer <= type(int192).max && decimals <= 77) wad = uint256(answer) * 1e18 / 10 ** decimals;
        if (wad == 0) revert FeedAnswerUnusable(feed, answer);
    }
}
