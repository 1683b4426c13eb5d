// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Limit, toLimit} from "./Limit.sol";
import {Midpoint} from "./Midpoint.sol";

/// @title A two-way buffer with stored settings and events
/// @notice The interface and the idea are those of Zelt's `RateLimitedMidpoint`. Inherit it, call `_depleteBuffer` when
/// minting and `_replenishBuffer` when burning, and put your own access rule around the two setters.
/// @dev The buffer starts at half the cap and drifts back there. The cap and the rate go up to 2^112 - 1.
abstract contract RateLimitedMidpoint {
    /// @notice The highest rate that can ever be set, in units a second.
    uint256 public immutable MAX_RATE_LIMIT_PER_SECOND;

    Limit private _limit;
    Midpoint private _buffer;

    /// @notice `amountUsed` was taken from the buffer.
    event BufferUsed(uint256 amountUsed, uint256 bufferRemaining);

    /// @notice `amountReplenished` was added to the buffer.
    event BufferReplenished(uint256 amountReplenished, uint256 bufferRemaining);

    /// @notice The cap was set.
    event BufferCapUpdate(uint256 oldBufferCap, uint256 newBufferCap);

    /// @notice The rate was set.
    event RateLimitPerSecondUpdate(uint256 oldRateLimitPerSecond, uint256 newRateLimitPerSecond);

    /// @notice The rate is above `MAX_RATE_LIMIT_PER_SECOND`.
    error RateLimitPerSecondTooHigh(uint256 rate, uint256 max);

    /// @param maxRateLimitPerSecond_ The ceiling for the rate, for good.
    /// @param rateLimitPerSecond_ Units of drift each second.
    /// @param bufferCap_ The most that the buffer holds. From rest, half of it can flow each way.
    constructor(uint256 maxRateLimitPerSecond_, uint256 rateLimitPerSecond_, uint256 bufferCap_) {
        MAX_RATE_LIMIT_PER_SECOND = maxRateLimitPerSecond_;
        _setBufferCap(bufferCap_);
        _setRateLimitPerSecond(rateLimitPerSecond_);
    }

    /// @notice What can be taken now. The cap less this can be added.
    function buffer() public view returns (uint256) {
        return _buffer.available(_limit);
    }

    /// @notice The settings, and the buffer as of its last change. The time is in seconds, modulo 2^32.
    function rateLimit()
        public
        view
        returns (
            uint128 rateLimitPerSecond,
            uint112 bufferCap,
            uint32 lastBufferUsedTime,
            uint112 bufferStored,
            uint112 midPoint
        )
    {
        (rateLimitPerSecond, bufferCap) = (uint128(_limit.refill()), uint112(_limit.capacity()));
        midPoint = bufferCap / 2;
        lastBufferUsedTime = uint32(_buffer.updatedAt);
        bufferStored = uint112(uint256(int256(uint256(midPoint)) + _buffer.offset));
    }

    /// @dev Takes `amount`, or reverts with `RateLimitHit` or `RateLimitNeverMet`.
    function _depleteBuffer(uint256 amount) internal virtual {
        emit BufferUsed(amount, _buffer.take(_limit, amount));
    }

    /// @dev Adds `amount`, or reverts in the same way if that would exceed the cap.
    function _replenishBuffer(uint256 amount) internal virtual {
        Limit limit = _limit;
        emit BufferReplenished(amount, limit.capacity() - _buffer.give(limit, amount));
    }

    /// @dev Sets the rate from now on. Time so far drifts at the old rate.
    function _setRateLimitPerSecond(uint256 newRateLimitPerSecond) internal {
        if (newRateLimitPerSecond > MAX_RATE_LIMIT_PER_SECOND) {
            revert RateLimitPerSecondTooHigh(newRateLimitPerSecond, MAX_RATE_LIMIT_PER_SECOND);
        }
        emit RateLimitPerSecondUpdate(_limit.refill(), newRateLimitPerSecond);
        _changeLimit(toLimit(_limit.capacity(), newRateLimitPerSecond, 1));
    }

    /// @dev Sets the cap, and with it the midpoint. The buffer stays where it is, up to the new cap.
    function _setBufferCap(uint256 newBufferCap) internal {
        emit BufferCapUpdate(_limit.capacity(), newBufferCap);
        _changeLimit(toLimit(newBufferCap, _limit.refill(), 1));
    }

    function _changeLimit(Limit limit) private {
        _buffer.changeLimit(_limit, limit);
        _limit = limit;
    }
}
