// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedProxy} from "../../../contracts/feeds/FeedProxy.sol";
import {RoundStore} from "../../../contracts/feeds/RoundStore.sol";
import {ProtocolAction} from "../../../contracts/feeds/middleware/IOracleMiddleware.sol";
import {OracleMiddleware} from "../../../contracts/feeds/middleware/OracleMiddleware.sol";
import {RoundHint} from "../../../contracts/feeds/middleware/RoundHint.sol";
import {MiddlewareTest} from "../../support/MiddlewareTest.sol";

contract RoundHintTest is MiddlewareTest {
    bytes4 immutable INVALID = RoundHint.OracleMiddlewareInvalidRoundId.selector;

    function setUp() public override {
        super.setUp();
        vm.warp(LIMIT + 30 days);
    }

    function test_onlyTheFirstRoundAfterTheLimitValidates_unadjusted() public {
        round(1, 1000e8, LIMIT - 1);
        round(2, 1100e8, LIMIT);
        round(3, 1200e8, LIMIT + 1);
        round(4, 1300e8, LIMIT + 2);
        assertInfo(UP, hint(P1 + 3), 1200e18, 1200e18, LIMIT + 1);
        assertInfo(DOWN, hint(P1 + 3), 1200e18, 1200e18, LIMIT + 1);
        uint80[8] memory others = [P1, P1 + 1, P1 + 2, P1 + 4, P1 + 5, P2 + 1, 3, type(uint80).max];
        for (uint256 i; i < others.length; ++i) {
            assertRefused(UP, hint(others[i]), INVALID);
        }
        assertRefused(ProtocolAction.None, hint(P1 + 3), OracleMiddleware.OracleMiddlewareUpdateRequired.selector);
    }

    function test_theHintTakesOverOneSecondAfterTheLimit() public {
        round(1, 1000e8, LIMIT + 1);
        vm.warp(LIMIT);
        assertInfo(UP, update(TARGET), 2008e18, 2000e18, TARGET);
        skip(1);
        assertInfo(UP, hint(P1 + 1), 1000e18, 1000e18, LIMIT + 1);
        _assertInvalid(update(TARGET));
    }

    function test_aHintIsExactlyOneId() public {
        round(1, 1000e8, LIMIT + 1);
        _assertInvalid("");
        _assertInvalid(abi.encodePacked(P1 + 1));
        _assertInvalid(abi.encode(P1 + 1, 0));
        _assertInvalid(abi.encode(1 << 80 | uint256(P1 + 1)));
    }

    function test_aRoundAfterALongOutageValidates_ifItIsAPrice_onceItsTimeHasCome() public {
        round(1, 1000e8, T);
        round(2, 1100e8, LIMIT + 9 days);
        assertInfo(UP, hint(P1 + 2), 1100e18, 1100e18, LIMIT + 9 days);
        round(2, 0, LIMIT + 9 days);
        assertRefused(UP, hint(P1 + 2), withArg(WRONG_PRICE, 0));
        round(2, 1100e8, LIMIT + 31 days);
        assertRefused(UP, hint(P1 + 2), INVALID);
    }

    /// @dev https://github.com/opynfinance/GammaProtocol/issues/278
    function test_aMissingPreviousRoundProvesNothing() public {
        round(5000, 1000e8, LIMIT + 60);
        assertRefused(UP, hint(P1 + 5000), INVALID);
    }

    /// @dev https://github.com/SmarDex-Ecosystem/usdn-contracts/pull/548
    function test_theFirstRoundOfAPastPhaseValidates_withinTheMaximumAge() public {
        feed.startPhase(2);
        round(1, 1000e8, LIMIT + 60);
        feed.startPhase(3);
        round(1, 1100e8, LIMIT + MAX_AGE + 1);
        assertInfo(UP, hint(P2 + 1), 1000e18, 1000e18, LIMIT + 60);
        assertRefused(UP, hint(P3 + 1), INVALID);
        round(1, 1100e8, LIMIT + MAX_AGE);
        assertInfo(UP, hint(P3 + 1), 1100e18, 1100e18, LIMIT + MAX_AGE);
    }

    function test_aReplacedAggregatorIsNoSecondChoice_onceItsSuccessorWasPublishing() public {
        round(1, 1000e8, T);
        round(2, 1100e8, LIMIT + 10);
        feed.startPhase(2);
        round(1, 1200e8, LIMIT + 1);
        assertInfo(UP, hint(P1 + 2), 1100e18, 1100e18, LIMIT + 10);
        round(1, 1200e8, LIMIT);
        round(2, 1300e8, LIMIT + 20);
        assertRefused(UP, hint(P1 + 2), INVALID);
        assertInfo(UP, hint(P2 + 2), 1300e18, 1300e18, LIMIT + 20);
    }

    function test_norOnAMirrorThatJoinedTheSuccessorMidway() public {
        FeedProxy proxy = _onMirror();
        deliver(proxy, P1 + 7, 1000e8, T);
        deliver(proxy, P1 + 8, 1100e8, LIMIT + 10);
        assertInfo(UP, hint(P1 + 8), 1100e18, 1100e18, LIMIT + 10);
        deliver(proxy, P2 + 500, 1200e8, LIMIT);
        deliver(proxy, P2 + 501, 1300e8, LIMIT + 20);
        assertRefused(UP, hint(P1 + 8), INVALID);
        assertInfo(UP, hint(P2 + 501), 1300e18, 1300e18, LIMIT + 20);
    }

    function test_aMirrorsPastPhaseValidates_onceTheSuccessorsFirstRoundIsFilled() public {
        FeedProxy proxy = _onMirror();
        deliver(proxy, P1 + 7, 1000e8, T);
        deliver(proxy, P1 + 8, 1100e8, LIMIT + 10);
        deliver(proxy, P2 + 500, 1200e8, LIMIT + 9 days);
        assertRefused(UP, hint(P1 + 8), INVALID);
        deliver(proxy, P2 + 1, 1300e8, LIMIT + 1 days);
        assertInfo(UP, hint(P1 + 8), 1100e18, 1100e18, LIMIT + 10);
    }

    function test_aProxysEmptyPhaseIsNoSuccessor() public {
        round(1, 1000e8, T);
        round(2, 1100e8, LIMIT + 10);
        feed.startPhase(3);
        round(1, 1200e8, LIMIT + 9 days);
        assertInfo(UP, hint(P1 + 2), 1100e18, 1100e18, LIMIT + 10);
    }

    function test_theLastPhaseHasNoSuccessor() public {
        FeedProxy proxy = _onMirror();
        deliver(proxy, 1, 900e8, T);
        deliver(proxy, 0xffff << 64 | 1, 1000e8, LIMIT + 1);
        assertInfo(UP, hint(0xffff << 64 | 1), 1000e18, 1000e18, LIMIT + 1);
    }

    /// @dev https://github.com/Gravita-Protocol/Gravita-SmartContracts/issues/127
    function test_aFeedThatRevertsBeforeItsPhasesFirstRoundCanBeHinted() public {
        FeedProxy proxy = _onMirror();
        deliver(proxy, P2 + 1, 1000e8, LIMIT + 60);
        vm.expectRevert(abi.encodeWithSelector(RoundStore.RoundNotFound.selector, P2));
        proxy.getRoundData(P2);
        assertEq(proxy.getTimestamp(P2), 0);
        assertInfo(UP, hint(P2 + 1), 1000e18, 1000e18, LIMIT + 60);
    }

    function test_aMirrorsGapMustBeFilledFirst() public {
        FeedProxy proxy = _onMirror();
        deliver(proxy, P1 + 10, 1000e8, T);
        deliver(proxy, P1 + 12, 1200e8, LIMIT + 60);
        assertRefused(UP, hint(P1 + 12), INVALID);
        deliver(proxy, P1 + 11, 1100e8, LIMIT);
        assertInfo(UP, hint(P1 + 12), 1200e18, 1200e18, LIMIT + 60);
    }

    function _onMirror() private returns (FeedProxy proxy) {
        proxy = mirror(8);
        terms.feed = address(proxy);
        redeploy();
    }

    function _assertInvalid(bytes memory data) private {
        vm.expectRevert(INVALID);
        middleware.parseAndValidatePrice(0, T, UP, data);
    }
}
