// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Base2} from "../math/Base2.sol";

/// @dev More whole tokens than this would overflow a due time in ticks. It stands outside the contract, so that an
/// inheriting sale may use the name.
uint256 constant MAX_TOKENS = (1 << 100) - 1;

/// @title A price that falls exponentially with time, between an optional floor and cap
/// @notice The base of every VRGDA and GDA: price = a base price · 2^(rate · (the time at which a token is due - now)).
/// Override `_priceBounds` to give any of them a floor or a cap.
/// @dev Times are wads of any one unit. Due times are "ticks", 2^32 to the wad's last place, because one rounded to a
/// wad can move the price by more than 1e-19.
abstract contract Auction {
    /// @dev An exponent at which every price has long overflowed or, when negated, reached 1.
    int256 private constant FAR = 1 << (15 + 96);

    /// @dev How often the price doubles for each tick that sales are ahead, in Q240. Between 2^88 and 2^160.
    int256 internal immutable _doublingsPerTick;

    /// @dev The lead, as a wad, that is worth 2^14 doublings, and twice that.
    int256 private immutable _maxLead;
    uint256 private immutable _leadRange;

    /// @notice The price is outside 1 to 2^159.
    error AuctionInvalidPrice(int256 price);

    /// @notice The number of tokens for each unit of time is not positive.
    error AuctionInvalidRate(int256 rate);

    /// @notice `_priceBounds` gave a floor above its cap.
    error AuctionInvalidBounds(uint256 floor, uint256 cap);

    /// @notice The amount sold, with this purchase, is beyond the `max` that can be priced.
    error AuctionTooManySold(uint256 sold, uint256 quantity, uint256 max);

    /// @notice Sales are so far ahead that the cost does not fit. It falls again with time.
    error AuctionCostOverflow(int256 timeSinceStart, uint256 sold, uint256 quantity);

    /// @param doublingsPerTick From `PriceDecay`.
    constructor(uint256 doublingsPerTick) {
        _doublingsPerTick = int256(doublingsPerTick);
        _maxLead = int256((1 << 222) / doublingsPerTick);
        _leadRange = uint256(_maxLead) << 1;
    }

    /// @dev The least and the most that one token costs; in a continuous auction, 1e18 units. 0 means no such bound,
    /// and costs next to no gas. Prices, costs and their inverses all obey it.
    function _priceBounds() internal view virtual returns (uint256 floor, uint256 cap) {}

    /// @dev How often the base price is doubled, in Q96, for a token due at tick `due`. Beyond ±2^14 it reads ±2^15.
    /// @param due Within ±2^253.
    /// @param time Any wad.
    function _exponent(int256 due, int256 time) internal view returns (int256) {
        unchecked {
            // Were the difference to wrap, it would still be far outside the range.
            if (uint256((due >> 32) - time + _maxLead) > _leadRange) return time < due >> 32 ? FAR : -FAR;
            return ((due - (time << 32)) * _doublingsPerTick) >> 144;
        }
    }

    function _checkBounds(uint256 floor, uint256 cap) internal pure {
        if (cap != 0 && floor > cap) revert AuctionInvalidBounds(floor, cap);
    }

    function _checkSold(uint256 sold, uint256 quantity, uint256 max) internal pure {
        unchecked {
            if (sold > max || quantity > max - sold) revert AuctionTooManySold(sold, quantity, max);
        }
    }

    function _checkedPrice(int256 price) internal pure returns (uint256) {
        if (price < 1 || price > int256(Base2.MAX_AMOUNT)) revert AuctionInvalidPrice(price);
        return uint256(price);
    }

    function _checkedRate(int256 rate) internal pure returns (uint256) {
        if (rate < 1) revert AuctionInvalidRate(rate);
        return uint256(rate);
    }
}
