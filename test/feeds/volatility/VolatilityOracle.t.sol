// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Decay} from "../../../contracts/curves/Decay.sol";
import {FeedProxy} from "../../../contracts/feeds/FeedProxy.sol";
import {Volatility, VolatilityLib, toVolatility} from "../../../contracts/feeds/volatility/Volatility.sol";
import {VolatilityOracle} from "../../../contracts/feeds/volatility/VolatilityOracle.sol";
import {LocalFeed} from "../../../contracts/testing/LocalFeed.sol";
import {FeedTest} from "../../support/FeedTest.sol";
import {publish, publishOn} from "../../support/Publish.sol";

/// @dev The exact figures are from Python's mpmath.
contract VolatilityOracleTest is FeedTest {
    uint32 constant HALF_LIFE = 1 hours;
    uint32 constant PATIENCE = 2 hours;

    /// @dev A move of 1% every hour: ln 1.01 · √8760 is 93.12999%.
    uint256 constant HOURLY_PERCENT = 9313;

    LocalFeed feed;
    VolatilityOracle oracle;

    function setUp() public override {
        super.setUp();
        feed = LocalFeed(deployCode("LocalFeed.sol:LocalFeed", abi.encode(8, "ETH / USD")));
        publish(feed, 0, 2000e8, 0, 0);
        oracle = _deploy(address(feed), 0);
    }

    function test_annualisesLogReturns_withoutAnUpdate() public {
        _swing(3);
        _assertReads(HOURLY_PERCENT, NOW + 3 hours);
        skip(30 days);
        _assertReads(HOURLY_PERCENT, NOW + 3 hours);
    }

    function test_weighsAReturnByItsAge() public {
        _after(1 hours, 2020e8);
        _after(1 hours, 2020e8);
        _assertReads(5377, NOW + 2 hours);
        _after(30 minutes, 1800e8);
        _assertReads(86505, NOW + 150 minutes);
    }

    function test_hasNoReadingForOneHalfLife() public {
        _after(1 hours - 1, 2020e8);
        assertEq(oracle.latestTimestamp(), 0);
        vm.expectRevert(abi.encodeWithSelector(VolatilityOracle.VolatilityWarmingUp.selector, NOW + 1 hours));
        oracle.realizedVolatility();
        _after(1, 2020e8);
        assertEq(oracle.latestTimestamp(), NOW + 1 hours);
    }

    function test_canStartFromAPastRound() public {
        _swing(3);
        oracle = _deploy(address(feed), P1 + 2);
        _assertReads(HOURLY_PERCENT, NOW + 3 hours);
    }

    function test_passesOverAnswersThatAreNoPrice() public {
        _after(20 minutes, 0);
        _after(20 minutes, -1);
        _after(20 minutes, 2020e8);
        _assertReads(HOURLY_PERCENT, NOW + 1 hours);
    }

    function test_aRoundDatedInTheFutureCountsOnlyFromThen() public {
        _swing(1);
        publish(feed, 0, 2020e8, 0, NOW + 2 hours);
        _assertReads(HOURLY_PERCENT, NOW + 1 hours);
        skip(1 hours);
        _assertReads(5377, NOW + 2 hours);
    }

    function test_givesNoReadingWhileBehind_soNobodyPicksWhereItStops() public {
        _swing(32);
        _assertReads(HOURLY_PERCENT, NOW + 32 hours);
        _after(1 hours, 1000e8);
        assertEq(oracle.latestTimestamp(), 0);
        vm.expectRevert(abi.encodeWithSelector(VolatilityOracle.VolatilityBehind.selector, P1 + 1));
        oracle.realizedVolatility();

        vm.expectEmit();
        emit VolatilityOracle.VolatilityUpdated(P1 + 2, HOURLY_PERCENT, NOW + 1 hours);
        assertFalse(oracle.catchUp(1));
        uint256 volatility = oracle.realizedVolatility();
        assertGt(volatility, 10 * HOURLY_PERCENT);
        assertTrue(oracle.update());
        _assertReads(volatility, NOW + 33 hours);

        vm.recordLogs();
        assertTrue(oracle.update());
        assertEq(vm.getRecordedLogs().length, 0);
    }

    function test_awaitsAMirrorsLateRound_andThenPassesOverALostOne() public {
        FeedProxy proxy = mirror(8);
        deliver(proxy, P1 + 10, 2000e8, NOW);
        oracle = _deploy(address(proxy), 0);
        skip(2 hours);
        deliver(proxy, P1 + 12, 2020e8, NOW + 2 hours);
        oracle.update();
        deliver(proxy, P1 + 11, 2020e8, NOW + 1 hours);
        _assertReads(5377, NOW + 2 hours);

        skip(PATIENCE);
        deliver(proxy, P1 + 15, 2020e8, NOW + 3 hours);
        _assertReads(5377, NOW + 2 hours);
        skip(1);
        _assertReads(3520, NOW + 3 hours);
    }

    function test_followsAReplacedAggregatorUntilItIsSilent_andThenSkipsTheNewOnesPast() public {
        address old = feed.aggregator();
        feed.startPhase(2);
        for (uint40 i = 20; i != 0; --i) {
            publish(feed, 0, 1e8, 0, NOW + 1 hours + 1 - i);
        }
        skip(1 hours);
        publishOn(old, 0, 2020e8, 0, 0);
        skip(PATIENCE + 1);
        _assertReads(HOURLY_PERCENT, NOW + 1 hours);
        publish(feed, 0, 2020e8, 0, NOW + 2 hours);
        publish(feed, 0, 2020e8, 0, NOW + 3 hours);
        _assertReads(3520, NOW + 3 hours);
    }

    /// @dev Two oracles on one feed, through overlapping aggregators. One is updated at random, the other at the end.
    function testFuzz_whenAndHowFarItIsUpdatedChangesNothing(uint256 seed) public {
        VolatilityOracle idle = _deploy(address(feed), 0);
        address[2] memory aggregators =
            [feed.aggregator(), deployCode("LocalAggregator.sol:LocalAggregator", abi.encode(feed, 8, ""))];
        for (uint256 i; i < 24; ++i) {
            seed = uint256(keccak256(abi.encode(seed)));
            skip(seed % 1 hours);
            int192 answer = int192(int256(1900e8 + (seed >> 16) % 200e8));
            if (i < 14) publishOn(aggregators[0], 0, answer, 0, 0);
            if (i > 5) publishOn(aggregators[1], 0, answer + 1e8, 0, 0);
            if (i == 10) feed.startPhaseWith(2, aggregators[1]);
            if ((seed >> 128) % 3 == 0) oracle.catchUp((seed >> 136) % 5);
        }
        assertEq(oracle.latestTimestamp(), idle.latestTimestamp());
        assertEq(oracle.realizedVolatility(), idle.realizedVolatility());
        assertTrue(oracle.update() && idle.update());
        (Volatility memory ours, uint80 ourId) = oracle.stored();
        (Volatility memory theirs, uint80 theirId) = idle.stored();
        assertEq(abi.encode(ours, ourId), abi.encode(theirs, theirId));
    }

    function test_refusesAStartThatIsNoRound_andAFeedWithoutHistory() public {
        publish(feed, 0, 0, 0, 0);
        (address plain, address empty) = (address(open(8, 1e8)), address(mirror(8)));
        _assertNoStart(address(feed), 0, P1 + 2);
        _assertNoStart(address(feed), P1 + 3, P1 + 3);
        _assertNoStart(plain, 0, 1);
        _assertNoStart(empty, 0, 0);
        vm.expectPartialRevert(Decay.DecayScaleOutOfRange.selector);
        new VolatilityOracle(address(feed), 0, PATIENCE, P1 + 1);
    }

    function test_theLibraryTakesTheWidestMoves_andTimesOutOfOrder() public {
        Volatility memory series = toVolatility(1, 10);
        series.add(type(uint256).max, 5, 1);
        assertEq(series.annualizedBps(), 0);
        series.add(type(uint256).max, 11, type(uint64).max);
        assertEq(series.annualizedBps(), 9964803287);
        vm.expectRevert(VolatilityLib.VolatilityPriceZero.selector);
        this.start(0);
    }

    function start(uint256 price) external pure {
        toVolatility(price, 0);
    }

    function _deploy(address source, uint80 first) private returns (VolatilityOracle) {
        return new VolatilityOracle(source, HALF_LIFE, PATIENCE, first);
    }

    function _after(uint256 delay, int192 answer) private {
        skip(delay);
        publish(feed, 0, answer, 0, 0);
    }

    function _swing(uint256 count) private {
        for (uint256 i; i < count; ++i) {
            _after(1 hours, i % 2 == 0 ? int192(2020e8) : int192(2000e8));
        }
    }

    function _assertReads(uint256 volatility, uint256 time) private view {
        assertEq(oracle.realizedVolatility(), volatility);
        assertEq(oracle.latestTimestamp(), time);
    }

    function _assertNoStart(address source, uint80 first, uint80 named) private {
        vm.expectRevert(abi.encodeWithSelector(VolatilityOracle.VolatilityStartUnusable.selector, source, named));
        _deploy(source, first);
    }
}
