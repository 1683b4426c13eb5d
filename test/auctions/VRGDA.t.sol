// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Auction} from "../../contracts/auctions/Auction.sol";
import {LinearVRGDA} from "../../contracts/auctions/LinearVRGDA.sol";
import {LogisticToLinearVRGDA} from "../../contracts/auctions/LogisticToLinearVRGDA.sol";
import {LogisticVRGDA} from "../../contracts/auctions/LogisticVRGDA.sol";
import {PriceDecay} from "../../contracts/auctions/PriceDecay.sol";
import {VRGDA} from "../../contracts/auctions/VRGDA.sol";
import {SampleLinearVRGDA} from "../../contracts/testing/Samples.sol";
import {SampleLogisticToLinearVRGDA, SampleLogisticVRGDA} from "../support/Deployable.sol";
import {MathTest} from "../support/MathTest.sol";

/// @dev A user's own schedule, written as for Paradigm's base: token n is due at time n².
contract SquareVRGDA is VRGDA(100e18, 0.5e18) {
    function getTargetSaleTime(int256 sold) public pure override returns (int256) {
        return sold * sold / 1e18;
    }
}

/// @dev A sale written for Paradigm's base may use names that ours has inside, and may override the price.
contract PortedSale is LinearVRGDA(69.42e18, 0.31e18, 2e18) {
    uint256 public constant MAX_TOKENS = 10_000;
    uint256 public constant MAX_BATCH = 20;
    uint256 public totalSold;

    function getVRGDAPrice(int256 timeSinceStart, uint256 sold) public view override returns (uint256) {
        return _price(timeSinceStart, sold) + 1;
    }

    function _price(int256 timeSinceStart, uint256 sold) private view returns (uint256) {
        return super.getVRGDAPrice(timeSinceStart, sold);
    }
}

