// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {SpendPolicies, SpendPolicy} from "./SpendPolicies.sol";

/// @notice A payment that an agent may not make by itself.
/// @param id From 1 up, and never reused.
/// @param amount The most that it may come to, in the token's smallest unit.
/// @param expiresAt The last second in which it can be approved or, once approved, used.
/// @param memo The agent's own words, which nothing checks.
struct SpendRequest {
    uint64 id;
    address agent;
    address token;
    address to;
    uint256 amount;
    uint64 expiresAt;
    bool approved;
    string memo;
}

/// @title Payments that wait for the owner
/// @notice A request names a payee and a maximum, not a signed message: a server's quote expires before a person
/// answers. Each policy has its own places, so one agent cannot crowd out another.
abstract contract ApprovalQueue is SpendPolicies {
    struct Entry {
        address to;
        uint64 policyId;
        uint64 expiresAt;
        bool approved;
        uint256 amount;
        string memo;
    }

    /// @notice How many requests can be open under one policy, approved or not.
    uint256 public constant MAX_REQUESTS = 8;

    /// @notice Seconds that a request waits, and again that an approval lasts.
    uint64 public constant REQUEST_LIFETIME = 3 days;

    /// @notice The longest memo, in bytes.
    uint256 public constant MAX_MEMO = 200;

    uint64 private _lastRequest;
    mapping(uint256 id => Entry) private _entries;
    mapping(uint256 policyId => uint64[MAX_REQUESTS]) private _places;

    /// @notice An agent asks to pay up to `amount`.
    event Requested(
        uint64 indexed id, address indexed agent, address indexed token, address to, uint256 amount, string memo
    );

    /// @notice The owner allows the request's one payment, until `expiresAt`.
    event Approved(uint64 indexed id, uint64 expiresAt);

    /// @notice The owner or the agent ended a request.
    event Cancelled(uint64 indexed id, address indexed by);

    /// @notice All of the policy's places are taken.
    error SpendQueueFull(uint256 max);

    /// @notice The memo has more than `max` bytes.
    error SpendMemoTooLong(uint256 length, uint256 max);

    /// @notice The request never existed, or was used or cancelled, or expired, or its policy has ended.
    error SpendRequestNotOpen(uint64 id);

    /// @notice The owner has not approved the request.
    error SpendRequestNotApproved(uint64 id);

    /// @notice The request is another agent's, or for another token or payee, or for less.
    error SpendRequestMismatch(uint64 id);

    /// @notice Owner: allows one payment of up to the request's amount to its payee, outside the agent's limits.
    function approve(uint64 id) external onlyOwner {
        Entry storage entry = _open(id);
        (entry.approved, entry.expiresAt) = (true, uint64(block.timestamp) + REQUEST_LIFETIME);
        emit Approved(id, entry.expiresAt);
    }

    /// @notice The owner, or the agent that asked: ends a request, approved or not.
    function cancel(uint64 id) external {
        Entry storage entry = _open(id);
        if (msg.sender != _policy(entry.policyId).agent) _checkOwner();
        delete _entries[id];
        emit Cancelled(id, msg.sender);
    }

    /// @notice Every open request, in no set order.
    function requests() external view returns (SpendRequest[] memory open) {
        uint256[] memory policyIds = _policyIds();
        SpendRequest[] memory found = new SpendRequest[](policyIds.length * MAX_REQUESTS);
        uint256 count;
        for (uint256 i; i < found.length; ++i) {
            uint64 id = _places[policyIds[i / MAX_REQUESTS]][i % MAX_REQUESTS];
            if (_isOpen(id)) found[count++] = _describe(id);
        }
        open = new SpendRequest[](count);
        for (uint256 i; i < count; ++i) {
            open[i] = found[i];
        }
    }

    function _enqueue(address token, address to, uint256 amount, string calldata memo) internal returns (uint64 id) {
        uint64 policyId = _policyId(msg.sender, token);
        if (bytes(memo).length > MAX_MEMO) revert SpendMemoTooLong(bytes(memo).length, MAX_MEMO);
        id = ++_lastRequest;
        _places[policyId][_freePlace(policyId)] = id;
        _entries[id] = Entry({
            to: to,
            policyId: policyId,
            expiresAt: uint64(block.timestamp) + REQUEST_LIFETIME,
            approved: false,
            amount: amount,
            memo: memo
        });
        emit Requested(id, msg.sender, token, to, amount, memo);
    }

    /// @dev Spends the whole approval, also on a smaller payment.
    function _useApproval(uint64 id, uint256 policyId, address to, uint256 amount) internal {
        Entry storage entry = _open(id);
        if (entry.policyId != policyId || entry.to != to || entry.amount < amount) revert SpendRequestMismatch(id);
        if (!entry.approved) revert SpendRequestNotApproved(id);
        delete _entries[id];
    }

    function _freePlace(uint256 policyId) private view returns (uint256) {
        for (uint256 place; place < MAX_REQUESTS; ++place) {
            if (!_isOpen(_places[policyId][place])) return place;
        }
        revert SpendQueueFull(MAX_REQUESTS);
    }

    function _open(uint64 id) private view returns (Entry storage) {
        if (!_isOpen(id)) revert SpendRequestNotOpen(id);
        return _entries[id];
    }

    function _isOpen(uint64 id) private view returns (bool) {
        return block.timestamp <= _entries[id].expiresAt && _isInForce(_entries[id].policyId);
    }

    function _describe(uint64 id) private view returns (SpendRequest memory) {
        Entry storage entry = _entries[id];
        SpendPolicy storage policy = _policy(entry.policyId);
        return SpendRequest({
            id: id,
            agent: policy.agent,
            token: policy.token,
            to: entry.to,
            amount: entry.amount,
            expiresAt: entry.expiresAt,
            approved: entry.approved,
            memo: entry.memo
        });
    }
}
