// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Base2} from "../math/Base2.sol";
import {VRGDA} from "./VRGDA.sol";

/// @title A VRGDA that sells fast at first and tapers towards a fixed supply
/// @notice With L = maxSellable + 1, token n is due at time ln((L + n) / (L - n)) / timeScale.
abstract contract LogisticVRGDA is VRGDA {
    /// @dev Keeps (L + n) · 2^128 inside 256 bits.
    int256 private constant MAX_SELLABLE = 1e38;
    /// @dev A price multiplies the logarithm's error, 5e-29, by |decayConstant| / timeScale, which must stay below
    /// this for the price to be within 1e-19. Art Gobblers' ratio is 161.
    int256 private constant MAX_STEEPNESS = 1e9;
    /// @dev 1e36 · 2^32 · ln 2: turns a base-2 logarithm, divided by a wad, into ticks.
    int256 private constant LN2_TICKS = 2977044471819572071495612780503568191677790736;

    /// @dev Wad: L, the count that the schedule approaches and never reaches.
    int256 internal immutable logisticLimit;

    /// @dev Wad: how fast the schedule tapers. About 46% of the supply is due at time 1 / timeScale.
    int256 internal immutable timeScale;

    /// @notice The supply is outside 1e18 to 1e38, that is 1 to 1e20 tokens.
    error VRGDAInvalidMaxSellable(int256 maxSellable);

    /// @notice The time scale is not positive, or too small for this decay.
    error VRGDAInvalidTimeScale(int256 timeScale, int256 min);

    /// @notice The token asked for is beyond the supply. Both values are wads.
    error VRGDASoldOut(uint256 token, int256 maxSellable);

    /// @param targetPrice_ The price on schedule, from 1 to 2^159.
    /// @param priceDecayPercent_ Wad, strictly between 0 and 1: the share of the price lost in one idle unit of time.
    /// @param maxSellable_ Wad, from 1 to 1e20 tokens: the supply.
    /// @param timeScale_ Wad, positive and at least |ln(1 - decay)| / 1e9: how fast the schedule tapers.
    constructor(int256 targetPrice_, int256 priceDecayPercent_, int256 maxSellable_, int256 timeScale_)
        VRGDA(targetPrice_, priceDecayPercent_)
    {
        if (maxSellable_ < 1e18 || maxSellable_ > MAX_SELLABLE) revert VRGDAInvalidMaxSellable(maxSellable_);
        int256 minTimeScale = (MAX_STEEPNESS - 1 - decayConstant) / MAX_STEEPNESS;
        if (timeScale_ < minTimeScale) revert VRGDAInvalidTimeScale(timeScale_, minTimeScale);
        logisticLimit = maxSellable_ + 1e18;
        timeScale = timeScale_;
    }

    /// @inheritdoc VRGDA
    /// @dev Not virtual: prices read `_dueTick`, and would ignore an override.
    function getTargetSaleTime(int256 sold) public view override returns (int256) {
        return _dueTime(sold);
    }

    function _dueTick(uint256 sold) internal view virtual override returns (int256) {
        unchecked {
            uint256 limit = uint256(logisticLimit);
            if (sold >= limit) revert VRGDASoldOut(sold, logisticLimit - 1e18);
            int256 doublings = Base2.log2(((limit + sold) << 128) / (limit - sold)) - (128 << 96);
            return ((doublings * LN2_TICKS) >> 96) / timeScale;
        }
    }

    function _lastScheduled() internal view virtual override returns (uint256) {
        return uint256(logisticLimit - 1) / 1e18;
    }
}
