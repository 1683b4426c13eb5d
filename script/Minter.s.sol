// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {console} from "forge-std/console.sol";
import {RateLimitedMinter} from "../contracts/limits/RateLimitedMinter.sol";
import {ContractScript} from "./ContractScript.sol";

/// @title Deploys and uses a `RateLimitedMinter`
/// @notice Amounts are in the token's smallest unit, and rates are for each second.
contract MinterScript is ContractScript {
    /// @notice Deploys a minter of `TOKEN`. The token must then be told to let it mint.
    function run() external broadcasting {
        (address guardian, uint256 rate) = (_address("GUARDIAN", address(0)), _number("RATE"));
        RateLimitedMinter minter = new RateLimitedMinter(
            _contract("TOKEN"), _owner(), guardian, _number("MAX_RATE", type(uint112).max), rate, _number("CAP")
        );
        console.log("MINTER=%s", address(minter));
    }

    /// @notice Lets `account` mint. The signer must be the admin.
    function add(address minter, address account, uint112 rate, uint112 cap) external broadcasting {
        _at(minter).addAddress(account, rate, cap);
    }

    /// @notice Mints from the signer's buffer.
    function mint(address minter, address to, uint256 amount) external broadcasting {
        _at(minter).mint(to, amount);
    }

    /// @notice Removes an account's buffer. The signer must be a guardian or the admin.
    function remove(address minter, address account) external broadcasting {
        _at(minter).removeAddress(account);
    }

    /// @notice Stops all minting. The signer must be a guardian or the admin.
    function pause(address minter) external broadcasting {
        _at(minter).pause();
    }

    /// @notice Ends a pause. The signer must be the admin.
    function resume(address minter) external broadcasting {
        _at(minter).resume();
    }

    function _at(address minter) private view returns (RateLimitedMinter) {
        return RateLimitedMinter(_deployed("minter", minter));
    }
}
