// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {MockPyth} from "pyth/MockPyth.sol";
import {PythAggregatorV3} from "pyth/PythAggregatorV3.sol";
import {
    OracleMiddlewareWrongPrice,
    PriceInfo,
    ProtocolAction
} from "../../contracts/feeds/middleware/IOracleMiddleware.sol";
import {StreamsReport} from "../../contracts/feeds/middleware/IStreamsVerifier.sol";
import {MiddlewareTerms, OracleMiddleware} from "../../contracts/feeds/middleware/OracleMiddleware.sol";
import {PriceSource} from "../../contracts/feeds/middleware/PriceSource.sol";
import {LocalFeed} from "../../contracts/testing/LocalFeed.sol";
import {FeedTest} from "./FeedTest.sol";
import {Verifier} from "./Oracles.sol";
import {publish} from "./Publish.sol";

/// @dev A middleware on Pyth's own mock, whose fee is 1 wei, and an empty feed. An action was initiated at `T`, and it
/// is now a minute later.
abstract contract MiddlewareTest is FeedTest {
    uint40 constant T = NOW - 60;
    uint40 constant TARGET = T + 24;
    uint40 constant LIMIT = T + 20 minutes;
    uint40 constant MAX_AGE = 3720;

    /// @dev The mock's updates begin with the id, so this one gives them the tag of Pyth's real updates.
    bytes32 constant PYTH_ID = "PNAU and the rest of an id";
    bytes32 constant STREAM_ID = 0x000362205e10b3a147d02792eccee483dca6c7b44ecce7012cb8c6e0b68b3ae9;

    ProtocolAction constant INITIATE = ProtocolAction.InitiateDeposit;
    ProtocolAction constant DOWN = ProtocolAction.ValidateDeposit;
    ProtocolAction constant UP = ProtocolAction.ValidateOpenPosition;
    ProtocolAction constant LIQUIDATE = ProtocolAction.Liquidation;

    bytes4 immutable WRONG_PRICE = OracleMiddlewareWrongPrice.selector;

    MockPyth pyth;
    Verifier verifier;
    LocalFeed feed;
    PriceSource pythSource;
    PriceSource streamsSource;
    MiddlewareTerms terms;
    OracleMiddleware middleware;

    function setUp() public virtual override {
        super.setUp();
        pyth = MockPyth(deployCode("MockPyth.sol:MockPyth", abi.encode(60, 1)));
        verifier = Verifier(deployCode("Oracles.sol:Verifier"));
        feed = LocalFeed(deployCode("LocalFeed.sol:LocalFeed", abi.encode(8, "ETH / USD")));
        pythSource = PriceSource(deployCode("PythSource.sol:PythSource", abi.encode(pyth, PYTH_ID, 0.01 ether)));
        streamsSource = streams(18);
        (terms.feed, terms.maxAge, terms.source) = (address(feed), MAX_AGE, pythSource);
        redeploy();
    }

    function redeploy() internal {
        middleware = OracleMiddleware(deployCode("OracleMiddleware.sol:OracleMiddleware", abi.encode(terms, this)));
    }

    function streams(uint8 decimals) internal returns (PriceSource) {
        bytes memory args = abi.encode(verifier, STREAM_ID, decimals, 0.01 ether);
        return PriceSource(deployCode("StreamsSource.sol:StreamsSource", args));
    }

    /// @dev Pyth's own AggregatorV3 adapter, which needs a stored price.
    function pythAdapter() internal returns (address) {
        return address(new PythAggregatorV3(address(pyth), PYTH_ID));
    }

    function round(uint32 id, int192 answer, uint40 time) internal {
        publish(feed, id, answer, time, time);
    }

    /// @dev A Pyth update of 2000 ± 20, which follows one a second earlier.
    function update(uint64 time) internal view returns (bytes memory) {
        return update(2000e8, 20e8, -8, time);
    }

    function update(int64 price, uint64 conf, int32 expo, uint64 time) internal view returns (bytes memory) {
        return pyth.createPriceFeedUpdateData(PYTH_ID, price, conf, expo, 1, 1, time, time - 1);
    }

    function store(bytes memory data) internal {
        bytes[] memory updates = new bytes[](1);
        updates[0] = data;
        pyth.updatePriceFeeds{value: 1}(updates);
    }

    /// @dev A report of 2000, bid at 1990 and asked at 2005, that costs 1100 wei.
    function report(uint256 from, uint256 to) internal pure returns (StreamsReport memory) {
        return
            StreamsReport(STREAM_ID, uint32(from), uint32(to), 1000, 7, uint32(to + 1 days), 2000e18, 1990e18, 2005e18);
    }

    function payload(StreamsReport memory given) internal pure returns (bytes memory) {
        bytes32[3] memory context;
        return abi.encode(context, abi.encode(given), new bytes32[](2), new bytes32[](2), bytes32(0));
    }

    function hint(uint80 id) internal pure returns (bytes memory) {
        return abi.encode(id);
    }

    function assertInfo(ProtocolAction action, bytes memory data, uint256 price, uint256 neutral, uint256 time)
        internal
    {
        uint256 cost = middleware.validationCost(data, action);
        PriceInfo memory info = middleware.parseAndValidatePrice{value: cost}(0, T, action, data);
        assertEq(info.price, price, "price");
        assertEq(info.neutralPrice, neutral, "neutral price");
        assertEq(info.timestamp, time, "timestamp");
        assertEq(address(middleware).balance + address(pythSource).balance + address(streamsSource).balance, 0);
    }

    function assertRefused(ProtocolAction action, bytes memory data, bytes memory reason) internal {
        uint256 cost = middleware.validationCost(data, action);
        vm.expectRevert(reason);
        middleware.parseAndValidatePrice{value: cost}(0, T, action, data);
    }

    function assertRefused(ProtocolAction action, bytes memory data, bytes4 selector) internal {
        assertRefused(action, data, abi.encodePacked(selector));
    }

    function withArg(bytes4 selector, int256 argument) internal pure returns (bytes memory) {
        return abi.encodeWithSelector(selector, argument);
    }

    function withTime(bytes4 selector, uint256 time) internal pure returns (bytes memory) {
        return abi.encodeWithSelector(selector, time);
    }
}
