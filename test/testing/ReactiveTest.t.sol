// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Cron} from "../../contracts/reactive/Cron.sol";
import {LogRecord} from "../../contracts/reactive/IReactive.sol";
import {ANY_TOPIC, CallbackConfiguration, SYSTEM} from "../../contracts/reactive/ISystemContract.sol";
import {ReactiveBase} from "../../contracts/reactive/ReactiveBase.sol";
import {NODE} from "../../contracts/testing/LocalSystemContract.sol";
import {ReactiveChains} from "../../contracts/testing/ReactiveChains.sol";
import {Outcome, ReactiveNode} from "../../contracts/testing/ReactiveNode.sol";
import {ReactiveTest} from "../../contracts/testing/ReactiveTest.sol";
import {Emitter, ReactiveProbe, RecipientProbe} from "../support/Probes.sol";

/// @dev Counts down by calling itself back, and reacting to the log that the callback emits.
contract Countdown is ReactiveBase(msg.sender) {
    uint256[] public chainIds;

    event Left(uint256 indexed count);

    constructor() {
        _listen(true, block.chainid, address(this), uint256(Left.selector), ANY_TOPIC);
    }

    function count(address, uint256 left) external {
        chainIds.push(block.chainid);
        emit Left(left);
        require(left != 13, "unlucky");
    }

    function _react(LogRecord calldata log) internal override {
        if (log.topic1 == 0) return;
        bytes memory payload = abi.encodeCall(this.count, (address(0), log.topic1 - 1));
        SYSTEM.requestCallbackV_1_0(CallbackConfiguration(block.chainid, address(this), 500_000, payload));
        require(log.topic1 != 666, "cursed");
    }
}

