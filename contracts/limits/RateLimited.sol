// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Bucket, Limit, toLimit} from "./Bucket.sol";

/// @title A buffer that actions drain and time refills
/// @notice The interface and the idea are those of Fei Protocol's `RateLimited`. Inherit it, call `_depleteBuffer` in
/// the action to be limited, and say in `_authorizeLimitChange` who may change the settings.
/// @dev Amounts are in any one unit; the cap and the rate go up to 2^112 - 1. For a rate that is not a whole number
/// of units a second, use `Bucket` directly.
abstract contract RateLimited {
    /// @notice The highest rate that can ever be set, in units a second.
    uint256 public immutable MAX_RATE_LIMIT_PER_SECOND;

    /// @notice Whether a request above the buffer is trimmed to it (true) or reverts (false).
    bool public immutable doPartialAction;

    Limit private _limit;
    Bucket private _bucket;

    /// @notice `amountUsed` was taken from the buffer.
    event BufferUsed(uint256 amountUsed, uint256 bufferRemaining);

    /// @notice The cap was set.
    event BufferCapUpdate(uint256 oldBufferCap, uint256 newBufferCap);

    /// @notice The rate was set.
    event RateLimitPerSecondUpdate(uint256 oldRateLimitPerSecond, uint256 newRateLimitPerSecond);

    /// @notice The rate is above `MAX_RATE_LIMIT_PER_SECOND`.
    error RateLimitPerSecondTooHigh(uint256 rate, uint256 max);

    /// @notice The buffer starts full.
    /// @param maxRateLimitPerSecond_ The ceiling for the rate, for good.
    /// @param rateLimitPerSecond_ Units regained each second.
    /// @param bufferCap_ The most that the buffer holds.
    /// @param doPartialAction_ True to trim a request above the buffer, false to revert.
    constructor(
        uint256 maxRateLimitPerSecond_,
        uint256 rateLimitPerSecond_,
        uint256 bufferCap_,
        bool doPartialAction_
    ) {
        MAX_RATE_LIMIT_PER_SECOND = maxRateLimitPerSecond_;
        doPartialAction = doPartialAction_;
        _setBufferCap(bufferCap_);
        _setRateLimitPerSecond(rateLimitPerSecond_);
        _resetBuffer();
    }

    /// @notice Sets the rate from now on. Time so far refills at the old rate.
    /// @param newRateLimitPerSecond Units a second, at most `MAX_RATE_LIMIT_PER_SECOND`.
    function setRateLimitPerSecond(uint256 newRateLimitPerSecond) external virtual {
        _authorizeLimitChange();
        _setRateLimitPerSecond(newRateLimitPerSecond);
    }

    /// @notice Sets the cap. Raising it grants nothing at once; lowering it cuts the buffer down to it.
    function setBufferCap(uint256 newBufferCap) external virtual {
        _authorizeLimitChange();
        _setBufferCap(newBufferCap);
    }

    /// @notice What can be used now: min(bufferStored + rate · seconds since lastBufferUsedTime, bufferCap).
    function buffer() public view returns (uint256) {
        return _bucket.available(_limit);
    }

    /// @notice The most that the buffer holds.
    function bufferCap() public view returns (uint256) {
        return _limit.capacity();
    }

    /// @notice Units regained each second.
    function rateLimitPerSecond() public view returns (uint256) {
        return _limit.refill();
    }

    /// @notice The buffer at `lastBufferUsedTime`. Never above the cap.
    function bufferStored() public view returns (uint256) {
        return _limit.capacity() - _bucket.spent;
    }

    /// @notice When the buffer or a setting last changed, in seconds since the Unix epoch.
    function lastBufferUsedTime() public view returns (uint256) {
        return _bucket.updatedAt;
    }

    /// @dev Must revert unless `msg.sender` may change the rate and the cap.
    function _authorizeLimitChange() internal virtual;

    /// @dev Takes `amount`, or in partial mode as much of it as there is. An empty buffer reverts in both modes, even
    /// for an amount of 0. Reverts with `RateLimitHit` or `RateLimitNeverMet`.
    /// @return used What was taken. In partial mode, act on this and not on `amount`.
    function _depleteBuffer(uint256 amount) internal virtual returns (uint256 used) {
        uint256 remaining;
        if (doPartialAction) (used, remaining) = _bucket.consumeUpTo(_limit, amount);
        else (used, remaining) = (amount, _bucket.consume(_limit, amount));
        // Asking an empty buffer for one unit reverts with the wait until this call would succeed.
        if (used | remaining == 0) _bucket.consume(_limit, 1);
        emit BufferUsed(used, remaining);
    }

    /// @dev Puts `amount` back, dropping whatever would exceed the cap.
    function _replenishBuffer(uint256 amount) internal {
        _bucket.replenish(_limit, amount);
    }

    /// @dev Fills the buffer.
    function _resetBuffer() internal {
        _bucket.reset();
    }

    /// @dev Brings `bufferStored` and `lastBufferUsedTime` up to date. `buffer()` does not change.
    function _updateBufferStored() internal {
        _bucket.replenish(_limit, 0);
    }

    /// @dev `setRateLimitPerSecond` without the authorisation.
    function _setRateLimitPerSecond(uint256 newRateLimitPerSecond) internal {
        if (newRateLimitPerSecond > MAX_RATE_LIMIT_PER_SECOND) {
            revert RateLimitPerSecondTooHigh(newRateLimitPerSecond, MAX_RATE_LIMIT_PER_SECOND);
        }
        emit RateLimitPerSecondUpdate(rateLimitPerSecond(), newRateLimitPerSecond);
        _changeLimit(toLimit(bufferCap(), newRateLimitPerSecond, 1));
    }

    /// @dev `setBufferCap` without the authorisation.
    function _setBufferCap(uint256 newBufferCap) internal {
        emit BufferCapUpdate(bufferCap(), newBufferCap);
        _changeLimit(toLimit(newBufferCap, rateLimitPerSecond(), 1));
    }

    function _changeLimit(Limit limit) private {
        _bucket.changeLimit(_limit, limit);
        _limit = limit;
    }
}
