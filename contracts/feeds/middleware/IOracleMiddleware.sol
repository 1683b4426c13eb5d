// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @notice What a price is wanted for, numbered as in USDN.
enum ProtocolAction {
    None,
    Initialize,
    InitiateDeposit,
    ValidateDeposit,
    InitiateWithdrawal,
    ValidateWithdrawal,
    InitiateOpenPosition,
    ValidateOpenPosition,
    InitiateClosePosition,
    ValidateClosePosition,
    Liquidation
}

/// @param price Wad, moved against the user where the action calls for it.
/// @param neutralPrice Wad, as the source gave it.
/// @param timestamp The source's own, in seconds since the Unix epoch.
struct PriceInfo {
    uint256 price;
    uint256 neutralPrice;
    uint256 timestamp;
}

/// @notice The ether sent is not exactly `validationCost`.
error OracleMiddlewareIncorrectFee();

/// @notice The price is 0 or less, is out of bounds, or cannot be a wad. It is given as the source gave it.
error OracleMiddlewareWrongPrice(int256 price);

/// @title What a protocol with two-step actions asks of its oracle. The interface is USDN's.
interface IOracleMiddleware {
    /// @notice The price for an action. Send exactly `validationCost(data, action)`. Anyone may call it.
    /// @param actionId Unused.
    /// @param targetTimestamp When the action was initiated, in seconds since the Unix epoch. Used by the validating
    /// actions, and by `None`, for which 0 means now.
    /// @param data A signed update; or nothing, to initiate at an on-chain price; or, to validate after the low-latency
    /// delay, `abi.encode(roundId)` of the feed's first round after it.
    function parseAndValidatePrice(
        bytes32 actionId,
        uint128 targetTimestamp,
        ProtocolAction action,
        bytes calldata data
    ) external payable returns (PriceInfo memory);

    /// @notice The fee for that call, in wei.
    function validationCost(bytes calldata data, ProtocolAction action) external view returns (uint256);

    /// @notice The decimals of every price: 18.
    function getDecimals() external view returns (uint8);

    /// @notice Seconds from an action's initiation to the price that validates it.
    function getValidationDelay() external view returns (uint256);

    /// @notice Seconds from an action's initiation during which a signed update validates it.
    function getLowLatencyDelay() external view returns (uint16);
}