/// @dev Literal prices are from Python's mpmath at 100 digits, rounded up.
contract VRGDATest is MathTest {
    int256 constant PAGES_SWITCH = 8336.760939794622713006e18;

    VRGDA linear = new SampleLinearVRGDA(69.42e18, 0.31e18, 2e18);
    VRGDA gobblers = new SampleLogisticVRGDA(69.42e18, 0.31e18, 6392e18, 0.0023e18);
    VRGDA pages;

    function setUp() public {
        pages = this.deployPages(PAGES_SWITCH, 233e18, 9e18);
    }

    function test_linear_knownPrices() public view {
        assertEq(linear.targetPrice(), 69.42e18);
        assertEq(linear.getTargetSaleTime(21e18), 10.5e18);
        assertEq(linear.getVRGDAPrice(0, 0), 83571859212140979170);
        assertEq(linear.getVRGDAPrice(10e18, 19), 69.42e18);
        assertEq(linear.getVRGDAPrice(10e18, 25), 211318411367725085158);
    }

    function test_logistic_knownPrices() public view {
        assertEq(gobblers.getTargetSaleTime(0), 0);
        assertEq(gobblers.getTargetSaleTime(877e18), 120044926788857660526);
        assertEq(gobblers.getVRGDAPrice(0, 0), 73013654753028640626);
        assertEq(gobblers.getVRGDAPrice(120e18, 877), 74313031333087830548);
        assertEq(gobblers.getVRGDAPrice(120e18, 0), 4);
        assertEq(gobblers.getVRGDAPrice(4100e18, 6391), 4625349034355819225866);
        assertPrice(gobblers.getVRGDAPrice(0, 1731), 59985514483858607465126590972433576886140235405498558041127);
    }

    function test_logisticToLinear_knownPricesOnBothSidesOfTheSwitch() public view {
        assertEq(pages.getTargetSaleTime(PAGES_SWITCH), 233e18);
        assertEq(pages.getVRGDAPrice(0, 0), 4231748564166457194);
        assertEq(pages.getVRGDAPrice(233e18, 8335), 4076411273955973745);
        assertEq(pages.getVRGDAPrice(233e18, 8336), 4248569418458655379);
        assertEq(pages.getVRGDAPrice(300e18, 8939), 4248569418458655379);
        assertEq(pages.getTargetSaleTime(PAGES_SWITCH + 9000e18), 1233e18);
    }

    function test_aCustomScheduleSetsThePrice() public {
        VRGDA square = new SquareVRGDA();
        assertEq(square.getVRGDAPrice(9e18, 2), 100e18);
        assertPrice(square.getVRGDAPrice(6e18, 2), 800e18);
        assertEq(square.getVRGDACost(4e18, 0, 2), 112.5e18);
        assertEq(square.getVRGDACount(4e18, 0, 200e18), 2);
    }

    function test_aPortedSaleKeepsItsOverride() public {
        assertEq(new PortedSale().getVRGDAPrice(10e18, 19), 69.42e18 + 1);
    }

    function test_farBehind_costsOneUnit() public view {
        assertEq(linear.getVRGDAPrice(10_000e18, 0), 1);
        assertEq(linear.getVRGDAPrice(type(int256).max, 2 ** 100 - 1), 1);
    }

    function test_farAhead_isANamedErrorUntilTimePasses() public {
        assertGt(gobblers.getVRGDAPrice(0, 2473), 2 ** 255);
        vm.expectRevert(abi.encodeWithSelector(VRGDA.VRGDAPriceOverflow.selector, 0, 2474));
        gobblers.getVRGDAPrice(0, 2474);
        assertLt(gobblers.getVRGDAPrice(30e18, 2474), 2 ** 245);
        vm.expectRevert(abi.encodeWithSelector(VRGDA.VRGDAPriceOverflow.selector, type(int256).min, 0));
        linear.getVRGDAPrice(type(int256).min, 0);
    }

    function test_logistic_sellsOut() public {
        vm.expectRevert(abi.encodeWithSelector(LogisticVRGDA.VRGDASoldOut.selector, 6393e18, 6392e18));
        gobblers.getVRGDAPrice(4100e18, 6392);
    }

    function test_countsOutOfRange() public {
        vm.expectRevert(abi.encodeWithSelector(VRGDA.VRGDASoldTooLarge.selector, 2 ** 100, 2 ** 100 - 1));
        linear.getVRGDAPrice(0, 2 ** 100);
        uint256 most = 2 ** 100 * 1e18;
        assertEq(linear.getTargetSaleTime(int256(most)), int256(most / 2));
        vm.expectRevert(abi.encodeWithSelector(VRGDA.VRGDASoldTooLarge.selector, most + 1, most));
        linear.getTargetSaleTime(int256(most + 1));
        vm.expectRevert(abi.encodeWithSelector(VRGDA.VRGDANegativeSold.selector, -1));
        linear.getTargetSaleTime(-1);
    }

    function test_linear_parameterEdges() public {
        assertEq(this.deployLinear(1, 1, 1).getVRGDAPrice(1e36, 0), 1);
        assertEq(this.deployLinear(2 ** 159, 1e18 - 1, type(int256).max).getVRGDAPrice(0, 0), 2 ** 159);

        _expect(Auction.AuctionInvalidPrice.selector, 0);
        this.deployLinear(0, 0.31e18, 2e18);
        _expect(Auction.AuctionInvalidPrice.selector, 2 ** 159 + 1);
        this.deployLinear(2 ** 159 + 1, 0.31e18, 2e18);
        _expect(PriceDecay.VRGDAInvalidDecay.selector, 0);
        this.deployLinear(1e18, 0, 2e18);
        _expect(PriceDecay.VRGDAInvalidDecay.selector, 1e18);
        this.deployLinear(1e18, 1e18, 2e18);
        _expect(Auction.AuctionInvalidRate.selector, 0);
        this.deployLinear(1e18, 0.31e18, 0);
    }

    function test_logistic_parameterEdges() public {
        // |ln 0.69| is 0.371063681390831…
        assertGt(this.deployLogistic(1e18, 371063682).getTargetSaleTime(1e18), 0);
        assertGt(this.deployLogistic(1e38, 1e18).getTargetSaleTime(1e38), 0);

        _expect(LogisticVRGDA.VRGDAInvalidMaxSellable.selector, 1e18 - 1);
        this.deployLogistic(1e18 - 1, 1e18);
        _expect(LogisticVRGDA.VRGDAInvalidMaxSellable.selector, 1e38 + 1);
        this.deployLogistic(1e38 + 1, 1e18);
        vm.expectRevert(abi.encodeWithSelector(LogisticVRGDA.VRGDAInvalidTimeScale.selector, 371063681, 371063682));
        this.deployLogistic(1e18, 371063681);
        vm.expectRevert(abi.encodeWithSelector(LogisticVRGDA.VRGDAInvalidTimeScale.selector, 0, 371063682));
        this.deployLogistic(1e18, 0);
    }

    function test_logisticToLinear_theHalvesMustMeet() public {
        // The due times of tokens 8336 and 8337.
        (int256 earliest, int256 latest) = (232915084595002394731, 233026696710867989442);
        VRGDA early = this.deployPages(PAGES_SWITCH, earliest, type(int256).max);
        assertGe(early.getVRGDAPrice(233e18, 8336), early.getVRGDAPrice(233e18, 8335));
        assertEq(this.deployPages(PAGES_SWITCH, latest, 9e18).getTargetSaleTime(PAGES_SWITCH), latest);

        bytes4 mismatch = LogisticToLinearVRGDA.VRGDASwitchMismatch.selector;
        vm.expectRevert(abi.encodeWithSelector(mismatch, earliest - 1, earliest, latest));
        this.deployPages(PAGES_SWITCH, earliest - 1, 9e18);
        vm.expectRevert(abi.encodeWithSelector(mismatch, latest + 1, earliest, latest));
        this.deployPages(PAGES_SWITCH, latest + 1, 9e18);
    }

    function test_logisticToLinear_otherParameterEdges() public {
        bytes4 invalid = LogisticToLinearVRGDA.VRGDAInvalidSoldBySwitch.selector;
        vm.expectRevert(abi.encodeWithSelector(invalid, 0, 9001e18));
        this.deployPages(0, 0, 9e18);
        vm.expectRevert(abi.encodeWithSelector(invalid, 9001e18, 9001e18));
        this.deployPages(9001e18, 700e18, 9e18);
        assertEq(this.deployPages(9000e18, 700e18, 9e18).getTargetSaleTime(9009e18), 701e18);
        _expect(Auction.AuctionInvalidRate.selector, 0);
        this.deployPages(PAGES_SWITCH, 233e18, 0);
    }

    function testFuzz_risesWithSalesAndFallsWithTime(uint256 seed) public view {
        VRGDA auction = [linear, gobblers, pages][seed % 3];
        uint256 sold = uint256(evenly(seed, 0, auction == gobblers ? int256(6390) : int256(12_000)));
        int256 time = auction.getTargetSaleTime(int256(sold + 1) * 1e18) + evenly(seed, -30e18, 130e18);
        uint256 price = auction.getVRGDAPrice(time, sold);
        assertGe(auction.getVRGDAPrice(time, sold + 1), price);
        assertLe(auction.getVRGDAPrice(time + 1, sold), price);
    }

    function testFuzz_everyInputHasAPriceOrANamedError(int256 time, uint256 sold, uint8 which) public view {
        try [linear, gobblers, pages][which % 3].getVRGDAPrice(time, sold) returns (uint256 price) {
            assertGt(price, 0);
        } catch (bytes memory reason) {
            bytes4 name = bytes4(reason);
            assertTrue(
                name == VRGDA.VRGDAPriceOverflow.selector || name == VRGDA.VRGDASoldTooLarge.selector
                    || name == LogisticVRGDA.VRGDASoldOut.selector
            );
        }
    }

    function deployLinear(int256 price, int256 decay, int256 rate) external returns (VRGDA) {
        return new SampleLinearVRGDA(price, decay, rate);
    }

    function deployLogistic(int256 supply, int256 scale) external returns (VRGDA) {
        return new SampleLogisticVRGDA(1e18, 0.31e18, supply, scale);
    }

    function deployPages(int256 count, int256 time, int256 rate) external returns (VRGDA) {
        return new SampleLogisticToLinearVRGDA(4.2069e18, 0.31e18, 9000e18, 0.014e18, count, time, rate);
    }

    function _expect(bytes4 selector, int256 value) private {
        vm.expectRevert(abi.encodeWithSelector(selector, value));
    }
}
