// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {LogRecord} from "../reactive/IReactive.sol";
import {ANY_TOPIC} from "../reactive/ISystemContract.sol";

/// @notice One subscriber's criteria. Chain 0, address 0 and `ANY_TOPIC` match anything.
struct Subscription {
    address subscriber;
    uint256 chainId;
    address emitter;
    uint256[4] topics;
}

/// @title Who listens to what in a `ReactiveTest`
library Subscriptions {
    /// @notice A repeat changes nothing, and a subscription to everything is ignored.
    function add(Subscription[] storage all, Subscription memory one) internal {
        bool concrete = one.chainId != 0 || one.emitter != address(0);
        for (uint256 i; i < 4; ++i) {
            concrete = concrete || one.topics[i] != ANY_TOPIC;
        }
        if (concrete && _indexOf(all, one) == all.length) all.push(one);
    }

    /// @notice Ends the subscription with exactly these criteria, if there is one.
    function remove(Subscription[] storage all, Subscription memory one) internal {
        uint256 index = _indexOf(all, one);
        if (index == all.length) return;
        all[index] = all[all.length - 1];
        all.pop();
    }

    /// @notice The first `count` entries are those who get the log, each once however many of its criteria match.
    function subscribersOf(Subscription[] storage all, LogRecord memory log)
        internal
        view
        returns (address[] memory found, uint256 count)
    {
        found = new address[](all.length);
        for (uint256 i; i < all.length; ++i) {
            if (!_matches(all[i], log)) continue;
            found[count] = all[i].subscriber;
            uint256 first;
            while (found[first] != found[count]) ++first;
            if (first == count) ++count;
        }
    }

    function _matches(Subscription storage one, LogRecord memory log) private view returns (bool) {
        if (one.chainId != 0 && one.chainId != log.chainId) return false;
        if (one.emitter != address(0) && one.emitter != log.contractAddress) return false;
        uint256[4] memory topics = [log.topic0, log.topic1, log.topic2, log.topic3];
        for (uint256 i; i < 4; ++i) {
            if (one.topics[i] != ANY_TOPIC && one.topics[i] != topics[i]) return false;
        }
        return true;
    }

    function _indexOf(Subscription[] storage all, Subscription memory one) private view returns (uint256 index) {
        while (index < all.length && !_equals(all[index], one)) ++index;
    }

    /// @dev Field by field, since copies in memory would use up a test's gas at a few hundred subscriptions.
    function _equals(Subscription storage a, Subscription memory b) private view returns (bool) {
        for (uint256 i; i < 4; ++i) {
            if (a.topics[i] != b.topics[i]) return false;
        }
        return a.emitter == b.emitter && a.subscriber == b.subscriber && a.chainId == b.chainId;
    }
}
