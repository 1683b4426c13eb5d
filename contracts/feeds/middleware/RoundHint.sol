// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Attempt} from "../../utils/Attempt.sol";
import {FeedHistory} from "../FeedHistory.sol";
import {FeedReader} from "../FeedReader.sol";
import {FeedRound, FeedRounds} from "../FeedRounds.sol";
import {IAggregatorProxy} from "../IAggregator.sol";
import {RoundSearch} from "../volatility/RoundSearch.sol";

/// @title Proof that a round is a feed's first after a given time
library RoundHint {
    /// @notice A round hint is due, and the data is not `abi.encode` of that round's id, or the feed lacks a round that
    /// the proof needs.
    error OracleMiddlewareInvalidRoundId();

    /// @notice The hinted round, once the one before it shows that no earlier round would do. Its answer is unchecked.
    /// @dev A missing round proves nothing. Only the first of a phase has no round before it, and it passes if the feed
    /// cannot have been silent for longer than it may be.
    /// @param data Exactly 32 bytes.
    /// @param time Seconds since the Unix epoch. The round must be later.
    /// @param maxAge The feed's longest silence, in seconds.
    function verify(address feed, bytes calldata data, uint256 time, uint256 maxAge)
        internal
        view
        returns (FeedRound memory round)
    {
        uint256 id = uint256(bytes32(data));
        if (data.length != 32 || id > type(uint80).max || uint64(id) == 0) revert OracleMiddlewareInvalidRoundId();
        round = FeedRounds.find(feed, uint80(id));
        if (round.updatedAt <= time || round.updatedAt > block.timestamp) revert OracleMiddlewareInvalidRoundId();

        if (uint64(id) == 1) {
            bool mayChange = id == 1 && isImpossible(feed);
            if (mayChange || round.updatedAt > time + maxAge) revert OracleMiddlewareInvalidRoundId();
        } else {
            uint256 previous = FeedRounds.find(feed, uint80(id - 1)).updatedAt;
            if (previous == 0 || previous > time) revert OracleMiddlewareInvalidRoundId();
        }

        // A mirror caps a time at its delivery, so a round that was filled in late can be dated after the next one. The
        // round after that would then be a second "first".
        uint256 next = uint64(id) == type(uint64).max ? 0 : FeedRounds.find(feed, uint80(id + 1)).updatedAt;
        if (next != 0 && next <= time) revert OracleMiddlewareInvalidRoundId();

        // A replaced aggregator often goes on publishing beside its successor, which would offer a second price.
        if (id >> 64 == type(uint16).max) return round;
        uint256 succeededAt = FeedRounds.find(feed, uint80(((id >> 64) + 1) << 64 | 1)).updatedAt;
        if (succeededAt == 0 ? _hidesSuccessor(feed, id >> 64) : succeededAt <= time) {
            revert OracleMiddlewareInvalidRoundId();
        }
    }

    /// @notice Whether a feed has a price but keeps no rounds, as Chronicle's feeds and the derived ones do. So does one
    /// whose id is still a bare 1: some feeds give every new price that id.
    /// @param feed An AggregatorV3 feed.
    /// @return True if no hint can be proven on it now.
    function isImpossible(address feed) internal view returns (bool) {
        (, FeedRound memory latest) = FeedRounds.tryLatest(feed, FeedReader.COSTLY_FEED_GAS);
        return latest.updatedAt != 0 && (latest.id <= 1 || FeedRounds.find(feed, uint80(latest.id)).updatedAt == 0);
    }

    /// @notice Whether a feed that keeps only its last rounds has lost the proof for a time: its first round after then
    /// has none before it. A gap counts only once it has had its chance to be filled, for 31 rounds or for `maxAge`.
    /// @dev It looks at the latest phase alone. Without that phase's first round, `verify` refuses the phase before.
    /// @param feed A feed with at least `FeedHistory.MIN_SIZE` rounds of history.
    /// @param time Seconds since the Unix epoch.
    /// @param maxAge The feed's longest silence, in seconds.
    /// @return True if no hint is to be waited for.
    function isLost(address feed, uint256 time, uint256 maxAge) internal view returns (bool) {
        (, FeedRound memory latest) = FeedRounds.tryLatest(feed);
        if (latest.updatedAt <= time) return false;
        uint80 id = RoundSearch.firstAfter(feed, latest.id >> 64, time, latest);
        if (uint64(id) == 1 || FeedRounds.find(feed, id - 1).updatedAt != 0) return false;
        bool isFarBack = latest.id - id >= FeedHistory.MIN_SIZE - 1;
        return isFarBack || block.timestamp > FeedRounds.find(feed, id).updatedAt + maxAge;
    }

    /// @dev A mirror joins a new aggregator midway, and so lacks its first round. Only Chainlink's own proxy lacks one
    /// because there is none. `phaseAggregators` tells it apart, since a hub's feed answers `phaseId` too.
    function _hidesSuccessor(address feed, uint256 phase) private view returns (bool) {
        (, FeedRound memory latest) = FeedRounds.tryLatest(feed);
        return latest.id >> 64 > phase && !Attempt.ask(feed, IAggregatorProxy.phaseAggregators.selector, phase, 1);
    }
}
