// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {MessageHashUtils} from "@openzeppelin/contracts/utils/cryptography/MessageHashUtils.sol";

/// @dev Uniswap's Permit2, at the same address on every chain that has it.
address constant PERMIT2 = 0x000000000022D473030F116dDEE9F6B43aC78BA3;

/// @dev x402's spender for its `exact` scheme. It pays the whole amount to the witness's `to`, and to nobody else.
address constant X402_PERMIT2_PROXY = 0x402085c248EeA27D92E8b30b2C58ed07f9E20001;

/// @notice One transfer that somebody else will submit.
/// @param amount In the token's smallest unit.
/// @param validAfter Seconds since the Unix epoch.
/// @param validBefore The same. For Permit2, its deadline.
/// @param nonce Makes it single-use: the token or Permit2 accepts each once.
struct Authorization {
    address token;
    address to;
    uint256 amount;
    uint256 validAfter;
    uint256 validBefore;
    bytes32 nonce;
}

using AuthorizationLib for Authorization global;

/// @title The EIP-712 digests under which an `Authorization` moves this contract's tokens
library AuthorizationLib {
    bytes32 private constant TOKEN_DOMAIN =
        keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");
    bytes32 private constant TRANSFER = keccak256(
        "TransferWithAuthorization(address from,address to,uint256 value,uint256 validAfter,uint256 validBefore,"
        "bytes32 nonce)"
    );
    bytes32 private constant PERMIT2_DOMAIN =
        keccak256("EIP712Domain(string name,uint256 chainId,address verifyingContract)");
    bytes32 private constant PERMISSIONS = keccak256("TokenPermissions(address token,uint256 amount)");
    bytes32 private constant WITNESS = keccak256("Witness(address to,uint256 validAfter)");
    bytes32 private constant PERMIT = keccak256(
        "PermitWitnessTransferFrom(TokenPermissions permitted,address spender,uint256 nonce,uint256 deadline,"
        "Witness witness)TokenPermissions(address token,uint256 amount)Witness(address to,uint256 validAfter)"
    );

    /// @notice For EIP-3009. With a wrong `name` or `version`, no token accepts it.
    /// @dev The token is not asked for its domain: it could answer with another token's.
    function eip3009Digest(Authorization calldata a, string calldata name, string calldata version)
        internal
        view
        returns (bytes32)
    {
        bytes32 domain = keccak256(
            abi.encode(TOKEN_DOMAIN, keccak256(bytes(name)), keccak256(bytes(version)), block.chainid, a.token)
        );
        return MessageHashUtils.toTypedDataHash(
            domain, keccak256(abi.encode(TRANSFER, address(this), a.to, a.amount, a.validAfter, a.validBefore, a.nonce))
        );
    }

    /// @notice For Permit2, with x402's proxy as the spender.
    function permit2Digest(Authorization calldata a) internal view returns (bytes32) {
        bytes32 permitted = keccak256(abi.encode(PERMISSIONS, a.token, a.amount));
        bytes32 witness = keccak256(abi.encode(WITNESS, a.to, a.validAfter));
        return MessageHashUtils.toTypedDataHash(
            keccak256(abi.encode(PERMIT2_DOMAIN, keccak256("Permit2"), block.chainid, PERMIT2)),
            keccak256(abi.encode(PERMIT, permitted, X402_PERMIT2_PROXY, a.nonce, a.validBefore, witness))
        );
    }
}
