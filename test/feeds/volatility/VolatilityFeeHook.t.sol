// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// Real swaps on Uniswap's own compiled PoolManager, through its own routers and types.

import {IHooks} from "v4-core/interfaces/IHooks.sol";
import {IPoolManager} from "v4-core/interfaces/IPoolManager.sol";
import {Hooks} from "v4-core/libraries/Hooks.sol";
import {LPFeeLibrary} from "v4-core/libraries/LPFeeLibrary.sol";
import {StateLibrary} from "v4-core/libraries/StateLibrary.sol";
import {BalanceDelta} from "v4-core/types/BalanceDelta.sol";
import {Currency} from "v4-core/types/Currency.sol";
import {PoolId} from "v4-core/types/PoolId.sol";
import {PoolKey} from "v4-core/types/PoolKey.sol";
import {ModifyLiquidityParams, SwapParams} from "v4-core/types/PoolOperation.sol";
import {FeedProxy} from "../../../contracts/feeds/FeedProxy.sol";
import {V4PoolKey, V4SwapParams} from "../../../contracts/feeds/volatility/IUniswapV4.sol";
import {FeeTiers, VolatilityFeeHook} from "../../../contracts/feeds/volatility/VolatilityFeeHook.sol";
import {VolatilityOracle} from "../../../contracts/feeds/volatility/VolatilityOracle.sol";
import {SampleToken} from "../../../contracts/testing/Samples.sol";
import {FeedTest} from "../../support/FeedTest.sol";
import {FixedVolatility} from "../../support/Oracles.sol";
import {deployPeer} from "../../support/Peers.sol";

/// @dev `PoolSwapTest` and `PoolModifyLiquidityTest`.
interface IRouters {
    struct Settings {
        bool takeClaims;
        bool settleUsingBurn;
    }

    function swap(PoolKey memory, SwapParams memory, Settings memory, bytes memory) external returns (BalanceDelta);
    function modifyLiquidity(PoolKey memory, ModifyLiquidityParams memory, bytes memory) external;
}

/// @dev So dear that what its caller keeps back would pay for setting a fee.
contract SlowVolatility {
    function latestTimestamp() external view returns (uint256) {
        return block.timestamp;
    }

    function realizedVolatility() external view returns (uint256) {
        for (uint256 start = gasleft(); start - gasleft() < 980_000;) {}
        return 0;
    }
}

