// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Checkpoints} from "@openzeppelin/contracts/utils/structs/Checkpoints.sol";
import {Saturating} from "../math/Saturating.sol";
import {DecayingVotes} from "./DecayingVotes.sol";
import {Shape, toShape} from "./Shape.sol";

/// @title Votes that fade to nothing along a curve
/// @notice After a contribution, a holder's votes stay whole until the next multiple of `step`. Then they fall to 0
/// over `duration`, as a `Curve` of this curvature would.
/// @dev Those who last contributed in one step fade together, as a cohort. So the total is a sum over the few cohorts
/// that have not run out, however many holders there are. Rounding times to a step is an idea of Curve's vote escrow.
contract CurveVotes is DecayingVotes {
    using Checkpoints for Checkpoints.Trace208;

    /// @dev Bounds the gas of a total.
    uint256 private constant MAX_STEPS = 64;

    /// @notice Seconds that a fade takes.
    uint256 public immutable duration;

    /// @notice Seconds between the moments at which fades begin.
    uint256 public immutable step;

    /// @dev The curve seen from its end, which has the opposite curvature. It rounds what is left down.
    Shape private immutable _fromEnd;

    /// @dev The history of each cohort's votes, unfaded.
    mapping(uint256 fadeStart => Checkpoints.Trace208) private _cohorts;

    /// @notice The step is outside `min` to `duration`, or the duration is 0.
    error VotesStepOutOfRange(uint256 step, uint256 min, uint256 duration);

    /// @param admin Manages the roles.
    /// @param granter The first who may call `contribute`, or 0 for nobody.
    /// @param duration_ Seconds, positive.
    /// @param step_ Seconds, from 1/64 of the duration to all of it. A total takes gas for each step.
    /// @param curvatureWad From -1000e18 to 1000e18. Positive fades slowly at first, negative fast, and 0 evenly.
    constructor(
        string memory name_,
        string memory symbol_,
        address admin,
        address granter,
        uint40 duration_,
        uint40 step_,
        int256 curvatureWad
    ) DecayingVotes(name_, symbol_, admin, granter) {
        uint256 minStep = Math.max(Math.ceilDiv(duration_, MAX_STEPS), 1);
        if (step_ < minStep || step_ > duration_) revert VotesStepOutOfRange(step_, minStep, duration_);
        (duration, step) = (duration_, step_);
        _fromEnd = toShape(-toShape(curvatureWad).curvature());
    }

    /// @notice The wad that the contract was deployed with.
    function curvature() external view returns (int256) {
        return -_fromEnd.curvature();
    }

    function _faded(uint256 votes, uint256 since, uint256 time) internal view override returns (uint256) {
        return _fromEnd.progress(votes, Saturating.sub(_fadeStart(since) + duration, time), duration);
    }

    function _totalAt(uint48 time) internal view override returns (uint256 total) {
        for (uint256 start = _fadeStart(time); start + duration > time; start -= step) {
            (uint256 votes,) = _lookUp(_cohorts[start], time);
            if (votes != 0) total += _fromEnd.progress(votes, start + duration - time, duration);
            // A test chain's clock can be younger than one duration.
            if (start == 0) break;
        }
    }

    function _updateTotal(uint256 before, uint256 since, uint256, uint256 votes) internal override {
        // A cohort that has run out counts in no later total, so the holder need not leave it.
        if (before != 0 && _fadeStart(since) + duration > block.timestamp) {
            Checkpoints.Trace208 storage left = _cohorts[_fadeStart(since)];
            left.push(clock(), left.latest() - uint208(before));
        }
        Checkpoints.Trace208 storage joined = _cohorts[_fadeStart(block.timestamp)];
        joined.push(clock(), joined.latest() + uint208(votes));
    }

    function _fadeStart(uint256 contributedAt) private view returns (uint256) {
        return Math.ceilDiv(contributedAt, step) * step;
    }
}
