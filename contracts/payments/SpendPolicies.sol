// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {Bucket, Limit} from "../limits/Bucket.sol";
import {RateLimitNeverMet} from "../limits/Refusal.sol";
import {toAsset} from "../utils/Asset.sol";
import {Withdrawable} from "../utils/Withdrawable.sol";

/// @notice What one agent may spend of one token without asking. Amounts are in the token's smallest unit.
/// @param agent The key that spends.
/// @param token An ERC-20, or 0 for ether.
/// @param anyPayee Whether it may pay anyone. If so, `payees` must be empty.
/// @param maxPayment The most for one payment.
/// @param limit The budget: `toLimit(10e6, 10e6, 1 days)` is 10 a day of a token with 6 decimals.
/// @param payees Whom it may pay: at most `MAX_PAYEES`. With none, every payment needs approval.
struct SpendPolicy {
    address agent;
    address token;
    bool anyPayee;
    uint256 maxPayment;
    Limit limit;
    address[] payees;
}

/// @title The owner's rules for each agent and token
/// @dev Every `setPolicy` gives the policy a new id, and whatever was granted under the old id ends with it.
abstract contract SpendPolicies is Withdrawable {
    using EnumerableSet for EnumerableSet.UintSet;

    /// @notice The longest allowlist.
    uint256 public constant MAX_PAYEES = 256;

    uint64 private _lastId;
    EnumerableSet.UintSet private _ids;
    mapping(address agent => mapping(address token => uint64 id)) private _idOf;
    mapping(uint256 id => SpendPolicy) private _policies;
    mapping(uint256 id => mapping(address payee => bool)) private _listed;
    mapping(address agent => mapping(address token => Bucket)) private _buckets;

    /// @notice A policy was added or replaced.
    event PolicySet(
        address indexed agent, address indexed token, bool anyPayee, uint256 maxPayment, Limit limit, address[] payees
    );

    /// @notice The agent can no longer spend this token.
    event PolicyRemoved(address indexed agent, address indexed token);

    /// @notice The agent has no policy for this token.
    error SpendNoPolicy(address agent, address token);

    /// @notice The payee is not on the agent's list.
    error SpendPayeeNotAllowed(address to);

    /// @notice The payment is above the agent's cap.
    error SpendOverCap(uint256 amount, uint256 maxPayment);

    /// @notice The zero address cannot be an agent.
    error SpendZeroAgent();

    /// @notice The list is too long, or comes with `anyPayee`, which would ignore it.
    error SpendTooManyPayees(uint256 count, uint256 max);

    /// @notice Owner: adds a policy, whose budget starts full, or replaces one. Replacing voids the old one's
    /// reservations and requests, and leaves what is available as it is, up to the new capacity.
    function setPolicy(SpendPolicy calldata policy) external onlyOwner {
        (address agent, address token) = (policy.agent, policy.token);
        if (agent == address(0)) revert SpendZeroAgent();
        toAsset(token);
        policy.limit.check();
        uint256 most = policy.anyPayee ? 0 : MAX_PAYEES;
        if (policy.payees.length > most) revert SpendTooManyPayees(policy.payees.length, most);

        uint256 old = _idOf[agent][token];
        if (_ids.remove(old)) _buckets[agent][token].changeLimit(_policies[old].limit, policy.limit);
        else _buckets[agent][token].reset();
        uint64 id = ++_lastId;
        _ids.add(id);
        _idOf[agent][token] = id;
        _policies[id] = policy;
        for (uint256 i; i < policy.payees.length; ++i) {
            _listed[id][policy.payees[i]] = true;
        }
        emit PolicySet(agent, token, policy.anyPayee, policy.maxPayment, policy.limit, policy.payees);
    }

    /// @notice Owner: ends a policy, with its reservations and requests.
    function removePolicy(address agent, address token) external onlyOwner {
        _ids.remove(_policyId(agent, token));
        delete _idOf[agent][token];
        emit PolicyRemoved(agent, token);
    }

    /// @notice Every policy, in no set order, and each one's bucket as it is stored, so that a client can project it.
    function policies() external view returns (SpendPolicy[] memory all, Bucket[] memory buckets) {
        uint256[] memory ids = _policyIds();
        (all, buckets) = (new SpendPolicy[](ids.length), new Bucket[](ids.length));
        for (uint256 i; i < ids.length; ++i) {
            all[i] = _policies[ids[i]];
            buckets[i] = _buckets[all[i].agent][all[i].token];
        }
    }

    /// @notice What is left of the agent's budget now, rounded down. 0 without a policy.
    function available(address agent, address token) external view returns (uint256) {
        return _buckets[agent][token].available(_policies[_idOf[agent][token]].limit);
    }

    /// @dev Checks a payment against a policy, and takes it from the budget.
    function _charge(uint256 id, address to, uint256 amount) internal {
        SpendPolicy storage policy = _policies[id];
        if (!policy.anyPayee && !_listed[id][to]) revert SpendPayeeNotAllowed(to);
        if (amount > policy.maxPayment) revert SpendOverCap(amount, policy.maxPayment);
        // Without a budget there is no right to pay, or to make the account appear in a token's logs, even for 0.
        if (amount == 0 && policy.limit.capacity() == 0) revert RateLimitNeverMet(0, 0);
        _buckets[policy.agent][policy.token].consume(policy.limit, amount);
    }

    function _policyId(address agent, address token) internal view returns (uint64 id) {
        id = _idOf[agent][token];
        if (id == 0) revert SpendNoPolicy(agent, token);
    }

    function _policyIds() internal view returns (uint256[] memory) {
        return _ids.values();
    }

    function _isInForce(uint256 id) internal view returns (bool) {
        return _ids.contains(id);
    }

    /// @dev Also of a policy that has ended.
    function _policy(uint256 id) internal view returns (SpendPolicy storage) {
        return _policies[id];
    }
}
