// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";
import {Cron} from "../reactive/Cron.sol";
import {IBiller, SYSTEM} from "../reactive/ISystemContract.sol";
import {Route, RouteLib} from "../reactive/Route.sol";
import {LocalCallbackProxy} from "./LocalCallbackProxy.sol";
import {LocalL1FeeOracle} from "./LocalL1FeeOracle.sol";
import {LocalSystemContract, NODE} from "./LocalSystemContract.sol";

/// @title The chains of a `ReactiveTest`
/// @notice They share one EVM and one clock. A chain is an id, a callback proxy, and the contracts placed on it.
abstract contract ReactiveChains is Test {
    /// @notice The three chains that exist from the start, with the devnet's ids and Ethereum's callback settings.
    uint256 internal constant ORIGIN = 31_337;
    uint256 internal constant REACTIVE = 31_338;
    uint256 internal constant DESTINATION = 31_339;

    /// @notice Where logs come from, unless their emitter was placed. Change it with `useChain`.
    uint256 internal currentChain;

    mapping(uint256 chainId => address) private _proxies;
    mapping(address account => uint256 chainId) private _homes;

    /// @notice The chain was not added with `addChain`, or `super.setUp()` was not called.
    error UnknownChain(uint256 chainId);

    /// @notice The chain exists already, or its id is 0, which subscriptions read as "any".
    error ChainIdTaken(uint256 chainId);

    /// @notice Adds a chain with a callback proxy.
    /// @param chainId With the id of Base, Unichain or one of their testnets, the proxy also asks an L1 fee oracle.
    /// @param extraGas 150,000 on Ethereum and Sepolia, 80,000 on most other chains.
    /// @param calldataGasPerByte 40 on Ethereum and Sepolia, 16 on most other chains.
    function addChain(uint256 chainId, uint256 extraGas, uint256 calldataGasPerByte) internal {
        if (chainId == 0 || hasChain(chainId)) revert ChainIdTaken(chainId);
        LocalCallbackProxy added = new LocalCallbackProxy(NODE, extraGas, calldataGasPerByte, 1100);
        bool isOpStack = chainId == 8453 || chainId == 84_532 || chainId == 130 || chainId == 1301;
        if (isOpStack) added.setL1FeeOracle(address(new LocalL1FeeOracle()));
        _proxies[chainId] = address(added);
        place(address(added), chainId);
    }

    /// @notice Ties a contract to a chain: its logs come from there, and callbacks to any other chain miss it.
    function place(address account, uint256 chainId) internal {
        if (!hasChain(chainId)) revert UnknownChain(chainId);
        _homes[account] = chainId;
    }

    /// @notice Whether the chain was added.
    function hasChain(uint256 chainId) internal view returns (bool) {
        return _proxies[chainId] != address(0);
    }

    /// @notice A chain's callback proxy. Reactive's own is the system contract.
    function callbackProxyOf(uint256 chainId) internal view returns (address) {
        if (!hasChain(chainId)) revert UnknownChain(chainId);
        return _proxies[chainId];
    }

    /// @notice A route to the chain, whose gas limit is left to be derived.
    function routeTo(uint256 chainId) internal view returns (Route memory) {
        return Route(chainId, uint32(RouteLib.reserveOf(callbackProxyOf(chainId))), 0);
    }

    /// @notice The wei that `payer` owes on a chain.
    function debtOf(address payer, uint256 chainId) internal view returns (uint256) {
        return IBiller(callbackProxyOf(chainId)).debt(payer);
    }

    function _addFirstChains() internal {
        vm.etch(address(SYSTEM), address(new LocalSystemContract()).code);
        _proxies[REACTIVE] = address(SYSTEM);
        place(address(SYSTEM), REACTIVE);
        // The older system contract still has code, which is why `vmOnly` reverts. The node serves none of its users.
        vm.etch(Cron.EMITTER, address(SYSTEM).code);
        addChain(ORIGIN, 150_000, 40);
        addChain(DESTINATION, 150_000, 40);
    }

    /// @dev The chain that `account` was placed on, or else `otherwise`.
    function _homeOf(address account, uint256 otherwise) internal view returns (uint256) {
        return _homes[account] == 0 ? otherwise : _homes[account];
    }
}
