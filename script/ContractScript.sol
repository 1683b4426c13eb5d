// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {RoyaltyTerms} from "../contracts/curves/HolderRoyalty.sol";
import {AssetEtherRejected} from "../contracts/utils/Asset.sol";
import {EnvScript} from "./EnvScript.sol";

/// @title What the scripts of the ready-made contracts share
/// @notice In each, `run` deploys from environment variables and prints the address. The other functions, which
/// `--sig` selects, use a deployed contract. The contract's page in `docs/` lists both.
abstract contract ContractScript is EnvScript {
    modifier broadcasting() {
        vm.startBroadcast();
        _;
        vm.stopBroadcast();
    }

    /// @dev Only while broadcasting.
    function _signer() internal returns (address signer) {
        (, signer,) = vm.readCallers();
    }

    function _owner() internal returns (address) {
        return _address("OWNER", _signer());
    }

    function _curvature() internal view returns (int256) {
        return _isSet("CURVATURE") ? vm.envInt("CURVATURE") : int256(0);
    }

    function _royalty() internal returns (RoyaltyTerms memory) {
        return RoyaltyTerms({
            receiver: _address("ROYALTY_RECEIVER", _owner()),
            feeBps: uint16(_atMost(10_000, "ROYALTY_BPS", 0)),
            maxDiscountBps: uint16(_atMost(10_000, "ROYALTY_DISCOUNT_BPS", 0)),
            scale: uint64(_atMost(type(uint64).max, "ROYALTY_SCALE", 0))
        });
    }

    /// @dev Sends the signer's `FUNDS`, if that is set, in the `TOKEN` or else in ether.
    function _fund(address to) internal {
        (address token, uint256 amount) = (_address("TOKEN", address(0)), _number("FUNDS", 0));
        if (amount == 0) return;
        if (token != address(0)) return SafeERC20.safeTransfer(IERC20(token), to, amount);
        (bool accepted,) = to.call{value: amount}("");
        if (!accepted) revert AssetEtherRejected(to, amount);
    }
}
