// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @title Reactive Network's cron events
/// @notice Subscribe with Reactive's own chain id. A tick has its block number in topic 1, and no data, whatever
/// Reactive's documentation says. Every tick is billed.
library Cron {
    /// @notice Ticks still come from the previous generation's system contract.
    address internal constant EMITTER = 0x0000000000000000000000000000000000fffFfF;

    /// @notice There is no cron event for this number of blocks.
    error CronInvalidInterval(uint256 blocks);

    /// @notice Topic 0 of the event that ticks every `blocks` blocks: 1, 10, 100, 1,000 or 10,000. A block is about 1 s.
    function topic(uint256 blocks) internal pure returns (uint256) {
        if (blocks == 1) return uint256(keccak256("Cron1(uint256)"));
        if (blocks == 10) return uint256(keccak256("Cron10(uint256)"));
        if (blocks == 100) return uint256(keccak256("Cron100(uint256)"));
        if (blocks == 1000) return uint256(keccak256("Cron1000(uint256)"));
        if (blocks == 10_000) return uint256(keccak256("Cron10000(uint256)"));
        revert CronInvalidInterval(blocks);
    }
}
