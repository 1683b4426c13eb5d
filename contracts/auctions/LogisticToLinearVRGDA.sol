// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {MAX_TOKENS} from "./Auction.sol";
import {LogisticVRGDA} from "./LogisticVRGDA.sol";

/// @title A VRGDA that tapers at first, then sells at a steady rate for ever
/// @notice The schedule is logistic below `soldBySwitch`. From there on, token n is due at time
/// switchTime + (n - soldBySwitch) / perTimeUnit.
abstract contract LogisticToLinearVRGDA is LogisticVRGDA {
    /// @dev Wad: the count at which the schedule turns linear.
    int256 internal immutable soldBySwitch;

    /// @dev Wad: the time at which it does.
    int256 internal immutable switchTime;

    /// @dev Wad: tokens due in each unit of time after the switch.
    int256 internal immutable perTimeUnit;

    /// @notice The count at the switch is not strictly between 0 and `limit`, which is maxSellable + 1.
    error VRGDAInvalidSoldBySwitch(int256 soldBySwitch, int256 limit);

    /// @notice The two halves do not meet: the logistic half passes `soldBySwitch` between `earliest` and `latest`.
    error VRGDASwitchMismatch(int256 switchTime, int256 earliest, int256 latest);

    /// @param targetPrice_ The price on schedule, from 1 to 2^159.
    /// @param priceDecayPercent_ Wad, strictly between 0 and 1: the share of the price lost in one idle unit of time.
    /// @param logisticAsymptote_ Wad, from 1 to 1e20 tokens: `maxSellable` of the logistic half.
    /// @param timeScale_ Wad, positive and at least |ln(1 - decay)| / 1e9: how fast the logistic half tapers.
    /// @param soldBySwitch_ Wad: the count at the switch.
    /// @param switchTime_ Wad: when the logistic half reaches that count. It must lie between the due times of the
    /// whole tokens on either side, so that the price neither drops nor leaps at the switch.
    /// @param perTimeUnit_ Wad, positive: tokens due in each unit of time after the switch.
    constructor(
        int256 targetPrice_,
        int256 priceDecayPercent_,
        int256 logisticAsymptote_,
        int256 timeScale_,
        int256 soldBySwitch_,
        int256 switchTime_,
        int256 perTimeUnit_
    ) LogisticVRGDA(targetPrice_, priceDecayPercent_, logisticAsymptote_, timeScale_) {
        if (soldBySwitch_ < 1 || soldBySwitch_ >= logisticLimit) {
            revert VRGDAInvalidSoldBySwitch(soldBySwitch_, logisticLimit);
        }
        int256 tokenBefore = (soldBySwitch_ - 1) - (soldBySwitch_ - 1) % 1e18;
        int256 tokenAfter = SignedMath.min(soldBySwitch_ - soldBySwitch_ % 1e18 + 1e18, logisticLimit - 1);
        int256 earliest = (LogisticVRGDA._dueTick(uint256(tokenBefore)) + 0xffffffff) >> 32;
        int256 latest = LogisticVRGDA._dueTick(uint256(tokenAfter)) >> 32;
        if (switchTime_ < earliest || switchTime_ > latest) revert VRGDASwitchMismatch(switchTime_, earliest, latest);

        soldBySwitch = soldBySwitch_;
        switchTime = switchTime_;
        perTimeUnit = int256(_checkedRate(perTimeUnit_));
    }

    function _dueTick(uint256 sold) internal view virtual override returns (int256) {
        if (sold < uint256(soldBySwitch)) return LogisticVRGDA._dueTick(sold);
        unchecked {
            return (switchTime << 32) + int256((sold - uint256(soldBySwitch)) * (1e18 << 32) / uint256(perTimeUnit));
        }
    }

    function _lastScheduled() internal view virtual override returns (uint256) {
        return MAX_TOKENS;
    }
}
