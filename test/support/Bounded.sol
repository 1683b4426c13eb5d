// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// Auctions that take a floor and a cap after their usual arguments. With 0 for both, they have neither.

import {ContinuousGDA} from "../../contracts/auctions/ContinuousGDA.sol";
import {ContinuousVRGDA} from "../../contracts/auctions/ContinuousVRGDA.sol";
import {DiscreteGDA} from "../../contracts/auctions/DiscreteGDA.sol";
import {LinearVRGDA} from "../../contracts/auctions/LinearVRGDA.sol";
import {LogisticVRGDA} from "../../contracts/auctions/LogisticVRGDA.sol";

abstract contract Bounds {
    uint256 internal immutable _floor;
    uint256 internal immutable _cap;

    constructor(uint256 floor, uint256 cap) {
        (_floor, _cap) = (floor, cap);
    }
}

contract BoundedLinearVRGDA is LinearVRGDA, Bounds {
    constructor(int256 price, int256 decay, int256 rate, uint256 floor, uint256 cap)
        LinearVRGDA(price, decay, rate)
        Bounds(floor, cap)
    {}

    function _priceBounds() internal view override returns (uint256, uint256) {
        return (_floor, _cap);
    }
}

contract BoundedLogisticVRGDA is LogisticVRGDA, Bounds {
    constructor(int256 price, int256 decay, int256 supply, int256 scale, uint256 floor, uint256 cap)
        LogisticVRGDA(price, decay, supply, scale)
        Bounds(floor, cap)
    {}

    function _priceBounds() internal view override returns (uint256, uint256) {
        return (_floor, _cap);
    }
}

contract BoundedContinuousVRGDA is ContinuousVRGDA, Bounds {
    constructor(int256 price, int256 decay, int256 rate, uint256 floor, uint256 cap)
        ContinuousVRGDA(price, decay, rate)
        Bounds(floor, cap)
    {}

    function _priceBounds() internal view override returns (uint256, uint256) {
        return (_floor, _cap);
    }
}

contract BoundedDiscreteGDA is DiscreteGDA, Bounds {
    constructor(int256 price, int256 scale, int256 decay, uint256 floor, uint256 cap)
        DiscreteGDA(price, scale, decay)
        Bounds(floor, cap)
    {}

    function _priceBounds() internal view override returns (uint256, uint256) {
        return (_floor, _cap);
    }

    function _deliver(address, uint256, uint256, uint256) internal override {}
}

contract BoundedContinuousGDA is ContinuousGDA, Bounds {
    constructor(int256 price, int256 decay, int256 rate, uint256 floor, uint256 cap)
        ContinuousGDA(price, decay, rate)
        Bounds(floor, cap)
    {}

    function _priceBounds() internal view override returns (uint256, uint256) {
        return (_floor, _cap);
    }

    function _deliver(address, uint256, uint256, uint256) internal override {}
}
