// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// Probes for `npm run bench`. Each function returns the gas of one internal call, then its result.

import {SD59x18} from "@prb/math/src/SD59x18.sol";
import {ClaimRamp} from "../../contracts/auctions/ClaimRamp.sol";
import {ContinuousVRGDA} from "../../contracts/auctions/ContinuousVRGDA.sol";
import {DiscreteGDA} from "../../contracts/auctions/DiscreteGDA.sol";
import {LinearVRGDA} from "../../contracts/auctions/LinearVRGDA.sol";
import {LinearVRGDALib} from "../../contracts/auctions/LinearVRGDALib.sol";
import {LogisticVRGDA} from "../../contracts/auctions/LogisticVRGDA.sol";
import {SqrtVRGDA} from "../../contracts/auctions/SqrtVRGDA.sol";

contract LinearProbe is LinearVRGDA {
    constructor(int256 target, int256 decay, int256 rate) LinearVRGDA(target, decay, rate) {}

    function price(int256 time, uint256 sold) external view returns (uint256 gas, uint256 result) {
        gas = gasleft();
        result = getVRGDAPrice(time, sold);
        gas -= gasleft();
    }

    function cost(int256 time, uint256 sold, uint256 amount) external view returns (uint256 gas, uint256 result) {
        gas = gasleft();
        result = getVRGDACost(time, sold, amount);
        gas -= gasleft();
    }

    function count(int256 time, uint256 sold, uint256 payment) external view returns (uint256 gas, uint256 result) {
        gas = gasleft();
        result = getVRGDACount(time, sold, payment);
        gas -= gasleft();
    }
}

contract FlooredProbe is LinearVRGDA(69.42e18, 0.31e18, 2e18) {
    function price(int256 time, uint256 sold) external view returns (uint256 gas, uint256 result) {
        gas = gasleft();
        result = getVRGDAPrice(time, sold);
        gas -= gasleft();
    }

    function cost(int256 time, uint256 sold, uint256 amount) external view returns (uint256 gas, uint256 result) {
        gas = gasleft();
        result = getVRGDACost(time, sold, amount);
        gas -= gasleft();
    }

    function _priceBounds() internal pure override returns (uint256, uint256) {
        return (1e18, 0);
    }
}

contract LogisticProbe is LogisticVRGDA {
    constructor(int256 target, int256 decay, int256 supply, int256 scale) LogisticVRGDA(target, decay, supply, scale) {}

    function price(int256 time, uint256 sold) external view returns (uint256 gas, uint256 result) {
        gas = gasleft();
        result = getVRGDAPrice(time, sold);
        gas -= gasleft();
    }
}

contract SqrtProbe is SqrtVRGDA(69.42e18, 0.31e18, 10e18) {
    function price(int256 time, uint256 sold) external view returns (uint256 gas, uint256 result) {
        gas = gasleft();
        result = getVRGDAPrice(time, sold);
        gas -= gasleft();
    }
}

contract ContinuousProbe is ContinuousVRGDA(1e18, 0.1e18, 1000e18) {
    function cost(int256 time, int256 sold, int256 amount) external view returns (uint256 gas, int256 result) {
        gas = gasleft();
        result = xToY(time, sold, amount);
        gas -= gasleft();
    }

    function count(int256 time, int256 sold, int256 payment) external view returns (uint256 gas, int256 result) {
        gas = gasleft();
        result = yToX(time, sold, payment);
        gas -= gasleft();
    }
}

contract GDAProbe is DiscreteGDA(1000e18, 1.1e18, 0.5e18) {
    function cost(uint64 elapsed, uint256 sold, uint256 amount) external view returns (uint256 gas, uint256 result) {
        gas = gasleft();
        result = getGDACost(elapsed, sold, amount);
        gas -= gasleft();
    }

    function _deliver(address, uint256, uint256, uint256) internal override {}
}

contract ClaimProbe {
    function price(uint256 target, uint256 time, uint256 sold, SD59x18 rate, SD59x18 decay)
        external
        view
        returns (uint256 gas, uint256 result)
    {
        gas = gasleft();
        result = LinearVRGDALib.getVRGDAPrice(target, time, sold, rate, decay);
        gas -= gasleft();
    }

    function fee(ClaimRamp memory ramp, uint256 elapsed, uint256 claimed, uint256 count)
        external
        view
        returns (uint256 gas, uint256 result)
    {
        gas = gasleft();
        result = ramp.feePerClaim(elapsed, claimed, count);
        gas -= gasleft();
    }
}
