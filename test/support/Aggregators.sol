// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// Aggregators that differ from a price feed's, each reduced to what a mirror can see of it.

import {Proxy} from "@openzeppelin/contracts/proxy/Proxy.sol";

abstract contract BareAggregator {
    uint256 public constant version = 1;
    string public constant description = "Unusual";

    function latestRound() external view returns (uint256 id) {
        (id,,,,) = getRoundData(_latest());
    }

    function getRoundData(uint80 id) public view virtual returns (uint80, int256, uint256, uint256, uint80);

    function latestRoundData() external view returns (uint80, int256, uint256, uint256, uint80) {
        return getRoundData(_latest());
    }

    function _latest() internal view virtual returns (uint80);
}

event AnswerUpdated(int256 indexed current, uint256 indexed roundId, uint256 updatedAt);

/// @dev Serves many feeds and tells them apart by the caller, as Chainlink's DataFeedsCache does.
contract SharedAggregator is BareAggregator {
    mapping(address proxy => int256[]) private _answers;
    mapping(address proxy => uint256[]) private _times;

    function publish(address proxy, int256 answer) external {
        _answers[proxy].push(answer);
        _times[proxy].push(block.timestamp);
        emit AnswerUpdated(answer, _answers[proxy].length, block.timestamp);
    }

    function decimals() external view virtual returns (uint8) {
        _latest();
        return 8;
    }

    function getRoundData(uint80 id) public view override returns (uint80, int256, uint256, uint256, uint80) {
        if (id == 0 || id > _latest()) return (id, 0, 0, 0, id);
        uint256 time = _times[msg.sender][id - 1];
        return (id, _answers[msg.sender][id - 1], time, time, id);
    }

    function _latest() internal view override returns (uint80) {
        require(_answers[msg.sender].length != 0, "no mapping for sender");
        return uint80(_answers[msg.sender].length);
    }
}

/// @dev One that tells its decimals to anyone, so that only its rounds give it away.
contract UnmarkedSharedAggregator is SharedAggregator {
    function decimals() external pure override returns (uint8) {
        return 8;
    }
}

/// @dev The same, with the cache's own getter.
contract OpenSharedAggregator is UnmarkedSharedAggregator {
    function getDataIdForProxy(address proxy) external pure returns (bytes16) {
        return bytes16(bytes20(proxy));
    }
}

/// @dev Works its answer out when read, as an exchange-rate adapter does, and so emits nothing.
contract ComputedAggregator is BareAggregator {
    uint8 public constant decimals = 8;

    function getRoundData(uint80 id) public view override returns (uint80, int256, uint256, uint256, uint80) {
        return (id, 1e8, block.timestamp, block.timestamp, id);
    }

    function _latest() internal pure override returns (uint80) {
        return 1;
    }
}

/// @dev A sequencer uptime feed like Base's: 0 is up, and a repeated status moves `updatedAt` without a new round.
/// A change starts on L1, before it arrives here, and that earlier time is the one in its event.
contract UptimeAggregator is BareAggregator {
    struct Round {
        int256 status;
        uint256 startedAt;
        uint256 updatedAt;
    }

    uint8 public constant decimals = 0;
    uint256 public constant L1_DELAY = 45;
    Round[] private _rounds;

    function updateStatus(int256 status) external {
        if (_rounds.length != 0 && _rounds[_rounds.length - 1].status == status) {
            _rounds[_rounds.length - 1].updatedAt = block.timestamp;
        } else {
            _rounds.push(Round(status, block.timestamp - L1_DELAY, block.timestamp));
            emit AnswerUpdated(status, _rounds.length, block.timestamp - L1_DELAY);
        }
    }

    function getRoundData(uint80 id) public view override returns (uint80, int256, uint256, uint256, uint80) {
        require(id != 0 && id <= _rounds.length, "no data present");
        Round memory round = _rounds[id - 1];
        return (id, round.status, round.startedAt, round.updatedAt, id);
    }

    function _latest() internal view override returns (uint80) {
        return uint80(_rounds.length);
    }
}

/// @dev The same behind an upgrade proxy, whose own code has no event.
contract DelegatingAggregator is Proxy {
    address private immutable _target = address(new UptimeAggregator());

    receive() external payable {}

    function _implementation() internal view override returns (address) {
        return _target;
    }
}

/// @dev An SVR feed's aggregator. Its secondary proxy sees a round once that is sent to it too, or is 10 seconds old.
contract DualAggregator is BareAggregator {
    uint8 public constant decimals = 8;
    address private immutable _secondaryProxy;
    uint256[] private _times;
    uint32 private _secondaryId;

    event SecondaryRoundIdUpdated(uint32 indexed id);

    constructor(address secondaryProxy) {
        _secondaryProxy = secondaryProxy;
    }

    function publish(bool toSecondary) external {
        _times.push(block.timestamp);
        emit AnswerUpdated(1e8, _times.length, block.timestamp);
        if (toSecondary) emit SecondaryRoundIdUpdated(_secondaryId = uint32(_times.length));
    }

    function getRoundData(uint80 id) public view override returns (uint80, int256, uint256, uint256, uint80) {
        if (id == 0 || id > _latest()) return (0, 0, 0, 0, 0);
        return (id, 1e8, _times[id - 1], _times[id - 1], id);
    }

    function _latest() internal view override returns (uint80 id) {
        id = uint80(_times.length);
        if (msg.sender != _secondaryProxy) return id;
        while (id > _secondaryId && _times[id - 1] + 10 >= block.timestamp) --id;
    }
}

/// @dev The same behind an upgrade proxy, whose own code gives nothing away.
contract DelegatingDualAggregator is Proxy {
    address private immutable _target;

    constructor(address secondaryProxy) {
        _target = address(new DualAggregator(secondaryProxy));
    }

    receive() external payable {}

    function _implementation() internal view override returns (address) {
        return _target;
    }
}

/// @dev Chainlink's `Flags`, which like an aggregator answers no contract that it does not know.
contract ClosedFlags {
    function getFlag(address) external view returns (bool) {
        require(msg.sender == tx.origin, "No access");
        return false;
    }
}

/// @dev A proxy with an access controller: it serves rounds to off-chain callers only.
contract ClosedProxy {
    address private immutable _feed;

    constructor(address feed) {
        _feed = feed;
    }

    fallback(bytes calldata data) external returns (bytes memory) {
        require(msg.sig != BareAggregator.latestRoundData.selector || msg.sender == tx.origin, "no access");
        (bool ok, bytes memory result) = _feed.staticcall(data);
        require(ok);
        return result;
    }
}
