// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Attempt} from "../../utils/Attempt.sol";
import {FeedReader} from "../FeedReader.sol";
import {OracleMiddlewareWrongPrice} from "./IOracleMiddleware.sol";
import {IStreamsFeeManager, IStreamsVerifier, StreamsReport} from "./IStreamsVerifier.sol";
import {PriceBand, PriceSource, PriceWindow} from "./PriceSource.sol";

/// @title One Chainlink Data Stream as a `PriceSource`
/// @notice `data` is a full payload with a report of version 3. The band runs from the bid to the ask. To Chainlink,
/// this contract is the subscriber.
contract StreamsSource is PriceSource {
    /// @dev A report's nine words.
    uint256 private constant REPORT_SIZE = 288;

    /// @notice Chainlink's verifier proxy on this chain.
    IStreamsVerifier public immutable verifier;

    /// @notice Chainlink's id for the stream. Its first two bytes are the reports' version.
    bytes32 public immutable streamId;

    /// @notice The decimals of the stream's own prices.
    uint8 public immutable streamDecimals;

    /// @notice The data is not a payload with a report of version 3.
    error OracleMiddlewareInvalidReportVersion();

    /// @notice The report is another stream's.
    error OracleMiddlewareInvalidStreamId();

    /// @notice The report is not for the time asked for, or has expired.
    error OracleMiddlewareDataStreamInvalidTimestamp();

    /// @notice The bid is not positive, or is above the price.
    error OracleMiddlewareWrongBidPrice(int256 bid);

    /// @notice The ask is below the price.
    error OracleMiddlewareWrongAskPrice(int256 ask);

    /// @param streamDecimals_ 8 or 18, as Chainlink lists it for the stream. A report does not say.
    /// @param maxFee_ Wei.
    constructor(address verifier_, bytes32 streamId_, uint8 streamDecimals_, uint256 maxFee_) PriceSource(maxFee_) {
        if (!Attempt.ask(verifier_, IStreamsVerifier.s_feeManager.selector, 0, 1)) {
            revert SourceInvalidTerm("verifier");
        }
        if (bytes2(streamId_) != 0x0003) revert SourceInvalidTerm("streamId");
        if (streamDecimals_ != 8 && streamDecimals_ != 18) revert SourceInvalidTerm("decimals");
        (verifier, streamId, streamDecimals) = (IStreamsVerifier(verifier_), streamId_, streamDecimals_);
    }

    /// @inheritdoc PriceSource
    function recognizes(bytes calldata data) external view override returns (bool) {
        return bytes32(_reportIn(data)) == streamId;
    }

    function _fee(bytes calldata data) internal view override returns (uint256) {
        bytes calldata report = _reportIn(data);
        if (bytes2(report) != 0x0003) revert OracleMiddlewareInvalidReportVersion();
        (IStreamsFeeManager manager, address coin) = _billing();
        if (address(manager) == address(0)) return 0;
        (IStreamsFeeManager.Charge memory fee,,) = manager.getFeeAndReward(address(this), report, coin);
        return fee.amount;
    }

    function _verify(bytes calldata data, PriceWindow calldata window, uint16)
        internal
        override
        returns (PriceBand memory band)
    {
        (, address coin) = _billing();
        StreamsReport memory report =
            abi.decode(verifier.verify{value: msg.value}(data, abi.encode(coin)), (StreamsReport));
        if (report.feedId != streamId) revert OracleMiddlewareInvalidStreamId();
        if (!_isTimely(report, window)) revert OracleMiddlewareDataStreamInvalidTimestamp();

        if (report.price <= 0) revert OracleMiddlewareWrongPrice(report.price);
        if (report.ask < report.price) revert OracleMiddlewareWrongAskPrice(report.ask);
        if (report.bid <= 0 || report.bid > report.price) revert OracleMiddlewareWrongBidPrice(report.bid);
        return PriceBand({
            price: FeedReader.toWad(report.price, streamDecimals),
            low: FeedReader.toWad(report.bid, streamDecimals),
            high: FeedReader.toWad(report.ask, streamDecimals),
            timestamp: report.observationsTimestamp
        });
    }

    /// @dev A stream's reports cover the seconds from `validFrom` to `observations` without overlap, so one is pinned.
    function _isTimely(StreamsReport memory report, PriceWindow calldata window) private view returns (bool) {
        (uint256 first, uint256 last) = (report.validFromTimestamp, report.observationsTimestamp);
        if (report.expiresAt < block.timestamp || last < window.from || last > window.to) return false;
        return window.pinned ? first <= window.from : first >= window.from;
    }

    function _billing() private view returns (IStreamsFeeManager manager, address coin) {
        manager = verifier.s_feeManager();
        if (address(manager) != address(0)) coin = manager.i_nativeAddress();
    }

    /// @dev The unverified report in a payload that begins `(bytes32[3], bytes)`, or nothing. `abi.decode` would revert
    /// without a reason on other data.
    function _reportIn(bytes calldata data) private pure returns (bytes calldata) {
        if (data.length < 160 + REPORT_SIZE) return data[:0];
        uint256 offset = uint256(bytes32(data[96:128]));
        if (offset > data.length - 32 - REPORT_SIZE || uint256(bytes32(data[offset:])) != REPORT_SIZE) return data[:0];
        return data[offset + 32:offset + 32 + REPORT_SIZE];
    }
}
