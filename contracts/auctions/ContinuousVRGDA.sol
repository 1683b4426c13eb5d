// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Base2} from "../math/Base2.sol";
import {ExpLn} from "../math/ExpLn.sol";
import {Auction} from "./Auction.sol";
import {PriceDecay} from "./PriceDecay.sol";
import {Ramp, RampAuction} from "./RampAuction.sol";

/// @title A VRGDA for a divisible token
/// @notice The spot price is targetPrice · (1 - decay)^(timeSinceStart - sold / perTimeUnit), and a purchase pays its
/// integral. The interface is that of Revolution Protocol's `VRGDAC`: times and quantities are all wads.
contract ContinuousVRGDA is RampAuction {
    /// @notice The price of one whole token on schedule, in the smallest unit of the currency.
    int256 public immutable targetPrice;

    /// @notice Wad: the share of the price lost in one unit of time without a sale.
    int256 public immutable priceDecayPercent;

    /// @notice Wad: tokens due in each unit of time.
    int256 public immutable perTimeUnit;

    /// @notice ln(1 - priceDecayPercent) as a wad. Prices use a finer copy.
    int256 public immutable decayConstant;

    /// @notice A quantity or a payment is negative.
    error VRGDANegativeAmount(int256 amount);

    /// @param targetPrice_ From 1 to 2^159.
    /// @param priceDecayPercent_ Wad, strictly between 0 and 1.
    /// @param perTimeUnit_ Wad, positive.
    constructor(int256 targetPrice_, int256 priceDecayPercent_, int256 perTimeUnit_)
        Auction(PriceDecay.fromPercent(priceDecayPercent_))
        RampAuction(_continuousRamp(targetPrice_, perTimeUnit_))
    {
        targetPrice = targetPrice_;
        priceDecayPercent = priceDecayPercent_;
        perTimeUnit = perTimeUnit_;
        decayConstant = ExpLn.lnWad(1e18 - priceDecayPercent_);
    }

    /// @notice What a quantity costs.
    /// @param timeSinceStart Wad, in the schedule's unit of time. It may be negative.
    /// @param sold Wad: tokens sold so far.
    /// @param amount Wad: tokens to buy. With `sold`, below 2^128.
    /// @return At least the exact cost, so 0 only for no tokens, and at most 1 unit plus 1e-19 more.
    function xToY(int256 timeSinceStart, int256 sold, int256 amount) public view virtual returns (int256) {
        uint256 cost = _rampCost(timeSinceStart, _unsigned(sold), _unsigned(amount));
        if (int256(cost) < 0) revert AuctionCostOverflow(timeSinceStart, uint256(sold), uint256(amount));
        return int256(cost);
    }

    /// @notice What a payment buys: a quantity that `xToY` prices at `amount` or less, while one unit more costs more.
    /// Below 1e27 units it is the largest such. Beyond, `xToY` cannot tell neighbours apart, and it is within a
    /// relative 1e-27 of the largest.
    /// @param timeSinceStart Wad, in the schedule's unit of time. It may be negative.
    /// @param sold Wad: tokens sold so far, those of earlier payments in the same transaction included.
    /// @param amount The payment, in the smallest unit of the currency.
    /// @return Wad.
    function yToX(int256 timeSinceStart, int256 sold, int256 amount) public view virtual returns (int256) {
        return int256(_rampQuantity(timeSinceStart, _unsigned(sold), _unsigned(amount)));
    }

    function _unsigned(int256 amount) private pure returns (uint256) {
        if (amount < 0) revert VRGDANegativeAmount(amount);
        return uint256(amount);
    }

    function _continuousRamp(int256 price, int256 rate) private pure returns (Ramp memory) {
        return Ramp({
            logPrice: Base2.log2(_checkedPrice(price)),
            ticks: 1e18 << 32,
            units: _checkedRate(rate),
            maxSold: type(uint128).max,
            discrete: false
        });
    }
}
