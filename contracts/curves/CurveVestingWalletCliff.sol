// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {VestingWallet} from "@openzeppelin/contracts/finance/VestingWallet.sol";
import {VestingWalletCliff} from "@openzeppelin/contracts/finance/VestingWalletCliff.sol";
import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {CurveVestingWallet} from "./CurveVestingWallet.sol";
import {CurveTimeTooLarge} from "./Shape.sol";

/// @title A `CurveVestingWallet` that releases nothing before a cliff
/// @notice At the cliff, all that the curve has reached by then vests at once.
contract CurveVestingWalletCliff is CurveVestingWallet, VestingWalletCliff {
    /// @param beneficiary The owner, who receives every release.
    /// @param start Seconds since the Unix epoch.
    /// @param duration Seconds, counted from the start and not from the cliff.
    /// @param curvatureWad From -1000e18 to 1000e18. Positive starts slowly, negative fast, and 0 is a straight line.
    /// @param cliffSeconds After the start, at most `duration`.
    constructor(address beneficiary, uint64 start, uint64 duration, int256 curvatureWad, uint64 cliffSeconds)
        payable
        CurveVestingWallet(beneficiary, start, duration, curvatureWad)
        VestingWalletCliff(_checkedCliff(start, cliffSeconds))
    {}

    /// @inheritdoc CurveVestingWallet
    function vestedAmount(address token, uint64 timestamp)
        public
        view
        virtual
        override(CurveVestingWallet, VestingWallet)
        returns (uint256)
    {
        return super.vestedAmount(token, timestamp);
    }

    /// @inheritdoc CurveVestingWallet
    function releasable(address token)
        public
        view
        virtual
        override(CurveVestingWallet, VestingWallet)
        returns (uint256)
    {
        return super.releasable(token);
    }

    /// @inheritdoc CurveVestingWallet
    function release(address token) public virtual override(CurveVestingWallet, VestingWallet) {
        super.release(token);
    }

    /// @inheritdoc CurveVestingWallet
    function renounceOwnership() public view virtual override(CurveVestingWallet, Ownable) {
        super.renounceOwnership();
    }

    function _vestingSchedule(uint256 total, uint64 timestamp)
        internal
        view
        virtual
        override(CurveVestingWallet, VestingWalletCliff)
        returns (uint256)
    {
        return super._vestingSchedule(total, timestamp);
    }

    /// @dev OpenZeppelin's constructor would panic.
    function _checkedCliff(uint256 from, uint64 wait) private pure returns (uint64) {
        if (from + wait > type(uint64).max) revert CurveTimeTooLarge(from + wait, type(uint64).max);
        return wait;
    }
}
