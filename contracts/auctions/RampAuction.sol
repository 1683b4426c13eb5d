// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {Base2} from "../math/Base2.sol";
import {Search, searchNear} from "../math/Search.sol";
import {Auction} from "./Auction.sol";

/// @notice A schedule on which `units` fall due every `ticks`.
/// @param logPrice log2, in Q96, of the base price: that of one token if `discrete`, else that of 1e18 units.
/// @param ticks At least 1. Its product with `maxSold` is below 2^253.
/// @param units At least 1.
/// @param maxSold The most units that can be priced, below 2^128.
/// @param discrete True to add up the prices of whole tokens, false to integrate the price.
struct Ramp {
    int256 logPrice;
    uint256 ticks;
    uint256 units;
    uint256 maxSold;
    bool discrete;
}

/// @title Closed-form costs for an auction whose price grows by the same factor with each unit sold
/// @notice The linear and the continuous VRGDA and both GDAs are this one auction, with other parameters.
/// @dev Everything up to a position costs the price there times a constant, so a purchase costs the difference of two
/// such running totals. Only the difference is rounded, which is why splitting a purchase gains nothing at any size.
///
/// Where the two totals would be so close that their errors matter, the cost is instead quantity · last price ·
/// `slope`. That is used for short continuous purchases, and for whole tokens only if one moves the price by less than
/// 1e-7 to 1e-4, as the decay is slow or fast. Either way the cost is at least the exact one, and at most 1e-19 more before rounding.
abstract contract RampAuction is Auction {
    /// @dev The stretch of positions over which the price is free of its bounds, at one moment.
    struct Stretch {
        int256 time;
        uint256 floor;
        uint256 cap;
        uint256 from;
        uint256 to;
    }

    /// @dev 2^-76 of a doubling, added to every cost. It exceeds the errors of the kernel, of the rate and of a tick.
    int256 private constant MARGIN = 1 << 20;

    /// @dev 2^-64 of a doubling, which exceeds all that a cost can be too high by.
    int256 private constant EXCESS = 1 << 32;

    /// @dev In ulp: more than the errors of two running totals, of their ratio and of its logarithm.
    uint256 private constant NOISE = 64;

    int256 private immutable _logPrice;
    uint256 private immutable _ticks;
    uint256 private immutable _units;
    uint256 private immutable _maxSold;

    /// @dev The units to which a price refers, 1 or 1e18, and their log2 in Q96.
    uint256 private immutable _lot;
    int256 private immutable _logLot;

    /// @dev 1 if each whole token pays one more unit, as it might when its price is rounded up alone. Else 0.
    uint256 private immutable _rounding;

    /// @dev Added to an exponent, these give log2 of the running total and of the cost of a Q96 quantity · slope.
    int256 private immutable _logTotal;
    int256 private immutable _logDirect;

    /// @dev The widest rise in the exponent that is priced with `slope`, or -1 for none.
    int256 private immutable _directUpTo;

    constructor(Ramp memory ramp) {
        (_logPrice, _ticks, _units, _maxSold) = (ramp.logPrice, ramp.ticks, ramp.units, ramp.maxSold);
        (_lot, _rounding) = ramp.discrete ? (1, 1) : (uint256(1e18), 0);
        _logLot = ramp.discrete ? int256(0) : Base2.log2(1e18);

        // Doublings from one token to the next, at their fewest, and the share of a running total that a token is.
        int256 step = ramp.discrete ? _exponent(int256(ramp.ticks / ramp.units), 0) : int256(0);
        uint256 share = Base2.ONE - Base2.mulExp2Up(Base2.ONE, -step);
        int256 logPrice = ramp.logPrice - _logLot + MARGIN;

        if (share >> 67 > uint256(_doublingsPerTick >> 144) + NOISE) {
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

    /// @dev The cost of `quantity` more units, rounded up. It is 0 only for no units.
    function _rampCost(int256 time, uint256 sold, uint256 quantity) internal view returns (uint256 cost) {
        _checkPurchase(sold, quantity, _maxSold);
        (uint256 floor, uint256 cap) = _priceBounds();
        unchecked {
            if (floor | cap == 0) cost = _freeCost(time, sold, sold + quantity, 0);
            else cost = _boundedCost(_stretch(time, floor, cap), sold, sold + quantity);
        }
        if (cost == type(uint256).max) revert AuctionCostOverflow(time, sold, quantity);
    }

    /// @dev The largest quantity that `_rampCost` prices at `payment` or less.
    function _rampQuantity(int256 time, uint256 sold, uint256 payment) internal view returns (uint256) {
        _checkPurchase(sold, 0, _maxSold);
        (uint256 floor, uint256 cap) = _priceBounds();
        Stretch memory stretch = _stretch(time, floor, cap);
        if (payment == 0) return 0;
        unchecked {
            if (payment == type(uint256).max) --payment;
            Search memory search = searchNear(_guess(stretch, sold, payment), _maxSold - sold);
            while (search.isOpen()) {
                uint256 end = sold + search.probe;
                uint256 cost = floor | cap == 0 ? _freeCost(time, sold, end, 0) : _boundedCost(stretch, sold, end);
                search.narrow(cost <= payment);
            }
            return search.low;
        }
    }

    /// @dev The cost between two positions, ignoring the bounds, or `type(uint256).max` when it does not fit.
    /// @param logScale log2, in Q96, of a factor to apply before rounding.
    function _freeCost(int256 time, uint256 from, uint256 to, int256 logScale) private view returns (uint256 cost) {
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

    /// @dev Units before the stretch pay the floor, and those after it the cap. The three parts are added up as price ·
    /// units and rounded once, so a continuous cost saturates from 2^196 on.
    function _boundedCost(Stretch memory stretch, uint256 from, uint256 to) private view returns (uint256) {
        unchecked {
            uint256 first = Math.min(Math.max(stretch.from, from), to);
            uint256 last = Math.min(Math.max(stretch.to, from), to);
            // The unit in which the price passes the floor may average less than it.
            uint256 sum = Math.saturatingMul(stretch.floor, last - first);
            sum = Math.max(sum, _freeCost(stretch.time, first, last, _logLot));
            sum = Math.saturatingAdd(sum, Math.saturatingMul(stretch.floor, first - from));
            sum = Math.saturatingAdd(sum, Math.saturatingMul(stretch.cap, to - last));
            return sum == type(uint256).max ? sum : Math.ceilDiv(sum, _lot);
        }
    }

    /// @dev Both ends come slightly early, so that no unit pays less than its price or more than the cap.
    function _stretch(int256 time, uint256 floor, uint256 cap) private view returns (Stretch memory stretch) {
        _checkBounds(floor, cap);
        stretch = Stretch(time, floor, cap, 0, _maxSold);
        unchecked {
            if (cap > _rounding) stretch.to = _position(time, Base2.log2(cap - _rounding) - _logPrice - EXCESS);
            else if (cap != 0) stretch.to = 0;
            if (floor == 0) return stretch;
            stretch.from = Math.min(_position(time, Base2.log2(floor) - _logPrice - MARGIN / 2), stretch.to);
        }
    }

    /// @dev Inverts each of the three parts of `_boundedCost` in turn, without regard to rounding.
    function _guess(Stretch memory stretch, uint256 sold, uint256 payment) private view returns (uint256) {
        unchecked {
            uint256 first = Math.max(stretch.from, sold);
            if (first != sold) {
                uint256 atFloor = Math.saturatingMul(stretch.floor, first - sold) / _lot;
                if (payment <= atFloor) return Math.saturatingMul(payment, _lot) / stretch.floor;
                payment -= atFloor;
            }

            // The running total must rise by the payment: log2(2^a + 2^b) is b + log2(1 + 2^(a - b)) for a <= b.
            int256 a = _exponent(int256(first * _ticks / _units), stretch.time);
            int256 b = Base2.log2(payment) - _logTotal;
            if (a > b) (a, b) = (b, a);
            b += Base2.log2(Base2.ONE + Base2.mulExp2Down(Base2.ONE, a - b)) - (96 << 96);
            uint256 end = Math.max(_position(stretch.time, b), first);

            uint256 last = Math.max(stretch.to, sold);
            if (stretch.cap == 0 || end < last) return end - sold;
            payment = Math.saturatingSub(payment, _freeCost(stretch.time, first, last, 0));
            return Math.saturatingAdd(last - sold, Math.saturatingMul(payment, _lot) / stretch.cap);
        }
    }

    /// @dev The last position, from 0 to `_maxSold`, whose exponent is at most `exponent`, give or take a tick.
    function _position(int256 time, int256 exponent) private view returns (uint256) {
        unchecked {
            // The two limits keep the shifts from overflowing. Beyond them, no price is in range.
            if (time >> 222 != time >> 255) return time < 0 ? 0 : _maxSold;
            int256 due = (time << 32) + (SignedMath.min(exponent, 1 << 110) << 144) / _doublingsPerTick;
            if (due < 0) return 0;
            if (uint256(due) >= _maxSold * _ticks / _units) return _maxSold;
            return uint256(due) * _units / _ticks;
        }
    }
}
