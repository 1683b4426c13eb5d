// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {Saturating} from "../../math/Saturating.sol";
import {Attempt} from "../../utils/Attempt.sol";
import {FeedHistory} from "../FeedHistory.sol";
import {FeedReader, FeedStatus, toFeed} from "../FeedReader.sol";
import {FeedRound, FeedRounds} from "../FeedRounds.sol";
import {Sequencer, SequencerTerms, toSequencer} from "../Sequencer.sol";
import {
    IOracleMiddleware,
    OracleMiddlewareIncorrectFee,
    OracleMiddlewareWrongPrice,
    PriceInfo,
    ProtocolAction
} from "./IOracleMiddleware.sol";
import {MiddlewareSettings} from "./MiddlewareSettings.sol";
import {PriceBand, PriceSource, PriceWindow} from "./PriceSource.sol";
import {RoundHint} from "./RoundHint.sol";

/// @param feed A Chainlink proxy, or a mirror of one. With a feed that keeps no rounds, there is nothing to hint, and
/// the pinned update validates an action for good. A hub's feed must keep at least 32 rounds.
/// @param maxAge Seconds for which an on-chain price serves, from 1 minute to 2 days.
/// @param min Wad, for the feed's asset. A price at or below it is refused, whichever source it is from.
/// @param max Wad. One at or above it is refused, unless it is 0.
/// @param source Verifies signed updates.
/// @param backup 0, or a second source. It never validates an action, or the user could choose between two prices.
/// @param sequencer Guards every price but a pinned one, which an outage does not change.
struct MiddlewareTerms {
    address feed;
    uint256 maxAge;
    uint256 min;
    uint256 max;
    PriceSource source;
    PriceSource backup;
    SequencerTerms sequencer;
}

