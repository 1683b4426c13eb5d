// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedProxy} from "../../contracts/feeds/FeedProxy.sol";
import {Feed, toFeed} from "../../contracts/feeds/FeedReader.sol";
import {
    Sequencer,
    SequencerGuard,
    SequencerStatus,
    SequencerTerms,
    toSequencer
} from "../../contracts/feeds/Sequencer.sol";
import {SequencerSentinel} from "../../contracts/feeds/adapters/SequencerSentinel.sol";
import {FeedTest} from "../support/FeedTest.sol";
import {Flags, OpenFeed} from "../support/Oracles.sol";
import {ReaderHarness} from "../support/ReaderHarness.sol";

contract Lender {
    Feed private immutable ethUsd;
    Sequencer private immutable sequencer;

    constructor(address feed, address uptimeFeed) {
        ethUsd = toFeed(feed, 65 minutes);
        sequencer = toSequencer(uptimeFeed, 1 hours); // or (address(0), 0) on a chain without one
    }

    function price() public view returns (uint256 wad) {
        sequencer.requireUp();
        return ethUsd.read({min: 100e18, max: 100_000e18});
    }
}

contract SequencerTest is FeedTest {
    ReaderHarness reader = new ReaderHarness();

    /// @dev https://github.com/Lodestar-Finance/lodestar-protocol/issues/27
    function test_waitsOutTheGracePeriod() public {
        address feed = address(uptime(0, 10_000, 10_000));
        vm.warp(13_600);
        _assertStatus(_graced(feed), SequencerStatus.Recovering);
        vm.expectRevert(abi.encodeWithSelector(SequencerGuard.SequencerRecovering.selector, feed, 13_601));
        reader.requireUp(_graced(feed));
        vm.warp(13_601);
        _assertStatus(_graced(feed), SequencerStatus.Up);
    }

    /// @dev https://github.com/smartcontractkit/documentation/issues/1994
    function test_aFeedWithoutAStartIsNotUp() public {
        _assertStatus(_graced(address(uptime(0, 0, NOW))), SequencerStatus.Down);
    }

    function test_anyOtherAnswer_aFutureStart_orAFailureIsDown() public {
        _assertStatus(_graced(address(uptime(1, 1, 1))), SequencerStatus.Down);
        _assertStatus(_graced(address(uptime(-1, 1, 1))), SequencerStatus.Down);
        _assertStatus(_graced(address(uptime(0, type(uint256).max, 1))), SequencerStatus.Down);
        OpenFeed feed = uptime(0, 1, 1);
        feed.fail(OpenFeed.Fault.RevertsWithReason);
        _assertStatus(_graced(address(feed)), SequencerStatus.Down);
    }

    /// @dev https://github.com/overlay-market/v1-core/pull/180, with the values of Base's feed, through a mirror.
    function test_theGraceRunsFromStartedAt() public {
        vm.warp(1788022800);
        FeedProxy proxy = mirror(0);
        proxy.updateFromBridge(address(this), P1 + 1, 0, 1782491507, 1788022723, P1 + 1);
        _assertStatus(_graced(address(proxy)), SequencerStatus.Up);
    }

    function test_aRefreshDoesNotRestartTheGrace() public {
        _assertStatus(_graced(address(uptime(0, NOW - 30 days, NOW - 60))), SequencerStatus.Up);
    }

    function test_guardsTheReadOfTheDocsExample() public {
        Lender lender = new Lender(address(open(8, 2000e8)), address(uptime(0, NOW - 3600, NOW)));
        vm.expectPartialRevert(SequencerGuard.SequencerRecovering.selector);
        lender.price();
        skip(1);
        assertEq(lender.price(), 2000e18);
    }

    function test_readsTheFlagsContract() public {
        Flags flags = new Flags();
        SequencerTerms memory terms = SequencerTerms(address(flags), 0, true);
        _assertStatus(terms, SequencerStatus.Up);
        flags.set(address(bytes20(bytes32(uint256(keccak256("chainlink.flags.arbitrum-seq-offline")) - 1))), true);
        _assertStatus(terms, SequencerStatus.Down);
        (SequencerStatus status,) = reader.status(SequencerTerms(address(reader), 0, true));
        assertTrue(status == SequencerStatus.Down);
    }

    function test_aSourceThatCanNeverSayUpIsRefusedAtDeployment_butANewMirrorIsNot() public {
        SequencerTerms[3] memory wrong =
            [_graced(token(6)), _graced(address(open(8, 2000e8))), SequencerTerms(token(6), 0, true)];
        for (uint256 i; i < wrong.length; ++i) {
            vm.expectRevert(abi.encodeWithSelector(SequencerGuard.SequencerInvalidTerms.selector, wrong[i]));
            this.newSentinel(wrong[i]);
        }
        _assertStatus(_graced(address(mirror(0))), SequencerStatus.Down);
    }

    function newSentinel(SequencerTerms memory terms) external {
        new SequencerSentinel(terms);
    }

    function test_noSourceIsAlwaysUp_butMakesNoSentinel() public {
        (SequencerStatus status,) = toSequencer(address(0), 0).status();
        assertTrue(status == SequencerStatus.Up);
        vm.expectPartialRevert(SequencerGuard.SequencerInvalidTerms.selector);
        new SequencerSentinel(noSequencer);
    }

    function test_refusesTermsThatWouldNotCheckWhatTheySay() public {
        SequencerTerms[4] memory wrong = [
            SequencerTerms(address(0), 3600, false),
            SequencerTerms(address(0), 0, true),
            SequencerTerms(address(0xBEEF), 3600, false),
            SequencerTerms(address(reader), 3600, true)
        ];
        for (uint256 i; i < wrong.length; ++i) {
            vm.expectRevert(abi.encodeWithSelector(SequencerGuard.SequencerInvalidTerms.selector, wrong[i]));
            reader.status(wrong[i]);
        }
    }

    function _graced(address feed) private pure returns (SequencerTerms memory) {
        return SequencerTerms(feed, 3600, false);
    }

    /// @dev The status, the strict form and the sentinel all say the same.
    function _assertStatus(SequencerTerms memory terms, SequencerStatus expected) private {
        (SequencerStatus status,) = reader.status(terms);
        assertTrue(status == expected);
        SequencerSentinel sentinel = new SequencerSentinel(terms);
        assertEq(sentinel.isBorrowAllowed(), expected == SequencerStatus.Up);
        assertEq(sentinel.isLiquidationAllowed(), expected == SequencerStatus.Up);
        if (expected == SequencerStatus.Recovering) {
            vm.expectPartialRevert(SequencerGuard.SequencerRecovering.selector);
        }
        if (expected == SequencerStatus.Down) {
            vm.expectRevert(abi.encodeWithSelector(SequencerGuard.SequencerDown.selector, terms.source));
        }
        reader.requireUp(terms);
    }
}
