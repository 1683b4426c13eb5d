// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @title A guard against reentry, in transient storage
/// @notice It has the members and the slot of OpenZeppelin's `ReentrancyGuardTransient`, which versions before 5.1
/// lack. So inherit one or the other. It needs the Cancun upgrade.
abstract contract TransientLock {
    /// @dev ERC-7201's slot for "openzeppelin.storage.ReentrancyGuard".
    bytes32 private constant SLOT = 0x9b779b17422d0df92223018b32b4d1fa46e071723d6817e2486d003becc55f00;

    /// @notice A guarded function was called while another was still running.
    error ReentrancyGuardReentrantCall();

    /// @dev Holds the lock while the function runs, and reverts if it is held already.
    modifier nonReentrant() {
        _requireUnlocked();
        _setLock(1);
        _;
        _setLock(0);
    }

    /// @dev For a view: reverts while the lock is held.
    modifier nonReentrantView() {
        _requireUnlocked();
        _;
    }

    /// @dev Whether a `nonReentrant` function is running.
    function _reentrancyGuardEntered() internal view returns (bool held) {
        bytes32 slot = _reentrancyGuardStorageSlot();
        assembly ("memory-safe") {
            held := tload(slot)
        }
    }

    /// @dev Where in transient storage the lock is.
    function _reentrancyGuardStorageSlot() internal pure virtual returns (bytes32) {
        return SLOT;
    }

    function _requireUnlocked() private view {
        if (_reentrancyGuardEntered()) revert ReentrancyGuardReentrantCall();
    }

    function _setLock(uint256 held) private {
        bytes32 slot = _reentrancyGuardStorageSlot();
        assembly ("memory-safe") {
            tstore(slot, held)
        }
    }
}
