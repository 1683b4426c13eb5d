// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Decay} from "../../curves/Decay.sol";
import {FeedHistory} from "../FeedHistory.sol";
import {FeedRound, FeedRounds} from "../FeedRounds.sol";
import {IVolatilityOracle} from "./IVolatilityOracle.sol";
import {RoundSearch} from "./RoundSearch.sol";
import {Volatility, toVolatility} from "./Volatility.sol";

/// @title The realised volatility of a Chainlink feed, or of a mirror of one
/// @notice Every round counts, in order and at its own time, and a read includes the rounds since the last update. So
/// it makes no difference who updates, or when: updating only keeps reads cheap. It has no owner.
///
/// A missing round is awaited for `patience` after the last that counted, and only then passed over. By the same rule,
/// a replaced aggregator is followed until it falls silent, because a proxy does not say when it was replaced.
///
/// A hub's feed keeps only its last rounds. Those that it overwrites before an update are passed over, so update sooner.
contract VolatilityOracle is IVolatilityOracle {
    /// @dev `roundId` is the last that was counted or passed over.
    struct Progress {
        Volatility series;
        uint80 roundId;
    }

    /// @notice The most rounds that a read, or `update`, goes through.
    uint256 public constant MAX_PENDING = 32;

    /// @notice The feed.
    address public immutable feed;

    /// @notice Seconds in which a return loses half its weight.
    uint32 public immutable halfLife;

    /// @notice Seconds for which a missing round is awaited.
    uint32 public immutable patience;

    /// @notice There is no reading before a round of this time, which is one half-life after the first.
    uint256 public immutable readyAt;

    /// @dev How many of its last rounds the feed keeps, or 0 if it keeps all.
    uint256 private immutable _historySize;

    // `Progress`, packed into two slots.
    uint160 private _squares;
    uint96 private _span;
    uint104 private _logPrice;
    uint40 private _time;
    uint80 private _roundId;

    /// @notice The rounds up to `roundId` are stored. `volatility`, in basis points, is as of `timestamp`.
    event VolatilityUpdated(uint80 indexed roundId, uint256 volatility, uint256 timestamp);

    /// @notice The feed has no such round to start from, or its answer is not positive.
    error VolatilityStartUnusable(address feed, uint80 roundId);

    /// @notice The rounds do not span a half-life yet.
    error VolatilityWarmingUp(uint256 readyAt);

    /// @notice More than `MAX_PENDING` rounds have come since this one. Call `catchUp`.
    error VolatilityBehind(uint80 roundId);

    /// @param feed_ A Chainlink proxy, or a mirror of one. A hub's feed must keep at least 32 rounds.
    /// @param halfLife_ Seconds, from 1.
    /// @param patience_ Seconds. Allow for the feed's heartbeat and for a late delivery.
    /// @param firstRoundId The full id of the round to start from, or 0 for the latest.
    constructor(address feed_, uint32 halfLife_, uint32 patience_, uint80 firstRoundId) {
        Decay.checkScale(halfLife_);
        FeedRounds.checkHeedsIds(feed_);
        _historySize = FeedHistory.checkedSize(feed_);
        if (firstRoundId == 0) {
            (, FeedRound memory latest) = FeedRounds.tryLatest(feed_);
            firstRoundId = uint80(latest.id);
        }
        // By its id, which also shows that the feed keeps its rounds.
        FeedRound memory first = FeedRounds.find(feed_, firstRoundId);
        if (!_exists(first) || first.answer <= 0) revert VolatilityStartUnusable(feed_, firstRoundId);
        (feed, halfLife, patience, readyAt) = (feed_, halfLife_, patience_, first.updatedAt + halfLife_);
        _store(Progress(toVolatility(uint256(first.answer), uint40(first.updatedAt)), firstRoundId));
    }

    /// @notice `catchUp(MAX_PENDING)`.
    function update() external returns (bool current) {
        return catchUp(MAX_PENDING);
    }

    /// @notice Stores up to `maxRounds` more rounds. Anyone may call it.
    /// @return current Whether none is left.
    function catchUp(uint256 maxRounds) public returns (bool current) {
        Progress memory progress;
        (progress, current) = _walk(maxRounds);
        if (progress.roundId != _roundId) _store(progress);
    }

    /// @inheritdoc IVolatilityOracle
    /// @dev Rounded to the nearest. Reverts while the oracle is behind, since whoever updated last would have chosen
    /// the round that it stopped at.
    function realizedVolatility() external view returns (uint256) {
        (Progress memory progress, bool current) = _walk(MAX_PENDING);
        if (!current) revert VolatilityBehind(_roundId);
        if (progress.series.time < readyAt) revert VolatilityWarmingUp(readyAt);
        return progress.series.annualizedBps();
    }

    /// @inheritdoc IVolatilityOracle
    /// @dev 0 whenever `realizedVolatility` reverts.
    function latestTimestamp() external view returns (uint256) {
        (Progress memory progress, bool current) = _walk(MAX_PENDING);
        return current && progress.series.time >= readyAt ? progress.series.time : 0;
    }

    /// @notice What the last update stored.
    function stored() public view returns (Volatility memory series, uint80 roundId) {
        return (Volatility(_squares, _span, _logPrice, _time), _roundId);
    }

    function _walk(uint256 maxRounds) private view returns (Progress memory progress, bool current) {
        (progress.series, progress.roundId) = stored();
        (, FeedRound memory latest) = FeedRounds.tryLatest(feed);
        uint80 latestId = uint80(latest.id);
        // A hub takes back a false round, whose id the true ones might never reach.
        if (_historySize != 0 && latestId < progress.roundId && latest.updatedAt > progress.series.time) {
            progress.roundId = RoundSearch.firstAfter(feed, latestId >> 64, progress.series.time, latest) - 1;
        }
        // The phase that is being walked is known to go on as far as this.
        uint80 reaches;
        for (uint256 walked; progress.roundId < latestId; ++walked) {
            uint80 id = progress.roundId + 1;
            FeedRound memory round = id == latestId ? latest : FeedRounds.find(feed, id);
            if (!_exists(round) && _isOverwritten(id, latestId)) {
                // One step passes over all that are gone, however many.
                id = latestId - uint80(_historySize);
            } else if (!_exists(round)) {
                uint256 time = progress.series.time;
                // A round that is only dated ahead is not lost, and counts once its time has come.
                if (block.timestamp <= time + patience || (round.updatedAt != 0 && !_exists(latest))) break;
                if (id >> 64 != latestId >> 64 && id > reaches) (reaches,) = RoundSearch.beyond(feed, id, true);
                if (id >> 64 != latestId >> 64 && id > reaches) {
                    if (latest.updatedAt <= time) break;
                    id = RoundSearch.firstAfter(feed, id >> 64, time, latest);
                    round = FeedRounds.find(feed, id);
                    if (!_exists(round)) break;
                }
            }
            if (walked == maxRounds) return (progress, false);
            progress.roundId = id;
            if (_exists(round) && round.answer > 0) {
                progress.series.add(uint256(round.answer), uint40(round.updatedAt), halfLife);
            }
        }
        current = true;
    }

    function _store(Progress memory progress) private {
        Volatility memory series = progress.series;
        (_squares, _span) = (series.squares, series.span);
        (_logPrice, _time, _roundId) = (series.logPrice, series.time, progress.roundId);
        emit VolatilityUpdated(progress.roundId, series.annualizedBps(), series.time);
    }

    function _isOverwritten(uint80 id, uint80 latestId) private view returns (bool) {
        return _historySize != 0 && id >> 64 == latestId >> 64 && latestId - id >= _historySize;
    }

    function _exists(FeedRound memory round) private view returns (bool) {
        return round.updatedAt != 0 && round.updatedAt <= block.timestamp;
    }
}
