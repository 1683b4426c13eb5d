// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {saturatingMulDiv} from "../../math/MulDiv.sol";
import {Saturating} from "../../math/Saturating.sol";
import {toToken} from "../../utils/Asset.sol";
import {Attempt} from "../../utils/Attempt.sol";
import {Feed, FeedStatus, FeedTerms, toFeed} from "../FeedReader.sol";
import {FeedRound, FeedRounds} from "../FeedRounds.sol";

/// @title A feed as an oracle for ERC-7726, Euler and Morpho Blue
/// @notice Amounts are in each asset's smallest unit, and results are rounded down once. ERC-7726's names for ether,
/// bitcoin and national currencies have no contract to ask, and count as having 18 decimals.
contract PairOracle {
    address private constant ETH = 0xEeeeeEeeeEeEeeEeEeEeeEEEeeeeEeeeeeeeEEeE;
    address private constant BTC = 0xbBbBBBBbbBBBbbbBbbBbbbbBBbBbbbbBbBbbBBbB;

    Feed private immutable _feed;
    address private immutable _base;
    address private immutable _quote;
    bool private immutable _inverted;
    /// @dev What `readFine` gives, times `_up` / `_down`, is the price in smallest units. One of the two is 1.
    uint256 private immutable _up;
    uint256 private immutable _down;

    /// @notice This oracle does not price that pair.
    error OracleUnsupportedPair(address base, address quote);

    /// @notice The feed has no fresh, positive price.
    error OracleUntrustedData(address base, address quote);

    /// @notice The value of this amount is 2^256 - 1 or more, or Morpho's price would be 0.
    error OracleQuoteOutOfRange(uint256 baseAmount);

    /// @param source Gives whole `quote` for one whole `base`.
    /// @param base Morpho's collateral token.
    /// @param quote Morpho's loan token.
    /// @param inverted The feed gives `base` for one `quote` instead.
    constructor(FeedTerms memory source, address base, address quote, bool inverted) {
        if (base == quote) revert OracleUnsupportedPair(base, quote);
        (_feed, _base, _quote, _inverted) = (toFeed(source.feed, source.maxAge), base, quote, inverted);
        uint256 up = _unitOf(inverted ? base : quote);
        uint256 down = _feed.fineUnitOf() * _unitOf(inverted ? quote : base);
        (_up, _down) = up > down ? (up / down, uint256(1)) : (uint256(1), down / up);
    }

    /// @notice ERC-7726: what `baseAmount` of `base` is worth in `quote`. The pair may be given either way round.
    function getQuote(uint256 baseAmount, address base, address quote) external view returns (uint256 quoteAmount) {
        return _quoteOf(baseAmount, base, quote);
    }

    /// @notice Euler: the two sides of `getQuote`. A feed has no spread, so they are equal.
    /// @param baseAmount In the smallest unit of `base`.
    /// @param base Either asset of the pair.
    /// @param quote The other.
    /// @return bid What selling `baseAmount` brings, in the smallest unit of `quote`, rounded down.
    /// @return ask What buying it costs, likewise.
    function getQuotes(uint256 baseAmount, address base, address quote)
        external
        view
        returns (uint256 bid, uint256 ask)
    {
        bid = ask = _quoteOf(baseAmount, base, quote);
    }

    /// @notice Morpho Blue: what 1e36 units of collateral are worth in the loan token. While the feed is stale this
    /// reverts, which stops the market's borrowing, its liquidations and the withdrawal of collateral.
    function price() external view returns (uint256 value) {
        (uint256 fine,) = _feed.readFine();
        value = _convert(1e36, fine, !_inverted);
        if (value == 0) revert OracleQuoteOutOfRange(1e36);
    }

    /// @notice What it reads and prices.
    function terms() external view returns (FeedTerms memory source, address base, address quote, bool inverted) {
        return (_feed.terms(), _base, _quote, _inverted);
    }

    function _quoteOf(uint256 baseAmount, address base, address quote) private view returns (uint256) {
        bool forward = base == _base && quote == _quote;
        if (!forward && (base != _quote || quote != _base)) revert OracleUnsupportedPair(base, quote);
        // A feed that fails leaves an empty round, which is `Incomplete`.
        (, FeedRound memory round) = FeedRounds.tryLatest(_feed.addressOf(), Attempt.ALL_GAS);
        (FeedStatus status, uint256 wad) = _feed.judge(round, 0, 0);
        if (status != FeedStatus.Ok) revert OracleUntrustedData(base, quote);
        return _convert(baseAmount, _feed.toFine(round.answer, wad), forward != _inverted);
    }

    function _convert(uint256 amount, uint256 fine, bool multiplies) private view returns (uint256 value) {
        uint256 scaled = Saturating.mul(fine, _up);
        if (scaled == type(uint256).max) revert OracleQuoteOutOfRange(amount);
        value = multiplies ? saturatingMulDiv(amount, scaled, _down) : saturatingMulDiv(amount, _down, scaled);
        if (value == type(uint256).max) revert OracleQuoteOutOfRange(amount);
    }

    /// @dev An ISO 4217 number has three digits.
    function _unitOf(address asset) private view returns (uint256) {
        bool named = asset == ETH || asset == BTC || (asset != address(0) && uint160(asset) < 1000);
        return named ? 1e18 : toToken(asset).unit();
    }
}
