// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Asset, toAsset} from "../utils/Asset.sol";
import {Withdrawable} from "../utils/Withdrawable.sol";
import {Bucket, Limit} from "./Bucket.sol";
import {KeyedBuckets} from "./KeyedBuckets.sol";
import {refuse} from "./Refusal.sol";

/// @title Gives out ether or a token, so often to each address and so often in all
/// @notice Both limits count drips. New addresses cost nothing, so it is the global limit that protects the funds.
contract Faucet is Withdrawable {
    /// @dev Enough for a smart wallet. It bounds what a receiver can make the caller pay.
    uint256 private constant RECEIVER_GAS = 100_000;

    /// @notice What it gives: an ERC-20, or 0 for ether.
    Asset public immutable asset;

    /// @notice One drip, in the asset's smallest unit.
    uint256 public dripAmount;

    /// @notice The only one who may call `drip`, such as a server that screens requests. With 0, anyone may.
    address public operator;

    /// @notice The limit on all drips together.
    Limit public globalLimit;

    /// @notice Its bucket as it is stored, so that a client can project it in time.
    Bucket public globalBucket;

    KeyedBuckets private _buckets;

    /// @notice `amount` was sent to `to`.
    event Dripped(address indexed to, uint256 amount);

    /// @notice The drip and the limits were set.
    event FaucetSet(uint256 dripAmount, Limit perAddress, Limit global);

    /// @notice The operator was set.
    event OperatorSet(address indexed operator);

    /// @notice The faucet holds less than one drip.
    error FaucetEmpty(uint256 balance, uint256 dripAmount);

    /// @notice Only the operator may call `drip`.
    error FaucetNotOperator(address caller, address operator);

    /// @notice A drip of 0 would only use up the limits.
    error FaucetZeroDrip();

    /// @notice Ether was sent to a faucet of this token.
    error FaucetTakesNoEther(address token);

    /// @notice Both limits start full. Fund it with a plain transfer, or with ether sent along.
    /// @param asset_ An ERC-20, or 0 for ether.
    /// @param owner_ Changes the settings, and can take the funds back.
    /// @param operator_ The only one who may call `drip`, or 0 for anyone.
    /// @param amount One drip, in the asset's smallest unit. Positive.
    /// @param perAddress Drips to one address: `toLimit(1, 1, 1 days)` is one a day. Below 2^96.
    /// @param global Drips to all addresses together.
    constructor(address asset_, address owner_, address operator_, uint256 amount, Limit perAddress, Limit global)
        payable
        Ownable(owner_)
    {
        asset = toAsset(asset_);
        if (msg.value != 0) _checkTakesEther();
        _setOperator(operator_);
        _configure(amount, perAddress, global);
        globalBucket.reset();
    }

    /// @notice Takes funds, if it gives ether.
    receive() external payable {
        _checkTakesEther();
    }

    /// @notice Sends one drip to `to`, or reverts with `RateLimitHit` and the wait. With a token that charges a fee,
    /// less arrives.
    function drip(address to) public virtual {
        if (operator != address(0) && msg.sender != operator) revert FaucetNotOperator(msg.sender, operator);
        (uint256 amount, uint256 balance) = (dripAmount, asset.balanceOf(address(this)));
        if (balance < amount) revert FaucetEmpty(balance, amount);
        (uint256 taken,) = _buckets.consumeUpTo(_key(to), 1);
        // The address's own error would not give the global wait, which may be the longer.
        if (taken == 0) refuse(1, 0, waitFor(to), 0);
        globalBucket.consume(globalLimit, 1);
        emit Dripped(to, amount);
        asset.send(to, amount, RECEIVER_GAS);
    }

    /// @notice Owner: sets the drip and both limits, as in the constructor. Time so far refills at the old rates. What
    /// each address has taken stays taken, and a larger global limit grants nothing at once.
    function configure(uint256 amount, Limit perAddress, Limit global) external onlyOwner {
        _configure(amount, perAddress, global);
    }

    /// @notice Owner: names the only one who may call `drip`, or 0 for anyone.
    function setOperator(address operator_) external onlyOwner {
        _setOperator(operator_);
    }

    /// @notice Seconds until both limits allow `to` a drip, if nobody else takes one: 0 if they do now, and
    /// `type(uint256).max` if they never will. It does not look at the balance.
    function waitFor(address to) public view returns (uint256) {
        return Math.max(_buckets.waitFor(_key(to), 1), globalBucket.waitFor(globalLimit, 1));
    }

    /// @notice How many drips both limits allow `to` now. It does not look at the balance.
    function dripsLeft(address to) external view returns (uint256) {
        return Math.min(_buckets.available(_key(to)), globalBucket.available(globalLimit));
    }

    /// @notice The limit on each address, and this one's `readingWhenFull`, so that a client can project it.
    function bucketOf(address to) external view returns (Limit limit, uint256 fullAt) {
        return (_buckets.limit(), _buckets.readingWhenFull(_key(to)));
    }

    function _configure(uint256 amount, Limit perAddress, Limit global) private {
        if (amount == 0) revert FaucetZeroDrip();
        perAddress.check();
        global.check();
        _buckets.setLimit(perAddress);
        globalBucket.changeLimit(globalLimit, global);
        (dripAmount, globalLimit) = (amount, global);
        emit FaucetSet(amount, perAddress, global);
    }

    function _setOperator(address operator_) private {
        operator = operator_;
        emit OperatorSet(operator_);
    }

    function _checkTakesEther() private view {
        if (!asset.isEther()) revert FaucetTakesNoEther(Asset.unwrap(asset));
    }

    function _key(address account) private pure returns (bytes32) {
        return bytes32(uint256(uint160(account)));
    }
}
