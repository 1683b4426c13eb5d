// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {console} from "forge-std/console.sol";
import {CurveVestingWallet} from "../contracts/curves/CurveVestingWallet.sol";
import {CurveVestingWalletCliff} from "../contracts/curves/CurveVestingWalletCliff.sol";
import {ContractScript} from "./ContractScript.sol";

/// @title Deploys and uses a `CurveVestingWallet`
contract VestingScript is ContractScript {
    /// @notice Deploys a wallet, with a cliff if `CLIFF` is set, and sends it `FUNDS`.
    function run() external broadcasting {
        _requireCancun();
        _require("BENEFICIARY");
        _require("DURATION");
        address beneficiary = vm.envAddress("BENEFICIARY");
        (uint64 start, uint64 duration) = (_seconds("START", block.timestamp), _seconds("DURATION", 0));
        uint64 cliff = _seconds("CLIFF", 0);
        CurveVestingWallet wallet = cliff == 0
            ? new CurveVestingWallet(beneficiary, start, duration, _curvature())
            : new CurveVestingWalletCliff(beneficiary, start, duration, _curvature(), cliff);
        _fund(address(wallet));
        console.log("WALLET=%s", address(wallet));
    }

    /// @notice Releases the ether that has vested.
    function release(address wallet) external broadcasting {
        CurveVestingWallet(_deployed("wallet", wallet)).release();
    }

    /// @notice Releases what has vested of a token.
    function releaseToken(address wallet, address token) external broadcasting {
        CurveVestingWallet(_deployed("wallet", wallet)).release(_deployed("token", token));
    }
}
