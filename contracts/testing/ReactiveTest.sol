// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Callback, Outcome, ReactiveNode} from "./ReactiveNode.sol";

/// @title Runs a reactive flow inside `forge test`
/// @notice Inherit it in place of forge-std's `Test`, and call `super.setUp()` first. Deploy each contract after
/// `useChain`, fund the payers with `deal`, emit a log, and call `settle`.
abstract contract ReactiveTest is ReactiveNode {
    /// @dev How many callbacks the assertions have used up.
    uint256 private _asserted;

    /// @notice Installs the stand-ins, sets a gas price of 1 gwei so that there are bills, and starts on `ORIGIN`.
    function setUp() public virtual {
        _addFirstChains();
        vm.txGasPrice(1 gwei);
        vm.recordLogs();
        useChain(ORIGIN);
    }

    /// @notice Asserts on the oldest callback that no assertion has used yet, and returns it.
    function assertCallback(address recipient, bytes4 selector, Outcome outcome)
        internal
        returns (Callback memory next)
    {
        observe();
        assertLt(_asserted, callbacks.length, "no further callback was requested");
        next = callbacks[_asserted++];
        assertEq(next.config.recipient, recipient, "the callback's recipient");
        assertEq(bytes32(bytes4(next.config.payload)), bytes32(selector), "the callback's function");
        assertEq(_nameOf(next.outcome), _nameOf(outcome), "the callback's outcome");
    }

    /// @notice The same, for a callback that succeeded with exactly this payload, the requester's address included.
    function assertCallback(address recipient, bytes memory payload) internal {
        Callback memory next = assertCallback(recipient, bytes4(payload), Outcome.Succeeded);
        assertEq(next.config.payload, payload, "the callback's payload");
    }

    /// @notice Asserts that every callback so far has been asserted on or skipped.
    function assertNoCallback() internal {
        observe();
        assertEq(callbacks.length - _asserted, 0, "unexpected callbacks");
    }

    /// @notice Has the assertions ignore every callback so far.
    function skipCallbacks() internal {
        observe();
        _asserted = callbacks.length;
    }

    function _nameOf(Outcome outcome) private pure returns (string memory) {
        return ["Pending", "Succeeded", "Failed", "Refused", "Dropped"][uint256(outcome)];
    }
}
