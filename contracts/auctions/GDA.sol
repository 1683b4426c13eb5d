// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {RampAuction} from "./RampAuction.sol";

/// @title A gradual Dutch auction that sells for ether
/// @notice The mechanism, `purchasePrice`, `purchaseTokens` and the errors are Paradigm's (Frankie, Dan Robinson, Dave
/// White and andy8052). Inherit `DiscreteGDA` or `ContinuousGDA`, and write `_deliver`. Time is in seconds.
/// @dev The payment stays in the contract. Forward it in `_deliver`, or add a way to withdraw it.
abstract contract GDA is RampAuction {
    /// @notice When the auction began: the time of its deployment.
    uint256 public immutable auctionStartTime = block.timestamp;

    /// @notice Tokens sold so far.
    uint256 public totalSold;

    /// @notice The ether sent is less than `purchasePrice`.
    error InsufficientPayment();

    /// @notice The buyer refused the change.
    error UnableToRefund();

    /// @notice Fewer tokens have been emitted than were asked for.
    error InsufficientAvailableTokens();

    /// @notice Buys tokens, and returns the change to the caller. The ether sent is thus the most that it pays.
    /// @param numTokens A plain count.
    /// @param to Who receives them.
    function purchaseTokens(uint256 numTokens, address to) public payable virtual {
        if (numTokens > availableTokens()) revert InsufficientAvailableTokens();
        uint256 cost = purchasePrice(numTokens);
        if (msg.value < cost) revert InsufficientPayment();

        // Counted before any call out, so that a buyer who re-enters pays the next price.
        uint256 sold = totalSold;
        totalSold = sold + numTokens;
        _deliver(to, sold, numTokens, cost);

        if (msg.value == cost) return;
        (bool refunded,) = msg.sender.call{value: msg.value - cost}("");
        if (!refunded) revert UnableToRefund();
    }

    /// @notice What `numTokens` cost now, in wei.
    function purchasePrice(uint256 numTokens) public view virtual returns (uint256) {
        return getGDACost(_elapsed(), totalSold, numTokens);
    }

    /// @notice How many tokens can be bought now.
    function availableTokens() public view virtual returns (uint256) {
        return _emitted(_elapsed()) - totalSold;
    }

    /// @notice What `count` tokens cost at any moment, whether or not they have been emitted.
    /// @param elapsed Seconds since `auctionStartTime`.
    /// @param sold Tokens sold by then.
    /// @return Wei. At least the exact cost, so 0 only for no tokens. At most 1 unit plus 1e-19 more, and in a discrete
    /// auction 1 unit a token.
    function getGDACost(uint64 elapsed, uint256 sold, uint256 count) public view returns (uint256) {
        return _rampCost(int256(uint256(elapsed) * 1e18), sold, count);
    }

    /// @notice How many tokens `payment` buys: the most that have been emitted and cost `payment` or less. From
    /// 1e27 tokens on, it is within a relative 1e-27 of that.
    /// @param elapsed Seconds since `auctionStartTime`.
    /// @param sold Tokens sold by then.
    /// @param payment Wei.
    function getGDACount(uint64 elapsed, uint256 sold, uint256 payment) public view returns (uint256 count) {
        count = _rampQuantity(int256(uint256(elapsed) * 1e18), sold, payment);
        uint256 emitted = _emitted(elapsed);
        if (sold + count > emitted) count = emitted > sold ? emitted - sold : 0;
    }

    /// @dev Hands over a purchase.
    /// @param sold Tokens sold before it, so ids from `sold + 1` on are free.
    /// @param cost Wei paid for it, which the contract now holds.
    function _deliver(address to, uint256 sold, uint256 numTokens, uint256 cost) internal virtual;

    /// @dev Tokens put up for sale in the first `elapsed` seconds. Must never decrease.
    function _emitted(uint64 elapsed) internal view virtual returns (uint256);

    function _elapsed() private view returns (uint64) {
        return uint64(block.timestamp - auctionStartTime);
    }
}
