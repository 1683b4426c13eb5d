// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Attempt} from "../utils/Attempt.sol";
import {requireCompiledEvm} from "../utils/Evm.sol";
import {IAggregatorProxy, IAggregatorV3} from "./IAggregator.sol";

/// @title Finds the contract whose `AnswerUpdated` events are one feed's rounds
library FeedEmitter {
    /// @dev Only an aggregator of several feeds has it.
    bytes4 private constant DATA_ID_FOR_PROXY = bytes4(keccak256("getDataIdForProxy(address)"));

    /// @notice The address does not answer `aggregator()`, as a Chainlink proxy does.
    error FeedNotAProxy(address feed);

    /// @notice The aggregator behind `feed`, or 0 if that serves several feeds, as Chainlink's `DataFeedsCache` does.
    /// Its events do not name their feed, so following them would mix the prices of all.
    /// @dev Such an aggregator tells its feeds apart by who asks, and has no decimals for an unknown caller. A probe
    /// that is starved of gas reverts with `AttemptOutOfGas`, so a caller cannot choose the outcome.
    function find(address feed) internal view returns (address) {
        (bool isProxy, uint256 word) = Attempt.askExactWord(feed, IAggregatorProxy.aggregator.selector, 0);
        if (!isProxy || word > type(uint160).max) {
            // `isReporter` takes this error as proof that a reporter can run on its chain.
            requireCompiledEvm();
            revert FeedNotAProxy(feed);
        }
        address aggregator = address(uint160(word));

        (bool hasDecimals,) = Attempt.askExactWord(aggregator, IAggregatorV3.decimals.selector, 0);
        (bool mapsProxies,) = Attempt.askExactWord(aggregator, DATA_ID_FOR_PROXY, uint160(feed));
        return hasDecimals && !mapsProxies ? aggregator : address(0);
    }
}
