// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IAccessControl} from "@openzeppelin/contracts/access/IAccessControl.sol";
import {Governor, IGovernor} from "@openzeppelin/contracts/governance/Governor.sol";
import {GovernorCountingSimple} from "@openzeppelin/contracts/governance/extensions/GovernorCountingSimple.sol";
import {GovernorVotes} from "@openzeppelin/contracts/governance/extensions/GovernorVotes.sol";
import {
    GovernorVotesQuorumFraction
} from "@openzeppelin/contracts/governance/extensions/GovernorVotesQuorumFraction.sol";
import {Test} from "forge-std/Test.sol";
import {CurveVotes} from "../../contracts/curves/CurveVotes.sol";
import {Decay} from "../../contracts/curves/Decay.sol";
import {DecayingVotes} from "../../contracts/curves/DecayingVotes.sol";
import {HalfLifeVotes} from "../../contracts/curves/HalfLifeVotes.sol";
import {CurveCurvatureOutOfRange} from "../../contracts/curves/Shape.sol";

/// @dev OpenZeppelin's, unchanged, with a quorum of 40%.
contract Council is GovernorCountingSimple, GovernorVotesQuorumFraction {
    constructor(DecayingVotes votes) Governor("Council") GovernorVotes(votes) GovernorVotesQuorumFraction(40) {}

    function votingDelay() public pure override returns (uint256) {
        return 1 days;
    }

    function votingPeriod() public pure override returns (uint256) {
        return 7 days;
    }
}

