// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedRound, FeedRounds} from "../FeedRounds.sol";

/// @title Finding the way through a feed's history, which may have gaps and several phases
/// @notice A feed does not say where a phase begins or ends, so a gap is told from an end by looking past it: at each
/// of the next 32 ids, and then at every 16th up to 512.
library RoundSearch {
    uint256 private constant EACH_UP_TO = 32;
    uint256 private constant STRIDE = 16;
    uint256 private constant REACH = 512;

    /// @dev How many phases between two are searched. A proxy counts them one by one, and has a few in its life.
    uint256 private constant MAX_PHASES = 8;

    /// @notice A round that the feed has beyond `id`, in the same phase.
    /// @param feed A Chainlink proxy, or a mirror of one.
    /// @param id A full id.
    /// @param forwards True to look at higher ids, false at lower ones.
    /// @return found The nearest that was seen, or 0 for none.
    /// @return round Its data.
    function beyond(address feed, uint80 id, bool forwards)
        internal
        view
        returns (uint80 found, FeedRound memory round)
    {
        uint256 room = forwards ? type(uint64).max - uint64(id) : uint64(id) == 0 ? 0 : uint64(id) - 1;
        for (uint256 step = 1; step <= REACH && step <= room; step += step < EACH_UP_TO ? 1 : STRIDE) {
            found = forwards ? id + uint80(step) : id - uint80(step);
            round = FeedRounds.find(feed, found);
            if (round.updatedAt != 0) return (found, round);
        }
        found = 0;
    }

    /// @notice Where a series goes on once its phase has ended. A new aggregator has often been publishing for days.
    /// @param feed A Chainlink proxy, or a mirror of one.
    /// @param phase The one that has ended.
    /// @param time Seconds since the Unix epoch.
    /// @param latest The feed's latest round, which is later than `time` and in a later phase.
    /// @return id The first round after `time`, in the first later phase that has one.
    function firstAfter(address feed, uint256 phase, uint256 time, FeedRound memory latest)
        internal
        view
        returns (uint80 id)
    {
        uint80 latestId = uint80(latest.id);
        for (uint256 next = phase + 1; next < latestId >> 64 && next <= phase + MAX_PHASES; ++next) {
            id = _anyAfter(feed, uint80(next << 64), time);
            if (id != 0) return _earliestAfter(feed, id, time);
        }
        return _earliestAfter(feed, latestId, time);
    }

    /// @dev Some round after `time` in a past phase whose ids follow `base` from 1, or 0. The search doubles its
    /// stride until it passes the phase's end, and then halves it.
    function _anyAfter(address feed, uint80 base, uint256 time) private view returns (uint80) {
        bool widening = true;
        for (uint80 stride = 1; stride != 0; stride = widening ? stride << 1 : stride >> 1) {
            uint256 updatedAt = FeedRounds.find(feed, base + stride).updatedAt;
            if (updatedAt > time) return base + stride;
            if (updatedAt != 0) base += stride;
            if (updatedAt == 0 || stride >> 32 != 0) widening = false;
        }
        return 0;
    }

    /// @dev The first round after `time` in the phase of `high`, which is one such.
    function _earliestAfter(address feed, uint80 high, uint256 time) private view returns (uint80) {
        for (uint80 candidate = high; candidate != 0;) {
            high = candidate;
            for (uint80 low = high >> 64 << 64; high - low > 1;) {
                uint80 middle = low + (high - low) / 2;
                if (FeedRounds.find(feed, middle).updatedAt > time) high = middle;
                else low = middle;
            }
            // The search may have stopped at a gap, and at which one would depend on how many rounds there are by now.
            FeedRound memory before;
            (candidate, before) = beyond(feed, high - 1, false);
            if (before.updatedAt <= time) break;
        }
        return high;
    }
}
