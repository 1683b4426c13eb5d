// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedReader, FeedStatus, FeedTerms} from "../../../contracts/feeds/FeedReader.sol";
import {RateReader, RateTerms} from "../../../contracts/feeds/RateReader.sol";
import {SequencerGuard, SequencerTerms} from "../../../contracts/feeds/Sequencer.sol";
import {CheckedFeed} from "../../../contracts/feeds/adapters/CheckedFeed.sol";
import {CrossFeed} from "../../../contracts/feeds/adapters/CrossFeed.sol";
import {DerivedFeed} from "../../../contracts/feeds/adapters/DerivedFeed.sol";
import {ExchangeRateFeed} from "../../../contracts/feeds/adapters/ExchangeRateFeed.sol";
import {FallbackFeed} from "../../../contracts/feeds/adapters/FallbackFeed.sol";
import {InverseFeed} from "../../../contracts/feeds/adapters/InverseFeed.sol";
import {FeedTest} from "../../support/FeedTest.sol";
import {OpenFeed, Wrapper} from "../../support/Oracles.sol";

contract DerivedFeedsTest is FeedTest {
    OpenFeed eth;

    function setUp() public override {
        super.setUp();
        eth = open(8, 2000e8);
    }

    function test_eachIsAV3FeedThatKeepsItsSourcesAge() public {
        DerivedFeed[5] memory feeds = _all(8);
        int256[5] memory answers = [int256(2000e8), 2000e8, 0.0005e8, 2400e8, 2000e8];
        skip(100);
        for (uint256 i; i < feeds.length; ++i) {
            (bool answered, bytes memory round) =
                address(feeds[i]).staticcall(abi.encodeCall(DerivedFeed.latestRoundData, ()));
            assertTrue(answered);
            assertEq(round, abi.encode(NOW + 100, answers[i], NOW, NOW, NOW + 100));
            assertEq(abi.encode(feeds[i].latestAnswer(), feeds[i].latestTimestamp()), abi.encode(answers[i], NOW));
            assertEq(feeds[i].description(), "A / B");
            assertEq(FeedReader.read(address(feeds[i]), 3600), uint256(answers[i]) * 1e10);
            vm.expectRevert(DerivedFeed.AdapterHasNoHistory.selector);
            feeds[i].getRoundData(NOW + 100);
        }
        skip(3501);
        for (uint256 i; i < feeds.length; ++i) {
            vm.expectRevert(abi.encodeWithSelector(FeedReader.FeedStale.selector, eth, 3601, 3600));
            feeds[i].latestAnswer();
        }
    }

    function testFuzz_eachGivesAPositiveAnswerOrANamedError(uint256 seed, uint8 decimals, uint8 places) public {
        eth = open(decimals % 40, int256(spread(seed, 0, 1 << 192)));
        DerivedFeed[5] memory feeds = _all(places % 19);
        for (uint256 i; i < feeds.length; ++i) {
            try feeds[i].latestAnswer() returns (int256 answer) {
                assertTrue(answer > 0 && answer <= type(int192).max);
            } catch (bytes memory reason) {
                assertNamed(reason);
            }
        }
    }

    function test_refusesTooManyDecimals_andAnAnswerThatTheyCannotHold() public {
        vm.expectRevert(abi.encodeWithSelector(DerivedFeed.AdapterDecimalsTooMany.selector, 19));
        new InverseFeed(label(19), hourly(eth));
        DerivedFeed feed = new InverseFeed(label(3), hourly(eth));
        vm.expectRevert(abi.encodeWithSelector(DerivedFeed.AdapterAnswerOutOfRange.selector, 0));
        feed.latestAnswer();

        OpenFeed huge = open(0, type(int192).max);
        feed = new CrossFeed(label(18), hourly(huge), hourly(huge), false);
        vm.expectRevert(abi.encodeWithSelector(DerivedFeed.AdapterAnswerOutOfRange.selector, type(uint256).max));
        feed.latestAnswer();
    }

    function test_checked_appliesBoundsAndTheSequencer() public {
        OpenFeed up = uptime(0, NOW - 3601, NOW);
        SequencerTerms memory sequencer = SequencerTerms(address(up), 3600, false);
        CheckedFeed feed = new CheckedFeed(label(2), hourly(eth), 100e18, 0, sequencer);
        _assertTerms(feed, abi.encode(hourly(eth), 100e18, 0, sequencer));
        eth.publish(1999.99999999e8, NOW);
        assertEq(feed.latestAnswer(), 1999.99e2);
        eth.publish(100e8, NOW);
        vm.expectRevert(abi.encodeWithSelector(FeedReader.FeedOutOfBounds.selector, eth, 100e18, 100e18, 0));
        feed.latestAnswer();
        up.publish(1, NOW);
        vm.expectRevert(abi.encodeWithSelector(SequencerGuard.SequencerDown.selector, up));
        feed.latestAnswer();

        new CheckedFeed(label(8), hourly(eth), 5, 7, noSequencer);
        vm.expectRevert(abi.encodeWithSelector(FeedReader.FeedBoundsEmpty.selector, 5, 6));
        new CheckedFeed(label(8), hourly(eth), 5, 6, noSequencer);
    }

    function test_cross_dividesOrMultipliesAcrossDecimals_roundingDownOnce() public {
        eth.publish(3000e8, NOW);
        assertEq(new CrossFeed(label(8), hourly(open(6, 50_000e6)), hourly(eth), true).latestAnswer(), 16.66666666e8);
        OpenFeed steth = open(18, 0.999999999999999999e18);
        CrossFeed feed = new CrossFeed(label(18), hourly(steth), hourly(eth), false);
        assertEq(feed.latestAnswer(), 2999.999999999999997e18);
        _assertTerms(feed, abi.encode(hourly(steth), hourly(eth), false));
    }

    /// @dev https://github.com/code-423n4/2024-04-renzo-findings/issues/563 and
    /// https://github.com/sherlock-audit/2024-08-sentiment-v2-judging/issues/31
    function test_cross_holdsEachFeedToItsOwnAge() public {
        uint256[2][2] memory cases = [[uint256(6 hours), 10 hours], [uint256(1 hours), 2 hours]];
        for (uint256 i; i < cases.length; ++i) {
            (uint256 heartbeat, uint256 age) = (cases[i][0], cases[i][1]);
            OpenFeed daily = open(8, 1e8);
            daily.publish(1e8, NOW - age);
            eth.publish(2000e8, NOW - age);
            DerivedFeed feed =
                new CrossFeed(label(8), FeedTerms(address(daily), 24 hours), FeedTerms(address(eth), heartbeat), true);
            vm.expectRevert(abi.encodeWithSelector(FeedReader.FeedStale.selector, eth, age, heartbeat));
            feed.latestAnswer();
            eth.publish(2000e8, NOW);
            assertEq(feed.latestTimestamp(), NOW - age);
        }
    }

    function test_inverse_namesASourceThatFailsSilently() public {
        InverseFeed feed = new InverseFeed(label(18), hourly(eth));
        eth.fail(OpenFeed.Fault.RevertsSilently);
        vm.expectRevert(abi.encodeWithSelector(FeedReader.FeedUnavailable.selector, eth));
        feed.latestAnswer();
    }

    function test_inverse_roundsDown() public {
        eth.publish(3000e8, NOW);
        InverseFeed feed = new InverseFeed(label(18), hourly(eth));
        assertEq(feed.latestAnswer(), 333_333_333_333_333);
        _assertTerms(feed, abi.encode(eth, 3600));
    }

    function test_exchangeRate_followsTheRate_withOrWithoutAFeed() public {
        Wrapper vault = new Wrapper(1.05e6);
        RateTerms memory rate = RateTerms(address(vault), Wrapper.convertToAssets.selector, 1e18, 6);
        ExchangeRateFeed priced = new ExchangeRateFeed(label(8), hourly(eth), rate);
        ExchangeRateFeed alone = new ExchangeRateFeed(label(18), FeedTerms(address(0), 0), rate);
        assertEq(abi.encode(priced.rateTerms(), priced.terms()), abi.encode(rate, hourly(eth)));
        assertEq(priced.latestAnswer(), 2100e8);
        vault.set(1.1e6);
        skip(60);
        assertEq(priced.latestAnswer(), 2200e8);
        assertEq(abi.encode(alone.latestAnswer(), alone.latestTimestamp()), abi.encode(1.1e18, NOW + 60));
        vault.set(0);
        vm.expectRevert(abi.encodeWithSelector(RateReader.RateUnusable.selector, vault));
        priced.latestAnswer();
    }

    function test_exchangeRate_refusesARateThatCannotBeRead() public {
        address wrapper = address(new Wrapper(1e18));
        RateTerms[3] memory wrong = [
            RateTerms(wrapper, 0x12345678, 0, 18),
            RateTerms(wrapper, Wrapper.divisor.selector, 0, 37),
            RateTerms(address(0), Wrapper.divisor.selector, 0, 18)
        ];
        for (uint256 i; i < wrong.length; ++i) {
            vm.expectRevert(abi.encodeWithSelector(RateReader.RateUnusable.selector, wrong[i].source));
            new ExchangeRateFeed(label(8), hourly(eth), wrong[i]);
        }
    }

    /// @dev https://github.com/code-423n4/2022-03-volt-findings/issues/26
    function test_fallback_scalesTheBackupByItsOwnDecimals_howeverThePrimaryFails() public {
        OpenFeed backup = open(18, 2000e18);
        FallbackFeed feed = new FallbackFeed(label(18), hourly(eth), hourly(backup), 0);
        _assertTerms(feed, abi.encode(hourly(eth), hourly(backup), 0));
        eth.publish(1000e8, NOW);
        assertEq(feed.latestAnswer(), 1000e18);
        for (uint8 fault = 1; fault <= uint8(OpenFeed.Fault.BurnsAllGas); ++fault) {
            eth.fail(OpenFeed.Fault(fault));
            assertEq(feed.latestAnswer(), 2000e18);
        }
        (FeedStatus first, FeedStatus second) = feed.statuses();
        assertTrue(first == FeedStatus.Unavailable && second == FeedStatus.Ok);
    }

    /// @dev https://github.com/sherlock-audit/2023-12-flatmoney-judging/issues/177 and
    /// https://github.com/code-423n4/2022-03-volt-findings/issues/58
    function test_fallback_comparesOnlyTwoGoodPrices() public {
        OpenFeed other = open(8, 0);
        FallbackFeed brokenPrimary = new FallbackFeed(label(8), hourly(other), hourly(eth), 100);
        FallbackFeed brokenBackup = new FallbackFeed(label(8), hourly(eth), hourly(other), 100);
        for (uint256 i; i < 2; ++i) {
            assertEq(brokenPrimary.latestAnswer(), 2000e8);
            assertEq(brokenBackup.latestAnswer(), 2000e8);
            other.publish(1000e8, NOW - 3601);
        }

        other.publish(2020e8, NOW);
        assertEq(brokenPrimary.latestAnswer(), 2020e8);
        assertEq(brokenBackup.latestAnswer(), 2000e8);
        other.publish(2020e8 + 1, NOW);
        vm.expectRevert(abi.encodeWithSelector(FallbackFeed.FeedsDisagree.selector, 2020e18 + 1e10, 2000e18, 100));
        brokenPrimary.latestAnswer();
        vm.expectRevert(abi.encodeWithSelector(FallbackFeed.FeedsDisagree.selector, 2000e18, 2020e18 + 1e10, 100));
        brokenBackup.latestAnswer();
    }

    function test_fallback_noGasLimitPicksTheBackup() public {
        // Behind a second adapter, so that more than one caller keeps back its 1/64.
        DerivedFeed primary = new CheckedFeed(label(8), hourly(eth), 0, 0, noSequencer);
        FallbackFeed feed = new FallbackFeed(label(8), FeedTerms(address(primary), 3600), hourly(open(8, 1e8)), 0);
        eth.fail(OpenFeed.Fault.NeedsMuchGas);
        uint256 served;
        for (uint256 limit = 50_000; limit < 1_200_000; limit += 50_000) {
            try feed.latestAnswer{gas: limit}() returns (int256 answer) {
                assertEq(answer, 2000e8);
                ++served;
            } catch {}
        }
        assertGt(served, 0);
    }

    function _all(uint8 decimals) private returns (DerivedFeed[5] memory) {
        RateTerms memory rate = RateTerms(address(new Wrapper(1.2e18)), bytes4(keccak256("stEthPerToken()")), 0, 18);
        return [
            DerivedFeed(new CheckedFeed(label(decimals), hourly(eth), 0, 0, noSequencer)),
            new CrossFeed(label(decimals), hourly(eth), hourly(open(18, 1e18)), true),
            new InverseFeed(label(decimals), hourly(eth)),
            new ExchangeRateFeed(label(decimals), hourly(eth), rate),
            new FallbackFeed(label(decimals), hourly(eth), hourly(eth), 100)
        ];
    }

    function _assertTerms(DerivedFeed feed, bytes memory expected) private view {
        (bool answered, bytes memory terms) = address(feed).staticcall(abi.encodeWithSignature("terms()"));
        assertTrue(answered);
        assertEq(terms, expected);
    }
}
