// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {CallbackReceiver} from "../reactive/CallbackReceiver.sol";
import {IAggregatorV3} from "./IAggregator.sol";
import {Report} from "./Report.sol";
import {RoundStore} from "./RoundStore.sol";

/// @title A Chainlink feed from another chain
/// @notice Read it like any Chainlink proxy, and check `updatedAt` as you would there: deliveries can stop. Round ids
/// equal the origin's, but some may be missing. Only its `FeedMirror`, or its relay, can write a round; the owner can
/// do nothing but take back unspent funds.
contract FeedProxy is RoundStore, CallbackReceiver {
    /// @inheritdoc IAggregatorV3
    uint8 public immutable decimals;

    /// @inheritdoc IAggregatorV3
    uint256 public immutable version;

    /// @inheritdoc IAggregatorV3
    string public description;

    /// @notice Coin sent along funds the callbacks.
    /// @param callbackProxy Reactive Network's callback proxy on this chain, or the relay's account.
    /// @param mirror The `FeedMirror` on Reactive Network, or the relay's account again.
    /// @param owner_ Who may withdraw unspent funds.
    /// @param decimals_ The origin feed's.
    /// @param description_ The origin feed's.
    /// @param version_ The origin feed's.
    constructor(
        address callbackProxy,
        address mirror,
        address owner_,
        uint8 decimals_,
        string memory description_,
        uint256 version_
    ) payable CallbackReceiver(callbackProxy, mirror, owner_) {
        decimals = decimals_;
        description = description_;
        version = version_;
    }

    /// @notice Takes one round from the mirror. An older round fills the history, and a repeat changes nothing.
    /// @param sender Written by Reactive Network: the contract that requested this callback.
    /// @param roundId The origin proxy's id for the round. Not 0.
    /// @param answer Any int192, scaled by 10^decimals.
    /// @param startedAt Seconds since the Unix epoch. A time ahead of this block's is shown as this block's.
    /// @param updatedAt Likewise, but not 0 and at most `MAX_CLOCK_SKEW` ahead.
    /// @param answeredInRound The origin proxy's id for the round that produced the answer.
    function updateFromBridge(
        address sender,
        uint80 roundId,
        int256 answer,
        uint256 startedAt,
        uint256 updatedAt,
        uint80 answeredInRound
    ) external onlyCallback(sender) {
        _record(Report(roundId, answer, startedAt, updatedAt, answeredInRound, 0, true));
    }

    /// @notice As `updateFromBridge`, but it also corrects a stored round, unless that came in a later report.
    /// A round that has not changed on the origin keeps its time.
    function reportFromBridge(address sender, Report calldata report) external onlyCallback(sender) {
        _record(report);
    }
}
