// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {console} from "forge-std/console.sol";
import {FeedEmitter} from "../contracts/feeds/FeedEmitter.sol";
import {FeedProxy} from "../contracts/feeds/FeedProxy.sol";
import {FeedReporter} from "../contracts/feeds/FeedReporter.sol";
import {IAggregatorProxy} from "../contracts/feeds/IAggregator.sol";
import {FeedMirror} from "../contracts/reactive/FeedMirror.sol";
import {ReportTrigger} from "../contracts/reactive/ReportTrigger.sol";
import {RoundFilter} from "../contracts/reactive/RoundFilter.sol";
import {Route} from "../contracts/reactive/Route.sol";
import {Watchdog} from "../contracts/reactive/Watchdog.sol";
import {ReactiveScript} from "./ReactiveScript.sol";

/// @title Deploys a mirror's contracts on its three chains
/// @notice The signer owns them. `docs/mirror-sdk.md` lists the environment variables. Follow with `FundMirror`.
contract DeployMirror is ReactiveScript {
    using SafeCast for uint256;

    /// @dev What is read on the destination and the origin before anything is deployed.
    struct Plan {
        uint256 originFork;
        uint256 destinationFork;
        FeedMirror.Origin origin;
        Route destination;
        address callbackProxy;
        /// @dev 0 without a watchdog.
        address originCallbackProxy;
        string description;
        uint256 version;
    }

    /// @notice The feed's aggregator serves several feeds, and its events do not say which one they are about.
    error SharedAggregator(address feed, address aggregator);

    /// @notice The feed is an SVR feed's secondary proxy, which lags its aggregator's events. Name the standard proxy.
    error SecondaryProxy(address feed, address aggregator);

    /// @notice Runs the deployment.
    function run() external {
        Plan memory plan = _plan();
        FeedMirror.Origin memory origin = plan.origin;
        if (origin.reporter == address(0)) {
            _requireCancun();
            vm.broadcast();
            origin.reporter = address(new FeedReporter());
        }

        uint256 reactiveFork = _open("REACTIVE_RPC_URL");
        vm.startBroadcast();
        (, address owner,) = vm.readCallers();
        FeedMirror mirror = new FeedMirror(origin, plan.destination, _filter(), _watch(), owner);
        vm.stopBroadcast();

        address feedProxy = _deployFeedProxy(plan, address(mirror), owner);
        address trigger = _deployTrigger(plan, address(mirror), owner);
        vm.selectFork(reactiveFork);
        vm.broadcast();
        mirror.connect(feedProxy, trigger);

        console.log("REPORTER=%s", origin.reporter);
        console.log("FEED_MIRROR=%s", address(mirror));
        console.log("FEED_PROXY=%s", feedProxy);
        if (trigger != address(0)) console.log("REPORT_TRIGGER=%s", trigger);
    }

    /// @dev Ends on the origin chain.
    function _plan() private returns (Plan memory plan) {
        plan.destinationFork = _open("DESTINATION_RPC_URL");
        _requireCancun();
        plan.callbackProxy = _callbackProxy("CALLBACK_PROXY");
        plan.destination = _routeThrough(plan.callbackProxy);
        plan.destination.gasLimit = _number("CALLBACK_GAS_LIMIT", 0).toUint64();

        plan.originFork = _open("ORIGIN_RPC_URL");
        IAggregatorProxy feed = IAggregatorProxy(_contract("FEED"));
        FeedMirror.Origin memory origin = plan.origin;
        origin.aggregator = FeedEmitter.find(address(feed));
        if (origin.aggregator == address(0)) revert SharedAggregator(address(feed), feed.aggregator());
        if (_isSecondaryProxy(address(feed), origin.aggregator)) {
            revert SecondaryProxy(address(feed), origin.aggregator);
        }
        (origin.feed, origin.phaseId, origin.decimals) = (address(feed), feed.phaseId(), feed.decimals());
        (plan.description, plan.version) = (feed.description(), feed.version());
        origin.reporter = _reporter();
        origin.route.chainId = block.chainid;
        if (_isSet("WATCHDOG_INTERVAL")) {
            plan.originCallbackProxy = _callbackProxy("ORIGIN_CALLBACK_PROXY");
            origin.route = _routeThrough(plan.originCallbackProxy);
        }
    }

    function _deployFeedProxy(Plan memory plan, address mirror, address owner) private returns (address) {
        vm.selectFork(plan.destinationFork);
        vm.broadcast();
        return
            address(
                new FeedProxy(plan.callbackProxy, mirror, owner, plan.origin.decimals, plan.description, plan.version)
            );
    }

    function _deployTrigger(Plan memory plan, address mirror, address owner) private returns (address) {
        if (plan.originCallbackProxy == address(0)) return address(0);
        FeedReporter reporter = FeedReporter(plan.origin.reporter);
        vm.selectFork(plan.originFork);
        vm.broadcast();
        return address(new ReportTrigger(plan.originCallbackProxy, mirror, owner, reporter, plan.origin.feed));
    }

    function _filter() private view returns (RoundFilter.Filter memory) {
        return RoundFilter.Filter(_number("FILTER_BPS", 0).toUint16(), _number("FILTER_HEARTBEAT", 0).toUint32());
    }

    function _watch() private view returns (Watchdog.Watch memory) {
        uint32 interval = _number("WATCHDOG_INTERVAL", 0).toUint32();
        uint16 tick = _number("WATCHDOG_TICK", interval == 0 ? 0 : 100).toUint16();
        return Watchdog.Watch(tick, _number("WATCHDOG_MAX_SILENCE", 0).toUint32(), interval);
    }
}
