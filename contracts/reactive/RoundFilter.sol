// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";

/// @title Decides which of a feed's rounds are worth a callback
/// @notice A round passes if it is far enough from the last one sent, in price or in time, or follows a gap. One
/// whose id is no higher than one already seen never does.
abstract contract RoundFilter {
    /// @notice Both zero for no filter.
    /// @param deviationBps The least move that passes, in basis points of the last answer sent: 1 to 10,000.
    /// @param heartbeat A new round passes whatever its answer, once it is this many seconds newer than the last sent.
    struct Filter {
        uint16 deviationBps;
        uint32 heartbeat;
    }

    uint256 private constant BPS = 10_000;

    /// @notice See `Filter`.
    uint16 public immutable filterDeviationBps;

    /// @notice See `Filter`.
    uint32 public immutable filterHeartbeat;

    int192 private _sentAnswer;
    uint40 private _sentAt;
    uint80 private _seenId;

    /// @notice A filter needs a deviation of at most 100% and a heartbeat, or neither.
    error FilterInvalidTerms(uint16 deviationBps, uint32 heartbeat);

    constructor(Filter memory filter) {
        if (filter.deviationBps > BPS || (filter.deviationBps == 0) != (filter.heartbeat == 0)) {
            revert FilterInvalidTerms(filter.deviationBps, filter.heartbeat);
        }
        filterDeviationBps = filter.deviationBps;
        filterHeartbeat = filter.heartbeat;
    }

    /// @dev Whether to send this round. It is remembered either way.
    function _passes(uint80 roundId, int256 answer, uint256 updatedAt) internal returns (bool passes) {
        if (filterDeviationBps == 0) return true;
        // A late round would become the destination's latest if the newer one was held back.
        if (roundId <= _seenId) return false;
        // What was missed in a gap is unknown. An uptime feed may have been down and come back, to the same answer.
        passes = roundId - 1 != _seenId || updatedAt >= uint256(_sentAt) + filterHeartbeat || _hasMoved(answer);
        if (passes) _sent(roundId, answer, updatedAt);
        else _seenId = roundId;
    }

    /// @dev Whether a newer round has been seen. Never, without a filter.
    function _isOvertaken(uint80 roundId) internal view returns (bool) {
        return filterDeviationBps != 0 && roundId < _seenId;
    }

    /// @dev Makes a round that goes out as the latest the one to compare with. It must not be overtaken.
    function _sent(uint80 roundId, int256 answer, uint256 updatedAt) internal {
        if (filterDeviationBps == 0) return;
        (_seenId, _sentAnswer, _sentAt) = (roundId, int192(answer), uint40(updatedAt));
    }

    /// @dev Any move away from 0 counts, and so does any move to it.
    function _hasMoved(int256 answer) private view returns (bool) {
        uint256 move = SignedMath.abs(answer - _sentAnswer);
        return move != 0 && move * BPS >= SignedMath.abs(_sentAnswer) * filterDeviationBps;
    }
}
