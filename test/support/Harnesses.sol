// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// Make the pure libraries' functions callable. The SDK's tests deploy these too, to judge the twins.

import {SD59x18} from "@prb/math/src/SD59x18.sol";
import {UD2x18} from "@prb/math/src/UD2x18.sol";
import {ClaimRamp, toClaimRamp} from "../../contracts/auctions/ClaimRamp.sol";
import {LinearVRGDALib} from "../../contracts/auctions/LinearVRGDALib.sol";
import {Curve, toCurve} from "../../contracts/curves/Curve.sol";
import {Decay} from "../../contracts/curves/Decay.sol";
import {Interest} from "../../contracts/curves/Interest.sol";
import {toShape} from "../../contracts/curves/Shape.sol";
import {ExpLn} from "../../contracts/math/ExpLn.sol";

contract ExpLnHarness {
    function expWad(int256 x) external pure returns (int256) {
        return ExpLn.expWad(x);
    }

    function lnWad(int256 x) external pure returns (int256) {
        return ExpLn.lnWad(x);
    }
}

contract CurveHarness {
    function prepare(uint256 from, uint256 to, uint256 start, uint256 end, int256 curvature)
        external
        pure
        returns (Curve memory)
    {
        return toCurve(from, to, start, end, curvature);
    }

    function valueAt(Curve memory curve, uint256 time) external pure returns (uint256) {
        return curve.valueAt(time);
    }

    function timeOf(Curve memory curve, uint256 value) external pure returns (uint256) {
        return curve.timeOf(value);
    }

    function areaUntil(Curve memory curve, uint256 time) external pure returns (uint256) {
        return curve.areaUntil(time);
    }

    function progress(int256 curvature, uint256 amount, uint256 elapsed, uint256 duration)
        external
        pure
        returns (uint256)
    {
        return toShape(curvature).progress(amount, elapsed, duration);
    }

    function elapsedFor(int256 curvature, uint256 amount, uint256 done, uint256 duration)
        external
        pure
        returns (uint256)
    {
        return toShape(curvature).elapsedFor(amount, done, duration);
    }
}

contract DecayHarness {
    function halfLifeDown(uint256 amount, uint256 elapsed, uint256 halfLife) external pure returns (uint256) {
        return Decay.halfLifeDown(amount, elapsed, halfLife);
    }

    function halfLifeUp(uint256 amount, uint256 elapsed, uint256 halfLife) external pure returns (uint256) {
        return Decay.halfLifeUp(amount, elapsed, halfLife);
    }

    function byCountDown(uint256 amount, uint256 count, uint256 scale) external pure returns (uint256) {
        return Decay.byCountDown(amount, count, scale);
    }

    function byCountUp(uint256 amount, uint256 count, uint256 scale) external pure returns (uint256) {
        return Decay.byCountUp(amount, count, scale);
    }

    function premium(uint256 amount, uint256 elapsed, uint256 halfLife, uint256 duration)
        external
        pure
        returns (uint256)
    {
        return Decay.premium(amount, elapsed, halfLife, duration);
    }
}

contract InterestHarness {
    function simpleDown(uint256 amount, uint256 rate, uint256 period, uint256 time) external pure returns (uint256) {
        return Interest.simpleDown(amount, rate, period, time);
    }

    function simpleUp(uint256 amount, uint256 rate, uint256 period, uint256 time) external pure returns (uint256) {
        return Interest.simpleUp(amount, rate, period, time);
    }

    function compoundDown(uint256 amount, uint256 rate, uint256 period, uint256 time) external pure returns (uint256) {
        return Interest.compoundDown(amount, rate, period, time);
    }

    function compoundUp(uint256 amount, uint256 rate, uint256 period, uint256 time) external pure returns (uint256) {
        return Interest.compoundUp(amount, rate, period, time);
    }
}

contract ClaimRampHarness {
    function prepare(uint256 targetFee, uint256 maxFee, uint256 time, uint256 claims)
        external
        pure
        returns (ClaimRamp memory)
    {
        return toClaimRamp(targetFee, maxFee, time, claims);
    }

    function feePerClaimAtLeast(ClaimRamp memory ramp, uint256 elapsed, uint256 claimed, uint256 count, uint256 minFee)
        external
        pure
        returns (uint256)
    {
        return ramp.feePerClaimAtLeast(elapsed, claimed, count, minFee);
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
