// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Saturating} from "../../math/Saturating.sol";
import {Attempt} from "../../utils/Attempt.sol";
import {OracleMiddlewareWrongPrice} from "./IOracleMiddleware.sol";
import {IPythOracle} from "./IPythOracle.sol";
import {PriceBand, PriceSource, PriceWindow} from "./PriceSource.sol";

/// @title One Pyth feed as a `PriceSource`
/// @notice `data` is one update. The band is the price, give or take a share of its confidence interval, rounded down.
/// Exponents from -36 to 18 are supported.
contract PythSource is PriceSource {
    /// @notice Pyth's contract on this chain.
    IPythOracle public immutable pyth;

    /// @notice Pyth's id for the feed.
    bytes32 public immutable feedId;

    /// @param maxFee_ Wei.
    constructor(address pyth_, bytes32 feedId_, uint256 maxFee_) PriceSource(maxFee_) {
        // An argument of 0 decodes as no updates.
        if (!Attempt.offers(pyth_, IPythOracle.getUpdateFee.selector, 0, 1)) revert SourceInvalidTerm("pyth");
        if (feedId_ == 0) revert SourceInvalidTerm("feedId");
        (pyth, feedId) = (IPythOracle(pyth_), feedId_);
    }

    /// @inheritdoc PriceSource
    function recognizes(bytes calldata data) external pure override returns (bool) {
        return bytes4(data) == "PNAU";
    }

    /// @inheritdoc PriceSource
    function stored(uint16 confRatioBps) external view override returns (PriceBand memory band) {
        if (!Attempt.ask(address(pyth), IPythOracle.getPriceUnsafe.selector, uint256(feedId), 4)) return band;
        return _band(abi.decode(Attempt.result(), (IPythOracle.Price)), confRatioBps);
    }

    function _fee(bytes calldata data) internal view override returns (uint256) {
        return pyth.getUpdateFee(_updates(data));
    }

    function _verify(bytes calldata data, PriceWindow calldata window, uint16 confRatioBps)
        internal
        override
        returns (PriceBand memory band)
    {
        bytes32[] memory ids = new bytes32[](1);
        ids[0] = feedId;
        IPythOracle.PriceFeed[] memory feeds = (window.pinned
                ? pyth.parsePriceFeedUpdatesUnique
                : pyth.parsePriceFeedUpdates){value: msg.value}(
            _updates(data), ids, window.from, window.to
        );
        band = _band(feeds[0].price, confRatioBps);
        if (band.price == 0) revert OracleMiddlewareWrongPrice(feeds[0].price.price);
    }

    /// @dev Zeros unless the price is a positive wad.
    function _band(IPythOracle.Price memory given, uint16 confRatioBps) private pure returns (PriceBand memory band) {
        if (given.price <= 0 || given.expo < -36 || given.expo > 18) return band;
        // At most 2^64 · 1e54, which is below 2^244.
        uint256 scale = 10 ** uint256(int256(given.expo) + 36);
        uint256 price = uint64(given.price) * scale / 1e18;
        if (price == 0) return band;
        uint256 margin = Math.mulDiv(given.conf * scale, confRatioBps, 1e18 * 10_000);
        return PriceBand(price, Saturating.sub(price, margin), price + margin, given.publishTime);
    }

    function _updates(bytes calldata data) private pure returns (bytes[] memory updates) {
        updates = new bytes[](1);
        updates[0] = data;
    }
}
