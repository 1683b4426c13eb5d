// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {SqrtVRGDA} from "../../contracts/auctions/SqrtVRGDA.sol";
import {VRGDA} from "../../contracts/auctions/VRGDA.sol";
import {SampleSqrtVRGDA} from "../support/Deployable.sol";
import {MathTest} from "../support/MathTest.sol";

contract SqrtVRGDATest is MathTest {
    VRGDA paper = new SampleSqrtVRGDA(100e18, 0.5e18, 1e18);
    VRGDA tenADay = new SampleSqrtVRGDA(100e18, 0.5e18, 10e18);

    function test_tokenNIsDueAtNSquared() public view {
        assertEq(paper.getTargetSaleTime(3e18), 9e18);
        assertEq(paper.getVRGDAPrice(9e18, 2), 100e18);
        assertEq(tenADay.getTargetSaleTime(20e18), 4e18);
        // From Python's mpmath, rounded up.
        assertEq(tenADay.getVRGDAPrice(1e18, 10), 115668818390528743605);
    }

    function test_staysExactFarAlongTheSchedule() public view {
        assertEq(paper.getVRGDAPrice(1e58, 1e20 - 1), 100e18);
        assertPrice(paper.getVRGDAPrice(1e58 - 3e18, 1e20 - 1), 800e18);
        assertEq(paper.getVRGDAPrice(3650e18, 0), 1);
    }

    function test_limitsAreNamed() public {
        uint256 last = type(uint128).max / uint256(1e18);
        assertEq(paper.getVRGDACount(type(int256).max, last - 2, 100), 2);
        vm.expectRevert(abi.encodeWithSelector(VRGDA.VRGDASoldTooLarge.selector, (last + 1) * 1e18, type(uint128).max));
        paper.getVRGDAPrice(0, last);
        assertEq(this.deploy(1).getTargetSaleTime(2 ** 80), 2 ** 160 * 1e18);

        vm.expectRevert(abi.encodeWithSelector(SqrtVRGDA.VRGDAInvalidFirstUnit.selector, 0));
        this.deploy(0);
        vm.expectRevert(abi.encodeWithSelector(SqrtVRGDA.VRGDAInvalidFirstUnit.selector, 2 ** 128));
        this.deploy(2 ** 128);
    }

    function deploy(int256 firstUnit) external returns (VRGDA) {
        return new SampleSqrtVRGDA(100e18, 0.5e18, firstUnit);
    }
}
