// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable, Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {IOracleMiddleware} from "./IOracleMiddleware.sol";

/// @title All that the middleware's owner can change, each within fixed bounds
/// @notice A change applies at once, also to actions that are waiting. Renouncing ownership fixes the settings.
abstract contract MiddlewareSettings is IOracleMiddleware, Ownable2Step {
    uint16 internal _validationDelay = 24;
    uint16 internal _lowLatencyDelay = 20 minutes;
    uint16 internal _recentPriceDelay = 45;
    uint16 internal _confRatioBps = 4000;
    uint24 internal _maxAge;

    /// @notice See `setValidationDelay`.
    event ValidationDelayUpdated(uint256 delay);

    /// @notice See `setLowLatencyDelay`.
    event LowLatencyDelayUpdated(uint16 delay);

    /// @notice See `setRecentPriceDelay`.
    event RecentPriceDelayUpdated(uint64 delay);

    /// @notice See `setChainlinkTimeElapsedLimit`.
    event TimeElapsedLimitUpdated(uint256 limit);

    /// @notice See `setConfRatio`.
    event ConfRatioUpdated(uint256 ratioBps);

    /// @notice The setting must be from `min` to `max`.
    error OracleMiddlewareSettingOutOfRange(uint256 value, uint256 min, uint256 max);

    constructor(address owner_, uint256 maxAge) Ownable(owner_) {
        _setMaxAge(maxAge);
    }

    /// @notice Owner: sets how long after its initiation an action is priced.
    /// @param delay From 1 second to 10 minutes, and so always within the low-latency delay.
    function setValidationDelay(uint256 delay) external onlyOwner {
        _validationDelay = uint16(_within(delay, 1, 10 minutes));
        emit ValidationDelayUpdated(delay);
    }

    /// @notice Owner: sets for how long a signed update validates an action, before a round of the feed takes over.
    /// @param delay Seconds, from 15 to 90 minutes.
    function setLowLatencyDelay(uint16 delay) external onlyOwner {
        _lowLatencyDelay = uint16(_within(delay, 15 minutes, 90 minutes));
        emit LowLatencyDelayUpdated(delay);
    }

    /// @notice Owner: sets how old a signed update may be to count as the present price.
    /// @param delay From 10 seconds to 10 minutes.
    function setRecentPriceDelay(uint64 delay) external onlyOwner {
        _recentPriceDelay = uint16(_within(delay, 10, 10 minutes));
        emit RecentPriceDelayUpdated(delay);
    }

    /// @notice Owner: sets how old an on-chain price may be.
    /// @param limit Seconds, from 1 minute to 2 days.
    function setChainlinkTimeElapsedLimit(uint256 limit) external onlyOwner {
        _setMaxAge(limit);
    }

    /// @notice Owner: sets the share of a confidence interval by which a price is moved.
    /// @param ratioBps Basis points, up to 20,000.
    function setConfRatio(uint16 ratioBps) external onlyOwner {
        _confRatioBps = uint16(_within(ratioBps, 0, 20_000));
        emit ConfRatioUpdated(ratioBps);
    }

    /// @inheritdoc IOracleMiddleware
    function getValidationDelay() external view returns (uint256) {
        return _validationDelay;
    }

    /// @inheritdoc IOracleMiddleware
    function getLowLatencyDelay() external view returns (uint16) {
        return _lowLatencyDelay;
    }

    /// @notice Seconds.
    function getRecentPriceDelay() external view returns (uint64) {
        return _recentPriceDelay;
    }

    /// @notice Seconds.
    function getChainlinkTimeElapsedLimit() external view returns (uint256) {
        return _maxAge;
    }

    /// @notice Basis points.
    function getConfRatioBps() external view returns (uint16) {
        return _confRatioBps;
    }

    function _setMaxAge(uint256 limit) private {
        _maxAge = uint24(_within(limit, 1 minutes, 2 days));
        emit TimeElapsedLimitUpdated(limit);
    }

    function _within(uint256 value, uint256 min, uint256 max) private pure returns (uint256) {
        if (value < min || value > max) revert OracleMiddlewareSettingOutOfRange(value, min, max);
        return value;
    }
}
