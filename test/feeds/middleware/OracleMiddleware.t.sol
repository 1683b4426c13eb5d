// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {PythErrors} from "pyth/PythErrors.sol";
import {FeedReader} from "../../../contracts/feeds/FeedReader.sol";
import {SequencerGuard, SequencerTerms} from "../../../contracts/feeds/Sequencer.sol";
import {
    IOracleMiddleware,
    OracleMiddlewareIncorrectFee,
    ProtocolAction
} from "../../../contracts/feeds/middleware/IOracleMiddleware.sol";
import {MiddlewareSettings} from "../../../contracts/feeds/middleware/MiddlewareSettings.sol";
import {OracleMiddleware} from "../../../contracts/feeds/middleware/OracleMiddleware.sol";
import {PriceSource} from "../../../contracts/feeds/middleware/PriceSource.sol";
import {MiddlewareTest} from "../../support/MiddlewareTest.sol";
import {OpenFeed} from "../../support/Oracles.sol";

/// @dev A protocol that validates two actions from one payment.
contract TwoValidations {
    function validate(IOracleMiddleware middleware, uint128 initiatedAt, bytes calldata data) external payable {
        for (uint256 i; i < 2; ++i) {
            uint256 cost = middleware.validationCost(data, ProtocolAction.ValidateDeposit);
            middleware.parseAndValidatePrice{value: cost}(0, initiatedAt, ProtocolAction.ValidateDeposit, data);
        }
        payable(msg.sender).transfer(address(this).balance);
    }
}

