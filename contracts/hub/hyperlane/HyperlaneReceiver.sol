// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Attempt} from "../../utils/Attempt.sol";
import {requireCompiledEvm} from "../../utils/Evm.sol";
import {Entry} from "../Entry.sol";
import {FeedHub} from "../FeedHub.sol";
import {domainOf} from "./IMailbox.sol";

/// @title A hub's lane for the messages of one `HyperlaneSender`
/// @notice It has no owner, no funds and no storage. The mailbox delivers each message at most once, but at any time and
/// in any order. The hub orders rounds by their ids and by when they were read, so a late message undoes nothing.
contract HyperlaneReceiver {
    /// @notice Hyperlane's mailbox on this chain.
    address public immutable mailbox;

    /// @notice Hyperlane's number for the origin chain.
    uint32 public immutable originDomain;

    /// @notice The `HyperlaneSender` on the origin chain.
    address public immutable sender;

    /// @notice Where the rounds go.
    FeedHub public immutable hub;

    /// @notice The security module that the mailbox has check each message. With 0 it takes its default, which the
    /// mailbox's owner can change.
    address public immutable interchainSecurityModule;

    /// @notice Only the mailbox delivers messages.
    error HubCallerNotMailbox(address caller, address mailbox);

    /// @notice The message is from another chain, or from another contract than `sender`.
    error HubMessageForeign(uint32 domain, bytes32 from);

    /// @param mailbox_ Hyperlane's mailbox on this chain.
    /// @param originDomain_ What the origin's mailbox answers to `localDomain()`. It need not be the chain's id.
    /// @param sender_ The `HyperlaneSender` on the origin chain. Not 0.
    /// @param hub_ A `FeedHub` on this chain. Its owner has to make this contract a lane.
    /// @param module A security module on this chain, or 0 for the mailbox's default.
    constructor(address mailbox_, uint32 originDomain_, address sender_, address hub_, address module) {
        requireCompiledEvm();
        uint32 ownDomain = domainOf(mailbox_);
        if (ownDomain == 0) revert FeedHub.HubInvalidTerm("mailbox");
        if (originDomain_ == 0 || originDomain_ == ownDomain) revert FeedHub.HubInvalidTerm("originDomain");
        if (sender_ == address(0)) revert FeedHub.HubInvalidTerm("sender");
        if (!_answers(hub_, FeedHub(hub_).MAX_CLOCK_SKEW.selector)) revert FeedHub.HubInvalidTerm("hub");
        bool isModule = module == address(0) || _answers(module, bytes4(keccak256("moduleType()")));
        if (!isModule) revert FeedHub.HubInvalidTerm("module");
        (mailbox, originDomain, sender) = (mailbox_, originDomain_, sender_);
        (hub, interchainSecurityModule) = (FeedHub(hub_), module);
    }

    /// @notice Mailbox: brings a message's rounds to the hub. While this lane is not live the hub reverts, so the
    /// message stays undelivered and can be tried again. It is not payable, since ether could never leave.
    /// @param domain Hyperlane's number for the chain that the message is from.
    /// @param from Who dispatched it, padded with zeros on the left.
    /// @param body An `Entry[]`, ABI-encoded.
    function handle(uint32 domain, bytes32 from, bytes calldata body) external {
        if (msg.sender != mailbox) revert HubCallerNotMailbox(msg.sender, mailbox);
        if (domain != originDomain || uint256(from) != uint160(sender)) revert HubMessageForeign(domain, from);
        hub.deliver(abi.decode(body, (Entry[])));
    }

    function _answers(address target, bytes4 selector) private view returns (bool answered) {
        (answered,) = Attempt.askExactWord(target, selector, 0);
    }
}