/// @title Prices for a protocol whose actions are initiated first and validated later
/// @notice The price that validates an action is unknown when it is initiated. There is one until the low-latency
/// delay ends and another after, so let anyone validate before then, or the user will wait for the better. The routes
/// are those of USDN's middleware.
contract OracleMiddleware is MiddlewareSettings {
    address private immutable _feed;
    uint8 private immutable _feedDecimals;
    bool private immutable _feedForgets;
    uint256 private immutable _min;
    uint256 private immutable _max;
    PriceSource private immutable _source;
    PriceSource private immutable _backup;
    Sequencer private immutable _sequencer;

    /// @notice The newest on-chain price has this time, or there is none and it is 0.
    error OracleMiddlewarePriceTooOld(uint256 timestamp);

    /// @notice The action's initiation is after this block, or an on-chain price more than `FeedReader.MAX_AHEAD`.
    error OracleMiddlewarePriceTooRecent(uint256 timestamp);

    /// @notice The adjustment would leave nothing of the price.
    error OracleMiddlewareConfValueTooHigh();

    /// @notice This action needs a signed update at this time.
    error OracleMiddlewareUpdateRequired();

    /// @notice This address is not a `PriceSource`.
    error OracleMiddlewareInvalidSource(address source);

    constructor(MiddlewareTerms memory given, address owner_) MiddlewareSettings(owner_, given.maxAge) {
        FeedReader.checkBounds(given.min, given.max);
        _requireSource(given.source);
        if (address(given.backup) != address(0)) _requireSource(given.backup);
        (_feed, _feedDecimals) = (given.feed, toFeed(given.feed, given.maxAge).decimalsOf());
        FeedRounds.checkHeedsIds(given.feed);
        _feedForgets = FeedHistory.checkedSize(given.feed) != 0;
        (_min, _max, _source, _backup) = (given.min, given.max, given.source, given.backup);
        _sequencer = toSequencer(given.sequencer);
    }

    /// @inheritdoc IOracleMiddleware
    function parseAndValidatePrice(bytes32, uint128 targetTimestamp, ProtocolAction action, bytes calldata data)
        external
        payable
        returns (PriceInfo memory)
    {
        (PriceBand memory band, bool fromSource) = _route(targetTimestamp, action, data);
        if (band.low == 0) revert OracleMiddlewareConfValueTooHigh();
        if (_min | _max != 0) _checkBounds(band, fromSource, _takesLow(action) || _takesHigh(action));
        band = _convert(band, fromSource);
        uint256 price = _takesLow(action) ? band.low : _takesHigh(action) ? band.high : band.price;
        return PriceInfo(price, band.price, band.timestamp);
    }

    /// @inheritdoc IOracleMiddleware
    function validationCost(bytes calldata data, ProtocolAction action) external view returns (uint256) {
        return _isUpdate(data) ? _sourceFor(action, data).cost(data) : 0;
    }

    /// @inheritdoc IOracleMiddleware
    function getDecimals() external pure returns (uint8) {
        return 18;
    }

    /// @notice The Chainlink feed.
    function getPriceFeed() external view returns (address) {
        return _feed;
    }

    /// @notice What it reads and checks. Only `maxAge` can change.
    function terms() external view returns (MiddlewareTerms memory) {
        return MiddlewareTerms(_feed, _maxAge, _min, _max, _source, _backup, _sequencer.terms());
    }

    /// @notice Whether the pinned update validates an action again, because a hub's feed no longer has the rounds that
    /// its hint needs.
    /// @param initiatedAt The action's initiation, in seconds since the Unix epoch.
    /// @return Always false on a feed that keeps all its rounds, or none.
    function isHintLost(uint128 initiatedAt) public view returns (bool) {
        return _feedForgets && RoundHint.isLost(_feed, uint256(initiatedAt) + _lowLatencyDelay, _maxAge);
    }

    /// @dev For a derived asset: turns a band, all of it positive, into that asset's. The second argument says that it
    /// came from `source`, and not from the feed or the backup.
    function _convert(PriceBand memory band, bool) internal view virtual returns (PriceBand memory) {
        return band;
    }

    /// @dev For a `source` that prices another asset than the feed does: turns its price into one for the feed's asset.
    function _toFeedAsset(uint256 sourcePrice) internal view virtual returns (uint256) {
        return sourcePrice;
    }

    /// @dev The edges of the band count only for an action that may get one as its price.
    function _checkBounds(PriceBand memory band, bool fromSource, bool adjusted) private view {
        (uint256 low, uint256 high) = adjusted ? (band.low, band.high) : (band.price, band.price);
        if (fromSource) (low, high) = (_toFeedAsset(low), _toFeedAsset(high));
        if (low <= _min || (_max != 0 && high >= _max)) revert OracleMiddlewareWrongPrice(int256(band.price));
    }

    function _route(uint256 initiatedAt, ProtocolAction action, bytes calldata data)
        private
        returns (PriceBand memory, bool fromSource)
    {
        bool validates = _takesLow(action) || _takesHigh(action);
        if (validates || (action == ProtocolAction.None && initiatedAt != 0)) {
            if (initiatedAt > block.timestamp) revert OracleMiddlewarePriceTooRecent(initiatedAt);
            uint256 limit = initiatedAt + _lowLatencyDelay;
            if (validates && block.timestamp > limit && !(_isUpdate(data) && _lacksHint(initiatedAt))) {
                return (_hinted(data, limit), false);
            }
            uint64 to = uint64(Math.min(limit, block.timestamp));
            return _signed(_source, data, PriceWindow(uint64(initiatedAt + _validationDelay), to, true));
        }

        _sequencer.requireUp();
        bool initiates = action != ProtocolAction.None && action != ProtocolAction.Liquidation;
        if (initiates && data.length == 0) return _onChain();
        uint256 from = Saturating.sub(block.timestamp, _recentPriceDelay);
        return _signed(_sourceFor(action, data), data, PriceWindow(uint64(from), uint64(block.timestamp), false));
    }

    function _lacksHint(uint256 initiatedAt) private view returns (bool) {
        return RoundHint.isImpossible(_feed) || isHintLost(uint128(initiatedAt));
    }

    function _signed(PriceSource source, bytes calldata data, PriceWindow memory window)
        private
        returns (PriceBand memory, bool fromSource)
    {
        if (!_isUpdate(data)) revert OracleMiddlewareUpdateRequired();
        return (source.verify{value: msg.value}(data, window, _confRatioBps), source == _source);
    }

    function _hinted(bytes calldata data, uint256 limit) private returns (PriceBand memory) {
        // The hint first: an update that came too late has a fee with it, but the fee is not what is wrong.
        FeedRound memory round = RoundHint.verify(_feed, data, limit, _maxAge);
        if (msg.value != 0) revert OracleMiddlewareIncorrectFee();
        return _checked(round, type(uint256).max);
    }

    /// @dev The newest of the feed's round and the sources' stored prices. A tie goes to a source. A bad round that is
    /// the newest reverts, because it warns that the older prices may no longer hold.
    function _onChain() private returns (PriceBand memory band, bool fromSource) {
        if (msg.value != 0) revert OracleMiddlewareIncorrectFee();
        band = _stored(_source);
        PriceBand memory other = _stored(_backup);
        fromSource = band.timestamp >= other.timestamp;
        if (!fromSource) band = other;

        (bool answered, FeedRound memory round) = FeedRounds.tryLatest(_feed, FeedReader.COSTLY_FEED_GAS);
        // An adapter's refusal of a round from the future is passed on.
        if (!answered && FeedReader.failure() == FeedStatus.FromFuture) FeedRounds.latest(_feed);
        if (round.updatedAt > band.timestamp) return (_checked(round, _maxAge), false);

        // Anyone can store an update that is ahead of the block, so passing over it would let them pick an older price.
        if (band.timestamp > block.timestamp + FeedReader.MAX_AHEAD) {
            revert OracleMiddlewarePriceTooRecent(band.timestamp);
        }
        band.timestamp = Math.min(band.timestamp, block.timestamp);
        if (band.timestamp == 0 || block.timestamp - band.timestamp > _maxAge) {
            revert OracleMiddlewarePriceTooOld(band.timestamp);
        }
    }

    function _stored(PriceSource source) private view returns (PriceBand memory band) {
        if (address(source) != address(0)) band = source.stored(_confRatioBps);
    }

    function _checked(FeedRound memory round, uint256 maxAge) private view returns (PriceBand memory) {
        (FeedStatus status, uint256 wad) = toFeed(_feed, maxAge, _feedDecimals).judge(round, _min, _max);
        if (status == FeedStatus.Stale) revert OracleMiddlewarePriceTooOld(round.updatedAt);
        if (status == FeedStatus.FromFuture) revert OracleMiddlewarePriceTooRecent(round.updatedAt);
        if (status != FeedStatus.Ok) revert OracleMiddlewareWrongPrice(round.answer);
        return PriceBand(wad, wad, wad, round.updatedAt);
    }

    function _sourceFor(ProtocolAction action, bytes calldata data) private view returns (PriceSource) {
        bool backed = action == ProtocolAction.Liquidation && address(_backup) != address(0);
        return backed && _backup.recognizes(data) ? _backup : _source;
    }

    function _requireSource(PriceSource source) private view {
        bool answered = Attempt.ask(address(source), PriceSource.stored.selector, 0, 4);
        if (!answered) revert OracleMiddlewareInvalidSource(address(source));
    }

    /// @dev Anything longer than a round hint.
    function _isUpdate(bytes calldata data) private pure returns (bool) {
        return data.length > 32;
    }

    function _takesLow(ProtocolAction action) private pure returns (bool) {
        return action == ProtocolAction.ValidateDeposit || action == ProtocolAction.ValidateClosePosition;
    }

    function _takesHigh(ProtocolAction action) private pure returns (bool) {
        return action == ProtocolAction.ValidateWithdrawal || action == ProtocolAction.ValidateOpenPosition;
    }
}
