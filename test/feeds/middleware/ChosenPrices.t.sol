// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedProxy} from "../../../contracts/feeds/FeedProxy.sol";
import {FeedReader, FeedTerms} from "../../../contracts/feeds/FeedReader.sol";
import {RateTerms} from "../../../contracts/feeds/RateReader.sol";
import {StreamsReport} from "../../../contracts/feeds/middleware/IStreamsVerifier.sol";
import {OracleMiddleware} from "../../../contracts/feeds/middleware/OracleMiddleware.sol";
import {RoundHint} from "../../../contracts/feeds/middleware/RoundHint.sol";
import {MiddlewareTest} from "../../support/MiddlewareTest.sol";
import {OneRoundFeed, TolledFeed} from "../../support/OddFeeds.sol";
import {Wrapper} from "../../support/Oracles.sol";

/// @dev The ways in which a user could pick a price, or get one that is out of bounds.
contract ChosenPricesTest is MiddlewareTest {
    bytes4 immutable HINT_DUE = RoundHint.OracleMiddlewareInvalidRoundId.selector;

    /// @dev https://github.com/Synthetixio/synthetix-v3/pull/2195
    function test_anUpdateThatIsStoredEarlyDoesNotPickTheFeed() public {
        round(1, 1900e8, NOW - 50 minutes);
        store(update(2001e8, 0, -8, NOW + 2));
        assertInfo(INITIATE, "", 2001e18, 2001e18, NOW);
        store(update(2002e8, 0, -8, NOW + 60));
        assertInfo(INITIATE, "", 2002e18, 2002e18, NOW);
        store(update(2003e8, 0, -8, NOW + 61));
        assertRefused(INITIATE, "", withTime(OracleMiddleware.OracleMiddlewarePriceTooRecent.selector, NOW + 61));
    }

    function test_norDoesARoundThatIsEarlyPickTheStoredPrice_behindAnAdapterEither() public {
        store(update(NOW - 10));
        round(1, 1900e8, NOW + 2);
        assertInfo(INITIATE, "", 1900e18, 1900e18, NOW);
        terms.feed = _checkedFeed();
        redeploy();
        assertInfo(INITIATE, "", 1900e18, 1900e18, NOW);
        round(2, 1900e8, NOW + 61);
        assertRefused(INITIATE, "", abi.encodeWithSelector(FeedReader.FeedFromFuture.selector, feed, NOW + 61));
    }

    function test_refusesAFeedThatIgnoresRoundIds_asDoesTheVolatilityOracle() public {
        store(update(NOW));
        terms.feed = pythAdapter();
        bytes memory reason = abi.encodeWithSignature("FeedIgnoresRoundIds(address)", terms.feed);
        assertEq(refusalOf("OracleMiddleware.sol:OracleMiddleware", abi.encode(terms, this)), reason);
        // https://github.com/midas-apps/contracts/pull/53
        assertEq(refusalOf("VolatilityOracle.sol:VolatilityOracle", abi.encode(terms.feed, 3600, 7200, 0)), reason);
    }

    function test_withAFeedThatKeepsNoRounds_thePinnedUpdateValidatesForGood() public {
        vm.warp(LIMIT + 60);
        round(1, 1900e8, LIMIT + 60);
        address[3] memory feeds = [_checkedFeed(), address(new OneRoundFeed()), address(new TolledFeed())];
        for (uint256 i; i < feeds.length; ++i) {
            terms.feed = feeds[i];
            redeploy();
            assertRefused(UP, hint(1), HINT_DUE);
            assertInfo(UP, update(TARGET), 2008e18, 2000e18, TARGET);
        }
    }

    function test_fillingInALostRoundOffersNoSecondHint_thoughTheOriginsClockIsAhead() public {
        FeedProxy proxy = mirror(8);
        terms.feed = address(proxy);
        redeploy();
        vm.warp(LIMIT - 5);
        deliver(proxy, P1 + 1, 1000e8, LIMIT - 100);
        deliver(proxy, P1 + 3, 3000e8, LIMIT + 50);
        vm.warp(LIMIT + 100);
        deliver(proxy, P1 + 4, 4000e8, LIMIT + 100);
        deliver(proxy, P1 + 2, 2000e8, LIMIT + 40);
        assertRefused(UP, hint(P1 + 2), HINT_DUE);
        assertInfo(UP, hint(P1 + 4), 4000e18, 4000e18, LIMIT + 100);
    }

    function test_anUpdateThatArrivesAfterTheDeadlineIsToldThatAHintIsDue() public {
        round(1, 1900e8, NOW);
        vm.warp(LIMIT + 7);
        assertRefused(UP, update(TARGET), HINT_DUE);
    }

    function test_theBoundsHoldForAStreamWithTheWrongDecimals() public {
        (terms.source, terms.max) = (streams(8), 100_000e18);
        redeploy();
        assertRefused(UP, payload(report(TARGET, TARGET)), withArg(WRONG_PRICE, 2e31));
        assertRefused(LIQUIDATE, payload(report(NOW, NOW)), withArg(WRONG_PRICE, 2e31));
    }

    function test_theBoundsHoldForTheBackup_aStoredPrice_andTheSideThatAnActionGets() public {
        (terms.source, terms.backup, terms.min) = (streamsSource, pythSource, 1995e18);
        redeploy();
        assertRefused(LIQUIDATE, update(1995e8, 0, -8, NOW), withArg(WRONG_PRICE, 1995e18));
        store(update(1995e8, 0, -8, NOW));
        assertRefused(INITIATE, "", withArg(WRONG_PRICE, 1995e18));
        assertRefused(DOWN, payload(report(TARGET, TARGET)), withArg(WRONG_PRICE, 2000e18));
        assertInfo(LIQUIDATE, payload(report(NOW, NOW)), 2000e18, 2000e18, NOW);
    }

    function test_aWrappedSourceIsBoundedAsTheFeedsAsset() public {
        (terms.source, terms.max) = (streamsSource, 1700e18);
        RateTerms memory rate = RateTerms(address(new Wrapper(1.2e18)), Wrapper.divisor.selector, 0, 18);
        middleware = OracleMiddleware(deployCode("WrappedMiddleware.sol", abi.encode(terms, this, rate, true)));
        StreamsReport memory given = report(NOW, NOW);
        assertInfo(LIQUIDATE, payload(given), 2000e18, 2000e18, NOW);
        (given.price, given.ask) = (2040e18, 2040e18);
        assertRefused(LIQUIDATE, payload(given), withArg(WRONG_PRICE, 2040e18));
    }

    function _checkedFeed() private returns (address) {
        return deployCode("CheckedFeed.sol", abi.encode(label(8), FeedTerms(address(feed), 3600), 0, 0, noSequencer));
    }
}
