// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @notice The named argument is zero, or is not the kind of contract that it should be.
/// @dev `Payer` declares the same error, because `Payer.ReactiveInvalidTerm` is a released name.
error ReactiveInvalidTerm(string field);

/// @notice Reverts with `ReactiveInvalidTerm`, for code that is no `Payer` itself.
/// @dev By its selector: a `revert` statement would list the error twice in the ABI of every `Payer` that calls this.
/// @param field The argument's name, as a literal of 1 to 32 bytes.
function refuseTerm(string memory field) pure {
    bytes4 selector = ReactiveInvalidTerm.selector;
    // In assembly, because Solidity's encoder copies memory, which needs Cancun.
    assembly ("memory-safe") {
        let start := mload(0x40)
        mstore(start, selector)
        mstore(add(start, 4), 32)
        mstore(add(start, 36), mload(field))
        mstore(add(start, 68), mload(add(field, 32)))
        revert(start, 100)
    }
}
