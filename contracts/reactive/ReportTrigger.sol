// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Attempt} from "../feeds/Attempt.sol";
import {FeedEmitter} from "../feeds/FeedEmitter.sol";
import {FeedReporter} from "../feeds/FeedReporter.sol";
import {IAggregatorProxy} from "../feeds/IAggregator.sol";
import {CallbackReceiver} from "./CallbackReceiver.sol";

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
        // Asked to report on itself, a reporter says that it is no feed.
        Attempt.ask(address(reporter_), FeedReporter.report.selector, uint160(address(reporter_)), 0);
        bool isReporter = bytes4(bytes32(Attempt.firstWord())) == FeedEmitter.FeedNotAProxy.selector;
        if (!isReporter) revert ReactiveInvalidTerm("reporter");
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
