// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IAggregatorProxy, IAggregatorV3} from "./IAggregator.sol";

/// @title Finds the contract whose `AnswerUpdated` events are one feed's rounds
library FeedEmitter {
    /// @notice The address does not answer `aggregator()`, as a Chainlink proxy does.
    error FeedNotAProxy(address feed);

    /// @notice The aggregator behind `feed`, or 0 if that serves several feeds, as Chainlink's `DataFeedsCache` does.
    /// Its events do not name their feed, so following them would mix the prices of all.
    /// @dev Such an aggregator tells its feeds apart by who asks, and has no decimals for an unknown caller. Starving
    /// either probe of gas leaves too little to finish, so a caller cannot choose the outcome.
    function find(address feed) internal view returns (address) {
        (bool isProxy, uint256 word) = _ask(feed, abi.encodeCall(IAggregatorProxy.aggregator, ()));
        if (!isProxy || word > type(uint160).max) revert FeedNotAProxy(feed);
        address aggregator = address(uint160(word));

        (bool hasDecimals,) = _ask(aggregator, abi.encodeCall(IAggregatorV3.decimals, ()));
        (bool mapsProxies,) = _ask(aggregator, abi.encodeWithSignature("getDataIdForProxy(address)", feed));
        return hasDecimals && !mapsProxies ? aggregator : address(0);
    }

    function _ask(address target, bytes memory question) private view returns (bool answered, uint256 word) {
        (bool ok, bytes memory result) = target.staticcall(question);
        if (ok && result.length == 32) return (true, abi.decode(result, (uint256)));
    }
}
