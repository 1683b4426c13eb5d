// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {saturatingMulDiv} from "../../math/MulDiv.sol";
import {Feed, FeedReader, FeedStatus, FeedTerms, toFeed} from "../FeedReader.sol";
import {FeedRound, FeedRounds} from "../FeedRounds.sol";
import {DerivedFeed, FeedLabel} from "./DerivedFeed.sol";

/// @title A primary feed, and a backup for whenever that has no good price
/// @notice Each has its own decimals and maximum age. If both fail, the error is the backup's. A primary that is
/// dated too far ahead reverts: anyone can push such a round early, and must not pick the backup's older price by it.
contract FallbackFeed is DerivedFeed {
    Feed private immutable _primary;
    Feed private immutable _backup;
    uint16 private immutable _maxDeviationBps;

    /// @notice Both feeds have a good price, given here as wads, and they are too far apart.
    error FeedsDisagree(uint256 primary, uint256 backup, uint256 maxDeviationBps);

    /// @param maxDeviationBps How far the higher price may be above the lower, in basis points, while both are good.
    /// With 0 they are not compared.
    constructor(FeedLabel memory label, FeedTerms memory primary, FeedTerms memory backup, uint16 maxDeviationBps)
        DerivedFeed(label)
    {
        (_primary, _backup) = (toFeed(primary.feed, primary.maxAge), toFeed(backup.feed, backup.maxAge));
        _maxDeviationBps = maxDeviationBps;
    }

    /// @notice What it reads.
    function terms() external view returns (FeedTerms memory primary, FeedTerms memory backup, uint16 maxDeviationBps) {
        return (_primary.terms(), _backup.terms(), _maxDeviationBps);
    }

    /// @notice Each feed's status. The backup answers unless the primary's is `Ok` or `FromFuture`.
    function statuses() external view returns (FeedStatus primary, FeedStatus backup) {
        (primary,,) = _tryRead(_primary);
        (backup,,) = _tryRead(_backup);
    }

    function _derive() internal view override returns (uint256, uint256) {
        (FeedStatus status, uint256 wad, uint256 updatedAt) = _tryRead(_primary);
        if (status != FeedStatus.Ok) {
            // Reading the primary again reverts with its own error.
            (wad, updatedAt) = (status == FeedStatus.FromFuture ? _primary : _backup).readDated(0, 0);
        } else if (_maxDeviationBps != 0) {
            _compare(wad);
        }
        return (wad / _wadsPerUnit, updatedAt);
    }

    function _compare(uint256 primary) private view {
        (FeedStatus status, uint256 backup,) = _tryRead(_backup);
        if (status != FeedStatus.Ok) return;
        uint256 highest = saturatingMulDiv(Math.min(primary, backup), 10_000 + uint256(_maxDeviationBps), 10_000);
        if (Math.max(primary, backup) > highest) revert FeedsDisagree(primary, backup, _maxDeviationBps);
    }

    /// @dev `FeedReader.tryRead`, with gas for a costly feed. A price that these decimals cannot show is unusable.
    function _tryRead(Feed feed) private view returns (FeedStatus status, uint256 wad, uint256 updatedAt) {
        (bool answered, FeedRound memory round) = FeedRounds.tryLatest(feed.addressOf(), FeedReader.COSTLY_FEED_GAS);
        if (!answered) return (FeedReader.failure(), 0, 0);
        (status, wad) = feed.judge(round, 0, 0);
        if (status == FeedStatus.Ok && !_isShowable(wad / _wadsPerUnit)) status = FeedStatus.AnswerUnusable;
        updatedAt = round.updatedAt;
    }
}
