// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// Probes for `npm run bench`. Each function returns the gas of one read, and its result.

import {Feed, FeedReader, toFeed} from "../../contracts/feeds/FeedReader.sol";
import {IAggregatorV3} from "../../contracts/feeds/IAggregator.sol";
import {Sequencer, toSequencer} from "../../contracts/feeds/Sequencer.sol";

contract ReaderProbe {
    address private immutable source;
    Feed private immutable feed;
    Sequencer private immutable sequencer;

    constructor(address source_, address uptimeFeed) {
        (source, feed, sequencer) = (source_, toFeed(source_, 1 hours), toSequencer(uptimeFeed, 60));
    }

    function raw() external view returns (uint256 gas, int256 answer) {
        gas = gasleft();
        (, answer,,,) = IAggregatorV3(source).latestRoundData();
        gas -= gasleft();
    }

    function checked() external view returns (uint256 gas, uint256 wad) {
        gas = gasleft();
        wad = feed.read();
        gas -= gasleft();
    }

    function bounded(uint256 min, uint256 max) external view returns (uint256 gas, uint256 wad) {
        gas = gasleft();
        wad = feed.read(min, max);
        gas -= gasleft();
    }

    function status() external view returns (uint256 gas, uint256 wad) {
        gas = gasleft();
        (, wad,) = feed.tryRead();
        gas -= gasleft();
    }

    function unprepared(uint256 maxAge) external view returns (uint256 gas, uint256 wad) {
        gas = gasleft();
        wad = FeedReader.read(source, maxAge);
        gas -= gasleft();
    }

    function guard() external view returns (uint256 gas) {
        gas = gasleft();
        sequencer.requireUp();
        gas -= gasleft();
    }

    /// @dev Any call, from a contract, with its fee.
    function call(address target, bytes memory data) external payable returns (uint256 gas) {
        gas = gasleft();
        (bool succeeded,) = target.call{value: msg.value}(data);
        gas -= gasleft();
        require(succeeded);
    }
}

/// @dev The call alone, without the caller's decoding.
contract BareReadProbe {
    function bare(address source) external view returns (uint256 spent, int256 answer) {
        bytes4 selector = IAggregatorV3.latestRoundData.selector;
        assembly ("memory-safe") {
            let start := mload(0x40)
            mstore(add(start, 160), selector)
            let before := gas()
            if iszero(staticcall(before, source, add(start, 160), 4, start, 160)) { revert(0, 0) }
            spent := sub(before, gas())
            answer := mload(add(start, 32))
        }
    }
}
