// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Vm} from "forge-std/Vm.sol";

/// @dev Deploys a contract that a peer's package ships compiled. `key` is where its artifact has the bytecode.
function deployPeer(Vm vm, string memory path, string memory key, bytes memory args) returns (address peer) {
    // forge-lint: disable-next-line(unsafe-cheatcode)
    string memory artifact = vm.readFile(string.concat("node_modules/", path));
    // As a string, because not every artifact begins its bytecode with 0x.
    bytes memory code = bytes.concat(vm.parseBytes(vm.parseJsonString(artifact, key)), args);
    assembly {
        peer := create(0, add(code, 32), mload(code))
    }
    require(peer != address(0), path);
}
