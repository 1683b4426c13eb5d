// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// A user's test of what leans on OpenZeppelin, as written for 4.9.6. It does without forge-std, which is slow to compile.

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {LinearVRGDA} from "tidegate/contracts/auctions/LinearVRGDA.sol";
import {Curve, toCurve} from "tidegate/contracts/curves/Curve.sol";
import {Interest} from "tidegate/contracts/curves/Interest.sol";
import {FeedReader} from "tidegate/contracts/feeds/FeedReader.sol";
import {RateLimitHit} from "tidegate/contracts/limits/Refusal.sol";
import {saturatingMulDiv} from "tidegate/contracts/math/MulDiv.sol";
import {toAsset} from "tidegate/contracts/utils/Asset.sol";
import {Withdrawable} from "tidegate/contracts/utils/Withdrawable.sol";
import {TenADay} from "../src/TenADay.sol";

interface Vm {
    function warp(uint256 time) external;
    function expectRevert(bytes calldata reason) external;
}

contract Schedule is LinearVRGDA(69.42e18, 0.31e18, 2e18) {}

/// @dev Under OpenZeppelin 5, its constructor also needs `Ownable(msg.sender)`.
contract Till is Withdrawable {
    constructor(address token) {
        require(toAsset(token).unit() == 1e8);
    }

    function take(address token, uint256 amount) external {
        toAsset(token).pull(msg.sender, amount);
    }
}

/// @dev Also a feed, of 3 dollars at time 1.
abstract contract Coin is ERC20("Coin", "COIN") {
    Vm constant vm = Vm(address(uint160(uint256(keccak256("hevm cheat code")))));

    function latestRoundData() external pure returns (uint80, int256, uint256, uint256, uint80) {
        return (1, 3e8, 1, 1, 1);
    }

    function decimals() public pure override returns (uint8) {
        return 8;
    }
}

contract PrimitivesTest is Coin {
    function test_theReadmesLimit() public {
        TenADay limited = new TenADay();
        for (uint256 i; i < 10; ++i) {
            limited.act();
        }
        vm.expectRevert(abi.encodeWithSelector(RateLimitHit.selector, 1, 0, 8640));
        limited.act();
        vm.warp(block.timestamp + 8640);
        limited.act();
    }

    function test_aVRGDA() public {
        Schedule schedule = new Schedule();
        // 69.42 · 0.69^-3, rounded up.
        require(schedule.getVRGDAPrice(10e18, 25) == 211318411367725085158);
        uint256 cost = schedule.getVRGDACost(10e18, 25, 7);
        require(schedule.getVRGDACount(10e18, 25, cost) == 7 && schedule.getVRGDACount(10e18, 25, cost - 1) == 6);
    }

    function test_aCurve() public pure {
        Curve memory curve = toCurve(0, 1e6, 0, 100, 2e18);
        // 1e6 / (e + 1), and 1e8 · (1/2 - 1 / (e^2 - 1)).
        require(curve.valueAt(50) == 268_941 && curve.areaUntil(100) == 34_348_235);
    }

    /// @dev OpenZeppelin's versions disagree on the error for a quotient that overflows, so none may.
    function test_theWidestProducts() public pure {
        require(Interest.simpleDown(1 << 159, (1 << 90) - 1, 1, type(uint64).max) >> 253 == 1);
        require(saturatingMulDiv(1 << 255, 6, 4) == 3 << 254);
        require(saturatingMulDiv(1 << 255, 8, 4) == type(uint256).max);
    }

    function test_theReader() public {
        require(this.price() == 3e18);
        vm.warp(62);
        vm.expectRevert(abi.encodeWithSelector(FeedReader.FeedStale.selector, this, 61, 60));
        this.price();
    }

    function test_movingAToken() public {
        Till till = new Till(address(this));
        _mint(address(this), 100e8);
        _approve(address(this), address(till), 100e8);
        till.take(address(this), 7e8);
        till.withdraw(address(this), address(2), type(uint256).max);
        require(balanceOf(address(2)) == 7e8);
    }

    function price() external view returns (uint256) {
        return FeedReader.read(address(this), 60);
    }
}
