// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IAggregator, IAggregatorV2, IAggregatorV3} from "../feeds/IAggregator.sol";
import {PackedRound} from "./PackedRound.sol";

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

/// @dev What `HubFeed.store` returns for a round that it took. No packed round equals it.
uint256 constant STORED = 1;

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
/// @dev Each byte is paid for with every feed, so it decides little and is partly in assembly. Slot 0 holds the latest
/// round. A round of the history is at `_slotOf` its id, and an answer beyond int96 at the complement of that slot.
contract HubFeed is IAggregator {
    /// @dev Of a `PackedRound` that is shifted down by 64 bits.
    uint256 private constant PHASE_AND_LANE = 0xffff0000000000000000ffff;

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

    /// @notice Stores a round that follows the latest: one with a higher id, in the same phase and of the same lane. The
    /// hub has to judge any other, and then insists. Only for the hub.
    /// @param round The round.
    /// @param answer Its whole answer.
    /// @param lane The address of the lane that makes it the latest, or 0 if it is for the history alone.
    /// @param insists Not 0 to store the round whatever the latest is.
    /// @return `STORED`, or else the latest round.
    function store(PackedRound round, int256 answer, uint256 lane, uint256 insists) external returns (PackedRound) {
        (address writer, uint32 refusal) = (hub, uint32(HubFeedCallerNotHub.selector));
        uint256 id;
        assembly {
            if xor(caller(), writer) {
                mstore(0, refusal)
                revert(28, 4)
            }
            id := shr(176, shl(96, round))
            let shown := sload(packedLatest.slot)
            let isAlike := iszero(and(shr(64, xor(round, shown)), PHASE_AND_LANE))
            if iszero(or(insists, and(isAlike, gt(id, shr(176, shl(96, shown)))))) {
                mstore(0, shown)
                return(0, 32)
            }
        }
        uint256 size = historySize;
        if (size | ~PackedRound.unwrap(round) & 1 != 0) {
            uint256 slot = _slotOf(id);
            assembly {
                if size { sstore(slot, round) }
                if iszero(and(round, 1)) { sstore(not(slot), answer) }
            }
        }
        (bytes32 newRound, bytes32 answerUpdated) = (NewRound.selector, AnswerUpdated.selector);
        assembly {
            if lane {
                sstore(packedLatest.slot, round)
                mstore(0, and(shr(30, round), 0x3ffffffff))
                log3(0, 32, newRound, id, lane)
                log3(0, 32, answerUpdated, answer, id)
            }
            mstore(0, STORED)
            return(0, 32)
        }
    }

    /// @inheritdoc IAggregatorV3
    function latestRoundData() external view returns (uint80, int256, uint256, uint256, uint80) {
        _serve(packedLatest, 0);
    }

    /// @inheritdoc IAggregatorV3
    function getRoundData(uint80 id) external view returns (uint80, int256, uint256, uint256, uint80) {
        _serve(_find(id), id);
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

    /// @dev Ends the call, with what a V3 getter returns.
    function _serve(PackedRound round, uint256 asked) private view {
        int256 answer = int256(PackedRound.unwrap(round)) >> 160;
        if (PackedRound.unwrap(round) & 1 == 0) {
            uint32 refusal = uint32(RoundNotFound.selector);
            assembly {
                if iszero(round) {
                    mstore(0, refusal)
                    mstore(32, asked)
                    revert(28, 36)
                }
            }
            answer = _answerOf(round);
        }
        assembly {
            let id := shr(176, shl(96, round))
            let updatedAt := and(shr(30, round), 0x3ffffffff)
            mstore(0, id)
            mstore(32, answer)
            mstore(64, updatedAt)
            mstore(96, updatedAt)
            mstore(128, id)
            return(0, 160)
        }
    }

    function _answerOf(PackedRound round) private view returns (int256 answer) {
        answer = int256(PackedRound.unwrap(round)) >> 160;
        if (PackedRound.unwrap(round) & 1 != 0 || PackedRound.unwrap(round) == 0) return answer;
        uint256 slot = _slotOf(round.roundId());
        assembly ("memory-safe") {
            answer := sload(not(slot))
        }
    }

    /// @dev A stored round above the latest was taken back.
    function _find(uint256 id) private view returns (PackedRound round) {
        uint256 slot = _slotOf(id);
        assembly ("memory-safe") {
            round := sload(packedLatest.slot)
            if lt(id, shr(176, shl(96, round))) { round := sload(slot) }
            round := mul(round, eq(id, shr(176, shl(96, round))))
        }
    }

    /// @dev Odd and even phases have a ring each, so that a new aggregator's rounds do not land on the newest of the old.
    function _slotOf(uint256 id) private view returns (uint256 slot) {
        uint256 size = historySize;
        assembly ("memory-safe") {
            slot := 1
            if size { slot := add(1, or(and(id, shl(64, 1)), mod(id, size))) }
        }
    }
}
