// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Saturating} from "../math/Saturating.sol";
import {Bucket, Limit, toLimit} from "./Bucket.sol";
import {RateLimited} from "./RateLimited.sol";

/// @title A global buffer over one buffer for each address
/// @notice The interface and the idea are those of Fei Protocol's `MultiRateLimited`. Call `_depleteIndividualBuffer`
/// in the action to be limited. Whoever passes `_authorizeLimitChange`, the governor, may do everything; override
/// `_isMinterAdmin` and `_isGuardian` to hand out the two lesser roles.
abstract contract MultiRateLimited is RateLimited {
    /// @dev The limit is unset only for an address that is not registered.
    struct Allowance {
        Limit limit;
        Bucket bucket;
    }

    /// @notice The highest rate that a minter admin can give an address, in units a second.
    uint256 public individualMaxRateLimitPerSecond;

    /// @notice The highest cap that a minter admin can give an address.
    uint256 public individualMaxBufferCap;

    mapping(address account => Allowance) private _allowances;

    /// @notice `amountUsed` was taken from an address's buffer.
    event IndividualBufferUsed(address rateLimitedAddress, uint256 amountUsed, uint256 bufferRemaining);

    /// @notice An address was added, updated or removed.
    event IndividualRateLimitPerSecondUpdate(
        address rateLimitedAddress, uint256 oldRateLimitPerSecond, uint256 newRateLimitPerSecond
    );

    /// @notice `individualMaxBufferCap` was set.
    event MultiBufferCapUpdate(uint256 oldBufferCap, uint256 newBufferCap);

    /// @notice `individualMaxRateLimitPerSecond` was set.
    event MultiMaxRateLimitPerSecondUpdate(uint256 oldMaxRateLimitPerSecond, uint256 newMaxRateLimitPerSecond);

    /// @notice The cap is above the global one, or above what the caller's role allows.
    error RateLimitCapTooHigh(uint256 cap, uint256 max);

    /// @notice The address has no buffer.
    error RateLimitAddressUnknown(address account);

    /// @notice The address has a buffer already.
    error RateLimitAddressExists(address account);

    /// @notice The global buffer starts full, and never trims a request.
    /// @param maxRateLimitPerSecond_ The ceiling for every rate, for good.
    /// @param rateLimitPerSecond_ Units that the global buffer regains each second.
    /// @param individualMaxRateLimitPerSecond_ At most the ceiling.
    /// @param individualMaxBufferCap_ Below the global cap.
    /// @param globalBufferCap_ The most that the global buffer holds, below 2^112.
    constructor(
        uint256 maxRateLimitPerSecond_,
        uint256 rateLimitPerSecond_,
        uint256 individualMaxRateLimitPerSecond_,
        uint256 individualMaxBufferCap_,
        uint256 globalBufferCap_
    ) RateLimited(maxRateLimitPerSecond_, rateLimitPerSecond_, globalBufferCap_, false) {
        uint256 maxCap = Saturating.sub(globalBufferCap_, 1);
        _checkWithin(individualMaxRateLimitPerSecond_, individualMaxBufferCap_, maxRateLimitPerSecond_, maxCap);
        individualMaxRateLimitPerSecond = individualMaxRateLimitPerSecond_;
        individualMaxBufferCap = individualMaxBufferCap_;
    }

    /// @notice Governor: sets `individualMaxRateLimitPerSecond`, to at most `MAX_RATE_LIMIT_PER_SECOND`.
    function updateMaxRateLimitPerSecond(uint256 newRateLimitPerSecond) external virtual {
        _authorizeLimitChange();
        _checkWithin(newRateLimitPerSecond, 0, MAX_RATE_LIMIT_PER_SECOND, 0);
        emit MultiMaxRateLimitPerSecondUpdate(individualMaxRateLimitPerSecond, newRateLimitPerSecond);
        individualMaxRateLimitPerSecond = newRateLimitPerSecond;
    }

    /// @notice Governor: sets `individualMaxBufferCap`, to at most the global cap.
    function updateMaxBufferCap(uint256 newBufferCap) external virtual {
        _authorizeLimitChange();
        _checkWithin(0, newBufferCap, 0, bufferCap());
        emit MultiBufferCapUpdate(individualMaxBufferCap, newBufferCap);
        individualMaxBufferCap = newBufferCap;
    }

    /// @notice Governor: gives an address a full buffer, within the ceiling and the global cap.
    /// @param rate Units regained each second.
    function addAddress(address account, uint112 rate, uint112 cap) external virtual {
        _authorizeLimitChange();
        _addAddress(account, rate, cap);
    }

    /// @notice Minter admin or governor: adds an address with the two individual maxima as its settings.
    function addAddressAsMinter(address account) external virtual {
        if (!_isMinterAdmin(msg.sender)) _authorizeLimitChange();
        _addAddress(account, individualMaxRateLimitPerSecond, individualMaxBufferCap);
    }

    /// @notice Minter admin or governor: adds an address, within the two individual maxima.
    function addAddressAsMinter(address account, uint112 rate, uint112 cap) external virtual {
        if (!_isMinterAdmin(msg.sender)) _authorizeLimitChange();
        _checkWithin(rate, cap, individualMaxRateLimitPerSecond, individualMaxBufferCap);
        _addAddress(account, rate, cap);
    }

    /// @notice Governor, or minter admin within the individual maxima: changes an address's settings. What it has
    /// available stays available, up to the new cap.
    function updateAddress(address account, uint112 rate, uint112 cap) external virtual {
        if (!_isMinterAdmin(msg.sender)) _authorizeLimitChange();
        else _checkMinterAdminMaxima(rate, cap);
        _updateAddress(account, rate, cap);
    }

    /// @notice Reverts unless the caller is the governor.
    function checkGovernor() external {
        _authorizeLimitChange();
    }

    /// @notice Guardian or governor: removes an address's buffer.
    function removeAddress(address account) external virtual {
        if (!_isGuardian(msg.sender)) _authorizeLimitChange();
        emit IndividualRateLimitPerSecondUpdate(account, _registered(account).limit.refill(), 0);
        delete _allowances[account];
    }

    /// @notice An address's settings and its buffer as of its last change, or all 0. The time is modulo 2^32.
    function rateLimitPerAddress(address account)
        external
        view
        returns (uint32 lastUsedTime, uint112 cap, uint112 stored, uint112 rate)
    {
        Allowance memory allowance = _allowances[account];
        (cap, rate) = (uint112(allowance.limit.capacity()), uint112(allowance.limit.refill()));
        (lastUsedTime, stored) = (uint32(allowance.bucket.updatedAt), cap - allowance.bucket.spent);
    }

    /// @notice Units that an address regains each second.
    function getRateLimitPerSecond(address account) external view returns (uint256) {
        return _allowances[account].limit.refill();
    }

    /// @notice The most that an address's buffer holds.
    function getBufferCap(address account) external view returns (uint256) {
        return _allowances[account].limit.capacity();
    }

    /// @notice When an address's buffer or settings last changed, in seconds since the Unix epoch. 0 if it has none.
    function getLastBufferUsedTime(address account) external view returns (uint256) {
        return _allowances[account].bucket.updatedAt;
    }

    /// @notice What an address's own buffer holds now.
    function individualBuffer(address account) public view returns (uint112) {
        return uint112(_allowances[account].bucket.available(_allowances[account].limit));
    }

    /// @notice What an address can use now: the smaller of its own buffer and the global one.
    function spendableBy(address account) public view returns (uint256) {
        return Math.min(individualBuffer(account), buffer());
    }

    /// @dev Whether `caller` may add and update addresses within the individual maxima. Nobody, by default.
    function _isMinterAdmin(address caller) internal view virtual returns (bool) {}

    /// @dev Whether `caller` may remove addresses. Nobody, by default.
    function _isGuardian(address caller) internal view virtual returns (bool) {}

    /// @dev Takes `amount` from the global buffer, then from the address's. The first that is short or empty reverts,
    /// with `RateLimitHit` or `RateLimitNeverMet`.
    function _depleteIndividualBuffer(address account, uint256 amount) internal virtual {
        Allowance storage allowance = _registered(account);
        _depleteBuffer(amount);
        uint256 remaining = allowance.bucket.consume(allowance.limit, amount);
        if (amount | remaining == 0) allowance.bucket.consume(allowance.limit, 1);
        emit IndividualBufferUsed(account, amount, remaining);
    }

    /// @dev Puts `amount` back into both buffers, each up to its cap.
    function _replenishIndividualBuffer(address account, uint256 amount) internal {
        Allowance storage allowance = _registered(account);
        _replenishBuffer(amount);
        allowance.bucket.replenish(allowance.limit, amount);
    }

    /// @dev `addAddress` without the authorisation.
    function _addAddress(address account, uint256 rate, uint256 cap) internal {
        Allowance storage allowance = _allowances[account];
        if (Limit.unwrap(allowance.limit) != 0) revert RateLimitAddressExists(account);
        allowance.limit = _individualLimit(rate, cap);
        allowance.bucket.reset();
        emit IndividualRateLimitPerSecondUpdate(account, 0, rate);
    }

    /// @dev `updateAddress` without the authorisation.
    function _updateAddress(address account, uint256 rate, uint256 cap) internal {
        Allowance storage allowance = _registered(account);
        Limit limit = _individualLimit(rate, cap);
        emit IndividualRateLimitPerSecondUpdate(account, allowance.limit.refill(), rate);
        allowance.bucket.changeLimit(allowance.limit, limit);
        allowance.limit = limit;
    }

    function _registered(address account) private view returns (Allowance storage allowance) {
        allowance = _allowances[account];
        if (Limit.unwrap(allowance.limit) == 0) revert RateLimitAddressUnknown(account);
    }

    function _individualLimit(uint256 rate, uint256 cap) private view returns (Limit) {
        _checkWithin(rate, cap, MAX_RATE_LIMIT_PER_SECOND, bufferCap());
        return toLimit(cap, rate, 1);
    }

    /// @dev A minter admin who is also the governor is not held to the maxima. `_authorizeLimitChange` says no by
    /// reverting, so it is asked in a call of its own, which keeps `msg.sender` and runs only this contract's code.
    function _checkMinterAdminMaxima(uint256 rate, uint256 cap) private {
        if (rate <= individualMaxRateLimitPerSecond && cap <= individualMaxBufferCap) return;
        bytes4 selector = this.checkGovernor.selector;
        bool isGovernor;
        // Solidity's own call copies memory, which would make every inheritor need Cancun.
        assembly ("memory-safe") {
            mstore(0, selector)
            isGovernor := delegatecall(gas(), address(), 0, 4, 0, 0)
        }
        if (!isGovernor) _checkWithin(rate, cap, individualMaxRateLimitPerSecond, individualMaxBufferCap);
    }

    function _checkWithin(uint256 rate, uint256 cap, uint256 maxRate, uint256 maxCap) private pure {
        if (rate > maxRate) revert RateLimitPerSecondTooHigh(rate, maxRate);
        if (cap > maxCap) revert RateLimitCapTooHigh(cap, maxCap);
    }
}