/// @dev What holds for both kinds. Each is set up to leave half the votes after 30 days.
abstract contract DecayingVotesTest is Test {
    // A whole number of steps since the epoch.
    uint256 constant START = 4000 * 5 days;
    address constant ANN = address(0xA000);
    address constant BOB = address(0xB000);
    DecayingVotes votes;

    function deploy(address admin) public virtual returns (DecayingVotes);

    function setUp() public {
        vm.warp(START);
        votes = deploy(address(this));
    }

    function test_aContributionAddsToWhatIsLeftAndRestartsTheFade() public {
        votes.contribute(ANN, 100e18);
        assertEq(votes.getVotes(ANN), 100e18);
        vm.warp(START + 30 days);
        assertEq(votes.balanceOf(ANN), 50e18);
        vm.expectEmit();
        emit DecayingVotes.Contributed(ANN, 10e18, 60e18);
        assertEq(votes.contribute(ANN, 10e18), 60e18);
        vm.warp(START + 60 days);
        assertEq(votes.getVotes(ANN), 30e18);
        assertEq(votes.totalSupply(), 30e18);
    }

    function test_historyIsOfTheEndOfEachPastSecond() public {
        votes.contribute(ANN, 60e18);
        votes.contribute(ANN, 40e18);
        vm.warp(START + 30 days);
        votes.contribute(BOB, 8e18);
        bytes memory tooSoon =
            abi.encodeWithSelector(DecayingVotes.ERC5805FutureLookup.selector, START + 30 days, START + 30 days);
        vm.expectRevert(tooSoon);
        votes.getPastVotes(ANN, START + 30 days);
        vm.expectRevert(tooSoon);
        votes.getPastTotalSupply(START + 30 days);

        vm.warp(START + 900 days);
        votes.contribute(ANN, 1);
        assertEq(votes.getPastVotes(ANN, START - 1) + votes.getPastTotalSupply(START - 1), 0);
        assertEq(votes.getPastVotes(ANN, 0) + votes.getPastTotalSupply(0), 0);
        assertEq(votes.getPastVotes(ANN, START), 100e18);
        assertEq(votes.getPastVotes(ANN, START + 30 days), 50e18);
        assertEq(votes.getPastTotalSupply(START + 30 days), 58e18);
    }

    function test_onlyAGranterGrants() public {
        bytes32 role = votes.GRANTER_ROLE();
        votes.grantRole(role, BOB);
        vm.prank(BOB);
        votes.contribute(ANN, 1);
        votes.revokeRole(role, BOB);
        vm.prank(BOB);
        vm.expectRevert(abi.encodeWithSelector(IAccessControl.AccessControlUnauthorizedAccount.selector, BOB, role));
        votes.contribute(ANN, 1);
    }

    function test_votesStayWithTheirHolder() public {
        votes.delegate(address(this));
        assertEq(votes.delegates(ANN), ANN);
        bytes[5] memory calls = [
            abi.encodeCall(votes.transfer, (ANN, 1)),
            abi.encodeCall(votes.transferFrom, (ANN, BOB, 1)),
            abi.encodeCall(votes.approve, (ANN, 1)),
            abi.encodeCall(votes.delegate, (ANN)),
            abi.encodeCall(votes.delegateBySig, (ANN, 0, 0, 0, 0, 0))
        ];
        for (uint256 i; i < calls.length; ++i) {
            (bool done, bytes memory reason) = address(votes).call(calls[i]);
            assertFalse(done);
            assertEq(bytes4(reason), DecayingVotes.VotesNotTransferable.selector);
        }
    }

    function test_refusesBadContributions() public {
        uint256 max = type(uint112).max;
        vm.expectRevert(abi.encodeWithSelector(DecayingVotes.VotesAmountOutOfRange.selector, 0, max));
        votes.contribute(ANN, 0);
        votes.contribute(ANN, max - 1);
        vm.expectRevert(abi.encodeWithSelector(DecayingVotes.VotesAmountOutOfRange.selector, 2, 1));
        votes.contribute(ANN, 2);
        assertEq(votes.contribute(ANN, 1), max);
        vm.expectRevert(DecayingVotes.VotesZeroAddress.selector);
        votes.contribute(address(0), 1);
        vm.expectRevert(DecayingVotes.VotesZeroAddress.selector);
        this.deploy(address(0));
    }

    function test_aProposalPassesFromStartToEndOnFadedVotes() public {
        (Council council, uint256 id) = propose();
        assertEq(council.CLOCK_MODE(), "mode=timestamp");
        // Ann's 100 have faded to 50 by the snapshot, and Bob's 60 are new. Unfaded, hers would win.
        assertEq(council.quorum(START + 30 days), 44e18);
        votes.contribute(ANN, 1000e18);
        vm.prank(ANN);
        assertEq(council.castVote(id, 0), 50e18);
        vm.warp(START + 36 days);
        vm.prank(BOB);
        assertEq(council.castVote(id, 1), 60e18);

        vm.warp(START + 38 days);
        assertTrue(council.state(id) == IGovernor.ProposalState.Succeeded);
        (address[] memory targets, uint256[] memory values, bytes[] memory calls) = reward();
        council.execute(targets, values, calls, keccak256("Reward"));
        assertEq(votes.getVotes(address(0xC000)), 7e18);
    }

    function test_aProposalBelowTheQuorumIsDefeated() public {
        votes.contribute(address(0xD000), 82e18);
        (Council council, uint256 id) = propose();
        // 40% of 50 + 60 + 41 is 60.4.
        vm.prank(BOB);
        council.castVote(id, 1);
        vm.warp(START + 38 days);
        assertTrue(council.state(id) == IGovernor.ProposalState.Defeated);
    }

    /// @dev Leaves the clock just after the snapshot, which is on day 30.
    function propose() private returns (Council council, uint256 id) {
        council = new Council(votes);
        votes.grantRole(votes.GRANTER_ROLE(), address(council));
        votes.contribute(ANN, 100e18);
        vm.warp(START + 29 days);
        (address[] memory targets, uint256[] memory values, bytes[] memory calls) = reward();
        id = council.propose(targets, values, calls, "Reward");
        vm.warp(START + 30 days);
        votes.contribute(BOB, 60e18);
        vm.warp(START + 30 days + 1);
    }

    function reward() private view returns (address[] memory targets, uint256[] memory values, bytes[] memory calls) {
        (targets, values, calls) = (new address[](1), new uint256[](1), new bytes[](1));
        (targets[0], calls[0]) = (address(votes), abi.encodeCall(votes.contribute, (address(0xC000), 7e18)));
    }
}

