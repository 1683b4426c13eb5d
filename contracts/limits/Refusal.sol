// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @dev The wait that no time satisfies.
uint256 constant NEVER = type(uint256).max;

/// @notice The allowance is short now, and will reach `needed` in `waitSeconds` if nothing else is spent.
error RateLimitHit(uint256 needed, uint256 available, uint256 waitSeconds);

/// @notice No wait helps: under this limit the allowance will never be more than `most`.
error RateLimitNeverMet(uint256 needed, uint256 most);

/// @notice Reverts with "not yet" or with "never", as `wait` says.
/// @param eventually What the allowance tends to if left alone.
function refuse(uint256 needed, uint256 available, uint256 wait, uint256 eventually) pure {
    if (wait != NEVER) revert RateLimitHit(needed, available, wait);
    revert RateLimitNeverMet(needed, available > eventually ? available : eventually);
}
