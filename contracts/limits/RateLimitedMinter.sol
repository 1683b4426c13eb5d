// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {AccessControl} from "@openzeppelin/contracts/access/AccessControl.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {Pausable} from "@openzeppelin/contracts/utils/Pausable.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Asset, toToken} from "../utils/Asset.sol";
import {MultiRateLimited} from "./MultiRateLimited.sol";

/// @title The one minter of a token, which passes that right on in limited amounts
/// @notice Let this contract call the token's `mint(address,uint256)`. Each minter then draws on a buffer of its own and
/// on the global one, so a stolen key mints no more than either allows. The idea is that of Fei Protocol's
/// `GlobalRateLimitedMinter`. The admin is `MultiRateLimited`'s governor.
contract RateLimitedMinter is MultiRateLimited, AccessControl, Pausable {
    /// @notice May pause and remove minters. It can do nothing that lets more be minted.
    bytes32 public constant GUARDIAN_ROLE = keccak256("GUARDIAN_ROLE");

    /// @notice May add and update minters, within the individual maxima.
    bytes32 public constant ADD_MINTER_ROLE = keccak256("ADD_MINTER_ROLE");

    bytes4 private constant MINT = bytes4(keccak256("mint(address,uint256)"));

    /// @notice What is minted.
    IERC20 public immutable token;

    /// @notice `minter` had `amount` minted to `to`.
    event Minted(address indexed minter, address indexed to, uint256 amount);

    /// @notice The admin is the zero address.
    error MinterNeedsAdmin();

    /// @notice The token has no `mint(address,uint256)`, or no `totalSupply`.
    error MinterTokenNotMintable(address token);

    /// @notice The token's `mint` did not revert, but minted nothing.
    error MinterTokenDidNotMint(address token);

    /// @notice Amounts are in the token's smallest unit, below 2^112, and rates are for each second. The global buffer
    /// starts full, and there are no minters yet.
    /// @param admin Sets the limits, adds minters, resumes and manages the roles.
    /// @param guardian The first to hold `GUARDIAN_ROLE`, or 0 for nobody.
    /// @param maxRate The ceiling for every rate, for good.
    /// @param rate The global buffer's.
    /// @param cap The global buffer's. The individual maxima are 0 until the admin sets them.
    constructor(address token_, address admin, address guardian, uint256 maxRate, uint256 rate, uint256 cap)
        MultiRateLimited(maxRate, rate, 0, 0, cap)
    {
        if (admin == address(0)) revert MinterNeedsAdmin();
        token = IERC20(Asset.unwrap(toToken(token_)));
        if (!_isMintable(token_)) revert MinterTokenNotMintable(token_);
        _grantRole(DEFAULT_ADMIN_ROLE, admin);
        if (guardian != address(0)) _grantRole(GUARDIAN_ROLE, guardian);
    }

    /// @notice Minter: mints `amount`, or reverts with `RateLimitHit` or `RateLimitNeverMet`.
    function mint(address to, uint256 amount) public virtual whenNotPaused {
        _depleteIndividualBuffer(msg.sender, amount);
        emit Minted(msg.sender, to, amount);

        // The supply tells, whatever the token returns, and also if a fallback function swallowed the call.
        uint256 supply = token.totalSupply();
        Address.functionCall(address(token), abi.encodeWithSelector(MINT, to, amount));
        if (amount != 0 && token.totalSupply() == supply) revert MinterTokenDidNotMint(address(token));
    }

    /// @notice Mints `amount`, or as much of it as is allowed. A pause, an empty buffer or the caller's removal gives 0
    /// and no revert, so a reward paid this way cannot block a withdrawal. A revert of the token's is passed on.
    /// @return minted Act on this, and not on `amount`.
    function mintUpTo(address to, uint256 amount) external returns (uint256 minted) {
        minted = Math.min(amount, mintableBy(msg.sender));
        if (minted != 0) mint(to, minted);
    }

    /// @notice Guardian or admin: stops all minting. The buffers go on refilling.
    function pause() external {
        if (!_isGuardian(msg.sender)) _authorizeLimitChange();
        _pause();
    }

    /// @notice Admin: ends a pause.
    function resume() external {
        _authorizeLimitChange();
        _unpause();
    }

    /// @notice What `minter` can mint now: the smaller of its buffer and the global one, or 0 during a pause.
    function mintableBy(address minter) public view returns (uint256) {
        return paused() ? 0 : spendableBy(minter);
    }

    function _authorizeLimitChange() internal view virtual override {
        _checkRole(DEFAULT_ADMIN_ROLE);
    }

    function _isMinterAdmin(address caller) internal view virtual override returns (bool) {
        return hasRole(ADD_MINTER_ROLE, caller);
    }

    function _isGuardian(address caller) internal view virtual override returns (bool) {
        return hasRole(GUARDIAN_ROLE, caller);
    }

    /// @dev This contract has no right to mint yet, and a token may refuse it just as it refuses an unknown function.
    /// But only a token that has `mint` reads its arguments, so only there does a malformed address change the gas.
    function _isMintable(address token_) private view returns (bool) {
        (bool hasSupply,) = _probe(token_, IERC20.totalSupply.selector, 0);
        (bool accepted, uint256 gasIfValid) = _probe(token_, MINT, uint160(address(this)));
        (, uint256 gasIfMalformed) = _probe(token_, MINT, type(uint256).max);
        return hasSupply && (accepted || gasIfValid != gasIfMalformed);
    }

    /// @dev A static call with `first` and 0. A token that begins to mint in one burns all its gas, so that is capped.
    function _probe(address token_, bytes4 selector, uint256 first) private view returns (bool ok, uint256 gasUsed) {
        bytes memory data = abi.encodeWithSelector(selector, first, 0);
        assembly ("memory-safe") {
            gasUsed := gas()
            ok := staticcall(100000, token_, add(data, 32), mload(data), 0, 0)
            gasUsed := sub(gasUsed, gas())
        }
    }
}