contract HalfLifeVotesTest is DecayingVotesTest {
    function deploy(address admin) public override returns (DecayingVotes) {
        return deployWith(admin, 30 days);
    }

    function deployWith(address admin, uint256 halfLife) public returns (DecayingVotes) {
        return new HalfLifeVotes("Merit", "MERIT", admin, admin, halfLife);
    }

    function test_fadesBetweenHalfLivesAndReachesZero() public {
        votes.contribute(ANN, 100e18);
        vm.warp(START + 15 days);
        // 100e18 / √2, from Python's mpmath.
        assertEq(votes.getVotes(ANN), 70710678118654752440);
        vm.warp(START + 67 * 30 days);
        assertEq(votes.getVotes(ANN) + votes.totalSupply(), 0);
    }

    function test_refusesAHalfLifeOfZero() public {
        vm.expectRevert(abi.encodeWithSelector(Decay.DecayScaleOutOfRange.selector, 0, type(uint64).max));
        this.deployWith(ANN, 0);
    }
}

contract CurveVotesTest is DecayingVotesTest {
    function deploy(address admin) public override returns (DecayingVotes) {
        return deployWith(admin, 60 days, 5 days, 0);
    }

    function deployWith(address admin, uint40 duration, uint40 step, int256 curvature) public returns (CurveVotes) {
        return new CurveVotes("Merit", "MERIT", admin, admin, duration, step, curvature);
    }

    function test_positiveCurvatureFadesSlowlyAtFirst() public {
        CurveVotes slow = deployWith(address(this), 60 days, 5 days, 2e18);
        CurveVotes fast = deployWith(address(this), 60 days, 5 days, -2e18);
        slow.contribute(ANN, 100e18);
        fast.contribute(ANN, 100e18);
        vm.warp(START + 30 days);
        // 100e18 · (1 - (e^(k/2) - 1) / (e^k - 1)), from Python's mpmath.
        assertEq(slow.getVotes(ANN), 73105857863000487925);
        assertEq(fast.totalSupply(), 26894142136999512074);
        assertEq(slow.curvature(), 2e18);
    }

    function test_staysWholeUntilTheNextStepThenLandsOnZero() public {
        vm.warp(START + 1);
        votes.contribute(ANN, 60 days);
        uint256[5] memory times = [uint256(1), 5 days, 5 days + 1, 65 days - 1, 65 days];
        uint256[5] memory left = [uint256(60 days), 60 days, 60 days - 1, 1, 0];
        for (uint256 i; i < times.length; ++i) {
            vm.warp(START + times[i]);
            assertEq(votes.getVotes(ANN), left[i]);
            assertEq(votes.totalSupply(), left[i]);
        }
    }

    function test_worksOnAClockYoungerThanItsDuration() public {
        vm.warp(1);
        votes.contribute(ANN, 5);
        assertEq(votes.totalSupply(), 5);
    }

    function test_refusesBadSettings() public {
        deployWith(ANN, 640, 10, 0);
        deployWith(ANN, 640, 640, 0);
        vm.expectRevert(abi.encodeWithSelector(CurveVotes.VotesStepOutOfRange.selector, 10, 11, 641));
        this.deployWith(ANN, 641, 10, 0);
        vm.expectRevert(abi.encodeWithSelector(CurveVotes.VotesStepOutOfRange.selector, 641, 10, 640));
        this.deployWith(ANN, 640, 641, 0);
        vm.expectRevert(abi.encodeWithSelector(CurveVotes.VotesStepOutOfRange.selector, 0, 1, 0));
        this.deployWith(ANN, 0, 0, 0);
        vm.expectRevert(abi.encodeWithSelector(CurveCurvatureOutOfRange.selector, type(int256).min, 1000e18));
        this.deployWith(ANN, 640, 10, type(int256).min);
    }
}
