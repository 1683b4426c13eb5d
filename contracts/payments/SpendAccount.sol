// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {IERC1271} from "@openzeppelin/contracts/interfaces/IERC1271.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {Pausable} from "@openzeppelin/contracts/utils/Pausable.sol";
import {Asset, AssetInvalidReceiver, AssetNotAToken} from "../utils/Asset.sol";
import {requireCompiledEvm} from "../utils/Evm.sol";
import {ApprovalQueue} from "./ApprovalQueue.sol";
import {Authorization, PERMIT2, X402_PERMIT2_PROXY} from "./Authorization.sol";

/// @title The owner's funds, which agents spend within limits
/// @notice An agent pays directly, or reserves a transfer that an x402 server then submits with the agent's signature.
/// Under one policy, in any T seconds, at most capacity + refill · (T + `MAX_LIFETIME`) / period leaves, apart from
/// what the owner approves.
/// @dev A reservation that expires unused is not refunded. A thief could otherwise hoard reservations while the bucket
/// refills, and then release and spend each in turn.
contract SpendAccount is ApprovalQueue, Pausable, EIP712, IERC1271 {
    struct Reservation {
        uint64 policyId;
        uint64 pauses;
        uint64 expiresAt;
    }

    /// @notice The most seconds that a reservation can stay open.
    uint256 public constant MAX_LIFETIME = 10 minutes;

    /// @dev The agent signs this, not the digest itself. Permit2's digest does not name the payer, so a signature of it
    /// would move the agent's own tokens too.
    bytes32 private constant RESERVATION = keccak256("Reservation(bytes32 digest)");

    /// @notice When the account was deployed, in seconds since the Unix epoch. It has no older events.
    uint256 public immutable createdAt = block.timestamp;

    uint64 private _pauses;
    mapping(bytes32 digest => Reservation) private _reservations;

    /// @dev Each token keeps its own nonces, and Permit2 one set for all tokens. A nonce stays taken after its
    /// reservation ends, so that it names one transfer for good.
    mapping(address keeper => mapping(bytes32 nonce => bool)) private _nonceTaken;

    /// @notice An agent paid directly. `requestId` is the approval that it used, or 0.
    event Paid(address indexed agent, address indexed token, address indexed to, uint256 amount, uint64 requestId);

    /// @notice An agent reserved a transfer. It has happened once the token, or Permit2, shows `nonce` as used.
    event Reserved(
        address indexed agent,
        address indexed token,
        address indexed to,
        uint256 amount,
        uint64 requestId,
        bytes32 nonce,
        uint64 expiresAt,
        bool permit2
    );

    /// @notice Ether arrived.
    event Received(address indexed from, uint256 amount);

    /// @notice The account holds less than the payment.
    error SpendBalanceTooLow(uint256 amount, uint256 balance);

    /// @notice `validBefore` must be after `earliest` and at most `latest`.
    error SpendExpiryOutOfRange(uint256 validBefore, uint256 earliest, uint256 latest);

    /// @notice This very transfer was reserved before.
    error SpendAlreadyReserved(bytes32 digest);

    /// @notice Another transfer was reserved under this nonce, and only one of the two could happen.
    error SpendNonceTaken(bytes32 nonce);

    /// @notice Permit2 or x402's proxy is not on this chain.
    error SpendNoPermit2();

    /// @notice Fund it with a plain transfer.
    /// @param owner_ Sets the policies, approves, pauses, and can take the funds back at any time.
    constructor(address owner_) Ownable(owner_) EIP712("SpendAccount", "1") {
        requireCompiledEvm();
    }

    /// @notice Takes ether.
    receive() external payable {
        emit Received(msg.sender, msg.value);
    }

    /// @notice Agent: sends `amount`, in the smallest unit of `token`, which is 0 for ether.
    /// @param requestId An approved request to use instead of the budget, or 0.
    function pay(address token, address to, uint256 amount, uint64 requestId) external {
        _spend(token, to, amount, requestId);
        emit Paid(msg.sender, token, to, amount, requestId);
        Asset.wrap(token).send(to, amount);
    }

    /// @notice Agent: lets one EIP-3009 transfer happen. It costs budget at once, and locks no funds.
    /// @param name The name in the token's EIP-712 domain.
    /// @param version The version there.
    /// @param requestId As for `pay`.
    function reserve(Authorization calldata transfer, string calldata name, string calldata version, uint64 requestId)
        external
        returns (bytes32 digest)
    {
        digest = transfer.eip3009Digest(name, version);
        _reserve(transfer, digest, requestId, false);
    }

    /// @notice Agent: `reserve`, for a transfer through Permit2 and x402's proxy.
    /// @dev Permit2's allowance adds no risk: it acts only on this account's signatures, which are reserved ones.
    function reservePermit2(Authorization calldata transfer, uint64 requestId) external returns (bytes32 digest) {
        if (PERMIT2.code.length == 0 || X402_PERMIT2_PROXY.code.length == 0) revert SpendNoPermit2();
        digest = transfer.permit2Digest();
        _reserve(transfer, digest, requestId, true);
        IERC20 token = IERC20(transfer.token);
        if (token.allowance(address(this), PERMIT2) < transfer.amount) {
            SafeERC20.forceApprove(token, PERMIT2, type(uint256).max);
        }
    }

    /// @notice Agent: asks the owner for a payment of up to `amount` that its policy does not allow.
    function request(address token, address to, uint256 amount, string calldata memo)
        external
        whenNotPaused
        returns (uint64 id)
    {
        _checkPayee(to);
        return _enqueue(token, to, amount, memo);
    }

    /// @notice Owner: stops every agent, and voids all reservations for good. Requests stay.
    function pause() external onlyOwner {
        ++_pauses;
        _pause();
    }

    /// @notice Owner: lets the agents spend again.
    function resume() external onlyOwner {
        _unpause();
    }

    /// @notice ERC-1271. It accepts only a digest whose reservation is open, and never reverts.
    /// @param signature The agent's 65-byte EIP-712 signature of `Reservation(digest)`, and a zero byte. Facilitators
    /// take any 65 bytes for a key's signature.
    function isValidSignature(bytes32 digest, bytes calldata signature) external view returns (bytes4) {
        Reservation memory held = _reservations[digest];
        bool open = block.timestamp <= held.expiresAt && held.pauses == _pauses && _isInForce(held.policyId);
        if (!open || signature.length != 66 || signature[65] != 0) return 0xffffffff;
        bytes32 signed = _hashTypedDataV4(keccak256(abi.encode(RESERVATION, digest)));
        bytes32 r;
        bytes32 s;
        uint8 v;
        // OpenZeppelin reads a signature from calldata only from 5.5.
        assembly ("memory-safe") {
            r := calldataload(signature.offset)
            s := calldataload(add(signature.offset, 32))
            v := byte(0, calldataload(add(signature.offset, 64)))
        }
        // A bad signature gives 0, which is nobody's agent.
        (address signer,,) = ECDSA.tryRecover(signed, v, r, s);
        return signer == _policy(held.policyId).agent ? IERC1271.isValidSignature.selector : bytes4(0xffffffff);
    }

    function _reserve(Authorization calldata transfer, bytes32 digest, uint64 requestId, bool permit2) private {
        if (transfer.token == address(0)) revert AssetNotAToken(transfer.token);
        if (transfer.validBefore <= block.timestamp || transfer.validBefore > block.timestamp + MAX_LIFETIME) {
            revert SpendExpiryOutOfRange(transfer.validBefore, block.timestamp, block.timestamp + MAX_LIFETIME);
        }
        if (_reservations[digest].policyId != 0) revert SpendAlreadyReserved(digest);
        mapping(bytes32 => bool) storage taken = _nonceTaken[permit2 ? PERMIT2 : transfer.token];
        if (taken[transfer.nonce]) revert SpendNonceTaken(transfer.nonce);
        taken[transfer.nonce] = true;
        uint64 expiresAt = uint64(transfer.validBefore);
        uint64 policyId = _spend(transfer.token, transfer.to, transfer.amount, requestId);
        _reservations[digest] = Reservation({policyId: policyId, pauses: _pauses, expiresAt: expiresAt});
        emit Reserved(
            msg.sender, transfer.token, transfer.to, transfer.amount, requestId, transfer.nonce, expiresAt, permit2
        );
    }

    /// @dev Every payment passes through here.
    function _spend(address token, address to, uint256 amount, uint64 requestId)
        private
        whenNotPaused
        returns (uint64 policyId)
    {
        policyId = _policyId(msg.sender, token);
        _checkPayee(to);
        if (requestId == 0) _charge(policyId, to, amount);
        else _useApproval(requestId, policyId, to, amount);
        uint256 balance = Asset.wrap(token).balanceOf(address(this));
        if (balance < amount) revert SpendBalanceTooLow(amount, balance);
    }

    function _checkPayee(address to) private view {
        if (to == address(0) || to == address(this)) revert AssetInvalidReceiver(to);
    }
}
