// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @title The part of a Uniswap V2 pair that a stop order uses
interface IUniswapV2Pair {
    /// @notice The reserves after any swap, deposit or withdrawal.
    event Sync(uint112 reserve0, uint112 reserve1);

    /// @notice The token with the lower address.
    function token0() external view returns (address);

    /// @notice The other token.
    function token1() external view returns (address);

    /// @notice The reserves, and when they last changed.
    function getReserves() external view returns (uint112 reserve0, uint112 reserve1, uint32 changedAt);

    /// @notice Pays out the amounts, if enough was sent to the pair beforehand.
    function swap(uint256 amount0Out, uint256 amount1Out, address to, bytes calldata data) external;
}
