// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// Contracts that log what the network does to them. The SDK's tests deploy them on the devnet.

import {LogRecord} from "../../contracts/reactive/IReactive.sol";
import {ANY_TOPIC, CallbackConfiguration, ISystemContract, SYSTEM} from "../../contracts/reactive/ISystemContract.sol";
import {Payer} from "../../contracts/reactive/Payer.sol";
import {ReactiveBase} from "../../contracts/reactive/ReactiveBase.sol";

contract Emitter {
    event Ping(uint256 indexed first, uint256 indexed second, uint256 value);

    function ping(uint256 first, uint256 second, uint256 value) external {
        emit Ping(first, second, value);
    }
}

contract ReactiveProbe is ReactiveBase(msg.sender) {
    /// @dev A log with this first argument makes `react` revert.
    uint256 private constant POISON = 666;

    event Reacted(LogRecord log, address origin, uint256 gas);

    error Poisoned();

    function subscribe(uint256 chainId, address emitter, uint256[4] calldata topics) external {
        SYSTEM.subscribe(chainId, emitter, topics[0], topics[1], topics[2], topics[3]);
    }

    function unsubscribe(uint256 chainId, address emitter, uint256[4] calldata topics) external {
        SYSTEM.unsubscribe(chainId, emitter, topics[0], topics[1], topics[2], topics[3]);
    }

    function request(CallbackConfiguration calldata config) external {
        SYSTEM.requestCallbackV_1_0(config);
    }

    function _react(LogRecord calldata log) internal override {
        if (log.topic1 == POISON) revert Poisoned();
        emit Reacted(log, tx.origin, gasleft());
    }
}

contract RecipientProbe is Payer {
    event Received(address caller, address sender, uint256 gas);

    constructor(address callbackProxy) Payer(callbackProxy, msg.sender) {}

    /// @dev Burns about `cost` gas first.
    function take(address sender, uint256 cost) external {
        uint256 gas = gasleft();
        while (gas - gasleft() < cost) {}
        emit Received(msg.sender, sender, gas);
    }
}

/// @dev Written for Reactive's older generation, or half ported: it subscribes through whichever contract it is given.
contract ClassicProbe {
    bool private immutable _isVm = address(0xfffFfF).code.length == 0;

    event Callback(uint256 indexed chainId, address indexed target, uint64 indexed gasLimit, bytes payload);

    constructor(ISystemContract service, address emitter) {
        if (!_isVm) service.subscribe(0, emitter, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC);
    }

    function react(LogRecord calldata) external view {
        require(_isVm, "VM only");
    }

    function request() external {
        emit Callback(1, address(this), 1_000_000, "");
    }
}
