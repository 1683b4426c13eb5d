// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";
import {CurveVotes} from "../../contracts/curves/CurveVotes.sol";
import {DecayingVotes} from "../../contracts/curves/DecayingVotes.sol";
import {HalfLifeVotes} from "../../contracts/curves/HalfLifeVotes.sol";
import {TimeHandler} from "../support/TimeHandler.sol";

/// @dev Grants at random, and writes down what the votes were as each second ended.
contract Granter is TimeHandler {
    struct Moment {
        uint256 time;
        uint256 total;
        uint256[4] held;
    }

    DecayingVotes public votes;
    uint256 public contributions;
    Moment[] private _moments;

    constructor(DecayingVotes votes_) {
        votes = votes_;
    }

    function grant(uint256 seed, uint256 holder, uint80 amount) external {
        _later(seed);
        uint256 before = votes.getVotes(actor(holder));
        vm.prank(actor(0));
        votes.contribute(actor(holder), uint256(amount) + 1);
        assertEq(votes.getVotes(actor(holder)), before + amount + 1);
        ++contributions;
    }

    function recall(uint256 seed, uint256 which) external {
        _later(seed);
        if (_moments.length == 0) return;
        Moment memory then = _moments[which % _moments.length];
        assertEq(votes.getPastTotalSupply(then.time), then.total, "the total's history changed");
        for (uint256 i; i < 4; ++i) {
            assertEq(votes.getPastVotes(actor(i), then.time), then.held[i], "a holder's history changed");
        }
    }

    function present() public returns (Moment memory moment) {
        vm.warp(clock);
        (moment.time, moment.total) = (clock, votes.totalSupply());
        for (uint256 i; i < 4; ++i) {
            moment.held[i] = votes.getVotes(actor(i));
        }
    }

    function _later(uint256 seed) private {
        Moment memory ending = present();
        pass(seed, 25 days);
        if (clock != ending.time) _moments.push(ending);
        for (uint256 i; i < 4; ++i) {
            assertLe(votes.getVotes(actor(i)), ending.held[i], "votes grew by themselves");
        }
    }
}

abstract contract DecayingVotesInvariantTest is Test {
    address constant ADMIN = address(0xA0000);
    Granter granter;

    function target(DecayingVotes votes) internal {
        granter = new Granter(votes);
        bytes4[] memory actions = new bytes4[](2);
        (actions[0], actions[1]) = (Granter.grant.selector, Granter.recall.selector);
        targetContract(address(granter));
        targetSelector(FuzzSelector(address(granter), actions));
    }

    function invariant_theTotalIsTheHoldersSumUpToRounding() public {
        Granter.Moment memory moment = granter.present();
        uint256 sum = moment.held[0] + moment.held[1] + moment.held[2] + moment.held[3];
        assertGe(moment.total, sum);
        assertLe(moment.total, sum + slack());
    }

    function slack() internal view virtual returns (uint256);
}

contract HalfLifeVotesInvariantTest is DecayingVotesInvariantTest {
    function setUp() public {
        target(new HalfLifeVotes("Merit", "MERIT", ADMIN, ADMIN, 9 days));
    }

    function slack() internal view override returns (uint256) {
        return 4 + 2 * granter.contributions();
    }
}

contract CurveVotesInvariantTest is DecayingVotesInvariantTest {
    function setUp() public {
        // The step does not divide the duration, and holders often outlast it.
        target(new CurveVotes("Merit", "MERIT", ADMIN, ADMIN, 30 days, 7 days, 2.5e18));
    }

    function slack() internal pure override returns (uint256) {
        return 3;
    }
}
