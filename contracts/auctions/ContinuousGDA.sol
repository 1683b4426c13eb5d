// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Base2} from "../math/Base2.sol";
import {Saturating} from "../math/Saturating.sol";
import {Auction, MAX_TOKENS} from "./Auction.sol";
import {GDA} from "./GDA.sol";
import {PriceDecay} from "./PriceDecay.sol";
import {Ramp, RampAuction} from "./RampAuction.sol";

/// @title A GDA for a token that is emitted steadily
/// @notice Each instant's emission has a Dutch auction of its own, and buyers take the oldest. With K the initial
/// price, λ the decay constant, r the emission rate and T the age of the oldest open auction, q tokens cost
/// (K / λ) · (e^(λq / r) - 1) / e^(λT). For a token of 18 decimals, count its smallest units: one a second is r = 1e36.
abstract contract ContinuousGDA is GDA {
    /// @dev Wad: tokens emitted each second.
    int256 internal immutable emissionRate;

    /// @param initialPrice Wei, from 1 to 2^159: the opening price of one second's emission, not of one token.
    /// @param decayConstant Wad, positive and at most 1000: the rate at which prices fall, each second.
    /// @param emissionRate_ Wad, positive: tokens emitted each second, up to 2^100 - 1 in all.
    constructor(int256 initialPrice, int256 decayConstant, int256 emissionRate_)
        Auction(PriceDecay.fromConstant(decayConstant))
        RampAuction(_emissionRamp(initialPrice, emissionRate_))
    {
        emissionRate = emissionRate_;
    }

    function _emitted(uint64 elapsed) internal view virtual override returns (uint256) {
        return Math.min(Saturating.mul(uint256(emissionRate), elapsed) / 1e18, MAX_TOKENS);
    }

    /// @dev This is a continuous VRGDA whose target price, for 1e18 tokens, is 1e18 · K / r.
    function _emissionRamp(int256 price, int256 rate) private pure returns (Ramp memory) {
        int256 logPrice = Base2.log2(_checkedPrice(price));
        return Ramp({
            logPrice: logPrice + Base2.log2(1e36) - Base2.log2(_checkedRate(rate)),
            ticks: 1e36 << 32,
            units: uint256(rate),
            maxSold: MAX_TOKENS,
            discrete: false
        });
    }
}
