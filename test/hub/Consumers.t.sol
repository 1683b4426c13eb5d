// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedHistory} from "../../contracts/feeds/FeedHistory.sol";
import {RateTerms} from "../../contracts/feeds/RateReader.sol";
import {RoundHint} from "../../contracts/feeds/middleware/RoundHint.sol";
import {VolatilityOracle} from "../../contracts/feeds/volatility/VolatilityOracle.sol";
import {toEntry} from "../../contracts/hub/Entry.sol";
import {FeedHub} from "../../contracts/hub/FeedHub.sol";
import {LaneTerms} from "../../contracts/hub/Lanes.sol";
import {MiddlewareTest} from "../support/MiddlewareTest.sol";

/// @dev Passes on a feed's rounds and its aggregator, but not its `historySize`.
contract RoundWrapper {
    address private immutable _feed;

    constructor(address feed) {
        _feed = feed;
    }

    fallback(bytes calldata data) external returns (bytes memory) {
        (bool ok, bytes memory result) = _feed.staticcall(data);
        require(ok && bytes4(data) != bytes4(keccak256("historySize()")));
        return result;
    }
}

/// @dev `served` keeps 32 rounds, and this contract is its hub's one lane.
abstract contract HubConsumerTest is MiddlewareTest {
    FeedHub hub;
    address served;
    address private _origin;

    function setUp() public virtual override {
        super.setUp();
        hub = FeedHub(deployCode("FeedHub.sol:FeedHub", abi.encode(1, 1 hours, this)));
        address[] memory lanes = new address[](1);
        lanes[0] = address(this);
        hub.scheduleLanes(LaneTerms(lanes, 1, address(0)));
        _serve(32);
    }

    function _serve(uint16 history) internal {
        _origin = address(uint160(_origin) + 1);
        served = address(hub.addFeed(_origin, 8, "ETH / USD", 4, history));
    }

    function _bring(uint80 id, int256 answer, uint256 time) internal {
        if (time > vm.getBlockTimestamp()) vm.warp(time);
        hub.deliverOne(toEntry(_origin, 8, id, answer, time, 0));
    }

    function _tooShort(address source, uint256 size) internal pure returns (bytes memory) {
        return abi.encodeWithSelector(FeedHistory.FeedHistoryTooShort.selector, source, size, 32);
    }
}

contract HubMiddlewareTest is HubConsumerTest {
    bytes4 immutable INVALID = RoundHint.OracleMiddlewareInvalidRoundId.selector;

    function setUp() public override {
        super.setUp();
        terms.feed = served;
        redeploy();
    }

    function test_allThreeRefuseAShortHistory_alsoBehindAWrapper() public {
        RateTerms memory rate;
        for (uint16 size; size <= 31; size += 31) {
            _serve(size);
            _bring(P1 + 1, 1000e8, T);
            terms.feed = size == 0 ? served : address(new RoundWrapper(served));
            bytes memory expected = _tooShort(terms.feed, size);
            assertEq(refusalOf("OracleMiddleware.sol:OracleMiddleware", abi.encode(terms, this)), expected);
            assertEq(refusalOf("InverseMiddleware.sol:InverseMiddleware", abi.encode(terms, this, rate)), expected);
            assertEq(refusalOf("WrappedMiddleware.sol:WrappedMiddleware", abi.encode(terms, this, rate, 0)), expected);
        }
    }

    function test_aDerivedFeedNeedsNoHistory_sinceItPassesNoRoundsOn() public {
        _serve(0);
        _bring(P1 + 7, 1000e8, LIMIT + 1);
        terms.feed = deployCode("InverseFeed.sol:InverseFeed", abi.encode(label(8), served, 3600));
        redeploy();
        assertInfo(UP, update(TARGET), 2008e18, 2000e18, TARGET);
    }

    function test_theHintValidatesUntilItsProofIsOverwritten_andFromThenThePinnedUpdate() public {
        _bring(P1 + 7, 1000e8, T);
        assertInfo(INITIATE, "", 1000e18, 1000e18, T);
        vm.warp(LIMIT + 1);
        _assertNotPinned();
        _rounds(P1 + 8, 31);
        assertInfo(UP, hint(P1 + 8), 1100e18, 1100e18, LIMIT + 1);
        _assertNotPinned();

        _rounds(P1 + 39, 1);
        _assertOnlyPinned(P1 + 8);
        _rounds(P1 + 40, 100);
        _assertOnlyPinned(P1 + 108);
    }

    function test_aGapIsAwaitedForTheMaximumAge_andFillingItBringsTheHintBack() public {
        _bring(P1 + 6, 1000e8, T);
        _rounds(P1 + 8, 2);
        vm.warp(LIMIT + 1 + MAX_AGE);
        _assertNotPinned();
        skip(1);
        _assertOnlyPinned(P1 + 8);
        _bring(P1 + 7, 1000e8, LIMIT);
        assertInfo(UP, hint(P1 + 8), 1100e18, 1100e18, LIMIT + 1);
        _assertNotPinned();
    }

    function test_orForThirtyOneRounds_howeverLongTheHistory() public {
        _serve(1000);
        terms.feed = served;
        redeploy();
        _bring(P1 + 6, 1000e8, T);
        _rounds(P1 + 8, 31);
        _assertNotPinned();
        _rounds(P1 + 39, 1);
        _assertOnlyPinned(P1 + 8);
    }

    function test_aGapAfterTheHintOffersNoSecondPrice() public {
        _bring(P1 + 7, 1000e8, T);
        _rounds(P1 + 8, 1);
        _rounds(P1 + 30, 3);
        skip(30 days);
        assertInfo(UP, hint(P1 + 8), 1100e18, 1100e18, LIMIT + 1);
        _assertNotPinned();
    }

    function test_aReplacedAggregatorIsNoSecondChoice_thoughTheFeedAnswersPhaseId() public {
        _bring(P1 + 7, 1000e8, T);
        _bring(P1 + 8, 1100e8, LIMIT + 10);
        _bring(P2 + 500, 1200e8, LIMIT);
        _bring(P2 + 501, 1300e8, LIMIT + 20);
        assertRefused(UP, hint(P1 + 8), INVALID);
        assertInfo(UP, hint(P2 + 501), 1300e18, 1300e18, LIMIT + 20);
        _assertNotPinned();
    }

    function test_aPhaseThatWasJoinedMidwayLeavesNoActionStuck() public {
        _bring(P1 + 7, 1000e8, T);
        _rounds(P1 + 8, 1);
        _rounds(P2 + 500, 1);
        skip(MAX_AGE + 1);
        _assertOnlyPinned(P1 + 8);
    }

    function test_aPastPhaseValidates_untilItsSuccessorsFirstRoundIsOverwritten() public {
        _bring(P1 + 7, 1000e8, T);
        _rounds(P1 + 8, 1);
        skip(1 days);
        _rounds(P2 + 1, 32);
        assertInfo(UP, hint(P1 + 8), 1100e18, 1100e18, LIMIT + 1);
        _assertNotPinned();
        _rounds(P2 + 33, 1);
        _assertOnlyPinned(P1 + 8);
    }

    function test_aFeedThatKeepsEveryRoundNeverLosesAHint() public {
        terms.feed = address(feed);
        redeploy();
        round(5000, 1000e8, LIMIT + 1);
        skip(30 days);
        _assertNotPinned();
    }

    /// @dev A second apart, from just after the deadline.
    function _rounds(uint80 first, uint80 count) private {
        for (uint80 i; i < count; ++i) {
            uint256 time = vm.getBlockTimestamp();
            _bring(first + i, 1100e8, time > LIMIT + 1 || i != 0 ? time + 1 : LIMIT + 1);
        }
    }

    function _assertNotPinned() private {
        assertFalse(middleware.isHintLost(T));
        assertRefused(UP, update(TARGET), INVALID);
    }

    function _assertOnlyPinned(uint80 refused) private {
        assertTrue(middleware.isHintLost(T));
        assertRefused(UP, hint(refused), INVALID);
        assertInfo(UP, update(TARGET), 2008e18, 2000e18, TARGET);
    }
}

