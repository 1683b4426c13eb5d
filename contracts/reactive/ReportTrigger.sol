// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedReporter, isReporter} from "../feeds/FeedReporter.sol";
import {IAggregatorProxy} from "../feeds/IAggregator.sol";
import {Attempt} from "../utils/Attempt.sol";
import {CallbackReceiver} from "./CallbackReceiver.sol";
import {SYSTEM} from "./ISystemContract.sol";
import {RouteLib} from "./Route.sol";

/// @title Asks for a report on behalf of a mirror's watchdog, and pays for that callback
/// @notice Lives on the origin chain. The reporter cannot take the callback itself: every mirror shares it, so one
/// mirror's debt would stop them all.
contract ReportTrigger is CallbackReceiver {
    /// @notice The reporter that the mirror believes.
    FeedReporter public immutable reporter;

    /// @notice The mirrored Chainlink proxy.
    address public immutable feed;

    /// @notice Coin sent along funds the callbacks.
    /// @param callbackProxy Reactive Network's callback proxy on this chain.
    /// @param mirror The `FeedMirror` on Reactive Network.
    /// @param owner_ Who may withdraw unspent funds.
    constructor(address callbackProxy, address mirror, address owner_, FeedReporter reporter_, address feed_)
        payable
        CallbackReceiver(callbackProxy, mirror, owner_)
    {
        if (callbackProxy == address(SYSTEM)) revert RouteLib.CallbackToReactive(block.chainid);
        if (!isReporter(address(reporter_))) revert ReactiveInvalidTerm("reporter");
        if (!Attempt.ask(feed_, IAggregatorProxy.aggregator.selector, 0, 1)) revert ReactiveInvalidTerm("feed");
        reporter = reporter_;
        feed = feed_;
    }

    /// @notice Has the feed's latest round reported.
    /// @param sender Written by Reactive Network: the contract that requested this callback.
    function requestReport(address sender) external onlyCallback(sender) {
        reporter.report(feed);
    }
}
