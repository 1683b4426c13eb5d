// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Checkpoints} from "@openzeppelin/contracts/utils/structs/Checkpoints.sol";
import {Decay} from "./Decay.sol";
import {DecayingVotes} from "./DecayingVotes.sol";

/// @title Votes that halve in each half-life
/// @dev Everyone's votes shrink by the same factor, so the total fades as one holder's do.
contract HalfLifeVotes is DecayingVotes {
    using Checkpoints for Checkpoints.Trace208;

    /// @notice Seconds.
    uint256 public immutable halfLife;

    /// @dev The total just after each contribution. Rounded up, so that it does not drift below the holders' sum.
    Checkpoints.Trace208 private _totals;

    /// @param admin Manages the roles.
    /// @param granter The first who may call `contribute`, or 0 for nobody.
    /// @param halfLife_ Seconds, from 1 to 2^64 - 1.
    constructor(string memory name_, string memory symbol_, address admin, address granter, uint256 halfLife_)
        DecayingVotes(name_, symbol_, admin, granter)
    {
        Decay.checkScale(halfLife_);
        halfLife = halfLife_;
    }

    function _faded(uint256 votes, uint256 since, uint256 time) internal view override returns (uint256) {
        return Decay.halfLifeDown(votes, time - since, halfLife);
    }

    function _totalAt(uint48 time) internal view override returns (uint256) {
        (uint256 total, uint256 since) = _lookUp(_totals, time);
        return _faded(total, since, time);
    }

    function _updateTotal(uint256, uint256, uint256 amount, uint256) internal override {
        (, uint256 since, uint256 total) = _totals.latestCheckpoint();
        _totals.push(clock(), uint208(Decay.halfLifeUp(total, block.timestamp - since, halfLife) + amount));
    }
}
