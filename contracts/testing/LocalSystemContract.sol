// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IReactive, LogRecord} from "../reactive/IReactive.sol";
import {CallbackConfiguration, ISystemContract} from "../reactive/ISystemContract.sol";
import {burnGas} from "./BurnGas.sol";
import {LocalCallbackProxy} from "./LocalCallbackProxy.sol";

// The account from which Reactive's node calls the system contract.
address constant NODE = 0x038E06667e42782E571EaB20432b9237F9bD6B82;

/// @title Stand-in for Reactive Network's system contract, for tests only
/// @notice Copy its code to `SYSTEM`. Like the real one it only logs subscriptions and callback requests; acting on
/// them is the node's work. Unlike the real one, it can also deliver a callback on its own chain.
contract LocalSystemContract is ISystemContract, LocalCallbackProxy(NODE, 100_000, 0, 1000) {
    /// @notice A callback that the node has sent.
    /// @param blockNumber The Reactive block in which it was requested.
    /// @param requester The contract that requested it.
    /// @param index Its place among that transaction's requests, from 0.
    /// @param chainId The chain that it went to.
    /// @param txHash The relayer's transaction there.
    /// @param err Empty unless that transaction reverted. A recipient's own failure does not revert it.
    struct SentCallback {
        uint256 blockNumber;
        address requester;
        uint256 index;
        uint256 chainId;
        uint256 txHash;
        bytes err;
    }

    /// @dev What the real contract uses beyond this code. `COLD_GAS` is for a transaction's first call to it.
    uint256 private constant COLD_GAS = 4500;
    uint256 private constant SUBSCRIBE_GAS = 2000;
    uint256 private constant REQUEST_GAS = 4800;
    uint256 private constant TRIGGER_ENTRY_GAS = 5400;
    uint256 private constant TRIGGER_METERED_GAS = 8000;
    uint256 private constant TRIGGER_SETTLING_GAS = 7300;

    /// @dev The real contract keeps every callback. Here each block of a long replay would copy them all.
    uint256 private constant KEPT = 256;

    uint256 private _sentCount;
    uint256[KEPT] private _requestHashes;
    SentCallback[KEPT] private _sent;

    /// @notice `subscriber` wants logs that match.
    event Subscribe(
        address indexed subscriber,
        uint256 indexed chainId,
        address indexed emitter,
        uint256 topic0,
        uint256 topic1,
        uint256 topic2,
        uint256 topic3
    );

    /// @notice `subscriber` no longer wants them.
    event Unsubscribe(
        address indexed subscriber,
        uint256 indexed chainId,
        address indexed emitter,
        uint256 topic0,
        uint256 topic1,
        uint256 topic2,
        uint256 topic3
    );

    /// @notice `sender` wants a callback. `config` is an ABI-encoded `CallbackConfiguration`.
    event CallbackRequest(
        uint256 indexed chainId, address indexed sender, address indexed recipient, uint8 version, bytes config
    );

    /// @notice `react` reverted. It is billed all the same.
    event ReactiveContractReverted(address indexed reactive, LogRecord log, bytes reason);

    /// @notice Only the node may call this.
    error OnlyInjected();

    /// @inheritdoc ISystemContract
    function subscribe(uint256 chainId, address emitter, uint256 topic0, uint256 topic1, uint256 topic2, uint256 topic3)
        external
    {
        _burnForCall(SUBSCRIBE_GAS);
        emit Subscribe(msg.sender, chainId, emitter, topic0, topic1, topic2, topic3);
    }

    /// @inheritdoc ISystemContract
    function unsubscribe(
        uint256 chainId,
        address emitter,
        uint256 topic0,
        uint256 topic1,
        uint256 topic2,
        uint256 topic3
    ) external {
        _burnForCall(SUBSCRIBE_GAS);
        emit Unsubscribe(msg.sender, chainId, emitter, topic0, topic1, topic2, topic3);
    }

    /// @inheritdoc ISystemContract
    function requestCallbackV_1_0(CallbackConfiguration calldata config) external {
        _burnForCall(REQUEST_GAS);
        emit CallbackRequest(config.chainId, msg.sender, config.recipient, 0, abi.encode(config));
    }

    /// @notice `requestCallbackV_1_0` with the configuration ABI-encoded.
    function requestCallback(uint8 version, bytes calldata config) external {
        if (version != 0) revert InvalidCallbackVersion(version);
        CallbackConfiguration memory decoded = abi.decode(config, (CallbackConfiguration));
        _burnForCall(REQUEST_GAS);
        emit CallbackRequest(decoded.chainId, msg.sender, decoded.recipient, version, config);
    }

    /// @notice Hands `log` to a subscriber and bills it.
    function trigger(address reactive, LogRecord calldata log) external {
        // The upgrade proxy's delegatecall passes on all but a 64th.
        uint256 withheld = gasleft() / 64;
        if (msg.sender != NODE) revert OnlyInjected();
        _refuseDebtor(reactive);
        burnGas(TRIGGER_ENTRY_GAS);
        uint256 gasBefore = gasleft();
        burnGas(TRIGGER_METERED_GAS);
        try IReactive(reactive).react{gas: gasBefore - _extraGas - withheld}(log) {}
        catch (bytes memory reason) {
            emit ReactiveContractReverted(reactive, log, reason);
        }
        _bill(reactive, gasBefore - gasleft());
        burnGas(TRIGGER_SETTLING_GAS);
    }

    /// @notice Records callbacks for `getCallbacks`. Only for the node.
    /// @param requestHashes For each callback, the hash of the Reactive transaction that requested it.
    /// @param sent The callbacks.
    function recordCallbacks(uint256[] calldata requestHashes, SentCallback[] calldata sent) external {
        if (msg.sender != NODE) revert OnlyInjected();
        for (uint256 i; i < sent.length; ++i) {
            uint256 slot = _sentCount++ % KEPT;
            _requestHashes[slot] = requestHashes[i];
            _sent[slot] = sent[i];
        }
    }

    /// @notice What became of a transaction's requests, among the last 256 callbacks sent.
    /// @param requestHash The hash of a transaction on Reactive.
    /// @return found Oldest first. A callback that is on its way, or was dropped, is not there.
    function getCallbacks(uint256 requestHash) external view returns (SentCallback[] memory found) {
        uint256 end = _sentCount;
        uint256 first = end > KEPT ? end - KEPT : 0;
        uint256 count;
        for (uint256 i = first; i < end; ++i) {
            if (_requestHashes[i % KEPT] == requestHash) ++count;
        }
        found = new SentCallback[](count);
        for (uint256 i = end; count != 0; --i) {
            if (_requestHashes[(i - 1) % KEPT] == requestHash) found[--count] = _sent[(i - 1) % KEPT];
        }
    }

    /// @dev In the node's own transactions, `trigger` has been the first call.
    function _burnForCall(uint256 gas) private view {
        burnGas(tx.origin == NODE ? gas : gas + COLD_GAS);
    }
}
