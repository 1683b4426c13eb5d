// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Attempt} from "./Attempt.sol";
import {FeedRound, FeedRounds} from "./FeedRounds.sol";
import {IAggregatorV3} from "./IAggregator.sol";

/// @notice A feed's address, maximum age and decimals in one word, which can be immutable. Make one with `toFeed`.
type Feed is uint256;

using FeedReader for Feed global;

/// @notice A feed, and the seconds after which its latest round is stale.
struct FeedTerms {
    address feed;
    uint256 maxAge;
}

/// @notice What a read found. Each but `Ok` has an error of the same meaning, and the first that applies is given.
enum FeedStatus {
    Ok,
    Unavailable,
    Incomplete,
    FromFuture,
    Stale,
    AnswerUnusable,
    OutOfBounds
}

/// @notice Asks a feed for its decimals, once. It need not have a round yet.
/// @param maxAge Seconds, from 1 to 2^64 - 1.
function toFeed(address feed, uint256 maxAge) view returns (Feed) {
    // A token has decimals too, but no description.
    bool described = Attempt.ask(feed, IAggregatorV3.description.selector, 0, 2);
    (bool known, uint8 decimals) = FeedReader.tryDecimals(feed);
    if (!described || !known) revert FeedReader.FeedUnavailable(feed);
    if (maxAge == 0 || maxAge > type(uint64).max) revert FeedReader.FeedMaxAgeOutOfRange(maxAge);
    return toFeed(feed, maxAge, decimals);
}

/// @notice The same for known decimals, without a call or a check. A `maxAge` beyond 2^64 - 1 counts as that.
function toFeed(address feed, uint256 maxAge, uint8 decimals) pure returns (Feed) {
    if (maxAge > type(uint64).max) maxAge = type(uint64).max;
    return Feed.wrap(maxAge << 192 | uint256(decimals) << 160 | uint160(feed));
}

