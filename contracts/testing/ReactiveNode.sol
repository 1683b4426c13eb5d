// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {console} from "forge-std/console.sol";
import {Vm, VmSafe} from "forge-std/Vm.sol";
import {Cron} from "../reactive/Cron.sol";
import {LogRecord} from "../reactive/IReactive.sol";
import {ANY_TOPIC, CallbackConfiguration, SYSTEM} from "../reactive/ISystemContract.sol";
import {LocalCallbackProxy} from "./LocalCallbackProxy.sol";
import {LocalSystemContract, NODE} from "./LocalSystemContract.sol";
import {ReactiveChains} from "./ReactiveChains.sol";
import {Subscription, Subscriptions} from "./Subscriptions.sol";

/// @notice What became of a reaction or a callback.
enum Outcome {
    Pending,
    // It ran, and was billed.
    Succeeded,
    // It reverted or ran out of gas, and was billed all the same.
    Failed,
    // The system contract or the proxy turned it away, unbilled: a debt, no code, or too little gas to begin.
    Refused,
    // It never left: under 100,000 gas, an unknown chain, Reactive itself on a strict network, or lost on purpose.
    Dropped
}

/// @notice One log on its way to one subscriber.
struct Reaction {
    address subscriber;
    LogRecord log;
    Outcome outcome;
}

/// @notice One requested callback. The payload has the requester's address in place of its first argument.
struct Callback {
    address requester;
    CallbackConfiguration config;
    Outcome outcome;
}

