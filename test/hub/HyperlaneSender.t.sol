// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Vm} from "forge-std/Vm.sol";
import {FeedRound} from "../../contracts/feeds/FeedRounds.sol";
import {Entry} from "../../contracts/hub/Entry.sol";
import {HyperlaneSender} from "../../contracts/hub/hyperlane/HyperlaneSender.sol";
import {AssetEtherRejected} from "../../contracts/utils/Asset.sol";
import {Attempt} from "../../contracts/utils/Attempt.sol";
import {FeedTest} from "../support/FeedTest.sol";
import {KeepingMailbox} from "../support/Mailboxes.sol";
import {OpenFeed} from "../support/Oracles.sol";

contract HyperlaneSenderTest is FeedTest {
    uint32 constant DOMAIN = 2002;
    uint32 constant USUAL_GAS = 125_000;
    address constant RECEIVER = address(0xBEEF);
    address constant CALLER = address(0xCA11);

    KeepingMailbox mailbox;
    HyperlaneSender sender;
    address[] feeds;

    function setUp() public override {
        super.setUp();
        mailbox = new KeepingMailbox(1001);
        sender = new HyperlaneSender(address(mailbox));
        vm.deal(CALLER, 1 ether);
    }

    function test_sendsEachFeedsOwnRound_readNow() public {
        _add().set(18, FeedRound(P2 + 7, -5, 1, NOW - 60, 0));
        _add();
        bytes memory metadata = abi.encodePacked(hex"0001", bytes32(0), uint256(300_000), CALLER);
        Entry[] memory entries = new Entry[](2);
        entries[0].head = uint256(bytes32(abi.encodePacked(feeds[0], hex"1200", P2 + 7)));
        entries[0].body = uint256(bytes32(abi.encodePacked(int192(-5), uint64(NOW - 60) << 28 | 61)));
        entries[1].head = uint256(bytes32(abi.encodePacked(feeds[1], hex"0800", uint80(1))));
        entries[1].body = uint256(bytes32(abi.encodePacked(int192(2000e8), uint64(NOW) << 28 | 1)));
        bytes memory body = abi.encode(entries);

        vm.expectEmit(address(mailbox));
        emit KeepingMailbox.Dispatched(address(sender), DOMAIN, bytes32(uint256(0xBEEF)), body, metadata);
        vm.expectEmit(address(sender));
        emit HyperlaneSender.AnswersDispatched(DOMAIN, RECEIVER, keccak256(body), 900_000);
        vm.prank(CALLER);
        assertEq(sender.dispatch{value: 900_000}(DOMAIN, RECEIVER, feeds), keccak256(body));
    }

    function testFuzz_theCallerPaysTheQuoteAndNoMore(uint32 gasPerFeed, uint256 extra) public {
        _add();
        _add();
        uint256 fee = 3 * (50_000 + 2 * uint256(gasPerFeed));
        assertEq(sender.quoteWithGas(DOMAIN, RECEIVER, feeds, gasPerFeed), fee);
        vm.prank(CALLER);
        sender.dispatchWithGas{value: fee + extra % 0.5 ether}(DOMAIN, RECEIVER, feeds, gasPerFeed);
        assertEq(CALLER.balance, 1 ether - fee);
        assertEq(address(mailbox).balance, fee);
    }

    function test_refusesTooLittle_andAnOverpaymentThatCannotGoBack() public {
        _add();
        vm.expectRevert(abi.encodeWithSelector(HyperlaneSender.HubFeeTooLow.selector, 524_999, 525_000));
        sender.dispatch{value: 524_999}(DOMAIN, RECEIVER, feeds);
        vm.expectRevert(abi.encodeWithSelector(AssetEtherRejected.selector, address(this), 1));
        sender.dispatch{value: 525_001}(DOMAIN, RECEIVER, feeds);
        sender.dispatch{value: 525_000}(DOMAIN, RECEIVER, feeds);
        assertEq(address(mailbox).balance, 525_000);
    }

    function test_aFeedThatFailsIsLeftOut_andCostsNothing() public {
        _add().fail(OpenFeed.Fault.RevertsWithReason);
        _add().fail(OpenFeed.Fault.RevertsSilently);
        _add().fail(OpenFeed.Fault.ReturnsTooLittle);
        _add().fail(OpenFeed.Fault.BurnsAllGas);
        _add().fail(OpenFeed.Fault.FailsAfterMuchGas);
        address good = address(_add());
        _add().set(8, FeedRound(0, 1, NOW, NOW, 0));
        _add().set(8, FeedRound(1 << 80 | 1, 1, NOW, NOW, 0));
        _add().set(8, FeedRound(1, 1, NOW, 0, 1));
        _add().set(8, FeedRound(1, 1, NOW, 1 << 36, 1));
        _add().set(8, FeedRound(1, int256(type(int192).max) + 1, NOW, NOW, 1));
        vm.mockCall(address(_add()), abi.encodeWithSignature("decimals()"), abi.encode(256));
        vm.mockCallRevert(address(_add()), abi.encodeWithSignature("decimals()"), "");
        feeds.push(address(0xC0DE1E55));

        assertEq(sender.quote(DOMAIN, RECEIVER, feeds), 525_000);
        vm.recordLogs();
        _dispatch();
        Vm.Log[] memory logs = vm.getRecordedLogs();
        assertEq(logs.length, 13 + 2);
        for (uint256 i; i < 13; ++i) {
            assertEq(logs[i].topics[0], HyperlaneSender.FeedLeftOut.selector);
            assertEq(uint256(logs[i].topics[1]), uint160(feeds[i < 5 ? i : i + 1]));
        }
        (,,, bytes memory body,) = abi.decode(logs[13].data, (address, uint32, bytes32, bytes, bytes));
        Entry[] memory entries = abi.decode(body, (Entry[]));
        assertEq(entries.length, 1);
        assertEq(entries[0].head >> 96, uint160(good));
        assertEq(_last(0, USUAL_GAS).roundId, 0);
    }

    function test_noGasLimitLeavesAGoodFeedOut() public {
        _add();
        _add().fail(OpenFeed.Fault.NeedsMuchGas);
        bytes memory call = abi.encodeCall(sender.dispatch, (DOMAIN, RECEIVER, feeds));
        uint256 starved;
        for (uint256 gas = 100_000; gas < 1_500_000; gas += 100_000) {
            vm.prank(CALLER);
            (bool ok, bytes memory result) = address(sender).call{gas: gas, value: 900_000}(call);
            if (bytes4(result) == Attempt.AttemptOutOfGas.selector) ++starved;
            if (ok) break;
        }
        assertGe(starved, 8);
        assertEq(_last(1, USUAL_GAS).times, 1);
        assertEq(address(mailbox).balance, 900_000);
    }

    function test_takesFrom1To32Feeds_ofWhichOneMustAnswer() public {
        vm.expectRevert(abi.encodeWithSelector(HyperlaneSender.HubFeedCountOutOfRange.selector, 0, 32));
        _dispatch();
        while (feeds.length < 31) feeds.push(address(0xC0DE1E55));
        vm.expectRevert(HyperlaneSender.HubNothingToDispatch.selector);
        _dispatch();
        _add();
        _dispatch();
        assertEq(_last(31, USUAL_GAS).roundId, 1);
        _add();
        vm.expectRevert(abi.encodeWithSelector(HyperlaneSender.HubFeedCountOutOfRange.selector, 33, 32));
        _dispatch();
    }

    function test_lastSent_countsARoundUntilTheNext() public {
        OpenFeed feed = _add();
        for (uint256 i = 1; i <= 257; ++i) {
            vm.warp(NOW + i);
            _dispatch();
            assertEq(_last(0, USUAL_GAS).times, i < 255 ? i : 255);
        }
        assertEq(_last(0, USUAL_GAS).sentAt, NOW + 257);
        feed.set(8, FeedRound(P1 + 2, 1, NOW, NOW, 0));
        _dispatch();
        assertEq(abi.encode(_last(0, USUAL_GAS)), abi.encode(P1 + 2, NOW + 257, 1));
    }

    function test_lastSent_countsNoCheaperMessage_norOneForAnotherHub() public {
        _add();
        vm.startPrank(CALLER);
        sender.dispatchWithGas{value: 1e6}(DOMAIN, RECEIVER, feeds, 1);
        sender.dispatch{value: 1e6}(DOMAIN + 1, RECEIVER, feeds);
        sender.dispatch{value: 1e6}(DOMAIN, address(0xF00D), feeds);
        assertEq(_last(0, USUAL_GAS).roundId, 0);
        assertEq(_last(0, 1).roundId, 1);
    }

    function test_refusesNoReceiver_andWhatIsNoMailbox() public {
        _add();
        vm.expectRevert(_invalid("receiver"));
        sender.dispatch(DOMAIN, address(0), feeds);
        KeepingMailbox huge = new KeepingMailbox(1);
        vm.mockCall(address(huge), abi.encodeWithSignature("localDomain()"), abi.encode(1 << 32 | 1));
        address[4] memory wrong = [address(0), feeds[0], address(new KeepingMailbox(0)), address(huge)];
        for (uint256 i; i < wrong.length; ++i) {
            assertEq(refusalOf("HyperlaneSender.sol:HyperlaneSender", abi.encode(wrong[i])), _invalid("mailbox"));
        }
    }

    function _add() private returns (OpenFeed feed) {
        feed = open(8, 2000e8);
        feeds.push(address(feed));
    }

    function _dispatch() private {
        vm.prank(CALLER);
        sender.dispatch{value: 1 gwei}(DOMAIN, RECEIVER, feeds);
    }

    function _last(uint256 index, uint32 gasPerFeed) private view returns (HyperlaneSender.Sent memory) {
        return sender.lastSent(DOMAIN, RECEIVER, feeds, gasPerFeed)[index];
    }

    function _invalid(string memory field) private pure returns (bytes memory) {
        return abi.encodeWithSelector(HyperlaneSender.HubInvalidTerm.selector, field);
    }
}
