// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {VRGDA} from "./VRGDA.sol";

/// @title A VRGDA that sells ever more slowly, but never stops
/// @notice firstUnit · √t tokens are due by time t, so token n is due at time (n / firstUnit)². The schedule is from
/// Paradigm's VRGDA paper, where firstUnit is 1.
abstract contract SqrtVRGDA is VRGDA {
    /// @dev Wad: tokens due in the first unit of time.
    int256 internal immutable firstUnit;

    /// @dev Wad: the largest count whose square, and whose due time in ticks, fit.
    uint256 private immutable _maxCount;

    /// @notice The tokens due in the first unit of time are outside 1 to 2^128 - 1, as a wad.
    error VRGDAInvalidFirstUnit(int256 firstUnit);

    /// @param targetPrice_ The price on schedule, from 1 to 2^159.
    /// @param priceDecayPercent_ Wad, strictly between 0 and 1: the share of the price lost in one idle unit of time.
    /// @param firstUnit_ Wad, positive and below 2^128: tokens due in the first unit of time. Up to 2^80 times as many
    /// can be priced, and never more than 3.4e20.
    constructor(int256 targetPrice_, int256 priceDecayPercent_, int256 firstUnit_)
        VRGDA(targetPrice_, priceDecayPercent_)
    {
        if (firstUnit_ < 1 || firstUnit_ >= 1 << 128) revert VRGDAInvalidFirstUnit(firstUnit_);
        firstUnit = firstUnit_;
        _maxCount = Math.min(uint256(firstUnit_) << 80, type(uint128).max);
    }

    /// @inheritdoc VRGDA
    /// @dev Not virtual: prices read `_dueTick`, and would ignore an override.
    function getTargetSaleTime(int256 sold) public view override returns (int256) {
        return _dueTime(sold);
    }

    function _dueTick(uint256 sold) internal view virtual override returns (int256) {
        if (sold > _maxCount) revert VRGDASoldTooLarge(sold, _maxCount);
        unchecked {
            return int256(Math.mulDiv(sold * sold, 1e18 << 32, uint256(firstUnit) * uint256(firstUnit)));
        }
    }

    function _lastScheduled() internal view virtual override returns (uint256) {
        return _maxCount / 1e18;
    }
}
