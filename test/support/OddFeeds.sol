// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// Feeds and vaults that exist, and that differ from Chainlink's.

/// @dev As Chronicle's: no description, no history, always round 1, and it answers only the readers that it lists.
contract TolledFeed {
    uint8 public constant decimals = 18;
    bool private _open = true;

    error NotTolled(address caller);

    function setOpen(bool open) external {
        _open = open;
    }

    function latestRoundData() external view returns (uint80, int256, uint256, uint256, uint80) {
        if (!_open) revert NotTolled(msg.sender);
        return (1, 2000e18, 0, block.timestamp, 1);
    }
}

/// @dev As RedStone's feeds without rounds: round 1 is whatever the price is now.
contract OneRoundFeed is TolledFeed {
    function getRoundData(uint80 id) external view returns (uint80, int256, uint256, uint256, uint80) {
        require(id == 1, "only round 1");
        return (1, 2000e18, block.timestamp, block.timestamp, 1);
    }

    function description() external pure returns (string memory) {
        return "One round";
    }
}

/// @dev It looks like a feed, and has no price to give.
contract Facade {
    uint8 public constant decimals = 8;
    string public constant description = "Facade";
}

/// @dev The same, with one reason for every function that it lacks, as a diamond has.
contract WordyFacade is Facade {
    fallback() external {
        revert("no such function");
    }
}

/// @dev Passes each call on, and a failure without its reason.
contract Hop {
    address private immutable _next;

    constructor(address next) {
        _next = next;
    }

    fallback(bytes calldata data) external returns (bytes memory) {
        (bool ok, bytes memory result) = _next.staticcall(data);
        require(ok);
        return result;
    }
}

/// @dev A vault whose shares have 18 decimals, and whose conversion takes as much gas as it is told to.
contract CostlyVault {
    uint256 private immutable _assets;
    uint256 private immutable _shares;
    uint256 private immutable _mostShares;
    uint256 private _cost;

    constructor(uint256 assets, uint256 shares, uint256 mostShares) {
        (_assets, _shares, _mostShares) = (assets, shares, mostShares);
    }

    function setCost(uint256 cost) external {
        _cost = cost;
    }

    function convertToAssets(uint256 shares) external view returns (uint256) {
        require(shares <= _mostShares, "too many shares");
        uint256 start = gasleft();
        while (start - gasleft() < _cost) {}
        return shares * _assets / _shares;
    }
}
