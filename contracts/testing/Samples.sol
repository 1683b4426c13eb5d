// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// The smallest deployable contract on each primitive, for trying it with `cast` or the SDK.

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {ContinuousGDA} from "../auctions/ContinuousGDA.sol";
import {DiscreteGDA} from "../auctions/DiscreteGDA.sol";
import {LinearVRGDA} from "../auctions/LinearVRGDA.sol";
import {LogisticToLinearVRGDA} from "../auctions/LogisticToLinearVRGDA.sol";
import {LogisticVRGDA} from "../auctions/LogisticVRGDA.sol";
import {SqrtVRGDA} from "../auctions/SqrtVRGDA.sol";
import {EXPCurves} from "../curves/EXPCurves.sol";
import {IAggregatorV3} from "../feeds/IAggregator.sol";
import {MultiRateLimited} from "../limits/MultiRateLimited.sol";
import {RateLimited} from "../limits/RateLimited.sol";
import {RateLimitedMidpoint} from "../limits/RateLimitedMidpoint.sol";

/// @title `EXPCurves`, deployable
contract SampleCurve is EXPCurves {}

/// @title `LinearVRGDA`, deployable
contract SampleLinearVRGDA is LinearVRGDA {
    constructor(int256 price, int256 decay, int256 rate) LinearVRGDA(price, decay, rate) {}
}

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

/// @title A `RateLimited` buffer that anyone may spend and its deployer controls
contract SampleRateLimited is RateLimited, Ownable(msg.sender) {
    constructor(uint256 maxRate, uint256 rate, uint256 cap, bool trim) RateLimited(maxRate, rate, cap, trim) {}

    /// @notice Takes `amount` from the buffer, and returns what was taken.
    function spend(uint256 amount) external returns (uint256) {
        return _depleteBuffer(amount);
    }

    /// @notice Puts `amount` back.
    function replenish(uint256 amount) external onlyOwner {
        _replenishBuffer(amount);
    }

    /// @notice Fills the buffer.
    function reset() external onlyOwner {
        _resetBuffer();
    }

    function _authorizeLimitChange() internal view override onlyOwner {}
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

/// @title An ERC-20 that anyone may mint
contract SampleToken is ERC20("Sample", "SAMPLE") {
    uint8 private immutable _decimals;

    constructor(uint8 decimals_) {
        _decimals = decimals_;
    }

    /// @notice Makes `amount`, in the smallest unit, for `to`.
    function mint(address to, uint256 amount) external {
        _mint(to, amount);
    }

    /// @notice As given at deployment.
    function decimals() public view override returns (uint8) {
        return _decimals;
    }
}

/// @title A plain Chainlink consumer, which knows nothing about mirrors
contract SampleConsumer {
    IAggregatorV3 private immutable _feed;

    constructor(IAggregatorV3 feed) {
        _feed = feed;
    }

    /// @notice The feed's latest round, and its age in seconds.
    function price() external view returns (uint80 roundId, int256 answer, uint256 age) {
        uint256 updatedAt;
        (roundId, answer,, updatedAt,) = _feed.latestRoundData();
        age = block.timestamp - updatedAt;
    }
}
