// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable, Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";

/// @notice Whom a hub hears.
/// @param lanes Relays' keys and transports' receivers: 1 to `MAX_LANES` different addresses.
/// @param quorum How many of them must bring the same round: from 1 to their number.
/// @param guardian Who may suspend a lane at once, or 0 for nobody.
struct LaneTerms {
    address[] lanes;
    uint8 quorum;
    address guardian;
}

/// @notice All that a delivery needs to know of the lanes, copied into one slot for each. 0 for one that is not live.
/// @dev From the high bits down: the live lanes' numbers (16 each), when a lane last went (40), the quorum (8), and this
/// lane's own number (16).
type Seat is uint256;

using SeatLib for Seat global;

/// @title The fields of a `Seat`
library SeatLib {
    /// @notice What a lane's votes are stored by. A lane that comes back gets a new number, and so has no votes.
    /// @param seat Any seat.
    /// @return From 1, or 0 if the lane is not live.
    function number(Seat seat) internal pure returns (uint256) {
        return Seat.unwrap(seat) & type(uint16).max;
    }

    /// @notice The hub's quorum.
    /// @param seat A live lane's.
    /// @return From 1 to `MAX_LANES`.
    function quorum(Seat seat) internal pure returns (uint256) {
        return Seat.unwrap(seat) >> 16 & type(uint8).max;
    }

    /// @notice Until when a lane's word is taken. One that has gone vouches for nothing after that.
    /// @param seat Any live lane's.
    /// @param lane The number of any lane, live or not.
    /// @return Seconds since the Unix epoch: when a lane last went, or for a live lane the greatest number.
    function trustedUntil(Seat seat, uint256 lane) internal pure returns (uint256) {
        for (uint256 rest = roster(seat); rest != 0; rest >>= 16) {
            if (uint16(rest) == lane) return type(uint256).max;
        }
        return Seat.unwrap(seat) >> 24 & type(uint40).max;
    }

    /// @notice Whose votes count.
    /// @param seat A live lane's.
    /// @return The live lanes' numbers, in 16 bits each.
    function roster(Seat seat) internal pure returns (uint256) {
        return Seat.unwrap(seat) >> 64;
    }
}

