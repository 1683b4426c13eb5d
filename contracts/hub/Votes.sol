// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Entry, EntryLib} from "./Entry.sol";
import {Seat} from "./Lanes.sol";
import {PackedRound} from "./PackedRound.sol";

/// @notice The rounds that each lane has brought of late. A lane writes only its own, so it can crowd out no other's.
/// The lane that makes a round the latest casts no vote, since the feed's slot names it.
/// @dev A vote is, from the high bits down: a hash of the round (112), its id (80), and its entry's times (64). The hash
/// covers the id and the time, so a forger cannot begin the search for a second preimage before the round exists.
struct Votes {
    mapping(uint256 place => uint256) words;
}

using VotesLib for Votes global;

/// @title Counting the lanes that agree
library VotesLib {
    /// @notice How many rounds of one feed a lane may be ahead of another, for their votes still to meet. A power of 2.
    uint256 internal constant SPAN = 32;

    /// @notice Counts a lane's round with the others' votes, and casts its own if that is not enough.
    /// @param votes The hub's.
    /// @param seat The lane's.
    /// @param entry A valid entry.
    /// @return hasQuorum Whether enough live lanes have brought the same id, answer and origin time.
    function completes(Votes storage votes, Seat seat, Entry calldata entry) internal returns (bool hasQuorum) {
        (uint256 place, uint256 vote) = _ballotOf(seat, entry);
        hasQuorum = _othersAgree(votes, seat, place, vote, 0);
        if (!hasQuorum) _put(votes, place | seat.number(), vote);
    }

    /// @notice Notes that a lane has brought a round.
    /// @param votes The hub's.
    /// @param seat The lane's.
    /// @param entry A valid entry.
    function cast(Votes storage votes, Seat seat, Entry calldata entry) internal {
        (uint256 place, uint256 vote) = _ballotOf(seat, entry);
        _put(votes, place | seat.number(), vote);
    }

    /// @notice Keeps a lane's progress when the feed's slot is to name another lane. Without a hash, it is no vote.
    /// @param votes The hub's.
    /// @param seat Any live lane's.
    /// @param key The feed's.
    /// @param round The round that is being replaced.
    function remember(Votes storage votes, Seat seat, uint256 key, PackedRound round) internal {
        uint256 id = round.roundId();
        uint256 place = _placeOf(key, id % _spanOf(seat)) | round.lane();
        if (_idOf(votes.words[place]) < id) votes.words[place] = id << 64 | round.updatedAt() << 28;
    }

    /// @notice Whether a round that the caller brings has its quorum among the lanes that read it late enough.
    /// @param votes The hub's.
    /// @param seat The caller's.
    /// @param entry The caller's, which was read late enough.
    /// @param leastReadAt Only a lane that read the round at or after this time counts. With 0, all do.
    /// @return True if they make a quorum.
    function agree(Votes storage votes, Seat seat, Entry calldata entry, uint256 leastReadAt)
        internal
        view
        returns (bool)
    {
        (uint256 place, uint256 vote) = _ballotOf(seat, entry);
        return _othersAgree(votes, seat, place, vote, leastReadAt);
    }

    /// @notice When a round was last read, by any lane that agrees on it. One liar cannot make that earlier.
    /// @param votes The hub's.
    /// @param seat The caller's.
    /// @param entry The caller's.
    /// @return last Seconds since the Unix epoch, or 0 if none read it.
    function lastReadAt(Votes storage votes, Seat seat, Entry calldata entry) internal view returns (uint256 last) {
        last = entry.readAt();
        (uint256 place, uint256 vote) = _ballotOf(seat, entry);
        for (uint256 rest = seat.roster(); rest != 0; rest >>= 16) {
            uint256 stored = votes.words[place | uint16(rest)];
            if (_counts(stored, vote, last + 1)) last = EntryLib.readTime(stored);
        }
    }

    /// @notice Whether a lane's vote for a round stands.
    /// @param votes The hub's.
    /// @param seat The lane's.
    /// @param entry Any entry.
    /// @param leastReadAt As for `agree`.
    /// @return True if it does, and was read late enough.
    function has(Votes storage votes, Seat seat, Entry calldata entry, uint256 leastReadAt)
        internal
        view
        returns (bool)
    {
        (uint256 place, uint256 vote) = _ballotOf(seat, entry);
        return _counts(votes.words[place | seat.number()], vote, leastReadAt);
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
            uint256 vote = votes.words[_placeOf(key, index) | seat.number()];
            if (_idOf(vote) > roundId) (roundId, updatedAt) = (_idOf(vote), uint64(vote) >> 28);
        }
    }

    /// @dev A message that was held back does not overwrite a newer one's vote.
    function _put(Votes storage votes, uint256 place, uint256 vote) private {
        uint256 before = votes.words[place];
        if (_idOf(before) < _idOf(vote) || _timeOf(before) <= _timeOf(vote)) votes.words[place] = vote;
    }

    function _othersAgree(Votes storage votes, Seat seat, uint256 place, uint256 vote, uint256 leastReadAt)
        private
        view
        returns (bool)
    {
        (uint256 own, uint256 agreeing, uint256 quorum) = (seat.number(), 1, seat.quorum());
        for (uint256 rest = seat.roster(); agreeing < quorum; rest >>= 16) {
            if (rest == 0) return false;
            if (uint16(rest) == own || !_counts(votes.words[place | uint16(rest)], vote, leastReadAt)) continue;
            unchecked {
                ++agreeing;
            }
        }
        return true;
    }

    /// @dev With a quorum of 1, a vote only shows the lane's progress.
    function _spanOf(Seat seat) private pure returns (uint256) {
        return seat.quorum() == 1 ? 1 : SPAN;
    }

    /// @dev The low 16 bits are left for a lane's number.
    function _placeOf(uint256 key, uint256 index) private pure returns (uint256) {
        return key << 24 | index << 16;
    }

    function _ballotOf(Seat seat, Entry calldata entry) private pure returns (uint256 place, uint256 vote) {
        (uint256 id, uint256 body) = (entry.roundId(), entry.body);
        unchecked {
            place = _placeOf(entry.key(), id & (_spanOf(seat) - 1));
        }
        assembly ("memory-safe") {
            mstore(0, id)
            mstore(32, shr(28, body))
            vote := or(shl(144, keccak256(0, 64)), or(shl(64, id), and(body, 0xffffffffffffffff)))
        }
    }

    /// @dev Lanes read at different times, so the delay of the read, in the low 28 bits, is not compared.
    function _counts(uint256 stored, uint256 vote, uint256 leastReadAt) private pure returns (bool) {
        return (stored ^ vote) >> 28 == 0 && (leastReadAt == 0 || EntryLib.readTime(stored) >= leastReadAt);
    }

    function _idOf(uint256 vote) private pure returns (uint256) {
        return uint80(vote >> 64);
    }

    /// @dev The last time that a vote tells of, plus 1 if it was read.
    function _timeOf(uint256 vote) private pure returns (uint256) {
        unchecked {
            return (uint64(vote) >> 28) + (vote & EntryLib.MAX_DELAY);
        }
    }
}
