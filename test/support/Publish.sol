// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {LocalAggregator} from "../../contracts/testing/LocalAggregator.sol";
import {LocalFeed} from "../../contracts/testing/LocalFeed.sol";

function publish(LocalFeed feed, uint32 id, int192 answer, uint40 startedAt, uint40 updatedAt) {
    publishOn(feed.aggregator(), id, answer, startedAt, updatedAt);
}

function publishOn(address aggregator, uint32 id, int192 answer, uint40 startedAt, uint40 updatedAt) {
    LocalAggregator.Round[] memory rounds = new LocalAggregator.Round[](1);
    rounds[0] = LocalAggregator.Round(id, answer, startedAt, updatedAt);
    LocalAggregator(aggregator).publish(rounds);
}