/// @title The lanes of a hub, which change only after a delay
/// @notice A lane is an address that the hub hears. The owner announces a change, and anyone applies it once the delay
/// has passed. A guardian can suspend a lane at once. That never lowers the quorum, so it can stop prices but forge none.
abstract contract Lanes is Ownable2Step {
    /// @notice The most lanes of one hub.
    uint256 public constant MAX_LANES = 8;

    /// @notice The shortest delay, in seconds.
    uint256 public constant MIN_DELAY = 1 hours;

    /// @notice The longest delay, in seconds.
    uint256 public constant MAX_DELAY = 90 days;

    /// @notice Seconds from the announcement of a change until it can be applied.
    uint256 public immutable delay;

    /// @notice When a lane was suspended, in seconds since the Unix epoch. 0 if it never was, or has come back.
    mapping(address lane => uint256) public suspendedAt;

    mapping(address lane => Seat) internal _seats;

    LaneTerms private _current;
    LaneTerms private _pending;
    /// @dev 0 if no change is pending.
    uint40 private _announcedAt;
    uint40 private _laneGoneAt;
    uint16 private _lastNumber;

    /// @notice The owner announced new lanes, which anyone can apply from `readyAt`. They replace any that were pending.
    event LanesScheduled(address[] lanes, uint8 quorum, address guardian, uint256 readyAt);

    /// @notice The pending change was withdrawn.
    event LanesCancelled();

    /// @notice These are the lanes from now on.
    event LanesChanged(address[] lanes, uint8 quorum, address guardian);

    /// @notice The guardian suspended a lane. Its votes no longer count.
    event LaneSuspended(address indexed lane);

    /// @notice The delay is not from `MIN_DELAY` to `MAX_DELAY`.
    error HubDelayOutOfRange(uint256 delay, uint256 min, uint256 max);

    /// @notice There are more than `MAX_LANES` lanes, or the quorum is not from 1 to their number.
    error HubQuorumOutOfRange(uint256 quorum, uint256 lanes);

    /// @notice The lane is 0, or is listed twice.
    error HubLaneInvalid(address lane);

    /// @notice The address is neither a lane nor in the pending change.
    error HubLaneUnknown(address lane);

    /// @notice No change of lanes has been announced.
    error HubNoChangePending();

    /// @notice The pending change can be applied from `readyAt`.
    error HubChangeTooEarly(uint256 readyAt);

    /// @notice Only the guardian suspends lanes.
    error HubCallerNotGuardian(address caller, address guardian);

    /// @notice A hub without lanes and without an owner could never show a round.
    error HubNeedsLanes();

    constructor(uint256 delay_, address owner_) Ownable(owner_) {
        if (delay_ < MIN_DELAY || delay_ > MAX_DELAY) revert HubDelayOutOfRange(delay_, MIN_DELAY, MAX_DELAY);
        delay = delay_;
    }

    /// @notice Owner: announces new lanes. A hub's first lanes apply at once, since it has shown no round until then.
    /// @param terms All the lanes to be, those that stay included. A lane that is suspended by now comes back with them.
    function scheduleLanes(LaneTerms calldata terms) external onlyOwner {
        uint256 count = terms.lanes.length;
        if (count > MAX_LANES || terms.quorum == 0 || terms.quorum > count) {
            revert HubQuorumOutOfRange(terms.quorum, count);
        }
        for (uint256 i; i < count; ++i) {
            address lane = terms.lanes[i];
            if (lane == address(0) || _indexOf(terms.lanes, lane) != i) revert HubLaneInvalid(lane);
        }
        (_pending, _announcedAt) = (terms, uint40(block.timestamp));
        if (_current.quorum == 0) _apply();
        else emit LanesScheduled(terms.lanes, terms.quorum, terms.guardian, block.timestamp + delay);
    }

    /// @notice Owner: withdraws the pending change.
    function cancelLanes() external onlyOwner {
        if (_announcedAt == 0) revert HubNoChangePending();
        _cancel();
    }

    /// @notice Applies the pending change, once the delay has passed. Anyone may call it.
    function applyLanes() external {
        if (_announcedAt == 0) revert HubNoChangePending();
        if (block.timestamp < _announcedAt + delay) revert HubChangeTooEarly(_announcedAt + delay);
        _apply();
    }

    /// @notice Guardian: stops hearing a lane. Only a change that is announced in a later second brings it back.
    /// @param lane A lane, or one that the pending change would add.
    function suspend(address lane) external {
        if (msg.sender != _current.guardian) revert HubCallerNotGuardian(msg.sender, _current.guardian);
        if (!_has(_current.lanes, lane) && !_has(_pending.lanes, lane)) revert HubLaneUnknown(lane);
        suspendedAt[lane] = block.timestamp;
        emit LaneSuspended(lane);
        _unseat(lane);
        _seatAll();
    }

    /// @notice Owner: fixes the lanes and the feeds for good. A pending change is withdrawn, and the guardian stays.
    function renounceOwnership() public override onlyOwner {
        if (_current.quorum == 0) revert HubNeedsLanes();
        if (_announcedAt != 0) _cancel();
        super.renounceOwnership();
    }

    /// @notice The lanes of now.
    /// @return Suspended lanes are among them. Empty before the first are set.
    function lanes() external view returns (LaneTerms memory) {
        return _current;
    }

    /// @notice The change that has been announced.
    /// @return terms Empty if there is none.
    /// @return readyAt From when it can be applied, in seconds since the Unix epoch, or 0 if there is none.
    function pendingLanes() external view returns (LaneTerms memory terms, uint256 readyAt) {
        return (_pending, _announcedAt == 0 ? 0 : _announcedAt + delay);
    }

    /// @notice Whether the hub hears an address.
    /// @param lane Any address.
    /// @return True if it is a lane, and is not suspended.
    function isLive(address lane) external view returns (bool) {
        return _seats[lane].number() != 0;
    }

    function _apply() private {
        LaneTerms memory terms = _pending;
        address[] memory before = _current.lanes;
        for (uint256 i; i < before.length; ++i) {
            if (!_has(terms.lanes, before[i])) _unseat(before[i]);
        }
        for (uint256 i; i < terms.lanes.length; ++i) {
            address lane = terms.lanes[i];
            // Whoever announced the change did not know of a later suspension.
            if (suspendedAt[lane] >= _announcedAt || _seats[lane].number() != 0) continue;
            delete suspendedAt[lane];
            _seats[lane] = Seat.wrap(++_lastNumber);
        }
        _current = terms;
        delete _pending;
        delete _announcedAt;
        emit LanesChanged(terms.lanes, terms.quorum, terms.guardian);
        _seatAll();
    }

    function _cancel() private {
        delete _pending;
        delete _announcedAt;
        emit LanesCancelled();
    }

    function _unseat(address lane) private {
        if (_seats[lane].number() == 0) return;
        (_seats[lane], _laneGoneAt) = (Seat.wrap(0), uint40(block.timestamp));
    }

    /// @dev Brings each live lane's copy up to date.
    function _seatAll() private {
        address[] memory all = _current.lanes;
        uint256 roster;
        for (uint256 i; i < all.length; ++i) {
            uint256 number = _seats[all[i]].number();
            if (number != 0) roster = roster << 16 | number;
        }
        uint256 shared = roster << 64 | uint256(_laneGoneAt) << 24 | uint256(_current.quorum) << 16;
        for (uint256 i; i < all.length; ++i) {
            uint256 number = _seats[all[i]].number();
            if (number != 0) _seats[all[i]] = Seat.wrap(shared | number);
        }
    }

    function _has(address[] memory list, address lane) private pure returns (bool) {
        return _indexOf(list, lane) < list.length;
    }

    /// @dev The list's length, if the lane is not in it.
    function _indexOf(address[] memory list, address lane) private pure returns (uint256 i) {
        while (i < list.length && list[i] != lane) ++i;
    }
}