/// @title Reactive Network's off-chain part, inside a `ReactiveTest`
/// @notice Carries logs to their subscribers and callbacks to their recipients. Billing, debt and the gas reserve are
/// enforced by the stand-in contracts, which the devnet runs too.
/// @dev It reads logs with `vm.getRecordedLogs`, so a test that calls that takes them away.
abstract contract ReactiveNode is ReactiveChains {
    using Subscriptions for Subscription[];

    uint256 private constant REACTIVE_GAS_LIMIT = 900_000;
    uint256 private constant MIN_CALLBACK_GAS = 100_000;
    uint256 private constant MAX_STEPS = 100;
    uint256 private constant RECORDING_GAS = 1_000_000;
    bytes32 private constant CLASSIC_CALLBACK = keccak256("Callback(uint256,address,uint64,bytes)");

    /// @notice Every reaction and every callback so far, oldest first.
    Reaction[] internal reactions;
    Callback[] internal callbacks;

    /// @notice Whatever contracts have done that the real network does not serve, each once. `-vv` prints them too.
    string[] internal networkWarnings;

    Subscription[] private _subscriptions;
    /// @dev For each callback: its request's transaction hash and block, and its place among that transaction's.
    mapping(uint256 index => bytes) private _sources;
    mapping(string warning => bool) private _warned;
    bool private _strict;
    uint256 private _nextReaction;
    uint256 private _nextCallback;
    uint256 private _transactions;

    /// @notice Contracts still trigger each other after this many steps. Use `step` for a flow without end.
    error NeverSettles(uint256 steps);

    /// @notice From now on, drops what the real network does not deliver: a callback to Reactive itself, and a
    /// subscription to every event of a chain. Without it they work, with a warning.
    function useStrictNetwork() internal {
        _strict = true;
    }

    /// @notice Sets `block.chainid`, and makes this the chain that later logs come from.
    function useChain(uint256 chainId) internal {
        if (!hasChain(chainId)) revert UnknownChain(chainId);
        observe();
        currentChain = chainId;
        vm.chainId(chainId);
    }

    /// @notice Takes steps until nothing is in flight.
    function settle() internal {
        for (uint256 steps; step(); ++steps) {
            if (steps == MAX_STEPS) revert NeverSettles(steps);
        }
    }

    /// @notice Runs the waiting reactions, then delivers the waiting callbacks. The logs of both wait for the next step.
    /// @return busy Whether there was anything to do.
    function step() internal returns (bool busy) {
        busy = runReactions();
        for (uint256 end = callbacks.length; _nextCallback < end; ++_nextCallback) {
            if (callbacks[_nextCallback].outcome == Outcome.Pending) deliver(_nextCallback);
            _recordSentCallback(_nextCallback);
            busy = true;
        }
    }

    /// @notice Hands the logs so far to their subscribers, and leaves the callbacks pending.
    /// @return busy Whether there was anything to do.
    function runReactions() internal returns (bool busy) {
        observe();
        for (uint256 end = reactions.length; _nextReaction < end; ++_nextReaction) {
            if (reactions[_nextReaction].outcome == Outcome.Pending) trigger(_nextReaction);
            busy = true;
        }
    }

    /// @notice Runs one reaction now: out of turn, or again.
    function trigger(uint256 index) internal returns (Outcome) {
        Reaction storage reaction = reactions[index];
        bytes memory data = abi.encodeCall(LocalSystemContract.trigger, (reaction.subscriber, reaction.log));
        return reaction.outcome = _transact(REACTIVE, reaction.subscriber, data, REACTIVE_GAS_LIMIT);
    }

    /// @notice Delivers one callback now: out of turn, or again.
    function deliver(uint256 index) internal returns (Outcome) {
        Callback storage callback = callbacks[index];
        CallbackConfiguration memory config = callback.config;
        if (config.gasLimit < MIN_CALLBACK_GAS || !hasChain(config.chainId)) return callback.outcome = Outcome.Dropped;
        if (_strict && config.chainId == REACTIVE) return callback.outcome = Outcome.Dropped;
        if (_homeOf(config.recipient, config.chainId) != config.chainId) return callback.outcome = Outcome.Refused;
        bytes memory data = abi.encodeCall(LocalCallbackProxy.deliverCallback, (0, abi.encode(config)));
        return callback.outcome = _transact(config.chainId, config.recipient, data, config.gasLimit);
    }

    /// @notice Loses every reaction and callback that is waiting, as an outage does.
    function dropPending() internal {
        observe();
        for (uint256 i = _nextReaction; i < reactions.length; ++i) {
            if (reactions[i].outcome == Outcome.Pending) reactions[i].outcome = Outcome.Dropped;
        }
        for (uint256 i = _nextCallback; i < callbacks.length; ++i) {
            if (callbacks[i].outcome == Outcome.Pending) callbacks[i].outcome = Outcome.Dropped;
        }
    }

    /// @notice Rolls to the next block whose number `blocks` divides, and queues that block's cron ticks. The blocks in
    /// between do not tick, and the clock does not move.
    /// @param blocks 1, 10, 100, 1,000 or 10,000.
    function cron(uint256 blocks) internal {
        Cron.topic(blocks);
        observe();
        LogRecord memory log;
        log.blockNumber = log.topic1 = (vm.getBlockNumber() / blocks + 1) * blocks;
        (log.chainId, log.contractAddress, log.opCode) = (REACTIVE, Cron.EMITTER, 2);
        vm.roll(log.blockNumber);
        for (uint256 every = 1; every <= 10_000 && log.blockNumber % every == 0; every *= 10) {
            log.topic0 = Cron.topic(every);
            dispatch(log);
        }
    }

    /// @notice Queues a log for whoever subscribes to it, as if a chain had emitted it.
    function dispatch(LogRecord memory log) internal {
        (address[] memory subscribers, uint256 count) = _subscriptions.subscribersOf(log);
        for (uint256 i; i < count; ++i) {
            reactions.push(Reaction(subscribers[i], log, Outcome.Pending));
        }
    }

    /// @notice Reads the logs so far into `reactions` and `callbacks`, and runs nothing.
    function observe() internal {
        _observe(vm.getRecordedLogs(), 0, currentChain);
    }

    /// @dev One transaction of the node, on behalf of `payer`.
    function _transact(uint256 chainId, address payer, bytes memory data, uint256 gas) private returns (Outcome) {
        observe();
        address biller = callbackProxyOf(chainId);
        vm.chainId(chainId);
        bool mined = _callAsNode(biller, payer, data, gas);
        vm.chainId(currentChain);

        // Forge also records the logs of calls that reverted, which no chain would show.
        Vm.Log[] memory logs = vm.getRecordedLogs();
        if (!mined) return Outcome.Refused;
        uint256 failure;
        while (failure < logs.length && !_isFailure(logs[failure], biller)) ++failure;
        _observe(logs, failure == logs.length ? 0 : failure, chainId);
        return failure == logs.length ? Outcome.Succeeded : Outcome.Failed;
    }

    function _callAsNode(address biller, address payer, bytes memory data, uint256 gas) private returns (bool mined) {
        // What a transaction costs before it runs.
        uint256 intrinsic = 21_000;
        for (uint256 i; i < data.length; ++i) {
            intrinsic += data[i] == 0 ? 4 : 16;
        }
        if (gas < intrinsic) return false;
        (VmSafe.CallerMode mode, address sender, address origin) = vm.readCallers();
        vm.stopPrank();
        // A real transaction finds storage cold. Older copies of forge-std do not declare this cheatcode.
        (mined,) = address(vm).call(abi.encodeWithSignature("cool(address)", biller));
        (mined,) = address(vm).call(abi.encodeWithSignature("cool(address)", payer));
        vm.prank(NODE, NODE);
        (mined,) = biller.call{gas: gas - intrinsic}(data);
        if (mode == VmSafe.CallerMode.RecurrentPrank) vm.startPrank(sender, origin);
    }

    /// @dev Lets the system contract's `getCallbacks` tell of a callback that left.
    function _recordSentCallback(uint256 index) private {
        Callback storage callback = callbacks[index];
        // A test may push callbacks of its own, which nothing requested.
        if (callback.outcome == Outcome.Dropped || _sources[index].length == 0) return;
        uint256[] memory hashes = new uint256[](1);
        LocalSystemContract.SentCallback[] memory sent = new LocalSystemContract.SentCallback[](1);
        (hashes[0], sent[0].blockNumber, sent[0].index) = abi.decode(_sources[index], (uint256, uint256, uint256));
        (sent[0].requester, sent[0].chainId) = (callback.requester, callback.config.chainId);
        sent[0].txHash = uint256(keccak256(abi.encode("delivery", index)));
        if (callback.outcome == Outcome.Refused) sent[0].err = "execution reverted";
        bytes memory data = abi.encodeCall(LocalSystemContract.recordCallbacks, (hashes, sent));
        _callAsNode(address(SYSTEM), address(SYSTEM), data, RECORDING_GAS);
    }

    function _isFailure(Vm.Log memory log, address biller) private pure returns (bool) {
        return log.emitter == biller
            && (log.topics[0] == LocalCallbackProxy.CallbackFailure.selector
                || log.topics[0] == LocalSystemContract.ReactiveContractReverted.selector);
    }

    function _observe(Vm.Log[] memory logs, uint256 first, uint256 chainId) private {
        if (logs.length == 0) return;
        LogRecord memory record;
        record.blockNumber = vm.getBlockNumber();
        record.blockHash = uint256(keccak256(abi.encode("block", record.blockNumber)));
        record.txHash = uint256(keccak256(abi.encode("transaction", ++_transactions)));
        uint256 earlier = callbacks.length;
        for (uint256 i = first; i < logs.length; ++i) {
            Vm.Log memory log = logs[i];
            uint256[4] memory topics;
            for (uint256 t; t < log.topics.length; ++t) {
                topics[t] = uint256(log.topics[t]);
            }
            if (log.emitter == address(SYSTEM)) _obey(topics, log.data);
            _warnIfClassic(log, topics);
            (record.chainId, record.contractAddress) = (_homeOf(log.emitter, chainId), log.emitter);
            (record.topic0, record.topic1, record.topic2, record.topic3) = (topics[0], topics[1], topics[2], topics[3]);
            (record.data, record.opCode, record.logIndex) = (log.data, log.topics.length, i - first);
            dispatch(record);
        }
        for (uint256 i = earlier; i < callbacks.length; ++i) {
            _sources[i] = abi.encode(record.txHash, record.blockNumber, i - earlier);
        }
    }

    /// @dev Acts on a log of the system contract.
    function _obey(uint256[4] memory topics, bytes memory data) private {
        bytes32 name = bytes32(topics[0]);
        if (name == LocalSystemContract.Subscribe.selector) _admitSubscription(_subscription(topics, data));
        if (name == LocalSystemContract.Unsubscribe.selector) _subscriptions.remove(_subscription(topics, data));
        if (name != LocalSystemContract.CallbackRequest.selector) return;

        (, bytes memory encoded) = abi.decode(data, (uint8, bytes));
        CallbackConfiguration memory config = abi.decode(encoded, (CallbackConfiguration));
        // A payload too short to have a first argument goes as it is.
        for (uint256 i; i < 32 && config.payload.length >= 36; ++i) {
            config.payload[4 + i] = bytes32(topics[2])[i];
        }
        callbacks.push(Callback(address(uint160(topics[2])), config, Outcome.Pending));
        if (config.chainId != REACTIVE) return;
        _warnOfNetwork(topics[2], "requests a callback to Reactive itself, which the real network does not deliver.");
    }

    function _admitSubscription(Subscription memory one) private {
        bool anyEvent = one.emitter == address(0);
        for (uint256 i; i < 4; ++i) {
            anyEvent = anyEvent && one.topics[i] == ANY_TOPIC;
        }
        if (anyEvent) {
            _warnOfNetwork(
                uint160(one.subscriber),
                "subscribes to every event of a chain, which the real network does not deliver. Name a contract or a topic."
            );
        }
        if (!(anyEvent && _strict)) _subscriptions.add(one);
    }

    /// @dev The signs of a contract for the older generation: its system contract, its event, and its guard.
    function _warnIfClassic(Vm.Log memory log, uint256[4] memory topics) private {
        bytes32 name = bytes32(topics[0]);
        uint256 subject = topics[1];
        string memory sign;
        if (log.emitter == Cron.EMITTER && name == LocalSystemContract.Subscribe.selector) {
            sign = "subscribes through the classic system contract";
        } else if (name == CLASSIC_CALLBACK) {
            (subject, sign) = (uint160(log.emitter), "emits Callback");
        } else if (log.emitter == address(SYSTEM) && name == LocalSystemContract.ReactiveContractReverted.selector) {
            (, bytes memory reason) = abi.decode(log.data, (LogRecord, bytes));
            if (keccak256(reason) != keccak256(abi.encodeWithSignature("Error(string)", "VM only"))) return;
            sign = "guards react with vmOnly";
        } else {
            return;
        }
        _warnOfNetwork(
            subject,
            string.concat(sign, ", as for Reactive's older generation. That has no effect here: port it to Omni.")
        );
    }

    /// @param subject The contract's address, as in a topic.
    function _warnOfNetwork(uint256 subject, string memory fault) private {
        string memory warning = string.concat(vm.toString(address(uint160(subject))), " ", fault);
        if (_warned[warning]) return;
        _warned[warning] = true;
        networkWarnings.push(warning);
        console.log("Warning: %s", warning);
    }

    function _subscription(uint256[4] memory topics, bytes memory data) private pure returns (Subscription memory) {
        return Subscription(
            address(uint160(topics[1])), topics[2], address(uint160(topics[3])), abi.decode(data, (uint256[4]))
        );
    }
}
