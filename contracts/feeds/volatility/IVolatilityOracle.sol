// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @title What `VolatilityFeeHook` asks of its oracle
interface IVolatilityOracle {
    /// @notice Basis points a year: 1400 is 14%.
    function realizedVolatility() external view returns (uint256);

    /// @notice The time of the newest price in it, in seconds since the Unix epoch.
    function latestTimestamp() external view returns (uint256);
}
