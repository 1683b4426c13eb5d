// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {CallbackConfiguration} from "../reactive/ISystemContract.sol";
import {LocalBiller} from "./LocalBiller.sol";

/// @title Stand-in for Reactive Network's callback proxy, for tests only
/// @notice As on the real network, the requester's address is written into the payload before it gets here.
contract LocalCallbackProxy is LocalBiller {
    /// @notice The only account that may deliver.
    address public immutable relayer;

    /// @notice Gas billed for each byte of the relayer's calldata.
    uint256 public immutable _calldataGasPerByte;

    /// @notice The recipient reverted or ran out of gas. It is billed all the same.
    event CallbackFailure(address indexed target, bytes payload);

    /// @notice Only the relayer may call this.
    error NotAuthorized();

    /// @notice The recipient has no code.
    error NotAContract(address target);

    /// @notice Nothing would be left for the recipient.
    error InsufficientGas(uint256 remaining, uint256 required);

    /// @param relayer_ The only account that may deliver.
    /// @param extraGas 150,000 on Ethereum and Sepolia, 80,000 on most other chains.
    /// @param calldataGasPerByte 40 on Ethereum and Sepolia, 16 on most other chains.
    /// @param gasPriceCoeffPer1000 1100 on every known chain but Reactive itself.
    constructor(address relayer_, uint256 extraGas, uint256 calldataGasPerByte, uint256 gasPriceCoeffPer1000)
        LocalBiller(extraGas, gasPriceCoeffPer1000)
    {
        relayer = relayer_;
        _calldataGasPerByte = calldataGasPerByte;
    }

    /// @notice Calls the recipient with what remains of this transaction's gas after the reserve, and bills it.
    /// @param config An ABI-encoded `CallbackConfiguration`.
    function deliverCallback(uint8 version, bytes calldata config) external {
        if (msg.sender != relayer) revert NotAuthorized();
        if (version != 0) revert InvalidCallbackVersion(version);
        CallbackConfiguration memory callback = abi.decode(config, (CallbackConfiguration));
        (address recipient, bytes memory payload) = (callback.recipient, callback.payload);
        _refuseDebtor(recipient);
        if (recipient.code.length == 0) revert NotAContract(recipient);

        // The last term keeps enough to log a failure: 8 gas a byte, and a little for memory.
        uint256 reserve = _extraGas + _maxChargeGas + (payload.length + 96) * 33 / 4;
        uint256 gasBefore = gasleft();
        if (gasBefore <= reserve) revert InsufficientGas(gasBefore, reserve);
        (bool delivered,) = recipient.call{gas: gasBefore - reserve}(payload);
        if (!delivered) emit CallbackFailure(recipient, payload);
        _bill(recipient, gasBefore - gasleft() + _calldataGasPerByte * msg.data.length);
    }
}
