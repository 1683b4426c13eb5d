// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// The part of Uniswap v4 that `VolatilityFeeHook` uses, so that Uniswap's package need not be installed. The types
// encode as Uniswap's own do.

/// @notice Names a pool. Its id is the hash of this.
struct V4PoolKey {
    address currency0;
    address currency1;
    uint24 fee;
    int24 tickSpacing;
    address hooks;
}

/// @notice A swap's direction, size and price limit.
struct V4SwapParams {
    bool zeroForOne;
    int256 amountSpecified;
    uint160 sqrtPriceLimitX96;
}

/// @title Uniswap v4's `PoolManager`
interface IV4PoolManager {
    /// @notice Who sets the protocol's own fee. Only asked to tell a `PoolManager` from other contracts.
    /// @return Its address, or 0.
    function protocolFeeController() external view returns (address);

    /// @notice A pool's hook: sets its fee, in millionths.
    // forge-lint: disable-next-line(mixed-case-function)
    function updateDynamicLPFee(V4PoolKey calldata key, uint24 fee) external;
}
