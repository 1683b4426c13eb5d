// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @notice The settings of a `Bucket`, in one word so that they can be immutable: it holds up to `capacity` units and
/// regains `refill` units, evenly, every `period` seconds. Make one with `toLimit`. An unset limit allows nothing,
/// and neither does a word without a period, such as `Limit.wrap(10)`.
/// @dev From the low bits up: capacity (112), refill (112), period (32).
type Limit is uint256;

using LimitLib for Limit global;

/// @notice The capacity is too wide to store.
error LimitCapacityTooLarge(uint256 capacity, uint256 max);

/// @notice The refill is too wide to store.
error LimitRefillTooLarge(uint256 refill, uint256 max);

/// @notice The period is 0 or too wide to store.
error LimitPeriodOutOfRange(uint256 period, uint256 max);

/// @notice The limit has no period, so is a plain number and not what `toLimit` returns.
error LimitNotPacked(Limit limit);

/// @notice Packs a limit. "10 a day" is `toLimit(10, 10, 1 days)`.
/// @param capacity The most that can be spent at once, up to 2^112 - 1.
/// @param refill Units regained in one period, up to 2^112 - 1. With 0, the bucket never refills.
/// @param period Seconds, from 1 to 2^32 - 1.
function toLimit(uint256 capacity, uint256 refill, uint256 period) pure returns (Limit) {
    if (capacity > type(uint112).max) revert LimitCapacityTooLarge(capacity, type(uint112).max);
    if (refill > type(uint112).max) revert LimitRefillTooLarge(refill, type(uint112).max);
    if (period == 0 || period > type(uint32).max) revert LimitPeriodOutOfRange(period, type(uint32).max);
    return Limit.wrap(capacity | refill << 112 | period << 224);
}

/// @title The fields of a `Limit`
library LimitLib {
    /// @notice Reverts unless the limit has a period. For a function that takes a `Limit` from outside.
    function check(Limit limit) internal pure {
        if (period(limit) == 0) revert LimitNotPacked(limit);
    }

    /// @notice `check`, except that the unset limit passes.
    function checkIfSet(Limit limit) internal pure {
        if (Limit.unwrap(limit) != 0) check(limit);
    }

    /// @notice The most that the bucket holds.
    function capacity(Limit limit) internal pure returns (uint256) {
        return Limit.unwrap(limit) & type(uint112).max;
    }

    /// @notice Units regained in one period.
    function refill(Limit limit) internal pure returns (uint256) {
        return (Limit.unwrap(limit) >> 112) & type(uint112).max;
    }

    /// @notice The period, in seconds.
    function period(Limit limit) internal pure returns (uint256) {
        return Limit.unwrap(limit) >> 224;
    }
}
