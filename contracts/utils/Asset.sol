// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Saturating} from "../math/Saturating.sol";

/// @notice An ERC-20's address, or 0 for ether. Make one with `toAsset`.
type Asset is address;

using AssetLib for Asset global;

/// @notice There is no contract at the address, or it has no `balanceOf`.
error AssetNotAToken(address token);

/// @notice The token has no `decimals`, or more than `max`.
error AssetDecimalsUnusable(address token, uint256 max);

/// @notice What is sent to this address would be lost, or would go nowhere.
error AssetInvalidReceiver(address receiver);

/// @notice The receiver did not take the ether.
error AssetEtherRejected(address receiver, uint256 amount);

/// @notice The token delivered less than was sent, by more than rounding explains, as one with a fee does.
error AssetTransferShort(address token, uint256 amount, uint256 received);

/// @notice Ether for the zero address, and otherwise `toToken`.
function toAsset(address asset) view returns (Asset) {
    return asset == address(0) ? Asset.wrap(asset) : toToken(asset);
}

/// @notice Checks that `token` answers `balanceOf`.
function toToken(address token) view returns (Asset) {
    bytes4 selector = IERC20.balanceOf.selector;
    bool answered;
    // In assembly, because Solidity's own call copies memory, which costs more and needs Cancun.
    assembly ("memory-safe") {
        mstore(0, selector)
        mstore(4, shr(96, shl(96, token)))
        answered := staticcall(gas(), token, 0, 36, 0, 0)
        answered := and(answered, gt(returndatasize(), 31))
    }
    if (!answered) revert AssetNotAToken(token);
    return Asset.wrap(token);
}

/// @notice Sends ether, and leaves every check and error to the caller. The receiver runs code, so change state first.
/// @param to Any address.
/// @param amount In wei.
/// @param gasLimit The most gas that `to` gets, beside the stipend of 2,300.
/// @return accepted False if `to` reverted, or the balance is too low.
function trySendEther(address to, uint256 amount, uint256 gasLimit) returns (bool accepted) {
    // Solidity would copy the receiver's answer, and a long one costs the caller as much gas again.
    assembly ("memory-safe") {
        accepted := call(gasLimit, to, amount, 0, 0, 0, 0)
    }
}

/// @title Moving an `Asset`
/// @notice Amounts are in the asset's smallest unit. Tokens that return nothing work, and one that returns false
/// reverts with `SafeERC20FailedOperation`, or with a text under OpenZeppelin 4.
library AssetLib {
    using SafeERC20 for IERC20;

    uint256 private constant MAX_DECIMALS = 36;

    /// @dev The units that a share-based token, such as stETH, can lose in a transfer: one in each of two conversions.
    uint256 private constant MAX_ROUNDING = 2;

    /// @notice Sends `amount`. The receiver of ether runs code, so change state first.
    function send(Asset asset, address to, uint256 amount) internal {
        send(asset, to, amount, gasleft());
    }

    /// @notice `send`, with at most `gasLimit` for the receiver of ether.
    function send(Asset asset, address to, uint256 amount, uint256 gasLimit) internal {
        if (to == address(0) || to == address(this)) revert AssetInvalidReceiver(to);
        if (!isEther(asset)) return _token(asset).safeTransfer(to, amount);
        if (!trySendEther(to, amount, gasLimit)) revert AssetEtherRejected(to, amount);
    }

    /// @notice Takes `amount` of a token by its allowance, and reverts unless it arrives. A share-based token, such as
    /// stETH, may deliver up to 2 units less, if that is below a basis point and so no fee.
    /// @dev Guard the caller against reentry, or a payment made meanwhile would count as part of this one.
    function pull(Asset asset, address from, uint256 amount) internal {
        uint256 before = balanceOf(asset, address(this));
        _token(asset).safeTransferFrom(from, address(this), amount);
        uint256 received = Saturating.sub(balanceOf(asset, address(this)), before);
        if (received >= amount) return;
        if (amount - received > Math.min(MAX_ROUNDING, (amount - 1) / 10_000)) {
            revert AssetTransferShort(Asset.unwrap(asset), amount, received);
        }
    }

    /// @notice How much of the asset `holder` has.
    function balanceOf(Asset asset, address holder) internal view returns (uint256) {
        return isEther(asset) ? holder.balance : _token(asset).balanceOf(holder);
    }

    /// @notice One whole token, or one ether: at most 1e36.
    function unit(Asset asset) internal view returns (uint256) {
        if (isEther(asset)) return 1 ether;
        (bool known, uint8 decimals) = tryDecimals(asset);
        if (!known || decimals > MAX_DECIMALS) revert AssetDecimalsUnusable(Asset.unwrap(asset), MAX_DECIMALS);
        return 10 ** decimals;
    }

    /// @notice A token's decimals, which ERC-20 leaves optional. The token gets all the gas there is.
    /// @param asset A token. Ether has no contract to ask, so it gives false.
    /// @return known Whether it answered with a number below 256.
    /// @return decimals That number, or else 0.
    function tryDecimals(Asset asset) internal view returns (bool known, uint8 decimals) {
        uint256 word;
        assembly ("memory-safe") {
            mstore(0, 0x313ce567) // decimals()
            known := staticcall(gas(), asset, 28, 4, 0, 32)
            known := and(known, gt(returndatasize(), 31))
            word := mload(0)
        }
        return known && word <= type(uint8).max ? (true, uint8(word)) : (false, 0);
    }

    /// @notice Whether this is the chain's own coin.
    function isEther(Asset asset) internal pure returns (bool) {
        return Asset.unwrap(asset) == address(0);
    }

    function _token(Asset asset) private pure returns (IERC20) {
        return IERC20(Asset.unwrap(asset));
    }
}
