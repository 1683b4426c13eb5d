// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Attempt} from "../utils/Attempt.sol";
import {IAggregatorV3} from "./IAggregator.sol";

/// @notice What Chainlink's V3 getters return, unchecked. The ids are whole words, so that any answer can be decoded.
struct FeedRound {
    uint256 id;
    int256 answer;
    uint256 startedAt;
    uint256 updatedAt;
    uint256 answeredInRound;
}

/// @title Rounds of a feed that may lack them
/// @notice Some feeds revert for a missing round and others answer with zeros. Here its `updatedAt` is always 0.
library FeedRounds {
    /// @notice The feed answers with a price for a round that it cannot have, so its history proves nothing.
    error FeedIgnoresRoundIds(address feed);

    /// @notice For a constructor: reverts if the feed gives a price whichever round is asked for, as Pyth's adapter does.
    /// @param feed An AggregatorV3 feed. It need not have a round yet.
    function checkHeedsIds(address feed) internal view {
        (, FeedRound memory round) = tryLatest(feed);
        uint80 farAhead = uint80(uint256(uint80(round.id)) + (1 << 24));
        if (find(feed, farAhead).updatedAt != 0) revert FeedIgnoresRoundIds(feed);
    }

    /// @notice The latest round, and whether the feed answered at all.
    function tryLatest(address feed) internal view returns (bool answered, FeedRound memory round) {
        answered = Attempt.askWithin(Attempt.MAX_GAS, feed, IAggregatorV3.latestRoundData.selector, 0, 5);
        if (answered) _fill(round);
    }

    /// @notice `tryLatest`, with another allowance of gas.
    /// @param feed An AggregatorV3 feed.
    /// @param allowance The most gas that it gets.
    /// @return answered Whether it answered at all. If not, its error is still the return data.
    /// @return round All zero unless it answered.
    function tryLatest(address feed, uint256 allowance) internal view returns (bool answered, FeedRound memory round) {
        answered = Attempt.askWithin(allowance, feed, IAggregatorV3.latestRoundData.selector, 0, 5);
        if (answered) _fill(round);
    }

    /// @notice One round, by its full id.
    function find(address feed, uint80 id) internal view returns (FeedRound memory round) {
        if (Attempt.askWithin(Attempt.MAX_GAS, feed, IAggregatorV3.getRoundData.selector, id, 5)) _fill(round);
    }

    /// @notice The latest round. A feed's own error is passed on, and any other failure leaves `answered` false.
    function latest(address feed) internal view returns (bool answered, FeedRound memory round) {
        bytes4 selector = IAggregatorV3.latestRoundData.selector;
        assembly ("memory-safe") {
            mstore(0, selector)
            if iszero(staticcall(gas(), feed, 0, 4, 0, 0)) {
                if returndatasize() {
                    returndatacopy(mload(0x40), 0, returndatasize())
                    revert(mload(0x40), returndatasize())
                }
            }
            answered := gt(returndatasize(), 159)
        }
        if (answered) _fill(round);
    }

    /// @dev The struct is laid out as the last call's result is. A copy costs less gas than decoding.
    function _fill(FeedRound memory round) private pure {
        assembly ("memory-safe") {
            returndatacopy(round, 0, 160)
        }
    }
}
