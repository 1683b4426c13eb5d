// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Script} from "forge-std/Script.sol";

/// @title What the mirror's scripts share
abstract contract MirrorScript is Script {
    /// @notice A required environment variable is not set.
    error MissingVariable(string name);

    /// @notice The address in this environment variable has no code on its chain.
    error NoContractAt(string name, address value, uint256 chainId);

    /// @dev Connects to the chain whose URL is in the named variable, and returns the fork's id.
    function _open(string memory name) internal returns (uint256) {
        _require(name);
        return vm.createSelectFork(vm.envString(name));
    }

    /// @dev The address in the named variable, which must be a contract on the current chain.
    function _contract(string memory name) internal view returns (address value) {
        _require(name);
        value = vm.envAddress(name);
        if (value.code.length == 0) revert NoContractAt(name, value, block.chainid);
    }

    /// @dev Unlike `vm.envOr`, fails on a value that it cannot read instead of falling back.
    function _number(string memory name, uint256 otherwise) internal view returns (uint256) {
        return _isSet(name) ? vm.envUint(name) : otherwise;
    }

    function _isSet(string memory name) internal view returns (bool) {
        return bytes(vm.envOr(name, string(""))).length != 0;
    }

    function _require(string memory name) internal view {
        if (!_isSet(name)) revert MissingVariable(name);
    }
}
