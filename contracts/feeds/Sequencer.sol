// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Attempt} from "../utils/Attempt.sol";
import {isDeploying} from "../utils/Evm.sol";
import {FeedRound, FeedRounds} from "./FeedRounds.sol";
import {IAggregatorV3} from "./IAggregator.sol";

/// @notice How to learn whether an L2's sequencer is up, in one word that can be immutable. Make one with
/// `toSequencer`. The zero value stands for a chain without one, and is always up.
type Sequencer is uint256;

using SequencerGuard for Sequencer global;

/// @param source Chainlink's uptime feed, or 0 for no check.
/// @param gracePeriod Seconds to wait after the sequencer has come back. Must be 0 without an uptime feed.
/// @param isFlags The source is instead Arbitrum's older `Flags` contract, which keeps no time to count a grace from.
struct SequencerTerms {
    address source;
    uint32 gracePeriod;
    bool isFlags;
}

/// @notice `Down` also covers a source that fails, or that has no status yet.
enum SequencerStatus {
    Up,
    Down,
    Recovering
}

/// @title Chainlink's `Flags` contract
interface IFlags {
    /// @notice Whether the flag for `subject` is raised.
    function getFlag(address subject) external view returns (bool);
}

/// @notice Checks the terms, and that their source is a contract. In a constructor, it must be one that can say "up".
function toSequencer(SequencerTerms memory given) view returns (Sequencer) {
    bool valid = given.source == address(0)
        ? given.gracePeriod == 0 && !given.isFlags
        : given.source.code.length != 0 && !(given.isFlags && given.gracePeriod != 0);
    // After deployment, a source that fails is `Down`.
    if (valid && given.source != address(0) && isDeploying()) valid = SequencerGuard._canSayUp(given);
    if (!valid) revert SequencerGuard.SequencerInvalidTerms(given.source, given.gracePeriod, given.isFlags);
    return Sequencer.wrap((given.isFlags ? 1 << 192 : 0) | uint256(given.gracePeriod) << 160 | uint160(given.source));
}

/// @notice The same for an uptime feed.
function toSequencer(address uptimeFeed, uint32 gracePeriod) view returns (Sequencer) {
    return toSequencer(SequencerTerms(uptimeFeed, gracePeriod, false));
}

/// @title Holds off while an L2's sequencer is down, and until users have had time to act after it returns
library SequencerGuard {
    /// @dev The subject whose flag is raised while Arbitrum's sequencer is offline.
    address internal constant ARBITRUM_OFFLINE = 0xa438451D6458044c3c8CD2f6f31c91ac882A6d91;

    /// @notice The source does not say that the sequencer is up.
    error SequencerDown(address source);

    /// @notice The sequencer is back, and counts as up from `upAt`, in seconds since the Unix epoch.
    error SequencerRecovering(address source, uint256 upAt);

    /// @notice The source is no uptime feed or `Flags` contract, or a grace period has no uptime feed to be counted from.
    error SequencerInvalidTerms(address source, uint32 gracePeriod, bool isFlags);

    /// @notice Reverts unless the sequencer has been up for longer than the grace period.
    function requireUp(Sequencer sequencer) internal view {
        (SequencerStatus found, uint256 upAt) = status(sequencer);
        if (found == SequencerStatus.Down) revert SequencerDown(terms(sequencer).source);
        if (found == SequencerStatus.Recovering) revert SequencerRecovering(terms(sequencer).source, upAt);
    }

    /// @notice The same as a status, and with it the first second of `Up` while that is still to come.
    function status(Sequencer sequencer) internal view returns (SequencerStatus, uint256 upAt) {
        if (Sequencer.unwrap(sequencer) == 0) return (SequencerStatus.Up, 0);
        SequencerTerms memory given = terms(sequencer);
        if (given.isFlags) {
            (bool answered, uint256 raised) =
                Attempt.askWord(given.source, IFlags.getFlag.selector, uint160(ARBITRUM_OFFLINE));
            return (answered && raised == 0 ? SequencerStatus.Up : SequencerStatus.Down, 0);
        }

        // `startedAt` is when the status changed. `updatedAt` also moves when it has not, so it has no part here.
        (, FeedRound memory round) = FeedRounds.tryLatest(given.source);
        if (round.answer != 0 || round.startedAt == 0 || round.startedAt > block.timestamp) {
            return (SequencerStatus.Down, 0);
        }
        upAt = round.startedAt + given.gracePeriod + 1;
        return block.timestamp < upAt ? (SequencerStatus.Recovering, upAt) : (SequencerStatus.Up, 0);
    }

    /// @notice What `toSequencer` was given.
    function terms(Sequencer sequencer) internal pure returns (SequencerTerms memory) {
        uint256 word = Sequencer.unwrap(sequencer);
        return SequencerTerms(address(uint160(word)), uint32(word >> 160), word >> 192 != 0);
    }

    /// @dev An uptime feed answers 0 or 1, so a larger answer is a price feed's.
    function _canSayUp(SequencerTerms memory given) internal view returns (bool) {
        if (given.isFlags) return Attempt.offers(given.source, IFlags.getFlag.selector, uint160(ARBITRUM_OFFLINE), 1);
        (bool answered, FeedRound memory round) = FeedRounds.tryLatest(given.source);
        return answered ? round.answer <= 1 : Attempt.offers(given.source, IAggregatorV3.latestRoundData.selector, 0, 5);
    }
}
