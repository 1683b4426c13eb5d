// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {console} from "forge-std/console.sol";
import {XERC20} from "../contracts/limits/XERC20.sol";
import {ContractScript} from "./ContractScript.sol";

/// @title Deploys and uses an `XERC20`
/// @notice Amounts are in the token's smallest unit.
contract XERC20Script is ContractScript {
    /// @notice Deploys a token, which has no bridges yet.
    function run() external broadcasting {
        _requireCancun();
        uint8 decimals = uint8(_atMost(36, "TOKEN_DECIMALS", 18));
        console.log("XERC20=%s", address(new XERC20(_text("TOKEN_NAME"), _text("TOKEN_SYMBOL"), decimals, _owner())));
    }

    /// @notice Sets what a bridge can mint and burn in a day. The signer must be the owner.
    function setLimits(address token, address bridge, uint256 minting, uint256 burning) external broadcasting {
        XERC20(_deployed("token", token)).setLimits(bridge, minting, burning);
    }

    /// @notice Mints, with the signer as the bridge.
    function mint(address token, address to, uint256 amount) external broadcasting {
        XERC20(_deployed("token", token)).mint(to, amount);
    }

    /// @notice Burns, with the signer as the bridge.
    function burn(address token, address from, uint256 amount) external broadcasting {
        XERC20(_deployed("token", token)).burn(from, amount);
    }
}
