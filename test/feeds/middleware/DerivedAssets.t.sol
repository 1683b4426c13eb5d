// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {RateReader, RateTerms} from "../../../contracts/feeds/RateReader.sol";
import {InverseMiddleware} from "../../../contracts/feeds/middleware/InverseMiddleware.sol";
import {OracleMiddleware} from "../../../contracts/feeds/middleware/OracleMiddleware.sol";
import {RoundHint} from "../../../contracts/feeds/middleware/RoundHint.sol";
import {WrappedMiddleware} from "../../../contracts/feeds/middleware/WrappedMiddleware.sol";
import {MiddlewareTest} from "../../support/MiddlewareTest.sol";
import {Wrapper} from "../../support/Oracles.sol";

contract DerivedAssetsTest is MiddlewareTest {
    Wrapper wrapper = new Wrapper(1.2e18);
    RateTerms rate = RateTerms(address(wrapper), Wrapper.divisor.selector, 0, 18);
    RateTerms noRate;

    function test_wrapped_multipliesEveryPriceByThePresentRate() public {
        middleware = new WrappedMiddleware(terms, address(this), rate, false);
        assertInfo(UP, update(TARGET), 2409.6e18, 2400e18, TARGET);
        wrapper.set(1.5e18);
        assertInfo(DOWN, update(TARGET), 2988e18, 3000e18, TARGET);
        round(1, 1000e8, NOW);
        assertInfo(INITIATE, "", 1500e18, 1500e18, NOW);
    }

    function test_wrapped_convertsByTheSourceUsed_notByTheDatasLength() public {
        (terms.source, terms.backup) = (streamsSource, pythSource);
        middleware = new WrappedMiddleware(terms, address(this), rate, true);
        assertInfo(UP, payload(report(TARGET, TARGET)), 2005e18, 2000e18, TARGET);
        assertInfo(LIQUIDATE, update(NOW), 2400e18, 2400e18, NOW);
        assertInfo(INITIATE, "", 2400e18, 2400e18, NOW);

        vm.warp(LIMIT + 1);
        round(1, 1000e8, LIMIT + 1);
        assertInfo(INITIATE, "", 1200e18, 1200e18, LIMIT + 1);
        assertInfo(UP, hint(P1 + 1), 1200e18, 1200e18, LIMIT + 1);
        vm.expectRevert(RoundHint.OracleMiddlewareInvalidRoundId.selector);
        middleware.parseAndValidatePrice(0, T, UP, abi.encode(P1 + 1, 0));
    }

    function test_wrapped_leavesTheStoredPriceOfAWrappedSourceAlone() public {
        middleware = new WrappedMiddleware(terms, address(this), rate, true);
        store(update(NOW));
        assertInfo(INITIATE, "", 2000e18, 2000e18, NOW);
    }

    function test_wrapped_refusesAResultOutOfRange_andNoRate() public {
        middleware = new WrappedMiddleware(terms, address(this), rate, false);
        wrapper.set(type(uint256).max);
        assertRefused(UP, update(TARGET), withArg(WRONG_PRICE, 2000e18));
        wrapper.set(1);
        assertRefused(UP, update(1, 0, -1, TARGET), withArg(WRONG_PRICE, 0.1e18));
        vm.expectRevert(abi.encodeWithSelector(RateReader.RateUnusable.selector, 0));
        new WrappedMiddleware(terms, address(this), noRate, false);
    }

    function test_inverse_keepsUpTheHigherPrice() public {
        wrapper.set(1e18);
        middleware = new InverseMiddleware(terms, address(this), rate);
        assertInfo(UP, update(TARGET), 502008032128514, 500000000000000, TARGET);
        assertInfo(DOWN, update(TARGET), 498007968127490, 500000000000000, TARGET);
        wrapper.set(0.8e18);
        assertInfo(UP, update(TARGET), 627510040160642, 625000000000000, TARGET);
    }

    function test_inverse_takesItsAskFromTheBid() public {
        terms.source = streamsSource;
        middleware = new InverseMiddleware(terms, address(this), noRate);
        assertInfo(UP, payload(report(TARGET, TARGET)), 502512562814070, 500000000000000, TARGET);
        assertInfo(DOWN, payload(report(TARGET, TARGET)), 498753117206982, 500000000000000, TARGET);
    }

    function test_inverse_neverDividesByZero_orAnswersZero() public {
        middleware = new InverseMiddleware(terms, address(this), noRate);
        assertRefused(UP, update(100, 250, 0, TARGET), OracleMiddleware.OracleMiddlewareConfValueTooHigh.selector);
        assertInfo(UP, update(1, 0, 18, TARGET), 1, 1, TARGET);
        assertRefused(UP, update(2, 0, 18, TARGET), withArg(WRONG_PRICE, 2e36));
    }
}
