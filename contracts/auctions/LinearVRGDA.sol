// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {VRGDA} from "./VRGDA.sol";

/// @title A VRGDA that sells at a steady rate
/// @notice Token n is due at time n / perTimeUnit.
abstract contract LinearVRGDA is VRGDA {
    /// @dev Wad: tokens due in each unit of time.
    int256 internal immutable perTimeUnit;

    /// @param targetPrice_ The price on schedule, from 1 to 2^159.
    /// @param priceDecayPercent_ Wad, strictly between 0 and 1: the share of the price lost in one idle unit of time.
    /// @param perTimeUnit_ Wad, positive: tokens due in each unit of time.
    constructor(int256 targetPrice_, int256 priceDecayPercent_, int256 perTimeUnit_)
        VRGDA(targetPrice_, priceDecayPercent_)
    {
        if (perTimeUnit_ < 1) revert VRGDAInvalidPerTimeUnit(perTimeUnit_);
        perTimeUnit = perTimeUnit_;
    }

    /// @inheritdoc VRGDA
    /// @dev Not virtual: prices read `_dueTick`, and would ignore an override.
    function getTargetSaleTime(int256 sold) public view override returns (int256) {
        return _dueTime(sold);
    }

    function _dueTick(uint256 sold) internal view virtual override returns (int256) {
        unchecked {
            return int256(sold * (1e18 << 16) / uint256(perTimeUnit));
        }
    }
}
