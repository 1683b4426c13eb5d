// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {requireCompiledEvm} from "../utils/Evm.sol";
import {IReactive, LogRecord} from "./IReactive.sol";
import {ANY_TOPIC, SYSTEM} from "./ISystemContract.sol";
import {Payer} from "./Payer.sol";

/// @title The base of a contract on Reactive Network
/// @notice Lets only the system contract deliver logs, and pays its bills.
abstract contract ReactiveBase is IReactive, Payer {
    /// @notice This chain has no system contract, so it is not Reactive Network.
    error ReactiveWrongChain(uint256 chainId);

    /// @notice The contract does not follow this log, or no longer does.
    error ReactiveLogUnexpected(uint256 chainId, address emitter, uint256 topic0);

    /// @notice `connect` was called before.
    error ReactiveAlreadyConnected(address recipient);

    constructor(address owner_) Payer(address(SYSTEM), owner_) {
        if (address(SYSTEM).code.length == 0) revert ReactiveWrongChain(block.chainid);
        requireCompiledEvm();
    }

    /// @inheritdoc IReactive
    function react(LogRecord calldata log) external onlyBiller {
        _react(log);
    }

    /// @dev Handles one log, within about 750,000 gas, or less if its data is long. Check its chain, emitter and topic:
    /// a log can still be in flight when its subscription ends. A revert is logged, and billed like a success.
    function _react(LogRecord calldata log) internal virtual;

    /// @dev Starts or ends a subscription to one event of one contract. `topic1` may be `ANY_TOPIC`.
    function _listen(bool on, uint256 chainId, address emitter, uint256 topic0, uint256 topic1) internal {
        if (on) SYSTEM.subscribe(chainId, emitter, topic0, topic1, ANY_TOPIC, ANY_TOPIC);
        else SYSTEM.unsubscribe(chainId, emitter, topic0, topic1, ANY_TOPIC, ANY_TOPIC);
    }
}
