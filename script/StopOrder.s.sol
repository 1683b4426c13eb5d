// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IERC20, SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {console} from "forge-std/console.sol";
import {SYSTEM} from "../contracts/reactive/ISystemContract.sol";
import {Payer} from "../contracts/reactive/Payer.sol";
import {ReactiveBase} from "../contracts/reactive/ReactiveBase.sol";
import {Route, RouteLib} from "../contracts/reactive/Route.sol";
import {IUniswapV2Pair} from "../contracts/reactive/stop/IUniswapV2Pair.sol";
import {Stop} from "../contracts/reactive/stop/Stop.sol";
import {StopOrder} from "../contracts/reactive/stop/StopOrder.sol";
import {StopWatcher} from "../contracts/reactive/stop/StopWatcher.sol";
import {ContractScript} from "./ContractScript.sol";

/// @title Places a stop order, and ends it
/// @notice `--rpc-url` is the pair's chain, and `REACTIVE_RPC_URL` is Reactive Network. The signer is the seller.
/// `docs/reactive.md` lists the environment variables.
contract StopOrderScript is ContractScript {
    using SafeCast for uint256;

    /// @dev Covers the script's transactions on either chain.
    uint256 private constant SCRIPT_GAS = 2_200_000;

    /// @notice The signer cannot pay the funds and the fees on this chain. Amounts are in wei.
    error SignerBalanceTooLow(uint256 chainId, uint256 balance, uint256 needed);

    /// @notice One chain is a mainnet and the other a testnet, so the watcher would never see the pair.
    error NetworksMixed(uint256 chainId, uint256 reactiveChainId);

    /// @notice The contract on Reactive Network at the order's `reactiveSender` does not serve this order.
    error NotTheOrdersWatcher(address watcher);

    /// @notice Without its funds the order would never sell. Cancel it first.
    error StopOrderStillOpen(address order);

    /// @notice Deploys the watcher and the order, approves the order for `AMOUNT_IN` of `TOKEN`, and connects the two.
    /// @dev Each contract is funded by the transaction that puts it to work, so one that fails moves no funds.
    function run() external {
        Stop memory stop = _stop();
        uint256 minOut = _minOut(stop);
        if (address(SYSTEM).code.length != 0) revert RouteLib.CallbackToReactive(block.chainid);
        address callbackProxy = _contract("CALLBACK_PROXY");
        uint64 gasLimit = uint64(_atMost(type(uint64).max, "CALLBACK_GAS_LIMIT", 0));
        Route memory route = Route(block.chainid, RouteLib.reserveOf(callbackProxy).toUint32(), gasLimit);
        uint256 originFork = vm.activeFork();

        uint256 reactiveFork = _openReactive();
        _requireCancun();
        vm.startBroadcast();
        uint256 reactiveFunds = _funds("REACTIVE_FUNDS", SCRIPT_GAS);
        StopWatcher watcher = new StopWatcher(route, stop);
        vm.stopBroadcast();

        vm.selectFork(originFork);
        vm.startBroadcast();
        uint256 funds = _funds("ORIGIN_FUNDS", SCRIPT_GAS);
        StopOrder order = new StopOrder{value: funds}(callbackProxy, address(watcher), stop, minOut);
        if (order.tokenIn().balanceOf(_signer()) < stop.amountIn) {
            revert InvalidVariable("AMOUNT_IN", "at most the signer's balance");
        }
        _approve(order);
        vm.stopBroadcast();

        vm.selectFork(reactiveFork);
        vm.broadcast();
        watcher.connect{value: reactiveFunds}(address(order));
        console.log("STOP_WATCHER=%s", address(watcher));
        console.log("STOP_ORDER=%s", address(order));
    }

    /// @notice Does what a failed `run` left undone: the approval, and connecting the watcher with `REACTIVE_FUNDS`.
    /// @param order An open order of the signer's.
    function finish(address order) external {
        StopOrder placed = _at(order);
        if (placed.status() != StopOrder.Status.Open) revert StopOrder.StopOrderClosed(placed.status());
        vm.startBroadcast();
        if (_signer() != placed.seller()) revert StopOrder.StopCallerNotSeller(_signer(), placed.seller());
        _approve(placed);
        vm.stopBroadcast();

        StopWatcher watcher = _watcherOf(placed);
        if (watcher.order() == order) return;
        vm.startBroadcast();
        watcher.connect{value: _funds("REACTIVE_FUNDS", 0)}(order);
        vm.stopBroadcast();
    }

    /// @notice Ends an order for good. It needs only the pair's chain.
    /// @param order An open order of the signer's.
    function cancel(address order) external broadcasting {
        _at(order).cancel();
    }

    /// @notice Takes back the unspent funds of an order and of its watcher.
    /// @param order A sold or cancelled order, which the signer owns.
    /// @param to Who receives the funds, on both chains.
    function withdraw(address order, address to) external {
        StopOrder placed = _at(order);
        if (placed.status() == StopOrder.Status.Open) revert StopOrderStillOpen(order);
        _empty(placed, to);
        _empty(_watcherOf(placed), to);
    }

    function _stop() private view returns (Stop memory stop) {
        address pair = _ofKind("PAIR", _address("PAIR"), IUniswapV2Pair.getReserves.selector, "a Uniswap V2 pair");
        address token = _address("TOKEN");
        bool sellsToken0 = token == IUniswapV2Pair(pair).token0();
        if (!sellsToken0 && token != IUniswapV2Pair(pair).token1()) {
            revert InvalidVariable("TOKEN", "one of the pair's tokens");
        }
        stop = Stop(pair, sellsToken0, _amount("AMOUNT_IN"), _amount("STOP_VALUE"));
        (uint112 reserve0, uint112 reserve1,) = IUniswapV2Pair(pair).getReserves();
        if (stop.isReached(reserve0, reserve1)) {
            revert InvalidVariable("STOP_VALUE", "less than AMOUNT_IN is worth now, or it would sell at once");
        }
    }

    function _minOut(Stop memory stop) private view returns (uint256 minOut) {
        minOut = _amount("MIN_OUT");
        if (minOut * 1000 >= uint256(stop.stopValue) * 997) {
            revert InvalidVariable(
                "MIN_OUT", "less than STOP_VALUE after the pair's fee of 0.3%, or it would never sell"
            );
        }
    }

    function _amount(string memory name) private view returns (uint112) {
        if (_number(name) == 0) revert InvalidVariable(name, "more than 0");
        return uint112(_atMost(type(uint112).max, name, 0));
    }

    /// @dev Only while broadcasting. Forge does not ask whether the signer can pay on every chain before it begins.
    function _funds(string memory name, uint256 gas) private returns (uint256 funds) {
        funds = _amount(name);
        uint256 needed = funds + gas * block.basefee;
        if (_signer().balance < needed) revert SignerBalanceTooLow(block.chainid, _signer().balance, needed);
    }

    /// @dev Only while broadcasting.
    function _approve(StopOrder order) private {
        (,, uint112 amountIn,) = order.stop();
        IERC20 token = order.tokenIn();
        uint256 allowed = token.allowance(_signer(), address(order));
        if (allowed >= amountIn) return;
        // `forceApprove` would broadcast the approval that a token such as USDT refuses.
        if (allowed != 0) SafeERC20.forceApprove(token, address(order), 0);
        SafeERC20.forceApprove(token, address(order), amountIn);
    }

    function _empty(Payer payer, address to) private {
        uint256 balance = address(payer).balance;
        if (balance == 0) return;
        vm.broadcast();
        payer.withdraw(to, balance);
    }

    /// @dev Leaves the pair's chain.
    function _openReactive() private returns (uint256 fork) {
        uint256 id = block.chainid;
        fork = _open("REACTIVE_RPC_URL");
        if (address(SYSTEM).code.length == 0) revert ReactiveBase.ReactiveWrongChain(block.chainid);
        if (_isOfOtherNetwork(id)) revert NetworksMixed(id, block.chainid);
    }

    /// @dev On Reactive's mainnet or its testnet: whether the other of the two is known to serve chain `id`.
    function _isOfOtherNetwork(uint256 id) private view returns (bool) {
        if (block.chainid == 1597) return id == 1301 || id == 84_532 || id == 11_155_111;
        return block.chainid == 5_318_007
            && (id == 1
                || id == 56
                || id == 130
                || id == 999
                || id == 4663
                || id == 8453
                || id == 42_161
                || id == 43_114);
    }

    /// @dev Leaves the pair's chain.
    function _watcherOf(StopOrder order) private returns (StopWatcher watcher) {
        (address sender, uint256 chainId) = (order.reactiveSender(), block.chainid);
        _openReactive();
        watcher = StopWatcher(payable(sender));
        _ofKind("REACTIVE_RPC_URL", sender, watcher.watching.selector, "the network of the order's watcher");
        address connected = watcher.order();
        if (watcher.chainId() != chainId || (connected != address(0) && connected != address(order))) {
            revert NotTheOrdersWatcher(sender);
        }
    }

    function _at(address order) private view returns (StopOrder) {
        return StopOrder(_ofKind("order", order, StopOrder(payable(order)).minOut.selector, "a StopOrder"));
    }
}
