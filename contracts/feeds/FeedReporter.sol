// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Attempt} from "../utils/Attempt.sol";
import {requireCompiledEvm} from "../utils/Evm.sol";
import {FeedEmitter} from "./FeedEmitter.sol";
import {FeedReader} from "./FeedReader.sol";
import {IAggregatorV3} from "./IAggregator.sol";
import {Report} from "./Report.sol";

/// @notice Whether a contract behaves as a `FeedReporter`. It catches a wrong address, and not a forgery.
/// @param reporter Any address.
/// @return True if, asked to report on itself, it says that it is no feed.
function isReporter(address reporter) view returns (bool) {
    Attempt.ask(reporter, FeedReporter.report.selector, uint160(reporter), 0);
    return bytes4(bytes32(Attempt.firstWord())) == FeedEmitter.FeedNotAProxy.selector;
}

/// @title Emits a Chainlink feed's own answer on request
/// @notice A mirror sees only events. A report gives it a first price, fills a gap, corrects a round that a reorg
/// changed, and reveals a change of aggregator, which the feed itself does not announce. Nobody owns this contract and
/// it stores nothing, so one on each origin chain serves every feed.
contract FeedReporter {
    /// @notice What the proxy `feed` answered.
    /// @param emitter Its current aggregator, or 0 if that one's events cannot be followed.
    /// @param phaseId Its current phase.
    /// @param decimals Its current decimals.
    event FeedReported(address indexed feed, address indexed emitter, uint16 phaseId, uint8 decimals, Report report);

    /// @notice The feed has no such round or no decimals, or refuses to be read by a contract.
    error ReportUnavailable(address feed);

    constructor() {
        requireCompiledEvm();
    }

    /// @notice Emits the latest round of `feed`. Anyone may call it.
    /// @param feed A Chainlink proxy, not the aggregator behind it.
    function report(address feed) external {
        reportRound(feed, 0);
    }

    /// @notice Emits one round of `feed`, to fill or correct a mirror's history. Anyone may call it.
    /// @param roundId The full id, or 0 for the latest.
    function reportRound(address feed, uint80 roundId) public {
        address emitter = FeedEmitter.find(feed);
        Report memory latest = _read(feed, abi.encodeCall(IAggregatorV3.latestRoundData, ()));
        Report memory round = roundId == 0 ? latest : _read(feed, abi.encodeCall(IAggregatorV3.getRoundData, (roundId)));
        round.isLatest = round.roundId == latest.roundId;
        (bool known, uint8 decimals) = FeedReader.tryDecimals(feed);
        if (!known) revert ReportUnavailable(feed);
        emit FeedReported(feed, emitter, uint16(latest.roundId >> 64), decimals, round);
    }

    function _read(address feed, bytes memory getter) private view returns (Report memory round) {
        (bool ok, bytes memory result) = feed.staticcall(getter);
        if (!ok || result.length != 160) revert ReportUnavailable(feed);
        (round.roundId, round.answer, round.startedAt, round.updatedAt, round.answeredInRound) =
            abi.decode(result, (uint80, int256, uint256, uint256, uint80));
        if (round.updatedAt == 0) revert ReportUnavailable(feed);
        round.reportedAt = uint40(block.timestamp);
    }
}
