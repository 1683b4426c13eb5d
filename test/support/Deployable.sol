// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// The smallest deployable form of each abstract contract that contracts/testing/Samples.sol lacks.

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {ContinuousGDA} from "../../contracts/auctions/ContinuousGDA.sol";
import {DiscreteGDA} from "../../contracts/auctions/DiscreteGDA.sol";
import {LogisticToLinearVRGDA} from "../../contracts/auctions/LogisticToLinearVRGDA.sol";
import {LogisticVRGDA} from "../../contracts/auctions/LogisticVRGDA.sol";
import {SqrtVRGDA} from "../../contracts/auctions/SqrtVRGDA.sol";
import {MultiRateLimited} from "../../contracts/limits/MultiRateLimited.sol";
import {RateLimitedMidpoint} from "../../contracts/limits/RateLimitedMidpoint.sol";

/// @title `LogisticVRGDA`, deployable
contract SampleLogisticVRGDA is LogisticVRGDA {
    constructor(int256 price, int256 decay, int256 supply, int256 scale) LogisticVRGDA(price, decay, supply, scale) {}
}

/// @title `LogisticToLinearVRGDA`, deployable
contract SampleLogisticToLinearVRGDA is LogisticToLinearVRGDA {
    constructor(int256 price, int256 decay, int256 asymptote, int256 scale, int256 count, int256 time, int256 rate)
        LogisticToLinearVRGDA(price, decay, asymptote, scale, count, time, rate)
    {}
}

/// @title `SqrtVRGDA`, deployable
contract SampleSqrtVRGDA is SqrtVRGDA {
    constructor(int256 price, int256 decay, int256 count) SqrtVRGDA(price, decay, count) {}
}

/// @title What the sample GDAs sell: an entry in a ledger. The deployer may take the proceeds.
abstract contract SampleLedger is Ownable(msg.sender) {
    /// @notice Tokens delivered to each address.
    mapping(address => uint256) public balanceOf;

    /// @notice Sends all the ether to the owner.
    function withdraw() external onlyOwner {
        Address.sendValue(payable(msg.sender), address(this).balance);
    }
}

/// @title `DiscreteGDA`, deployable
contract SampleDiscreteGDA is DiscreteGDA, SampleLedger {
    constructor(int256 price, int256 scale, int256 decay) DiscreteGDA(price, scale, decay) {}

    function _deliver(address to, uint256, uint256 numTokens, uint256) internal override {
        balanceOf[to] += numTokens;
    }
}

/// @title `ContinuousGDA`, deployable
contract SampleContinuousGDA is ContinuousGDA, SampleLedger {
    constructor(int256 price, int256 decay, int256 rate) ContinuousGDA(price, decay, rate) {}

    function _deliver(address to, uint256, uint256 numTokens, uint256) internal override {
        balanceOf[to] += numTokens;
    }
}

/// @title A `MultiRateLimited` whose registered addresses may spend, and whose deployer is the governor
contract SampleMultiRateLimited is MultiRateLimited, Ownable(msg.sender) {
    constructor(uint256 maxRate, uint256 rate, uint256 eachRate, uint256 eachCap, uint256 cap)
        MultiRateLimited(maxRate, rate, eachRate, eachCap, cap)
    {}

    /// @notice Takes `amount` from the caller's buffer and from the global one.
    function spend(uint256 amount) external {
        _depleteIndividualBuffer(msg.sender, amount);
    }

    /// @notice Puts `amount` back into an address's buffer and into the global one.
    function replenishFor(address account, uint256 amount) external onlyOwner {
        _replenishIndividualBuffer(account, amount);
    }

    function _authorizeLimitChange() internal view override onlyOwner {}
}

/// @title A `RateLimitedMidpoint` buffer that anyone may move and its deployer controls
contract SampleMidpoint is RateLimitedMidpoint, Ownable(msg.sender) {
    constructor(uint256 maxRate, uint256 rate, uint256 cap) RateLimitedMidpoint(maxRate, rate, cap) {}

    /// @notice Takes `amount` from the buffer, as a mint would.
    function take(uint256 amount) external {
        _depleteBuffer(amount);
    }

    /// @notice Adds `amount` to the buffer, as a burn would.
    function give(uint256 amount) external {
        _replenishBuffer(amount);
    }

    /// @notice Sets the units of drift each second.
    function setRateLimitPerSecond(uint256 rate) external onlyOwner {
        _setRateLimitPerSecond(rate);
    }

    /// @notice Sets the cap.
    function setBufferCap(uint256 cap) external onlyOwner {
        _setBufferCap(cap);
    }
}
