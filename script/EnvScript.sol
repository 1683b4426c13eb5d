// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Script} from "forge-std/Script.sol";
import {requireCompiledEvm} from "../contracts/utils/Evm.sol";

/// @title Deploys only on a chain with the EVM version that it was compiled for. It is never sent
contract EvmProbe {
    constructor() {
        requireCompiledEvm();
    }
}

/// @title A script whose settings are environment variables
/// @dev Unlike `vm.envOr`, the readers with a default fail on a value that they cannot read.
abstract contract EnvScript is Script {
    /// @notice A required environment variable is not set.
    error MissingVariable(string name);

    /// @notice The number in this environment variable is above `max`.
    error VariableTooLarge(string name, uint256 value, uint256 max);

    /// @notice This environment variable, or argument, is not what `expected` describes.
    error InvalidVariable(string name, string expected);

    /// @notice The address in this environment variable, or argument, has no code on its chain.
    error NoContractAt(string name, address value, uint256 chainId);

    /// @notice The chain lacks the Cancun upgrade, which the contract needs. Nothing was sent.
    error ChainLacksCancun(uint256 chainId);

    /// @dev Asks the node itself. Forge simulates on its own EVM, so it would go on to send a deployment that fails, and
    /// then the funds to the empty address.
    function _requireCancun() internal {
        try vm.activeFork() {}
        catch {
            return;
        }
        // An empty program first, so that a node's failure is not taken for a missing upgrade.
        vm.rpc("eth_call", _callOf(hex"00"));
        try vm.rpc("eth_call", _callOf(type(EvmProbe).creationCode)) {}
        catch {
            revert ChainLacksCancun(block.chainid);
        }
    }

    /// @dev Connects to the chain whose URL is in the named variable, and returns the fork's id.
    function _open(string memory name) internal returns (uint256) {
        return vm.createSelectFork(_text(name));
    }

    /// @dev The address in the named variable, which must be a contract on the current chain.
    function _contract(string memory name) internal view returns (address) {
        return _deployed(name, _address(name));
    }

    function _deployed(string memory name, address value) internal view returns (address payable) {
        if (value.code.length == 0) revert NoContractAt(name, value, block.chainid);
        return payable(value);
    }

    function _address(string memory name) internal view returns (address) {
        _require(name);
        return vm.envAddress(name);
    }

    function _address(string memory name, address otherwise) internal view returns (address) {
        return _isSet(name) ? vm.envAddress(name) : otherwise;
    }

    function _number(string memory name) internal view returns (uint256) {
        _require(name);
        return vm.envUint(name);
    }

    function _number(string memory name, uint256 otherwise) internal view returns (uint256) {
        return _isSet(name) ? vm.envUint(name) : otherwise;
    }

    /// @dev `_number`, checked so that it can be cast to a narrower type.
    function _atMost(uint256 max, string memory name, uint256 otherwise) internal view returns (uint256 value) {
        value = _number(name, otherwise);
        if (value > max) revert VariableTooLarge(name, value, max);
    }

    /// @dev Seconds. A time in milliseconds, which would lock funds for good, is too large.
    function _seconds(string memory name, uint256 otherwise) internal view returns (uint40) {
        return uint40(_atMost(1e11 - 1, name, otherwise));
    }

    function _signed(string memory name) internal view returns (int256) {
        _require(name);
        return vm.envInt(name);
    }

    /// @dev `true` or `false`, and false by default.
    function _flag(string memory name) internal view returns (bool) {
        return _isSet(name) && vm.envBool(name);
    }

    function _text(string memory name) internal view returns (string memory) {
        _require(name);
        return vm.envString(name);
    }

    function _isSet(string memory name) internal view returns (bool) {
        return bytes(vm.envOr(name, string(""))).length != 0;
    }

    function _require(string memory name) internal view {
        if (!_isSet(name)) revert MissingVariable(name);
    }

    /// @dev For a setting that would have no effect, where the user would count on one.
    function _refuse(string memory name, string memory expected) internal view {
        if (_isSet(name)) revert InvalidVariable(name, expected);
    }

    function _equal(string memory a, string memory b) internal pure returns (bool) {
        return keccak256(bytes(a)) == keccak256(bytes(b));
    }

    function _callOf(bytes memory creationCode) private pure returns (string memory) {
        return string.concat('[{"data":"', vm.toString(creationCode), '"},"latest"]');
    }
}
