// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";
import {Entry, toEntry} from "../../contracts/hub/Entry.sol";
import {FeedHub} from "../../contracts/hub/FeedHub.sol";
import {HubFeed} from "../../contracts/hub/HubFeed.sol";
import {LaneTerms} from "../../contracts/hub/Lanes.sol";
import {TimeHandler} from "../support/TimeHandler.sol";

/// @dev An origin that publishes and changes aggregators, honest lanes that lose, delay and repeat its rounds, and thieves
/// who hold the other lanes' keys. Lanes are numbered from 0, the honest ones first.
abstract contract World is TimeHandler {
    struct Round {
        uint80 id;
        int256 answer;
        uint256 updatedAt;
        // From when the origin's proxy showed it.
        uint256 since;
    }

    address constant ORIGIN = address(0xE74);
    uint16 constant HISTORY = 4;

    FeedHub public hub = new FeedHub(1, 1 hours, address(this));
    HubFeed public feed = hub.addFeed(ORIGIN, 8, "", 6, HISTORY);
    uint256 immutable honest;
    uint256 immutable thieves;
    uint8 immutable quorum;
    /// @dev Seconds by which the origin's clock runs ahead.
    uint256 immutable skew;

    address[] lanes;
    uint160 keys;
    Round[] rounds;

    constructor(uint256 honest_, uint256 thieves_, uint8 quorum_, uint256 skew_) {
        (honest, thieves, quorum, skew) = (honest_, thieves_, quorum_, skew_);
        while (lanes.length < honest + thieves) lanes.push(address(0x1000 + keys++));
        hub.scheduleLanes(LaneTerms(lanes, quorum, address(this)));
        rounds.push(Round(1 << 64 | 300, 2000e8, clock + skew, clock + skew));
    }

    function publish(uint256 seed) external {
        pass(seed, 600);
        seed = mix(seed);
        (Round memory last, uint256 time) = (newest(), clock + skew);
        int256 answer = int256(mix(seed)) >> (seed % 3 == 0 ? 64 : 210);
        // A feed may date a round before it shows it, but only where the clocks agree can an event be put in order then.
        uint256 dated = skew == 0 && seed % 5 == 0 ? last.updatedAt + (time - last.updatedAt) / 2 : time;
        if (seed % 8 != 0) return rounds.push(Round(last.id + 1, answer, dated, time));
        uint80 first = (last.id >> 64) + 1 << 64 | uint80(seed >> 8) % 40 + 1;
        rounds.push(Round(first, answer, time - (seed >> 16) % 1 days, time));
    }

    /// @dev One of the last six rounds, as an event or as it was read at any time while it was the latest.
    function bringLate(uint256 seed) external {
        pass(seed, 100);
        seed = mix(seed);
        uint256 index = recent(seed);
        Round memory round = rounds[index];
        uint256 until = index + 1 < rounds.length ? rounds[index + 1].since : clock + skew;
        bool isEvent = seed >> 8 & 3 == 0 && (skew == 0 || round.since == round.updatedAt);
        uint256 readAt = isEvent ? 0 : bound(seed >> 16, round.since, until);
        bring((seed >> 128) % honest, round, readAt);
    }

    /// @dev Up to all the thieves agree on a round: a true one, one with a single false field, or anything.
    function forge(uint256 seed, uint80 id, int192 answer, uint256 time) external {
        pass(seed, 100);
        seed = mix(seed);
        Round memory round = rounds[recent(seed)];
        uint256 kind = (seed >> 8) % 7;
        if (kind == 1 || kind == 6) round.answer = answer;
        if (kind == 2 || kind >= 4) round.updatedAt = bound(time, clock - 1 hours, clock + 1 hours);
        if (kind == 3) round.id += 32 * (id % 4);
        if (kind == 4) round.id += id % 300;
        if (kind == 5) round.id += id % 10 << 64;
        if (kind == 6) round.id = id;
        uint256 readAt = seed >> 16 & 3 == 0 ? 0 : clock + (seed >> 24) % 1 hours;
        for (uint256 i; i < thieves; ++i) {
            bring(honest + i, round, readAt);
        }
    }

    function newest() public view returns (Round memory) {
        return rounds[rounds.length - 1];
    }

    /// @dev A quorum of honest lanes reads the origin now.
    function bringNewest() public {
        for (uint256 i; i < quorum; ++i) {
            bring(i, newest(), clock + skew);
        }
    }

    function assertLevel() public view {
        (uint80 id, int256 answer,, uint256 updatedAt,) = feed.latestRoundData();
        assertEq(id, newest().id, "id");
        assertEq(answer, newest().answer, "answer");
        assertLe(updatedAt, clock);
        if (skew == 0) assertEq(updatedAt, newest().updatedAt, "time");
    }

    function bring(uint256 lane, Round memory round, uint256 readAt) internal virtual {
        Entry memory entry = toEntry(ORIGIN, 8, round.id, round.answer, round.updatedAt, readAt);
        vm.prank(lanes[lane]);
        hub.deliverOne(entry);
    }

    /// @dev Gives the thieves' places new keys, which are stolen in their turn.
    function scheduleNewKeys() internal {
        for (uint256 i; i < thieves; ++i) {
            lanes[honest + i] = address(0x1000 + keys++);
        }
        hub.scheduleLanes(LaneTerms(lanes, quorum, address(this)));
    }

    function wait(uint256 time) internal {
        vm.warp(clock += time);
    }

    function recent(uint256 seed) private view returns (uint256) {
        uint256 reach = seed >> 240 & 1 == 0 ? 2 : 6;
        return rounds.length - 1 - (seed >> 200) % (rounds.length < reach ? rounds.length : reach);
    }

    function mix(uint256 seed) private pure returns (uint256) {
        return uint256(keccak256(abi.encode(seed, "mix")));
    }
}

