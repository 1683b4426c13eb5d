// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @notice One round, as the origin's Chainlink proxy answered it at a known time.
/// @dev Times are seconds since the Unix epoch.
/// @param roundId The full id, with the phase in its top 16 bits. Not 0.
/// @param answer Any int192, scaled by 10^decimals.
/// @param answeredInRound The full id of the round that produced the answer.
/// @param reportedAt The time of the origin block in which the proxy was read. Of two reports on one round, the later
/// one counts, since a reorg may have undone the earlier.
/// @param isLatest Whether the proxy showed this round as its latest. If not, it goes only into the history.
struct Report {
    uint80 roundId;
    int256 answer;
    uint256 startedAt;
    uint256 updatedAt;
    uint80 answeredInRound;
    uint40 reportedAt;
    bool isLatest;
}
