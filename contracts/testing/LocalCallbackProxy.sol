// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {CallbackConfiguration} from "../reactive/ISystemContract.sol";
import {burnGas} from "./BurnGas.sol";
import {LocalBiller} from "./LocalBiller.sol";
import {LocalL1FeeOracle} from "./LocalL1FeeOracle.sol";

/// @title Stand-in for Reactive Network's callback proxy, for tests only
/// @notice As on the real network, the requester's address is written into the payload before it gets here.
contract LocalCallbackProxy is LocalBiller {
    /// @dev What the real proxy uses beyond this code: before it starts to meter, while it meters, and to settle.
    uint256 private constant ENTRY_GAS = 9200;
    uint256 private constant METERED_GAS = 11_000;
    uint256 private constant SETTLING_GAS = 10_800;

    /// @dev What the real proxy adds to its calldata's length, for the rest of the transaction.
    uint256 private constant ENVELOPE_BYTES = 64;

    /// @notice The only account that may deliver.
    address public immutable relayer;

    /// @notice Gas billed for each byte of the relayer's calldata.
    uint256 public immutable _calldataGasPerByte;

    /// @notice Who tells the fee for a delivery's L1 data, or 0 on a chain that has no such fee.
    address public _l1FeeOracle;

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

    /// @notice Makes this the proxy of an OP-stack chain, such as Base. Anyone may call it.
    /// @param oracle A `LocalL1FeeOracle` or a real `GasPriceOracle`, or 0 for none.
    function setL1FeeOracle(address oracle) external {
        _l1FeeOracle = oracle;
    }

    /// @notice Calls the recipient with what remains of this transaction's gas after the reserve, and bills it.
    /// @param version 0.
    /// @param config An ABI-encoded `CallbackConfiguration`.
    function deliverCallback(uint8 version, bytes calldata config) external {
        // The upgrade proxy's delegatecall passes on all but a 64th, so the loss grows with the limit.
        uint256 withheld = gasleft() / 64;
        if (msg.sender != relayer) revert NotAuthorized();
        if (version != 0) revert InvalidCallbackVersion(version);
        CallbackConfiguration memory callback = abi.decode(config, (CallbackConfiguration));
        (address recipient, bytes memory payload) = (callback.recipient, callback.payload);
        _refuseDebtor(recipient);
        uint256 beforeLookup = gasleft();
        if (recipient.code.length == 0) revert NotAContract(recipient);

        // The lookup counts towards it, because within a forge test it finds the recipient warm.
        burnGas(ENTRY_GAS + payload.length - (beforeLookup - gasleft()));
        _deliver(recipient, payload, withheld);
        burnGas(SETTLING_GAS);
    }

    function _deliver(address recipient, bytes memory payload, uint256 withheld) private {
        uint256 meteredFrom = gasleft();
        uint256 dataFee = _dataFee();
        burnGas(METERED_GAS);
        // The last term keeps enough to log a failure: 8 gas a byte, and a little for memory.
        uint256 reserve = withheld + _extraGas + _maxChargeGas + (payload.length + 96) * 33 / 4;
        uint256 gasBefore = gasleft();
        if (gasBefore <= reserve) revert InsufficientGas(gasBefore, reserve);
        (bool delivered,) = recipient.call{gas: gasBefore - reserve}(payload);
        if (!delivered) emit CallbackFailure(recipient, payload);
        _bill(recipient, meteredFrom - gasleft() + _calldataGasPerByte * msg.data.length, dataFee);
    }

    /// @dev An oracle that fails does not stop the delivery.
    function _dataFee() private view returns (uint256 fee) {
        if (_l1FeeOracle == address(0)) return 0;
        try LocalL1FeeOracle(_l1FeeOracle).getL1FeeUpperBound(msg.data.length + ENVELOPE_BYTES) returns (uint256 told) {
            fee = told;
        } catch {}
    }
}
