// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @notice A Chainlink Data Streams report of version 3. Times are seconds since the Unix epoch.
struct StreamsReport {
    bytes32 feedId;
    uint32 validFromTimestamp;
    uint32 observationsTimestamp;
    uint192 nativeFee;
    uint192 linkFee;
    uint32 expiresAt;
    int192 price;
    int192 bid;
    int192 ask;
}

/// @title The part of Chainlink's `VerifierProxy` that `StreamsSource` uses
interface IStreamsVerifier {
    /// @notice A signature is not that of one of the stream's signers, or billing failed.
    error BadVerification();

    /// @notice No verifier here knows the report's configuration, as when it is another network's.
    error VerifierNotFound(bytes32 configDigest);

    /// @notice The stream is not configured with these signers, or no longer is.
    error DigestInactive(bytes32 feedId, bytes32 configDigest);

    /// @notice Chainlink has switched the stream off.
    error InactiveFeed(bytes32 feedId);

    /// @notice The payload has another number of signatures than the stream needs.
    error IncorrectSignatureCount(uint256 count, uint256 expected);

    /// @notice The caller is not on the verifier's list.
    error AccessForbidden();

    /// @notice Checks a payload's signatures, takes the fee, and returns its report.
    /// @param feeAsset `abi.encode` of the asset that the fee is paid in.
    function verify(bytes calldata payload, bytes calldata feeAsset) external payable returns (bytes memory);

    /// @notice What sets the fees, or 0 where verifying is free.
    // forge-lint: disable-next-line(mixed-case-function)
    function s_feeManager() external view returns (IStreamsFeeManager);
}

/// @title The part of Chainlink's `FeeManager` that `StreamsSource` uses
interface IStreamsFeeManager {
    /// @notice An amount of an asset, in its smallest unit.
    struct Charge {
        address asset;
        uint256 amount;
    }

    /// @notice The report can no longer be verified.
    error ExpiredReport();

    /// @notice What `subscriber` pays, in `quote`, to have a report verified.
    function getFeeAndReward(address subscriber, bytes calldata report, address quote)
        external
        view
        returns (Charge memory fee, Charge memory reward, uint256 discount);

    /// @notice The wrapped coin, whose fees can be paid in the coin itself.
    // forge-lint: disable-next-line(mixed-case-function)
    function i_nativeAddress() external view returns (address);
}
