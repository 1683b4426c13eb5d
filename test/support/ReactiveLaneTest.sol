// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedReporter} from "../../contracts/feeds/FeedReporter.sol";
import {FeedHub} from "../../contracts/hub/FeedHub.sol";
import {HubFeed} from "../../contracts/hub/HubFeed.sol";
import {LaneTerms} from "../../contracts/hub/Lanes.sol";
import {HubMirror} from "../../contracts/hub/reactive/HubMirror.sol";
import {HubSources} from "../../contracts/hub/reactive/HubSources.sol";
import {HubTrigger} from "../../contracts/hub/reactive/HubTrigger.sol";
import {HubWatchdog} from "../../contracts/hub/reactive/HubWatchdog.sol";
import {ReactiveReceiver} from "../../contracts/hub/reactive/ReactiveReceiver.sol";
import {Route} from "../../contracts/reactive/Route.sol";
import {LocalFeed} from "../../contracts/testing/LocalFeed.sol";
import {ReactiveTest} from "../../contracts/testing/ReactiveTest.sol";
import {publish} from "./Publish.sol";

/// @dev A hub whose lanes are Reactive and this contract, with a quorum of 1. Call `_deploy`, then `_addFeed`.
abstract contract ReactiveLaneTest is ReactiveTest {
    uint256 constant START = 1_800_000_000;
    uint80 constant P1 = 1 << 64;
    uint80 constant P2 = 2 << 64;
    uint32 constant INTERVAL = 6 hours;
    bytes4 constant DELIVER = ReactiveReceiver.deliver.selector;
    bytes4 constant REQUEST = HubTrigger.requestReports.selector;

    address stranger = makeAddr("stranger");
    address[] lanes;
    Route origin;
    Route destination;
    FeedReporter reporter;
    FeedHub hub;
    HubMirror mirror;
    ReactiveReceiver receiver;
    HubTrigger hubTrigger;

    /// @dev The mirror subscribes to the ticks of `block.chainid`.
    modifier onReactive() {
        vm.chainId(REACTIVE);
        _;
        vm.chainId(currentChain);
    }

    function setUp() public virtual override {
        super.setUp();
        useStrictNetwork();
        vm.warp(START);
        (origin, destination) = (routeTo(ORIGIN), routeTo(DESTINATION));
        reporter = FeedReporter(deployCode("FeedReporter.sol:FeedReporter"));
    }

    function _deploy() internal {
        _create();
        _connect();
        lanes = [address(receiver), address(this)];
        hub.scheduleLanes(LaneTerms(lanes, 1, address(this)));
    }

    /// @dev Funded, but neither connected nor a lane.
    function _create() internal {
        hub = FeedHub(deployCode("FeedHub.sol:FeedHub", abi.encode(ORIGIN, 1 hours, this)));
        bytes memory args = abi.encode(origin, reporter, destination, 100, INTERVAL, this);
        mirror = HubMirror(_payer("HubMirror.sol:HubMirror", args, REACTIVE));
        args = abi.encode(callbackProxyOf(destination.chainId), mirror, this, hub);
        receiver = ReactiveReceiver(_payer("ReactiveReceiver.sol:ReactiveReceiver", args, destination.chainId));
        args = abi.encode(callbackProxyOf(origin.chainId), mirror, this, reporter);
        hubTrigger = HubTrigger(_payer("HubTrigger.sol:HubTrigger", args, origin.chainId));
    }

    function _connect() internal onReactive {
        mirror.connect(address(receiver), address(hubTrigger));
    }

    function _setPaused(bool paused) internal onReactive {
        if (paused) mirror.pause();
        else mirror.resume();
    }

    function _newFeed() internal returns (LocalFeed feed) {
        feed = LocalFeed(deployCode("LocalFeed.sol:LocalFeed", abi.encode(8, "ETH / USD")));
        publish(feed, 1, 2000e8, 0, 0);
    }

    /// @dev A feed whose first round, of 2000, shows on the hub.
    function _addFeed(uint32 maxSilence) internal returns (LocalFeed feed) {
        feed = _newFeed();
        _add(address(feed), maxSilence);
        _sync(feed);
        skipCallbacks();
    }

    function _add(address feed, uint32 maxSilence) internal {
        hub.addFeed(feed, 8, "ETH / USD", 6, 32);
        mirror.addFeeds(_listOf(feed, maxSilence));
    }

    function _listOf(address feed, uint32 maxSilence) internal pure returns (HubWatchdog.Watched[] memory list) {
        list = new HubWatchdog.Watched[](1);
        list[0] = HubWatchdog.Watched(feed, maxSilence);
    }

    /// @dev Publishes a second later, and delivers.
    function _round(LocalFeed feed, uint32 id, int192 answer) internal {
        skip(1);
        publish(feed, id, answer, 0, 0);
        settle();
    }

    /// @dev The mirror sends the round, and its callback is lost.
    function _lostRound(LocalFeed feed, uint32 id, int192 answer) internal {
        skip(1);
        publish(feed, id, answer, 0, 0);
        runReactions();
        dropPending();
    }

    function _sync(LocalFeed feed) internal {
        reporter.report(address(feed));
        settle();
    }

    /// @return made How many callbacks the tick led to.
    function _tickAt(uint256 time) internal returns (uint256 made) {
        observe();
        uint256 before = callbacks.length;
        vm.warp(time);
        cron(100);
        settle();
        return callbacks.length - before;
    }

    function _served(LocalFeed feed) internal view returns (HubFeed) {
        return hub.feedOf(address(feed), 8);
    }

    function _sourceOf(LocalFeed feed) internal view returns (HubSources.Source memory source) {
        (source,,) = mirror.stateOf(address(feed));
    }

    function _assertShows(LocalFeed feed, uint80 id, int256 answer) internal view {
        assertEq(_served(feed).latestRound(), id, "round id");
        assertEq(_served(feed).latestAnswer(), answer, "answer");
    }

    function _payer(string memory artifact, bytes memory args, uint256 chainId) private returns (address payable at) {
        at = payable(deployCode(artifact, args));
        deal(at, 10 ether);
        place(at, chainId);
    }
}
