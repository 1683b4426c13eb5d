// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Entry, toEntry} from "../../contracts/hub/Entry.sol";
import {FeedHub} from "../../contracts/hub/FeedHub.sol";
import {HubFeed} from "../../contracts/hub/HubFeed.sol";
import {LaneTerms} from "../../contracts/hub/Lanes.sol";
import {HyperlaneReceiver} from "../../contracts/hub/hyperlane/HyperlaneReceiver.sol";
import {FeedTest} from "../support/FeedTest.sol";
import {KeepingMailbox, NamedModule} from "../support/Mailboxes.sol";

contract HyperlaneReceiverTest is FeedTest {
    uint32 constant ORIGIN = 1001;
    address constant SENDER = address(0x5E4D);
    bytes32 constant FROM = bytes32(uint256(0x5E4D));
    address constant ORIGIN_FEED = address(0xFEED);

    address mailbox;
    address module;
    FeedHub hub;
    HubFeed feed;
    HyperlaneReceiver receiver;

    function setUp() public override {
        super.setUp();
        (mailbox, module) = (address(new KeepingMailbox(2002)), address(new NamedModule()));
        hub = FeedHub(deployCode("FeedHub.sol:FeedHub", abi.encode(1, 1 hours, this)));
        feed = hub.addFeed(ORIGIN_FEED, 8, "ETH / USD", 4, 0);
        receiver = new HyperlaneReceiver(mailbox, ORIGIN, SENDER, address(hub), module);
    }

    function test_aMessageFromBeforeTheLaneWasLiveIsTakenAfter() public {
        bytes memory body = _body(P1 + 1, 2000e8, NOW - 9, NOW - 5);
        vm.expectRevert(abi.encodeWithSelector(FeedHub.HubLaneNotLive.selector, receiver));
        _handle(body);
        _seat();
        skip(1 days);
        _handle(body);
        assertEq(feed.latestAnswer(), 2000e8);
        assertEq(feed.latestTimestamp(), NOW - 9);
    }

    function test_hearsOnlyItsMailbox_itsOrigin_andItsSender() public {
        _seat();
        bytes memory body = _body(P1 + 1, 1, NOW, NOW);
        vm.expectRevert(abi.encodeWithSelector(HyperlaneReceiver.HubCallerNotMailbox.selector, this, mailbox));
        receiver.handle(ORIGIN, FROM, body);

        uint32[3] memory domains = [ORIGIN + 1, ORIGIN, ORIGIN];
        // On some chains an address fills all 32 bytes.
        bytes32[3] memory senders = [FROM, bytes32(uint256(0x5E4E)), FROM | bytes32(uint256(1 << 160))];
        for (uint256 i; i < 3; ++i) {
            vm.expectRevert(
                abi.encodeWithSelector(HyperlaneReceiver.HubMessageForeign.selector, domains[i], senders[i])
            );
            vm.prank(mailbox);
            receiver.handle(domains[i], senders[i], body);
        }
    }

    /// @dev The second aggregator's round is older than the first's, and the last two rounds share a second with a read.
    function testFuzz_inWhicheverOrderMessagesCome_theNewestRoundShows(uint256 seed) public {
        _seat();
        bytes[5] memory bodies = [
            _body(P1 + 8, 1, NOW - 500, NOW - 450),
            _body(P1 + 9, 2, NOW - 400, NOW - 200),
            _body(P2 + 3, 3, NOW - 600, NOW - 200),
            _body(P2 + 3, 3, NOW - 600, NOW - 100),
            _body(P2 + 4, 4, NOW - 100, NOW - 100)
        ];
        int256[5] memory answers = [int256(1), 2, 3, 3, 4];
        int256 newest;
        for (uint256 i; i < 8; ++i) {
            uint256 pick = uint256(keccak256(abi.encode(seed, i))) % 5;
            _handle(bodies[pick]);
            if (answers[pick] > newest) newest = answers[pick];
            assertEq(feed.latestAnswer(), newest);
            skip(1 hours);
        }
    }

    function test_namesItsModule_orNone() public {
        assertEq(receiver.interchainSecurityModule(), module);
        receiver = new HyperlaneReceiver(mailbox, ORIGIN, SENDER, address(hub), address(0));
        assertEq(receiver.interchainSecurityModule(), address(0));
    }

    function test_refusesAtDeploymentWhatCannotWork() public {
        _refuses("mailbox", abi.encode(module, ORIGIN, SENDER, hub, module));
        _refuses("originDomain", abi.encode(mailbox, 0, SENDER, hub, module));
        _refuses("originDomain", abi.encode(mailbox, 2002, SENDER, hub, module));
        _refuses("sender", abi.encode(mailbox, ORIGIN, 0, hub, module));
        _refuses("hub", abi.encode(mailbox, ORIGIN, SENDER, feed, module));
        _refuses("hub", abi.encode(mailbox, ORIGIN, SENDER, 0, module));
        _refuses("module", abi.encode(mailbox, ORIGIN, SENDER, hub, SENDER));
    }

    function _seat() private {
        address[] memory lanes = new address[](1);
        lanes[0] = address(receiver);
        hub.scheduleLanes(LaneTerms(lanes, 1, address(0)));
    }

    function _handle(bytes memory body) private {
        vm.prank(mailbox);
        receiver.handle(ORIGIN, FROM, body);
    }

    function _refuses(string memory field, bytes memory args) private {
        bytes memory expected = abi.encodeWithSelector(FeedHub.HubInvalidTerm.selector, field);
        assertEq(refusalOf("HyperlaneReceiver.sol:HyperlaneReceiver", args), expected);
    }

    function _body(uint80 id, int256 answer, uint256 updatedAt, uint256 readAt) private pure returns (bytes memory) {
        Entry[] memory entries = new Entry[](1);
        entries[0] = toEntry(ORIGIN_FEED, 8, id, answer, updatedAt, readAt);
        return abi.encode(entries);
    }
}
