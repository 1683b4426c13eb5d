// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {Limit} from "./Limit.sol";
import {NEVER, refuse} from "./Refusal.sol";

/// @notice A two-way buffer in one storage slot, for a bridge that both mints and burns. It rests at half its limit's
/// capacity, rounded down, and drifts back there from either side at the limit's rate. Zero means at rest. The idea is
/// that of Zelt, by Solidity Labs.
/// @param offset How far above the midpoint it was at `updatedAt`, in 1/period of a unit, which makes the drift exact.
/// @param updatedAt Seconds since the Unix epoch.
struct Midpoint {
    int160 offset;
    uint64 updatedAt;
}

using MidpointLib for Midpoint global;

/// @title Moving a `Midpoint`
/// @notice It limits the net flow: in any W seconds, what is taken and what is given differ by at most
/// capacity + refill · W / period. Pass a buffer the same limit every time, or move it to another with `changeLimit`.
/// @dev Unchecked sums cannot overflow: elapsed · refill is below 2^176 and capacity · period below 2^144.
library MidpointLib {
    int256 private constant TAKE = -1;
    int256 private constant GIVE = 1;

    /// @notice Lowers the buffer by `amount`, or reverts with `RateLimitHit` or `RateLimitNeverMet`. Under a limit
    /// that `toLimit` did not make, the error is `LimitNotPacked`.
    /// @return Whole units that can still be taken.
    function take(Midpoint storage self, Limit limit, uint256 amount) internal returns (uint256) {
        return _move(self, limit, TAKE, amount);
    }

    /// @notice Raises the buffer by `amount`, or reverts in the same way if that would exceed the capacity.
    /// @return Whole units that can still be given.
    function give(Midpoint storage self, Limit limit, uint256 amount) internal returns (uint256) {
        return _move(self, limit, GIVE, amount);
    }

    /// @notice Moves the buffer from one limit to another. Time so far drifts at the old rate, and the level stays
    /// where it is, up to the new capacity. Coming from an unset limit, it starts at rest.
    /// @dev The fraction of a unit is rounded down when the period changes.
    function changeLimit(Midpoint storage self, Limit from, Limit to) internal {
        to.checkIfSet();
        if (from.period() == 0) return _store(self, 0);
        int256 level = int256(from.capacity() / 2 * from.period()) + _offset(self, from);
        uint256 kept = uint256(SignedMath.max(level, 0)) * to.period() / from.period();
        kept = Math.min(kept, to.capacity() * to.period());
        _store(self, int256(kept) - int256(to.capacity() / 2 * to.period()));
    }

    /// @notice Whole units that can be taken now, rounded down.
    function available(Midpoint storage self, Limit limit) internal view returns (uint256) {
        return _left(limit, TAKE, _offset(self, limit));
    }

    /// @notice Whole units that can be given now, rounded down.
    function room(Midpoint storage self, Limit limit) internal view returns (uint256) {
        return _left(limit, GIVE, _offset(self, limit));
    }

    /// @notice Seconds until `amount` can be taken: 0 if it can be now, `NEVER` if drifting alone will not allow it.
    function waitToTake(Midpoint storage self, Limit limit, uint256 amount) internal view returns (uint256) {
        return _wait(limit, TAKE, _offset(self, limit), amount);
    }

    /// @notice Seconds until `amount` can be given, likewise.
    function waitToGive(Midpoint storage self, Limit limit, uint256 amount) internal view returns (uint256) {
        return _wait(limit, GIVE, _offset(self, limit), amount);
    }

    function _move(Midpoint storage self, Limit limit, int256 way, uint256 amount) private returns (uint256) {
        int256 offset = _offset(self, limit);
        uint256 left = _left(limit, way, offset);
        if (amount > left) {
            limit.checkIfSet();
            refuse(amount, left, _wait(limit, way, offset, amount), limit.refill() == 0 ? 0 : _atRest(limit, way));
        }
        unchecked {
            _store(self, offset + way * int256(amount * limit.period()));
            return left - amount;
        }
    }

    function _store(Midpoint storage self, int256 offset) private {
        (self.offset, self.updatedAt) = (int160(offset), uint64(block.timestamp));
    }

    /// @dev The offset as of this block.
    function _offset(Midpoint storage self, Limit limit) private view returns (int256 offset) {
        unchecked {
            offset = self.offset;
            int256 drift = int256((block.timestamp - self.updatedAt) * limit.refill());
            return offset > drift ? offset - drift : offset < -drift ? offset + drift : int256(0);
        }
    }

    /// @dev How far the buffer can move one way from rest.
    function _atRest(Limit limit, int256 way) private pure returns (uint256) {
        unchecked {
            return (limit.capacity() + (way == GIVE ? 1 : 0)) >> 1;
        }
    }

    function _left(Limit limit, int256 way, int256 offset) private pure returns (uint256) {
        unchecked {
            uint256 period = limit.period();
            int256 slack = int256(_atRest(limit, way) * period) - way * offset;
            if (slack < 1 || period == 0) return 0;
            // Beyond the capacity only if the limit was lowered without `changeLimit`.
            return Math.min(uint256(slack) / period, limit.capacity());
        }
    }

    function _wait(Limit limit, int256 way, int256 offset, uint256 amount) private pure returns (uint256) {
        if (amount <= _left(limit, way, offset)) return 0;
        uint256 atRest = _atRest(limit, way);
        if (amount > atRest || limit.refill() == 0 || limit.period() == 0) return NEVER;
        return Math.ceilDiv(uint256(way * offset) - (atRest - amount) * limit.period(), limit.refill());
    }
}
