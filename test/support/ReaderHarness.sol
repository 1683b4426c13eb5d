// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedReader, FeedStatus, toFeed} from "../../contracts/feeds/FeedReader.sol";
import {SequencerStatus, SequencerTerms, toSequencer} from "../../contracts/feeds/Sequencer.sol";

/// @dev Every form of `FeedReader` and `SequencerGuard`, as external calls.
contract ReaderHarness {
    function read(address feed, uint256 maxAge) external view returns (uint256) {
        return FeedReader.read(feed, maxAge);
    }

    function tryRead(address feed, uint256 maxAge) external view returns (FeedStatus, uint256, uint256) {
        return FeedReader.tryRead(feed, maxAge);
    }

    function readWithin(address feed, uint256 maxAge, uint256 min, uint256 max) external view returns (uint256) {
        return toFeed(feed, maxAge).read(min, max);
    }

    function tryReadWithin(address feed, uint256 maxAge, uint256 min, uint256 max)
        external
        view
        returns (FeedStatus, uint256, uint256)
    {
        return toFeed(feed, maxAge).tryRead(min, max);
    }

    function requireUp(SequencerTerms memory terms) external view {
        toSequencer(terms).requireUp();
    }

    function status(SequencerTerms memory terms) external view returns (SequencerStatus, uint256) {
        return toSequencer(terms).status();
    }
}