/// @title A checked read of a Chainlink feed, or of a mirror of one
/// @notice A price is a wad, with 18 decimals whatever the feed's, rounded down and at least 1. A round of exactly the
/// maximum age is fresh. Bounds are wads too, and a price at a bound is refused, because a feed that has hit its own
/// limit stays there. A bound of 0 is none.
library FeedReader {
    /// @notice The address is not a feed, or it failed without a reason.
    error FeedUnavailable(address feed);

    /// @notice The latest round has no time, or only repeats the answer of an earlier one.
    error FeedIncomplete(address feed);

    /// @notice The latest round is dated after this block.
    error FeedFromFuture(address feed, uint256 updatedAt);

    /// @notice The latest round is `age` seconds old.
    error FeedStale(address feed, uint256 age, uint256 maxAge);

    /// @notice The answer is 0 or less, or is too small or too large to be a wad.
    error FeedAnswerUnusable(address feed, int256 answer);

    /// @notice The price is not strictly between the bounds.
    error FeedOutOfBounds(address feed, uint256 wad, uint256 min, uint256 max);

    /// @notice A maximum age is 0, or above 2^64 - 1.
    error FeedMaxAgeOutOfRange(uint256 maxAge);

    /// @notice No price lies between these bounds.
    error FeedBoundsEmpty(uint256 min, uint256 max);

    /// @notice The latest price of any feed, which is asked for its decimals each time.
    /// @param maxAge Seconds.
    function read(address feed, uint256 maxAge) internal view returns (uint256 wad) {
        (bool known, uint8 decimals) = tryDecimals(feed);
        if (!known) revert FeedUnavailable(feed);
        (wad,) = readDated(toFeed(feed, maxAge, decimals), 0, 0);
    }

    /// @notice The latest price. A feed's own error is passed on.
    function read(Feed feed) internal view returns (uint256 wad) {
        (wad,) = readDated(feed, 0, 0);
    }

    /// @notice The latest price, if it is above `min` and below `max`.
    function read(Feed feed, uint256 min, uint256 max) internal view returns (uint256 wad) {
        (wad,) = readDated(feed, min, max);
    }

    /// @notice The same, with the round's time in seconds since the Unix epoch.
    function readDated(Feed feed, uint256 min, uint256 max) internal view returns (uint256 wad, uint256 updatedAt) {
        (bool answered, FeedRound memory round) = FeedRounds.latest(addressOf(feed));
        if (!answered) revert FeedUnavailable(addressOf(feed));
        FeedStatus status;
        (status, wad) = judge(feed, round, min, max);
        if (status != FeedStatus.Ok) _refuse(feed, status, round, min, max);
        updatedAt = round.updatedAt;
    }

    /// @notice `read`, with a status in place of every error but `AttemptOutOfGas`. The price is 0 unless it is `Ok`.
    function tryRead(address feed, uint256 maxAge)
        internal
        view
        returns (FeedStatus status, uint256 wad, uint256 updatedAt)
    {
        (bool known, uint8 decimals) = tryDecimals(feed);
        return known ? tryRead(toFeed(feed, maxAge, decimals), 0, 0) : (FeedStatus.Unavailable, 0, 0);
    }

    /// @notice The same for a prepared feed.
    function tryRead(Feed feed) internal view returns (FeedStatus status, uint256 wad, uint256 updatedAt) {
        return tryRead(feed, 0, 0);
    }

    /// @notice The same, with bounds.
    function tryRead(Feed feed, uint256 min, uint256 max)
        internal
        view
        returns (FeedStatus status, uint256 wad, uint256 updatedAt)
    {
        (bool answered, FeedRound memory round) = FeedRounds.tryLatest(addressOf(feed));
        if (!answered) return (FeedStatus.Unavailable, 0, 0);
        (status, wad) = judge(feed, round, min, max);
        updatedAt = round.updatedAt;
    }

    /// @notice The checks alone, on a round that you have fetched. The price is 0 unless the status is `Ok`.
    function judge(Feed feed, FeedRound memory round, uint256 min, uint256 max)
        internal
        view
        returns (FeedStatus status, uint256 wad)
    {
        uint256 updatedAt = round.updatedAt;
        // Many feeds leave `answeredInRound` at 0.
        if (updatedAt == 0 || (round.answeredInRound < round.id && round.answeredInRound != 0)) {
            return (FeedStatus.Incomplete, 0);
        }
        if (updatedAt > block.timestamp) return (FeedStatus.FromFuture, 0);
        unchecked {
            if (block.timestamp - updatedAt > Feed.unwrap(feed) >> 192) return (FeedStatus.Stale, 0);
            wad = toWad(round.answer, decimalsOf(feed));
            if (wad == 0) return (FeedStatus.AnswerUnusable, 0);
            // A `max` of 0 wraps to the largest number.
            if (wad <= min || wad > max - 1) return (FeedStatus.OutOfBounds, 0);
        }
    }

    /// @notice An answer as a wad, rounded down, or 0 unless it is positive and fits an int192 as Chainlink's do.
    function toWad(int256 answer, uint256 decimals) internal pure returns (uint256) {
        // 1e18 cannot overflow an int192. Beyond 77 decimals, nothing is left of one.
        if (uint256(answer) >> 191 != 0 || decimals > 77) return 0;
        unchecked {
            return uint256(answer) * 1e18 / 10 ** decimals;
        }
    }

    /// @notice Reverts unless some price lies between the bounds. For a constructor that stores them.
    function checkBounds(uint256 min, uint256 max) internal pure {
        if (max != 0 && max - 1 <= min) revert FeedBoundsEmpty(min, max);
    }

    /// @notice A feed's decimals, and whether it gave any.
    function tryDecimals(address feed) internal view returns (bool known, uint8 decimals) {
        (bool answered, uint256 word) = Attempt.askWord(feed, IAggregatorV3.decimals.selector, 0);
        return (answered && word <= type(uint8).max, uint8(word));
    }

    /// @notice The address and the maximum age.
    function terms(Feed feed) internal pure returns (FeedTerms memory) {
        return FeedTerms(addressOf(feed), Feed.unwrap(feed) >> 192);
    }

    /// @notice The feed's contract.
    function addressOf(Feed feed) internal pure returns (address) {
        return address(uint160(Feed.unwrap(feed)));
    }

    /// @notice The decimals of the feed's own answers.
    function decimalsOf(Feed feed) internal pure returns (uint8) {
        return uint8(Feed.unwrap(feed) >> 160);
    }

    function _refuse(Feed feed, FeedStatus status, FeedRound memory round, uint256 min, uint256 max) private view {
        address source = addressOf(feed);
        if (status == FeedStatus.Incomplete) revert FeedIncomplete(source);
        if (status == FeedStatus.FromFuture) revert FeedFromFuture(source, round.updatedAt);
        if (status == FeedStatus.Stale) {
            revert FeedStale(source, block.timestamp - round.updatedAt, terms(feed).maxAge);
        }
        if (status == FeedStatus.AnswerUnusable) revert FeedAnswerUnusable(source, round.answer);
        revert FeedOutOfBounds(source, toWad(round.answer, decimalsOf(feed)), min, max);
    }
}
