// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @notice Uses gas up, so that a stand-in is no cheaper than the contract that it stands for.
/// @param amount The least gas to use.
function burnGas(uint256 amount) view {
    uint256 start = gasleft();
    while (start - gasleft() < amount) {}
}
