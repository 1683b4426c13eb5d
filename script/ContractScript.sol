// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {RoyaltyTerms} from "../contracts/curves/HolderRoyalty.sol";
import {AssetEtherRejected} from "../contracts/utils/Asset.sol";
import {Attempt} from "../contracts/utils/Attempt.sol";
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

    /// @dev The contract in the argument `name`, which must answer `getter`. Others have a `pause` or a `withdraw` too.
    function _ofKind(string memory name, address value, bytes4 getter, string memory kind)
        internal
        view
        returns (address payable)
    {
        if (!Attempt.ask(_deployed(name, value), getter, 0, 1)) revert InvalidVariable(name, kind);
        return payable(value);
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
        _send(_address("TOKEN", address(0)), to, _number("FUNDS", 0));
    }

    /// @dev Sends the signer's `token`, which is 0 for ether.
    function _send(address token, address to, uint256 amount) internal {
        if (amount == 0) return;
        if (token != address(0)) return SafeERC20.safeTransfer(IERC20(token), to, amount);
        (bool accepted,) = to.call{value: amount}("");
        if (!accepted) revert AssetEtherRejected(to, amount);
    }
}
