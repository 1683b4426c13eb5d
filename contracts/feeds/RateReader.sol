// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Attempt} from "./Attempt.sol";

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
/// @notice The rate is trusted as it is. A vault's can often be raised by a donation.
abstract contract RateReader {
    /// @dev The result that stands for a rate of 1.
    uint256 internal immutable _rateUnit;

    address private immutable _source;
    bytes4 private immutable _selector;
    uint256 private immutable _argument;
    uint8 private immutable _decimals;

    /// @notice The call for the rate failed or gave 0, or the rate has more than 36 decimals.
    error RateUnusable(address source);

    constructor(RateTerms memory given) {
        if (given.decimals > 36) revert RateUnusable(given.source);
        (_source, _selector, _argument, _decimals) = (given.source, given.selector, given.argument, given.decimals);
        _rateUnit = 10 ** given.decimals;
        _rate();
    }

    /// @notice Where the rate comes from.
    function rateTerms() external view returns (RateTerms memory) {
        return RateTerms(_source, _selector, _argument, _decimals);
    }

    /// @dev In `_rateUnit`s, and at least 1.
    function _rate() internal view returns (uint256 rate) {
        if (_source == address(0)) return _rateUnit;
        (, rate) = Attempt.askWord(_source, _selector, _argument);
        if (rate == 0) revert RateUnusable(_source);
    }
}
