// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {requireCompiledEvm} from "../../utils/Evm.sol";
import {OracleMiddlewareIncorrectFee} from "./IOracleMiddleware.sol";

/// @notice A price and how far it may be off, as wads: low <= price <= high. A `low` of 0 says that it is too uncertain
/// to use. `timestamp` is seconds since the Unix epoch.
struct PriceBand {
    uint256 price;
    uint256 low;
    uint256 high;
    uint256 timestamp;
}

/// @notice The times, both included, that an update may have.
/// @param pinned Only the one update that was current at `from`, or the first after it, will do.
struct PriceWindow {
    uint64 from;
    uint64 to;
    bool pinned;
}

/// @title A source of signed, low-latency prices for `OracleMiddleware`
/// @notice It has no owner and no state, and holds no ether: it takes exactly its provider's fee, and passes that on.
abstract contract PriceSource {
    /// @notice The highest fee, in wei, that it will pass on.
    uint256 public immutable maxFee;

    /// @notice The provider asks for more than `maxFee`.
    error OracleMiddlewareFeeSafeguard(uint256 fee);

    /// @notice The constructor's argument of this name is unusable.
    error SourceInvalidTerm(string field);

    constructor(uint256 maxFee_) {
        requireCompiledEvm();
        maxFee = maxFee_;
    }

    /// @notice Has the provider verify an update, and returns its price. Send exactly `cost(data)`.
    /// @param confRatioBps The share of a confidence interval that the band spans on each side, for sources with one.
    function verify(bytes calldata data, PriceWindow calldata window, uint16 confRatioBps)
        external
        payable
        returns (PriceBand memory)
    {
        if (msg.value != cost(data)) revert OracleMiddlewareIncorrectFee();
        return _verify(data, window, confRatioBps);
    }

    /// @notice The fee for `verify`, in wei.
    function cost(bytes calldata data) public view returns (uint256 fee) {
        fee = _fee(data);
        if (fee > maxFee) revert OracleMiddlewareFeeSafeguard(fee);
    }

    /// @notice Whether `data` looks like one of this source's updates. It is not verified.
    function recognizes(bytes calldata data) external view virtual returns (bool);

    /// @notice The provider's last price on this chain, of any age, or zeros. Takes `confRatioBps`.
    function stored(uint16) external view virtual returns (PriceBand memory band) {}

    function _fee(bytes calldata data) internal view virtual returns (uint256);

    /// @dev Spends all of `msg.value`, and reverts unless the price is positive and within the window.
    function _verify(bytes calldata data, PriceWindow calldata window, uint16 confRatioBps)
        internal
        virtual
        returns (PriceBand memory);
}
