// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @notice For a constructor: fails on a chain that lacks the EVM version which the contract was compiled for. The
/// contract would otherwise deploy there, take funds, and fail only when they are to leave.
/// @dev Compiled for Cancun, this copy is an `MCOPY`. Compiled for an earlier version, it asks nothing of the chain.
function requireCompiledEvm() pure {
    bytes memory sample = hex"01";
    assert(bytes.concat(sample)[0] == 0x01);
}

/// @notice Whether the caller runs in a constructor, where a refusal loses nobody anything.
/// @return deploying True while this address has no code yet.
function isDeploying() view returns (bool deploying) {
    assembly ("memory-safe") {
        deploying := iszero(extcodesize(address()))
    }
}
