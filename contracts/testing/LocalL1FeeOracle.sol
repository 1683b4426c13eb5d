// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {burnGas} from "./BurnGas.sol";

/// @title Stand-in for the OP stack's `GasPriceOracle`, for tests only
/// @notice On Base and Unichain, the callback proxy asks it what each delivery's data costs on Ethereum.
contract LocalL1FeeOracle {
    /// @dev The real one sits behind a proxy, and reads four prices from another contract behind a proxy.
    uint256 private constant LOOKUP_GAS = 27_400;

    /// @notice The fee for a transaction's data, at a made-up price of 0.1 gwei a byte. The real price follows Ethereum's.
    /// @param size The unsigned transaction's length, in bytes.
    /// @return The fee, in wei.
    function getL1FeeUpperBound(uint256 size) external view returns (uint256) {
        burnGas(LOOKUP_GAS);
        return size * 0.1 gwei;
    }
}
