// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Base2} from "../math/Base2.sol";

/// @title Amounts that fade exponentially
/// @notice Amounts go up to 2^159. Each result never rises with time or count, is exact at 0, and is within 1 unit plus
/// 5e-29 · amount of the true value. Round down what you pay out, and up what you charge.
library Decay {
    /// @notice The amount is too large to decay.
    error DecayAmountTooLarge(uint256 amount, uint256 max);

    /// @notice The half-life or the scale is 0, or above `max`.
    error DecayScaleOutOfRange(uint256 scale, uint256 max);

    /// @dev 1 and 1 / ln 2, in Q128: the halvings in one half-life, and in one e-fold.
    uint256 private constant PER_HALF_LIFE = 1 << 128;
    uint256 private constant PER_E_FOLD = 490923683258796565746369346286093237522;

    /// @notice amount · 2^(-elapsed / halfLife), rounded down. Exact after a whole number of half-lives.
    /// @param halfLife In the unit of `elapsed`, from 1 to 2^64 - 1.
    function halfLifeDown(uint256 amount, uint256 elapsed, uint256 halfLife) internal pure returns (uint256) {
        return Base2.mulExp2Down(amount, _exponent(amount, elapsed, halfLife, PER_HALF_LIFE));
    }

    /// @notice `halfLifeDown`, rounded up, so that only 0 gives 0.
    function halfLifeUp(uint256 amount, uint256 elapsed, uint256 halfLife) internal pure returns (uint256) {
        int256 exponent = _exponent(amount, elapsed, halfLife, PER_HALF_LIFE);
        return amount == 0 ? 0 : Base2.mulExp2Up(amount, exponent);
    }

    /// @notice amount · e^(-count / scale), rounded down: a fee that shrinks with each token held, for one.
    /// @param scale The count that leaves 36.8% of the amount, from 1 to 2^64 - 1.
    function byCountDown(uint256 amount, uint256 count, uint256 scale) internal pure returns (uint256) {
        return Base2.mulExp2Down(amount, _exponent(amount, count, scale, PER_E_FOLD));
    }

    /// @notice `byCountDown`, rounded up, so that only 0 gives 0.
    function byCountUp(uint256 amount, uint256 count, uint256 scale) internal pure returns (uint256) {
        int256 exponent = _exponent(amount, count, scale, PER_E_FOLD);
        return amount == 0 ? 0 : Base2.mulExp2Up(amount, exponent);
    }

    /// @notice A premium that halves with time and is lowered by its final value, so that it lands on exactly 0:
    /// amount · (2^(-elapsed / halfLife) - 2^(-duration / halfLife)). The idea is that of ENS's expiry auction.
    /// @param halfLife In the unit of `elapsed`, from 1 to 2^64 - 1.
    /// @param duration In the same unit.
    /// @return result Rounded up: at least 1 before `duration`, and 0 from then on. It can be off by twice the usual
    /// error, and at the start it is `amount` less the final value.
    function premium(uint256 amount, uint256 elapsed, uint256 halfLife, uint256 duration)
        internal
        pure
        returns (uint256 result)
    {
        int256 end = _exponent(amount, duration, halfLife, PER_HALF_LIFE);
        if (elapsed >= duration || amount == 0) return 0;
        result = Base2.mulExp2Between(amount, end, _exponent(amount, elapsed, halfLife, PER_HALF_LIFE));
        if (result == 0) result = 1;
    }

    /// @notice Reverts unless `scale` can be a half-life or a scale here. For a constructor that stores one.
    function checkScale(uint256 scale) internal pure {
        _exponent(0, 0, scale, 0);
    }

    /// @dev Checks the arguments, and returns -steps / scale · halvings in Q96.
    function _exponent(uint256 amount, uint256 steps, uint256 scale, uint256 halvings) private pure returns (int256) {
        if (amount > Base2.MAX_AMOUNT) revert DecayAmountTooLarge(amount, Base2.MAX_AMOUNT);
        unchecked {
            if (scale - 1 >= type(uint64).max) revert DecayScaleOutOfRange(scale, type(uint64).max);
            // By then nothing is left, whatever the scale.
            if (steps > type(uint96).max) steps = type(uint96).max;
            return -int256((steps * halvings / scale) >> 32);
        }
    }
}
