// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {console} from "forge-std/console.sol";
import {ContinuousVRGDA} from "../contracts/auctions/ContinuousVRGDA.sol";
import {ContractScript} from "./ContractScript.sol";

/// @title Deploys a `ContinuousVRGDA`
contract ContinuousVRGDAScript is ContractScript {
    /// @notice Deploys one from `TARGET_PRICE`, `PRICE_DECAY_PERCENT` and `PER_TIME_UNIT`.
    function run() external broadcasting {
        _refuse("FLOOR", "unset: this contract has no floor");
        _refuse("CAP", "unset: this contract has no cap");
        ContinuousVRGDA vrgda =
            new ContinuousVRGDA(_signed("TARGET_PRICE"), _signed("PRICE_DECAY_PERCENT"), _signed("PER_TIME_UNIT"));
        console.log("VRGDA=%s", address(vrgda));
    }
}
