// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IReactive, LogRecord} from "../reactive/IReactive.sol";
import {CallbackConfiguration, ISystemContract} from "../reactive/ISystemContract.sol";
import {LocalCallbackProxy} from "./LocalCallbackProxy.sol";

// The account from which Reactive's node calls the system contract.
address constant NODE = 0x038E06667e42782E571EaB20432b9237F9bD6B82;

/// @title Stand-in for Reactive Network's system contract, for tests only
/// @notice Copy its code to `SYSTEM`. Like the real one it only logs subscriptions and callback requests; acting on
/// them is the node's work. It is also the callback proxy of its own chain.
contract LocalSystemContract is ISystemContract, LocalCallbackProxy(NODE, 100_000, 0, 1000) {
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
        emit Unsubscribe(msg.sender, chainId, emitter, topic0, topic1, topic2, topic3);
    }

    /// @inheritdoc ISystemContract
    function requestCallbackV_1_0(CallbackConfiguration calldata config) external {
        emit CallbackRequest(config.chainId, msg.sender, config.recipient, 0, abi.encode(config));
    }

    /// @notice `requestCallbackV_1_0` with the configuration ABI-encoded.
    function requestCallback(uint8 version, bytes calldata config) external {
        if (version != 0) revert InvalidCallbackVersion(version);
        CallbackConfiguration memory decoded = abi.decode(config, (CallbackConfiguration));
        emit CallbackRequest(decoded.chainId, msg.sender, decoded.recipient, version, config);
    }

    /// @notice Hands `log` to a subscriber and bills it.
    function trigger(address reactive, LogRecord calldata log) external {
        if (msg.sender != NODE) revert OnlyInjected();
        _refuseDebtor(reactive);
        uint256 gasBefore = gasleft();
        try IReactive(reactive).react{gas: gasBefore - _extraGas}(log) {}
        catch (bytes memory reason) {
            emit ReactiveContractReverted(reactive, log, reason);
        }
        _bill(reactive, gasBefore - gasleft());
    }
}
