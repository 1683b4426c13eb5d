// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {VRGDA} from "../../contracts/auctions/VRGDA.sol";
import {SampleLinearVRGDA} from "../../contracts/testing/Samples.sol";
import {SampleLogisticToLinearVRGDA, SampleLogisticVRGDA} from "../support/Deployable.sol";
import {MathTest} from "../support/MathTest.sol";
import {Reference} from "../support/Reference.sol";

/// @dev Draws parameters from every order of magnitude, then a time at which the price is in range.
contract VRGDAAccuracyTest is MathTest {
    int256 target;
    int256 decay;
    /// @dev -ln(1 - decay), at the reference's precision.
    int256 lambda;

    function testFuzz_linear(uint256 seed) public {
        _draw(seed);
        int256 rate = int256(spread(seed, 1, 1e40));
        uint256 sold = spread(seed, 0, 1e12);
        int256 due = Reference.div(int256(sold + 1) * 1e18, rate);
        _check(new SampleLinearVRGDA(target, decay, rate), sold, due, seed);
    }

    function testFuzz_logistic(uint256 seed) public {
        _draw(seed);
        uint256 supply = spread(seed, 1, 1e20);
        int256 scale = int256(spread(seed, uint256(lambda / 1e36) + 2, 1e22));
        uint256 sold = seed % 2 == 0 ? spread(seed, 0, supply) % supply : supply - 1 - spread(seed, 0, supply) % supply;
        VRGDA auction = new SampleLogisticVRGDA(target, decay, int256(supply) * 1e18, scale);
        _check(auction, sold, _logisticDue(supply, scale, sold + 1), seed);
    }

    function testFuzz_logisticToLinear(uint256 seed) public {
        _draw(seed);
        uint256 supply = spread(seed, 10, 1e6);
        int256 scale = int256(spread(seed, 1e12, 1e18));
        int256 rate = int256(spread(seed, 1e12, 1e24));
        uint256 count = 1 + spread(seed, 0, supply) % supply;
        int256 switchTime = _logisticDue(supply, scale, count) / 1e27;
        uint256 sold = uint256(evenly(seed, 0, 2 * int256(count)));

        int256 due = sold + 1 < count
            ? _logisticDue(supply, scale, sold + 1)
            : Reference.fromWad(switchTime) + Reference.div(int256(sold + 1 - count) * 1e18, rate);
        VRGDA auction = new SampleLogisticToLinearVRGDA(
            target, decay, int256(supply) * 1e18, scale, int256(count) * 1e18, switchTime, rate
        );
        _check(auction, sold, due, seed);
    }

    function _draw(uint256 seed) private {
        target = int256(spread(seed, 1, 2 ** 159));
        decay = int256(spread(seed, 1, 1e18 - 1));
        if (seed % 5 == 0) decay = 1e18 - decay;
        lambda = Reference.ln(1e18, uint256(1e18 - decay));
    }

    function _logisticDue(uint256 supply, int256 scale, uint256 token) private pure returns (int256) {
        return Reference.mulDiv(Reference.ln(supply + 1 + token, supply + 1 - token), 1e18, scale);
    }

    function _check(VRGDA auction, uint256 sold, int256 due, uint256 seed) private view {
        int256 time = (due - Reference.div(evenly(seed, -60e45, 60e45), lambda)) / 1e27;
        int256 exponent = Reference.mul(lambda, due - Reference.fromWad(time));
        // In 256ths of a unit: a true value just below a whole number may round up to 2 above its floor.
        uint256 expected = Reference.mulExp(uint256(target) << 8, exponent);
        assertApproxEqAbs(auction.getVRGDAPrice(time, sold) << 8, expected, 256 + 1 + expected / 1e19);
    }
}
