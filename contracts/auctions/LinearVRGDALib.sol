// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SD59x18} from "@prb/math/src/SD59x18.sol";
import {UD2x18} from "@prb/math/src/UD2x18.sol";
import {Base2} from "../math/Base2.sol";
import {ExpLn} from "../math/ExpLn.sol";

/// @title A linear VRGDA whose price rises with time
/// @notice For paying others to do work, such as a fee that grows until someone claims a prize and falls with each
/// claim. The interface and the idea are those of PoolTogether's V5 claimer. Time is in plain seconds.
library LinearVRGDALib {
    /// @notice The duration is 0 seconds.
    error VRGDAZeroDuration();

    /// @notice count / duration does not fit an SD59x18.
    error VRGDACountTooLarge(uint256 count, uint256 max);

    /// @notice The number of sales each second is not positive.
    error VRGDAInvalidPerTimeUnit(int256 perTimeUnit);

    /// @notice One of the fees is 0.
    error VRGDAZeroFee(uint256 minFee, uint256 maxFee);

    /// @notice The fee would have to grow more than 18.44-fold each second, which does not fit a UD2x18.
    error VRGDAScaleOverflow(uint256 minFee, uint256 maxFee, uint256 time);

    uint256 private constant MAX_COUNT = uint256(type(int256).max) / 1e18;
    /// @dev 1 / (1e18 · ln 2) in Q160.
    int256 private constant LOG2_E_PER_WAD = 2108501164428393954197770173036;
    /// @dev An exponent of 200, as a wad in Q80. It takes any target price out of the range of a uint256.
    int256 private constant SATURATED = 200e18 << 80;

    /// @notice ln(priceDeltaScale), within 0.5 + 1e-10 of a unit.
    /// @param priceDeltaScale The factor by which the price grows in one second without a sale. Not 0.
    function getDecayConstant(UD2x18 priceDeltaScale) internal pure returns (SD59x18) {
        return SD59x18.wrap(ExpLn.lnWad(int256(uint256(UD2x18.unwrap(priceDeltaScale)))));
    }

    /// @notice count / durationSeconds, rounded down: the sales due each second.
    /// @param count A plain count, up to 5.7e58.
    /// @param durationSeconds Not 0.
    function getPerTimeUnit(uint256 count, uint256 durationSeconds) internal pure returns (SD59x18) {
        if (durationSeconds == 0) revert VRGDAZeroDuration();
        if (count > MAX_COUNT) revert VRGDACountTooLarge(count, MAX_COUNT);
        return SD59x18.wrap(int256(count * 1e18 / durationSeconds));
    }

    /// @notice (maxFee / minFee)^(1 / time), rounded down: the growth each second that turns one fee into the other.
    /// @param minFee The fee at the start. Not 0.
    /// @param maxFee The fee after `time`. Not 0.
    /// @param time Seconds. Not 0.
    function getMaximumPriceDeltaScale(uint256 minFee, uint256 maxFee, uint256 time) internal pure returns (UD2x18) {
        if (minFee == 0 || maxFee == 0) revert VRGDAZeroFee(minFee, maxFee);
        if (time == 0) revert VRGDAZeroDuration();
        int256 doublings = (Base2.log2(maxFee) - Base2.log2(minFee)) / int256(Math.min(time, 1 << 254));
        // Adding more than the logarithms' error, 16 ulp, keeps an exact root such as 10 from reading 9.99…9.
        uint256 scale = Base2.mulExp2Down(1e18, doublings + 16);
        if (scale > type(uint64).max) revert VRGDAScaleOverflow(minFee, maxFee, time);
        return UD2x18.wrap(uint64(scale));
    }

    /// @notice targetPrice · e^(decayConstant · (timeSinceStart - (sold + 1) / perTimeUnit)).
    /// @param targetPrice The price on schedule.
    /// @param timeSinceStart Plain seconds.
    /// @param sold Sales so far, as a plain count.
    /// @param perTimeUnit Sales due each second. Positive.
    /// @param decayConstant From `getDecayConstant`. Positive makes the price rise with time.
    /// @return The price, rounded down because it is paid out, or `type(uint256).max` when it does not fit. Within
    /// 1 unit plus 1e-19 of the true value for any decay constant within ±1000, which covers `getDecayConstant`.
    function getVRGDAPrice(
        uint256 targetPrice,
        uint256 timeSinceStart,
        uint256 sold,
        SD59x18 perTimeUnit,
        SD59x18 decayConstant
    ) internal pure returns (uint256) {
        int256 rate = SD59x18.unwrap(perTimeUnit);
        if (rate < 1) revert VRGDAInvalidPerTimeUnit(rate);
        unchecked {
            int256 late = (timeSinceStart | sold) >> 112 == 0
                ? int256(timeSinceStart << 80) - int256((sold + 1) * (1e18 << 80) / uint256(rate))
                : _lateWide(timeSinceStart, sold, uint256(rate));
            if (late == 0) return targetPrice;

            int256 decay = SD59x18.unwrap(decayConstant);
            int256 exponent = late * decay;
            if (exponent / late != decay || uint256(exponent + SATURATED) > uint256(2 * SATURATED)) {
                exponent = (late > 0) == (decay > 0) ? SATURATED : -SATURATED;
            }
            exponent = (exponent * LOG2_E_PER_WAD) >> 144;
            if (targetPrice > Base2.MAX_AMOUNT) return _priceWide(targetPrice, exponent);
            return Base2.mulExp2Down(targetPrice, exponent);
        }
    }

    /// @dev A target too wide for the kernel gives up low bits to the exponent, and keeps at least 127. Losing them
    /// must not take a price that has risen below the target.
    function _priceWide(uint256 target, int256 exponent) private pure returns (uint256) {
        uint256 least = exponent < 0 ? 0 : target;
        for (; target > Base2.MAX_AMOUNT; target >>= 32) {
            exponent += 32 << 96;
        }
        return Math.max(Base2.mulExp2Down(target, exponent), least);
    }

    /// @dev How late the next sale is, in Q80 seconds, for arguments too wide to scale directly. Time is counted in
    /// spans of 1e18 seconds, in each of which exactly `rate` sales are due; a gap of many spans saturates anyway.
    function _lateWide(uint256 time, uint256 sold, uint256 rate) private pure returns (int256) {
        (uint256 passed, uint256 due) = (time / 1e18, sold / rate);
        int256 spans = passed > due ? int256(Math.min(passed - due, 1 << 32)) : -int256(Math.min(due - passed, 1 << 32));
        return ((spans * 1e18 + int256(time % 1e18)) << 80) - int256(Math.mulDiv(sold % rate + 1, 1e18 << 80, rate));
    }
}
