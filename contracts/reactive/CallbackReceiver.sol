// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Payer} from "./Payer.sol";

/// @title The base of a contract that takes callbacks from one reactive contract
abstract contract CallbackReceiver is Payer {
    /// @notice The contract on Reactive Network whose callbacks are accepted.
    address public immutable reactiveSender;

    /// @notice The callback was requested by another contract than `reactiveSender`.
    error CallbackSenderUnauthorized(address sender, address expected);

    /// @dev Anyone can send a callback through the proxy, so the caller alone proves nothing.
    /// @param sender The function's first argument, which the network overwrites with the requester's address.
    modifier onlyCallback(address sender) {
        _checkBiller();
        if (sender != reactiveSender) revert CallbackSenderUnauthorized(sender, reactiveSender);
        _;
    }

    constructor(address callbackProxy, address reactiveSender_, address owner_) Payer(callbackProxy, owner_) {
        if (reactiveSender_ == address(0)) revert ReactiveInvalidTerm("reactiveSender");
        reactiveSender = reactiveSender_;
    }
}
