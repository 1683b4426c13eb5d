// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Limit, toLimit} from "./Limit.sol";
import {NEVER, refuse} from "./Refusal.sol";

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

/// @title Spending from a `Bucket`
/// @notice In any W seconds, at most capacity + refill · W / period can be spent, apart from what `replenish` and
/// `reset` put back. Pass a bucket the same limit every time, or move it to another with `changeLimit`.
/// @dev Unchecked sums cannot overflow: elapsed · refill is below 2^176 and spent · period below 2^144.
library BucketLib {
    uint256 private constant MASK_32 = 0xffffffff;
    uint256 private constant MASK_64 = 0xffffffffffffffff;
    uint256 private constant MASK_112 = 0xffffffffffffffffffffffffffff;

    /// @notice Spends `amount`, or reverts with `RateLimitHit` or `RateLimitNeverMet`. Spending 0 always succeeds.
    /// Under a limit that `toLimit` did not make, the error is `LimitNotPacked`.
    /// @return remaining Whole units left.
    function consume(Bucket storage bucket, Limit limit, uint256 amount) internal returns (uint256 remaining) {
        (uint256 left, uint256 spent, uint256 carry) = _refilled(bucket, limit);
        if (amount > left) _refuse(bucket, limit, amount, left);
        unchecked {
            _store(bucket, spent + amount, carry);
            remaining = left - amount;
        }
    }

    /// @notice Spends `amount`, or as much of it as there is. Never reverts.
    /// @return taken What was spent. Act on this, and not on `amount`.
    /// @return remaining Whole units left.
    function consumeUpTo(Bucket storage bucket, Limit limit, uint256 amount)
        internal
        returns (uint256 taken, uint256 remaining)
    {
        (uint256 left, uint256 spent, uint256 carry) = _refilled(bucket, limit);
        taken = amount < left ? amount : left;
        unchecked {
            _store(bucket, spent + taken, carry);
            remaining = left - taken;
        }
    }

    /// @notice Puts `amount` back. Whatever would exceed the capacity is dropped.
    function replenish(Bucket storage bucket, Limit limit, uint256 amount) internal {
        (, uint256 spent, uint256 carry) = _refilled(bucket, limit);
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
        to.checkIfSet();
        (uint256 kept,, uint256 carry) = _refilled(bucket, from);
        if (kept >= to.capacity()) _store(bucket, 0, 0);
        else _store(bucket, to.capacity() - kept, carry == 0 ? 0 : carry * to.period() / from.period());
    }

    /// @notice Whole units that can be spent now, rounded down.
    function available(Bucket storage bucket, Limit limit) internal view returns (uint256 left) {
        (left,,) = _refilled(bucket, limit);
    }

    /// @notice Seconds until `amount` can be spent, rounded up: 0 if it can be now, `NEVER` if no wait is enough.
    function waitFor(Bucket storage bucket, Limit limit, uint256 amount) internal view returns (uint256) {
        (uint256 left, uint256 spent, uint256 carry) = _refilled(bucket, limit);
        if (amount <= left) return 0;
        if (amount > limit.capacity() || limit.refill() == 0 || limit.period() == 0) return NEVER;
        uint256 shortfall = spent + amount - limit.capacity();
        return Math.ceilDiv(shortfall * limit.period() - carry, limit.refill());
    }

    function _refuse(Bucket storage bucket, Limit limit, uint256 amount, uint256 left) private view {
        limit.checkIfSet();
        refuse(amount, left, waitFor(bucket, limit, amount), limit.refill() == 0 ? 0 : limit.capacity());
    }

    /// @dev The bucket's state as of this block. This and `_store` are in assembly because the compiler reads the slot
    /// twice and checks each divisor, which nearly doubles the gas that is not storage's.
    function _refilled(Bucket storage bucket, Limit limit)
        private
        view
        returns (uint256 left, uint256 spent, uint256 carry)
    {
        assembly ("memory-safe") {
            let word := sload(bucket.slot)
            let period := shr(224, limit)
            let elapsed := sub(timestamp(), and(shr(144, word), MASK_64))
            let earned := add(and(shr(112, word), MASK_32), mul(elapsed, and(shr(112, limit), MASK_112)))
            let stored := and(word, MASK_112)
            // A full bucket earns nothing more, and keeps no carry.
            let short := lt(earned, mul(stored, period))
            spent := mul(short, sub(stored, div(earned, period)))
            carry := mul(short, mod(earned, period))
            let capacity := and(limit, MASK_112)
            // More than the capacity is spent only if the limit was lowered without `changeLimit`.
            // Without a period nothing would ever count as spent, so nothing is left either.
            left := mul(gt(lt(spent, capacity), iszero(period)), sub(capacity, spent))
        }
    }

    /// @dev The fields do not overlap: `spent` is at most a capacity, and `carry` is below a period.
    function _store(Bucket storage bucket, uint256 spent, uint256 carry) private {
        assembly ("memory-safe") {
            sstore(bucket.slot, or(or(spent, shl(112, carry)), shl(144, timestamp())))
        }
    }
}
