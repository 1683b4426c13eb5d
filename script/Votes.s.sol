// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {console} from "forge-std/console.sol";
import {CurveVotes} from "../contracts/curves/CurveVotes.sol";
import {DecayingVotes} from "../contracts/curves/DecayingVotes.sol";
import {HalfLifeVotes} from "../contracts/curves/HalfLifeVotes.sol";
import {ContractScript} from "./ContractScript.sol";

/// @title Deploys and uses `DecayingVotes`
contract VotesScript is ContractScript {
    /// @notice Both `HALF_LIFE` and `DURATION` are set, or neither is.
    error SetHalfLifeOrDuration();

    /// @notice Deploys `HalfLifeVotes` if `HALF_LIFE` is set, and `CurveVotes` if `DURATION` is.
    function run() external broadcasting {
        _requireCancun();
        if (_isSet("HALF_LIFE") == _isSet("DURATION")) revert SetHalfLifeOrDuration();
        (string memory name, string memory symbol) = (_text("TOKEN_NAME"), _text("TOKEN_SYMBOL"));
        address granter = _address("GRANTER", _owner());
        DecayingVotes votes;
        if (_isSet("HALF_LIFE")) {
            votes = new HalfLifeVotes(name, symbol, _owner(), granter, _seconds("HALF_LIFE", 0));
        } else {
            uint40 duration = _seconds("DURATION", 0);
            uint40 step = _seconds("STEP", Math.ceilDiv(duration, 24));
            votes = new CurveVotes(name, symbol, _owner(), granter, duration, step, _curvature());
        }
        console.log("VOTES=%s", address(votes));
    }

    /// @notice Grants `amount`, with 18 decimals. The signer must be a granter.
    function contribute(address votes, address holder, uint256 amount) external broadcasting {
        DecayingVotes(_deployed("votes", votes)).contribute(holder, amount);
    }
}
