// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Test} from "forge-std/Test.sol";
import {saturatingMulDiv} from "../../contracts/math/MulDiv.sol";
import {Saturating} from "../../contracts/math/Saturating.sol";

/// @dev The reference is the newest OpenZeppelin.
contract SaturatingTest is Test {
    uint256 constant MAX = type(uint256).max;

    function test_agreesAtTheEdges() public pure {
        uint256[10] memory edges = [0, 1, 2, 3, (1 << 128) - 1, 1 << 128, (1 << 128) + 1, 1 << 255, MAX - 1, MAX];
        for (uint256 i; i < 1000; ++i) {
            _compare(edges[i % 10], edges[i / 10 % 10], edges[i / 100]);
        }
    }

    function testFuzz_agreesAtEverySize(uint256 a, uint256 b, uint256 divisor, uint8[3] memory shifts) public pure {
        _compare(a >> shifts[0], b >> shifts[1], divisor >> shifts[2]);
    }

    function _compare(uint256 a, uint256 b, uint256 divisor) private pure {
        assertEq(Saturating.add(a, b), Math.saturatingAdd(a, b));
        assertEq(Saturating.sub(a, b), Math.saturatingSub(a, b));
        assertEq(Saturating.mul(a, b), Math.saturatingMul(a, b));
        if (divisor == 0) return;
        (uint256 high,) = Math.mul512(a, b);
        assertEq(saturatingMulDiv(a, b, divisor), high < divisor ? Math.mulDiv(a, b, divisor) : MAX);
    }
}
