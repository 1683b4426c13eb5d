// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @notice A call that Reactive Network is to make on another chain.
/// @param gasLimit For the relayer's whole transaction. Below 100,000 the request is dropped without notice.
/// @param payload Calldata. The network overwrites its first argument with the requesting contract's address.
struct CallbackConfiguration {
    uint256 chainId;
    address recipient;
    uint64 gasLimit;
    bytes payload;
}

/// @title The accounts that the system contract and each callback proxy keep
/// @notice Amounts are in wei. One wei of debt stops all service to a contract. Reserves cannot be withdrawn.
interface IBiller {
    /// @notice Pays off `payer`'s debt with the coin sent, and adds the rest to its reserves.
    function depositTo(address payer) external payable;

    /// @notice What `payer` owes.
    function debt(address payer) external view returns (uint256);

    /// @notice What `payer` has paid in advance.
    function reserves(address payer) external view returns (uint256);

    /// @notice Gas that is added to every bill, and held back from the contract being served.
    function _extraGas() external view returns (uint256);

    /// @notice Gas that a payer gets to answer `pay`, which is held back too.
    function _maxChargeGas() external view returns (uint256);
}

/// @title The system contract of Reactive Network's current generation, Omni
interface ISystemContract is IBiller {
    /// @notice Has matching logs passed to the caller's `react`. Chain 0, address 0 and `ANY_TOPIC` match anything;
    /// the emitter or a topic must be concrete, since a whole chain is not served.
    function subscribe(uint256 chainId, address emitter, uint256 topic0, uint256 topic1, uint256 topic2, uint256 topic3)
        external;

    /// @notice Ends the subscription with exactly these criteria. Does nothing if there is none.
    function unsubscribe(
        uint256 chainId,
        address emitter,
        uint256 topic0,
        uint256 topic1,
        uint256 topic2,
        uint256 topic3
    ) external;

    /// @notice Asks for a callback. It may arrive late, twice, out of order or never, and a failed one is not retried.
    /// One to Reactive Network itself never arrives.
    function requestCallbackV_1_0(CallbackConfiguration calldata config) external;
}

// Where the system contract lives, on mainnet and on the Lasna testnet.
ISystemContract constant SYSTEM = ISystemContract(0x8888888888888888888888888888888888888888);

// The wildcard for a topic in a subscription.
uint256 constant ANY_TOPIC = 0xa65f96fc951c35ead38878e0f0b7a3c744a6f5ccc1476b313353ce31712313ad;
