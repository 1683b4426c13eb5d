// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// Probes for `npm run bench`. Each function returns the gas of one internal call, then its result.

import {SD59x18, exp, ln} from "@prb/math/src/SD59x18.sol";
import {FixedPointMathLib} from "solady/utils/FixedPointMathLib.sol";
import {Curve, toCurve} from "../../contracts/curves/Curve.sol";
import {Decay} from "../../contracts/curves/Decay.sol";
import {EXPCurves} from "../../contracts/curves/EXPCurves.sol";
import {Interest} from "../../contracts/curves/Interest.sol";
import {Shape, toShape} from "../../contracts/curves/Shape.sol";
import {ExpLn} from "../../contracts/math/ExpLn.sol";

contract KernelProbe {
    function expOf(int256 x) external view returns (uint256 gas, int256 result) {
        gas = gasleft();
        result = ExpLn.expWad(x);
        gas -= gasleft();
    }

    function lnOf(int256 x) external view returns (uint256 gas, int256 result) {
        gas = gasleft();
        result = ExpLn.lnWad(x);
        gas -= gasleft();
    }
}

contract SoladyProbe {
    function expOf(int256 x) external view returns (uint256 gas, int256 result) {
        gas = gasleft();
        result = FixedPointMathLib.expWad(x);
        gas -= gasleft();
    }

    function lnOf(int256 x) external view returns (uint256 gas, int256 result) {
        gas = gasleft();
        result = FixedPointMathLib.lnWad(x);
        gas -= gasleft();
    }
}

contract PRBMathProbe {
    function expOf(SD59x18 x) external view returns (uint256 gas, SD59x18 result) {
        gas = gasleft();
        result = exp(x);
        gas -= gasleft();
    }

    function lnOf(SD59x18 x) external view returns (uint256 gas, SD59x18 result) {
        gas = gasleft();
        result = ln(x);
        gas -= gasleft();
    }
}

contract EXPCurvesProbe is EXPCurves {
    function measure(uint32 time, uint32 start, uint32 end, int16 curvature, bool ascending)
        external
        view
        returns (uint256 gas, int256 result)
    {
        gas = gasleft();
        result = expcurve(time, start, end, curvature, ascending);
        gas -= gasleft();
    }
}

contract CurveProbe {
    Shape private immutable shape = toShape(5e18);

    function once(uint256 from, uint256 to, uint256 end, int256 k, uint256 time)
        external
        view
        returns (uint256 gas, uint256 result)
    {
        gas = gasleft();
        result = toCurve(from, to, 0, end, k).valueAt(time);
        gas -= gasleft();
    }

    function progress(uint256 amount, uint256 elapsed, uint256 duration)
        external
        view
        returns (uint256 gas, uint256 result)
    {
        gas = gasleft();
        result = shape.progress(amount, elapsed, duration);
        gas -= gasleft();
    }

    function valueAt(Curve memory curve, uint256 time) external view returns (uint256 gas, uint256 result) {
        gas = gasleft();
        result = curve.valueAt(time);
        gas -= gasleft();
    }

    function timeOf(Curve memory curve, uint256 value) external view returns (uint256 gas, uint256 result) {
        gas = gasleft();
        result = curve.timeOf(value);
        gas -= gasleft();
    }

    function areaUntil(Curve memory curve, uint256 time) external view returns (uint256 gas, uint256 result) {
        gas = gasleft();
        result = curve.areaUntil(time);
        gas -= gasleft();
    }
}

contract GrowthProbe {
    function halfLife(uint256 amount, uint256 elapsed, uint256 period)
        external
        view
        returns (uint256 gas, uint256 result)
    {
        gas = gasleft();
        result = Decay.halfLifeDown(amount, elapsed, period);
        gas -= gasleft();
    }

    function premium(uint256 amount, uint256 elapsed, uint256 period, uint256 duration)
        external
        view
        returns (uint256 gas, uint256 result)
    {
        gas = gasleft();
        result = Decay.premium(amount, elapsed, period, duration);
        gas -= gasleft();
    }

    function compound(uint256 amount, uint256 rate, uint256 period, uint256 elapsed)
        external
        view
        returns (uint256 gas, uint256 result)
    {
        gas = gasleft();
        result = Interest.compoundDown(amount, rate, period, elapsed);
        gas -= gasleft();
    }
}
