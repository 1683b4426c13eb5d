// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Attempt} from "../utils/Attempt.sol";
import {FeedReader} from "./FeedReader.sol";

/// @notice A view function that tells what one wrapped token is worth in its underlying asset.
/// @param source The contract to ask, or 0 for a rate of 1.
/// @param selector Such as that of `stEthPerToken()`, or of ERC-4626's `convertToAssets(uint256)`.
/// @param argument For a function that takes an amount: one whole wrapped token. Others ignore it.
/// @param decimals Those of the result, at most 36.
struct RateTerms {
    address source;
    bytes4 selector;
    uint256 argument;
    uint8 decimals;
}

/// @title Reads an exchange rate from another contract
/// @notice The rate is trusted as it is. A vault's can often be raised by a donation. The source gets all the gas that
/// there is. If its result has few digits and is proportional to the amount, it is asked about many tokens at once.
abstract contract RateReader {
    /// @dev The result that stands for a rate of 1.
    uint256 internal immutable _rateUnit;

    address private immutable _source;
    bytes4 private immutable _selector;
    uint256 private immutable _argument;
    uint8 private immutable _decimals;

    /// @dev What the source is asked about: `_argument` times a power of ten.
    uint256 private immutable _amount;

    /// @notice The call for the rate failed or gave 0, or the rate has more than 36 decimals.
    error RateUnusable(address source);

    constructor(RateTerms memory given) {
        if (given.decimals > 36) revert RateUnusable(given.source);
        (_source, _selector, _argument, _decimals) = (given.source, given.selector, given.argument, given.decimals);
        uint256 scale = _scaleFor(given);
        (_amount, _rateUnit) = (given.argument * scale, 10 ** given.decimals * scale);
        (, uint256 rate) = _sample(given, scale);
        if (rate == 0 && given.source != address(0)) revert RateUnusable(given.source);
    }

    /// @notice Where the rate comes from.
    function rateTerms() external view returns (RateTerms memory) {
        return RateTerms(_source, _selector, _argument, _decimals);
    }

    /// @dev In `_rateUnit`s, and at least 1.
    function _rate() internal view returns (uint256 rate) {
        if (_source == address(0)) return _rateUnit;
        if (Attempt.askWithin(Attempt.ALL_GAS, _source, _selector, _amount, 1)) rate = Attempt.firstWord();
        if (rate == 0) revert RateUnusable(_source);
    }

    /// @dev One share of a USDC vault can be worth 1.99 of USDC's units, which the vault rounds to 1. Asked about 1e18
    /// shares, it tells the rest. Some vaults cannot take that many, so 1e12 is tried next.
    function _scaleFor(RateTerms memory given) private view returns (uint256 scale) {
        if (given.source == address(0) || given.argument == 0 || given.argument > 1e40) return 1;
        (bool answered, uint256 coarse) = _sample(given, 1);
        if (!answered || coarse >= 1e15) return 1;
        for (scale = 1e18; scale >= 1e12; scale /= 1e6) {
            if (10 ** given.decimals * scale > 1e36) continue;
            (, uint256 fine) = _sample(given, scale);
            if (fine != 0 && fine / scale == coarse) return scale;
        }
        return 1;
    }

    /// @dev Its gas is capped, since a token that takes any call for a deposit would burn all of it.
    function _sample(RateTerms memory given, uint256 scale) private view returns (bool answered, uint256 result) {
        answered =
            Attempt.askWithin(FeedReader.COSTLY_FEED_GAS, given.source, given.selector, given.argument * scale, 1);
        if (answered) result = Attempt.firstWord();
    }
}