contract VolatilityFeeHookTest is FeedTest {
    using StateLibrary for IPoolManager;

    uint160 constant FLAGS = Hooks.AFTER_INITIALIZE_FLAG | Hooks.BEFORE_SWAP_FLAG;

    FeeTiers tiers = FeeTiers(500, 3000, 10_000, 1000, 1400, 1 hours, 3 hours);
    FixedVolatility oracle = new FixedVolatility();
    IPoolManager manager;
    address swapper;
    address provider;
    VolatilityFeeHook hook;
    PoolKey key;

    function setUp() public override {
        super.setUp();
        manager = IPoolManager(_uniswap("PoolManager", address(this)));
        swapper = _uniswap("PoolSwapTest", address(manager));
        provider = _uniswap("PoolModifyLiquidityTest", address(manager));
        (address a, address b) = (_funded(), _funded());
        (a, b) = a < b ? (a, b) : (b, a);
        key = PoolKey(Currency.wrap(a), Currency.wrap(b), LPFeeLibrary.DYNAMIC_FEE_FLAG, 60, IHooks(address(0)));
        oracle.set(500, NOW);
        _open(address(oracle));
    }

    function test_setsTheFeeAtInitialisation() public {
        assertEq(_poolFee(), 500);
        oracle.set(1200, NOW);
        key.tickSpacing = 10;
        vm.expectEmit();
        emit VolatilityFeeHook.FeeUpdated(PoolId.unwrap(key.toId()), 3000);
        manager.initialize(key, 1 << 96);
        assertEq(_poolFee(), 3000);
        key.tickSpacing = 60;
        _assertSwapPays(500);
        assertEq(abi.encode(hook.tiers()), abi.encode(tiers));
    }

    function test_chargesEachTierUpToAndIncludingItsThreshold() public {
        uint256[7] memory volatilities = [0, 1000, 1001, 1400, 1401, type(uint256).max, 999];
        uint24[7] memory fees = [uint24(500), 500, 3000, 3000, 10_000, 10_000, 500];
        for (uint256 i; i < fees.length; ++i) {
            skip(1 hours);
            oracle.set(volatilities[i], vm.getBlockTimestamp());
            _assertSwapPays(fees[i]);
        }
    }

    function test_takesOtherTiers() public {
        tiers = FeeTiers(0, 100, 200, 4000, 8000, 60, 61);
        _open(address(oracle));
        _assertSwapPays(0);
        skip(60);
        oracle.set(8000, NOW + 60);
        _assertSwapPays(100);
    }

    function test_refreshesAtMostHourly() public {
        oracle.set(5000, NOW);
        skip(1 hours - 1);
        hook.refresh(_ourKey());
        _assertSwapPays(500);
        skip(1);
        hook.refresh(_ourKey());
        assertEq(_poolFee(), 10_000);
        oracle.set(0, NOW + 1 hours);
        skip(1 hours - 1);
        _assertSwapPays(10_000);
        skip(1);
        _assertSwapPays(500);
    }

    function test_chargesTheTopFeeFromTheSecondThatItsReadingIsStale() public {
        skip(3 hours);
        _assertSwapPays(500);
        skip(1);
        _assertSwapPays(10_000);
        skip(1 hours);
        _assertSwapPays(10_000);
        skip(1 hours);
        oracle.set(500, vm.getBlockTimestamp());
        _assertSwapPays(500);
    }

    function test_aBrokenOracleCostsTheTopFee_andStopsNoSwap() public {
        bytes memory working = address(oracle).code;
        // It reverts, returns nothing, or burns all its gas.
        bytes[3] memory faults = [bytes(hex"5f5ffd"), hex"00", hex"fe"];
        for (uint256 i; i < faults.length + 2; ++i) {
            skip(1 hours);
            if (i < faults.length) vm.etch(address(oracle), faults[i]);
            else if (i == 3) oracle.set(500, vm.getBlockTimestamp() + 1);
            else vm.mockCallRevert(address(oracle), abi.encodeWithSignature("realizedVolatility()"), "");
            _assertSwapPays(10_000);
            vm.etch(address(oracle), working);
            vm.clearMockedCalls();
            skip(1 hours);
            oracle.set(500, vm.getBlockTimestamp());
            _assertSwapPays(500);
        }
    }

    function test_followsAMirroredFeed_andKeepsItsOracleUpdated() public {
        (FeedProxy proxy, VolatilityOracle real) = _onMirror();
        assertEq(_poolFee(), 10_000, "while the oracle warms up");
        // Hourly moves of 0.1%, 0.125% and 0.2% are 9.4%, 11.7% and 18.7% a year.
        int256[3] memory highs = [int256(2002e8), 2002.5e8, 2004e8];
        uint24[3] memory fees = [uint24(500), 3000, 10_000];
        for (uint80 i; i < 60; ++i) {
            skip(1 hours);
            deliver(proxy, P1 + 2 + i, i % 2 == 0 ? highs[i / 20] : int256(2000e8), vm.getBlockTimestamp());
            if (i % 20 == 19) _assertSwapPays(fees[i / 20]);
        }
        (, uint80 roundId) = real.stored();
        assertEq(roundId, P1 + 61);
    }

    function test_aRefreshCatchesUpWith64Rounds_andChargesTheTopFeeForMore() public {
        for (uint80 count = 64; count <= 65; ++count) {
            (FeedProxy proxy,) = _onMirror();
            for (uint80 i; i < count; ++i) {
                skip(1 hours);
                deliver(proxy, P1 + 2 + i, 2000e8, vm.getBlockTimestamp());
            }
            hook.refresh(_ourKey());
            assertEq(_poolFee(), count == 64 ? 500 : 10_000);
        }
    }

    function test_noGasLimitForcesTheTopFee() public {
        _open(address(new SlowVolatility()));
        skip(1 hours);
        uint256 limit = 800_000;
        for (bool done; !done; limit += 20_000) {
            try hook.refresh{gas: limit}(_ourKey()) {
                done = true;
            } catch {}
        }
        assertEq(_poolFee(), 500);
    }

    function test_refusesAFixedFeePool_otherCallers_andUnknownPools() public {
        V4PoolKey memory ours = _ourKey();
        bytes memory stranger = abi.encodeWithSelector(VolatilityFeeHook.HookCallerNotPoolManager.selector, this);
        vm.expectRevert(stranger);
        hook.afterInitialize(address(this), ours, 0, 0);
        vm.expectRevert(stranger);
        hook.beforeSwap(address(this), ours, V4SwapParams(true, 1, 1), "");

        key.fee = ours.fee = 3000;
        vm.expectRevert(
            abi.encodeWithSignature(
                "WrappedError(address,bytes4,bytes,bytes)",
                hook,
                IHooks.afterInitialize.selector,
                abi.encodeWithSelector(VolatilityFeeHook.HookFeeNotDynamic.selector, 3000),
                abi.encodePacked(Hooks.HookCallFailed.selector)
            )
        );
        manager.initialize(key, 1 << 96);
        vm.expectRevert(abi.encodeWithSelector(VolatilityFeeHook.HookPoolUnknown.selector, key.toId()));
        hook.refresh(ours);
    }

    function test_refusesAnyOtherContractAsThePoolManagerOrTheOracle() public {
        _assertInvalid("poolManager", token(6), address(oracle), tiers);
        _assertInvalid("oracle", address(manager), token(6), tiers);
        _assertInvalid("oracle", address(manager), address(mirror(8)), tiers);
    }

    function test_refusesUnusableTerms_andAnAddressWithoutItsFlags() public {
        _assertInvalid("poolManager", address(1), address(oracle), tiers);
        _assertInvalid("oracle", address(manager), address(1), tiers);
        FeeTiers[6] memory wrong = [
            FeeTiers(2, 1, 3, 0, 0, 1, 2),
            FeeTiers(1, 3, 2, 0, 0, 1, 2),
            FeeTiers(1, 2, 1e6, 0, 0, 1, 2),
            FeeTiers(1, 2, 3, 1, 0, 1, 2),
            FeeTiers(1, 2, 3, 0, 0, 0, 2),
            FeeTiers(1, 2, 3, 0, 0, 2, 2)
        ];
        string[6] memory fields = ["fees", "fees", "fees", "thresholds", "interval", "maxAge"];
        for (uint256 i; i < wrong.length; ++i) {
            _assertInvalid(fields[i], address(manager), address(oracle), wrong[i]);
        }
        vm.expectPartialRevert(VolatilityFeeHook.HookAddressInvalid.selector);
        new VolatilityFeeHook(address(manager), address(oracle), tiers);
    }

    /// @dev A new hook on `source`, and a pool on it so deep that a swap does not move the price.
    function _open(address source) private {
        address at = address(uint160(address(hook)) + (1 << 20) | FLAGS);
        deployCodeTo("VolatilityFeeHook.sol:VolatilityFeeHook", abi.encode(manager, source, tiers), at);
        (hook, key.hooks) = (VolatilityFeeHook(at), IHooks(at));
        manager.initialize(key, 1 << 96);
        IRouters(provider).modifyLiquidity(key, ModifyLiquidityParams(-60, 60, 1e30, 0), "");
    }

    function _onMirror() private returns (FeedProxy proxy, VolatilityOracle real) {
        proxy = mirror(8);
        deliver(proxy, P1 + 1, 2000e8, vm.getBlockTimestamp());
        real = VolatilityOracle(deployCode("VolatilityOracle.sol:VolatilityOracle", abi.encode(proxy, 3600, 7200, 0)));
        _open(address(real));
    }

    /// @dev The fee shows in what the trader gets, in the pool's state, and in the hook's forecast.
    function _assertSwapPays(uint24 fee) private {
        assertEq(hook.currentFee(_ourKey()), fee);
        BalanceDelta delta =
            IRouters(swapper).swap(key, SwapParams(true, -1e12, 1 << 95), IRouters.Settings(false, false), "");
        assertApproxEqAbs(delta.amount1(), 1e12 - int256(uint256(fee)) * 1e6, 100);
        assertEq(_poolFee(), fee);
    }

    function _assertInvalid(string memory field, address poolManager, address source, FeeTiers memory given) private {
        vm.expectRevert(abi.encodeWithSelector(VolatilityFeeHook.HookInvalidTerm.selector, field));
        new VolatilityFeeHook(poolManager, source, given);
    }

    function _poolFee() private view returns (uint24 fee) {
        (,,, fee) = manager.getSlot0(key.toId());
    }

    function _ourKey() private view returns (V4PoolKey memory) {
        return abi.decode(abi.encode(key), (V4PoolKey));
    }

    function _funded() private returns (address funded) {
        funded = token(18);
        SampleToken(funded).mint(address(this), 1e36);
        SampleToken(funded).approve(swapper, type(uint256).max);
        SampleToken(funded).approve(provider, type(uint256).max);
    }

    function _uniswap(string memory name, address argument) private returns (address) {
        string memory path = string.concat("@uniswap/v4-core/out/", name, ".sol/", name, ".json");
        return deployPeer(vm, path, ".bytecode.object", abi.encode(argument));
    }
}
