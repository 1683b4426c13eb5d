// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Auction} from "../../contracts/auctions/Auction.sol";
import {ContinuousVRGDA} from "../../contracts/auctions/ContinuousVRGDA.sol";
import {BoundedContinuousVRGDA} from "../support/Bounded.sol";
import {MathTest} from "../support/MathTest.sol";

/// @dev Literal results are from Python's mpmath at 100 digits, rounded down.
contract ContinuousVRGDATest is MathTest {
    ContinuousVRGDA auction = new ContinuousVRGDA(1e18, 0.1e18, 1000e18);
    ContinuousVRGDA bounded = new BoundedContinuousVRGDA(1e18, 0.1e18, 1000e18, 0.5e18, 3e18);

    function test_getters() public view {
        assertEq(auction.targetPrice(), 1e18);
        assertEq(auction.priceDecayPercent(), 0.1e18);
        assertEq(auction.perTimeUnit(), 1000e18);
        assertEq(auction.decayConstant(), -105360515657826301);
    }

    function test_knownValues() public view {
        assertEq(auction.xToY(0, 0, 1000e18), 1054580175669989225112 + 1);
        assertEq(auction.yToX(0, 0, 100e18), 99476868705692359666);
        assertEq(auction.xToY(0, 0, 0), 0);
        assertEq(auction.yToX(0, 0, 0), 0);
    }

    /// @dev The original is 40 tokens off on day 365, and reverts on day 400.
    function test_farBehindSchedule() public view {
        assertEq(auction.yToX(365e18, 1000e18, 1e18), 277078229077421028384050);
        assertEq(auction.yToX(400e18, 1000e18, 1e18), 312078229077419087908296);
        assertEq(auction.yToX(36_500e18, 1000e18, 1e18), 36412078229077419038088093);
        assertEq(auction.xToY(36_500e18, 1000e18, 1), 1);
    }

    function test_farAheadOfSchedule() public {
        assertCost(uint256(auction.xToY(0, 500_000e18, 1)), 75638913231040998047578, 0);
        assertEq(auction.yToX(0, 500_000e18, 1e18), 0);
        vm.expectRevert(abi.encodeWithSelector(Auction.AuctionCostOverflow.selector, 0, 2e24, 1));
        auction.xToY(0, 2e24, 1);
        assertEq(auction.yToX(0, 2e24, type(int256).max), 0);
    }

    function test_aCostBeyondAnInt256IsANamedError() public {
        // At a price of 2^159 that halves each day, with 1e18 tokens a day, the first 36 days cost 2^255.3.
        ContinuousVRGDA dear = new ContinuousVRGDA(1 << 159, 0.5e18, 1e36);
        assertGt(dear.xToY(0, 0, 35e36), 1 << 254);
        vm.expectRevert(abi.encodeWithSelector(Auction.AuctionCostOverflow.selector, 0, 0, 36e36));
        dear.xToY(0, 0, 36e36);
    }

    /// @dev Quoting both from the same supply gave 99.571 elsewhere, where one payment of 100 buys 99.477.
    function test_twoPaymentsBuyNoMoreThanOne() public view {
        int256 first = auction.yToX(0, 0, 90e18);
        assertEq(first, 89575968375472027725);
        int256 both = first + auction.yToX(0, first, 10e18);
        assertLe(both, 99476868705692359666);
        assertGe(both, 99476868705692359666 - 2);
    }

    function test_bounds() public view {
        assertEq(bounded.xToY(400e18, 0, 10e18), 5e18);
        assertEq(bounded.yToX(400e18, 0, 5e18), 10e18);
        assertEq(bounded.xToY(0, 2e24, 10e18), 30e18);
        assertEq(bounded.yToX(0, 2e24, 30e18), 10e18);
        // At the floor for the first 3421 tokens, then on the curve.
        assertCost(uint256(bounded.xToY(10e18, 0, 10_000e18)), 6456204051034659621460, 0);
    }

    function test_badArgumentsAreNamed() public {
        vm.expectRevert(abi.encodeWithSelector(ContinuousVRGDA.VRGDANegativeAmount.selector, -1));
        auction.xToY(0, -1, 0);
        vm.expectRevert(abi.encodeWithSelector(ContinuousVRGDA.VRGDANegativeAmount.selector, -2));
        auction.yToX(0, 0, -2);
        vm.expectRevert(abi.encodeWithSelector(Auction.AuctionTooManySold.selector, 1, 2 ** 128 - 1, 2 ** 128 - 1));
        auction.xToY(0, 1, 2 ** 128 - 1);
    }

    function testFuzz_isMonotonic_andSplittingNeverGains(uint256 seed) public view {
        (ContinuousVRGDA sale, int256 time, int256 sold, int256 amount) = _draw(seed);
        int256 cost = sale.xToY(time, sold, amount);
        assertGt(cost, 0);
        assertGe(sale.xToY(time, sold, amount + 1), cost);
        assertGe(sale.xToY(time, sold + 1, amount), cost);
        assertLe(sale.xToY(time + 1, sold, amount), cost);

        int256 first = evenly(seed >> 1, 0, amount);
        assertGe(sale.xToY(time, sold, first) + sale.xToY(time, sold + first, amount - first), cost);
    }

    function testFuzz_aPaymentBuysTheMostThatItCan(uint256 seed) public view {
        (ContinuousVRGDA sale, int256 time, int256 sold, int256 amount) = _draw(seed);
        int256 cost = sale.xToY(time, sold, amount);
        int256 bought = sale.yToX(time, sold, cost);
        assertGe(bought, amount);
        assertLe(sale.xToY(time, sold, bought), cost);
        assertGt(sale.xToY(time, sold, bought + 1), cost);
    }

    function testFuzz_everyInputHasAValueOrANamedError(int256 time, int256 sold, int256 amount, uint8 shift)
        public
        view
    {
        for (uint256 i; i < 2; ++i) {
            ContinuousVRGDA sale = [auction, bounded][i];
            assertDefined(address(sale), abi.encodeCall(sale.xToY, (time, sold >> shift, amount >> shift)));
            assertDefined(address(sale), abi.encodeCall(sale.yToX, (time, sold >> shift, amount)));
        }
    }

    function _draw(uint256 seed) private view returns (ContinuousVRGDA sale, int256 time, int256 sold, int256 amount) {
        sale = seed % 2 == 0 ? auction : bounded;
        sold = int256(spread(seed, 0, 1e27));
        amount = int256(spread(seed, 1, 1e23));
        time = (sold + amount) / 1000 + evenly(seed, -30e18, 100e18);
    }
}
