// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Attempt} from "../../utils/Attempt.sol";

/// @title What a hub's lane asks of Hyperlane's `Mailbox`
interface IMailbox {
    /// @notice Sends a message, and pays the mailbox's hooks with the call's value.
    /// @param domain Hyperlane's number for the destination chain.
    /// @param recipient The contract there, padded with zeros on the left.
    /// @param body What its `handle` gets.
    /// @param metadata What the hooks are told: how much gas to buy, and whom to refund.
    /// @return messageId The hash of the whole message.
    function dispatch(uint32 domain, bytes32 recipient, bytes calldata body, bytes calldata metadata)
        external
        payable
        returns (bytes32 messageId);

    /// @notice What `dispatch` costs now.
    /// @param domain As for `dispatch`.
    /// @param recipient As for `dispatch`.
    /// @param body As for `dispatch`.
    /// @param metadata As for `dispatch`.
    /// @return fee In wei.
    function quoteDispatch(uint32 domain, bytes32 recipient, bytes calldata body, bytes calldata metadata)
        external
        view
        returns (uint256 fee);
}

/// @notice For a constructor: Hyperlane's number for this chain. It catches a wrong address, and not a forgery.
/// @param mailbox Any address.
/// @return domain What its `localDomain()` answers, or 0 if it is no mailbox.
function domainOf(address mailbox) view returns (uint32 domain) {
    // Hooks and routers have a `localDomain()` too.
    if (!Attempt.ask(mailbox, bytes4(keccak256("defaultIsm()")), 0, 1)) return 0;
    (, uint256 word) = Attempt.askExactWord(mailbox, bytes4(keccak256("localDomain()")), 0);
    return word <= type(uint32).max ? uint32(word) : 0;
}
