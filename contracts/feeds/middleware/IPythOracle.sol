// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @title The part of Pyth's contract that `PythSource` uses, so that Pyth's package need not be installed
interface IPythOracle {
    /// @notice The value is price · 10^expo, give or take conf · 10^expo.
    struct Price {
        int64 price;
        uint64 conf;
        int32 expo;
        uint256 publishTime;
    }

    /// @notice One feed's spot price and moving average.
    struct PriceFeed {
        bytes32 id;
        Price price;
        Price emaPrice;
    }

    /// @notice The updates have no price for the feed within the times asked for, or not the first one.
    error PriceFeedNotFoundWithinRange();

    /// @notice The data is not a Pyth update.
    error InvalidUpdateData();

    /// @notice The update is not signed by the guardians that this contract knows.
    error InvalidWormholeVaa();

    /// @notice The update comes from another Pyth network than this contract's.
    error InvalidUpdateDataSource();

    /// @notice The fee sent is too low.
    error InsufficientFee();

    /// @notice Verifies updates, and returns a price for each id that was published from `min` to `max`.
    function parsePriceFeedUpdates(bytes[] calldata updates, bytes32[] calldata ids, uint64 min, uint64 max)
        external
        payable
        returns (PriceFeed[] memory);

    /// @notice The same, but only for the first price that was published at or after `min`.
    function parsePriceFeedUpdatesUnique(bytes[] calldata updates, bytes32[] calldata ids, uint64 min, uint64 max)
        external
        payable
        returns (PriceFeed[] memory);

    /// @notice The fee for either, in wei.
    function getUpdateFee(bytes[] calldata updates) external view returns (uint256);

    /// @notice The last price stored on this chain, of any age. Reverts if there is none.
    function getPriceUnsafe(bytes32 id) external view returns (Price memory);
}
