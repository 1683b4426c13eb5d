// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";
import {FeedProxy} from "../../contracts/feeds/FeedProxy.sol";

/// @dev Delivers rounds from a pool of 3 phases by 12 ids, so that repeats, gaps and reordering are all common.
contract Courier is Test {
    FeedProxy public feed = new FeedProxy(address(this), address(this), address(this), 8, "", 6);
    uint256 public clock = 1_800_000_000;
    uint80[] public delivered;
    uint80 public highest;
    mapping(uint80 => uint256) public shownTime;

    function deliver(uint256 phase, uint256 round, uint256 pause, uint256 skew) external {
        clock += bound(pause, 0, 1 days);
        vm.warp(clock);
        uint80 id = uint80(bound(phase, 1, 3) << 64 | bound(round, 1, 12));
        uint256 time = bound(skew, clock - 1 hours, clock + 1 hours);

        uint256 before = feed.latestRound();
        feed.updateFromBridge(address(this), id, answerOf(id), time, time, id);
        assertGe(feed.latestRound(), before, "the latest round went back");

        if (shownTime[id] != 0) return;
        shownTime[id] = time < clock ? time : clock;
        delivered.push(id);
        if (id > highest) highest = id;
    }

    /// @dev Of either sign, and every other one too wide for the compact slot.
    function answerOf(uint80 id) public pure returns (int256) {
        return int256(uint256(keccak256(abi.encode(id)))) >> (id % 2 == 0 ? 64 : 200);
    }

    function count() external view returns (uint256) {
        return delivered.length;
    }
}

contract FeedProxyInvariantTest is Test {
    Courier courier = new Courier();

    function setUp() public {
        targetContract(address(courier));
    }

    function invariant_latestIsTheHighestIdDelivered() public view {
        if (courier.count() == 0) return;
        (uint80 id, int256 answer,, uint256 updatedAt,) = courier.feed().latestRoundData();
        assertEq(id, courier.highest());
        assertEq(answer, courier.answerOf(id));
        assertLe(updatedAt, courier.clock());
    }

    function invariant_historyNeverChanges() public view {
        for (uint256 i; i < courier.count(); ++i) {
            uint80 id = courier.delivered(i);
            (, int256 answer,, uint256 updatedAt,) = courier.feed().getRoundData(id);
            assertEq(answer, courier.answerOf(id));
            assertEq(updatedAt, courier.shownTime(id));
        }
    }
}
