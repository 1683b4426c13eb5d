// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Base2} from "../math/Base2.sol";
import {Saturating} from "../math/Saturating.sol";
import {Search, searchNear} from "../math/Search.sol";
import {MARGIN, Ramp, RampPricing} from "./RampPricing.sol";

/// @title Costs and their inverses on a ramp, within the auction's floor and cap
/// @notice The linear and the continuous VRGDA and both GDAs are this one auction, with other parameters.
abstract contract RampAuction is RampPricing {
    /// @dev The positions between which the price is free of its bounds, at one moment.
    struct Stretch {
        int256 time;
        uint256 floor;
        uint256 cap;
        uint256 from;
        uint256 to;
    }

    /// @dev 2^-64 of a doubling, which exceeds all that `_freeCost` can be too high by.
    int256 private constant EXCESS = 1 << 32;

    constructor(Ramp memory ramp) RampPricing(ramp) {}

    /// @dev The cost of `quantity` more units, rounded up. It is 0 only for no units.
    function _rampCost(int256 time, uint256 sold, uint256 quantity) internal view returns (uint256 cost) {
        _checkSold(sold, quantity, _lastPosition);
        (uint256 floor, uint256 cap) = _priceBounds();
        unchecked {
            if (floor | cap == 0) cost = _freeCost(time, sold, sold + quantity, 0);
            else cost = _boundedCost(_stretch(time, floor, cap), sold, sold + quantity);
        }
        if (cost == type(uint256).max) revert AuctionCostOverflow(time, sold, quantity);
    }

    /// @dev The largest quantity that `_rampCost` prices at `payment` or less, to a relative 1e-27.
    function _rampQuantity(int256 time, uint256 sold, uint256 payment) internal view returns (uint256) {
        _checkSold(sold, 0, _lastPosition);
        if (payment == 0) return 0;
        (uint256 floor, uint256 cap) = _priceBounds();
        unchecked {
            // A cost that reads as the maximum is one that does not fit.
            if (payment == type(uint256).max) --payment;
            if (floor | cap != 0) return _boundedQuantity(_stretch(time, floor, cap), sold, payment);

            (uint256 end, bool certain) = _reach(time, sold, payment);
            if (certain) return end - sold;
            Search memory search = searchNear(end - sold, _lastPosition - sold);
            while (search.isOpen()) search.narrow(_freeCost(time, sold, sold + search.probe, 0) <= payment);
            return search.low;
        }
    }

    /// @dev Both ends come slightly early, so that no unit pays less than its price or more than the cap.
    function _stretch(int256 time, uint256 floor, uint256 cap) private view returns (Stretch memory) {
        _checkBounds(floor, cap);
        unchecked {
            uint256 to = cap == 0 ? _lastPosition : 0;
            if (cap > _rounding) to = _positionOf(time, Base2.log2(cap - _rounding) - _logPrice - EXCESS);
            uint256 from = floor == 0 ? 0 : _positionOf(time, Base2.log2(floor) - _logPrice - MARGIN / 2);
            return Stretch(time, floor, cap, from < to ? from : to, to);
        }
    }

    /// @dev Units before the stretch pay the floor, and those after it the cap. The three parts are added up as price ·
    /// units and rounded once, so a continuous cost saturates from 2^196 on.
    function _boundedCost(Stretch memory stretch, uint256 from, uint256 to) private view returns (uint256 sum) {
        (uint256 first, uint256 last) = (_within(stretch.from, from, to), _within(stretch.to, from, to));
        unchecked {
            sum = _freeCost(stretch.time, first, last, _logLot);
            // The unit in which a continuous price passes the floor may average less than it.
            if (_lot != 1) sum = Math.max(sum, Saturating.mul(stretch.floor, last - first));
            if (first != from) sum = Saturating.add(sum, Saturating.mul(stretch.floor, first - from));
            if (last != to) sum = Saturating.add(sum, Saturating.mul(stretch.cap, to - last));
            if (sum != 0 && sum != type(uint256).max) sum = (sum - 1) / _lot + 1;
        }
    }

    function _boundedQuantity(Stretch memory stretch, uint256 sold, uint256 payment) private view returns (uint256) {
        unchecked {
            Search memory search = searchNear(_guess(stretch, sold, payment), _lastPosition - sold);
            while (search.isOpen()) search.narrow(_boundedCost(stretch, sold, sold + search.probe) <= payment);
            return search.low;
        }
    }

    /// @dev Inverts each of the three parts of `_boundedCost` in turn, without regard to rounding.
    function _guess(Stretch memory stretch, uint256 sold, uint256 payment) private view returns (uint256) {
        (uint256 first, uint256 last) = (Math.max(stretch.from, sold), Math.max(stretch.to, sold));
        unchecked {
            uint256 atFloor = Saturating.mul(stretch.floor, first - sold) / _lot;
            if (payment <= atFloor) return Saturating.mul(payment, _lot) / stretch.floor;
            payment -= atFloor;

            (uint256 end,) = _reach(stretch.time, first, payment);
            if (stretch.cap == 0 || end < last) return end - sold;
            payment = Saturating.sub(payment, _freeCost(stretch.time, first, last, 0));
            return Saturating.add(last - sold, Saturating.mul(payment, _lot) / stretch.cap);
        }
    }

    function _within(uint256 value, uint256 min, uint256 max) private pure returns (uint256) {
        return value < min ? min : value > max ? max : value;
    }
}
