// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {VmSafe} from "forge-std/Vm.sol";
import {Cron} from "../../contracts/reactive/Cron.sol";
import {LogRecord} from "../../contracts/reactive/IReactive.sol";
import {ANY_TOPIC, CallbackConfiguration, ISystemContract, SYSTEM} from "../../contracts/reactive/ISystemContract.sol";
import {Payer} from "../../contracts/reactive/Payer.sol";
import {LocalSystemContract} from "../../contracts/testing/LocalSystemContract.sol";
import {Outcome} from "../../contracts/testing/ReactiveNode.sol";
import {ReactiveTest} from "../../contracts/testing/ReactiveTest.sol";
import {ClassicProbe, Emitter, ReactiveProbe, RecipientProbe} from "../support/Probes.sol";

/// @dev Keeps the gas that it was given.
contract GasGauge is Payer {
    uint256 public given;

    constructor(address biller_) Payer(biller_, msg.sender) {}

    function take(address, uint256) external {
        given = gasleft();
    }

    function react(LogRecord calldata) external {
        given = gasleft();
    }
}

/// @dev `ReactiveTest` against the real network. The figures are from a build of Reactive's published contracts.
contract RealNetworkTest is ReactiveTest {
    bytes4 constant TAKE = RecipientProbe.take.selector;

    Emitter emitter = new Emitter();
    ReactiveProbe probe;

    function setUp() public override {
        super.setUp();
        addChain(56, 80_000, 16);
        addChain(8453, 80_000, 16);
        probe = new ReactiveProbe();
        deal(address(probe), 1 ether);
    }

    /// @dev Coverage and the quick profile compile without the optimizer, which makes the stand-in dearer than these figures allow.
    modifier optimized() {
        bool isQuick = keccak256(bytes(vm.envOr("FOUNDRY_PROFILE", string("")))) == keccak256("quick");
        vm.skip(isQuick || vm.isContext(VmSafe.ForgeContext.Coverage));
        _;
    }

    function test_aDeliveryLosesWhatTheRealOneDoes_atAnyLimit() public optimized {
        _assertNoKinder(_lostOn(DESTINATION, 400_000), 56_861);
        _assertNoKinder(_lostOn(DESTINATION, 5_000_000), 128_736);
        _assertNoKinder(_lostOn(56, 330_000), 55_767);
        _assertNoKinder(_lostOn(8453, 330_000), 86_572);
    }

    function test_aDeliveryIsBilledWhatTheRealOneIs() public {
        _assertNoKinder(_billedOn(DESTINATION), 181_123);
        _assertNoKinder(_billedOn(56), 101_811);
        _assertNoKinder(_billedOn(8453), 132_617);
    }

    /// forge-config: default.fuzz.runs = 32
    function testFuzz_theLeastLimitLeavesTheWork_onTheCostliestChain(uint32 work) public optimized {
        work = uint32(bound(work, 30_000, 20_000_000));
        uint64 least = routeTo(8453).limitFor(work) / 2;
        GasGauge gauge = new GasGauge(callbackProxyOf(8453));
        // 300 bytes, at their dearest.
        bytes memory payload = abi.encodePacked(TAKE, new bytes(296));
        for (uint256 i = 36; i < payload.length; ++i) {
            payload[i] = 0xff;
        }
        probe.request(CallbackConfiguration(8453, address(gauge), least, payload));
        settle();
        assertGe(gauge.given(), work);
    }

    function test_aReactionGetsTheGasThatReactiveBaseStates() public {
        GasGauge gauge = new GasGauge(address(SYSTEM));
        vm.prank(address(gauge));
        SYSTEM.subscribe(ORIGIN, address(emitter), ANY_TOPIC, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC);
        emitter.ping(1, 2, 3);
        settle();
        assertGe(gauge.given(), 750_000);
        // The real system contract loses 47,006 before a `react` that checks its caller.
        assertLt(gauge.given(), 800_000 - 46_000);
    }

    function test_getCallbacksTellsWhatWasSent() public {
        probe.subscribe(REACTIVE, address(SYSTEM), [ANY_TOPIC, 56, ANY_TOPIC, ANY_TOPIC]);
        observe();
        vm.roll(77);
        _request(56, _recipientOn(56), 99_999);
        _request(56, _recipientOn(56), 400_000);
        _request(56, address(42), 400_000);
        observe();
        uint256 requestHash = reactions[0].log.txHash;
        LocalSystemContract system = LocalSystemContract(payable(address(SYSTEM)));
        assertEq(system.getCallbacks(requestHash).length, 0);

        settle();
        LocalSystemContract.SentCallback[] memory sent = system.getCallbacks(requestHash);
        assertEq(sent.length, 2);
        for (uint256 i; i < 2; ++i) {
            assertEq(
                abi.encode(sent[i].blockNumber, sent[i].requester, sent[i].index, sent[i].chainId),
                abi.encode(77, probe, i + 1, 56)
            );
            assertEq(sent[i].err.length == 0, i == 0);
        }
    }

    function test_aCallbackToReactiveWarnsOnce_andIsDroppedIfStrict() public {
        address recipient = _recipientOn(REACTIVE);
        _request(REACTIVE, recipient, 400_000);
        settle();
        assertCallback(recipient, TAKE, Outcome.Succeeded);
        useStrictNetwork();
        _request(REACTIVE, recipient, 400_000);
        settle();
        assertCallback(recipient, TAKE, Outcome.Dropped);
        _assertWarned(address(probe), "callback to Reactive itself");
    }

    function test_aWholeChainWarns_andIsDroppedIfStrict() public {
        _aWholeChainWarns(true);
    }

    function test_aWholeChainWarns_andIsOtherwiseServed() public {
        _aWholeChainWarns(false);
    }

    function _aWholeChainWarns(bool strict) private {
        if (strict) useStrictNetwork();
        probe.subscribe(ORIGIN, address(0), [ANY_TOPIC, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC]);
        probe.subscribe(ORIGIN, address(0), [ANY_TOPIC, 5, ANY_TOPIC, ANY_TOPIC]);
        emitter.ping(1, 2, 3);
        emitter.ping(5, 2, 3);
        observe();
        assertEq(reactions.length, strict ? 1 : 2);
        _assertWarned(address(probe), "every event of a chain");
    }

    function test_theClassicSystemContractWarns_andServesNothing() public {
        ClassicProbe classic = new ClassicProbe(ISystemContract(Cron.EMITTER), address(emitter));
        emitter.ping(1, 2, 3);
        settle();
        assertEq(reactions.length, 0);
        _assertWarned(address(classic), "classic system contract");
    }

    function test_vmOnlyRevertsAndWarns() public {
        ClassicProbe classic = new ClassicProbe(SYSTEM, address(emitter));
        emitter.ping(1, 2, 3);
        settle();
        assertTrue(reactions[0].outcome == Outcome.Failed);
        _assertWarned(address(classic), "vmOnly");
    }

    function test_theCallbackEventWarns() public {
        ClassicProbe classic = new ClassicProbe(SYSTEM, address(emitter));
        classic.request();
        assertNoCallback();
        _assertWarned(address(classic), "emits Callback");
    }

    function _assertWarned(address subject, string memory fault) private view {
        assertEq(networkWarnings.length, 1);
        assertEq(vm.indexOf(networkWarnings[0], vm.toString(subject)), 0);
        assertNotEq(vm.indexOf(networkWarnings[0], fault), type(uint256).max);
    }

    function _assertNoKinder(uint256 gas, uint256 real) private pure {
        assertGe(gas, real);
        assertLe(gas, real * 105 / 100);
    }

    function _lostOn(uint256 chainId, uint64 gasLimit) private returns (uint256) {
        GasGauge gauge = new GasGauge(callbackProxyOf(chainId));
        _request(chainId, address(gauge), gasLimit);
        settle();
        return gasLimit - routeTo(chainId).gasReserve - gauge.given();
    }

    function _billedOn(uint256 chainId) private returns (uint256) {
        address recipient = _recipientOn(chainId);
        _request(chainId, recipient, 400_000);
        settle();
        return (1 ether - recipient.balance) / 1.1 gwei;
    }

    function _recipientOn(uint256 chainId) private returns (address recipient) {
        recipient = address(new RecipientProbe(callbackProxyOf(chainId)));
        deal(recipient, 1 ether);
    }

    function _request(uint256 chainId, address recipient, uint64 gasLimit) private {
        probe.request(CallbackConfiguration(chainId, recipient, gasLimit, abi.encodeWithSelector(TAKE, 0, 0)));
    }
}
