// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {FeedProxy} from "../../contracts/feeds/FeedProxy.sol";
import {FeedTerms} from "../../contracts/feeds/FeedReader.sol";
import {FeedRound} from "../../contracts/feeds/FeedRounds.sol";
import {SequencerTerms} from "../../contracts/feeds/Sequencer.sol";
import {FeedLabel} from "../../contracts/feeds/adapters/DerivedFeed.sol";
import {MathTest} from "./MathTest.sol";
import {OpenFeed} from "./Oracles.sol";

/// @dev Feeds and mirrors to read from. They are deployed from their artifacts, which keeps the tests quick to compile.
abstract contract FeedTest is MathTest {
    uint40 constant NOW = 1_800_000_000;
    uint80 constant P1 = 1 << 64;
    uint80 constant P2 = 2 << 64;
    uint80 constant P3 = 3 << 64;

    SequencerTerms noSequencer;

    function setUp() public virtual {
        vm.warp(NOW);
    }

    function open(uint8 decimals, int256 answer) internal returns (OpenFeed) {
        return OpenFeed(deployCode("Oracles.sol:OpenFeed", abi.encode(decimals, answer)));
    }

    function hourly(OpenFeed feed) internal pure returns (FeedTerms memory) {
        return FeedTerms(address(feed), 3600);
    }

    function label(uint8 decimals) internal pure returns (FeedLabel memory) {
        return FeedLabel(decimals, "A / B");
    }

    function uptime(int256 answer, uint256 startedAt, uint256 updatedAt) internal returns (OpenFeed feed) {
        feed = open(0, 0);
        feed.set(0, FeedRound(1, answer, startedAt, updatedAt, 1));
    }

    function token(uint8 decimals) internal returns (address) {
        return deployCode("Samples.sol:SampleToken", abi.encode(decimals));
    }

    /// @dev The error with which a constructor refuses these arguments.
    function refusalOf(string memory artifact, bytes memory args) internal returns (bytes memory reason) {
        bytes memory code = bytes.concat(vm.getCode(artifact), args);
        address made;
        assembly {
            made := create(0, add(code, 32), mload(code))
        }
        reason = LowLevelCall.returnData();
        assertEq(made, address(0), "it was deployed");
    }

    /// @dev A `FeedProxy` that this contract writes to with `deliver`.
    function mirror(uint8 decimals) internal returns (FeedProxy) {
        bytes memory args = abi.encode(this, this, this, decimals, "ETH / USD", 4);
        return FeedProxy(payable(deployCode("FeedProxy.sol:FeedProxy", args)));
    }

    function deliver(FeedProxy proxy, uint80 id, int256 answer, uint256 updatedAt) internal {
        proxy.updateFromBridge(address(this), id, answer, updatedAt, updatedAt, id);
    }
}
