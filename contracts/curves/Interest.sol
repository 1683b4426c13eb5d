// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Base2} from "../math/Base2.sol";

/// @title A balance that grows every second
/// @notice Each function returns the principal with its interest. Round a deposit down and a debt up. Before you change
/// the rate or restart the clock, store the result as the new principal, or the growth so far is lost.
///
/// - `principal`: at most 2^159.
/// - `rate`: a wad for each `period`, below 2^90. 5% a year is 0.05e18 with a period of `365 days`.
/// - `period`: seconds, from 1 to 2^64 - 1. A period of 1 takes a rate per second, which as a wad has fewer digits.
/// - `elapsed`: seconds, below 2^64.
library Interest {
    /// @notice The principal is too large.
    error InterestPrincipalTooLarge(uint256 principal, uint256 max);

    /// @notice The rate is too large.
    error InterestRateTooLarge(uint256 rate, uint256 max);

    /// @notice The period is 0, or the period or the time elapsed is above `max`.
    error InterestTimeOutOfRange(uint256 time, uint256 max);

    /// @notice The balance does not fit a uint256.
    error InterestOverflow(uint256 principal, uint256 rate, uint256 period, uint256 elapsed);

    uint256 private constant MAX_RATE = (1 << 90) - 1;

    /// @notice principal · (1 + rate · elapsed / period), rounded down from the exact value.
    function simpleDown(uint256 principal, uint256 rate, uint256 period, uint256 elapsed)
        internal
        pure
        returns (uint256)
    {
        _check(principal, rate, period, elapsed);
        unchecked {
            return principal + Math.mulDiv(principal, rate * elapsed, 1e18 * period);
        }
    }

    /// @notice `simpleDown`, rounded up.
    function simpleUp(uint256 principal, uint256 rate, uint256 period, uint256 elapsed)
        internal
        pure
        returns (uint256 balance)
    {
        balance = simpleDown(principal, rate, period, elapsed);
        unchecked {
            if (mulmod(principal, rate * elapsed, 1e18 * period) != 0) ++balance;
        }
    }

    /// @notice principal · e^(rate · elapsed / period), rounded down, within 1 unit plus a relative 5e-29.
    function compoundDown(uint256 principal, uint256 rate, uint256 period, uint256 elapsed)
        internal
        pure
        returns (uint256 balance)
    {
        _check(principal, rate, period, elapsed);
        balance = Base2.mulExp2Down(principal, _exponent(rate, period, elapsed));
        if (balance == type(uint256).max) revert InterestOverflow(principal, rate, period, elapsed);
    }

    /// @notice `compoundDown`, rounded up.
    function compoundUp(uint256 principal, uint256 rate, uint256 period, uint256 elapsed)
        internal
        pure
        returns (uint256 balance)
    {
        _check(principal, rate, period, elapsed);
        if (principal != 0) balance = Base2.mulExp2Up(principal, _exponent(rate, period, elapsed));
        if (balance == type(uint256).max) revert InterestOverflow(principal, rate, period, elapsed);
    }

    function _exponent(uint256 rate, uint256 period, uint256 elapsed) private pure returns (int256) {
        unchecked {
            // Beyond this, even the longest period gives e^1000, and any balance overflows.
            uint256 growth = Math.min(rate * elapsed, 1 << 134);
            return int256((growth * Base2.LOG2_E_PER_WAD / period) >> 80);
        }
    }

    function _check(uint256 principal, uint256 rate, uint256 period, uint256 elapsed) private pure {
        if (principal > Base2.MAX_AMOUNT) revert InterestPrincipalTooLarge(principal, Base2.MAX_AMOUNT);
        if (rate > MAX_RATE) revert InterestRateTooLarge(rate, MAX_RATE);
        if (period == 0 || period > type(uint64).max) revert InterestTimeOutOfRange(period, type(uint64).max);
        if (elapsed > type(uint64).max) revert InterestTimeOutOfRange(elapsed, type(uint64).max);
    }
}
