// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IAggregator, IAggregatorV2, IAggregatorV3} from "../feeds/IAggregator.sol";
import {PackedRound, PackedRoundLib} from "./PackedRound.sol";

/// @notice What a hub feed is made with.
/// @param originFeed The Chainlink proxy on the origin chain.
/// @param decimals Its decimals.
/// @param history How many of the last rounds stay readable, or 0 for the latest alone.
/// @param version Its `version()`.
/// @param description Its `description()`: the length in one byte, then up to 63 bytes of text, then zeros.
struct FeedTerms {
    address originFeed;
    uint8 decimals;
    uint16 history;
    uint64 version;
    bytes32[2] description;
}

/// @title What a `HubFeed` asks of the hub that creates it
interface IFeedMaker {
    /// @notice The feed that is being created. Arguments of a constructor would change the feed's address.
    /// @return chainId The origin's.
    /// @return terms All zero, except while a feed is being created.
    function newFeed() external view returns (uint256 chainId, FeedTerms memory terms);
}

/// @title A Chainlink feed from another chain, as a `FeedHub` serves it
/// @notice Read it like any Chainlink proxy, and check `updatedAt` as you would there: deliveries can stop. Round ids
/// equal the origin's, but some may be missing. A missing round reverts on the V3 getters and reads 0 on the V2 getters.
/// `startedAt` equals `updatedAt`, and `answeredInRound` the id. Only the hub can write a round.
/// @dev It decides nothing, because each byte of it is paid for with every feed.
contract HubFeed is IAggregator {
    /// @notice The `FeedHub` that writes the rounds.
    address public immutable hub;

    /// @notice The chain that the mirrored feed is on.
    uint256 public immutable originChainId;

    /// @notice The mirrored Chainlink proxy.
    address public immutable originFeed;

    /// @notice How many of the last rounds stay readable. With 0, only the latest is.
    uint256 public immutable historySize;

    /// @inheritdoc IAggregatorV3
    uint8 public immutable decimals;

    /// @inheritdoc IAggregatorV3
    uint256 public immutable version;

    bytes32 private immutable _textStart;
    bytes32 private immutable _textEnd;

    /// @notice The latest round, for the hub.
    PackedRound public packedLatest;

    /// @dev By `_placeOf`.
    mapping(uint256 place => PackedRound) private _history;
    mapping(uint256 place => int256) private _wide;

    /// @notice This round has not arrived, or is no longer kept. An id of 0 means that none has arrived.
    error RoundNotFound(uint80 roundId);

    /// @notice Only the hub writes rounds.
    error HubFeedCallerNotHub();

    constructor() {
        FeedTerms memory terms;
        (originChainId, terms) = IFeedMaker(msg.sender).newFeed();
        (hub, originFeed, historySize) = (msg.sender, terms.originFeed, terms.history);
        (decimals, version) = (terms.decimals, terms.version);
        (_textStart, _textEnd) = (terms.description[0], terms.description[1]);
    }

    /// @notice Stores a round. Only for the hub.
    /// @param round The round.
    /// @param answer Its whole answer.
    /// @param lane The lane that made it the latest, or 0 if it is for the history alone.
    function store(PackedRound round, int256 answer, address lane) external {
        if (msg.sender != hub) revert HubFeedCallerNotHub();
        uint256 id = round.roundId();
        if (historySize != 0) _history[_placeOf(id)] = round;
        if (round.answer() == PackedRoundLib.WIDE) _wide[_placeOf(id)] = answer;
        if (lane == address(0)) return;
        packedLatest = round;
        uint256 updatedAt = round.updatedAt();
        emit NewRound(id, lane, updatedAt);
        emit AnswerUpdated(answer, id, updatedAt);
    }

    /// @inheritdoc IAggregatorV3
    function latestRoundData() external view returns (uint80, int256, uint256, uint256, uint80) {
        return _serve(packedLatest, 0);
    }

    /// @inheritdoc IAggregatorV3
    function getRoundData(uint80 id) external view returns (uint80, int256, uint256, uint256, uint80) {
        return _serve(_find(id), id);
    }

    /// @inheritdoc IAggregatorV2
    function latestAnswer() external view returns (int256) {
        return _answerOf(packedLatest);
    }

    /// @inheritdoc IAggregatorV2
    function latestTimestamp() external view returns (uint256) {
        return packedLatest.updatedAt();
    }

    /// @inheritdoc IAggregatorV2
    function latestRound() external view returns (uint256) {
        return packedLatest.roundId();
    }

    /// @inheritdoc IAggregatorV2
    function getAnswer(uint256 roundId) external view returns (int256) {
        return _answerOf(_find(roundId));
    }

    /// @inheritdoc IAggregatorV2
    function getTimestamp(uint256 roundId) external view returns (uint256) {
        return _find(roundId).updatedAt();
    }

    /// @inheritdoc IAggregatorV3
    function description() external view returns (string memory) {
        (bytes32 start, bytes32 end) = (_textStart, _textEnd);
        // The length's byte ends the length's word, so these are the encoded result. Solidity's encoder is far longer.
        assembly {
            mstore(0x80, 0x20)
            mstore(0xbf, start)
            mstore(0xdf, end)
            return(0x80, 0x80)
        }
    }

    /// @notice For consumers that follow a proxy to its aggregator, for events or for bounds.
    /// @return This contract, which is both.
    function aggregator() external view returns (address) {
        return address(this);
    }

    /// @notice The origin proxy's phase.
    /// @return That of the latest round, or 0 before the first.
    function phaseId() external view returns (uint16) {
        return uint16(packedLatest.roundId() >> 64);
    }

    /// @notice The least answer that can be carried. The origin's aggregator may have a higher bound of its own.
    /// @return The least int192.
    function minAnswer() external pure returns (int192) {
        return type(int192).min;
    }

    /// @notice The greatest answer that can be carried. The origin's aggregator may have a lower bound of its own.
    /// @return The greatest int192.
    function maxAnswer() external pure returns (int192) {
        return type(int192).max;
    }

    function _serve(PackedRound round, uint80 asked) private view returns (uint80, int256, uint256, uint256, uint80) {
        if (PackedRound.unwrap(round) == 0) revert RoundNotFound(asked);
        (uint80 id, uint256 updatedAt) = (uint80(round.roundId()), round.updatedAt());
        return (id, _answerOf(round), updatedAt, updatedAt, id);
    }

    function _answerOf(PackedRound round) private view returns (int256 answer) {
        answer = round.answer();
        if (answer == PackedRoundLib.WIDE) answer = _wide[_placeOf(round.roundId())];
    }

    /// @dev A stored round above the latest was taken back.
    function _find(uint256 id) private view returns (PackedRound round) {
        round = packedLatest;
        if (id < round.roundId()) round = _history[_placeOf(id)];
        if (id != round.roundId()) round = PackedRound.wrap(0);
    }

    /// @dev Odd and even phases have a ring each, so that a new aggregator's rounds do not land on the newest of the old.
    function _placeOf(uint256 id) private view returns (uint256 place) {
        uint256 size = historySize;
        // Without a history the remainder is 0, where Solidity's would revert.
        assembly ("memory-safe") {
            place := or(and(id, shl(64, 1)), mod(id, size))
        }
    }
}
