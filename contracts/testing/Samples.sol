// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// The small contracts that `tidegate demo` and the docs' examples deploy.

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {LinearVRGDA} from "../auctions/LinearVRGDA.sol";
import {EXPCurves} from "../curves/EXPCurves.sol";
import {IAggregatorV3} from "../feeds/IAggregator.sol";
import {RateLimited} from "../limits/RateLimited.sol";

/// @title `EXPCurves`, deployable
contract SampleCurve is EXPCurves {}

/// @title `LinearVRGDA`, deployable
contract SampleLinearVRGDA is LinearVRGDA {
    constructor(int256 price, int256 decay, int256 rate) LinearVRGDA(price, decay, rate) {}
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
