// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {console} from "forge-std/console.sol";
import {FeedReader} from "../contracts/feeds/FeedReader.sol";
import {IAggregatorV3} from "../contracts/feeds/IAggregator.sol";
import {FeedHub} from "../contracts/hub/FeedHub.sol";
import {LaneTerms} from "../contracts/hub/Lanes.sol";
import {HubLanesScript} from "./HubLanesScript.sol";

/// @title Deploys a hub, its feeds and its lanes
/// @notice The signer owns them. `docs/contracts.md` lists the environment variables. With a Reactive lane, follow with
/// `FundMirror`.
contract DeployHub is HubLanesScript {
    /// @dev What a hub's feed repeats of the origin's.
    struct Label {
        uint8 decimals;
        uint64 version;
        string description;
    }

    address[] private _lanes;

    /// @notice Runs the deployment. Forge simulates all of it first, so a bad variable stops it before anything is sent.
    function run() external {
        Site memory site;
        site.originFork = _open("ORIGIN_RPC_URL");
        uint256 originChainId = block.chainid;
        _require("FEEDS");
        site.feeds = vm.envAddress("FEEDS", ",");
        Label[] memory labels = _labelsOf(site.feeds);

        site.destinationFork = _open("DESTINATION_RPC_URL");
        _requireCancun();
        vm.startBroadcast();
        (, site.owner,) = vm.readCallers();
        site.hub = new FeedHub(originChainId, _seconds("DELAY", 2 days), site.owner);
        vm.stopBroadcast();
        console.log("HUB=%s", address(site.hub));
        _addFeeds(site, labels);
        _addLanes(site);
    }

    function _labelsOf(address[] memory feeds) private view returns (Label[] memory labels) {
        labels = new Label[](feeds.length);
        for (uint256 i; i < feeds.length; ++i) {
            IAggregatorV3 feed = IAggregatorV3(_deployed("FEEDS", feeds[i]));
            (bool isFeed, uint8 decimals) = FeedReader.tryDecimals(address(feed));
            if (!isFeed) revert FeedReader.FeedUnavailable(address(feed));
            labels[i] = Label(decimals, SafeCast.toUint64(feed.version()), feed.description());
        }
    }

    function _addFeeds(Site memory site, Label[] memory labels) private {
        uint16 history = uint16(_atMost(type(uint16).max, "HISTORY", 0));
        string memory served;
        for (uint256 i; i < labels.length; ++i) {
            Label memory label = labels[i];
            vm.broadcast();
            address feed =
                address(site.hub.addFeed(site.feeds[i], label.decimals, label.description, label.version, history));
            served = string.concat(served, i == 0 ? "" : ",", vm.toString(feed));
        }
        console.log("HUB_FEEDS=%s", served);
    }

    function _addLanes(Site memory site) private {
        if (_isSet("RELAYS")) _lanes = vm.envAddress("RELAYS", ",");
        if (_flag("REACTIVE")) _lanes.push(_reactiveLane(site));
        if (_isSet("ORIGIN_MAILBOX") || _isSet("DESTINATION_MAILBOX")) _lanes.push(_hyperlaneLane(site));
        else _refuse("SECURITY_MODULE", "unset, without the two mailboxes");
        if (_lanes.length == 0) revert MissingVariable("RELAYS");

        bool isOwnerless = _flag("OWNERLESS");
        // Without an owner a suspension is for good, so nobody gets that power unasked.
        address guardian = _address("GUARDIAN", isOwnerless ? address(0) : site.owner);
        LaneTerms memory terms = LaneTerms(_lanes, uint8(_atMost(type(uint8).max, "QUORUM", 1)), guardian);
        vm.selectFork(site.destinationFork);
        vm.startBroadcast();
        site.hub.scheduleLanes(terms);
        if (isOwnerless) site.hub.renounceOwnership();
        vm.stopBroadcast();
    }
}
