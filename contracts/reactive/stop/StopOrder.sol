// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IERC20, SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Saturating} from "../../math/Saturating.sol";
import {Attempt} from "../../utils/Attempt.sol";
import {CallbackReceiver} from "../CallbackReceiver.sol";
import {SYSTEM} from "../ISystemContract.sol";
import {RouteLib} from "../Route.sol";
import {IUniswapV2Pair} from "./IUniswapV2Pair.sol";
import {Stop} from "./Stop.sol";

/// @title Sells a token on a Uniswap V2 pair, once, when its `StopWatcher` calls back
/// @notice Lives on the pair's chain. The tokens stay with the seller, who approves this contract for them. Anyone with
/// enough capital can push a pair's price to the threshold, so expect no more than `minOut`.
contract StopOrder is CallbackReceiver {
    using SafeERC20 for IERC20;

    enum Status {
        Open,
        Sold,
        Cancelled
    }

    /// @notice Who sells, receives the proceeds, and may cancel. A new owner gets only the funds for callbacks.
    address public immutable seller;

    /// @notice The token sold.
    IERC20 public immutable tokenIn;

    /// @notice The token bought.
    IERC20 public immutable tokenOut;

    /// @notice The least that the seller must receive, in `tokenOut`'s units, after any fee on transfer.
    uint256 public immutable minOut;

    /// @notice When to sell. Never changes.
    Stop public stop;

    /// @notice Leaves `Open` once and for good.
    Status public status;

    /// @notice The sale took place.
    event Sold(uint256 amountIn, uint256 amountOut);

    /// @notice Tells the watcher to stop. Repeated if it calls back after all.
    event Closed(Status status);

    /// @notice The price is above the threshold by now. The order stays open.
    error StopNotReached(uint256 reserve0, uint256 reserve1);

    /// @notice The sale would bring less than `minOut`. The order stays open.
    error StopOutputTooLow(uint256 amountOut, uint256 minOut);

    /// @notice Only the seller may cancel.
    error StopCallerNotSeller(address caller, address seller);

    /// @notice The order has been filled or cancelled.
    error StopOrderClosed(Status status);

    /// @notice The caller becomes the seller and the owner. Coin sent along funds the callbacks.
    /// @param callbackProxy Reactive Network's callback proxy on this chain, which cannot be Reactive itself.
    /// @param watcher The `StopWatcher` on Reactive Network, which has the same `stop_`.
    /// @param minOut_ Not 0.
    constructor(address callbackProxy, address watcher, Stop memory stop_, uint256 minOut_)
        payable
        CallbackReceiver(callbackProxy, watcher, msg.sender)
    {
        stop_.check();
        if (callbackProxy == address(SYSTEM)) revert RouteLib.CallbackToReactive(block.chainid);
        if (minOut_ == 0) revert ReactiveInvalidTerm("minOut");
        if (!Attempt.ask(stop_.pair, IUniswapV2Pair.getReserves.selector, 0, 3)) {
            revert ReactiveInvalidTerm("stop.pair");
        }
        IUniswapV2Pair pair = IUniswapV2Pair(stop_.pair);
        tokenIn = IERC20(stop_.sellsToken0 ? pair.token0() : pair.token1());
        tokenOut = IERC20(stop_.sellsToken0 ? pair.token1() : pair.token0());
        seller = msg.sender;
        stop = stop_;
        minOut = minOut_;
    }

    /// @notice Sells, if the price is still at or below the threshold: the log that the watcher saw may be old, or
    /// from a swap that was reversed in the same transaction.
    /// @param sender Written by Reactive Network: the contract that requested this callback.
    function execute(address sender) external onlyCallback(sender) {
        if (status == Status.Open) {
            status = Status.Sold;
            _sell(stop);
        }
        emit Closed(status);
    }

    /// @notice Ends the order for good. Only for the seller.
    function cancel() external {
        if (msg.sender != seller) revert StopCallerNotSeller(msg.sender, seller);
        if (status != Status.Open) revert StopOrderClosed(status);
        status = Status.Cancelled;
        emit Closed(status);
    }

    /// @dev Both amounts are measured, since either token may take a fee on transfer, or have shrunk in a rebase.
    function _sell(Stop memory terms) private {
        (uint256 reserveIn, uint256 reserveOut) = _recheck(terms);
        tokenIn.safeTransferFrom(seller, terms.pair, terms.amountIn);
        // The pair's own formula, with its fee of 0.3%, rounded down.
        uint256 net = Saturating.sub(tokenIn.balanceOf(terms.pair), reserveIn) * 997;
        uint256 quoted = net * reserveOut / (reserveIn * 1000 + net);
        if (quoted < minOut) revert StopOutputTooLow(quoted, minOut);

        uint256 before = tokenOut.balanceOf(seller);
        (uint256 out0, uint256 out1) = terms.orient(0, quoted);
        IUniswapV2Pair(terms.pair).swap(out0, out1, seller, "");
        uint256 received = tokenOut.balanceOf(seller) - before;
        if (received < minOut) revert StopOutputTooLow(received, minOut);
        emit Sold(terms.amountIn, received);
    }

    function _recheck(Stop memory terms) private view returns (uint256 reserveIn, uint256 reserveOut) {
        (uint112 reserve0, uint112 reserve1,) = IUniswapV2Pair(terms.pair).getReserves();
        if (!terms.isReached(reserve0, reserve1)) revert StopNotReached(reserve0, reserve1);
        return terms.orient(reserve0, reserve1);
    }
}