contract ReactiveTestTest is ReactiveTest {
    bytes4 constant TAKE = RecipientProbe.take.selector;
    uint256 immutable PING = uint256(Emitter.Ping.selector);

    Emitter emitter = new Emitter();
    ReactiveProbe probe;
    RecipientProbe recipient;

    function setUp() public override {
        super.setUp();
        probe = new ReactiveProbe();
        recipient = new RecipientProbe(callbackProxyOf(DESTINATION));
        deal(address(probe), 1 ether);
        deal(address(recipient), 1 ether);
    }

    function test_aLogArrivesWhole_fromTheNode() public {
        probe.subscribe(ORIGIN, address(emitter), [PING, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC]);
        vm.roll(77);
        emitter.ping(1, 2, 3);
        observe();
        LogRecord memory log = reactions[0].log;
        LogRecord memory expected = LogRecord(
            ORIGIN, address(emitter), PING, 1, 2, 0, abi.encode(3), 77, 3, log.blockHash, log.txHash, log.logIndex
        );
        vm.expectCall(address(probe), abi.encodeCall(probe.react, (expected)));
        settle();
        assertTrue(reactions[0].outcome == Outcome.Succeeded);
        assertLt(address(probe).balance, 1 ether);
        assertEq(block.chainid, ORIGIN);
    }

    function test_eachCriterionMatchesByEqualityOrWildcard() public {
        uint256[6] memory exact = [ORIGIN, uint160(address(emitter)), PING, 1, 2, 0];
        for (uint256 i; i < 12; ++i) {
            uint256[6] memory c = [exact[0], exact[1], exact[2], exact[3], exact[4], exact[5]];
            c[i / 2] = i % 2 == 1 ? 999 : i < 4 ? 0 : ANY_TOPIC;
            probe.subscribe(c[0], address(uint160(c[1])), [c[2], c[3], c[4], c[5]]);
            emitter.ping(1, 2, 3);
            probe.unsubscribe(c[0], address(uint160(c[1])), [c[2], c[3], c[4], c[5]]);
            observe();
            assertEq(reactions.length, i / 2 + 1);
        }
    }

    function test_overlapsAndRepeatsActAsOne_andEverythingIsNoSubscription() public {
        probe.subscribe(0, address(0), [ANY_TOPIC, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC]);
        probe.subscribe(0, address(0), [PING, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC]);
        probe.subscribe(0, address(0), [PING, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC]);
        probe.subscribe(0, address(0), [PING, 1, ANY_TOPIC, ANY_TOPIC]);
        emitter.ping(1, 2, 3);
        probe.unsubscribe(0, address(0), [PING, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC]);
        emitter.ping(2, 2, 3);
        settle();
        assertEq(reactions.length, 1);
    }

    function test_logsComeFromTheCurrentChain_unlessTheirEmitterWasPlaced() public {
        addChain(8453, 80_000, 16);
        probe.subscribe(0, address(emitter), [PING, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC]);
        emitter.ping(0, 0, 0);
        useChain(8453);
        assertEq(block.chainid, 8453);
        emitter.ping(0, 0, 0);
        settle();
        place(address(emitter), DESTINATION);
        emitter.ping(0, 0, 0);
        settle();
        assertEq(reactions[0].log.chainId, ORIGIN);
        assertEq(reactions[1].log.chainId, 8453);
        assertEq(reactions[2].log.chainId, DESTINATION);
    }

    function test_theRegistryNamesItsRefusals() public {
        vm.expectRevert(abi.encodeWithSelector(ReactiveChains.UnknownChain.selector, 5));
        this.misuse(0);
        vm.expectRevert(abi.encodeWithSelector(ReactiveChains.ChainIdTaken.selector, ORIGIN));
        this.misuse(1);
    }

    function test_aCycleOfCallbacksToSelf_takesAStepEach() public {
        Countdown countdown = _countdown(3);
        for (uint256 left = 3; left > 0; --left) {
            assertTrue(step());
            assertCallback(address(countdown), abi.encodeCall(Countdown.count, (address(countdown), left - 1)));
            assertNoCallback();
        }
        assertTrue(step());
        assertFalse(step());
        assertEq(countdown.chainIds(0), ORIGIN);
        assertEq(countdown.chainIds(3), REACTIVE);
    }

    function test_aCycleWithoutEndIsNamed() public {
        _countdown(500);
        vm.expectRevert(abi.encodeWithSelector(ReactiveNode.NeverSettles.selector, 100));
        this.misuse(2);
    }

    function test_whatARevertedCallEmittedIsIgnored() public {
        Countdown countdown = _countdown(14);
        settle();
        assertCallback(address(countdown), Countdown.count.selector, Outcome.Failed);
        countdown.count(address(0), 666);
        settle();
        assertNoCallback();
        assertTrue(reactions[1].outcome == Outcome.Failed);
    }

    function test_cronTicksForEachIntervalThatDividesTheBlock() public {
        probe.subscribe(REACTIVE, Cron.EMITTER, [ANY_TOPIC, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC]);
        cron(10_000);
        cron(10);
        settle();
        // From Reactive's documentation.
        uint32[7] memory starts =
            [0xf02d6ea5, 0x04463f7c, 0xb49937fb, 0xe20b3129, 0xd214e1d8, 0xf02d6ea5, uint32(0x04463f7c)];
        assertEq(reactions.length, 7);
        for (uint256 i; i < 7; ++i) {
            assertEq(reactions[i].log.topic0 >> 224, starts[i]);
            assertEq(reactions[i].log.topic1, i < 5 ? 10_000 : 10_010);
            assertEq(reactions[i].log.data, "");
        }
    }

    function test_theProxyKeepsItsReserve() public {
        // Reactive's published proxy leaves 143,139 of 400,000.
        _request(DESTINATION, 400_000, 135_000);
        assertCallback(address(recipient), TAKE, Outcome.Succeeded);
        _request(DESTINATION, 400_000, 143_139);
        assertCallback(address(recipient), TAKE, Outcome.Failed);

        uint256 balance = address(recipient).balance;
        _request(DESTINATION, 100_000, 0);
        assertCallback(address(recipient), TAKE, Outcome.Refused);
        _request(DESTINATION, 99_999, 0);
        assertCallback(address(recipient), TAKE, Outcome.Dropped);
        assertEq(address(recipient).balance, balance);
    }

    function test_aCallbackToAnotherChainMisses() public {
        place(address(recipient), DESTINATION);
        _request(ORIGIN, 400_000, 0);
        assertCallback(address(recipient), TAKE, Outcome.Refused);
        _request(5, 400_000, 0);
        assertCallback(address(recipient), TAKE, Outcome.Dropped);
    }

    function test_debtStopsService() public {
        deal(address(recipient), 0);
        _request(DESTINATION, 400_000, 0);
        _request(DESTINATION, 400_000, 0);
        assertCallback(address(recipient), TAKE, Outcome.Succeeded);
        assertCallback(address(recipient), TAKE, Outcome.Refused);
        assertGt(debtOf(address(recipient), DESTINATION), 150_000 * 1.1 gwei);
        recipient.coverDebt{value: 1 ether}();
        assertTrue(deliver(1) == Outcome.Succeeded);
    }

    function test_aPrankOutlastsTheNodesWork() public {
        vm.startPrank(address(42));
        _request(DESTINATION, 400_000, 0);
        assertEq(new ReactiveProbe().owner(), address(42));
        assertNotEq(tx.origin, NODE);
    }

    function test_everyAssertionCanFail() public {
        _request(DESTINATION, 400_000, 7);
        for (uint256 which = 3; which < 9; ++which) {
            try this.misuse(which) {
                revert(string.concat("passed: ", vm.toString(which)));
            } catch {}
        }
        assertCallback(address(recipient), abi.encodeCall(RecipientProbe.take, (address(probe), 7)));
    }

    function misuse(uint256 which) external {
        if (which == 0) useChain(5);
        if (which == 1) addChain(ORIGIN, 1, 1);
        if (which == 2) settle();
        if (which == 3) assertNoCallback();
        if (which == 4) assertCallback(address(probe), TAKE, Outcome.Succeeded);
        if (which == 5) assertCallback(address(recipient), bytes4(0), Outcome.Succeeded);
        if (which == 6) assertCallback(address(recipient), TAKE, Outcome.Failed);
        if (which == 7) assertCallback(address(recipient), abi.encodeCall(RecipientProbe.take, (address(probe), 8)));
        if (which == 8) {
            skipCallbacks();
            assertCallback(address(recipient), TAKE, Outcome.Succeeded);
        }
    }

    function _countdown(uint256 from) private returns (Countdown countdown) {
        useChain(REACTIVE);
        countdown = new Countdown();
        place(address(countdown), REACTIVE);
        deal(address(countdown), 1 ether);
        useChain(ORIGIN);
        countdown.count(address(0), from);
    }

    function _request(uint256 chainId, uint64 gasLimit, uint256 cost) private {
        bytes memory payload = abi.encodeCall(RecipientProbe.take, (address(0), cost));
        probe.request(CallbackConfiguration(chainId, address(recipient), gasLimit, payload));
        settle();
    }
}
