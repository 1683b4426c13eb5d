// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Payer} from "../contracts/reactive/Payer.sol";
import {EnvScript} from "./EnvScript.sol";

/// @title Funds the payers of a mirror or of a hub's Reactive lane, and clears any debt that they have
/// @notice Any signer will do. `docs/mirror-sdk.md` lists the environment variables.
contract FundMirror is EnvScript {
    /// @notice None of `ORIGIN_FUNDS`, `REACTIVE_FUNDS` and `DESTINATION_FUNDS` is set.
    error NothingToFund();

    /// @notice Funds each side whose amount is set.
    function run() external {
        bool origin = _fund("ORIGIN_FUNDS", "ORIGIN_RPC_URL", "REPORT_TRIGGER");
        bool reactive = _fund("REACTIVE_FUNDS", "REACTIVE_RPC_URL", "FEED_MIRROR");
        string memory payer = _isSet("REACTIVE_RECEIVER") ? "REACTIVE_RECEIVER" : "FEED_PROXY";
        bool destination = _fund("DESTINATION_FUNDS", "DESTINATION_RPC_URL", payer);
        if (!origin && !reactive && !destination) revert NothingToFund();
    }

    /// @dev Each argument names an environment variable.
    function _fund(string memory amount, string memory rpcUrl, string memory payer) private returns (bool funded) {
        if (!_isSet(amount)) return false;
        uint256 value = vm.envUint(amount);
        _open(rpcUrl);
        Payer target = Payer(payable(_contract(payer)));
        vm.broadcast();
        target.coverDebt{value: value}();
        return true;
    }
}
