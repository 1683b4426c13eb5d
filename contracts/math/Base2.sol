// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @title The exp and ln kernel, in base 2
/// @notice The building blocks under every curve and price. They check nothing: callers keep to the stated ranges.
/// For checked functions on wads, use `ExpLn`.
/// @dev "Q96" is binary fixed point with 96 fraction bits, and one "ulp" is 2^-96, about 1.3e-29. In base 2 the range
/// reduction is a shift, and callers fold ln 2 into a constant that they multiply by anyway.
///
/// Both approximations are sums of partial fractions, because the EVM divides as cheaply as it multiplies and a
/// quotient needs no rescaling. They are in assembly only to skip Solidity's zero check on divisors that are positive
/// by construction. `script/tools/derive-kernel.mjs` derives the constants: each B is Q192, each A and D is Q96.
/// The order of operands and of return values is chosen for the stack moves that solc emits.
library Base2 {
    uint256 internal constant ONE = 1 << 96;
    uint256 internal constant HALF = 1 << 95;

    /// @dev 1 / (1e18 · ln 2) in Q176. Multiplying by it and dropping 80 bits turns a wad x into the Q96 y for which
    /// e^x = 2^y.
    uint256 internal constant LOG2_E_PER_WAD = 138182732311979226182305066060065637;

    /// @dev The largest amount whose product with a mantissa, at most √2 in Q96, fits 256 bits.
    uint256 internal constant MAX_AMOUNT = 1 << 159;

    uint256 private constant EXP_A = 0x81d7b19914c0d54401f79f2a8a;
    uint256 private constant EXP_B1 = 0x1da2e2ad44d87e6eb97e39b3c8a978342bd04c58b21915eda2d;
    uint256 private constant EXP_D1 = 0x522b4de9de6e378a798631f2ca;
    uint256 private constant EXP_B2 = 0x789ee335acd9b2304557b12684a7fd8725dc9e41ed5cc80f238;
    uint256 private constant EXP_D2 = 0x149632a45b858342bf34b428502;
    uint256 private constant EXP_B3 = 0x25cdb5231bc372e3096f69c1248f2193e19887ba216ca765278b;
    uint256 private constant EXP_D3 = 0x3700b990c23b0ab214b386ec611;
    uint256 private constant EXP_B4 = 0xb10a8e69d95f0e9e1b7633b6d7c44e6095c413c2f8bfd47b632e8;
    uint256 private constant EXP_D4 = 0x1b269e8d059823ebe39531686a07;

    uint256 private constant LOG_A = 0x658d09948c4cabdb60b44a01;
    uint256 private constant LOG_B1 = 0xa5ab1885ccf15db9449b31795e71ab39015d2a605ad67ec75;
    uint256 private constant LOG_D1 = 0xd93605a09fcf297a2ac881745;
    uint256 private constant LOG_B2 = 0x2793cc52b846192a83c357865eb329dc8e59d00a5e547183a;
    uint256 private constant LOG_D2 = 0x3abccf873fa5511b97d00d411;
    uint256 private constant LOG_B3 = 0xff2ef127894d468ea6a8fb5115c604c593bdc103fed36e0c;
    uint256 private constant LOG_D3 = 0x1dce0b7a0d20717bd9b8a53ef;
    uint256 private constant LOG_B4 = 0x74536d1ff076152182e14dd100fc561f066c69e584527512;
    uint256 private constant LOG_D4 = 0x1444f5f47acb462bdd36b2e22;
    uint256 private constant LOG_B5 = 0x2a59382daa2710b8eb8340f626c56a934603c6808a412ae2;
    uint256 private constant LOG_D5 = 0x10b59ef31f902c3fb979fc41d;

    /// @dev √2 in Q127.
    uint256 private constant SQRT2 = 0xb504f333f9de6484597d89b3754abe9f;

    /// @dev Byte i is the number of leading zeros of i, written in four bits.
    uint256 private constant NIBBLE_ZEROS = 0x0403020201010101000000000000000000000000000000000000000000000000;

    /// @notice Splits 2^x into mantissa · 2^power. Never decreases as x grows, and is exact for whole x.
    /// @dev With x = power + f and |f| <= 1/2, the [9/9] Padé approximant of 2^f is (C + f) / (C - f), where
    /// C = A - Σ B / (f² + D) lies between 2.88 and 2.92.
    ///
    /// Error: the approximant is off by at most 9!² / (18! · 19!) · (ln 2 / 2)^19 = 3e-31. C is within 5 ulp, which
    /// moves the quotient by 0.6 ulp, and the last division drops 1 ulp of at least 0.707. In all, 3e-29 relative.
    ///
    /// Order: one step of f raises C by at most 4 ulp (1 for each term), and 4·|f| < C, so f / C still rises.
    /// @param x Q96, with |x| below 2^254.
    /// @return power x rounded to the nearest whole number.
    /// @return mantissa Q96, between √½ and √2.
    function exp2(int256 x) internal pure returns (int256 power, uint256 mantissa) {
        assembly ("memory-safe") {
            // The low 96 bits, read as signed, are the distance to the nearest whole number.
            let f := signextend(11, x)
            power := sar(96, sub(x, f))
            let z := shr(96, mul(f, f))
            let pair := add(div(EXP_B1, add(z, EXP_D1)), div(EXP_B2, add(z, EXP_D2)))
            let c := sub(EXP_A, add(add(div(EXP_B3, add(z, EXP_D3)), div(EXP_B4, add(z, EXP_D4))), pair))
            mantissa := div(shl(96, add(c, f)), sub(c, f))
        }
    }

    /// @notice amount · 2^x, rounded down, or `type(uint256).max` when that does not fit.
    /// @param amount At most `MAX_AMOUNT`.
    /// @param x Q96, with |x| below 2^254.
    function mulExp2Down(uint256 amount, int256 x) internal pure returns (uint256) {
        unchecked {
            (int256 power, uint256 mantissa) = exp2(x);
            if (power > 96) return _shiftLeft(amount * mantissa, uint256(power - 96));
            return (amount * mantissa) >> uint256(96 - power);
        }
    }

    /// @notice amount · 2^x, rounded up and so never 0, or `type(uint256).max` when that does not fit.
    /// @param amount From 1 to `MAX_AMOUNT`.
    /// @param x Q96, with |x| below 2^254.
    function mulExp2Up(uint256 amount, int256 x) internal pure returns (uint256) {
        unchecked {
            (int256 power, uint256 mantissa) = exp2(x);
            if (power > 96) return _shiftLeft(amount * mantissa, uint256(power - 96));
            return ((amount * mantissa - 1) >> uint256(96 - power)) + 1;
        }
    }

    /// @notice amount · (2^high - 2^low), rounded up, or `type(uint256).max` when amount · 2^high does not fit.
    /// @dev Only the difference is rounded, so two adjoining ranges never add up to less than their union.
    /// @param amount At most `MAX_AMOUNT`.
    /// @param low Q96, above -2^254.
    /// @param high Q96, from `low` to 2^254.
    function mulExp2Between(uint256 amount, int256 low, int256 high) internal pure returns (uint256 result) {
        unchecked {
            (int256 power, uint256 mantissa) = exp2(high);
            if (power > 96) {
                result = _shiftLeft(amount * mantissa, uint256(power - 96));
                return result == type(uint256).max ? result : result - mulExp2Down(amount, low);
            }
            (int256 lowPower, uint256 lowMantissa) = exp2(low);
            result = amount * mantissa - ((amount * lowMantissa) >> uint256(power - lowPower));
            if (result != 0) result = ((result - 1) >> uint256(96 - power)) + 1;
        }
    }

    /// @notice (1 - 2^-x) / x, which is ln 2 at 0, within a relative 5e-29. Near 0, subtracting `exp2` from 1 would
    /// cancel nearly every digit.
    /// @dev With the C of `exp2`, 1 - 2^-x is 2x / (C + x), and x divides out.
    /// @param x Q96, from 0 to 1/2.
    /// @return result Q96, from 0.58 to 0.70.
    function slope(uint256 x) internal pure returns (uint256 result) {
        assembly ("memory-safe") {
            let z := shr(96, mul(x, x))
            let pair := add(div(EXP_B1, add(z, EXP_D1)), div(EXP_B2, add(z, EXP_D2)))
            let c := sub(EXP_A, add(add(div(EXP_B3, add(z, EXP_D3)), div(EXP_B4, add(z, EXP_D4))), pair))
            result := div(shl(193, 1), add(c, x))
        }
    }

    /// @notice The base-2 logarithm of a whole number, within 7e-29. Never decreases as x grows.
    /// @dev With x = m · 2^top, m in [1, 2) and s = (m - √2) / (m + √2), log2 x = top + 1/2 + (2 / ln 2) · atanh s,
    /// and |s| < 0.172. The last term is s · (A + Σ B / (D - s²)), with the 11 constants chosen to make it exact at
    /// the 23 Chebyshev nodes of that range, which spreads the error evenly over it.
    ///
    /// Error: a Padé approximant of this degree is off by about (2π / ln 2) · 11.57^-23 = 3e-24 at the ends, and the
    /// nodes divide that by 2^22, to 8e-31. Truncating s costs 3 ulp, the sum 1.1 ulp and the last product 1 ulp.
    /// @param x At least 1.
    /// @return result Q96.
    function log2(uint256 x) internal pure returns (int256 result) {
        assembly ("memory-safe") {
            // Count the leading zeros by binary search, with a table for the last four bits.
            let zeros := shl(7, lt(x, shl(128, 1)))
            zeros := or(zeros, shl(6, gt(shl(192, 1), shl(zeros, x))))
            zeros := or(zeros, shl(5, gt(shl(224, 1), shl(zeros, x))))
            zeros := or(zeros, shl(4, gt(shl(240, 1), shl(zeros, x))))
            zeros := or(zeros, shl(3, gt(shl(248, 1), shl(zeros, x))))
            zeros := or(zeros, shl(2, gt(shl(252, 1), shl(zeros, x))))
            zeros := or(zeros, byte(shr(252, shl(zeros, x)), NIBBLE_ZEROS))

            let m := shr(128, shl(zeros, x)) // Q127
            let s := sdiv(shl(96, sub(m, SQRT2)), add(m, SQRT2))
            let z := not(shr(96, mul(s, s))) // -s², rounded down
            let sum := add(LOG_A, div(LOG_B1, add(LOG_D1, z)))
            sum := add(sum, div(LOG_B2, add(LOG_D2, z)))
            sum := add(sum, div(LOG_B3, add(LOG_D3, z)))
            sum := add(sum, div(LOG_B4, add(LOG_D4, z)))
            sum := add(sum, div(LOG_B5, add(LOG_D5, z)))
            // top + 1/2 is 511/2 - zeros.
            result := sub(add(sar(96, mul(s, sum)), shl(95, 511)), shl(96, zeros))
        }
    }

    /// @dev Saturates instead of dropping bits. A result that fits is even, so the maximum always means overflow.
    function _shiftLeft(uint256 value, uint256 bits) private pure returns (uint256 shifted) {
        shifted = value << bits;
        if (shifted >> bits != value) shifted = type(uint256).max;
    }
}
