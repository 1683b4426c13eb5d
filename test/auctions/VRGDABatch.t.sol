// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Auction} from "../../contracts/auctions/Auction.sol";
import {LogisticVRGDA} from "../../contracts/auctions/LogisticVRGDA.sol";
import {VRGDA} from "../../contracts/auctions/VRGDA.sol";
import {SampleLinearVRGDA} from "../../contracts/testing/Samples.sol";
import {SampleLogisticToLinearVRGDA, SampleLogisticVRGDA, SampleSqrtVRGDA} from "../support/Deployable.sol";
import {BoundedLinearVRGDA, BoundedLogisticVRGDA} from "../support/Bounded.sol";
import {MathTest} from "../support/MathTest.sol";

/// @dev Literal costs are from Python's mpmath at 100 digits, rounded down.
contract VRGDABatchTest is MathTest {
    uint256 constant MAX = type(uint256).max;
    uint256 constant LAST = 2 ** 100 - 1;

    VRGDA linear = new SampleLinearVRGDA(69.42e18, 0.31e18, 2e18);
    /// @dev So many tokens a day that one hardly moves the price.
    VRGDA flat = new SampleLinearVRGDA(69.42e18, 0.31e18, 1e33);
    VRGDA gobblers = new SampleLogisticVRGDA(69.42e18, 0.31e18, 6392e18, 0.0023e18);
    VRGDA pages = new SampleLogisticToLinearVRGDA(4.2069e18, 0.31e18, 9000e18, 0.014e18, 8336.76e18, 233e18, 9e18);
    VRGDA root = new SampleSqrtVRGDA(100e18, 0.5e18, 200e18);
    VRGDA boundedLinear = new BoundedLinearVRGDA(69.42e18, 0.31e18, 2e18, 10e18, 200e18);
    VRGDA boundedGobblers = new BoundedLogisticVRGDA(69.42e18, 0.31e18, 6392e18, 0.0023e18, 10e18, 200e18);

    function test_knownCosts() public view {
        assertEq(linear.getVRGDACost(10e18, 20, 0), 0);
        assertCost(linear.getVRGDACost(10e18, 20, 5), 626643151101488290229, 5);
        assertCost(linear.getVRGDACost(10e18, 20, 100), 46803317017616650989312976575, 100);
        assertCost(flat.getVRGDACost(0, 0, 1e9), 69420012879621987008666619459, 1e9);
    }

    function test_knownCounts() public view {
        // Six tokens cost 837.96, and seven 1092.36.
        assertEq(linear.getVRGDACount(10e18, 20, 1000e18), 6);
        assertEq(linear.getVRGDACount(10e18, 20, 83e18), 0);
        assertEq(linear.getVRGDACount(10e18, 20, 0), 0);
        assertEq(gobblers.getVRGDACount(0, 0, 73013654753028640626), 1);
        assertEq(gobblers.getVRGDACount(0, 0, 73013654753028640625), 0);
    }

    function test_yearsBehind_eachTokenStillCostsAUnit() public view {
        assertEq(linear.getVRGDACost(3650e18, 0, 1000), 1001);
        assertEq(linear.getVRGDACost(type(int256).max, 0, LAST), LAST);
        assertEq(linear.getVRGDACount(3650e18, 0, 1001), 1000);
        assertEq(gobblers.getVRGDACost(3650e18, 0, 1000), 1000);
    }

    function test_farAhead_isANamedError_andNothingIsAffordable() public {
        vm.expectRevert(abi.encodeWithSelector(Auction.AuctionCostOverflow.selector, 0, 0, 1000));
        linear.getVRGDACost(0, 0, 1000);
        vm.expectRevert(abi.encodeWithSelector(Auction.AuctionCostOverflow.selector, 0, 2470, 4));
        gobblers.getVRGDACost(0, 2470, 4);
        assertEq(linear.getVRGDACount(0, 1000, MAX), 0);
        assertEq(gobblers.getVRGDACount(0, 2474, MAX), 0);
    }

    function test_theSupplyEnds() public {
        assertEq(gobblers.getVRGDACount(5000e18, 6390, MAX), 2);
        assertEq(gobblers.getVRGDACount(5000e18, 7000, MAX), 0);
        assertEq(linear.getVRGDACount(type(int256).max, 5, MAX), LAST - 5);
        vm.expectRevert(abi.encodeWithSelector(LogisticVRGDA.VRGDASoldOut.selector, 6393e18, 6392e18));
        gobblers.getVRGDACost(5000e18, 6390, 3);
        vm.expectRevert(abi.encodeWithSelector(Auction.AuctionTooManySold.selector, 1, MAX, LAST));
        linear.getVRGDACost(0, 1, MAX);
    }

    function test_aBatchPricedTokenByTokenHasALimit() public {
        assertEq(pages.getVRGDACount(1e24, 0, MAX), 10_000);
        assertEq(pages.getVRGDACost(1e24, 0, 10_000), 10_000);
        vm.expectRevert(abi.encodeWithSelector(VRGDA.VRGDABatchTooLarge.selector, 10_001, 10_000));
        pages.getVRGDACost(1e24, 0, 10_001);
    }

    /// @dev Art Gobblers' price is 0 after 120 days without a sale.
    function test_aFloorHolds() public view {
        assertEq(boundedGobblers.getVRGDAPrice(120e18, 0), 10e18);
        assertEq(boundedGobblers.getVRGDACost(120e18, 0, 3), 30e18);
        assertEq(boundedLinear.getVRGDACost(1e30, 0, 1e9), 1e9 * 10e18);
        assertEq(boundedLinear.getVRGDACount(1e30, 0, 35e18), 3);
    }

    function test_aCapHolds_evenWhereThePriceWouldOverflow() public view {
        assertEq(boundedGobblers.getVRGDAPrice(0, 6000), 200e18);
        assertEq(boundedLinear.getVRGDAPrice(type(int256).min, 0), 200e18);
        assertEq(boundedLinear.getVRGDACost(0, 1e9, 1e9), 1e9 * 200e18);
        assertEq(boundedLinear.getVRGDACount(0, 1e9, 999e18), 4);
        assertEq(boundedLinear.getVRGDAPrice(10e18, 19), 69.42e18);
    }

    function test_aFloorAboveTheCapIsNamed() public {
        VRGDA crossed = new BoundedLinearVRGDA(1e18, 0.31e18, 2e18, 6, 5);
        bytes memory invalid = abi.encodeWithSelector(Auction.AuctionInvalidBounds.selector, 6, 5);
        vm.expectRevert(invalid);
        crossed.getVRGDAPrice(0, 0);
        vm.expectRevert(invalid);
        crossed.getVRGDACost(0, 0, 1);
        assertEq(new BoundedLinearVRGDA(1e18, 0.31e18, 2e18, 5, 5).getVRGDACost(9e18, 0, 1000), 5000);
        assertEq(new BoundedLinearVRGDA(1e18, 0.31e18, 2e18, 0, 1).getVRGDACost(200e18, 0, 1000), 1000);
    }

    function testFuzz_neverCheaperThanOneByOne_andSplittingNeverGains(uint256 seed) public view {
        (VRGDA auction, int256 time, uint256 sold, uint256 count) = _draw(seed);
        uint256 singly;
        for (uint256 i; i < count; ++i) {
            singly += auction.getVRGDAPrice(time, sold + i);
        }
        uint256 cost = auction.getVRGDACost(time, sold, count);
        assertGe(cost, singly);
        assertLe(cost, singly + count + 1 + singly / 1e19);

        uint256 first = (seed >> 64) % (count + 1);
        assertGe(
            auction.getVRGDACost(time, sold, first) + auction.getVRGDACost(time, sold + first, count - first), cost
        );
    }

    function testFuzz_risesWithQuantityAndFallsWithTime(uint256 seed) public view {
        (VRGDA auction, int256 time, uint256 sold, uint256 count) = _draw(seed);
        uint256 cost = auction.getVRGDACost(time, sold, count);
        assertGt(auction.getVRGDACost(time, sold, count + 1), cost);
        assertGe(auction.getVRGDACost(time, sold + 1, count), cost);
        assertLe(auction.getVRGDACost(time + 1, sold, count), cost);
    }

    function testFuzz_aCostBuysExactlyItsCount(uint256 seed) public view {
        (VRGDA auction, int256 time, uint256 sold, uint256 count) = _draw(seed);
        uint256 cost = auction.getVRGDACost(time, sold, count);
        assertEq(auction.getVRGDACount(time, sold, cost), count);
        assertEq(auction.getVRGDACount(time, sold, cost - 1), count - 1);
    }

    function testFuzz_everyInputHasAValueOrANamedError(int256 time, uint256 sold, uint256 amount, uint8 shift)
        public
        view
    {
        for (uint256 i; i < 3; ++i) {
            VRGDA auction = [linear, flat, boundedLinear][i];
            assertDefined(
                address(auction), abi.encodeCall(auction.getVRGDACost, (time, sold >> shift, amount >> shift))
            );
            assertDefined(address(auction), abi.encodeCall(auction.getVRGDACount, (time, sold >> shift, amount)));
        }
        assertDefined(address(root), abi.encodeCall(root.getVRGDAPrice, (time, sold >> shift)));
        assertDefined(address(root), abi.encodeCall(root.getVRGDACost, (time, sold >> shift, amount % 9)));
        assertDefined(address(root), abi.encodeCall(root.getVRGDACount, (time, sold >> shift, amount % 9)));
    }

    /// @dev A batch on any schedule, from far below a unit to about 1e60 a token.
    function _draw(uint256 seed) private view returns (VRGDA auction, int256 time, uint256 sold, uint256 count) {
        auction = [linear, flat, gobblers, pages, root, boundedLinear, boundedGobblers][seed % 7];
        sold = (seed >> 8) % (auction == pages ? 9000 : 6000);
        count = 1 + spread(seed, 0, 60);
        int256 lag = seed % 3 == 0 ? evenly(seed, -130e18, 200e18) : evenly(seed, -10e18, 10e18);
        time = auction.getTargetSaleTime(int256(sold + count) * 1e18) + lag;
    }
}