/// @dev The thieves are one short of the quorum.
contract Minority is World {
    /// @dev The lanes that have brought each round, and how many they are.
    mapping(bytes32 round => mapping(address lane => bool)) hasBrought;
    mapping(bytes32 round => uint256) bringers;

    constructor(uint8 quorum_, uint256 skew_) World(quorum_, quorum_ - 1, quorum_, skew_) {}

    /// @dev The old keys' votes must not count beside the new ones'.
    function rotate() external {
        scheduleNewKeys();
        wait(1 hours);
        hub.applyLanes();
    }

    function bring(uint256 lane, Round memory round, uint256 readAt) internal override {
        bytes32 key = keccak256(abi.encode(round.id, round.answer, round.updatedAt));
        if (!hasBrought[key][lanes[lane]]) ++bringers[key];
        hasBrought[key][lanes[lane]] = true;

        uint256 before = feed.latestRound();
        super.bring(lane, round, readAt);
        assertGe(feed.latestRound(), before, "the latest round went back");
        assertTrueOrMissing(round.id);
    }

    function assertTrueOrMissing(uint256 id) public view {
        uint256 time = feed.getTimestamp(id);
        if (time == 0) return;
        uint256 i;
        while (i < rounds.length && rounds[i].id != id) ++i;
        assertLt(i, rounds.length, "the origin has no such round");
        Round memory round = rounds[i];
        assertEq(feed.getAnswer(id), round.answer, "a false answer");
        assertLe(time, round.updatedAt, "a false time");
        // A late round is dated no later than the latest, which a new phase can make older.
        if (id == feed.latestRound()) assertGe(time + skew, round.updatedAt, "a false time");
        assertGe(bringers[keccak256(abi.encode(round.id, round.answer, round.updatedAt))], quorum, "no quorum");
    }
}

/// @dev The thieves have a quorum, and show what they like until they are stopped.
contract Majority is World {
    constructor(uint8 quorum_, uint256 skew_) World(quorum_, quorum_, quorum_, skew_) {}

    /// @dev The origin publishes nothing meanwhile.
    function recover(bool bySuspension) public {
        if (bySuspension) {
            for (uint256 i; i < thieves; ++i) {
                hub.suspend(lanes[honest + i]);
            }
            catchUp();
        }
        scheduleNewKeys();
        wait(1 hours);
        hub.applyLanes();
        catchUp();
    }

    function catchUp() private {
        wait(1);
        bringNewest();
        assertLevel();
    }
}

abstract contract MinorityTest is Test {
    Minority world;

    function start(uint8 quorum, uint256 skew) internal {
        world = new Minority(quorum, skew);
        targetContract(address(world));
        bytes4[] memory actions = new bytes4[](7);
        (actions[0], actions[1], actions[2]) = (World.publish.selector, World.forge.selector, World.forge.selector);
        (actions[3], actions[4]) = (World.bringLate.selector, World.bringLate.selector);
        (actions[5], actions[6]) = (World.bringLate.selector, Minority.rotate.selector);
        targetSelector(FuzzSelector(address(world), actions));
    }

    function invariant_FewerThanQuorumNeverSetAPrice() public view {
        world.assertTrueOrMissing(world.feed().latestRound());
    }

    /// @dev Nor can they stop one.
    function afterInvariant() public {
        world.bringNewest();
        world.assertLevel();
    }
}

abstract contract MajorityTest is Test {
    Majority world;

    function start(uint8 quorum, uint256 skew) internal {
        world = new Majority(quorum, skew);
        targetContract(address(world));
        bytes4[] memory actions = new bytes4[](4);
        (actions[0], actions[1]) = (World.publish.selector, World.forge.selector);
        (actions[2], actions[3]) = (World.bringLate.selector, Majority.recover.selector);
        targetSelector(FuzzSelector(address(world), actions));
    }

    /// @dev From whatever state the thieves have left. Forge undoes what an invariant changes.
    function invariant_AFeedRecoversOnceTheFalseLanesAreGone() public {
        world.recover(true);
    }
}

contract OneLaneInvariantTest is MinorityTest {
    function setUp() public {
        start(1, 0);
    }
}

contract TwoOfThreeInvariantTest is MinorityTest {
    function setUp() public {
        start(2, 0);
    }
}

contract ThreeOfFiveAheadInvariantTest is MinorityTest {
    function setUp() public {
        start(3, 300);
    }
}

contract StolenKeyInvariantTest is MajorityTest {
    function setUp() public {
        start(1, 0);
    }
}

contract StolenQuorumAheadInvariantTest is MajorityTest {
    function setUp() public {
        start(2, 300);
    }
}
