// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";

/// @dev Textbook series at 45 decimal places. Slow, and shares no method or constant with the kernel.
library Reference {
    int256 internal constant UNIT = 1e45;
    /// @dev From Python's mpmath.
    int256 internal constant LN2 = 693147180559945309417232121458176568075500134;

    function fromWad(int256 wad) internal pure returns (int256) {
        return wad * 1e27;
    }

    function mul(int256 a, int256 b) internal pure returns (int256) {
        return mulDiv(a, b, UNIT);
    }

    function div(int256 a, int256 b) internal pure returns (int256) {
        return mulDiv(a, UNIT, b);
    }

    /// @dev `divisor` is positive.
    function mulDiv(int256 a, int256 b, int256 divisor) internal pure returns (int256) {
        int256 size = int256(Math.mulDiv(SignedMath.abs(a), SignedMath.abs(b), uint256(divisor)));
        return (a < 0) == (b < 0) ? size : -size;
    }

    /// @dev amount · e^x rounded down, or the largest uint256 when that does not fit.
    function mulExp(uint256 amount, int256 x) internal pure returns (uint256) {
        int256 doublings = x / LN2 + (x > 0 ? int256(1) : int256(0));
        int256 rest = x - doublings * LN2;
        int256 sum;
        int256 term = UNIT;
        for (int256 n = 1; term != 0; ++n) {
            sum += term;
            term = mul(term, rest) / n;
        }
        for (; doublings > 0 && amount < 1 << 255; --doublings) {
            amount <<= 1;
        }
        uint256 value = Math.mulDiv(amount, uint256(sum), uint256(UNIT));
        if (doublings <= 0) return value >> uint256(-doublings);
        return doublings > 255 ? type(uint256).max : Math.saturatingMul(value, 1 << uint256(doublings));
    }

    /// @dev ln(a / b).
    function ln(uint256 a, uint256 b) internal pure returns (int256) {
        return _ln(a) - _ln(b);
    }

    function _ln(uint256 x) private pure returns (int256 sum) {
        uint256 halvings = Math.log2(x);
        int256 m = int256(Math.mulDiv(x, uint256(UNIT), 1 << halvings));
        int256 power = div(m - UNIT, m + UNIT);
        int256 square = mul(power, power);
        for (int256 n = 1; power != 0; n += 2) {
            sum += 2 * power / n;
            power = mul(power, square);
        }
        sum += int256(halvings) * LN2;
    }
}
