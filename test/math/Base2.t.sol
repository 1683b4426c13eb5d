// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Base2} from "../../contracts/math/Base2.sol";
import {FineLog} from "../../contracts/math/FineLog.sol";
import {MathTest} from "../support/MathTest.sol";
import {Reference} from "../support/Reference.sol";

contract Base2Test is MathTest {
    int256 constant ONE = 1 << 96;

    function test_exp2_isExactForWholeNumbers() public pure {
        for (uint256 n; n < 256; ++n) {
            assertEq(Base2.mulExp2Down(1, int256(n) * ONE), 1 << n);
            assertEq(Base2.mulExp2Up(1, int256(n) * ONE), 1 << n);
        }
    }

    function test_mulExp2_saturatesOnlyWhenTheResultDoesNotFit() public pure {
        assertLt(Base2.mulExp2Down(1, 256 * ONE - 4), type(uint256).max);
        assertEq(Base2.mulExp2Down(1, 256 * ONE), type(uint256).max);
        assertEq(Base2.mulExp2Up(3, 1 << 253), type(uint256).max);
        assertEq(Base2.mulExp2Down(0, 1 << 253), 0);
    }

    function test_mulExp2_roundsAsNamed() public pure {
        assertEq(Base2.mulExp2Down(5, -ONE), 2);
        assertEq(Base2.mulExp2Up(5, -ONE), 3);
        assertEq(Base2.mulExp2Up(6, -ONE), 3);
        assertEq(Base2.mulExp2Down(Base2.MAX_AMOUNT, -(1 << 253)), 0);
        assertEq(Base2.mulExp2Up(1, -(1 << 253)), 1);
    }

    function test_exp2_risesAcrossTheSeam() public pure {
        for (int256 x = ONE / 2 - 8; x < ONE / 2 + 8; ++x) {
            assertLe(Base2.mulExp2Down(Base2.MAX_AMOUNT, x), Base2.mulExp2Down(Base2.MAX_AMOUNT, x + 1));
        }
    }

    function test_log2_risesAcrossEverySeam() public pure {
        for (uint256 n = 1; n < 256; ++n) {
            assertLe(Base2.log2((1 << n) - 1), Base2.log2(1 << n));
            assertApproxEqAbs(Base2.log2(1 << n), int256(n) * ONE, 5);
        }
    }

    function test_mulExp2Between_roundsOnlyTheDifference() public pure {
        assertEq(Base2.mulExp2Between(5, -2 * ONE, -ONE), 2);
        assertEq(Base2.mulExp2Between(4, -2 * ONE, -ONE), 1);
        assertEq(Base2.mulExp2Between(3, 7 * ONE, 7 * ONE), 0);
        assertEq(Base2.mulExp2Between(1, -ONE, 200 * ONE), 2 ** 200);
        assertEq(Base2.mulExp2Between(1, 255 * ONE, 256 * ONE), type(uint256).max);
    }

    /// @dev From Python's mpmath, rounded down.
    function test_fineLog_knownValues() public pure {
        assertEq(FineLog.log2(1e18, 1e18), 0);
        assertEq(FineLog.log2(8e18, 1e18), 3 << 160);
        assertApproxEqAbs(FineLog.log2(1e18, 0.69e18), 782388204289655818789588609476384537150369455984, 4);
        assertApproxEqAbs(FineLog.log2(1e18, 1e18 - 1), 2108501164428393955252020755249, 4);
        assertApproxEqAbs(FineLog.log2(1e18, 1), 87390060295921327848342073688062609438857494015871, 4);
    }

    function testFuzz_slope_keepsItsErrorBound(uint256 seed) public pure {
        // Below 2^-40 the reference itself cancels.
        uint256 x = spread(seed, 1 << 56, 1 << 95);
        uint256 fall = 1e45 - Reference.mulExp(1e45, Reference.mulDiv(-int256(x), Reference.LN2, ONE));
        int256 expected = Reference.mulDiv(int256(fall), ONE, int256(x));
        assertApproxEqAbs(Reference.mulDiv(int256(Base2.slope(x)), 1e45, ONE), expected, uint256(expected) * 5 / 1e29);
    }

    function testFuzz_exp2_keepsItsErrorBound(uint256 seed) public pure {
        int256 x = evenly(seed, -ONE, ONE);
        uint256 expected = Reference.mulExp(1e40, Reference.mulDiv(x, Reference.LN2, ONE));
        assertApproxEqAbs(Base2.mulExp2Down(1e40, x), expected, expected * 3 / 1e29);
    }

    function testFuzz_log2_keepsItsErrorBound(uint256 seed) public pure {
        uint256 x = spread(seed, 1, type(uint256).max);
        int256 expected = Reference.div(Reference.ln(x, 1), Reference.LN2);
        assertApproxEqAbs(Reference.mulDiv(Base2.log2(x), Reference.UNIT, ONE), expected, 7e16);
    }

    function testFuzz_exp2_neverFallsByOneStep(uint256 seed) public pure {
        int256 x = evenly(seed, -ONE, ONE);
        assertLe(Base2.mulExp2Down(Base2.MAX_AMOUNT, x), Base2.mulExp2Down(Base2.MAX_AMOUNT, x + 1));
    }

    function testFuzz_log2_neverFallsByOneStep(uint256 seed) public pure {
        uint256 x = spread(seed, 1, 1 << 130);
        assertLe(Base2.log2(x), Base2.log2(x + 1));
    }
}
