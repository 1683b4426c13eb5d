// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @title A call that may fail, but that nobody can make fail
/// @notice A caller who sends too little gas could otherwise pass off a working contract as a broken one, and so pick
/// a fallback. The callee gets at most `MAX_GAS`, so that one which burns all its gas can still be passed over.
library Attempt {
    uint256 internal constant MAX_GAS = 1_000_000;

    /// @notice The call to `target` ran out of gas before it had its full allowance. Send more.
    error AttemptOutOfGas(address target);

    /// @notice A static call with one argument, which a function without any ignores. The result stays in the return
    /// data, so that a long one costs nothing.
    /// @return answered Whether it succeeded and returned at least `words` words.
    function ask(address target, bytes4 selector, uint256 argument, uint256 words)
        internal
        view
        returns (bool answered)
    {
        uint256 before = gasleft();
        bool succeeded;
        assembly ("memory-safe") {
            mstore(0, selector)
            mstore(4, argument)
            succeeded := staticcall(MAX_GAS, target, 0, 36, 0, 0)
            answered := gt(succeeded, lt(returndatasize(), shl(5, words)))
        }
        if (!succeeded) _requireNotStarved(target, before);
    }

    /// @notice `ask` for one word, which is 0 unless the target answered.
    function askWord(address target, bytes4 selector, uint256 argument)
        internal
        view
        returns (bool answered, uint256 word)
    {
        answered = ask(target, selector, argument, 1);
        if (!answered) return (false, 0);
        assembly ("memory-safe") {
            returndatacopy(0, 0, 32)
            word := mload(0)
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
        if (!succeeded) _requireNotStarved(target, before);
    }

    /// @dev Each caller on the way keeps back 1/64, so running dry up to eight calls deep leaves less than 1/8. Whoever
    /// starts with 8/7 of `MAX_GAS` always keeps that much.
    function _requireNotStarved(address target, uint256 before) private view {
        if (gasleft() < before / 8) revert AttemptOutOfGas(target);
    }
}
