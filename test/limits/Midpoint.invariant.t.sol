// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {Test} from "forge-std/Test.sol";
import {MidpointHarness} from "../support/LimitHarnesses.sol";

int256 constant CAPACITY = 1001;
// Coprime, so that almost every step leaves a fraction.
int256 constant REFILL = 701;
int256 constant PERIOD = 3600;

/// @dev Mints and burns whatever the buffer lets it, and keeps a ledger and a model of its own.
contract Bridge is Test {
    MidpointHarness public buffer = new MidpointHarness();
    uint256[] public times;
    int256[] public flows;
    uint256 public clock = 1_800_000_000;
    /// @dev The model: the level in 1/PERIOD of a unit.
    int256 public level = 500 * PERIOD;

    constructor() {
        buffer.setLimit(uint256(CAPACITY), uint256(REFILL), uint256(PERIOD));
    }

    function move(int256 flow, uint256 pause) external {
        pause = bound(pause, 0, pause % 2 == 0 ? 30 : 3000);
        vm.warp(clock += pause);
        int256 drift = int256(pause) * REFILL;
        level += SignedMath.max(-drift, SignedMath.min(500 * PERIOD - level, drift));

        flow = bound(flow, -CAPACITY - 1, CAPACITY + 1);
        int256 next = level + flow * PERIOD;
        (bool moved,) = address(buffer).call(abi.encodeCall(flow < 0 ? buffer.take : buffer.give, SignedMath.abs(flow)));
        assertEq(moved, next >= 0 && next <= CAPACITY * PERIOD, "the buffer and the model disagree");
        if (!moved) return;
        level = next;
        times.push(clock);
        flows.push(flow);
    }

    function count() external view returns (uint256) {
        return times.length;
    }
}

contract MidpointInvariantTest is Test {
    Bridge bridge = new Bridge();

    function setUp() public {
        targetContract(address(bridge));
    }

    function invariant_noWindowNetsMoreThanCapacityPlusDrift() public view {
        uint256 count = bridge.count();
        int256 net;
        for (uint256 i = count; i > 0; --i) {
            net += bridge.flows(i - 1);
            int256 window = int256(bridge.times(count - 1) - bridge.times(i - 1));
            assertLe(int256(SignedMath.abs(net)) * PERIOD, CAPACITY * PERIOD + window * REFILL);
        }
    }

    function invariant_noFractionIsLost() public {
        vm.warp(bridge.clock());
        assertEq(int256(bridge.buffer().available()), bridge.level() / PERIOD);
        assertEq(int256(bridge.buffer().room()), (CAPACITY * PERIOD - bridge.level()) / PERIOD);
    }
}
