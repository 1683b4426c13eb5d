// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @title A call that may fail, but that nobody can make fail
/// @notice A caller who sends too little gas could otherwise pass off a working contract as a broken one, and so pick
/// a fallback. The callee gets an allowance of gas, so that one which burns all its gas can still be passed over.
///
/// A callee that fails with its full allowance has failed for good. With less, its failure counts only if it left
/// three quarters of the gas. That tells a lack of gas from a refusal up to 80 calls below the callee.
library Attempt {
    /// @notice The allowance, unless another is given.
    uint256 internal constant MAX_GAS = 1_000_000;

    /// @notice An allowance of all the gas there is, for a caller that has nothing to fall back on.
    uint256 internal constant ALL_GAS = type(uint256).max;

    /// @notice The call to `target` may have failed for lack of gas, before it had its full allowance. Send more.
    error AttemptOutOfGas(address target);

    /// @notice A static call with one argument, which a function without any ignores. The result stays in the return
    /// data, so that a long one costs nothing.
    /// @return answered Whether it succeeded and returned at least `words` words.
    function ask(address target, bytes4 selector, uint256 argument, uint256 words)
        internal
        view
        returns (bool answered)
    {
        return askWithin(MAX_GAS, target, selector, argument, words);
    }

    /// @notice `ask`, with another allowance.
    /// @param allowance The most gas that `target` gets.
    /// @param target What is called.
    /// @param selector The function.
    /// @param argument Its one argument, if it has any.
    /// @param words The least length of an answer, in words of 32 bytes.
    /// @return answered Whether it succeeded and returned that much.
    function askWithin(uint256 allowance, address target, bytes4 selector, uint256 argument, uint256 words)
        internal
        view
        returns (bool answered)
    {
        uint256 before = gasleft();
        bool succeeded;
        assembly ("memory-safe") {
            mstore(0, selector)
            mstore(4, argument)
            succeeded := staticcall(allowance, target, 0, 36, 0, 0)
            answered := gt(succeeded, lt(returndatasize(), shl(5, words)))
        }
        if (!succeeded) _requireNotStarved(target, before, allowance);
    }

    /// @notice `ask` for one word, which is 0 unless the target answered.
    function askWord(address target, bytes4 selector, uint256 argument)
        internal
        view
        returns (bool answered, uint256 word)
    {
        answered = askWithin(MAX_GAS, target, selector, argument, 1);
        if (!answered) return (false, 0);
        assembly ("memory-safe") {
            returndatacopy(0, 0, 32)
            word := mload(0)
        }
    }

    /// @notice `askWord`, for telling kinds of contract apart: a longer result is some other function's.
    /// @param target What is called.
    /// @param selector The function.
    /// @param argument Its one argument, if it has any.
    /// @return answered Whether it succeeded and returned exactly 32 bytes.
    /// @return word Those bytes, or else 0.
    function askExactWord(address target, bytes4 selector, uint256 argument)
        internal
        view
        returns (bool answered, uint256 word)
    {
        answered = askWithin(MAX_GAS, target, selector, argument, 1);
        assembly ("memory-safe") {
            answered := and(answered, eq(returndatasize(), 32))
            if answered {
                returndatacopy(0, 0, 32)
                word := mload(0)
            }
        }
    }

    /// @notice A call without arguments that may change state, and whose result is of no interest.
    function poke(address target, bytes4 selector) internal {
        uint256 before = gasleft();
        bool succeeded;
        assembly ("memory-safe") {
            mstore(0, selector)
            succeeded := call(MAX_GAS, target, 0, 0, 4, 0, 0)
        }
        if (!succeeded) _requireNotStarved(target, before, MAX_GAS);
    }

    /// @notice For a constructor: whether a contract has a view function, though it may have nothing to tell yet.
    /// @param target What is called.
    /// @param selector The function.
    /// @param argument Its one argument, if it has any.
    /// @param words The least length of an answer, in words of 32 bytes.
    /// @return True if it answers, or refuses with another error than it has for a function that it lacks.
    function offers(address target, bytes4 selector, uint256 argument, uint256 words) internal view returns (bool) {
        if (ask(target, selector, argument, words)) return true;
        bytes32 refusal = _refusal();
        if (refusal == 0) return false;
        ask(target, 0xffffffff, argument, 0);
        return _refusal() != refusal;
    }

    /// @notice What the last call returned, or reverted with.
    /// @return word The first 32 bytes, padded with zeros on the right. An error's selector is its `bytes4`.
    function firstWord() internal pure returns (uint256 word) {
        assembly ("memory-safe") {
            let size := returndatasize()
            if gt(size, 32) { size := 32 }
            mstore(0, 0)
            returndatacopy(0, 0, size)
            word := mload(0)
        }
    }

    /// @notice All that the last call returned, or reverted with.
    /// @return data A copy, whose gas grows with its length. The callee chose that.
    function result() internal pure returns (bytes memory data) {
        assembly ("memory-safe") {
            data := mload(0x40)
            let start := add(data, 32)
            mstore(0x40, add(start, returndatasize()))
            mstore(data, returndatasize())
            returndatacopy(start, 0, returndatasize())
        }
    }

    /// @dev What tells the last call's error from others: its selector, or a hash of a text. 0 if it gave no error.
    function _refusal() private pure returns (bytes32 name) {
        name = bytes4(bytes32(firstWord()));
        assembly ("memory-safe") {
            // An error's length is 4 more than whole words, unlike a result's.
            if iszero(eq(mod(returndatasize(), 32), 4)) { name := 0 }
            if eq(shr(224, name), 0x08c379a0) {
                returndatacopy(mload(0x40), 0, returndatasize())
                name := keccak256(mload(0x40), returndatasize())
            }
        }
    }

    /// @dev Each caller on the way keeps back 1/64, so running dry 80 calls deep leaves less than 3/4. An `Attempt`
    /// further down gives up sooner than that, so its error counts too.
    function _requireNotStarved(address target, uint256 before, uint256 allowance) private view {
        unchecked {
            if (before - before / 32 >= allowance) return;
            bool starved = gasleft() < before - before / 4 || bytes4(bytes32(firstWord())) == AttemptOutOfGas.selector;
            if (starved) revert AttemptOutOfGas(target);
        }
    }
}
