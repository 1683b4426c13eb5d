// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedReader} from "../../feeds/FeedReader.sol";
import {FeedRound, FeedRounds} from "../../feeds/FeedRounds.sol";
import {Asset} from "../../utils/Asset.sol";
import {requireCompiledEvm} from "../../utils/Evm.sol";
import {Entry, toEntry} from "../Entry.sol";
import {domainOf, IMailbox} from "./IMailbox.sol";

/// @title Sends Chainlink feeds' own answers to a hub, through Hyperlane
/// @notice Anyone may pay for a message, and has no say in the answers: this contract reads them. Nobody owns it and it
/// keeps no funds, so one on each origin chain serves every hub.
contract HyperlaneSender {
    /// @notice The last round of a feed that was dispatched.
    /// @param roundId Its full id, or 0 for none.
    /// @param sentAt When it last went, in seconds since the Unix epoch.
    /// @param times How often it has gone, up to 255.
    struct Sent {
        uint80 roundId;
        uint40 sentAt;
        uint8 times;
    }

    /// @notice The most feeds in one message.
    uint256 public constant MAX_FEEDS = 32;

    /// @notice The gas that a message buys on the destination, beside that for its feeds. Hyperlane adds its own.
    uint256 public constant GAS_PER_MESSAGE = 50_000;

    /// @notice The gas that `dispatch` buys for each feed. It covers a hub's costliest entry: a feed's first round, with
    /// a history, an answer beyond int96, and a quorum of 8.
    uint32 public constant GAS_PER_FEED = 125_000;

    /// @notice Hyperlane's mailbox on this chain.
    IMailbox public immutable mailbox;

    mapping(uint256 route => mapping(address feed => Sent)) private _sent;

    /// @notice A message is on its way.
    /// @param fee What it cost, in wei.
    event AnswersDispatched(uint32 indexed domain, address indexed receiver, bytes32 messageId, uint256 fee);

    /// @notice A feed reverted, burned its gas, or gave what no hub takes. The message went without it.
    event FeedLeftOut(address indexed feed);

    /// @notice The named argument is zero, or is not the kind of contract that it should be.
    error HubInvalidTerm(string field);

    /// @notice A message takes from 1 to `max` feeds.
    error HubFeedCountOutOfRange(uint256 count, uint256 max);

    /// @notice Every feed was left out.
    error HubNothingToDispatch();

    /// @notice The call's value is below Hyperlane's fee. Both are in wei.
    error HubFeeTooLow(uint256 paid, uint256 fee);

    /// @param mailbox_ Hyperlane's mailbox on this chain.
    constructor(address mailbox_) {
        requireCompiledEvm();
        if (domainOf(mailbox_) == 0) revert HubInvalidTerm("mailbox");
        mailbox = IMailbox(mailbox_);
    }

    /// @notice Sends the latest round of each feed, in one message. Pay at least `quote`: the rest comes back at once.
    /// @param domain Hyperlane's number for the destination chain.
    /// @param receiver The `HyperlaneReceiver` there.
    /// @param feeds From 1 to `MAX_FEEDS` Chainlink proxies. Each gets a million gas for each of two reads. One that
    /// fails is left out, but a caller who sends too little gas for it gets `AttemptOutOfGas`.
    /// @return messageId Hyperlane's id of the message.
    function dispatch(uint32 domain, address receiver, address[] calldata feeds) external payable returns (bytes32) {
        return dispatchWithGas(domain, receiver, feeds, GAS_PER_FEED);
    }

    /// @notice What `dispatch` costs now.
    /// @param domain As for `dispatch`.
    /// @param receiver As for `dispatch`.
    /// @param feeds As for `dispatch`. One that is left out costs nothing.
    /// @return fee In wei.
    function quote(uint32 domain, address receiver, address[] calldata feeds) external view returns (uint256 fee) {
        return quoteWithGas(domain, receiver, feeds, GAS_PER_FEED);
    }

    /// @notice What is under way, so that nobody pays twice for a round, even after a restart.
    /// @param domain As for `dispatch`.
    /// @param receiver As for `dispatch`.
    /// @param feeds Any number of Chainlink proxies.
    /// @param gasPerFeed Only messages that bought this much count. A stranger's, too cheap to be carried, does not.
    /// @return sent One for each feed.
    function lastSent(uint32 domain, address receiver, address[] calldata feeds, uint32 gasPerFeed)
        external
        view
        returns (Sent[] memory sent)
    {
        sent = new Sent[](feeds.length);
        for (uint256 i; i < feeds.length; ++i) {
            sent[i] = _sent[_routeOf(domain, receiver, gasPerFeed)][feeds[i]];
        }
    }

    /// @notice `dispatch`, for a hub that needs less gas or a chain that counts more. Hyperlane refunds no unused gas.
    /// @param domain As for `dispatch`.
    /// @param receiver As for `dispatch`.
    /// @param feeds As for `dispatch`.
    /// @param gasPerFeed In place of `GAS_PER_FEED`. With too little, the message waits until someone pays for more.
    /// @return messageId Hyperlane's id of the message.
    function dispatchWithGas(uint32 domain, address receiver, address[] calldata feeds, uint32 gasPerFeed)
        public
        payable
        returns (bytes32 messageId)
    {
        (Entry[] memory entries, uint256 leftOut) = _read(feeds);
        for (uint256 i; leftOut >> i != 0; ++i) {
            if (leftOut >> i & 1 == 1) emit FeedLeftOut(feeds[i]);
        }
        _note(_routeOf(domain, receiver, gasPerFeed), entries);
        return _send(domain, receiver, abi.encode(entries), _metadata(entries.length, gasPerFeed));
    }

    /// @notice What `dispatchWithGas` costs now.
    /// @param domain As for `dispatch`.
    /// @param receiver As for `dispatch`.
    /// @param feeds As for `dispatch`.
    /// @param gasPerFeed As for `dispatchWithGas`.
    /// @return fee In wei.
    function quoteWithGas(uint32 domain, address receiver, address[] calldata feeds, uint32 gasPerFeed)
        public
        view
        returns (uint256 fee)
    {
        (Entry[] memory entries,) = _read(feeds);
        bytes memory metadata = _metadata(entries.length, gasPerFeed);
        return mailbox.quoteDispatch(domain, _recipient(receiver), abi.encode(entries), metadata);
    }

    /// @dev The mailbox gets its quote and no more, because not every hook refunds: some keep the rest, or refuse it.
    function _send(uint32 domain, address receiver, bytes memory body, bytes memory metadata)
        private
        returns (bytes32 messageId)
    {
        uint256 fee = mailbox.quoteDispatch(domain, _recipient(receiver), body, metadata);
        if (msg.value < fee) revert HubFeeTooLow(msg.value, fee);
        messageId = mailbox.dispatch{value: fee}(domain, _recipient(receiver), body, metadata);
        emit AnswersDispatched(domain, receiver, messageId, fee);
        if (msg.value > fee) Asset.wrap(address(0)).send(msg.sender, msg.value - fee);
    }

    function _note(uint256 route, Entry[] memory entries) private {
        for (uint256 i; i < entries.length; ++i) {
            (address feed, uint80 roundId) = (address(uint160(entries[i].head >> 96)), uint80(entries[i].head));
            Sent memory last = _sent[route][feed];
            uint8 times = last.roundId != roundId ? 1 : last.times == type(uint8).max ? last.times : last.times + 1;
            _sent[route][feed] = Sent(roundId, uint40(block.timestamp), times);
        }
    }

    /// @dev `leftOut` has a bit for each feed that gave no entry.
    function _read(address[] calldata feeds) private view returns (Entry[] memory entries, uint256 leftOut) {
        if (feeds.length == 0 || feeds.length > MAX_FEEDS) revert HubFeedCountOutOfRange(feeds.length, MAX_FEEDS);
        entries = new Entry[](feeds.length);
        uint256 count;
        for (uint256 i; i < feeds.length; ++i) {
            Entry memory entry = _entryOf(feeds[i]);
            if (entry.body == 0) leftOut |= 1 << i;
            else entries[count++] = entry;
        }
        if (count == 0) revert HubNothingToDispatch();
        assembly ("memory-safe") {
            mstore(entries, count)
        }
    }

    /// @dev Its body is 0 if the feed has no round that fits one.
    function _entryOf(address feed) private view returns (Entry memory entry) {
        (, FeedRound memory round) = FeedRounds.tryLatest(feed);
        if (round.id == 0 || round.id > type(uint80).max || round.updatedAt == 0) return entry;
        (bool known, uint8 decimals) = FeedReader.tryDecimals(feed);
        if (known) entry = toEntry(feed, decimals, uint80(round.id), round.answer, round.updatedAt, block.timestamp);
    }

    /// @dev Hyperlane's standard metadata: variant 1, no value to deliver, the gas limit, and who gets any refund.
    /// Without it the paymaster buys 50,000 gas, and would refund this contract.
    function _metadata(uint256 count, uint32 gasPerFeed) private view returns (bytes memory) {
        return abi.encodePacked(uint16(1), uint256(0), GAS_PER_MESSAGE + count * gasPerFeed, msg.sender);
    }

    function _recipient(address receiver) private pure returns (bytes32) {
        if (receiver == address(0)) revert HubInvalidTerm("receiver");
        return bytes32(uint256(uint160(receiver)));
    }

    function _routeOf(uint32 domain, address receiver, uint32 gasPerFeed) private pure returns (uint256) {
        return uint256(uint160(receiver)) << 64 | uint256(domain) << 32 | gasPerFeed;
    }
}
