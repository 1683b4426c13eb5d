// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {PythErrors} from "pyth/PythErrors.sol";
import {ProtocolAction} from "../../../contracts/feeds/middleware/IOracleMiddleware.sol";
import {IPythOracle} from "../../../contracts/feeds/middleware/IPythOracle.sol";
import {StreamsReport} from "../../../contracts/feeds/middleware/IStreamsVerifier.sol";
import {OracleMiddleware} from "../../../contracts/feeds/middleware/OracleMiddleware.sol";
import {PriceSource} from "../../../contracts/feeds/middleware/PriceSource.sol";
import {PythSource} from "../../../contracts/feeds/middleware/PythSource.sol";
import {StreamsSource} from "../../../contracts/feeds/middleware/StreamsSource.sol";
import {MiddlewareTest} from "../../support/MiddlewareTest.sol";

function invalidTerm(string memory field) pure returns (bytes memory) {
    return abi.encodeWithSelector(PriceSource.SourceInvalidTerm.selector, field);
}

contract PythSourceTest is MiddlewareTest {
    bytes4 immutable TOO_WIDE = OracleMiddleware.OracleMiddlewareConfValueTooHigh.selector;

    function test_ourInterfaceHasPythsErrors() public pure {
        assertEq(IPythOracle.PriceFeedNotFoundWithinRange.selector, PythErrors.PriceFeedNotFoundWithinRange.selector);
        assertEq(IPythOracle.InvalidUpdateData.selector, PythErrors.InvalidUpdateData.selector);
        assertEq(IPythOracle.InvalidWormholeVaa.selector, PythErrors.InvalidWormholeVaa.selector);
        assertEq(IPythOracle.InvalidUpdateDataSource.selector, PythErrors.InvalidUpdateDataSource.selector);
        assertEq(IPythOracle.InsufficientFee.selector, PythErrors.InsufficientFee.selector);
    }

    /// @dev https://github.com/SmarDex-Ecosystem/usdn-contracts/pull/918
    function test_aConfidenceAsWideAsThePriceIsRefusedInEveryDirection() public {
        assertInfo(DOWN, update(100, 249, 0, TARGET), 0.4e18, 100e18, TARGET);
        for (uint64 conf = 250; conf < 252; ++conf) {
            assertRefused(DOWN, update(100, conf, 0, TARGET), TOO_WIDE);
            assertRefused(UP, update(100, conf, 0, TARGET), TOO_WIDE);
            assertRefused(LIQUIDATE, update(100, conf, 0, NOW), TOO_WIDE);
        }
        store(update(100, 250, 0, NOW));
        assertRefused(INITIATE, "", TOO_WIDE);
    }

    /// @dev https://github.com/SmarDex-Ecosystem/usdn-contracts/pull/652
    function test_aPositiveExponentScalesUp() public {
        store(update(5, 0, 1, NOW));
        assertInfo(INITIATE, "", 50e18, 50e18, NOW);
        assertInfo(UP, update(5, 1, 1, TARGET), 54e18, 50e18, TARGET);
    }

    function test_refusesWhatIsNoPositiveWad() public {
        int64[5] memory prices = [int64(0), -1, 9, 1e18, 1];
        int32[5] memory exponents = [int32(-8), -8, -19, -37, 19];
        for (uint256 i; i < prices.length; ++i) {
            assertRefused(LIQUIDATE, update(prices[i], 0, exponents[i], NOW), withArg(WRONG_PRICE, prices[i]));
        }
        assertInfo(LIQUIDATE, update(1e18, 0, -36, NOW), 1, 1, NOW);
    }

    function testFuzz_anyUpdateGivesAnOrderedBandOrANamedError(int64 price, uint64 conf, int8 expo, uint16 ratio)
        public
    {
        middleware.setConfRatio(ratio % 20_001);
        bytes memory data = update(price, conf, expo / 3, TARGET);
        try this.band(data) returns (uint256 low, uint256 neutral, uint256 high) {
            assertTrue(0 < low && low <= neutral && high - neutral == neutral - low);
        } catch (bytes memory reason) {
            assertNamed(reason);
        }
    }

    function test_refusesAFeeAboveItsCap() public {
        terms.source = new PythSource(address(pyth), PYTH_ID, 1);
        redeploy();
        bytes memory data = update(NOW);
        assertEq(middleware.validationCost(data, LIQUIDATE), 1);
        terms.source = new PythSource(address(pyth), PYTH_ID, 0);
        redeploy();
        vm.expectRevert(withArg(PriceSource.OracleMiddlewareFeeSafeguard.selector, 1));
        middleware.parseAndValidatePrice{value: 1}(0, T, LIQUIDATE, data);
    }

    function test_refusesUnusableTerms() public {
        vm.expectRevert(invalidTerm("pyth"));
        new PythSource(address(0xBEEF), PYTH_ID, 1);
        address erc20 = token(6);
        vm.expectRevert(invalidTerm("pyth"));
        new PythSource(erc20, PYTH_ID, 1);
        vm.expectRevert(invalidTerm("feedId"));
        new PythSource(address(pyth), 0, 1);
    }

    function band(bytes memory data) external returns (uint256, uint256, uint256) {
        return (_price(DOWN, data), _price(ProtocolAction.None, data), _price(UP, data));
    }

    function _price(ProtocolAction action, bytes memory data) private returns (uint256) {
        return middleware.parseAndValidatePrice{value: 1}(0, T, action, data).price;
    }
}

