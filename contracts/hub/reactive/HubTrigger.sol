// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedReporter, isReporter} from "../../feeds/FeedReporter.sol";
import {CallbackReceiver} from "../../reactive/CallbackReceiver.sol";
import {SYSTEM} from "../../reactive/ISystemContract.sol";
import {RouteLib} from "../../reactive/Route.sol";
import {Attempt} from "../../utils/Attempt.sol";

/// @title Asks for reports on behalf of a hub's watchdog, and pays for that callback
/// @notice Lives on the origin chain, and serves all the feeds of one `HubMirror`.
contract HubTrigger is CallbackReceiver {
    /// @dev The most gas that one report gets, and so the most that a feed which burns it all can cost.
    uint256 private constant MAX_REPORT_GAS = 500_000;

    /// @dev Kept back from the reports, to log the last one's failure and return.
    uint256 private constant CLOSING_GAS = 10_000;

    /// @notice The reporter that the mirror believes.
    FeedReporter public immutable reporter;

    /// @notice A feed could not be reported. The others of its batch were tried all the same.
    /// @param reason The selector of the reporter's error, or 0 if it gave none, as when its gas ran out.
    event ReportFailed(address indexed feed, bytes4 reason);

    /// @notice Coin sent along funds the callbacks.
    /// @param callbackProxy Reactive Network's callback proxy on this chain.
    /// @param mirror The `HubMirror` on Reactive Network.
    /// @param owner_ Who may withdraw unspent funds.
    /// @param reporter_ The `FeedReporter` that the mirror was made with.
    constructor(address callbackProxy, address mirror, address owner_, FeedReporter reporter_)
        payable
        CallbackReceiver(callbackProxy, mirror, owner_)
    {
        if (callbackProxy == address(SYSTEM)) revert RouteLib.CallbackToReactive(block.chainid);
        if (!isReporter(address(reporter_))) revert ReactiveInvalidTerm("reporter");
        reporter = reporter_;
    }

    /// @notice Has each feed's latest round reported. Each gets an equal share of the gas that is left.
    /// @param sender Written by Reactive Network: the contract that requested this callback.
    /// @param feeds Chainlink proxies on this chain.
    function requestReports(address sender, address[] calldata feeds) external onlyCallback(sender) {
        for (uint256 i; i < feeds.length; ++i) {
            uint256 share = (gasleft() - CLOSING_GAS) / (feeds.length - i);
            try reporter.report{gas: share < MAX_REPORT_GAS ? share : MAX_REPORT_GAS}(feeds[i]) {}
            catch {
                emit ReportFailed(feeds[i], bytes4(bytes32(Attempt.firstWord())));
            }
        }
    }
}
