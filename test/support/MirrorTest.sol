// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedProxy} from "../../contracts/feeds/FeedProxy.sol";
import {FeedReporter} from "../../contracts/feeds/FeedReporter.sol";
import {FeedMirror} from "../../contracts/reactive/FeedMirror.sol";
import {ReportTrigger} from "../../contracts/reactive/ReportTrigger.sol";
import {RoundFilter} from "../../contracts/reactive/RoundFilter.sol";
import {Route} from "../../contracts/reactive/Route.sol";
import {Watchdog} from "../../contracts/reactive/Watchdog.sol";
import {LocalFeed} from "../../contracts/testing/LocalFeed.sol";
import {ReactiveTest} from "../../contracts/testing/ReactiveTest.sol";
import {publish} from "./Publish.sol";

/// @dev A whole mirror. Set `filter`, `watch` or `route`, then call `_deploy`.
abstract contract MirrorTest is ReactiveTest {
    uint256 constant START = 1_800_000_000;
    uint80 constant P1 = 1 << 64;
    uint80 constant P2 = 2 << 64;
    bytes4 constant UPDATE = FeedProxy.updateFromBridge.selector;
    bytes4 constant REPORT = FeedProxy.reportFromBridge.selector;

    address stranger = makeAddr("stranger");
    LocalFeed feed;
    FeedReporter reporter;
    FeedMirror mirror;
    FeedProxy proxy;
    ReportTrigger reportTrigger;

    RoundFilter.Filter filter;
    Watchdog.Watch watch;
    Route route;

    function setUp() public virtual override {
        super.setUp();
        useStrictNetwork();
        vm.warp(START);
        feed = new LocalFeed(8, "ETH / USD");
        reporter = new FeedReporter();
        route = routeTo(DESTINATION);
    }

    function newMirror(FeedMirror.Origin memory origin) external returns (FeedMirror) {
        return new FeedMirror(origin, route, filter, watch, address(this));
    }

    function _origin() internal view returns (FeedMirror.Origin memory) {
        return FeedMirror.Origin(
            routeTo(ORIGIN), address(feed), feed.aggregator(), feed.phaseId(), feed.decimals(), address(reporter)
        );
    }

    function _deploy() internal {
        useChain(REACTIVE);
        mirror = this.newMirror(_origin());
        proxy = new FeedProxy{value: 1 ether}(
            callbackProxyOf(route.chainId), address(mirror), address(this), feed.decimals(), "ETH / USD", 6
        );
        if (watch.interval != 0) {
            reportTrigger = new ReportTrigger{value: 1 ether}(
                callbackProxyOf(ORIGIN), address(mirror), address(this), reporter, address(feed)
            );
        }
        mirror.connect{value: 1 ether}(address(proxy), address(reportTrigger));
        place(address(proxy), route.chainId);
        useChain(ORIGIN);
    }

    /// @dev Publishes on the current aggregator, and delivers nothing yet.
    function _publish(uint32 id, int192 answer) internal {
        publish(feed, id, answer, 0, 0);
    }

    function _mirror(uint32 id, int192 answer) internal {
        _publish(id, answer);
        settle();
    }

    function _sync() internal {
        reporter.report(address(feed));
        settle();
    }

    function _assertLatest(uint80 id, int256 answer) internal view {
        (uint80 shownId, int256 shownAnswer,,,) = proxy.latestRoundData();
        assertEq(shownId, id, "round id");
        assertEq(shownAnswer, answer, "answer");
    }
}
