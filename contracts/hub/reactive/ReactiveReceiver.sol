// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {CallbackReceiver} from "../../reactive/CallbackReceiver.sol";
import {Attempt} from "../../utils/Attempt.sol";
import {Entry} from "../Entry.sol";
import {FeedHub} from "../FeedHub.sol";

/// @title A hub's Reactive lane
/// @notice Lives beside the hub, and hands it what one `HubMirror` sends. It pays for those callbacks, so whoever drains
/// it stops this lane alone. Its owner can do nothing but take back unspent funds.
contract ReactiveReceiver is CallbackReceiver {
    /// @notice The hub that this contract is a lane of.
    FeedHub public immutable hub;

    /// @notice Coin sent along funds the callbacks.
    /// @param callbackProxy Reactive Network's callback proxy on this chain.
    /// @param mirror The `HubMirror` on Reactive Network.
    /// @param owner_ Who may withdraw unspent funds.
    /// @param hub_ A `FeedHub` whose origin chain is the mirror's. It need not have this lane yet.
    constructor(address callbackProxy, address mirror, address owner_, FeedHub hub_)
        payable
        CallbackReceiver(callbackProxy, mirror, owner_)
    {
        if (!Attempt.ask(address(hub_), hub_.MAX_LANES.selector, 0, 1)) revert ReactiveInvalidTerm("hub");
        hub = hub_;
    }

    /// @notice Brings one round to the hub. It reverts with `HubLaneNotLive` unless this contract is a live lane.
    /// @param sender Written by Reactive Network: the contract that requested this callback.
    /// @param entry The round.
    function deliver(address sender, Entry calldata entry) external onlyCallback(sender) {
        hub.deliverOne(entry);
    }
}
