// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IAggregatorV3} from "../IAggregator.sol";

/// @notice How a derived feed presents itself.
/// @param decimals Of its answers, at most 18.
struct FeedLabel {
    uint8 decimals;
    string description;
}

/// @title A feed whose answer is worked out from others at each read
/// @notice It never answers with a bad price: it reverts with the error of the source at fault. Answers are rounded
/// down, and `updatedAt` is that of the oldest source. It has no history and emits nothing, so it cannot be mirrored.
abstract contract DerivedFeed is IAggregatorV3 {
    /// @inheritdoc IAggregatorV3
    uint256 public constant version = 1;

    /// @inheritdoc IAggregatorV3
    uint8 public immutable decimals;

    /// @inheritdoc IAggregatorV3
    string public description;

    /// @dev The answer for a price of 1, and how many units of a wad make one unit of an answer.
    uint256 internal immutable _unit;
    uint256 internal immutable _wadsPerUnit;

    /// @notice A derived feed has at most 18 decimals.
    error AdapterDecimalsTooMany(uint256 decimals);

    /// @notice The answer rounds to 0 in this feed's decimals, or does not fit an int192.
    error AdapterAnswerOutOfRange(uint256 answer);

    /// @notice A derived feed keeps no rounds.
    error AdapterHasNoHistory();

    constructor(FeedLabel memory label) {
        if (label.decimals > 18) revert AdapterDecimalsTooMany(label.decimals);
        (decimals, description) = (label.decimals, label.description);
        _unit = 10 ** label.decimals;
        _wadsPerUnit = 1e18 / _unit;
    }

    /// @inheritdoc IAggregatorV3
    /// @dev The id is this block's time, so that it never goes back and nobody keeps an answer by its id.
    function latestRoundData()
        public
        view
        returns (uint80 roundId, int256 answer, uint256 startedAt, uint256 updatedAt, uint80 answeredInRound)
    {
        (uint256 derived, uint256 time) = _derive();
        if (!_isShowable(derived)) revert AdapterAnswerOutOfRange(derived);
        return (uint80(block.timestamp), int256(derived), time, time, uint80(block.timestamp));
    }

    /// @notice The same checked answer, for Aave and other readers of the V2 getters.
    function latestAnswer() external view returns (int256 answer) {
        (, answer,,,) = latestRoundData();
    }

    /// @notice Its `updatedAt`.
    function latestTimestamp() external view returns (uint256 updatedAt) {
        (,,, updatedAt,) = latestRoundData();
    }

    /// @notice The id that `latestRoundData` gives.
    /// @return This block's time.
    function latestRound() external view returns (uint256) {
        return block.timestamp;
    }

    /// @notice Always reverts.
    function getRoundData(uint80) external pure returns (uint80, int256, uint256, uint256, uint80) {
        revert AdapterHasNoHistory();
    }

    /// @dev The answer in this feed's decimals, and its time.
    function _derive() internal view virtual returns (uint256 answer, uint256 updatedAt);

    /// @dev Whether an answer is positive and fits an int192.
    function _isShowable(uint256 answer) internal pure returns (bool) {
        return answer != 0 && answer >> 191 == 0;
    }
}
