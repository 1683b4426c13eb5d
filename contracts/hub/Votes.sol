// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Entry, EntryLib} from "./Entry.sol";
import {Seat} from "./Lanes.sol";
import {PackedRound} from "./PackedRound.sol";

/// @notice The rounds that each lane has brought of late. A lane writes only its own, so it can crowd out no other's.
/// @dev A vote is, from the high bits down: a hash of the round (112), its id (80), and its entry's times (64). The hash
/// covers the id and the time, so a forger cannot begin the search for a second preimage before the round exists.
struct Votes {
    mapping(uint256 place => uint256) words;
}

using VotesLib for Votes global;

/// @title Counting the lanes that agree
library VotesLib {
    /// @notice How many rounds of one feed a lane may be ahead of another, for their votes still to meet.
    uint256 internal constant SPAN = 32;

    /// @notice Notes that a lane has brought a round. A late message does not overwrite a newer one's vote.
    /// @param votes The hub's.
    /// @param seat The lane's.
    /// @param entry A valid entry.
    function cast(Votes storage votes, Seat seat, Entry calldata entry) internal {
        uint256 place = _placeOf(entry.key(), seat.number(), entry.roundId() % _spanOf(seat));
        (uint256 before, uint256 vote) = (votes.words[place], _voteOf(entry));
        if (_idOf(before) < entry.roundId() || _timeOf(before) <= _timeOf(vote)) votes.words[place] = vote;
    }

    /// @notice With a quorum of 1 the first lane casts no vote, since the feed's slot names it. This keeps its progress
    /// when another lane takes the slot over.
    /// @param votes The hub's.
    /// @param key The feed's.
    /// @param round The round that is being replaced.
    function remember(Votes storage votes, uint256 key, PackedRound round) internal {
        uint256 place = _placeOf(key, round.lane(), 0);
        if (_idOf(votes.words[place]) < round.roundId()) {
            votes.words[place] = round.roundId() << 64 | round.updatedAt() << 28;
        }
    }

    /// @notice Whether enough live lanes have brought the same id, answer and origin time as the caller has just now.
    /// @param votes The hub's.
    /// @param seat The caller's.
    /// @param entry The caller's.
    /// @param leastReadAt Only a lane that read the round at or after this time counts. With 0, all do.
    /// @return True if they make a quorum.
    function agree(Votes storage votes, Seat seat, Entry calldata entry, uint256 leastReadAt)
        internal
        view
        returns (bool)
    {
        uint256 missing = seat.quorum();
        if (entry.readAt() >= leastReadAt && --missing == 0) return true;
        if (seat.quorum() == 1) return false;
        (uint256 vote, uint256 index) = (_voteOf(entry), entry.roundId() % SPAN);
        for (uint256 rest = seat.roster(); rest != 0; rest >>= 16) {
            uint256 number = uint16(rest);
            if (number == seat.number()) continue;
            bool counts = _matches(votes.words[_placeOf(entry.key(), number, index)], vote, leastReadAt);
            if (counts && --missing == 0) return true;
        }
        return false;
    }

    /// @notice Whether a lane's vote for a round stands.
    /// @param votes The hub's.
    /// @param seat The lane's.
    /// @param entry Any entry.
    /// @param leastReadAt As for `agree`.
    /// @return True if the lane need not bring the round again.
    function has(Votes storage votes, Seat seat, Entry calldata entry, uint256 leastReadAt)
        internal
        view
        returns (bool)
    {
        uint256 place = _placeOf(entry.key(), seat.number(), entry.roundId() % _spanOf(seat));
        return _matches(votes.words[place], _voteOf(entry), leastReadAt);
    }

    /// @notice The highest of the rounds that a lane has voted for.
    /// @param votes The hub's.
    /// @param seat The lane's.
    /// @param key The feed's.
    /// @return roundId Its full id, or 0 if there is none.
    /// @return updatedAt Its time on the origin, in seconds since the Unix epoch.
    function newest(Votes storage votes, Seat seat, uint256 key)
        internal
        view
        returns (uint256 roundId, uint256 updatedAt)
    {
        for (uint256 index; index < _spanOf(seat); ++index) {
            uint256 vote = votes.words[_placeOf(key, seat.number(), index)];
            if (_idOf(vote) > roundId) (roundId, updatedAt) = (_idOf(vote), uint64(vote) >> 28);
        }
    }

    /// @dev With a quorum of 1, a vote only shows the lane's progress.
    function _spanOf(Seat seat) private pure returns (uint256) {
        return seat.quorum() == 1 ? 1 : SPAN;
    }

    function _placeOf(uint256 key, uint256 number, uint256 index) private pure returns (uint256) {
        return key << 24 | number << 8 | index;
    }

    function _voteOf(Entry calldata entry) private pure returns (uint256) {
        (uint256 id, uint256 answerAndTime) = (entry.roundId(), entry.body >> 28);
        uint256 hash;
        assembly ("memory-safe") {
            mstore(0, id)
            mstore(32, answerAndTime)
            hash := keccak256(0, 64)
        }
        return hash << 144 | id << 64 | uint64(entry.body);
    }

    /// @dev Lanes read at different times, so the delay of the read, in the low 28 bits, is not compared.
    function _matches(uint256 stored, uint256 vote, uint256 leastReadAt) private pure returns (bool) {
        return stored >> 28 == vote >> 28 && (leastReadAt == 0 || EntryLib.readTime(stored) >= leastReadAt);
    }

    function _idOf(uint256 vote) private pure returns (uint256) {
        return uint80(vote >> 64);
    }

    /// @dev The last time that a vote tells of, plus 1 if it was read.
    function _timeOf(uint256 vote) private pure returns (uint256) {
        return (uint64(vote) >> 28) + (vote & EntryLib.MAX_DELAY);
    }
}
