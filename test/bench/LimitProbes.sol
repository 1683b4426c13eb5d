// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// Probes for `npm run bench`. Each holds 1000 units, and `spend` returns the gas of one internal call. The buckets
// regain a unit every 10 seconds; the buffers, whose rates are whole numbers, one every second.

import {RateLimiter} from "@openzeppelin/contracts/utils/RateLimiter.sol";
import {Bucket, Limit, toLimit} from "../../contracts/limits/Bucket.sol";
import {KeyedBuckets} from "../../contracts/limits/KeyedBuckets.sol";
import {MultiRateLimited} from "../../contracts/limits/MultiRateLimited.sol";
import {RateLimited} from "../../contracts/limits/RateLimited.sol";
import {RateLimitedMidpoint} from "../../contracts/limits/RateLimitedMidpoint.sol";

contract ImmutableBucketProbe {
    Limit private immutable limit = toLimit(1000, 1000, 10_000);
    Bucket private bucket;

    function spend(uint256 amount) external returns (uint256 gas) {
        gas = gasleft();
        bucket.consume(limit, amount);
        gas -= gasleft();
    }

    function available() external view returns (uint256) {
        return bucket.available(limit);
    }
}

contract StoredBucketProbe {
    Limit private limit = toLimit(1000, 1000, 10_000);
    Bucket private bucket;

    function spend(uint256 amount) external returns (uint256 gas) {
        gas = gasleft();
        bucket.consume(limit, amount);
        gas -= gasleft();
    }

    function available() external view returns (uint256) {
        return bucket.available(limit);
    }
}

contract KeyedProbe {
    KeyedBuckets private buckets;

    constructor() {
        buckets.setLimit(toLimit(1000, 1000, 10_000));
    }

    function spend(uint256 amount) external returns (uint256 gas) {
        gas = gasleft();
        buckets.consume(0, amount);
        gas -= gasleft();
    }

    function available() external view returns (uint256) {
        return buckets.available(0);
    }
}

contract OpenZeppelinProbe {
    RateLimiter.RefillingBucket private buckets;

    constructor() {
        RateLimiter.updateSettings(buckets, 10_000, 1000);
    }

    function spend(uint256 amount) external returns (uint256 gas) {
        gas = gasleft();
        RateLimiter.consume(buckets, 0, amount);
        gas -= gasleft();
    }

    function available() external view returns (uint256) {
        return RateLimiter.available(buckets, 0);
    }
}

contract RateLimitedProbe is RateLimited {
    constructor(bool trim) RateLimited(1, 1, 1000, trim) {}

    function spend(uint256 amount) external returns (uint256 gas) {
        gas = gasleft();
        _depleteBuffer(amount);
        gas -= gasleft();
    }

    function available() external view returns (uint256) {
        return buffer();
    }

    function _authorizeLimitChange() internal override {}
}

contract MultiProbe is MultiRateLimited(1, 1, 0, 0, 1000) {
    constructor() {
        _addAddress(address(1), 1, 1000);
    }

    function spend(uint256 amount) external returns (uint256 gas) {
        gas = gasleft();
        _depleteIndividualBuffer(address(1), amount);
        gas -= gasleft();
    }

    function _authorizeLimitChange() internal override {}
}

contract MidpointProbe is RateLimitedMidpoint(1, 1, 2000) {
    function spend(uint256 amount) external returns (uint256 gas) {
        gas = gasleft();
        _depleteBuffer(amount);
        gas -= gasleft();
    }
}
