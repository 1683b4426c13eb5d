// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {requireCompiledEvm} from "../utils/Evm.sol";
import {Entry} from "./Entry.sol";
import {FeedTerms, HubFeed, IFeedMaker, STORED} from "./HubFeed.sol";
import {Lanes, Seat} from "./Lanes.sol";
import {PackedRound, toPackedRound} from "./PackedRound.sol";
import {RoundOrder} from "./RoundOrder.sol";
import {Votes} from "./Votes.sol";

/// @title Many Chainlink feeds from one other chain, over several lanes
/// @notice Each feed has a `HubFeed`, which consumers read. A round shows there once a quorum of lanes has brought the
/// same id, answer and origin time. The hub holds no funds and pays no bills, so nobody can drain it.
contract FeedHub is Lanes, IFeedMaker {
    /// @notice What an entry would do, given a quorum.
    enum Standing {
        // Nothing: its id or time is 0, or a time is more than `MAX_CLOCK_SKEW` ahead.
        Invalid,
        // Nothing: the hub has no such feed with those decimals.
        UnknownFeed,
        // Become the latest round, by its higher id.
        Newer,
        // Nothing: it is the latest round.
        Repeat,
        // Replace a latest round that is false, or that a reorg has undone.
        Correction,
        // Fill a gap in the history.
        History,
        // Nothing: a newer round shows.
        Late
    }

    /// @param isBrought Whether the lane has done its part, and need not bring the round again.
    struct Review {
        Standing standing;
        bool isBrought;
    }

    /// @param roundId The full id, or 0 for no round.
    /// @param updatedAt Seconds since the Unix epoch.
    struct Brought {
        uint80 roundId;
        uint40 updatedAt;
    }

    /// @notice How far, in seconds, the origin's clock may run ahead of this chain's.
    uint256 public constant MAX_CLOCK_SKEW = 1 hours;

    /// @notice The chain that the feeds are on.
    uint256 public immutable originChainId;

    bytes32 private immutable _feedCodeHash = keccak256(type(HubFeed).creationCode);

    Votes private _votes;
    FeedTerms private _newFeed;

    /// @notice The hub now mirrors `originFeed`, and consumers read it at `feed`.
    event FeedAdded(address indexed originFeed, address indexed feed, uint8 decimals, uint16 history);

    /// @notice An entry was passed over, as `Invalid` or for an `UnknownFeed`. The rest of its batch counts.
    event EntryRefused(address indexed lane, address indexed originFeed, uint80 roundId, Standing reason);

    /// @notice A feed's latest round was false, or undone by a reorg, and gave way to one whose id is no higher.
    event RoundReplaced(address indexed feed, uint80 replacedId, uint80 roundId);

    /// @notice The caller is no lane, or is suspended.
    error HubLaneNotLive(address lane);

    /// @notice The hub has this feed, with the same decimals, at `feed`.
    error HubFeedExists(address originFeed, address feed);

    /// @notice The named argument is zero or too long.
    error HubInvalidTerm(string field);

    /// @param originChainId_ The chain that the feeds are on. Not 0.
    /// @param delay_ Seconds for which a change of lanes waits, from `MIN_DELAY` to `MAX_DELAY`.
    /// @param owner_ Who sets the first lanes, announces later ones, and adds feeds.
    constructor(uint256 originChainId_, uint256 delay_, address owner_) Lanes(delay_, owner_) {
        if (originChainId_ == 0) revert HubInvalidTerm("originChainId");
        requireCompiledEvm();
        originChainId = originChainId_;
    }

    /// @notice Owner: creates a `HubFeed`. That takes no delay, since it changes no other feed.
    /// @param originFeed The Chainlink proxy on the origin chain.
    /// @param decimals Its `decimals()`. If those ever change, add the feed again: consumers would misread the old one.
    /// @param description Its `description()`, up to 63 bytes.
    /// @param version Its `version()`.
    /// @param history How many of the last rounds stay readable, or 0 for the latest alone. It never changes.
    /// @return feed What consumers read. It equals `feedOf(originFeed, decimals)`.
    function addFeed(address originFeed, uint8 decimals, string calldata description, uint64 version, uint16 history)
        external
        onlyOwner
        returns (HubFeed feed)
    {
        if (originFeed == address(0)) revert HubInvalidTerm("originFeed");
        bytes memory text = abi.encodePacked(uint8(bytes(description).length), description, new bytes(63));
        if (bytes(description).length > 63) revert HubInvalidTerm("description");
        feed = feedOf(originFeed, decimals);
        if (address(feed).code.length != 0) revert HubFeedExists(originFeed, address(feed));

        _newFeed = FeedTerms(originFeed, decimals, history, version, abi.decode(text, (bytes32[2])));
        // This fails on a chain that derives addresses otherwise, where no round would ever find its feed.
        assert(new HubFeed{salt: bytes32(_keyOf(originFeed, decimals))}() == feed);
        delete _newFeed;
        emit FeedAdded(originFeed, address(feed), decimals, history);
    }

    /// @notice Lane: brings rounds. A bad entry is passed over with an event, and a late or repeated one without.
    /// @param entries Of any feeds, in any order.
    function deliver(Entry[] calldata entries) external {
        Seat seat = _seatOf(msg.sender);
        for (uint256 i; i < entries.length; ++i) {
            _take(seat, entries[i]);
        }
    }

    /// @notice Lane: `deliver` for one round, for less gas.
    /// @param entry The round.
    function deliverOne(Entry calldata entry) external {
        Seat seat = _seats[msg.sender];
        if (Seat.unwrap(seat) == 0) revert HubLaneNotLive(msg.sender);
        _take(seat, entry);
    }

    /// @notice What each entry would do now, so that a lane sends only what is of use.
    /// @param lane A live lane.
    /// @param entries Each is judged alone.
    /// @return reviews One for each entry.
    function review(address lane, Entry[] calldata entries) external view returns (Review[] memory reviews) {
        Seat seat = _seatOf(lane);
        reviews = new Review[](entries.length);
        for (uint256 i; i < entries.length; ++i) {
            reviews[i] = _review(seat, entries[i]);
        }
    }

    /// @notice How far a lane has come, whether or not its rounds have shown.
    /// @param lane A live lane.
    /// @param feeds Feeds of this hub.
    /// @return rounds For each feed, the highest of the lane's recent rounds.
    function newestFrom(address lane, HubFeed[] calldata feeds) external view returns (Brought[] memory rounds) {
        Seat seat = _seatOf(lane);
        rounds = new Brought[](feeds.length);
        for (uint256 i; i < feeds.length; ++i) {
            (uint256 id, uint256 updatedAt) = _votes.newest(seat, _keyOf(feeds[i].originFeed(), feeds[i].decimals()));
            PackedRound shown = feeds[i].packedLatest();
            if (shown.lane() == seat.number() && shown.roundId() > id) {
                (id, updatedAt) = (shown.roundId(), shown.updatedAt());
            }
            rounds[i] = Brought(uint80(id), uint40(updatedAt));
        }
    }

    /// @inheritdoc IFeedMaker
    function newFeed() external view returns (uint256 chainId, FeedTerms memory terms) {
        return (originChainId, _newFeed);
    }

    /// @notice Where a feed is served.
    /// @param originFeed The Chainlink proxy on the origin chain.
    /// @param decimals Its decimals.
    /// @return An address that has no code until the feed is added.
    function feedOf(address originFeed, uint8 decimals) public view returns (HubFeed) {
        return _feedAt(_keyOf(originFeed, decimals));
    }

    function _take(Seat seat, Entry calldata entry) private {
        if (!_isValid(entry)) return _refuse(entry, Standing.Invalid);
        uint256 notBefore;
        if (seat.quorum() != 1) {
            if (!_votes.completes(seat, entry)) return;
            // The last lane alone is not believed on when it read the round.
            notBefore = block.timestamp;
        }
        HubFeed feed = _feedAt(entry.key());
        PackedRound round = toPackedRound(entry, block.timestamp, notBefore, seat.number());
        uint256 shown = _store(feed, round, entry, msg.sender, false);
        if (shown != STORED) _takeUnusual(seat, entry, feed, PackedRound.wrap(shown));
    }

    /// @dev For a round that has its quorum, but does not simply follow the latest.
    function _takeUnusual(Seat seat, Entry calldata entry, HubFeed feed, PackedRound shown) private {
        if (PackedRound.unwrap(shown) == 0 && address(feed).code.length == 0) {
            return _refuse(entry, Standing.UnknownFeed);
        }
        (Standing standing, uint256 leastReadAt) = _judge(seat, entry, feed, shown);
        if (standing == Standing.Newer) return _show(seat, entry, feed, shown);
        if (standing == Standing.Correction && _votes.agree(seat, entry, leastReadAt)) {
            emit RoundReplaced(address(feed), uint80(shown.roundId()), uint80(entry.roundId()));
            return _show(seat, entry, feed, shown);
        }
        if (standing == Standing.History) {
            // A late round is never dated after the latest.
            _store(feed, toPackedRound(entry, shown.updatedAt(), 0, 0), entry, address(0), true);
        }
        _votes.cast(seat, entry);
    }

    function _show(Seat seat, Entry calldata entry, HubFeed feed, PackedRound shown) private {
        uint256 notBefore = seat.quorum() == 1 ? 0 : Math.max(_votes.lastReadAt(seat, entry), block.timestamp);
        if (shown.lane() != 0 && shown.lane() != seat.number()) _votes.remember(seat, entry.key(), shown);
        _store(feed, toPackedRound(entry, block.timestamp, notBefore, seat.number()), entry, msg.sender, true);
    }

    function _review(Seat seat, Entry calldata entry) private view returns (Review memory) {
        if (!_isValid(entry)) return Review(Standing.Invalid, false);
        HubFeed feed = _feedAt(entry.key());
        if (address(feed).code.length == 0) return Review(Standing.UnknownFeed, false);
        PackedRound shown = feed.packedLatest();
        (Standing standing, uint256 leastReadAt) = _judge(seat, entry, feed, shown);
        bool hasVoted = _votes.has(seat, entry, leastReadAt);
        if (standing == Standing.Repeat) return Review(standing, hasVoted || shown.lane() == seat.number());
        // Votes that stand may have come to be enough, as when the quorum was lowered. Only a delivery counts them.
        return Review(standing, hasVoted && (standing == Standing.Late || !_votes.agree(seat, entry, leastReadAt)));
    }

    /// @return standing Of a valid entry, for a feed that exists.
    /// @return leastReadAt For a correction, how late each lane of the quorum must have read the round.
    function _judge(Seat seat, Entry calldata entry, HubFeed feed, PackedRound shown)
        private
        view
        returns (Standing standing, uint256 leastReadAt)
    {
        (uint256 id, uint256 shownId) = (entry.roundId(), shown.roundId());
        if (id > shownId) return (Standing.Newer, 0);
        if (id == shownId && _repeats(entry, feed, shown)) return (Standing.Repeat, 0);

        leastReadAt = RoundOrder.leastReadAt(entry, shown, seat.trustedUntil(shown.lane()));
        if (entry.readAt() >= leastReadAt) return (Standing.Correction, leastReadAt);
        bool isKept = id < shownId && id >> 64 == shownId >> 64 && shownId - id < feed.historySize();
        bool fills = isKept && (feed.getTimestamp(id) == 0 || feed.getAnswer(id) != entry.answer());
        return (fills ? Standing.History : Standing.Late, 0);
    }

    /// @dev A round that was capped keeps the time of its arrival, however often it comes again.
    function _repeats(Entry calldata entry, HubFeed feed, PackedRound shown) private view returns (bool) {
        (uint256 time, uint256 shownTime) = (entry.updatedAt(), shown.updatedAt());
        if (shown.isCapped() ? time <= shownTime : time != shownTime) return false;
        (bool fits, int256 answer) = shown.narrowAnswer();
        return entry.answer() == (fits ? answer : feed.latestAnswer());
    }

    function _refuse(Entry calldata entry, Standing reason) private {
        emit EntryRefused(msg.sender, address(uint160(entry.key() >> 8)), uint80(entry.roundId()), reason);
    }

    function _seatOf(address lane) private view returns (Seat seat) {
        seat = _seats[lane];
        if (Seat.unwrap(seat) == 0) revert HubLaneNotLive(lane);
    }

    /// @dev The id and the time are not 0, and neither the time nor that of the read is too far ahead.
    function _isValid(Entry calldata entry) private view returns (bool isValid) {
        assembly ("memory-safe") {
            let times := calldataload(add(entry, 32))
            let time := and(shr(28, times), 0xfffffffff)
            let isAhead := gt(add(time, and(times, 0xfffffff)), add(timestamp(), MAX_CLOCK_SKEW))
            isValid := iszero(or(isAhead, or(iszero(time), iszero(shl(176, calldataload(entry))))))
        }
    }

    function _keyOf(address originFeed, uint8 decimals) private pure returns (uint256) {
        return uint256(uint160(originFeed)) << 8 | decimals;
    }

    /// @dev The address of CREATE2. Deriving it saves each round the 2,100 gas of looking it up.
    function _feedAt(uint256 key) private view returns (HubFeed feed) {
        bytes32 codeHash = _feedCodeHash;
        assembly ("memory-safe") {
            let start := mload(0x40)
            mstore(start, or(shl(160, 0xff), address()))
            mstore(add(start, 32), key)
            mstore(add(start, 64), codeHash)
            feed := shr(96, shl(96, keccak256(add(start, 11), 85)))
        }
    }

    /// @dev `HubFeed.store`. Only a lack of gas fails it, and then the whole batch fails, so that an estimate holds.
    /// @return result Also 0 if there is no such feed.
    function _store(HubFeed feed, PackedRound round, Entry calldata entry, address lane, bool insists)
        private
        returns (uint256 result)
    {
        bytes4 selector = HubFeed.store.selector;
        assembly ("memory-safe") {
            let start := mload(0x40)
            mstore(start, selector)
            mstore(add(start, 4), round)
            mstore(add(start, 36), sar(64, calldataload(add(entry, 32))))
            mstore(add(start, 68), lane)
            mstore(add(start, 100), insists)
            if iszero(call(gas(), feed, 0, start, 132, 0, 32)) { revert(0, 0) }
            if returndatasize() { result := mload(0) }
        }
    }
}
