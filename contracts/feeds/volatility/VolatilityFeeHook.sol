// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Attempt} from "../../utils/Attempt.sol";
import {IV4PoolManager, V4PoolKey, V4SwapParams} from "./IUniswapV4.sol";
import {IVolatilityOracle} from "./IVolatilityOracle.sol";
import {VolatilityOracle} from "./VolatilityOracle.sol";

/// @dev The low 14 bits that the hook's address must have: `afterInitialize` and `beforeSwap`.
uint160 constant HOOK_FLAGS = 1 << 12 | 1 << 7;

/// @notice Fees are in millionths, so 3000 is 0.30%. They must not fall from one tier to the next, and are below 100%.
/// @param mediumAbove The volatility, in basis points a year, above which `mediumFee` applies.
/// @param highAbove Likewise for `highFee`. At least `mediumAbove`.
/// @param interval The fewest seconds between two refreshes of a pool. At least 1.
/// @param maxAge Seconds after which a reading is stale. More than `interval`.
struct FeeTiers {
    uint24 lowFee;
    uint24 mediumFee;
    uint24 highFee;
    uint32 mediumAbove;
    uint32 highAbove;
    uint32 interval;
    uint32 maxAge;
}

/// @title A Uniswap v4 hook that charges more when the market is volatile
/// @notice A pool's fee is set when it is initialised, and refreshed by the first swap after each `interval`. It is the
/// top fee while the oracle fails, and from the second in which the reading behind it goes stale. The hook has no
/// owner, takes nothing for itself, and has no part in adding or removing liquidity. Any pool may use it.
contract VolatilityFeeHook {
    /// @dev `freshUntil` is the last second in which the reading behind `fee` is not stale.
    struct PoolFee {
        uint24 fee;
        uint40 refreshedAt;
        uint40 freshUntil;
    }

    /// @dev What a pool's key has in place of a fixed fee.
    uint24 private constant DYNAMIC_FEE = 0x800000;

    /// @notice Uniswap's `PoolManager`.
    IV4PoolManager public immutable poolManager;

    /// @notice Where the volatility comes from. If it has an `update()`, each refresh calls that first.
    address public immutable oracle;

    uint24 private immutable _lowFee;
    uint24 private immutable _mediumFee;
    uint24 private immutable _highFee;
    uint32 private immutable _mediumAbove;
    uint32 private immutable _highAbove;
    uint32 private immutable _interval;
    uint32 private immutable _maxAge;

    /// @notice Each pool's fee as last set, by the pool's id.
    mapping(bytes32 poolId => PoolFee) public pools;

    /// @notice The pool's fee is now this many millionths.
    event FeeUpdated(bytes32 indexed poolId, uint24 fee);

    /// @notice The constructor's argument of this name is unusable.
    error HookInvalidTerm(string field);

    /// @notice The hook must be deployed at an address that ends in `HOOK_FLAGS`.
    error HookAddressInvalid(address hook);

    /// @notice Only the `PoolManager` may call this.
    error HookCallerNotPoolManager(address caller);

    /// @notice The pool's key has a fixed fee.
    error HookFeeNotDynamic(uint24 fee);

    /// @notice No pool with this hook has that id.
    error HookPoolUnknown(bytes32 poolId);

    modifier onlyPoolManager() {
        if (msg.sender != address(poolManager)) revert HookCallerNotPoolManager(msg.sender);
        _;
    }

    constructor(address poolManager_, address oracle_, FeeTiers memory given) {
        bool isManager = Attempt.ask(poolManager_, IV4PoolManager.protocolFeeController.selector, 0, 1);
        if (!isManager) revert HookInvalidTerm("poolManager");
        bool isOracle = Attempt.offers(oracle_, IVolatilityOracle.realizedVolatility.selector, 0, 1)
            && Attempt.offers(oracle_, IVolatilityOracle.latestTimestamp.selector, 0, 1);
        if (!isOracle) revert HookInvalidTerm("oracle");
        if (given.lowFee > given.mediumFee || given.mediumFee > given.highFee || given.highFee >= 1e6) {
            revert HookInvalidTerm("fees");
        }
        if (given.mediumAbove > given.highAbove) revert HookInvalidTerm("thresholds");
        if (given.interval == 0) revert HookInvalidTerm("interval");
        if (given.maxAge <= given.interval) revert HookInvalidTerm("maxAge");
        // Last, so that a dry run from any address finds the other faults.
        if (uint160(address(this)) % (1 << 14) != HOOK_FLAGS) revert HookAddressInvalid(address(this));

        (poolManager, oracle) = (IV4PoolManager(poolManager_), oracle_);
        (_lowFee, _mediumFee, _highFee) = (given.lowFee, given.mediumFee, given.highFee);
        (_mediumAbove, _highAbove) = (given.mediumAbove, given.highAbove);
        (_interval, _maxAge) = (given.interval, given.maxAge);
    }

    /// @notice `PoolManager`: sets a new pool's fee, which would otherwise be 0.
    function afterInitialize(address, V4PoolKey calldata key, uint160, int24)
        external
        onlyPoolManager
        returns (bytes4)
    {
        if (key.fee != DYNAMIC_FEE) revert HookFeeNotDynamic(key.fee);
        _refresh(_idOf(key), key);
        return this.afterInitialize.selector;
    }

    /// @notice `PoolManager`: brings the pool's fee up to date, in time for this swap.
    function beforeSwap(address, V4PoolKey calldata key, V4SwapParams calldata, bytes calldata)
        external
        onlyPoolManager
        returns (bytes4, int256, uint24)
    {
        refresh(key);
        return (this.beforeSwap.selector, 0, 0);
    }

    /// @notice Does what a swap would, so that no trader has to pay for it. Anyone may call it.
    function refresh(V4PoolKey calldata key) public {
        bytes32 id = _idOf(key);
        PoolFee memory pool = _known(id);
        if (_isDue(pool)) {
            _refresh(id, key);
        } else if (block.timestamp > pool.freshUntil && pool.fee != _highFee) {
            pools[id].fee = _highFee;
            _announce(id, key, _highFee);
        }
    }

    /// @notice What a swap would pay now, in millionths. The swap pays less if the oracle is behind and catches up
    /// during it.
    function currentFee(V4PoolKey calldata key) external view returns (uint24) {
        PoolFee memory pool = _known(_idOf(key));
        if (_isDue(pool)) return _read().fee;
        return block.timestamp > pool.freshUntil ? _highFee : pool.fee;
    }

    /// @notice The fee, in millionths, for a volatility in basis points a year.
    function feeFor(uint256 volatility) public view returns (uint24) {
        return volatility > _highAbove ? _highFee : volatility > _mediumAbove ? _mediumFee : _lowFee;
    }

    /// @notice The tiers and times.
    function tiers() external view returns (FeeTiers memory) {
        return FeeTiers(_lowFee, _mediumFee, _highFee, _mediumAbove, _highAbove, _interval, _maxAge);
    }

    function _refresh(bytes32 id, V4PoolKey calldata key) private {
        Attempt.poke(oracle, VolatilityOracle.update.selector);
        (uint24 previous, PoolFee memory pool) = (pools[id].fee, _read());
        pools[id] = pool;
        if (pool.fee != previous) _announce(id, key, pool.fee);
    }

    /// @dev No fault of the oracle's may stop a swap.
    function _read() private view returns (PoolFee memory pool) {
        pool = PoolFee(_highFee, uint40(block.timestamp), 0);
        (, uint256 time) = Attempt.askWord(oracle, IVolatilityOracle.latestTimestamp.selector, 0);
        if (time == 0 || time > block.timestamp || block.timestamp - time > _maxAge) return pool;
        (bool answered, uint256 volatility) = Attempt.askWord(oracle, IVolatilityOracle.realizedVolatility.selector, 0);
        if (answered) (pool.fee, pool.freshUntil) = (feeFor(volatility), uint40(time + _maxAge));
    }

    function _announce(bytes32 id, V4PoolKey calldata key, uint24 fee) private {
        emit FeeUpdated(id, fee);
        poolManager.updateDynamicLPFee(key, fee);
    }

    function _known(bytes32 id) private view returns (PoolFee memory pool) {
        pool = pools[id];
        if (pool.refreshedAt == 0) revert HookPoolUnknown(id);
    }

    function _isDue(PoolFee memory pool) private view returns (bool) {
        return block.timestamp - pool.refreshedAt >= _interval;
    }

    function _idOf(V4PoolKey calldata key) private pure returns (bytes32) {
        return keccak256(abi.encode(key));
    }
}
