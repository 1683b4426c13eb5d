// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @title ERC-7281: a token that bridges mint and burn within limits
/// @notice Amounts are in the token's smallest unit.
interface IXERC20 {
    /// @notice The lockbox was set.
    event LockboxSet(address lockbox);

    /// @notice A bridge's limits were set.
    event BridgeLimitsSet(uint256 mintingLimit, uint256 burningLimit, address indexed bridge);

    /// @notice The amount is more than the caller's current limit, or the caller has no limit at all.
    error IXERC20_NotHighEnoughLimits();

    /// @notice A limit is too large to store.
    error IXERC20_LimitsTooHigh();

    /// @notice Names the contract that wraps an existing token, and that mints and burns without a limit.
    function setLockbox(address lockbox) external;

    /// @notice Sets the most that a bridge can mint, and burn, at once. Each is regained evenly over a day.
    function setLimits(address bridge, uint256 mintingLimit, uint256 burningLimit) external;

    /// @notice Mints to `user`, against the caller's minting limit.
    function mint(address user, uint256 amount) external;

    /// @notice Burns from `user`, against the caller's burning limit, and its allowance unless it is the user.
    function burn(address user, uint256 amount) external;

    /// @notice The most that a bridge can mint at once.
    function mintingMaxLimitOf(address bridge) external view returns (uint256);

    /// @notice The most that a bridge can burn at once.
    function burningMaxLimitOf(address bridge) external view returns (uint256);

    /// @notice What a bridge can mint now, rounded down.
    function mintingCurrentLimitOf(address bridge) external view returns (uint256);

    /// @notice What a bridge can burn now, rounded down.
    function burningCurrentLimitOf(address bridge) external view returns (uint256);
}