contract HubVolatilityTest is HubConsumerTest {
    /// @dev A move of 1% every hour: ln 1.01 · √8760 is 93.12999%.
    uint256 constant HOURLY_PERCENT = 9313;

    VolatilityOracle oracle;
    bool isHigh;

    function setUp() public override {
        super.setUp();
        _bring(P1 + 1, 2000e8, NOW);
        oracle = VolatilityOracle(deployCode("VolatilityOracle.sol:VolatilityOracle", _termsOn(served)));
    }

    function test_refusesAShortHistory() public {
        _serve(31);
        _bring(P1 + 1, 2000e8, NOW);
        assertEq(refusalOf("VolatilityOracle.sol:VolatilityOracle", _termsOn(served)), _tooShort(served, 31));
    }

    function test_readsAWholeRingWithoutAnUpdate_andIsBehindWithOneMore() public {
        _swing(P1 + 2, 32, 1 hours);
        _assertCurrent();
        _swing(P1 + 34, 1, 1 hours);
        vm.expectPartialRevert(VolatilityOracle.VolatilityBehind.selector);
        oracle.realizedVolatility();
    }

    function test_oneUpdateCatchesUp_howeverManyRoundsAreGone() public {
        _swing(P1 + 1e9, 64, 1 hours);
        oracle.update();
        _assertCurrent();
    }

    function test_overwrittenRoundsAreNotAwaited() public {
        _swing(P1 + 2, 70, 1 minutes);
        assertTrue(oracle.catchUp(33));
        assertEq(oracle.latestTimestamp(), NOW + 70 minutes);
    }

    function test_aGapWithinTheRingIsAwaited() public {
        _swing(P1 + 2, 1, 1 hours);
        _bring(P1 + 4, 2020e8, NOW + 3 hours);
        oracle.update();
        assertEq(oracle.latestTimestamp(), NOW + 1 hours);
        _bring(P1 + 3, 2000e8, NOW + 2 hours);
        _assertCurrent();
    }

    function test_crossesAPhase_thoughBothRingsHaveTurned() public {
        _swing(P1 + 2, 100, 1 hours);
        _swing(P2 + 7000, 100, 1 hours);
        assertTrue(oracle.catchUp(200));
        _assertCurrent();
    }

    function test_goesOnOnceAFalseRoundIsTakenBack() public {
        _swing(P1 + 2, 2, 1 hours);
        _bring(99 * P1 + 1e9, 2000e8, NOW + 5 hours);
        oracle.update();
        (, uint80 counted) = oracle.stored();
        assertEq(counted, 99 * P1 + 1e9);
        _swing(P1 + 4, 30, 1 hours);
        _assertCurrent();
    }

    function _swing(uint80 first, uint80 count, uint256 apart) private {
        for (uint80 i; i < count; ++i) {
            isHigh = !isHigh;
            _bring(first + i, isHigh ? int256(2020e8) : int256(2000e8), vm.getBlockTimestamp() + apart);
        }
    }

    function _assertCurrent() private view {
        assertEq(oracle.realizedVolatility(), HOURLY_PERCENT);
        assertEq(oracle.latestTimestamp(), vm.getBlockTimestamp());
    }

    function _termsOn(address source) private pure returns (bytes memory) {
        return abi.encode(source, 1 hours, 2 hours, 0);
    }
}
