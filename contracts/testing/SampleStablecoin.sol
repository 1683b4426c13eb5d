// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/ERC20Permit.sol";
import {SignatureChecker} from "@openzeppelin/contracts/utils/cryptography/SignatureChecker.sol";

/// @title A token that x402 can move, and that anyone can mint
/// @notice It has EIP-3009's `transferWithAuthorization` as USDC has it: random nonces, and contracts as signers.
/// OpenZeppelin's own versions each lack one of the two.
contract SampleStablecoin is ERC20Permit {
    bytes32 private constant TRANSFER = keccak256(
        "TransferWithAuthorization(address from,address to,uint256 value,uint256 validAfter,uint256 validBefore,"
        "bytes32 nonce)"
    );

    uint8 private immutable _decimals;

    /// @notice Whether a nonce has been used.
    mapping(address authorizer => mapping(bytes32 nonce => bool)) public authorizationState;

    /// @notice A nonce was used.
    event AuthorizationUsed(address indexed authorizer, bytes32 indexed nonce);

    constructor(uint8 decimals_) ERC20("Sample Dollar", "TEST") ERC20Permit("Sample Dollar") {
        _decimals = decimals_;
    }

    /// @notice Makes `amount`, in the smallest unit, for `to`.
    function mint(address to, uint256 amount) external {
        _mint(to, amount);
    }

    /// @notice The same as the form below, with a key's signature in its parts.
    function transferWithAuthorization(
        address from,
        address to,
        uint256 value,
        uint256 validAfter,
        uint256 validBefore,
        bytes32 nonce,
        uint8 v,
        bytes32 r,
        bytes32 s
    ) external {
        transferWithAuthorization(from, to, value, validAfter, validBefore, nonce, abi.encodePacked(r, s, v));
    }

    /// @notice Moves what `from` has signed for, once, strictly between the two times.
    /// @dev It reverts with text, from which facilitators tell the reason.
    function transferWithAuthorization(
        address from,
        address to,
        uint256 value,
        uint256 validAfter,
        uint256 validBefore,
        bytes32 nonce,
        bytes memory signature
    ) public {
        require(block.timestamp > validAfter, "authorization is not yet valid");
        require(block.timestamp < validBefore, "authorization has expired");
        require(!authorizationState[from][nonce], "authorization was used");
        bytes32 message = keccak256(abi.encode(TRANSFER, from, to, value, validAfter, validBefore, nonce));
        require(_isSignedBy(from, _hashTypedDataV4(message), signature), "invalid signature");
        require(balanceOf(from) >= value, "insufficient balance");
        authorizationState[from][nonce] = true;
        emit AuthorizationUsed(from, nonce);
        _transfer(from, to, value);
    }

    /// @notice The version in its EIP-712 domain.
    function version() external pure returns (string memory) {
        return "1";
    }

    /// @notice As given at deployment.
    function decimals() public view override returns (uint8) {
        return _decimals;
    }

    function _isSignedBy(address from, bytes32 digest, bytes memory signature) internal view virtual returns (bool) {
        return SignatureChecker.isValidSignatureNow(from, digest, signature);
    }
}
