// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {refuseTerm} from "../InvalidTerm.sol";

/// @notice When to sell. The threshold is an amount and not a price, so that it is exact for any two tokens' decimals.
/// @param pair A Uniswap V2 pair.
/// @param sellsToken0 Whether its first token is sold, or its second.
/// @param amountIn How much to sell, in the sold token's units.
/// @param stopValue Sell once `amountIn` is worth this much or less at the pair's spot price, in the other token's units.
struct Stop {
    address pair;
    bool sellsToken0;
    uint112 amountIn;
    uint112 stopValue;
}

using StopLib for Stop global;

/// @title The threshold that a stop order and its watcher both apply
library StopLib {
    /// @notice Reverts if a field is zero.
    function check(Stop memory stop) internal pure {
        if (stop.pair == address(0)) refuseTerm("stop.pair");
        if (stop.amountIn == 0) refuseTerm("stop.amountIn");
        if (stop.stopValue == 0) refuseTerm("stop.stopValue");
    }

    /// @notice Whether the price is at or below the threshold. An empty pair has no price. Exact.
    function isReached(Stop memory stop, uint112 reserve0, uint112 reserve1) internal pure returns (bool) {
        (uint256 reserveIn, uint256 reserveOut) = orient(stop, reserve0, reserve1);
        return reserveOut != 0 && stop.amountIn * reserveOut <= stop.stopValue * reserveIn;
    }

    /// @notice Two amounts in the pair's order, put in the order sold, bought. It is its own inverse.
    function orient(Stop memory stop, uint256 first, uint256 second) internal pure returns (uint256, uint256) {
        return stop.sellsToken0 ? (first, second) : (second, first);
    }
}
