// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Sequencer, SequencerGuard, SequencerStatus, SequencerTerms, toSequencer} from "../Sequencer.sol";

/// @title The sequencer guard, behind the getters of Aave's price oracle sentinel
contract SequencerSentinel {
    Sequencer private immutable _sequencer;

    /// @param given Must name a source.
    constructor(SequencerTerms memory given) {
        if (given.source == address(0)) {
            revert SequencerGuard.SequencerInvalidTerms(given.source, given.gracePeriod, given.isFlags);
        }
        _sequencer = toSequencer(given);
    }

    /// @notice Whether the sequencer has been up for longer than the grace period.
    function isBorrowAllowed() public view returns (bool) {
        (SequencerStatus status,) = _sequencer.status();
        return status == SequencerStatus.Up;
    }

    /// @notice The same.
    function isLiquidationAllowed() external view returns (bool) {
        return isBorrowAllowed();
    }

    /// @notice The uptime feed, or the `Flags` contract.
    function getSequencerOracle() external view returns (address) {
        return _sequencer.terms().source;
    }

    /// @notice Seconds.
    function getGracePeriod() external view returns (uint256) {
        return _sequencer.terms().gracePeriod;
    }
}
