// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Vm} from "forge-std/Vm.sol";

/// @dev Deploys a contract that a package in the root's `node_modules` ships compiled.
function deployPeer(Vm vm, string memory path, string memory key, bytes memory args) returns (address) {
    return deployArtifact(vm, string.concat("node_modules/", path), key, args);
}

/// @dev `key` is where the artifact has the bytecode.
function deployArtifact(Vm vm, string memory path, string memory key, bytes memory args) returns (address peer) {
    // forge-lint: disable-next-line(unsafe-cheatcode)
    string memory artifact = vm.readFile(path);
    // As a string, because not every artifact begins its bytecode with 0x.
    bytes memory code = bytes.concat(vm.parseBytes(vm.parseJsonString(artifact, key)), args);
    assembly {
        peer := create(0, add(code, 32), mload(code))
    }
    require(peer != address(0), path);
}
