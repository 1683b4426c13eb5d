// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Search, searchNear} from "../../contracts/math/Search.sol";
import {MathTest} from "../support/MathTest.sol";

contract SearchTest is MathTest {
    function test_everySmallCase() public pure {
        for (uint256 max; max < 9; ++max) {
            for (uint256 answer; answer <= max; ++answer) {
                for (uint256 guess; guess < 11; ++guess) {
                    (uint256 found,) = _run(answer, guess, max);
                    assertEq(found, answer);
                }
            }
        }
    }

    function test_aGoodGuessTakesTwoProbes() public pure {
        (, uint256 right) = _run(1000, 1000, 2 ** 128);
        (, uint256 high) = _run(1000, 1001, 2 ** 128);
        assertEq(right, 2);
        assertEq(high, 2);
    }

    function testFuzz_anyGuessFindsTheAnswer_inTwiceTheLogOfItsError(uint256 seed, uint256 guess) public pure {
        uint256 max = spread(seed, 0, 2 ** 255 - 1);
        uint256 answer = spread(seed, 0, Math.max(max, 1)) % (max + 1);
        (uint256 found, uint256 probes) = _run(answer, guess, max);
        assertEq(found, answer);
        uint256 start = Math.min(guess, max);
        assertLe(probes, 2 * Math.log2(start > answer ? start - answer : answer - start) + 4);
    }

    function _run(uint256 answer, uint256 guess, uint256 max) private pure returns (uint256 found, uint256 probes) {
        Search memory search = searchNear(guess, max);
        for (; search.isOpen(); ++probes) {
            assertLe(search.probe, max);
            search.narrow(search.probe <= answer);
        }
        found = search.low;
    }
}
