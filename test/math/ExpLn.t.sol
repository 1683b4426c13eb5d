// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {ExpLn} from "../../contracts/math/ExpLn.sol";
import {MathTest} from "../support/MathTest.sol";
import {ExpLnHarness} from "../support/Harnesses.sol";
import {Reference} from "../support/Reference.sol";

/// @dev Literal results are from Python's mpmath at 100 digits.
contract ExpLnTest is MathTest {
    int256 constant MAX_EXPONENT = 135305999368893231589;

    ExpLnHarness math = new ExpLnHarness();

    function test_expWad_knownValues() public view {
        assertEq(math.expWad(0), 1e18);
        assertEq(math.expWad(1e18), 2718281828459045235);
        assertEq(math.expWad(-1e18), 367879441171442321);
        assertEq(math.expWad(10e18), 22026465794806716516957);
    }

    function test_expWad_reachesZero() public view {
        assertEq(math.expWad(-41446531673892822312), 1);
        assertEq(math.expWad(-41446531673892822313), 0);
        assertEq(math.expWad(-42e18), 0);
        assertEq(math.expWad(-5e58), 0);
        assertEq(math.expWad(type(int256).min), 0);
    }

    function test_expWad_overflowEdge() public {
        int256 expected = 57896044618658097707712807547600434460894277218426047864535176624857265142719;
        assertApproxEqAbs(math.expWad(MAX_EXPONENT), expected, uint256(expected) / 25e27);
        vm.expectRevert(abi.encodeWithSelector(ExpLn.ExpOverflow.selector, MAX_EXPONENT + 1, MAX_EXPONENT));
        math.expWad(MAX_EXPONENT + 1);
    }

    function test_lnWad_knownValues() public view {
        assertEq(math.lnWad(1), -41446531673892822312);
        assertEq(math.lnWad(1e18 - 1), -1);
        assertEq(math.lnWad(1e18), 0);
        assertEq(math.lnWad(1e18 + 1), 1);
        assertEq(math.lnWad(2e18), 693147180559945309);
        assertEq(math.lnWad(type(int256).max), MAX_EXPONENT);
    }

    function test_lnWad_refusesZeroAndBelow() public {
        vm.expectRevert(abi.encodeWithSelector(ExpLn.LnUndefined.selector, 0));
        math.lnWad(0);
        vm.expectRevert(abi.encodeWithSelector(ExpLn.LnUndefined.selector, type(int256).min));
        math.lnWad(type(int256).min);
    }

    function testFuzz_expWad_matchesReference(uint256 seed) public view {
        int256 x = evenly(seed, -43e18, MAX_EXPONENT);
        uint256 expected = Reference.mulExp(1e18, Reference.fromWad(x));
        assertApproxEqAbs(uint256(math.expWad(x)), expected, 1 + expected / 25e27);
    }

    function testFuzz_lnWad_isTheNearestUnit(uint256 seed) public view {
        uint256 x = spread(seed, 1, uint256(type(int256).max));
        assertApproxEqAbs(Reference.fromWad(math.lnWad(int256(x))), Reference.ln(x, 1e18), 0.500001e27);
    }
}
