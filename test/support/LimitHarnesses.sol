// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// Make the storage libraries' functions callable. The SDK's tests deploy these too, to judge the twins.

import {Bucket, Limit, toLimit} from "../../contracts/limits/Bucket.sol";
import {KeyedBuckets} from "../../contracts/limits/KeyedBuckets.sol";
import {Midpoint} from "../../contracts/limits/Midpoint.sol";

contract BucketHarness {
    Bucket public bucket;
    Limit public limit;

    function setLimit(uint256 capacity, uint256 refill, uint256 period) external {
        limit = toLimit(capacity, refill, period);
    }

    function changeLimit(uint256 capacity, uint256 refill, uint256 period) external {
        Limit next = toLimit(capacity, refill, period);
        bucket.changeLimit(limit, next);
        limit = next;
    }

    function consume(uint256 amount) external returns (uint256) {
        return bucket.consume(limit, amount);
    }

    function consumeUpTo(uint256 amount) external returns (uint256, uint256) {
        return bucket.consumeUpTo(limit, amount);
    }

    function replenish(uint256 amount) external {
        bucket.replenish(limit, amount);
    }

    function reset() external {
        bucket.reset();
    }

    function available() external view returns (uint256) {
        return bucket.available(limit);
    }

    function waitFor(uint256 amount) external view returns (uint256) {
        return bucket.waitFor(limit, amount);
    }
}

contract KeyedBucketsHarness {
    KeyedBuckets private buckets;

    function setLimit(uint256 capacity, uint256 refill, uint256 period) external {
        buckets.setLimit(toLimit(capacity, refill, period));
    }

    function consume(bytes32 key, uint256 amount) external returns (uint256) {
        return buckets.consume(key, amount);
    }

    function consumeUpTo(bytes32 key, uint256 amount) external returns (uint256, uint256) {
        return buckets.consumeUpTo(key, amount);
    }

    function replenish(bytes32 key, uint256 amount) external {
        buckets.replenish(key, amount);
    }

    function reset(bytes32 key) external {
        buckets.reset(key);
    }

    function limit() external view returns (Limit) {
        return buckets.limit();
    }

    function available(bytes32 key) external view returns (uint256) {
        return buckets.available(key);
    }

    function waitFor(bytes32 key, uint256 amount) external view returns (uint256) {
        return buckets.waitFor(key, amount);
    }
}

contract MidpointHarness {
    Midpoint public buffer;
    Limit public limit;

    function setLimit(uint256 capacity, uint256 refill, uint256 period) external {
        limit = toLimit(capacity, refill, period);
    }

    function changeLimit(uint256 capacity, uint256 refill, uint256 period) external {
        Limit next = toLimit(capacity, refill, period);
        buffer.changeLimit(limit, next);
        limit = next;
    }

    function take(uint256 amount) external returns (uint256) {
        return buffer.take(limit, amount);
    }

    function give(uint256 amount) external returns (uint256) {
        return buffer.give(limit, amount);
    }

    function available() external view returns (uint256) {
        return buffer.available(limit);
    }

    function room() external view returns (uint256) {
        return buffer.room(limit);
    }

    function waitToTake(uint256 amount) external view returns (uint256) {
        return buffer.waitToTake(limit, amount);
    }

    function waitToGive(uint256 amount) external view returns (uint256) {
        return buffer.waitToGive(limit, amount);
    }
}
