// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Base2} from "../math/Base2.sol";
import {Auction} from "./Auction.sol";

/// @dev 2^-76 of a doubling, added to every cost. It exceeds the errors of the kernel, of the rate and of a tick.
int256 constant MARGIN = 1 << 20;

/// @notice A schedule on which `units` fall due every `ticks`. A "position" on it is a number of units sold.
/// @param logPrice log2, in Q96, of the base price: that of one token if `discrete`, else that of 1e18 units.
/// @param ticks At least 1. Its product with `maxSold` is below 2^253.
/// @param units At least 1.
/// @param maxSold The last position, below 2^128.
/// @param discrete True to add up the prices of whole tokens, false to integrate the price.
struct Ramp {
    int256 logPrice;
    uint256 ticks;
    uint256 units;
    uint256 maxSold;
    bool discrete;
}

/// @title The closed form for a price that grows by the same factor with each unit sold
/// @notice Knows nothing of bounds, and checks nothing. `RampAuction` does both.
/// @dev Everything up to a position costs the price there times a constant, so a purchase costs the difference of two
/// such running totals. Only the difference is rounded, which is why splitting a purchase gains nothing at any size.
///
/// Where the two totals would be so close that their errors matter, the cost is instead quantity · last price ·
/// `slope`. That is used for short continuous purchases, and for whole tokens only if one moves the price by less than
/// 1e-7 to 1e-4, as the decay is slow or fast. Either way the cost is at least the exact one, and before rounding at
/// most 1e-19 more.
abstract contract RampPricing is Auction {
    /// @dev In ulp: more than all the kernel's errors in one cost and in its inverse.
    uint256 private constant NOISE = 64;

    int256 internal immutable _logPrice;
    uint256 internal immutable _lastPosition;

    /// @dev 1 if each whole token pays one more unit, as it might when its price is rounded up alone. Else 0.
    uint256 internal immutable _rounding;

    /// @dev The units to which a price refers, 1 or 1e18, and their log2 in Q96.
    uint256 internal immutable _lot;
    int256 internal immutable _logLot;

    uint256 private immutable _ticks;
    uint256 private immutable _units;
    int256 private immutable _lastTick;

    /// @dev Added to an exponent, these give log2 of the running total and of the cost of a Q96 quantity · slope.
    int256 private immutable _logTotal;
    int256 private immutable _logDirect;

    /// @dev The widest rise in the exponent that is priced with `slope`, or -1 for none.
    int256 private immutable _directUpTo;

    /// @dev How far the exponent that `_reach` works out can be from the one at which `_freeCost` passes the payment.
    int256 private immutable _doubt;

    constructor(Ramp memory ramp) {
        (_logPrice, _ticks, _units, _lastPosition) = (ramp.logPrice, ramp.ticks, ramp.units, ramp.maxSold);
        (_rounding, _lot, _logLot) = ramp.discrete ? (1, 1, int256(0)) : (0, uint256(1e18), Base2.log2(1e18));
        _lastTick = int256(ramp.maxSold * ramp.ticks / ramp.units);

        // In ulp: the doublings in a tick, and those from one unit to the next, at their fewest.
        uint256 tick = uint256(_doublingsPerTick >> 144);
        int256 step = _exponent(int256(ramp.ticks / ramp.units), 0);
        _doubt = int256(NOISE + 4 * tick) + (step >> 64);

        // The share of a running total that its last token is. A continuous ramp has no last token.
        if (!ramp.discrete) step = 0;
        uint256 share = Base2.ONE - Base2.mulExp2Up(Base2.ONE, -step);
        int256 logPrice = ramp.logPrice - _logLot + MARGIN;

        if (share >> 67 > tick + NOISE) {
            _logTotal = logPrice - Base2.log2(share - NOISE) + (96 << 96);
            _directUpTo = -1;
        } else {
            // The same share, as step · slope(step), with the step's logarithm taken from its factors.
            int256 logStep = Base2.log2(ramp.ticks) - Base2.log2(ramp.units) + Base2.log2(uint256(_doublingsPerTick));
            _logDirect = logPrice - Base2.log2(Base2.slope(uint256(step)));
            _logTotal = _logDirect - logStep + ((240 + 96) << 96);
            _directUpTo = int256(Base2.HALF);
        }
    }

    /// @dev The cost between two positions, rounded up, or `type(uint256).max` when it does not fit.
    /// @param logScale log2, in Q96, of a factor to apply before rounding.
    function _freeCost(int256 time, uint256 from, uint256 to, int256 logScale) internal view returns (uint256 cost) {
        if (from == to) return 0;
        unchecked {
            int256 low = _exponent(int256(from * _ticks / _units), time) + logScale;
            int256 high = _exponent(int256(to * _ticks / _units), time) + logScale;
            if (high - low > _directUpTo) {
                cost = Base2.mulExp2Between(1, low + _logTotal, high + _logTotal);
            } else {
                // Each call pays for 2^-66 of a unit more. Up to 10,000 units, that outweighs what the errors of two
                // calls could save over one.
                uint256 weight = Base2.slope(uint256(high - low));
                weight = (to - from) * weight + (weight >> 66);
                if (weight > Base2.MAX_AMOUNT) (weight, high) = (weight >> 65, high + (65 << 96));
                cost = Base2.mulExp2Up(weight, high + _logDirect);
            }
            uint256 rounding = (to - from) * _rounding;
            cost += rounding;
            if (cost < rounding) cost = type(uint256).max;
        }
    }

    /// @dev The inverse of `_freeCost`: how far from `from` a payment of at least 1 reaches.
    /// @return end A position, at least `from`.
    /// @return certain Whether it is exactly the last that `_freeCost` affords. Otherwise it is only near it.
    function _reach(int256 time, uint256 from, uint256 payment) internal view returns (uint256 end, bool certain) {
        unchecked {
            // The running total must rise by the payment: log2(2^a + 2^b) is b + log2(1 + 2^(a - b)) for a <= b.
            int256 a = _exponent(int256(from * _ticks / _units), time);
            int256 b = Base2.log2(payment) - _logTotal;
            if (a > b) (a, b) = (b, a);
            b += Base2.log2(Base2.ONE + Base2.mulExp2Down(Base2.ONE, a - b)) - (96 << 96);

            end = _positionOf(time, b + _doubt);
            if (end <= from) return (from, true);
            // The formula leaves out the rounding. While that is a small share of the payment, it takes less than
            // twice that share off the exponent. Near 2^256, a running total may overflow where the cost would not.
            uint256 rounding = (end - from) * _rounding;
            if (rounding > payment >> 2 || payment >> 224 != 0) return (end, false);
            certain = end == _positionOf(time, b - _doubt - int256((rounding << 97) / payment));
        }
    }

    /// @dev The last position, from 0 to `_lastPosition`, whose exponent is at most `exponent`, give or take a tick.
    function _positionOf(int256 time, int256 exponent) internal view returns (uint256) {
        unchecked {
            // The two limits keep the shifts from overflowing. Beyond them, no price is in range.
            if (time >> 222 != time >> 255) return time < 0 ? 0 : _lastPosition;
            if (exponent > 1 << 110) exponent = 1 << 110;
            int256 due = (time << 32) + (exponent << 144) / _doublingsPerTick;
            if (due < 0) return 0;
            return due < _lastTick ? uint256(due) * _units / _ticks : _lastPosition;
        }
    }
}
