// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Create2} from "@openzeppelin/contracts/utils/Create2.sol";
import {console} from "forge-std/console.sol";
import {FeeTiers, HOOK_FLAGS, VolatilityFeeHook} from "../contracts/feeds/volatility/VolatilityFeeHook.sol";
import {VolatilityOracle} from "../contracts/feeds/volatility/VolatilityOracle.sol";
import {ContractScript} from "./ContractScript.sol";

/// @title Deploys a `VolatilityOracle`, and a `VolatilityFeeHook` on it
contract VolatilityScript is ContractScript {
    /// @notice Deploys an oracle on `PRICE_FEED`.
    function run() external broadcasting {
        _require("HALF_LIFE");
        uint80 first = uint80(_atMost(type(uint80).max, "FIRST_ROUND", 0));
        VolatilityOracle oracle =
            new VolatilityOracle(_contract("PRICE_FEED"), _small("HALF_LIFE", 0), _small("PATIENCE", 2 hours), first);
        console.log("ORACLE=%s", address(oracle));
    }

    /// @notice Stores every round that the oracle has not, 200 to a transaction.
    function update(address oracle) external broadcasting {
        while (!VolatilityOracle(_deployed("oracle", oracle)).catchUp(200)) {}
    }

    /// @notice Mines a hook's address and deploys it, unless it is there already. The SDK finds the same address.
    function hook(address poolManager, address oracle) external broadcasting {
        FeeTiers memory tiers = FeeTiers({
            lowFee: _fee("LOW_FEE", 500),
            mediumFee: _fee("MEDIUM_FEE", 3000),
            highFee: _fee("HIGH_FEE", 10_000),
            mediumAbove: _small("MEDIUM_ABOVE", 1000),
            highAbove: _small("HIGH_ABOVE", 1400),
            interval: _small("INTERVAL", 1 hours),
            maxAge: _small("MAX_AGE", 3 hours)
        });
        (bytes32 salt, address mined) =
            _mine(keccak256(bytes.concat(type(VolatilityFeeHook).creationCode, abi.encode(poolManager, oracle, tiers))));
        if (mined.code.length == 0) new VolatilityFeeHook{salt: salt}(poolManager, oracle, tiers);
        console.log("HOOK=%s", mined);
    }

    function _mine(bytes32 codeHash) private pure returns (bytes32 salt, address mined) {
        for (uint256 i; uint160(mined) % (1 << 14) != HOOK_FLAGS; ++i) {
            salt = bytes32(i);
            mined = Create2.computeAddress(salt, codeHash, CREATE2_FACTORY);
        }
    }

    function _small(string memory name, uint256 otherwise) private view returns (uint32) {
        return uint32(_atMost(type(uint32).max, name, otherwise));
    }

    function _fee(string memory name, uint256 otherwise) private view returns (uint24) {
        return uint24(_atMost(1e6 - 1, name, otherwise));
    }
}