contract StreamsSourceTest is MiddlewareTest {
    bytes4 immutable UNTIMELY = StreamsSource.OracleMiddlewareDataStreamInvalidTimestamp.selector;
    bytes4 immutable NO_REPORT = StreamsSource.OracleMiddlewareInvalidReportVersion.selector;

    function setUp() public override {
        super.setUp();
        (terms.source, terms.backup) = (streamsSource, pythSource);
        redeploy();
    }

    function test_takesTheAskOrTheBid_andPaysTheVerifier() public {
        bytes memory data = payload(report(TARGET, TARGET));
        assertInfo(UP, data, 2005e18, 2000e18, TARGET);
        assertInfo(DOWN, data, 1990e18, 2000e18, TARGET);
        assertEq(address(verifier).balance, 2200);
        verifier.stopBilling();
        assertInfo(ProtocolAction.None, data, 2000e18, 2000e18, TARGET);
        assertEq(address(verifier).balance, 2200);
    }

    function test_scalesAStreamOf8Decimals() public {
        terms.source = streams(8);
        redeploy();
        StreamsReport memory given = report(TARGET, TARGET);
        (given.bid, given.price, given.ask) = (1990e8, 2000e8, 2005e8);
        assertInfo(UP, payload(given), 2005e18, 2000e18, TARGET);
        assertInfo(DOWN, payload(given), 1990e18, 2000e18, TARGET);
    }

    function test_aPinnedReportCoversTheTarget_andEndsByTheLimit() public {
        vm.warp(LIMIT);
        assertInfo(UP, payload(report(TARGET - 5, LIMIT)), 2005e18, 2000e18, LIMIT);
        assertRefused(UP, payload(report(TARGET - 1, TARGET - 1)), UNTIMELY);
        assertRefused(UP, payload(report(TARGET + 1, TARGET + 1)), UNTIMELY);
        assertRefused(UP, payload(report(TARGET, LIMIT + 1)), UNTIMELY);
    }

    function test_aRecentReportLiesInTheLast45Seconds_andHasNotExpired() public {
        StreamsReport memory given = report(NOW - 45, NOW);
        given.expiresAt = uint32(NOW);
        assertInfo(LIQUIDATE, payload(given), 2000e18, 2000e18, NOW);
        given.expiresAt -= 1;
        assertRefused(LIQUIDATE, payload(given), UNTIMELY);
        assertRefused(LIQUIDATE, payload(report(NOW - 46, NOW)), UNTIMELY);
        assertRefused(LIQUIDATE, payload(report(NOW, NOW + 1)), UNTIMELY);
    }

    function test_needsAPositiveBidAndPriceInOrder() public {
        bytes4 wrongBid = StreamsSource.OracleMiddlewareWrongBidPrice.selector;
        assertRefused(UP, _quoted(0, 0, 0), withArg(WRONG_PRICE, 0));
        assertRefused(UP, _quoted(0, 5, 6), withArg(wrongBid, 0));
        assertRefused(UP, _quoted(6, 5, 6), withArg(wrongBid, 6));
        assertRefused(DOWN, _quoted(4, 5, 4), withArg(StreamsSource.OracleMiddlewareWrongAskPrice.selector, 4));
        assertInfo(UP, _quoted(5, 5, 5), 5, 5, TARGET);
    }

    function test_refusesAnotherStreamOrVersion() public {
        StreamsReport memory given = report(TARGET, TARGET);
        given.feedId ^= bytes32(uint256(1));
        assertRefused(UP, payload(given), StreamsSource.OracleMiddlewareInvalidStreamId.selector);
        given.feedId ^= bytes32(uint256(7 << 240));
        vm.expectRevert(NO_REPORT);
        middleware.validationCost(payload(given), UP);
    }

    function testFuzz_aDamagedPayloadGivesANamedError(uint256 length, uint256 offset, uint256 size, uint8 parts)
        public
    {
        bytes memory data = payload(report(TARGET, TARGET));
        (length, offset, size) = (bound(length, 33, 543), spread(offset, 257, type(uint256).max), bound(size, 0, 287));
        assembly {
            switch mod(parts, 3)
            case 0 { mstore(data, length) }
            case 1 { mstore(add(data, 128), offset) }
            default { mstore(add(data, 256), size) }
        }
        vm.expectRevert(NO_REPORT);
        middleware.parseAndValidatePrice(0, T, UP, data);
    }

    function test_theBackupServesLiquidationsAndTheStoredPrice_andNothingElse() public {
        bytes memory data = update(NOW - 1);
        assertInfo(LIQUIDATE, data, 2000e18, 2000e18, NOW - 1);
        assertEq(address(pyth).balance, 1);
        assertInfo(INITIATE, "", 2000e18, 2000e18, NOW - 1);
        for (uint8 action; action < 10; ++action) {
            vm.expectRevert(NO_REPORT);
            middleware.parseAndValidatePrice{value: 1}(0, T, ProtocolAction(action), data);
        }
    }

    function test_canItselfBeTheBackup() public {
        (terms.source, terms.backup) = (pythSource, streamsSource);
        redeploy();
        assertInfo(LIQUIDATE, payload(report(NOW, NOW)), 2000e18, 2000e18, NOW);
        assertInfo(LIQUIDATE, update(1900e8, 0, -8, NOW), 1900e18, 1900e18, NOW);
        assertInfo(INITIATE, "", 1900e18, 1900e18, NOW);
    }

    function test_refusesUnusableTerms() public {
        vm.expectRevert(invalidTerm("verifier"));
        new StreamsSource(address(0xBEEF), STREAM_ID, 18, 1);
        address erc20 = token(6);
        vm.expectRevert(invalidTerm("verifier"));
        new StreamsSource(erc20, STREAM_ID, 18, 1);
        vm.expectRevert(invalidTerm("streamId"));
        new StreamsSource(address(verifier), PYTH_ID, 18, 1);
        vm.expectRevert(invalidTerm("decimals"));
        new StreamsSource(address(verifier), STREAM_ID, 6, 1);
    }

    function _quoted(int192 bid, int192 price, int192 ask) private pure returns (bytes memory) {
        StreamsReport memory given = report(TARGET, TARGET);
        (given.bid, given.price, given.ask) = (bid, price, ask);
        return payload(given);
    }
}
