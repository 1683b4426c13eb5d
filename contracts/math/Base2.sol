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
library Base2 {
    uint256 internal constant ONE = 1 << 96;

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

    uint256 private constant LOG_B1 = 0x1aaafa523426b4c0da63425dec948ec5e5b617b154fcd0fa;
    uint256 private constant LOG_D1 = 0x1072b7c4a2916107112dc91b0;
    uint256 private constant LOG_B2 = 0x44b074763526b69b15f9382a57f524390efe8e9fdc77ba78;
    uint256 private constant LOG_D2 = 0x128fc9b4cd1b0e8b1490a36d8;
    uint256 private constant LOG_B3 = 0x832ddaf2ca3a5a47b5a889f16a9c5fe2d3705060fb23eb57;
    uint256 private constant LOG_D3 = 0x176202d5700178a1a8fbb0432;
    uint256 private constant LOG_B4 = 0xf5d29fa7255b72bcb904d7265073d25092fcd27a3ddae418;
    uint256 private constant LOG_D4 = 0x21df23fc95cf79cad9114c819;
    uint256 private constant LOG_B5 = 0x2043b4b327c3b9d260e3c4e950323c3e05bef8329eb6fee44;
    uint256 private constant LOG_D5 = 0x3c44971bf51c5bddfd2c5f1b2;
    uint256 private constant LOG_B6 = 0x5d070a305e6f8f3b115f13e626d77e24126ccb5b7f6e52e6d;
    uint256 private constant LOG_D6 = 0x9d1ed5a1ed34143eec3339575;
    uint256 private constant LOG_B7 = 0x35326803b3bdc31f1d7ca46f4d672215e0dce1fd123725ccbc;
    uint256 private constant LOG_D7 = 0x55a58eaf6a8322de46ed4fe407;

    /// @dev √2 in Q127.
    uint256 private constant SQRT2 = 0xb504f333f9de6484597d89b3754abe9f;

    /// @dev Byte i is the position of the highest set bit of i, for i below 16.
    uint256 private constant TOP_BIT = 0x0000010102020202030303030303030300000000000000000000000000000000;

    /// @notice Splits 2^x into mantissa · 2^power. Never decreases as x grows, and is exact for whole x.
    /// @dev With x = power + f and |f| <= 1/2, the [9/9] Padé approximant of 2^f is (C + f) / (C - f), where
    /// C = A - Σ B / (f² + D) lies between 2.88 and 2.92.
    ///
    /// Error: the approximant is off by at most 9!² / (18! · 19!) · (ln 2 / 2)^19 = 3e-31. C is within 5 ulp, which
    /// moves the quotient by 0.6 ulp, and the last division drops 1 ulp of at least 0.707. In all, 3e-29 relative.
    ///
    /// Order: one step of f raises C by at most 4 ulp (1 for each term), and 4·|f| < C, so f / C still rises.
    /// @param x Q96, with |x| below 2^254.
    /// @return mantissa Q96, between √½ and √2.
    /// @return power x rounded to the nearest whole number.
    function exp2(int256 x) internal pure returns (uint256 mantissa, int256 power) {
        assembly ("memory-safe") {
            // The low 96 bits, read as signed, are the distance to the nearest whole number.
            let f := signextend(11, x)
            power := sar(96, sub(x, f))
            let z := shr(96, mul(f, f))
            let c := add(div(EXP_B1, add(z, EXP_D1)), div(EXP_B2, add(z, EXP_D2)))
            c := sub(EXP_A, add(add(div(EXP_B3, add(z, EXP_D3)), div(EXP_B4, add(z, EXP_D4))), c))
            mantissa := div(shl(96, add(c, f)), sub(c, f))
        }
    }

    /// @notice amount · 2^x, rounded down, or `type(uint256).max` when that does not fit.
    /// @param amount At most `MAX_AMOUNT`.
    /// @param x Q96, with |x| below 2^254.
    function mulExp2Down(uint256 amount, int256 x) internal pure returns (uint256) {
        unchecked {
            (uint256 mantissa, int256 power) = exp2(x);
            if (power > 96) return _shiftLeft(amount * mantissa, uint256(power - 96));
            return (amount * mantissa) >> uint256(96 - power);
        }
    }

    /// @notice amount · 2^x, rounded up and so never 0, or `type(uint256).max` when that does not fit.
    /// @param amount From 1 to `MAX_AMOUNT`.
    /// @param x Q96, with |x| below 2^254.
    function mulExp2Up(uint256 amount, int256 x) internal pure returns (uint256) {
        unchecked {
            (uint256 mantissa, int256 power) = exp2(x);
            if (power > 96) return _shiftLeft(amount * mantissa, uint256(power - 96));
            return ((amount * mantissa - 1) >> uint256(96 - power)) + 1;
        }
    }

    /// @notice The base-2 logarithm of a whole number, within 7e-29. Never decreases as x grows.
    /// @dev With x = m · 2^top, m in [1, 2) and s = (m - √2) / (m + √2), log2 x = top + 1/2 + (2 / ln 2) · atanh s,
    /// and |s| < 0.172. Since atanh s is s times the integral of 1 / (1 - s²u²) over u in [0, 1], 14-point
    /// Gauss-Legendre quadrature gives the last term as s · Σ B / (D - s²), one term for each positive node.
    ///
    /// Error: the quadrature is off by about (2π / ln 2) · 11.57^-29 = 2e-30. Truncating s costs 3 ulp, the sum
    /// 1.2 ulp and the last product 1 ulp.
    /// @param x At least 1.
    /// @return result Q96.
    function log2(uint256 x) internal pure returns (int256 result) {
        assembly ("memory-safe") {
            // Binary search for the highest set bit, with a table for the last four.
            let top := shl(7, gt(x, 0xffffffffffffffffffffffffffffffff))
            top := or(top, shl(6, gt(shr(top, x), 0xffffffffffffffff)))
            top := or(top, shl(5, gt(shr(top, x), 0xffffffff)))
            top := or(top, shl(4, gt(shr(top, x), 0xffff)))
            top := or(top, shl(3, gt(shr(top, x), 0xff)))
            top := or(top, shl(2, gt(shr(top, x), 0xf)))
            top := or(top, byte(shr(top, x), TOP_BIT))

            let s := shr(128, shl(sub(255, top), x)) // m, in Q127
            s := sdiv(shl(96, sub(s, SQRT2)), add(s, SQRT2))
            let z := shr(96, mul(s, s))
            let sum := add(div(LOG_B1, sub(LOG_D1, z)), div(LOG_B2, sub(LOG_D2, z)))
            sum := add(add(div(LOG_B3, sub(LOG_D3, z)), div(LOG_B4, sub(LOG_D4, z))), sum)
            sum := add(add(div(LOG_B5, sub(LOG_D5, z)), div(LOG_B6, sub(LOG_D6, z))), sum)
            sum := add(div(LOG_B7, sub(LOG_D7, z)), sum)
            result := add(add(shl(96, top), shl(95, 1)), sar(96, mul(s, sum)))
        }
    }

    /// @dev Saturates instead of dropping bits. A result that fits is even, so the maximum always means overflow.
    function _shiftLeft(uint256 value, uint256 bits) private pure returns (uint256 shifted) {
        shifted = value << bits;
        if (shifted >> bits != value) shifted = type(uint256).max;
    }
}
