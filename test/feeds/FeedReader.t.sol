// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedProxy} from "../../contracts/feeds/FeedProxy.sol";
import {Feed, FeedReader, FeedStatus, toFeed} from "../../contracts/feeds/FeedReader.sol";
import {FeedRound} from "../../contracts/feeds/FeedRounds.sol";
import {RoundStore} from "../../contracts/feeds/RoundStore.sol";
import {Attempt} from "../../contracts/utils/Attempt.sol";
import {FeedTest} from "../support/FeedTest.sol";
import {OpenFeed} from "../support/Oracles.sol";
import {ReaderHarness} from "../support/ReaderHarness.sol";

contract FeedReaderTest is FeedTest {
    ReaderHarness reader = new ReaderHarness();
    OpenFeed feed;

    function setUp() public override {
        super.setUp();
        feed = open(8, 2000e8);
    }

    function test_scalesToAWadRoundedDown() public {
        _assertReads(2000e8, 8, 2000e18);
        _assertReads(2000, 0, 2000e18);
        _assertReads(2000e18, 18, 2000e18);
        _assertReads(1999, 21, 1);
        _assertReads(type(int192).max, 0, uint256(int256(type(int192).max)) * 1e18);
    }

    /// @dev https://github.com/sherlock-audit/2023-02-gmx-judging/issues/174
    function test_acceptsTheMaximumAgeAndNoMore() public {
        skip(3600);
        assertEq(reader.read(address(feed), 3600), 2000e18);
        assertEq(reader.read(address(feed), type(uint256).max), 2000e18);
        skip(1);
        _assertRefused(FeedStatus.Stale, abi.encodeWithSelector(FeedReader.FeedStale.selector, feed, 3601, 3600));
    }

    function test_aRoundUpToAMinuteAheadCountsAsDatedNow() public {
        feed.publish(2001e8, NOW + 60);
        (FeedStatus status, uint256 wad, uint256 updatedAt) = toFeed(address(feed), 1).tryRead();
        assertEq(abi.encode(status, wad, updatedAt), abi.encode(FeedStatus.Ok, 2001e18, NOW));
    }

    function test_worksOnAChainThatHasJustBegun() public {
        vm.warp(1);
        feed.publish(2000e8, 1);
        assertEq(reader.read(address(feed), 3600), 2000e18);
    }

    function test_refusesAMissingOrFutureTime() public {
        feed.publish(1, 0);
        _assertRefused(FeedStatus.Incomplete, abi.encodeWithSelector(FeedReader.FeedIncomplete.selector, feed));
        feed.publish(1, NOW + 61);
        _assertRefused(
            FeedStatus.FromFuture, abi.encodeWithSelector(FeedReader.FeedFromFuture.selector, feed, NOW + 61)
        );
    }

    function test_refusesACarriedOverAnswer_butNotAnEmptyField() public {
        feed.set(8, FeedRound(5, 1e8, NOW, NOW, 4));
        _assertRefused(FeedStatus.Incomplete, abi.encodeWithSelector(FeedReader.FeedIncomplete.selector, feed));
        feed.set(8, FeedRound(5, 1e8, 0, NOW, 0));
        assertEq(reader.read(address(feed), 3600), 1e18);
    }

    function test_refusesAnAnswerThatIsNoPositiveWad() public {
        int256[5] memory answers = [int256(0), -1, 999, 1 << 191, 1 << 190];
        uint8[5] memory places = [8, 8, 21, 8, 78];
        for (uint256 i; i < answers.length; ++i) {
            feed.set(places[i], FeedRound(1, answers[i], NOW, NOW, 1));
            _assertRefused(
                FeedStatus.AnswerUnusable,
                abi.encodeWithSelector(FeedReader.FeedAnswerUnusable.selector, feed, answers[i])
            );
        }
    }

    /// @dev https://github.com/sherlock-audit/2024-08-sentiment-v2-judging/issues/357
    function test_refusesAPriceAtOrBeyondABound() public {
        int256[6] memory answers = [int256(0.001e8), 0.1e8, 0.1e8 + 1, 50e8 - 1, 50e8, 51e8];
        for (uint256 i; i < answers.length; ++i) {
            feed.publish(answers[i], NOW);
            uint256 wad = uint256(answers[i]) * 1e10;
            (FeedStatus status, uint256 price,) = reader.tryReadWithin(address(feed), 3600, 0.1e18, 50e18);
            bool inside = i == 2 || i == 3;
            assertTrue(status == (inside ? FeedStatus.Ok : FeedStatus.OutOfBounds));
            assertEq(price, inside ? wad : 0);
            if (!inside) {
                vm.expectRevert(abi.encodeWithSelector(FeedReader.FeedOutOfBounds.selector, feed, wad, 0.1e18, 50e18));
            }
            reader.readWithin(address(feed), 3600, 0.1e18, 50e18);
        }
    }

    /// @dev https://github.com/VenusProtocol/venus-protocol/pull/124
    function test_aFeedThatStopsJustAboveItsFloorGoesStale() public {
        feed.publish(0.107e8, NOW);
        assertEq(reader.readWithin(address(feed), 3600, 0.1e18, 0), 0.107e18);
        skip(3601);
        vm.expectPartialRevert(FeedReader.FeedStale.selector);
        reader.readWithin(address(feed), 3600, 0.1e18, 0);
    }

    function test_passesOnAFeedsOwnError_andNamesASilentOne() public {
        feed.fail(OpenFeed.Fault.RevertsWithReason);
        _assertRefused(FeedStatus.Unavailable, abi.encodeWithSignature("Error(string)", "No data present"));
        bytes memory unavailable = abi.encodeWithSelector(FeedReader.FeedUnavailable.selector, feed);
        feed.fail(OpenFeed.Fault.RevertsSilently);
        _assertRefused(FeedStatus.Unavailable, unavailable);
        feed.fail(OpenFeed.Fault.ReturnsTooLittle);
        _assertRefused(FeedStatus.Unavailable, unavailable);
        vm.etch(address(feed), "");
        _assertRefused(FeedStatus.Unavailable, unavailable);
    }

    function test_readsAMirrorOnceItHasARound() public {
        FeedProxy proxy = mirror(8);
        feed = OpenFeed(address(proxy));
        _assertRefused(FeedStatus.Unavailable, abi.encodeWithSelector(RoundStore.RoundNotFound.selector, 0));
        deliver(proxy, P1 + 7, 2000e8, NOW - 9);
        (FeedStatus status, uint256 wad, uint256 updatedAt) = reader.tryRead(address(proxy), 3600);
        assertEq(abi.encode(status, wad, updatedAt), abi.encode(FeedStatus.Ok, 2000e18, NOW - 9));
    }

    function test_tooLittleGasIsNoStatus_butAFeedThatBurnsItsAllowanceIs() public {
        feed.fail(OpenFeed.Fault.NeedsMuchGas);
        vm.expectRevert(abi.encodeWithSelector(Attempt.AttemptOutOfGas.selector, feed));
        reader.tryRead{gas: 800_000}(address(feed), 3600);
        feed.fail(OpenFeed.Fault.BurnsAllGas);
        (FeedStatus status,,) = reader.tryRead{gas: 1_200_000}(address(feed), 3600);
        assertTrue(status == FeedStatus.Unavailable);
    }

    function test_toFeedRefusesWhatIsNoFeed_andAnAgeOfZero() public {
        address[2] memory others = [token(6), address(0xBEEF)];
        for (uint256 i; i < others.length; ++i) {
            vm.expectRevert(abi.encodeWithSelector(FeedReader.FeedUnavailable.selector, others[i]));
            reader.readWithin(others[i], 3600, 0, 0);
        }
        uint256[2] memory ages = [uint256(0), 1 << 64];
        for (uint256 i; i < ages.length; ++i) {
            vm.expectRevert(abi.encodeWithSelector(FeedReader.FeedMaxAgeOutOfRange.selector, ages[i]));
            reader.readWithin(address(feed), ages[i], 0, 0);
        }
    }

    function testFuzz_aFeedKeepsItsParts(address source, uint64 maxAge, uint8 decimals) public pure {
        Feed packed = toFeed(source, maxAge, decimals);
        assertEq(abi.encode(packed.terms(), packed.decimalsOf()), abi.encode(source, maxAge, decimals));
    }

    function testFuzz_anyRoundGivesAPriceOrANamedError_andTheStatusAgrees(FeedRound memory round, uint8 decimals)
        public
    {
        if (round.startedAt % 4 != 0) {
            (round.updatedAt, round.answeredInRound) = (NOW - round.updatedAt % 4000, 0);
        }
        round.answer >>= round.id % 256;
        feed.set(decimals % 90, round);
        (FeedStatus status, uint256 wad,) = reader.tryRead(address(feed), 3600);
        try reader.read(address(feed), 3600) returns (uint256 strict) {
            assertTrue(status == FeedStatus.Ok && wad == strict && wad != 0);
        } catch (bytes memory reason) {
            assertNamed(reason);
            assertTrue(status != FeedStatus.Ok && wad == 0);
        }
    }

    function _assertReads(int256 answer, uint8 decimals, uint256 wad) private {
        feed.set(decimals, FeedRound(1, answer, NOW, NOW, 1));
        assertEq(reader.read(address(feed), 3600), wad);
        assertEq(reader.readWithin(address(feed), 3600, 0, 0), wad);
    }

    function _assertRefused(FeedStatus expected, bytes memory reason) private {
        (FeedStatus status, uint256 wad,) = reader.tryRead(address(feed), 3600);
        assertEq(abi.encode(status, wad), abi.encode(expected, 0));
        vm.expectRevert(reason);
        reader.read(address(feed), 3600);
    }
}
