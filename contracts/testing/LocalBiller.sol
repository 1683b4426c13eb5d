// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {IPayer} from "../reactive/IReactive.sol";
import {IBiller} from "../reactive/ISystemContract.sol";
import {burnGas} from "./BurnGas.sol";

/// @title Stand-in for Reactive Network's billing, for tests only
/// @dev Settings are immutable, so the code works wherever it is copied to with `vm.etch` or `anvil_setCode`.
/// The real contracts sit behind upgrade proxies, keep their settings in storage, and pass each fee on to the relayer.
/// The stand-ins burn the gas that this takes, at the same points, as measured on a build of the published source.
abstract contract LocalBiller is IBiller {
    /// @dev Part of the gas that a payer gets to answer `pay`.
    uint256 private constant RECEIVE_GAS = 2000;

    /// @inheritdoc IBiller
    uint256 public constant _maxChargeGas = 50_000;

    /// @inheritdoc IBiller
    uint256 public immutable _extraGas;

    /// @notice The mark-up on the gas price, in thousandths.
    uint256 public immutable _gasPriceCoeffPer1000;

    /// @inheritdoc IBiller
    mapping(address payer => uint256) public debt;

    /// @inheritdoc IBiller
    mapping(address payer => uint256) public reserves;

    /// @dev Whether the payer's debt has outlived a bill.
    mapping(address payer => bool) private _suspended;

    /// @notice The payer's `pay` reverted.
    event PaymentFailure(address indexed payer, uint256 indexed amount);

    /// @notice The payer was left in debt, and is no longer served.
    event BlacklistContract(address indexed payer);

    /// @notice The payer is served again.
    event WhitelistContract(address indexed payer);

    /// @notice The payer owes `amount` wei.
    error InDebt(address payer, uint256 amount);

    /// @notice Only version 0 exists.
    error InvalidCallbackVersion(uint8 version);

    constructor(uint256 extraGas, uint256 gasPriceCoeffPer1000) {
        _extraGas = extraGas;
        _gasPriceCoeffPer1000 = gasPriceCoeffPer1000;
    }

    /// @notice `depositTo` for the sender.
    receive() external payable {
        burnGas(RECEIVE_GAS);
        depositTo(msg.sender);
    }

    /// @notice The same as `debt`.
    function debts(address payer) external view returns (uint256) {
        return debt[payer];
    }

    /// @inheritdoc IBiller
    function depositTo(address payer) public payable {
        uint256 repaid = Math.min(msg.value, debt[payer]);
        debt[payer] -= repaid;
        reserves[payer] += msg.value - repaid;
        if (debt[payer] == 0 && _suspended[payer]) {
            _suspended[payer] = false;
            emit WhitelistContract(payer);
        }
    }

    function _refuseDebtor(address payer) internal view {
        if (debt[payer] != 0) revert InDebt(payer, debt[payer]);
    }

    /// @dev Bills gas alone.
    function _bill(address payer, uint256 gasUsed) internal {
        _bill(payer, gasUsed, 0);
    }

    /// @dev Takes the fee from the reserves, and asks the payer for the rest.
    /// @param dataFee A rollup's fee for L1 data, in wei, which is marked up as the gas is.
    function _bill(address payer, uint256 gasUsed, uint256 dataFee) internal {
        uint256 price = Math.max(tx.gasprice, block.basefee) * _gasPriceCoeffPer1000 / 1000;
        uint256 fee = (gasUsed + _extraGas) * price + dataFee * _gasPriceCoeffPer1000 / 1000;
        uint256 prepaid = Math.min(fee, reserves[payer]);
        reserves[payer] -= prepaid;
        if (prepaid == fee) return;

        debt[payer] = fee - prepaid;
        (bool answered,) = payer.call{gas: _maxChargeGas}(abi.encodeCall(IPayer.pay, (fee - prepaid)));
        if (!answered) emit PaymentFailure(payer, debt[payer]);
        if (debt[payer] != 0) {
            _suspended[payer] = true;
            emit BlacklistContract(payer);
        }
    }
}
