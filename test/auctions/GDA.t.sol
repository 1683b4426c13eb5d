// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Auction} from "../../contracts/auctions/Auction.sol";
import {DiscreteGDA} from "../../contracts/auctions/DiscreteGDA.sol";
import {GDA} from "../../contracts/auctions/GDA.sol";
import {PriceDecay} from "../../contracts/auctions/PriceDecay.sol";
import {SampleContinuousGDA, SampleDiscreteGDA} from "../support/Deployable.sol";
import {BoundedContinuousGDA, BoundedDiscreteGDA} from "../support/Bounded.sol";
import {MathTest} from "../support/MathTest.sol";

/// @dev Buys one token, and spends its change on one more from inside the refund.
contract Reenterer {
    bool private done;

    function buy(GDA auction) external payable {
        auction.purchaseTokens{value: msg.value}(1, address(this));
    }

    receive() external payable {
        if (done) return;
        done = true;
        GDA(msg.sender).purchaseTokens{value: msg.value}(1, address(this));
    }
}

/// @dev Literal costs are from Python's mpmath at 100 digits, rounded down.
contract GDATest is MathTest {
    address buyer = makeAddr("buyer");
    SampleDiscreteGDA discrete;
    SampleContinuousGDA continuous;

    function setUp() public {
        vm.warp(1_800_000_000);
        discrete = new SampleDiscreteGDA(1000e18, 1.1e18, 0.5e18);
        continuous = new SampleContinuousGDA(1000e18, 0.5e18, 1e18);
        deal(buyer, 1e30);
    }

    function test_discrete_knownCosts() public view {
        assertCost(discrete.getGDACost(0, 0, 1), 1000e18, 1);
        assertCost(discrete.getGDACost(10, 1, 9), 100647575264373380710, 9);
        assertEq(discrete.getGDACount(10, 1, 101e18), 9);
        assertEq(discrete.getGDACost(10, 1, 0), 0);
    }

    function test_discrete_aScaleFactorOfOneIsAFlatPrice() public {
        GDA level = this.deployDiscrete(1e18, 0.5e18);
        assertCost(level.getGDACost(10, 12_345, 9), 60641522991769203869, 9);
        assertEq(level.getGDACount(0, 0, 5500e18), 5);
    }

    function test_discrete_staysRightAfterThreeYearsOfBriskSales() public view {
        assertCost(discrete.getGDACost(3 * 365 days, 496316344, 1), 986556334156710202770, 1);
    }

    /// @dev A port divided by the emission rate instead of the decay constant, and asked half the price.
    function test_continuous_knownCosts() public {
        assertCost(continuous.getGDACost(10, 0, 2), 23155383779297426394, 0);
        assertCost(new SampleContinuousGDA(1000e18, 0.5e18, 3e18).getGDACost(10, 0, 2), 5331231104819482202, 0);
    }

    function test_aPurchaseIsNeverFree_howeverLongTheWait() public {
        GDA fine = new SampleContinuousGDA(1000e18, 0.5e18, 1e36);
        assertEq(fine.getGDACost(80, 0, 1), 1);
        assertEq(continuous.getGDACost(type(uint64).max, 0, 1), 1);
        assertEq(discrete.getGDACost(type(uint64).max, 0, 3), 3);
    }

    function test_farAhead_isANamedError() public {
        vm.expectRevert(abi.encodeWithSelector(Auction.AuctionCostOverflow.selector, 0, 0, 2000));
        discrete.purchasePrice(2000);
    }

    function test_bounds() public {
        GDA tokens = new BoundedDiscreteGDA(1000e18, 1.1e18, 0.5e18, 1e18, 1100e18);
        assertEq(tokens.getGDACost(365 days, 0, 7), 7e18);
        assertCost(tokens.getGDACost(0, 0, 5), 1000e18 + 4 * 1100e18, 1);
        GDA stream = new BoundedContinuousGDA(1000e18, 0.5e18, 1e36, 2e18, 0);
        assertEq(stream.getGDACost(365 days, 0, 7e18), 14e18);
        assertEq(stream.getGDACount(365 days, 0, 14e18), 7e18);
    }

    function test_purchase_deliversAndReturnsTheChange() public {
        skip(10);
        uint256 cost = continuous.purchasePrice(2);
        vm.prank(buyer);
        continuous.purchaseTokens{value: 100e18}(2, address(7));

        assertEq(continuous.balanceOf(address(7)), 2);
        assertEq(address(continuous).balance, cost);
        assertEq(buyer.balance, 1e30 - cost);
        // The oldest open auction is now 8 seconds old.
        assertEq(continuous.availableTokens(), 8);
        assertCost(continuous.purchasePrice(3), 127538719470329229751, 0);
    }

    function test_continuous_sellsOnlyWhatHasBeenEmitted() public {
        skip(10);
        assertEq(continuous.getGDACount(10, 4, 1e30), 6);
        assertEq(continuous.getGDACount(10, 11, 1e30), 0);
        vm.startPrank(buyer);
        vm.expectRevert(GDA.InsufficientAvailableTokens.selector);
        continuous.purchaseTokens{value: 1e30}(11, buyer);
        continuous.purchaseTokens{value: 1e30}(10, buyer);
        assertEq(continuous.availableTokens(), 0);
    }

    function test_purchase_needsTheWholePrice_andABuyerWhoTakesChange() public {
        uint256 cost = discrete.purchasePrice(2);
        vm.expectRevert(GDA.InsufficientPayment.selector);
        discrete.purchaseTokens{value: cost - 1}(2, buyer);
        vm.expectRevert(GDA.UnableToRefund.selector);
        discrete.purchaseTokens{value: cost + 1}(2, buyer);
        discrete.purchaseTokens{value: cost}(2, buyer);
        assertEq(discrete.totalSold(), 2);
    }

    function test_aBuyerWhoReentersPaysTheNextPrice() public {
        new Reenterer().buy{value: 5000e18}(discrete);
        assertEq(discrete.totalSold(), 2);
        assertCost(address(discrete).balance, 2100e18, 4);
    }

    function test_theSampleLetsItsOwnerWithdraw() public {
        discrete.purchaseTokens{value: discrete.purchasePrice(1)}(1, buyer);
        discrete.transferOwnership(buyer);
        vm.prank(buyer);
        discrete.withdraw();
        assertCost(buyer.balance - 1e30, 1000e18, 1);
    }

    function test_badParametersAreNamed() public {
        assertGt(this.deployDiscrete(1000e18, 1000e18).purchasePrice(2), 1_001_000e18);
        vm.expectRevert(abi.encodeWithSelector(DiscreteGDA.GDAInvalidScaleFactor.selector, 1e18 - 1));
        this.deployDiscrete(1e18 - 1, 1);
        vm.expectRevert(abi.encodeWithSelector(DiscreteGDA.GDAInvalidScaleFactor.selector, 1000e18 + 1));
        this.deployDiscrete(1000e18 + 1, 1);
        vm.expectRevert(abi.encodeWithSelector(PriceDecay.GDAInvalidDecay.selector, 0));
        this.deployDiscrete(1e18, 0);
        vm.expectRevert(abi.encodeWithSelector(PriceDecay.GDAInvalidDecay.selector, 1000e18 + 1));
        this.deployDiscrete(1e18, 1000e18 + 1);
    }

    function testFuzz_everyInputHasAValueOrANamedError(uint64 time, uint256 sold, uint256 amount, uint8 shift)
        public
        view
    {
        for (uint256 i; i < 2; ++i) {
            GDA sale = [GDA(discrete), continuous][i];
            assertDefined(address(sale), abi.encodeCall(sale.getGDACost, (time, sold >> shift, amount >> shift)));
            assertDefined(address(sale), abi.encodeCall(sale.getGDACount, (time, sold >> shift, amount)));
        }
    }

    function deployDiscrete(int256 scale, int256 decay) external returns (GDA) {
        return new SampleDiscreteGDA(1000e18, scale, decay);
    }
}
