// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable, Ownable2Step} from "@openzeppelin/contracts/access/Ownable2Step.sol";
import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/ERC20Permit.sol";
import {Bucket, Limit, toLimit} from "./Bucket.sol";
import {IXERC20} from "./IXERC20.sol";

/// @title An ERC-7281 token, whose bridges each have a bucket for minting and one for burning
/// @notice The interface and its behaviour are those of Wonderland's xERC20. Limits go up to 2^112 - 1, and refill
/// exactly, however small they are.
contract XERC20 is IXERC20, ERC20Permit, Ownable2Step {
    /// @notice One direction of one bridge.
    struct Flow {
        Limit limit;
        Bucket bucket;
    }

    uint8 private immutable _decimals;

    /// @notice The contract that mints and burns without a limit, or 0.
    address public lockbox;

    /// @notice Each bridge's minting bucket as it is stored, so that a client can project it in time.
    mapping(address bridge => Flow) public minting;

    /// @notice The same for burning.
    mapping(address bridge => Flow) public burning;

    /// @notice The lockbox is set already. Replacing it would strand what it holds.
    error XERC20LockboxAlreadySet(address lockbox);

    /// @notice There is no contract at the address.
    error XERC20LockboxNotAContract(address lockbox);

    /// @param name_ At most 31 bytes, for `permit`.
    /// @param decimals_ Use the same on every chain.
    /// @param owner_ Sets the limits and the lockbox.
    constructor(string memory name_, string memory symbol_, uint8 decimals_, address owner_)
        ERC20(name_, symbol_)
        ERC20Permit(name_)
        Ownable(owner_)
    {
        _decimals = decimals_;
    }

    /// @inheritdoc IXERC20
    /// @dev The owner may, once.
    function setLockbox(address lockbox_) external onlyOwner {
        if (lockbox != address(0)) revert XERC20LockboxAlreadySet(lockbox);
        if (lockbox_.code.length == 0) revert XERC20LockboxNotAContract(lockbox_);
        lockbox = lockbox_;
        emit LockboxSet(lockbox_);
    }

    /// @inheritdoc IXERC20
    /// @dev The owner may. The current limit moves by as much as the maximum does, but not below 0. So a new bridge
    /// starts full, and limits of 0 remove one.
    function setLimits(address bridge, uint256 mintingLimit, uint256 burningLimit) external onlyOwner {
        _setLimit(minting[bridge], mintingLimit);
        _setLimit(burning[bridge], burningLimit);
        emit BridgeLimitsSet(mintingLimit, burningLimit, bridge);
    }

    /// @inheritdoc IXERC20
    function mint(address user, uint256 amount) public virtual {
        _spend(minting[msg.sender], amount);
        _mint(user, amount);
    }

    /// @inheritdoc IXERC20
    function burn(address user, uint256 amount) public virtual {
        if (user != msg.sender) _spendAllowance(user, msg.sender, amount);
        _spend(burning[msg.sender], amount);
        _burn(user, amount);
    }

    /// @inheritdoc IXERC20
    function mintingMaxLimitOf(address bridge) external view returns (uint256) {
        return minting[bridge].limit.capacity();
    }

    /// @inheritdoc IXERC20
    function burningMaxLimitOf(address bridge) external view returns (uint256) {
        return burning[bridge].limit.capacity();
    }

    /// @inheritdoc IXERC20
    function mintingCurrentLimitOf(address bridge) external view returns (uint256) {
        return minting[bridge].bucket.available(minting[bridge].limit);
    }

    /// @inheritdoc IXERC20
    function burningCurrentLimitOf(address bridge) external view returns (uint256) {
        return burning[bridge].bucket.available(burning[bridge].limit);
    }

    /// @notice Seconds until a bridge can mint `amount`, rounded up, or `type(uint256).max` for never.
    function mintingWaitFor(address bridge, uint256 amount) external view returns (uint256) {
        return minting[bridge].bucket.waitFor(minting[bridge].limit, amount);
    }

    /// @notice Seconds until a bridge can burn `amount`, rounded up, or `type(uint256).max` for never.
    function burningWaitFor(address bridge, uint256 amount) external view returns (uint256) {
        return burning[bridge].bucket.waitFor(burning[bridge].limit, amount);
    }

    /// @notice As given at deployment.
    function decimals() public view virtual override returns (uint8) {
        return _decimals;
    }

    function _spend(Flow storage flow, uint256 amount) private {
        if (msg.sender == lockbox) return;
        // Bridges know the standard's error, and not the bucket's.
        (uint256 taken,) = flow.bucket.consumeUpTo(flow.limit, amount);
        if (taken < amount) revert IXERC20_NotHighEnoughLimits();
        if (amount != 0) return;
        // Whoever is no bridge may not move 0 either, which would put a transfer in another's history.
        if (flow.limit.capacity() == 0) revert IXERC20_NotHighEnoughLimits();
    }

    function _setLimit(Flow storage flow, uint256 perDay) private {
        if (perDay > type(uint112).max) revert IXERC20_LimitsTooHigh();
        // Time so far refills at the old rate. What is spent then stays spent, down to its fraction of a unit.
        flow.bucket.replenish(flow.limit, 0);
        flow.limit = toLimit(perDay, perDay, 1 days);
        if (flow.bucket.spent > perDay) (flow.bucket.spent, flow.bucket.carry) = (uint112(perDay), 0);
    }
}
