// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable, Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {trySendEther} from "../utils/Asset.sol";
import {IPayer} from "./IReactive.sol";
import {IBiller} from "./ISystemContract.sol";

/// @title A contract that pays Reactive Network's bills from its own balance
/// @notice Fund it with `coverDebt` or a plain transfer. Unlike reserves held by the biller, that balance can be
/// taken back by the owner, so ownership cannot be renounced. Amounts are in wei.
/// @dev It is no `Withdrawable`, whose `withdraw`, event and errors have other selectors than these released ones.
abstract contract Payer is IPayer, Ownable2Step {
    /// @notice Who may charge this contract: the system contract on Reactive, the callback proxy elsewhere.
    address public immutable biller;

    /// @notice The owner took back unspent funds.
    event Withdrawn(address indexed to, uint256 amount);

    /// @notice The caller is not the system contract or callback proxy that this contract trusts.
    error PayerCallerNotBiller(address caller, address expected);

    /// @notice The balance does not cover the payment.
    error PayerBalanceTooLow(uint256 balance, uint256 needed);

    /// @notice The receiver refused the coin.
    error PayerTransferFailed(address to, uint256 amount);

    /// @notice Without an owner, the funds would be locked, and a pause would be for good.
    error PayerNeedsOwner();

    /// @notice The named argument is zero, or is not the kind of contract that it should be.
    error ReactiveInvalidTerm(string field);

    modifier onlyBiller() {
        _checkBiller();
        _;
    }

    constructor(address biller_, address owner_) Ownable(owner_) {
        if (biller_ == address(0)) revert ReactiveInvalidTerm("biller");
        biller = biller_;
    }

    /// @notice Accepts funds. This clears no debt; `coverDebt` does.
    receive() external payable {}

    /// @inheritdoc IPayer
    function pay(uint256 amount) external onlyBiller {
        _send(biller, amount);
    }

    /// @notice Accepts any coin sent, then pays off the whole debt, which restores service. Anyone may call it.
    /// It reverts, and keeps no coin, if the balance would not cover the debt.
    function coverDebt() external payable {
        // A biller without code is an operator's key, which keeps no accounts.
        uint256 debt = biller.code.length == 0 ? 0 : IBiller(biller).debt(address(this));
        if (debt != 0) _send(biller, debt);
    }

    /// @notice Sends `amount` of the balance to `to`. Only for the owner.
    function withdraw(address to, uint256 amount) external onlyOwner {
        if (to == address(0)) revert ReactiveInvalidTerm("to");
        emit Withdrawn(to, amount);
        _send(to, amount);
    }

    /// @notice Always reverts. Use `transferOwnership`.
    function renounceOwnership() public view virtual override onlyOwner {
        revert PayerNeedsOwner();
    }

    function _checkBiller() internal view {
        if (msg.sender != biller) revert PayerCallerNotBiller(msg.sender, biller);
    }

    function _send(address to, uint256 amount) private {
        if (amount > address(this).balance) revert PayerBalanceTooLow(address(this).balance, amount);
        if (!trySendEther(to, amount, gasleft())) revert PayerTransferFailed(to, amount);
    }
}
