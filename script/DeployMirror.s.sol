// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {console} from "forge-std/console.sol";
import {FeedProxy} from "../contracts/feeds/FeedProxy.sol";
import {FeedReporter} from "../contracts/feeds/FeedReporter.sol";
import {IAggregatorProxy} from "../contracts/feeds/IAggregator.sol";
import {FeedMirror} from "../contracts/reactive/FeedMirror.sol";
import {MirrorScript} from "./MirrorScript.sol";

/// @title Deploys a mirror's three contracts, one on each chain
/// @notice The signer owns them. `docs/mirror.md` lists the environment variables. Follow with `FundMirror`.
contract DeployMirror is MirrorScript {
    /// @dev What the feed proxy repeats of the origin feed.
    struct Labels {
        uint8 decimals;
        string description;
        uint256 version;
    }

    /// @notice Runs the deployment.
    function run() external {
        uint256 destination = _open("DESTINATION_RPC_URL");
        uint256 destinationChainId = block.chainid;
        address callbackProxy = _contract("CALLBACK_PROXY");
        uint64 gasLimit = SafeCast.toUint64(_number("CALLBACK_GAS_LIMIT", 1_000_000));

        _open("ORIGIN_RPC_URL");
        (FeedMirror.Origin memory origin, Labels memory labels) = _lookUp(IAggregatorProxy(_contract("FEED")));
        if (_isSet("REPORTER")) {
            origin.reporter = _contract("REPORTER");
        } else {
            vm.broadcast();
            origin.reporter = address(new FeedReporter());
        }

        uint256 reactive = _open("REACTIVE_RPC_URL");
        vm.startBroadcast();
        (, address owner,) = vm.readCallers();
        FeedMirror mirror = new FeedMirror(origin, destinationChainId, gasLimit, owner);
        vm.stopBroadcast();

        vm.selectFork(destination);
        vm.broadcast();
        FeedProxy feedProxy =
            new FeedProxy(callbackProxy, address(mirror), owner, labels.decimals, labels.description, labels.version);

        vm.selectFork(reactive);
        vm.broadcast();
        mirror.connect(address(feedProxy));

        console.log("REPORTER=%s", origin.reporter);
        console.log("FEED_MIRROR=%s", address(mirror));
        console.log("FEED_PROXY=%s", address(feedProxy));
    }

    function _lookUp(IAggregatorProxy feed) private view returns (FeedMirror.Origin memory, Labels memory) {
        try feed.aggregator() returns (address aggregator) {
            return (
                FeedMirror.Origin(block.chainid, address(feed), aggregator, feed.phaseId(), address(0)),
                Labels(feed.decimals(), feed.description(), feed.version())
            );
        } catch {
            revert FeedReporter.NotAFeedProxy(address(feed));
        }
    }
}
