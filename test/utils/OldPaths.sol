// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Attempt} from "../../contracts/feeds/Attempt.sol";
import {IERC20, Math, SafeERC20, toAsset} from "../../contracts/payments/Asset.sol";
import {Asset, Ownable2Step, Withdrawable} from "../../contracts/payments/Withdrawable.sol";
import {Asset as MovedAsset} from "../../contracts/utils/Asset.sol";

/// @dev The compiler is the test: a released path gives all that it gave, and the same types as the new one.
abstract contract OldPaths is Withdrawable {
    function _use(IERC20 token) internal returns (MovedAsset) {
        Asset asset = toAsset(address(token));
        SafeERC20.safeTransfer(token, Ownable2Step.pendingOwner(), Math.min(asset.unit(), Attempt.MAX_GAS));
        return asset;
    }
}
