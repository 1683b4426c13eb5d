// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Attempt} from "../utils/Attempt.sol";
import {IBiller} from "./ISystemContract.sol";
import {refuseTerm} from "./InvalidTerm.sol";

/// @notice Where callbacks go, and with how much gas.
/// @param gasReserve What that chain's callback proxy holds back: see `RouteLib.reserveOf`.
/// @param gasLimit For the relayer's whole transaction, or 0 to have it derived. Unused gas is not billed.
struct Route {
    uint256 chainId;
    uint32 gasReserve;
    uint64 gasLimit;
}

using RouteLib for Route global;

/// @title The gas limit that a callback needs
/// @notice Most of a limit never reaches the recipient, and a callback that runs out of gas is billed all the same.
library RouteLib {
    /// @notice Gas lost on top of the proxy's reserve, to the transaction, its calldata and the proxy's own work.
    /// @dev Reactive's published proxy loses about 58,000, and 88,000 where it asks the OP stack's fee oracle. The rest
    /// allows for a payload of some 300 bytes, and for work of up to `USUAL_WORK`.
    uint256 internal constant DELIVERY_GAS = 100_000;

    /// @dev The proxy's delegatecall also keeps a 64th of the limit, so more work than this needs a margin of its own.
    uint256 private constant USUAL_WORK = 250_000;

    /// @notice A callback could run out of gas.
    error CallbackGasLimitTooLow(uint256 gasLimit, uint256 min);

    /// @notice Reactive Network delivers no callback to its own chain.
    error CallbackToReactive(uint256 chainId);

    /// @notice Reverts if the route leads to Reactive Network itself: its mainnet, its testnet Lasna, or the local one.
    /// @dev Not by `block.chainid`: a test may run all its chains under one id.
    /// @param route The route to check.
    function requireDeliverable(Route memory route) internal pure {
        uint256 id = route.chainId;
        if (id == 1597 || id == 5_318_007 || id == 31_338) revert CallbackToReactive(id);
    }

    /// @notice The gas that a callback proxy holds back: 200,000 on Ethereum and Sepolia, 130,000 on most others.
    function reserveOf(address callbackProxy) internal view returns (uint256) {
        (bool bills, uint256 extra) = Attempt.askWord(callbackProxy, IBiller._extraGas.selector, 0);
        if (!bills) refuseTerm("callbackProxy");
        return extra + IBiller(callbackProxy)._maxChargeGas();
    }

    /// @notice The route's own limit, if it leaves `work` gas for the recipient. Without one, twice the least that does.
    function limitFor(Route memory route, uint32 work) internal pure returns (uint64) {
        if (route.chainId == 0) refuseTerm("route.chainId");
        if (route.gasReserve == 0) refuseTerm("route.gasReserve");
        uint256 min = route.gasReserve + DELIVERY_GAS + work;
        if (work > USUAL_WORK) min += (work - USUAL_WORK) / 63;
        if (route.gasLimit == 0) return uint64(2 * min);
        if (route.gasLimit < min) revert CallbackGasLimitTooLow(route.gasLimit, min);
        return route.gasLimit;
    }
}
