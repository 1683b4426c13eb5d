// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Feed, FeedReader, FeedTerms, toFeed} from "../FeedReader.sol";
import {Sequencer, SequencerTerms, toSequencer} from "../Sequencer.sol";
import {DerivedFeed, FeedLabel} from "./DerivedFeed.sol";

/// @title A feed with every check built in, for a consumer that makes none
/// @notice Under Aave, leave out `sequencer` and use a `SequencerSentinel`. Aave allows liquidations below a health
/// factor of 0.95 during an outage on purpose, and a feed that reverts then blocks them.
contract CheckedFeed is DerivedFeed {
    Feed private immutable _feed;
    uint256 private immutable _min;
    uint256 private immutable _max;
    Sequencer private immutable _sequencer;

    /// @param min Wad. A price at or below it is refused.
    /// @param max Wad. A price at or above it is refused, unless it is 0.
    constructor(
        FeedLabel memory label,
        FeedTerms memory source,
        uint256 min,
        uint256 max,
        SequencerTerms memory sequencer
    ) DerivedFeed(label) {
        FeedReader.checkBounds(min, max);
        (_feed, _min, _max, _sequencer) = (toFeed(source.feed, source.maxAge), min, max, toSequencer(sequencer));
    }

    /// @notice What it reads and checks.
    function terms()
        external
        view
        returns (FeedTerms memory source, uint256 min, uint256 max, SequencerTerms memory sequencer)
    {
        return (_feed.terms(), _min, _max, _sequencer.terms());
    }

    function _derive() internal view override returns (uint256, uint256) {
        _sequencer.requireUp();
        (uint256 wad, uint256 updatedAt) = _feed.readDated(_min, _max);
        return (wad / _wadsPerUnit, updatedAt);
    }
}
