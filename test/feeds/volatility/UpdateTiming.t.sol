// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedProxy} from "../../../contracts/feeds/FeedProxy.sol";
import {Volatility, toVolatility} from "../../../contracts/feeds/volatility/Volatility.sol";
import {VolatilityOracle} from "../../../contracts/feeds/volatility/VolatilityOracle.sol";
import {LocalFeed} from "../../../contracts/testing/LocalFeed.sol";
import {FeedTest} from "../../support/FeedTest.sol";
import {publish} from "../../support/Publish.sol";

/// @dev Two oracles on one mirror: one is updated after every round, and the other only at the end. Both must store
/// what the library makes of the rounds that were delivered.
contract UpdateTimingTest is FeedTest {
    uint32 constant HALF_LIFE = 1 days;

    FeedProxy proxy;
    VolatilityOracle eager;
    VolatilityOracle idle;
    Volatility expected;
    bool high;

    function setUp() public override {
        super.setUp();
        proxy = mirror(8);
        deliver(proxy, P1 + 1, 2000e8, NOW);
        (eager, idle) = (_oracle(address(proxy)), _oracle(address(proxy)));
        expected = toVolatility(2000e8, NOW);
    }

    function test_aLostRoundBeforeAChangeOfAggregator() public {
        _swing(P1 + 3, 24);
        _swing(P2 + 1, 3);
        _assertBothCountEveryRound();
    }

    function test_aLongOutageBeforeOne() public {
        _swing(P1 + 300, 16);
        _swing(P2 + 40, 3);
        _assertBothCountEveryRound();
    }

    function test_twoChangesOfAggregator() public {
        _swing(P1 + 2, 2);
        _swing(P2 + 1, 7);
        _swing(P3 + 1, 3);
        _assertBothCountEveryRound();
    }

    /// @dev The aggregator in between had been publishing beside the first, and may have stopped before it.
    /// forge-config: default.fuzz.runs = 64
    function testFuzz_twoChanges_whereTheMiddleAggregatorHasAPast(uint8 past, uint8 later) public {
        for (uint80 id = 1; id <= past; ++id) {
            deliver(proxy, P2 + id, 1e8, NOW - 256 + id);
        }
        skip(2 hours);
        _swing(P2 + past + 1, later % 4);
        _swing(P3 + 1, 3);
        _assertBothCountEveryRound();
    }

    /// forge-config: default.fuzz.runs = 64
    function testFuzz_anyGapsOnEitherSideOfAChange(uint256 seed) public {
        uint80 id = P1 + 1;
        for (uint256 run; run < 4; ++run) {
            seed = uint256(keccak256(abi.encode(seed)));
            if (run == 2) id = P2 + uint80(seed % 1000);
            uint80 count = 3 + uint80((seed >> 16) % 3);
            id += 1 + uint80((seed >> 32) % 33);
            _swing(id, count);
            id += count - 1;
        }
        _assertBothCountEveryRound();
    }

    function test_anUpdateJustBeforeARoundsTimeDoesNotLoseIt() public {
        LocalFeed feed = LocalFeed(deployCode("LocalFeed.sol:LocalFeed", abi.encode(8, "")));
        publish(feed, 0, 2000e8, 0, 0);
        (eager, idle) = (_oracle(address(feed)), _oracle(address(feed)));
        skip(3 hours);
        publish(feed, 0, 2020e8, 0, NOW + 3 hours + 2);
        eager.update();
        skip(2);
        _expect(2020e8);
        _assertBothCountEveryRound();
    }

    function _oracle(address feed) private returns (VolatilityOracle) {
        bytes memory args = abi.encode(feed, HALF_LIFE, 2 hours, 0);
        return VolatilityOracle(deployCode("VolatilityOracle.sol:VolatilityOracle", args));
    }

    /// @dev Moves of 1% each hour.
    function _swing(uint80 first, uint80 count) private {
        for (uint80 id = first; id < first + count; ++id) {
            skip(1 hours);
            high = !high;
            uint256 price = high ? 2020e8 : 2000e8;
            deliver(proxy, id, int256(price), vm.getBlockTimestamp());
            _expect(price);
            eager.catchUp(1000);
        }
    }

    function _expect(uint256 price) private {
        Volatility memory series = expected;
        series.add(price, uint40(vm.getBlockTimestamp()), HALF_LIFE);
        expected = series;
    }

    function _assertBothCountEveryRound() private {
        VolatilityOracle[2] memory oracles = [eager, idle];
        for (uint256 i; i < 2; ++i) {
            assertTrue(oracles[i].catchUp(1000));
            (Volatility memory series,) = oracles[i].stored();
            assertEq(abi.encode(series), abi.encode(expected));
        }
    }
}
