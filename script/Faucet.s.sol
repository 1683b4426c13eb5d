// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {console} from "forge-std/console.sol";
import {Faucet} from "../contracts/limits/Faucet.sol";
import {toLimit} from "../contracts/limits/Limit.sol";
import {ContractScript} from "./ContractScript.sol";

/// @title Deploys and uses a `Faucet`
contract FaucetScript is ContractScript {
    /// @notice Deploys a faucet of `TOKEN`, or else of ether, and sends it `FUNDS`.
    function run() external broadcasting {
        (uint256 each, uint256 all) = (_number("DRIPS_PER_ADDRESS", 1), _number("DRIPS_IN_ALL"));
        uint256 period = _seconds("PERIOD", 1 days);
        Faucet faucet = new Faucet(
            _address("TOKEN", address(0)),
            _owner(),
            _address("OPERATOR", address(0)),
            _number("DRIP_AMOUNT"),
            toLimit(each, each, period),
            toLimit(all, all, period)
        );
        _fund(address(faucet));
        console.log("FAUCET=%s", address(faucet));
    }

    /// @notice Sends one drip to `to`.
    function drip(address faucet, address to) external broadcasting {
        Faucet(_deployed("faucet", faucet)).drip(to);
    }
}
