// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @notice An event log from any chain, as Reactive Network hands it to a subscriber.
/// @dev `opCode` is the number of topics, and unused topics are 0.
struct LogRecord {
    uint256 chainId;
    address contractAddress;
    uint256 topic0;
    uint256 topic1;
    uint256 topic2;
    uint256 topic3;
    bytes data;
    uint256 blockNumber;
    uint256 opCode;
    uint256 blockHash;
    uint256 txHash;
    uint256 logIndex;
}

/// @title A contract that Reactive Network bills
interface IPayer {
    /// @notice Asks the contract to send `amount` wei to the caller.
    function pay(uint256 amount) external;
}

/// @title A contract on Reactive Network that subscribes to logs
interface IReactive is IPayer {
    /// @notice Called by the system contract with each log that matches a subscription.
    function react(LogRecord calldata log) external;
}
