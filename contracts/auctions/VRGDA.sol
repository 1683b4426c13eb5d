// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Base2} from "../math/Base2.sol";
import {ExpLn} from "../math/ExpLn.sol";
import {Saturating} from "../math/Saturating.sol";
import {Auction, MAX_TOKENS} from "./Auction.sol";
import {PriceDecay} from "./PriceDecay.sol";

/// @title Variable rate gradual Dutch auction
/// @notice Prices tokens so that sales follow a schedule: dearer when ahead of it, cheaper when behind. The mechanism
/// and the interface are Paradigm's (transmissions11, Frankie and Dave White). For a schedule of your own, inherit
/// this and write `getTargetSaleTime`.
abstract contract VRGDA is Auction {
    /// @dev The most tokens that are priced one by one in a call.
    uint256 private constant MAX_BATCH = 10_000;
    /// @dev The widest due time, as a wad, that fits in ticks.
    int256 private constant MAX_TIME = 1 << 220;

    /// @notice The price of a token that is sold on schedule, in the smallest unit of the currency.
    int256 public immutable targetPrice;

    /// @dev ln(1 - priceDecayPercent) as a wad, for inheriting contracts. Prices use the finer `_doublingsPerTick`.
    int256 internal immutable decayConstant;

    /// @notice The number sold is negative.
    error VRGDANegativeSold(int256 sold);

    /// @notice The number sold is beyond what can be priced. `max` is in the same unit as `sold`.
    error VRGDASoldTooLarge(uint256 sold, uint256 max);

    /// @notice Sales are so far ahead that the price does not fit a uint256. It falls again with time.
    error VRGDAPriceOverflow(int256 timeSinceStart, uint256 sold);

    /// @notice This schedule prices a batch token by token, and the batch is too long for that.
    error VRGDABatchTooLarge(uint256 count, uint256 max);

    /// @param targetPrice_ The price on schedule, from 1 to 2^159.
    /// @param priceDecayPercent_ Wad, strictly between 0 and 1: the share of the price lost in one unit of time
    /// without a sale. 0.31e18 is 31%.
    constructor(int256 targetPrice_, int256 priceDecayPercent_) Auction(PriceDecay.fromPercent(priceDecayPercent_)) {
        targetPrice = int256(_checkedPrice(targetPrice_));
        decayConstant = ExpLn.lnWad(1e18 - priceDecayPercent_);
    }

    /// @notice The price of the next token: targetPrice · (1 - decay)^(timeSinceStart - its target sale time).
    /// @dev The batch functions ignore an override of this one. For a floor or a cap, override `_priceBounds`.
    /// @param timeSinceStart Wad, in the schedule's unit of time. It may be negative.
    /// @param sold Tokens sold so far, as a plain count below 2^100.
    /// @return price Rounded up, so never 0, and within 1 unit plus 1e-19 of the true value.
    function getVRGDAPrice(int256 timeSinceStart, uint256 sold) public view virtual returns (uint256 price) {
        if (sold > MAX_TOKENS) revert VRGDASoldTooLarge(sold, MAX_TOKENS);
        (uint256 floor, uint256 cap) = _priceBounds();
        unchecked {
            // The usual case of `_saturatingPrice`, which saves two calls and cannot overflow.
            if (floor | cap == 0) {
                (int256 power, uint256 mantissa) = Base2.exp2(_exponent(_dueTick((sold + 1) * 1e18), timeSinceStart));
                if (power < 97) return ((uint256(targetPrice) * mantissa - 1) >> uint256(96 - power)) + 1;
            }
            price = _saturatingPrice(timeSinceStart, sold + 1);
        }
        if (price == type(uint256).max) revert VRGDAPriceOverflow(timeSinceStart, sold);
    }

    /// @notice The cost of the next `count` tokens together. It is never less than their prices one by one, and two
    /// batches never cost less than one.
    /// @param timeSinceStart Wad, in the schedule's unit of time.
    /// @param sold Tokens sold so far, as a plain count.
    /// @param count At most 10,000, unless the schedule is linear. 0 costs 0.
    /// @return cost The sum of the prices. On the linear schedule, up to 1 unit a token, plus 1, plus 1e-19 more.
    function getVRGDACost(int256 timeSinceStart, uint256 sold, uint256 count)
        public
        view
        virtual
        returns (uint256 cost)
    {
        _checkSold(sold, count, MAX_TOKENS);
        if (count > MAX_BATCH) revert VRGDABatchTooLarge(count, MAX_BATCH);
        unchecked {
            // Dearest first, so that a batch beyond the supply fails at once.
            for (uint256 token = sold + count; token > sold; --token) {
                uint256 price = _saturatingPrice(timeSinceStart, token);
                if (price >= type(uint256).max - cost) revert AuctionCostOverflow(timeSinceStart, sold, count);
                cost += price;
            }
        }
    }

    /// @notice How many tokens `payment` buys: the largest count that `getVRGDACost` prices at `payment` or less. So it
    /// stops at the end of the supply, and at 10,000 unless the schedule is linear.
    /// @param timeSinceStart Wad, in the schedule's unit of time.
    /// @param sold Tokens sold so far, as a plain count.
    /// @param payment In the smallest unit of the currency.
    function getVRGDACount(int256 timeSinceStart, uint256 sold, uint256 payment)
        public
        view
        virtual
        returns (uint256 count)
    {
        _checkSold(sold, 0, MAX_TOKENS);
        uint256 most = Math.min(Saturating.sub(_lastScheduled(), sold), MAX_BATCH);
        payment = Math.min(payment, type(uint256).max - 1);
        unchecked {
            for (; count < most; ++count) {
                uint256 price = _saturatingPrice(timeSinceStart, sold + count + 1);
                if (price > payment) break;
                payment -= price;
            }
        }
    }

    /// @notice When the schedule expects `sold` tokens to have been sold.
    /// @param sold Wad.
    /// @return Wad, in the schedule's unit of time. The built-in schedules round down.
    function getTargetSaleTime(int256 sold) public view virtual returns (int256);

    /// @dev `getTargetSaleTime` in ticks, within ±2^253. The built-in schedules override this instead, for the extra
    /// precision, and derive `getTargetSaleTime` from it with `_dueTime`.
    /// @param sold Wad, at most 2^100 tokens.
    function _dueTick(uint256 sold) internal view virtual returns (int256) {
        int256 time = getTargetSaleTime(int256(sold));
        return (time > MAX_TIME ? MAX_TIME : time < -MAX_TIME ? -MAX_TIME : time) << 32;
    }

    /// @dev The last token that has a due time, counting from 1. Override it if your schedule ends.
    function _lastScheduled() internal view virtual returns (uint256) {
        return MAX_TOKENS;
    }

    /// @dev `_dueTick` as a wad, with its argument checked.
    function _dueTime(int256 sold) internal view returns (int256) {
        uint256 max = (MAX_TOKENS + 1) * 1e18;
        if (sold < 0) revert VRGDANegativeSold(sold);
        if (uint256(sold) > max) revert VRGDASoldTooLarge(uint256(sold), max);
        return _dueTick(uint256(sold)) / (1 << 32);
    }

    /// @dev The price of a token, counting from 1, or `type(uint256).max` when it does not fit.
    function _saturatingPrice(int256 time, uint256 token) private view returns (uint256 price) {
        unchecked {
            price = Base2.mulExp2Up(uint256(targetPrice), _exponent(_dueTick(token * 1e18), time));
        }
        (uint256 floor, uint256 cap) = _priceBounds();
        if (floor | cap == 0) return price;
        _checkBounds(floor, cap);
        return price < floor ? floor : cap != 0 && price > cap ? cap : price;
    }
}
