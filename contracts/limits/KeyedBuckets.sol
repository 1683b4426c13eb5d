// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Saturating} from "../math/Saturating.sol";
import {Limit, LimitCapacityTooLarge, LimitRefillTooLarge} from "./Limit.sol";
import {NEVER, refuse} from "./Refusal.sol";

/// @notice A bucket for each key, under one stored limit that can change at any time without visiting the keys. Every
/// key starts full, and nothing is allowed until `setLimit`. If the limit never changes, a mapping to `Bucket` with an
/// immutable `Limit` saves a storage read.
/// @dev Think of one meter that counts all the refill there has ever been, in Q32 units. A key stores only the reading
/// at which it is full again. Each version of the limit reads the meter as time · its own rate, which needs no second
/// slot; `offsets` converts between versions, and is read only for a key last used under an earlier one.
struct KeyedBuckets {
    uint96 capacity;
    uint96 refill;
    uint32 period;
    uint32 version;
    mapping(bytes32 key => uint256 readingThenVersion) marks;
    mapping(uint256 version => int256) offsets;
}

using KeyedBucketsLib for KeyedBuckets global;

/// @title Spending from `KeyedBuckets`
/// @notice Each function does for one key what its namesake in `BucketLib` does, and refill is as exact.
/// @dev Exact, because a reading is computed from the time afresh and is short by less than 1 / period of a unit.
/// Unchecked sums cannot overflow: a reading is below 2^192, and what a key is missing below 2^128.
library KeyedBucketsLib {
    /// @notice Sets the limit for every key. Time so far refills at the old rate. What each key has spent stays spent,
    /// so a higher capacity frees the difference at once, and a lower one can leave a key in deficit.
    /// @param next From `toLimit`, or unset. Its capacity and its refill must be below 2^96.
    function setLimit(KeyedBuckets storage self, Limit next) internal {
        next.checkIfSet();
        (uint256 capacity, uint256 refill) = (next.capacity(), next.refill());
        if (capacity > type(uint96).max) revert LimitCapacityTooLarge(capacity, type(uint96).max);
        if (refill > type(uint96).max) revert LimitRefillTooLarge(refill, type(uint96).max);

        int256 meter = self.offsets[self.version] + int256(_reading(self.refill, self.period));
        (self.capacity, self.refill, self.period) = (uint96(capacity), uint96(refill), uint32(next.period()));
        self.offsets[++self.version] = meter - int256(_reading(refill, next.period()));
    }

    /// @notice Spends `amount`, or reverts with `RateLimitHit` or `RateLimitNeverMet`. Spending 0 always succeeds.
    /// @return remaining Whole units left.
    function consume(KeyedBuckets storage self, bytes32 key, uint256 amount) internal returns (uint256 remaining) {
        (uint256 left, uint256 fullAt, uint256 version) = _state(self, key);
        if (amount > left) refuse(amount, left, waitFor(self, key, amount), self.refill == 0 ? 0 : self.capacity);
        unchecked {
            self.marks[key] = (fullAt + (amount << 32)) << 32 | version;
            remaining = left - amount;
        }
    }

    /// @notice Spends `amount`, or as much of it as there is. Never reverts.
    /// @return taken What was spent. Act on this, and not on `amount`.
    /// @return remaining Whole units left.
    function consumeUpTo(KeyedBuckets storage self, bytes32 key, uint256 amount)
        internal
        returns (uint256 taken, uint256 remaining)
    {
        (uint256 left, uint256 fullAt, uint256 version) = _state(self, key);
        taken = amount < left ? amount : left;
        unchecked {
            self.marks[key] = (fullAt + (taken << 32)) << 32 | version;
            remaining = left - taken;
        }
    }

    /// @notice Puts `amount` back. Whatever would exceed the capacity is dropped.
    function replenish(KeyedBuckets storage self, bytes32 key, uint256 amount) internal {
        (, uint256 fullAt, uint256 version) = _state(self, key);
        self.marks[key] = Saturating.sub(fullAt, Math.min(amount, type(uint128).max) << 32) << 32 | version;
    }

    /// @notice Fills the key's bucket.
    function reset(KeyedBuckets storage self, bytes32 key) internal {
        delete self.marks[key];
    }

    /// @notice The limit in force.
    function limit(KeyedBuckets storage self) internal view returns (Limit) {
        return Limit.wrap(self.capacity | uint256(self.refill) << 112 | uint256(self.period) << 224);
    }

    /// @notice Whole units that the key can spend now, rounded down.
    function available(KeyedBuckets storage self, bytes32 key) internal view returns (uint256 left) {
        (left,,) = _state(self, key);
    }

    /// @notice Seconds until the key can spend `amount`, rounded up: 0 if it can now, `NEVER` if no wait is enough.
    function waitFor(KeyedBuckets storage self, bytes32 key, uint256 amount) internal view returns (uint256) {
        (uint256 left, uint256 fullAt,) = _state(self, key);
        if (amount <= left) return 0;
        if (amount > self.capacity || self.refill == 0) return NEVER;
        uint256 reading = fullAt - ((self.capacity - amount) << 32);
        return Math.ceilDiv(reading * self.period, uint256(self.refill) << 32) - block.timestamp;
    }

    /// @notice The meter's reading, in Q32 units, at which the key is full again. Until the limit changes, the meter
    /// reads time · refill / period, so this and `limit` are all that a client needs to project the key in time.
    function readingWhenFull(KeyedBuckets storage self, bytes32 key) internal view returns (uint256 fullAt) {
        (, fullAt,) = _state(self, key);
    }

    /// @dev `fullAt` is a reading under the current version, and never behind the meter.
    function _state(KeyedBuckets storage self, bytes32 key)
        private
        view
        returns (uint256 left, uint256 fullAt, uint256 version)
    {
        unchecked {
            (uint256 capacity, uint256 refill, uint256 period) = (self.capacity, self.refill, self.period);
            version = self.version;
            uint256 reading = _reading(refill, period);
            uint256 mark = self.marks[key];
            int256 missing = int256((mark >> 32) - reading);
            if (uint32(mark) != version && mark != 0) missing += self.offsets[uint32(mark)] - self.offsets[version];
            if (missing < 1) return (capacity, reading, version);

            uint256 spent = (uint256(missing) + type(uint32).max) >> 32;
            fullAt = reading + uint256(missing);
            if (spent < capacity) left = capacity - spent;
        }
    }

    function _reading(uint256 refill, uint256 period) private view returns (uint256 reading) {
        // The EVM's division by 0 gives 0, which is right for a limit that is unset.
        assembly ("memory-safe") {
            reading := div(shl(32, mul(timestamp(), refill)), period)
        }
    }
}
