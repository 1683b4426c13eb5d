// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {LogRecord} from "../IReactive.sol";
import {ANY_TOPIC, CallbackConfiguration, SYSTEM} from "../ISystemContract.sol";
import {ReactiveBase} from "../ReactiveBase.sol";
import {Route} from "../Route.sol";
import {IUniswapV2Pair} from "./IUniswapV2Pair.sol";
import {Stop} from "./Stop.sol";
import {StopOrder} from "./StopOrder.sol";

/// @title Watches a Uniswap V2 pair, and calls a `StopOrder` back when the price crosses its threshold
/// @notice Lives on Reactive Network, and pays for every `Sync` of the pair until it hears that the order has closed.
/// If that log is lost, it hears at its next callback.
/// @dev Deploy it first, then the order, then call `connect`.
contract StopWatcher is ReactiveBase {
    /// @notice Gas that covers the sale, with room for costly tokens.
    uint32 public constant SALE_GAS = 250_000;

    /// @notice While the price stays low, a callback is repeated at most once in this many seconds. The first may have
    /// been lost, or have met too low an output.
    uint256 public constant RETRY_AFTER = 1 minutes;

    uint256 private immutable SYNC = uint256(IUniswapV2Pair.Sync.selector);
    uint256 private immutable CLOSED = uint256(StopOrder.Closed.selector);

    /// @notice The chain of the pair and the order.
    uint256 public immutable chainId;

    /// @notice The gas limit of each callback.
    uint64 public immutable callbackGasLimit;

    /// @notice When to sell. Never changes.
    Stop public stop;

    /// @notice The `StopOrder`, or 0 before `connect`.
    address public order;

    /// @notice True from `connect` until the watcher hears that the order has closed.
    bool public watching;

    uint40 private _retryAt;

    /// @notice The caller becomes the owner.
    /// @param route The chain of the pair and the order. Not Reactive Network itself.
    /// @param stop_ When to sell.
    constructor(Route memory route, Stop memory stop_) ReactiveBase(msg.sender) {
        stop_.check();
        route.requireDeliverable();
        chainId = route.chainId;
        callbackGasLimit = route.limitFor(SALE_GAS);
        stop = stop_;
    }

    /// @notice Names the order, once and for good, and starts watching. Coin sent along funds the watcher.
    function connect(address order_) external payable onlyOwner {
        if (order != address(0)) revert ReactiveAlreadyConnected(order);
        if (order_ == address(0)) revert ReactiveInvalidTerm("order");
        order = order_;
        _watch(true);
    }

    function _react(LogRecord calldata log) internal override {
        if (watching && log.chainId == chainId) {
            if (log.contractAddress == stop.pair && log.topic0 == SYNC) return _onSync(log);
            if (log.contractAddress == order && log.topic0 == CLOSED) return _watch(false);
        }
        revert ReactiveLogUnexpected(log.chainId, log.contractAddress, log.topic0);
    }

    function _onSync(LogRecord calldata log) private {
        (uint112 reserve0, uint112 reserve1) = abi.decode(log.data, (uint112, uint112));
        if (!stop.isReached(reserve0, reserve1)) {
            // So that a brief dip cannot make the watcher sit out the real fall.
            _retryAt = 0;
        } else if (block.timestamp >= _retryAt) {
            _retryAt = uint40(block.timestamp + RETRY_AFTER);
            bytes memory payload = abi.encodeCall(StopOrder.execute, (address(0)));
            SYSTEM.requestCallbackV_1_0(CallbackConfiguration(chainId, order, callbackGasLimit, payload));
        }
    }

    function _watch(bool on) private {
        watching = on;
        _listen(on, chainId, stop.pair, SYNC, ANY_TOPIC);
        _listen(on, chainId, order, CLOSED, ANY_TOPIC);
    }
}
