// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Decay} from "../../curves/Decay.sol";
import {Base2} from "../../math/Base2.sol";
import {Saturating} from "../../math/Saturating.sol";

/// @notice What is kept of a series of prices, in two slots. Start one with `toVolatility`.
/// @param squares The weighted sum of squared base-2 log returns, in Q96.
/// @param span The weighted sum of the seconds that they took, in Q48.
/// @param logPrice log2 of the last price, in Q96.
/// @param time The last price's, in seconds since the Unix epoch.
struct Volatility {
    uint160 squares;
    uint96 span;
    uint104 logPrice;
    uint40 time;
}

using VolatilityLib for Volatility global;

/// @notice A series of one price.
/// @param price In any decimals, from 1.
function toVolatility(uint256 price, uint40 time) pure returns (Volatility memory) {
    return Volatility(0, 0, VolatilityLib.logOf(price), time);
}

/// @title Realised volatility, with older returns counting for less
/// @notice σ² = year · Σ w·r² / Σ w·Δt, where r is the log return between two prices, Δt the seconds between them, and
/// w = 2^(-age / halfLife) for the age of the later one. A year is 365 days. Returns and times are summed apart, so a
/// feed that publishes more often when the price moves is not overstated.
library VolatilityLib {
    /// @dev (2 · 10,000 · ln 2)² · 365 days: from base-2 variance a second to half basis points a year, squared.
    uint256 private constant ANNUALIZER = 6060626498769760;

    /// @notice A price is 0.
    error VolatilityPriceZero();

    /// @notice Adds a price, in place. One dated before the last counts as simultaneous with it.
    /// @param price In the same decimals as the others, from 1.
    /// @param halfLife Seconds, from 1 to 2^64 - 1, and the same each time.
    function add(Volatility memory self, uint256 price, uint40 time, uint256 halfLife) internal pure {
        uint104 logPrice = logOf(price);
        uint256 elapsed = Saturating.sub(time, self.time);
        uint256 weight = Decay.halfLifeDown(Base2.ONE, elapsed, halfLife);
        unchecked {
            // A square is below 2^112, so it takes 2^48 prices to fill `squares`. `span` is at most `time`.
            int256 move = int256(uint256(logPrice)) - int256(uint256(self.logPrice));
            self.squares = uint160((self.squares * weight + uint256(move * move)) >> 96);
            self.span = uint96((self.span * weight >> 96) + (elapsed << 48));
            (self.logPrice, self.time) = (logPrice, self.time + uint40(elapsed));
        }
    }

    /// @notice σ in basis points a year, rounded to the nearest. It is 0 until the prices span some time.
    function annualizedBps(Volatility memory self) internal pure returns (uint256) {
        if (self.span == 0) return 0;
        return (Math.sqrt((self.squares * ANNUALIZER / self.span) >> 48) + 1) / 2;
    }

    /// @dev In Q96. The kernel's error can put log2(1) just below 0.
    function logOf(uint256 price) internal pure returns (uint104) {
        if (price == 0) revert VolatilityPriceZero();
        int256 log = Base2.log2(price);
        return log < 0 ? 0 : uint104(Math.min(uint256(log), type(uint104).max));
    }
}
