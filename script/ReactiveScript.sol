// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {isReporter} from "../contracts/feeds/FeedReporter.sol";
import {SYSTEM} from "../contracts/reactive/ISystemContract.sol";
import {Payer} from "../contracts/reactive/Payer.sol";
import {Route, RouteLib} from "../contracts/reactive/Route.sol";
import {EnvScript} from "./EnvScript.sol";

/// @title What the scripts share that mirror feeds through Reactive Network
abstract contract ReactiveScript is EnvScript {
    using SafeCast for uint256;

    /// @dev The `FeedReporter` in `REPORTER`, on the current chain, or 0 if that is not set.
    function _reporter() internal view returns (address reporter) {
        if (!_isSet("REPORTER")) return address(0);
        reporter = _contract("REPORTER");
        if (!isReporter(reporter)) revert Payer.ReactiveInvalidTerm("REPORTER");
    }

    /// @dev The callback proxy in the named variable, unless the current chain is Reactive itself.
    function _callbackProxy(string memory name) internal view returns (address) {
        if (address(SYSTEM).code.length != 0) revert RouteLib.CallbackToReactive(block.chainid);
        return _contract(name);
    }

    /// @dev A `DualAggregator` has no getter for its secondary proxy, but holds that address, and no other proxy's, in
    /// its code. Its event tells it from other aggregators.
    function _isSecondaryProxy(address feed, address aggregator) internal view returns (bool) {
        string memory code = vm.toString(aggregator.code);
        return
            _holds(code, abi.encode(keccak256("SecondaryRoundIdUpdated(uint32)")))
                && _holds(code, abi.encodePacked(feed));
    }

    function _holds(string memory code, bytes memory part) private pure returns (bool) {
        return vm.indexOf(code, vm.replace(vm.toString(part), "0x", "")) != type(uint256).max;
    }

    function _routeThrough(address callbackProxy) internal view returns (Route memory) {
        return Route(block.chainid, RouteLib.reserveOf(callbackProxy).toUint32(), 0);
    }
}
