// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// Make the libraries' internal functions callable. The SDK's tests deploy these too, to judge the twins.

import {SD59x18} from "@prb/math/src/SD59x18.sol";
import {UD2x18} from "@prb/math/src/UD2x18.sol";
import {LinearVRGDALib} from "../../contracts/auctions/LinearVRGDALib.sol";
import {ExpCurve} from "../../contracts/curves/ExpCurve.sol";
import {Bucket, Limit, toLimit} from "../../contracts/limits/Bucket.sol";
import {ExpLn} from "../../contracts/math/ExpLn.sol";

contract ExpLnHarness {
    function expWad(int256 x) external pure returns (int256) {
        return ExpLn.expWad(x);
    }

    function lnWad(int256 x) external pure returns (int256) {
        return ExpLn.lnWad(x);
    }
}

contract ExpCurveHarness {
    function percent(uint32 elapsed, uint32 duration, int16 curvature) external pure returns (uint256) {
        return ExpCurve.percent(elapsed, duration, curvature);
    }
}

contract LinearVRGDALibHarness {
    function getDecayConstant(uint64 scale) external pure returns (SD59x18) {
        return LinearVRGDALib.getDecayConstant(UD2x18.wrap(scale));
    }

    function getPerTimeUnit(uint256 count, uint256 duration) external pure returns (SD59x18) {
        return LinearVRGDALib.getPerTimeUnit(count, duration);
    }

    function getMaximumPriceDeltaScale(uint256 minFee, uint256 maxFee, uint256 time) external pure returns (UD2x18) {
        return LinearVRGDALib.getMaximumPriceDeltaScale(minFee, maxFee, time);
    }

    function getVRGDAPrice(uint256 target, uint256 time, uint256 sold, int256 rate, int256 decay)
        external
        pure
        returns (uint256)
    {
        return LinearVRGDALib.getVRGDAPrice(target, time, sold, SD59x18.wrap(rate), SD59x18.wrap(decay));
    }
}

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
