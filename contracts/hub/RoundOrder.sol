// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Entry} from "./Entry.sol";
import {PackedRound} from "./PackedRound.sol";

/// @title Which of two rounds is the origin's latest
/// @notice A higher id always is, even a new phase's first round with an older time. But ids alone would let one false,
/// huge id block every true round. So a round whose id is no higher still wins, if it was the origin's latest at a later
/// time than the round shown is known to have been. No true round that merely comes late can say that.
library RoundOrder {
    /// @dev A round further ahead than this, in ids or in phases, cannot have overtaken another on the way.
    uint256 private constant NEAR_IDS = 256;
    uint256 private constant NEAR_PHASES = 8;

    /// @notice What it takes for a round to replace one whose id is at least as high.
    /// @param entry A valid entry.
    /// @param shown The feed's latest round, which is not the same round.
    /// @param trustedUntil Until when the lane that brought `shown` is believed, in seconds since the Unix epoch.
    /// @return The earliest `readAt` that will do, in the same unit. 0 if the round's own time is proof enough.
    function leastReadAt(Entry calldata entry, PackedRound shown, uint256 trustedUntil)
        internal
        view
        returns (uint256)
    {
        (uint256 id, uint256 shownId) = (entry.roundId(), shown.roundId());
        uint256 phases = (shownId >> 64) - (id >> 64);
        bool isNear = phases == 0 ? shownId - id <= NEAR_IDS : phases <= NEAR_PHASES;

        // `knownAt` may be ahead of this chain's clock, which keeps true rounds in order while the origin's runs ahead.
        // That would also shield a false round, so it counts neither for a far id, nor beyond its lane's end.
        uint256 since = Math.min(shown.knownAt(), trustedUntil);
        if (!isNear && since > block.timestamp) since = shown.updatedAt();

        // A replaced aggregator can go on emitting, so only a read of the proxy leads back to its phase.
        bool isReplaced = isNear && phases != 0;
        if (entry.updatedAt() > since && !isReplaced) return 0;
        // Two near rounds can share a second, and then the higher id is the later.
        return isNear && id != shownId ? since + 1 : since;
    }
}