contract OracleMiddlewareTest is MiddlewareTest {
    bytes4 immutable NOT_IN_RANGE = PythErrors.PriceFeedNotFoundWithinRange.selector;
    bytes4 immutable TOO_OLD = OracleMiddleware.OracleMiddlewarePriceTooOld.selector;
    bytes4 immutable TOO_RECENT = OracleMiddleware.OracleMiddlewarePriceTooRecent.selector;

    function test_hasUSDNsSelectorsAndDefaults() public view {
        assertEq(middleware.parseAndValidatePrice.selector, bytes4(0xf211abcc));
        assertEq(middleware.validationCost.selector, bytes4(0x3f5bd8a9));
        assertEq(middleware.getDecimals(), 18);
        assertEq(middleware.getPriceFeed(), address(feed));
        assertEq(_settings(), abi.encode(24, 1200, 45, MAX_AGE, 4000));
        assertEq(abi.encode(middleware.terms()), abi.encode(terms));
    }

    function test_routesAndAdjustsEachAction() public {
        // By the action's number: 0 is pinned and unadjusted, -1 and 1 are pinned and adjusted, and 2 is recent.
        int8[11] memory routes = [int8(0), 2, 2, -1, 2, 1, 2, 1, 2, -1, 2];
        for (uint8 i; i < routes.length; ++i) {
            bool pinned = routes[i] != 2;
            uint256 price = pinned ? uint256(2000e18 + int256(routes[i]) * 8e18) : 2000e18;
            uint64 time = pinned ? TARGET : NOW;
            assertInfo(ProtocolAction(i), update(time), price, 2000e18, time);
            assertRefused(ProtocolAction(i), update(pinned ? NOW : NOW - 46), NOT_IN_RANGE);
        }
    }

    function test_aRecentPriceIsFromTheLast45Seconds() public {
        assertInfo(LIQUIDATE, update(NOW - 45), 2000e18, 2000e18, NOW - 45);
        assertRefused(LIQUIDATE, update(NOW + 1), NOT_IN_RANGE);
        assertEq(middleware.parseAndValidatePrice{value: 1}(0, 0, ProtocolAction.None, update(NOW)).timestamp, NOW);
    }

    /// @dev https://github.com/sherlock-audit/2023-12-flatmoney-judging/issues/216
    function test_eachActionHasOnePrice_pinnedToItsOwnTime() public {
        (bytes memory first, bytes memory later) = (update(1000e8, 0, -8, TARGET), update(1005e8, 0, -8, TARGET + 1));
        assertInfo(UP, first, 1000e18, 1000e18, TARGET);
        assertRefused(ProtocolAction.ValidateClosePosition, later, NOT_IN_RANGE);
        assertRefused(UP, update(TARGET - 1), NOT_IN_RANGE);
        assertEq(middleware.parseAndValidatePrice{value: 1}(0, T + 1, DOWN, later).price, 1005e18);
    }

    function test_afterASilenceThePinnedPriceIsTheNext_upToTheLimit() public {
        vm.warp(LIMIT);
        assertInfo(UP, pyth.createPriceFeedUpdateData(PYTH_ID, 5, 0, 0, 0, 0, LIMIT, T), 5e18, 5e18, LIMIT);
        skip(1 days);
        assertRefused(
            ProtocolAction.None, pyth.createPriceFeedUpdateData(PYTH_ID, 5, 0, 0, 0, 0, LIMIT + 1, T), NOT_IN_RANGE
        );
        assertInfo(ProtocolAction.None, update(TARGET), 2000e18, 2000e18, TARGET);
    }

    function test_noActionIsValidatedBeforeItsPricesTime() public {
        vm.warp(TARGET - 1);
        assertRefused(UP, update(TARGET), NOT_IN_RANGE);
        skip(1);
        assertInfo(UP, update(TARGET), 2008e18, 2000e18, TARGET);
    }

    function test_needsAnUpdate_exceptToInitiate() public {
        round(1, 2000e8, NOW);
        bytes4 required = OracleMiddleware.OracleMiddlewareUpdateRequired.selector;
        assertRefused(LIQUIDATE, "", required);
        assertRefused(ProtocolAction.None, "", required);
        assertRefused(DOWN, hint(P1 + 1), required);
        assertRefused(INITIATE, hint(P1 + 1), required);
    }

    function test_refusesAnActionFromTheFuture() public {
        bytes memory data = update(NOW);
        vm.expectRevert(withTime(TOO_RECENT, type(uint128).max));
        middleware.parseAndValidatePrice{value: 1}(0, type(uint128).max, UP, data);
    }

    function test_initiatesAtTheNewerOnChainPrice_andPythWinsATie() public {
        assertRefused(INITIATE, "", withTime(TOO_OLD, 0));
        round(1, 1900e8, NOW - 10);
        assertInfo(INITIATE, "", 1900e18, 1900e18, NOW - 10);
        store(update(NOW - 11));
        assertInfo(INITIATE, "", 1900e18, 1900e18, NOW - 10);
        store(update(NOW - 10));
        assertInfo(INITIATE, "", 2000e18, 2000e18, NOW - 10);
    }

    function test_anOnChainPriceServesForTheMaximumAge() public {
        store(update(NOW - MAX_AGE));
        assertInfo(INITIATE, "", 2000e18, 2000e18, NOW - MAX_AGE);
        skip(1);
        assertRefused(INITIATE, "", withTime(TOO_OLD, NOW - MAX_AGE));
        round(1, 1900e8, NOW + 1 - MAX_AGE);
        assertInfo(INITIATE, "", 1900e18, 1900e18, NOW + 1 - MAX_AGE);
        skip(1);
        assertRefused(INITIATE, "", withTime(TOO_OLD, NOW + 1 - MAX_AGE));
    }

    function test_worksOnAChainThatHasJustBegun() public {
        vm.warp(1);
        round(1, 1900e8, 1);
        assertInfo(INITIATE, "", 1900e18, 1900e18, 1);
        assertInfo(LIQUIDATE, update(1), 2000e18, 2000e18, 1);
    }

    /// @dev https://github.com/sherlock-audit/2023-12-flatmoney-judging/issues/177
    function test_aSourceWithoutAPriceDoesNotBlockTheOther() public {
        round(1, 2000e8, NOW - 10);
        store(update(0, 0, -8, NOW));
        assertInfo(INITIATE, "", 2000e18, 2000e18, NOW - 10);
        store(update(1000e8, 0, -8, NOW + 1));

        skip(1);
        terms.feed = address(mirror(8));
        redeploy();
        assertInfo(INITIATE, "", 1000e18, 1000e18, NOW + 1);
    }

    function test_aBadRoundThatIsTheNewestIsNotPassedOver() public {
        (terms.min, terms.max) = (100e18, 100_000e18);
        redeploy();
        store(update(NOW - 10));
        int192[4] memory answers = [int192(0), -1, 100e8, 100_000e8];
        for (uint32 i; i < answers.length; ++i) {
            round(i + 1, answers[i], NOW);
            assertRefused(INITIATE, "", withArg(WRONG_PRICE, answers[i]));
        }
        round(9, 2000e8, NOW + 61);
        assertRefused(INITIATE, "", withTime(TOO_RECENT, NOW + 61));
    }

    function test_theSequencerGuardsPresentPrices_andNotPinnedOnes() public {
        OpenFeed down = uptime(1, NOW, NOW);
        terms.sequencer = SequencerTerms(address(down), 3600, false);
        redeploy();
        round(1, 2000e8, NOW);
        bytes memory reason = abi.encodeWithSelector(SequencerGuard.SequencerDown.selector, down);
        assertRefused(INITIATE, "", reason);
        assertRefused(INITIATE, update(NOW), reason);
        assertRefused(LIQUIDATE, update(NOW), reason);
        assertInfo(UP, update(TARGET), 2008e18, 2000e18, TARGET);
    }

    /// @dev https://github.com/SmarDex-Ecosystem/usdn-contracts/pull/87
    function test_aProtocolPaysEachFeeExactly_andKeepsTheRest() public {
        (bytes memory data, TwoValidations protocol) = (update(TARGET), new TwoValidations());
        hoax(address(0xA11CE), 10);
        protocol.validate{value: 10}(middleware, T, data);
        assertEq(address(pyth).balance, 2);
        assertEq(address(0xA11CE).balance, 8);
    }

    function test_everyRouteRefusesAnyOtherFee() public {
        round(1, 2000e8, LIMIT + 1);
        _assertFeeRefused(0, UP, update(TARGET));
        _assertFeeRefused(10, UP, update(TARGET));
        _assertFeeRefused(2, LIQUIDATE, update(NOW));
        vm.warp(LIMIT + 1);
        _assertFeeRefused(1, INITIATE, "");
        _assertFeeRefused(1, UP, hint(P1 + 1));
    }

    function test_eachSettingHasBounds_anEvent_andOnlyTheOwner() public {
        _assertSetting(MiddlewareSettings.setValidationDelay.selector, "ValidationDelayUpdated(uint256)", 1, 600);
        _assertSetting(MiddlewareSettings.setLowLatencyDelay.selector, "LowLatencyDelayUpdated(uint16)", 900, 5400);
        _assertSetting(MiddlewareSettings.setRecentPriceDelay.selector, "RecentPriceDelayUpdated(uint64)", 10, 600);
        _assertSetting(
            MiddlewareSettings.setChainlinkTimeElapsedLimit.selector, "TimeElapsedLimitUpdated(uint256)", 60, 2 days
        );
        _assertSetting(MiddlewareSettings.setConfRatio.selector, "ConfRatioUpdated(uint256)", 0, 20_000);
        assertEq(_settings(), abi.encode(600, 5400, 600, 2 days, 20_000));

        vm.warp(T + 5400);
        assertInfo(LIQUIDATE, update(T + 4800), 2000e18, 2000e18, T + 4800);
        assertInfo(UP, update(T + 600), 2040e18, 2000e18, T + 600);
    }

    function test_refusesUnusableTerms() public {
        terms.backup = PriceSource(address(pyth));
        vm.expectRevert(abi.encodeWithSelector(OracleMiddleware.OracleMiddlewareInvalidSource.selector, pyth));
        new OracleMiddleware(terms, address(this));
        terms.source = PriceSource(address(0));
        vm.expectRevert(abi.encodeWithSelector(OracleMiddleware.OracleMiddlewareInvalidSource.selector, 0));
        new OracleMiddleware(terms, address(this));
        (terms.min, terms.max) = (2, 1);
        vm.expectPartialRevert(FeedReader.FeedBoundsEmpty.selector);
        new OracleMiddleware(terms, address(this));
        terms.maxAge = 0;
        vm.expectPartialRevert(MiddlewareSettings.OracleMiddlewareSettingOutOfRange.selector);
        new OracleMiddleware(terms, address(this));
    }

    function _assertFeeRefused(uint256 value, ProtocolAction action, bytes memory data) private {
        vm.expectRevert(OracleMiddlewareIncorrectFee.selector);
        middleware.parseAndValidatePrice{value: value}(0, T, action, data);
    }

    /// @dev Leaves the setting at `max`.
    function _assertSetting(bytes4 setter, string memory signature, uint256 min, uint256 max) private {
        bytes4 outOfRange = MiddlewareSettings.OracleMiddlewareSettingOutOfRange.selector;
        if (min != 0) assertEq(_set(setter, min - 1), abi.encodeWithSelector(outOfRange, min - 1, min, max));
        assertEq(_set(setter, max + 1), abi.encodeWithSelector(outOfRange, max + 1, min, max));
        vm.prank(address(1));
        assertEq(_set(setter, min), abi.encodeWithSelector(Ownable.OwnableUnauthorizedAccount.selector, 1));
        assertEq(_set(setter, min), "");
        vm.recordLogs();
        assertEq(_set(setter, max), "");
        assertEq(vm.getRecordedLogs()[0].topics[0], keccak256(bytes(signature)));
    }

    function _set(bytes4 setter, uint256 value) private returns (bytes memory) {
        (bool succeeded, bytes memory reason) = address(middleware).call(abi.encodeWithSelector(setter, value));
        assertEq(succeeded, reason.length == 0);
        return reason;
    }

    function _settings() private view returns (bytes memory) {
        return abi.encode(
            middleware.getValidationDelay(),
            middleware.getLowLatencyDelay(),
            middleware.getRecentPriceDelay(),
            middleware.getChainlinkTimeElapsedLimit(),
            middleware.getConfRatioBps()
        );
    }
}
