// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Base2} from "../math/Base2.sol";
import {FineLog} from "../math/FineLog.sol";
import {Auction} from "./Auction.sol";
import {GDA} from "./GDA.sol";
import {PriceDecay} from "./PriceDecay.sol";
import {Ramp, RampAuction} from "./RampAuction.sol";

/// @title A GDA for whole tokens
/// @notice With m sold, after T seconds, the next token costs initialPrice · scaleFactor^m · e^(-decayConstant · T).
abstract contract DiscreteGDA is GDA {
    uint256 private constant MAX_SOLD = type(uint48).max;

    /// @notice The scale factor is outside 1e18 to 1000e18.
    error GDAInvalidScaleFactor(int256 scaleFactor);

    /// @param initialPrice Wei, from 1 to 2^159: the first token's price at the start.
    /// @param scaleFactor Wad, from 1 to 1000: how many times dearer each token is than the last.
    /// @param decayConstant Wad, positive and at most 1000: the rate at which prices fall, each second.
    constructor(int256 initialPrice, int256 scaleFactor, int256 decayConstant)
        Auction(PriceDecay.fromConstant(decayConstant))
        RampAuction(_discreteRamp(initialPrice, scaleFactor, decayConstant))
    {}

    /// @dev All are for sale from the start: 2^48 - 1 of them, unless you override this with a smaller supply.
    function _emitted(uint64) internal view virtual override returns (uint256) {
        return MAX_SOLD;
    }

    /// @dev This is a linear VRGDA on which a token is due each time the decay has undone one scale factor.
    function _discreteRamp(int256 price, int256 scaleFactor, int256 decayConstant) private pure returns (Ramp memory) {
        if (scaleFactor < 1e18 || scaleFactor > 1000e18) revert GDAInvalidScaleFactor(scaleFactor);
        uint256 step = FineLog.log2(uint256(scaleFactor), 1e18);
        return Ramp({
            // A ramp's first token is one step above its base price.
            logPrice: Base2.log2(_checkedPrice(price)) - int256(step >> 64),
            // Q160 over Q240, for 2^48 tokens. With a factor of 1, the single tick is never reached.
            ticks: Math.max(Math.mulDiv(step, 1 << (80 + 48), PriceDecay.fromConstant(decayConstant)), 1),
            units: 1 << 48,
            maxSold: MAX_SOLD,
            discrete: true
        });
    }
}
