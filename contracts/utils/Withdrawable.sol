// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {Asset, toAsset} from "./Asset.sol";

/// @title A contract whose owner can take out whatever it holds
/// @notice Ownership moves in two steps and cannot be renounced, so the funds always have someone to take them.
abstract contract Withdrawable is Ownable2Step {
    /// @notice The owner had `amount` of `asset`, which is 0 for ether, sent to `to`.
    event Withdrawn(address indexed asset, address indexed to, uint256 amount);

    /// @notice The contract holds less than that.
    error WithdrawalTooLarge(uint256 amount, uint256 balance);

    /// @notice Without an owner, the funds would be locked for good.
    error WithdrawalNeedsOwner();

    /// @notice Owner: sends out ether or any token, also one that arrived by mistake.
    /// @param asset An ERC-20, or 0 for ether.
    /// @param amount In its smallest unit, or `type(uint256).max` for all of it.
    function withdraw(address asset, address to, uint256 amount) external onlyOwner {
        Asset held = toAsset(asset);
        uint256 balance = held.balanceOf(address(this));
        if (amount == type(uint256).max) amount = balance;
        if (amount > balance) revert WithdrawalTooLarge(amount, balance);
        emit Withdrawn(asset, to, amount);
        held.send(to, amount);
    }

    /// @notice Always reverts. Use `transferOwnership`.
    function renounceOwnership() public view virtual override onlyOwner {
        revert WithdrawalNeedsOwner();
    }
}
