// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Limit, toLimit} from "./Limit.sol";

/// @notice An allowance that refills with time, in one storage slot. It records what is missing, so zero means full.
/// @param spent Whole units missing at `updatedAt`.
/// @param carry Progress towards the next unit at `updatedAt`, in 1/period of a unit. Keeping it makes refill exact.
/// @param updatedAt Seconds since the Unix epoch.
struct Bucket {
    uint112 spent;
    uint32 carry;
    uint64 updatedAt;
}

using BucketLib for Bucket global;

/// @notice The bucket is short now, and will hold `needed` in `waitSeconds` if nothing else is spent.
error RateLimitHit(uint256 needed, uint256 available, uint256 waitSeconds);

/// @notice No wait helps: under this limit the bucket will never hold more than `most`.
error RateLimitNeverMet(uint256 needed, uint256 most);

/// @title Spending from a `Bucket`
/// @notice In any W seconds, at most capacity + refill · W / period can be spent, apart from what `replenish` and
/// `reset` put back. Pass a bucket the same limit every time, or move it to another with `changeLimit`.
/// @dev Unchecked sums cannot overflow: elapsed · refill is below 2^176 and spent · period below 2^144.
library BucketLib {
    /// @dev What `waitFor` answers when no wait is long enough.
    uint256 internal constant NEVER = type(uint256).max;

    /// @notice Spends `amount`, or reverts with `RateLimitHit` or `RateLimitNeverMet`. Spending 0 always succeeds.
    /// @return remaining Whole units left.
    function consume(Bucket storage bucket, Limit limit, uint256 amount) internal returns (uint256 remaining) {
        (uint256 spent, uint256 carry) = _refilled(bucket, limit);
        remaining = _left(limit, spent);
        if (amount > remaining) _refuse(bucket, limit, amount, remaining);
        unchecked {
            _store(bucket, spent + amount, carry);
            remaining -= amount;
        }
    }

    /// @notice Puts `amount` back. Whatever would exceed the capacity is dropped.
    function replenish(Bucket storage bucket, Limit limit, uint256 amount) internal {
        (uint256 spent, uint256 carry) = _refilled(bucket, limit);
        if (amount >= spent) _store(bucket, 0, 0);
        else _store(bucket, spent - amount, carry);
    }

    /// @notice Fills the bucket.
    function reset(Bucket storage bucket) internal {
        _store(bucket, 0, 0);
    }

    /// @notice Moves the bucket from one limit to another. Time so far refills at the old rate, and what is available
    /// then stays available, up to the new capacity: a change never grants or back-dates allowance.
    /// @dev The fraction of a unit is rounded down when the period changes.
    function changeLimit(Bucket storage bucket, Limit from, Limit to) internal {
        (uint256 spent, uint256 carry) = _refilled(bucket, from);
        uint256 kept = _left(from, spent);
        if (kept >= to.capacity()) _store(bucket, 0, 0);
        else _store(bucket, to.capacity() - kept, carry == 0 ? 0 : carry * to.period() / from.period());
    }

    /// @notice Whole units that can be spent now, rounded down.
    function available(Bucket storage bucket, Limit limit) internal view returns (uint256) {
        (uint256 spent,) = _refilled(bucket, limit);
        return _left(limit, spent);
    }

    /// @notice Seconds until `amount` can be spent, rounded up: 0 if it can be now, `NEVER` if no wait is enough.
    function waitFor(Bucket storage bucket, Limit limit, uint256 amount) internal view returns (uint256) {
        (uint256 spent, uint256 carry) = _refilled(bucket, limit);
        if (amount <= _left(limit, spent)) return 0;
        if (amount > limit.capacity() || limit.refill() == 0) return NEVER;
        uint256 shortfall = spent + amount - limit.capacity();
        return Math.ceilDiv(shortfall * limit.period() - carry, limit.refill());
    }

    /// @dev The bucket's state as of this block.
    function _refilled(Bucket storage bucket, Limit limit) private view returns (uint256 spent, uint256 carry) {
        unchecked {
            uint256 period = limit.period();
            uint256 refill = limit.refill();
            spent = bucket.spent;
            uint256 earned = bucket.carry + (block.timestamp - bucket.updatedAt) * refill;
            // A full bucket earns nothing more. An unset limit also ends here, before its period of 0 divides.
            if (earned >= spent * period) return (0, 0);
            return (spent - earned / period, earned % period);
        }
    }

    /// @dev `spent` exceeds the capacity only if the limit was lowered without `changeLimit`.
    function _left(Limit limit, uint256 spent) private pure returns (uint256) {
        unchecked {
            uint256 capacity = limit.capacity();
            return spent < capacity ? capacity - spent : 0;
        }
    }

    /// @dev The casts lose nothing: `spent` is at most a capacity, and `carry` is below a period.
    function _store(Bucket storage bucket, uint256 spent, uint256 carry) private {
        (bucket.spent, bucket.carry, bucket.updatedAt) = (uint112(spent), uint32(carry), uint64(block.timestamp));
    }

    function _refuse(Bucket storage bucket, Limit limit, uint256 amount, uint256 left) private view {
        uint256 wait = waitFor(bucket, limit, amount);
        if (wait != NEVER) revert RateLimitHit(amount, left, wait);
        revert RateLimitNeverMet(amount, limit.refill() == 0 ? left : limit.capacity());
    }
}
