// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IERC1271} from "@openzeppelin/contracts/interfaces/IERC1271.sol";

/// @title Finds out whether a token takes EIP-3009 transfers from a contract
/// @notice The SDK runs it inside an `eth_call`. It accepts every signature, so never deploy it or send it anything.
contract PayerProbe is IERC1271 {
    /// @notice Tries a transfer of 0 to `to`, with a signature as long as a `SpendAccount`'s.
    function isAccepted(address token, address to) external returns (bool accepted) {
        (accepted,) = token.call(
            abi.encodeWithSignature(
                "transferWithAuthorization(address,address,uint256,uint256,uint256,bytes32,bytes)",
                address(this),
                to,
                0,
                0,
                type(uint64).max,
                bytes32(0),
                new bytes(66)
            )
        );
    }

    /// @notice Always yes.
    function isValidSignature(bytes32, bytes calldata) external pure returns (bytes4) {
        return IERC1271.isValidSignature.selector;
    }
}
