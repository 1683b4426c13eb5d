// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {VestingWallet} from "@openzeppelin/contracts/finance/VestingWallet.sol";
import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Base2} from "../math/Base2.sol";
import {Saturating} from "../math/Saturating.sol";
import {toToken} from "../utils/Asset.sol";
import {requireCompiledEvm} from "../utils/Evm.sol";
import {Shape, toShape} from "./Shape.sol";

/// @title OpenZeppelin's vesting wallet, on an exponential curve
/// @notice Send it ether or tokens, and anyone can release to the beneficiary what has vested. With x the share of the
/// duration that has passed and k the curvature, that is (e^(kx) - 1) / (e^k - 1) of all that it ever received, rounded
/// down. It never goes back, and at the end it is everything.
contract CurveVestingWallet is VestingWallet, ReentrancyGuardTransient {
    Shape private immutable _shape;

    /// @notice Without a beneficiary, anyone could release the ether to the zero address.
    error VestingNeedsBeneficiary();

    /// @dev `nonReentrant` runs the guard's opcodes once, so that a chain without them refuses the deployment.
    /// @param beneficiary The owner, who receives every release.
    /// @param start Seconds since the Unix epoch.
    /// @param duration Seconds. With 0, everything vests at the start.
    /// @param curvatureWad From -1000e18 to 1000e18. Positive starts slowly, negative fast, and 0 is a straight line.
    constructor(address beneficiary, uint64 start, uint64 duration, int256 curvatureWad)
        payable
        VestingWallet(beneficiary, start, duration)
        nonReentrant
    {
        requireCompiledEvm();
        _shape = toShape(curvatureWad);
    }

    /// @notice The wad that the wallet was deployed with.
    function curvature() external view returns (int256) {
        return _shape.curvature();
    }

    /// @notice What has vested of `token` by `timestamp`, in seconds since the Unix epoch, rounded down.
    /// @param token An ERC-20. Ether has the functions without this argument, so 0 reverts with `AssetNotAToken`.
    function vestedAmount(address token, uint64 timestamp) public view virtual override returns (uint256) {
        toToken(token);
        return super.vestedAmount(token, timestamp);
    }

    /// @notice What `release(token)` would send now. If the token's balances shrink, it is 0 until vesting catches up.
    function releasable(address token) public view virtual override returns (uint256) {
        return Saturating.sub(vestedAmount(token, uint64(block.timestamp)), released(token));
    }

    /// @notice Sends the beneficiary what has vested of `token`.
    /// @dev A token that calls its receiver before it moves the balance would have one release counted twice.
    function release(address token) public virtual override nonReentrant {
        super.release(token);
    }

    /// @notice Always reverts. Use `transferOwnership`.
    function renounceOwnership() public view virtual override onlyOwner {
        revert VestingNeedsBeneficiary();
    }

    function _vestingSchedule(uint256 total, uint64 timestamp) internal view virtual override returns (uint256) {
        if (timestamp < start()) return 0;
        // A token's supply can exceed what a curve takes, and must not lock the wallet.
        uint256 amount = Math.min(total, Base2.MAX_AMOUNT);
        uint256 vested = _shape.progress(amount, timestamp - start(), duration());
        return amount == total ? vested : Math.mulDiv(total, vested, amount);
    }
}
