// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FineLog} from "../math/FineLog.sol";

/// @title The two ways to say how fast an auction's price falls
/// @notice Each checks its argument and returns the rate that `Auction` takes.
library PriceDecay {
    /// @notice The decay is not strictly between 0 and 1e18.
    error VRGDAInvalidDecay(int256 priceDecayPercent);

    /// @notice The decay constant is outside 1 to 1000e18.
    error GDAInvalidDecay(int256 decayConstant);

    /// @param percent Wad, strictly between 0 and 1: the share of the price lost in one unit of time.
    function fromPercent(int256 percent) internal pure returns (uint256) {
        if (percent < 1 || percent >= 1e18) revert VRGDAInvalidDecay(percent);
        return _perTick(FineLog.log2(1e18, uint256(1e18 - percent)));
    }

    /// @param lambda Wad, positive and at most 1000: the price shrinks by e^-lambda in one unit of time.
    function fromConstant(int256 lambda) internal pure returns (uint256) {
        if (lambda < 1 || lambda > 1000e18) revert GDAInvalidDecay(lambda);
        return _perTick(uint256(lambda) * FineLog.LOG2_E / 1e18);
    }

    /// @param halvings How often the price halves in one unit of time, in Q160. From 2^100 to 2^171.
    function _perTick(uint256 halvings) private pure returns (uint256) {
        return (halvings << 48) / 1e18;
    }
}
