// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {console} from "forge-std/console.sol";
import {FeedEmitter} from "../contracts/feeds/FeedEmitter.sol";
import {FeedReporter} from "../contracts/feeds/FeedReporter.sol";
import {IAggregatorProxy} from "../contracts/feeds/IAggregator.sol";
import {FeedHub} from "../contracts/hub/FeedHub.sol";
import {HyperlaneReceiver} from "../contracts/hub/hyperlane/HyperlaneReceiver.sol";
import {HyperlaneSender} from "../contracts/hub/hyperlane/HyperlaneSender.sol";
import {domainOf} from "../contracts/hub/hyperlane/IMailbox.sol";
import {HubMirror} from "../contracts/hub/reactive/HubMirror.sol";
import {HubTrigger} from "../contracts/hub/reactive/HubTrigger.sol";
import {HubWatchdog} from "../contracts/hub/reactive/HubWatchdog.sol";
import {ReactiveReceiver} from "../contracts/hub/reactive/ReactiveReceiver.sol";
import {Route} from "../contracts/reactive/Route.sol";
import {DeployMirror} from "./DeployMirror.s.sol";
import {ReactiveScript} from "./ReactiveScript.sol";

/// @title Deploys the lanes of a hub that have contracts of their own
abstract contract HubLanesScript is ReactiveScript {
    /// @dev A hub that has just been created, and the forks of its two chains.
    struct Site {
        uint256 originFork;
        uint256 destinationFork;
        FeedHub hub;
        address owner;
        address[] feeds;
    }

    /// @dev Feeds in one `addFeeds`, which keeps it below 3 million gas.
    uint256 private constant FEEDS_PER_CALL = 40;

    /// @return receiver The lane.
    function _reactiveLane(Site memory site) internal returns (address receiver) {
        vm.selectFork(site.destinationFork);
        address callbackProxy = _callbackProxy("CALLBACK_PROXY");
        Route memory destination = _routeThrough(callbackProxy);
        destination.gasLimit = uint64(_atMost(type(uint64).max, "CALLBACK_GAS_LIMIT", 0));

        vm.selectFork(site.originFork);
        address originProxy = _callbackProxy("ORIGIN_CALLBACK_PROXY");
        for (uint256 i; i < site.feeds.length; ++i) {
            _requireEvents(site.feeds[i]);
        }
        (HubMirror mirror, uint256 reactiveFork) = _mirror(_routeThrough(originProxy), destination, site.owner);
        FeedReporter reporter = FeedReporter(mirror.reporter());

        vm.selectFork(site.originFork);
        vm.broadcast();
        address trigger = address(new HubTrigger(originProxy, address(mirror), site.owner, reporter));
        vm.selectFork(site.destinationFork);
        vm.broadcast();
        receiver = address(new ReactiveReceiver(callbackProxy, address(mirror), site.owner, site.hub));

        vm.selectFork(reactiveFork);
        vm.broadcast();
        mirror.connect(receiver, trigger);
        _watch(mirror, site.feeds);
        console.log("REPORTER=%s", address(reporter));
        console.log("REPORT_TRIGGER=%s", trigger);
        console.log("FEED_MIRROR=%s", address(mirror));
        console.log("REACTIVE_RECEIVER=%s", receiver);
    }

    /// @return receiver The lane.
    function _hyperlaneLane(Site memory site) internal returns (address receiver) {
        vm.selectFork(site.originFork);
        _requireCancun();
        address mailbox = _mailbox("ORIGIN_MAILBOX");
        uint32 originDomain = domainOf(mailbox);
        vm.broadcast();
        address sender = address(new HyperlaneSender(mailbox));

        vm.selectFork(site.destinationFork);
        mailbox = _mailbox("DESTINATION_MAILBOX");
        address module = _address("SECURITY_MODULE", address(0));
        vm.broadcast();
        receiver = address(new HyperlaneReceiver(mailbox, originDomain, sender, address(site.hub), module));
        console.log("HYPERLANE_SENDER=%s", sender);
        console.log("HYPERLANE_RECEIVER=%s", receiver);
    }

    /// @dev Begins on the origin chain, and ends on Reactive.
    function _mirror(Route memory origin, Route memory destination, address owner)
        private
        returns (HubMirror mirror, uint256 fork)
    {
        _requireCancun();
        address reporter = _reporter();
        if (reporter == address(0)) {
            vm.broadcast();
            reporter = address(new FeedReporter());
        }
        uint16 tick = uint16(_atMost(type(uint16).max, "WATCHDOG_TICK", 100));
        uint32 interval = uint32(_atMost(type(uint32).max, "WATCHDOG_INTERVAL", 6 hours));
        fork = _open("REACTIVE_RPC_URL");
        vm.broadcast();
        mirror = new HubMirror(origin, reporter, destination, tick, interval, owner);
    }

    function _watch(HubMirror mirror, address[] memory feeds) private {
        string memory name = "WATCHDOG_MAX_SILENCES";
        uint256[] memory silences = _isSet(name) ? vm.envUint(name, ",") : new uint256[](feeds.length);
        if (silences.length != feeds.length) revert InvalidVariable(name, "a number of seconds for each of FEEDS");
        for (uint256 first; first < feeds.length; first += FEEDS_PER_CALL) {
            uint256 left = feeds.length - first;
            HubWatchdog.Watched[] memory list = new HubWatchdog.Watched[](left < FEEDS_PER_CALL ? left : FEEDS_PER_CALL);
            for (uint256 i; i < list.length; ++i) {
                uint256 silence = silences[first + i];
                if (silence > type(uint32).max) revert VariableTooLarge(name, silence, type(uint32).max);
                list[i] = HubWatchdog.Watched(feeds[first + i], uint32(silence));
            }
            vm.broadcast();
            mirror.addFeeds(list);
        }
    }

    function _requireEvents(address feed) private view {
        address aggregator = FeedEmitter.find(feed);
        if (aggregator == address(0)) revert DeployMirror.SharedAggregator(feed, IAggregatorProxy(feed).aggregator());
        if (_isSecondaryProxy(feed, aggregator)) revert DeployMirror.SecondaryProxy(feed, aggregator);
    }

    function _mailbox(string memory name) private view returns (address mailbox) {
        mailbox = _contract(name);
        if (domainOf(mailbox) == 0) revert InvalidVariable(name, "Hyperlane's mailbox");
    }
}
