// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {AccessControl} from "@openzeppelin/contracts/access/AccessControl.sol";
import {IERC5805} from "@openzeppelin/contracts/interfaces/IERC5805.sol";
import {Checkpoints} from "@openzeppelin/contracts/utils/structs/Checkpoints.sol";
import {Time} from "@openzeppelin/contracts/utils/types/Time.sol";

/// @title Voting power that fades unless its holder contributes again
/// @notice A granter records contributions. Each adds to what its holder has left, and the sum fades afresh. Votes
/// cannot be transferred or delegated. They have a history and a total, so OpenZeppelin's `Governor` takes this as its
/// token. Deploy `HalfLifeVotes` or `CurveVotes`. The idea is that of 0xneves' Valocracy.
/// @dev Times are seconds since the Unix epoch, so a governor's delay and period are in seconds too.
abstract contract DecayingVotes is IERC5805, AccessControl {
    using Checkpoints for Checkpoints.Trace208;

    /// @notice May call `contribute`. The admin grants and revokes it.
    bytes32 public constant GRANTER_ROLE = keccak256("GRANTER_ROLE");

    /// @dev For one holder. It would take 2^47 such holders to reach the largest amount that can fade.
    uint256 private constant MAX_VOTES = type(uint112).max;

    /// @notice As an ERC-20's, for wallets and governance front ends.
    string public name;

    /// @notice As an ERC-20's.
    string public symbol;

    /// @dev Each holder's votes just after each contribution.
    mapping(address holder => Checkpoints.Trace208) private _history;

    /// @notice `holder` was granted `amount`, and now has `votes`.
    event Contributed(address indexed holder, uint256 amount, uint256 votes);

    /// @notice Votes stay with their holder.
    error VotesNotTransferable();

    /// @notice The zero address can be neither a holder nor the admin.
    error VotesZeroAddress();

    /// @notice The amount is 0, or more than the `max` that this holder can still be granted.
    error VotesAmountOutOfRange(uint256 amount, uint256 max);

    /// @notice History is only final for moments before this block's.
    error ERC5805FutureLookup(uint256 timepoint, uint48 clock);

    /// @param admin Manages the roles.
    /// @param granter The first to hold `GRANTER_ROLE`, or 0 for nobody.
    constructor(string memory name_, string memory symbol_, address admin, address granter) {
        if (admin == address(0)) revert VotesZeroAddress();
        (name, symbol) = (name_, symbol_);
        _grantRole(DEFAULT_ADMIN_ROLE, admin);
        if (granter != address(0)) _grantRole(GRANTER_ROLE, granter);
    }

    /// @notice Granter: adds to what `holder` has left, and restarts the fade of the whole.
    /// @param amount With 18 decimals. Positive, and a holder's votes stay below 2^112.
    /// @return votes What the holder now has.
    function contribute(address holder, uint256 amount) public virtual onlyRole(GRANTER_ROLE) returns (uint256 votes) {
        if (holder == address(0)) revert VotesZeroAddress();
        (uint256 before, uint256 since) = lastContribution(holder);
        uint256 left = _faded(before, since, block.timestamp);
        if (amount == 0 || amount > MAX_VOTES - left) revert VotesAmountOutOfRange(amount, MAX_VOTES - left);

        votes = left + amount;
        _history[holder].push(clock(), uint208(votes));
        _updateTotal(before, since, amount, votes);
        emit Contributed(holder, amount, votes);
        emit DelegateVotesChanged(holder, left, votes);
    }

    /// @notice A holder's votes just after the last contribution, and its time. Both are 0 if there was none.
    function lastContribution(address holder) public view returns (uint256 votes, uint256 since) {
        (, since, votes) = _history[holder].latestCheckpoint();
    }

    /// @notice A holder's votes now, rounded down.
    function getVotes(address holder) public view returns (uint256) {
        (uint256 votes, uint256 since) = lastContribution(holder);
        return _faded(votes, since, block.timestamp);
    }

    /// @notice What `getVotes` was at the end of the second `timepoint`, which must be past.
    function getPastVotes(address holder, uint256 timepoint) external view returns (uint256) {
        (uint256 votes, uint256 since) = _lookUp(_history[holder], _checkedPast(timepoint));
        return _faded(votes, since, timepoint);
    }

    /// @notice Everyone's votes now. It differs from the sum of `getVotes` only by rounding.
    function totalSupply() external view returns (uint256) {
        return _totalAt(clock());
    }

    /// @notice What `totalSupply` was at the end of the second `timepoint`, which must be past.
    function getPastTotalSupply(uint256 timepoint) external view returns (uint256) {
        return _totalAt(_checkedPast(timepoint));
    }

    /// @notice `getVotes`, under the name that wallets ask for.
    function balanceOf(address holder) external view returns (uint256) {
        return getVotes(holder);
    }

    /// @notice Votes are rounded down as they fade, so one vote is 1e18 units.
    function decimals() external pure returns (uint8) {
        return 18;
    }

    /// @notice Each holder is their own delegate.
    function delegates(address holder) external pure returns (address) {
        return holder;
    }

    /// @notice Reverts for anyone but the caller. Front ends ask holders to delegate to themselves, which does nothing.
    function delegate(address delegatee) external view {
        if (delegatee != msg.sender) revert VotesNotTransferable();
    }

    /// @notice Always reverts.
    function delegateBySig(address, uint256, uint256, uint8, bytes32, bytes32) external pure {
        revert VotesNotTransferable();
    }

    /// @notice Always reverts.
    function transfer(address, uint256) external pure returns (bool) {
        revert VotesNotTransferable();
    }

    /// @notice Always reverts.
    function transferFrom(address, address, uint256) external pure returns (bool) {
        revert VotesNotTransferable();
    }

    /// @notice Always reverts.
    function approve(address, uint256) external pure returns (bool) {
        revert VotesNotTransferable();
    }

    /// @notice ERC-6372: this block's time.
    function clock() public view returns (uint48) {
        return Time.timestamp();
    }

    /// @notice ERC-6372.
    // forge-lint: disable-next-line(mixed-case-function)
    function CLOCK_MODE() external pure returns (string memory) {
        return "mode=timestamp";
    }

    /// @dev What is left at `time` of the `votes` that a holder had at `since`, which is no later. Rounded down.
    function _faded(uint256 votes, uint256 since, uint256 time) internal view virtual returns (uint256);

    /// @dev The total at `time`, which is now or past.
    function _totalAt(uint48 time) internal view virtual returns (uint256);

    /// @dev A holder who had `before` at `since` was granted `amount` just now, and has `votes`.
    function _updateTotal(uint256 before, uint256 since, uint256 amount, uint256 votes) internal virtual;

    /// @dev The last checkpoint at or before `time`, or zeros. OpenZeppelin's lookups do not return its time.
    function _lookUp(Checkpoints.Trace208 storage trace, uint48 time)
        internal
        view
        returns (uint256 value, uint256 since)
    {
        uint256 high = trace.length();
        // The newest is tried first, because it is usually the answer.
        for ((uint256 low, uint256 next) = (0, high); low < high; next = (low + high + 1) / 2) {
            Checkpoints.Checkpoint208 memory point = trace._checkpoints[next - 1];
            if (point._key > time) high = next - 1;
            else (low, value, since) = (next, point._value, point._key);
        }
    }

    function _checkedPast(uint256 timepoint) private view returns (uint48) {
        if (timepoint >= block.timestamp) revert ERC5805FutureLookup(timepoint, clock());
        return uint48(timepoint);
    }
}
