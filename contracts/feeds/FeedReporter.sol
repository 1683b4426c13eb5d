// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IAggregatorProxy} from "./IAggregator.sol";

/// @title Emits a Chainlink feed's current round on request
/// @notice A mirror sees only events. A report gives it a first price, fills a gap, and reveals a change of
/// aggregator, which the feed itself does not announce. Nobody owns this contract and it stores nothing, so one on
/// each origin chain serves every feed.
contract FeedReporter {
    /// @notice What the proxy `feed` answered. `roundId` is the full id, with the phase in its top 16 bits.
    event FeedReported(
        address indexed feed,
        address indexed aggregator,
        uint80 roundId,
        int256 answer,
        uint256 startedAt,
        uint256 updatedAt,
        uint80 answeredInRound
    );

    /// @notice The address does not answer `aggregator()`, as a Chainlink proxy does.
    error NotAFeedProxy(address feed);

    /// @notice The feed has no round yet, or refuses to be read by a contract.
    error NothingToReport(address feed);

    /// @notice Emits the latest round of `feed`. Anyone may call it.
    /// @param feed A Chainlink proxy, not the aggregator behind it.
    function report(address feed) external {
        (bool ok, bytes memory result) = feed.staticcall(abi.encodeCall(IAggregatorProxy.aggregator, ()));
        if (!ok || result.length != 32) revert NotAFeedProxy(feed);
        address aggregator = abi.decode(result, (address));

        try IAggregatorProxy(feed).latestRoundData() returns (
            uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound
        ) {
            if (updatedAt == 0) revert NothingToReport(feed);
            emit FeedReported(feed, aggregator, roundId, answer, startedAt, updatedAt, answeredInRound);
        } catch {
            revert NothingToReport(feed);
        }
    }
}
