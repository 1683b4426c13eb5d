// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Base2} from "../math/Base2.sol";
import {ExpLn} from "../math/ExpLn.sol";

/// @title Variable rate gradual Dutch auction
/// @notice Prices tokens so that sales follow a schedule: dearer when ahead of it, cheaper when behind. The mechanism
/// and the interface are Paradigm's (transmissions11, Frankie and Dave White). For a schedule of your own, inherit
/// this and write `getTargetSaleTime`.
/// @dev Times are wads of any one unit. Internally they are "ticks", 2^16 to the wad's last place, because a due time
/// rounded to a wad can move the price by more than 1e-19.
abstract contract VRGDA {
    /// @dev More tokens than this would overflow a due time in ticks.
    uint256 private constant MAX_SOLD = type(uint112).max;
    /// @dev Further from any built-in schedule than a price can resolve, yet small enough to subtract in ticks.
    int256 private constant MAX_TIME = 1 << 236;
    /// @dev 1 / ln 2 in Q96.
    uint256 private constant LOG2_E = 114302077158074026402637675937;

    /// @notice The price of a token that is sold on schedule, in the smallest unit of the currency.
    int256 public immutable targetPrice;

    /// @dev ln(1 - priceDecayPercent) as a wad, for inheriting contracts. Prices use the finer `_doublingsPerTick`.
    int256 internal immutable decayConstant;

    /// @dev How often the price doubles for each tick that sales are ahead, in Q240. Between 2^104 and 2^171.
    int256 private immutable _doublingsPerTick;

    /// @dev The lead, in ticks, that is worth 2^14 doublings. Beyond it the price has long overflowed, or reached 1.
    int256 private immutable _maxLead;

    /// @notice The target price is outside 1 to 2^159.
    error VRGDAInvalidTargetPrice(int256 targetPrice);

    /// @notice The decay is not strictly between 0 and 1e18.
    error VRGDAInvalidDecay(int256 priceDecayPercent);

    /// @notice The number of tokens for each unit of time is not positive.
    error VRGDAInvalidPerTimeUnit(int256 perTimeUnit);

    /// @notice The number sold is negative.
    error VRGDANegativeSold(int256 sold);

    /// @notice The number sold is beyond what can be priced. `max` is in the same unit as `sold`.
    error VRGDASoldTooLarge(uint256 sold, uint256 max);

    /// @notice Sales are so far ahead that the price does not fit a uint256. It falls again with time.
    error VRGDAPriceOverflow(int256 timeSinceStart, uint256 sold);

    /// @param targetPrice_ The price on schedule, from 1 to 2^159.
    /// @param priceDecayPercent_ Wad, strictly between 0 and 1: the share of the price lost in one unit of time
    /// without a sale. 0.31e18 is 31%.
    constructor(int256 targetPrice_, int256 priceDecayPercent_) {
        if (targetPrice_ < 1 || targetPrice_ > int256(Base2.MAX_AMOUNT)) revert VRGDAInvalidTargetPrice(targetPrice_);
        if (priceDecayPercent_ < 1 || priceDecayPercent_ >= 1e18) revert VRGDAInvalidDecay(priceDecayPercent_);
        targetPrice = targetPrice_;
        decayConstant = ExpLn.lnWad(1e18 - priceDecayPercent_);
        _doublingsPerTick = int256((_halvings(uint256(priceDecayPercent_)) << 64) / 1e18);
        _maxLead = (1 << 254) / _doublingsPerTick;
    }

    /// @notice The price of the next token: targetPrice · (1 - decay)^(timeSinceStart - its target sale time).
    /// @param timeSinceStart Wad, in the schedule's unit of time. It may be negative.
    /// @param sold Tokens sold so far, as a plain count below 2^112.
    /// @return price Rounded up, so never 0, and within 1 unit plus 1e-19 of the true value.
    function getVRGDAPrice(int256 timeSinceStart, uint256 sold) public view virtual returns (uint256 price) {
        if (sold > MAX_SOLD) revert VRGDASoldTooLarge(sold, MAX_SOLD);
        unchecked {
            int256 due = _dueTick((sold + 1) * 1e18);
            int256 lead = due - (timeSinceStart << 16);
            // The clamps almost never apply, and finding that out is cheaper than calling them.
            if (timeSinceStart != int232(timeSinceStart) || uint256(lead + _maxLead) > uint256(_maxLead) << 1) {
                lead = _clamp(due - (_clamp(timeSinceStart, MAX_TIME) << 16), _maxLead);
            }
            price = Base2.mulExp2Up(uint256(targetPrice), (lead * _doublingsPerTick) >> 144);
        }
        if (price == type(uint256).max) revert VRGDAPriceOverflow(timeSinceStart, sold);
    }

    /// @notice When the schedule expects `sold` tokens to have been sold.
    /// @param sold Wad.
    /// @return Wad, in the schedule's unit of time. The built-in schedules round down.
    function getTargetSaleTime(int256 sold) public view virtual returns (int256);

    /// @dev `getTargetSaleTime` in ticks, within ±2^252. The built-in schedules override this instead, for the extra
    /// precision, and derive `getTargetSaleTime` from it with `_dueTime`.
    /// @param sold Wad, at most 2^112 tokens.
    function _dueTick(uint256 sold) internal view virtual returns (int256) {
        return _clamp(getTargetSaleTime(int256(sold)), MAX_TIME) << 16;
    }

    /// @dev `_dueTick` as a wad, with its argument checked.
    function _dueTime(int256 sold) internal view returns (int256) {
        if (sold < 0) revert VRGDANegativeSold(sold);
        if (uint256(sold) > (MAX_SOLD + 1) * 1e18) revert VRGDASoldTooLarge(uint256(sold), (MAX_SOLD + 1) * 1e18);
        return _dueTick(uint256(sold)) / (1 << 16);
    }

    /// @dev -log2(1 - decay) in Q160, within 1e-26 relative.
    function _halvings(uint256 decay) private pure returns (uint256) {
        if (decay >= 0.05e18) return uint256(Base2.log2(1e18) - Base2.log2(1e18 - decay)) << 64;
        // The kernel's error is absolute, which a tiny logarithm cannot afford: sum k + k²/2 + k³/3 + … instead.
        uint256 sum;
        uint256 power = (decay << 160) / 1e18;
        for (uint256 n = 1; power != 0; ++n) {
            sum += power / n;
            power = power * decay / 1e18;
        }
        return (sum * LOG2_E) >> 96;
    }

    function _clamp(int256 value, int256 bound) private pure returns (int256) {
        return value > bound ? bound : value < -bound ? -bound : value;
    }
}
