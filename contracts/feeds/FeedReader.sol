// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Attempt} from "../utils/Attempt.sol";
import {isDeploying} from "../utils/Evm.sol";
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

/// @notice Asks a feed for its decimals, once. It need not have a round yet. In a constructor, this also refuses a feed
/// that can never give a price: see `FeedReader.inspect`.
/// @param feed An AggregatorV3 feed.
/// @param maxAge Seconds, from 1 to `FeedReader.ANY_AGE`.
/// @return The feed, ready to read.
function toFeed(address feed, uint256 maxAge) view returns (Feed) {
    // After deployment, what ails a feed is for the read to tell, and a description shows that it is no token.
    bool trusted = !isDeploying() && Attempt.ask(feed, IAggregatorV3.description.selector, 0, 2);
    FeedStatus status = trusted ? FeedStatus.Ok : FeedReader.inspect(feed, maxAge);
    (bool known, uint8 decimals) = FeedReader.tryDecimals(feed);
    if (!known || status == FeedStatus.Unavailable) revert FeedReader.FeedUnavailable(feed);
    if (status == FeedStatus.Incomplete) revert FeedReader.FeedIncomplete(feed);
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
    /// @notice The seconds by which a round may be dated after this block, and count as dated now. Providers such as
    /// Pyth date a price by their own clock, and anyone can push it at once.
    uint256 internal constant MAX_AHEAD = 1 minutes;

    /// @notice The maximum age that accepts every age, and also a rate feed that gives its answer no time at all.
    uint256 internal constant ANY_AGE = type(uint64).max;

    /// @notice An allowance of gas that also covers a feed which works out a vault's assets at each read.
    uint256 internal constant COSTLY_FEED_GAS = 5_000_000;

    /// @dev Beyond this, nothing is left of any answer.
    uint256 private constant MAX_DECIMALS = 77;

    /// @notice The address is not a feed, or it failed without a reason.
    error FeedUnavailable(address feed);

    /// @notice The latest round has no time, or only repeats the answer of an earlier one.
    error FeedIncomplete(address feed);

    /// @notice The latest round is dated more than `MAX_AHEAD` after this block.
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

    /// @notice The same, with the round's time in seconds since the Unix epoch, which is never after this block's.
    function readDated(Feed feed, uint256 min, uint256 max) internal view returns (uint256 wad, uint256 updatedAt) {
        (bool answered, FeedRound memory round) = FeedRounds.latest(addressOf(feed));
        if (!answered) revert FeedUnavailable(addressOf(feed));
        FeedStatus status;
        (status, wad) = judge(feed, round, min, max);
        if (status != FeedStatus.Ok) _refuse(feed, status, round, min, max);
        updatedAt = round.updatedAt;
    }

    /// @notice `read`, without cutting a feed that has more than 18 decimals. For a price that is to be scaled up.
    /// @param feed From `toFeed`.
    /// @return price In `fineUnitOf(feed)`, rounded down beyond 36 decimals.
    /// @return updatedAt As for `readDated`.
    function readFine(Feed feed) internal view returns (uint256 price, uint256 updatedAt) {
        (bool answered, FeedRound memory round) = FeedRounds.latest(addressOf(feed));
        if (!answered) revert FeedUnavailable(addressOf(feed));
        (FeedStatus status, uint256 wad) = judge(feed, round, 0, 0);
        if (status != FeedStatus.Ok) _refuse(feed, status, round, 0, 0);
        return (toFine(feed, round.answer, wad), round.updatedAt);
    }

    /// @notice `read`, with a status in place of every error but `AttemptOutOfGas`. The price is 0 unless it is `Ok`.
    /// @dev Do not turn to another feed on `FromFuture`: whoever pushed that round early would have picked the price.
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
        if (!answered) return (failure(), 0, 0);
        (status, wad) = judge(feed, round, min, max);
        updatedAt = round.updatedAt;
    }

    /// @notice The checks alone, on a round that you have fetched. The price is 0 unless the status is `Ok`.
    /// @dev A round that counts as dated now gets this block's time as its `updatedAt`, in place.
    function judge(Feed feed, FeedRound memory round, uint256 min, uint256 max)
        internal
        view
        returns (FeedStatus status, uint256 wad)
    {
        uint256 updatedAt = round.updatedAt;
        // Many feeds leave `answeredInRound` at 0.
        if (round.answeredInRound < round.id && round.answeredInRound != 0) return (FeedStatus.Incomplete, 0);
        unchecked {
            if (updatedAt == 0) {
                if (round.answer == 0 || Feed.unwrap(feed) >> 192 != ANY_AGE) return (FeedStatus.Incomplete, 0);
                updatedAt = round.updatedAt = block.timestamp;
            } else if (updatedAt > block.timestamp) {
                if (updatedAt - block.timestamp > MAX_AHEAD) return (FeedStatus.FromFuture, 0);
                updatedAt = round.updatedAt = block.timestamp;
            }
            if (block.timestamp - updatedAt > Feed.unwrap(feed) >> 192) return (FeedStatus.Stale, 0);
            wad = toWad(round.answer, decimalsOf(feed));
            if (wad == 0) return (FeedStatus.AnswerUnusable, 0);
            // A `max` of 0 wraps to the largest number.
            if (wad <= min || wad > max - 1) return (FeedStatus.OutOfBounds, 0);
        }
    }

    /// @notice Why the feed that was called last did not answer.
    /// @return `FromFuture` if it is an adapter that passes on that error of its source, and otherwise `Unavailable`.
    function failure() internal pure returns (FeedStatus) {
        bool isAhead = bytes4(bytes32(Attempt.firstWord())) == FeedFromFuture.selector;
        return isAhead ? FeedStatus.FromFuture : FeedStatus.Unavailable;
    }

    /// @notice For a constructor: whether a feed can ever give a price. One that refuses with a reason can, as a new
    /// mirror does, or a feed that has yet to list its reader.
    /// @param feed Any address.
    /// @param maxAge Seconds.
    /// @return `Unavailable` if it is no feed, `Incomplete` if its answer has no time and `maxAge` needs one, or `Ok`.
    function inspect(address feed, uint256 maxAge) internal view returns (FeedStatus) {
        (bool known, uint8 decimals) = tryDecimals(feed);
        if (!known || decimals > MAX_DECIMALS) return FeedStatus.Unavailable;
        (bool answered, FeedRound memory round) = FeedRounds.tryLatest(feed, COSTLY_FEED_GAS);
        if (answered) {
            return round.updatedAt == 0 && round.answer != 0 && maxAge < ANY_AGE ? FeedStatus.Incomplete : FeedStatus.Ok;
        }
        return
            Attempt.offers(feed, IAggregatorV3.latestRoundData.selector, 0, 5) ? FeedStatus.Ok : FeedStatus.Unavailable;
    }

    /// @notice An answer as a wad, rounded down, or 0 unless it is positive and fits an int192 as Chainlink's do.
    function toWad(int256 answer, uint256 decimals) internal pure returns (uint256) {
        // 1e18 cannot overflow an int192.
        if (uint256(answer) >> 191 != 0 || decimals > MAX_DECIMALS) return 0;
        unchecked {
            return uint256(answer) * 1e18 / 10 ** decimals;
        }
    }

    /// @notice An answer that `judge` has accepted, with the digits that a wad has no room for.
    /// @param feed Whose answer it is.
    /// @param answer In the feed's decimals.
    /// @param wad What `judge` made of it.
    /// @return In `fineUnitOf(feed)`, rounded down.
    function toFine(Feed feed, int256 answer, uint256 wad) internal pure returns (uint256) {
        uint256 decimals = decimalsOf(feed);
        if (decimals <= 18) return wad;
        return decimals <= 36 ? uint256(answer) : uint256(answer) / 10 ** (decimals - 36);
    }

    /// @notice A price of 1, as `readFine` gives it.
    /// @param feed From `toFeed`.
    /// @return 10 to the feed's decimals, but from 1e18 to 1e36.
    function fineUnitOf(Feed feed) internal pure returns (uint256) {
        uint256 decimals = decimalsOf(feed);
        return decimals <= 18 ? 1e18 : decimals <= 36 ? 10 ** decimals : 1e36;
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
