// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Base2} from "../math/Base2.sol";
import {MAX_TOKENS} from "./Auction.sol";
import {Ramp, RampAuction} from "./RampAuction.sol";
import {VRGDA} from "./VRGDA.sol";

/// @title A VRGDA that sells at a steady rate
/// @notice Token n is due at time n / perTimeUnit. A batch of any size is priced in closed form.
abstract contract LinearVRGDA is VRGDA, RampAuction {
    /// @dev Wad: tokens due in each unit of time.
    int256 internal immutable perTimeUnit;

    /// @param targetPrice_ The price on schedule, from 1 to 2^159.
    /// @param priceDecayPercent_ Wad, strictly between 0 and 1: the share of the price lost in one idle unit of time.
    /// @param perTimeUnit_ Wad, positive: tokens due in each unit of time.
    constructor(int256 targetPrice_, int256 priceDecayPercent_, int256 perTimeUnit_)
        VRGDA(targetPrice_, priceDecayPercent_)
        RampAuction(_linearRamp(targetPrice_, perTimeUnit_))
    {
        perTimeUnit = perTimeUnit_;
    }

    /// @inheritdoc VRGDA
    function getVRGDACost(int256 timeSinceStart, uint256 sold, uint256 count)
        public
        view
        virtual
        override
        returns (uint256)
    {
        return _rampCost(timeSinceStart, sold, count);
    }

    /// @inheritdoc VRGDA
    function getVRGDACount(int256 timeSinceStart, uint256 sold, uint256 payment)
        public
        view
        virtual
        override
        returns (uint256)
    {
        return _rampQuantity(timeSinceStart, sold, payment);
    }

    /// @inheritdoc VRGDA
    /// @dev Neither this nor `_dueTick` is virtual: the closed form holds for this schedule only.
    function getTargetSaleTime(int256 sold) public view override returns (int256) {
        return _dueTime(sold);
    }

    function _dueTick(uint256 sold) internal view override returns (int256) {
        unchecked {
            return int256(sold * (1e18 << 32) / uint256(perTimeUnit));
        }
    }

    function _linearRamp(int256 price, int256 rate) private pure returns (Ramp memory) {
        int256 logPrice = Base2.log2(_checkedPrice(price));
        return
            Ramp({
                logPrice: logPrice, ticks: 1e36 << 32, units: _checkedRate(rate), maxSold: MAX_TOKENS, discrete: true
            });
    }
}
