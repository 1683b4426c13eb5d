// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {CallbackConfiguration} from "../../contracts/reactive/ISystemContract.sol";
import {Payer} from "../../contracts/reactive/Payer.sol";
import {ReactiveBase} from "../../contracts/reactive/ReactiveBase.sol";
import {RouteLib} from "../../contracts/reactive/Route.sol";
import {IUniswapV2Pair} from "../../contracts/reactive/stop/IUniswapV2Pair.sol";
import {Stop} from "../../contracts/reactive/stop/Stop.sol";
import {StopOrder} from "../../contracts/reactive/stop/StopOrder.sol";
import {StopWatcher} from "../../contracts/reactive/stop/StopWatcher.sol";
import {Outcome} from "../../contracts/testing/ReactiveNode.sol";
import {ReactiveTest} from "../../contracts/testing/ReactiveTest.sol";
import {ReactiveProbe} from "../support/Probes.sol";
import {TestToken} from "../support/TestToken.sol";
import {deployPeer} from "../support/Peers.sol";

interface IFactory {
    function createPair(address a, address b) external returns (IPair);
}

interface IPair is IUniswapV2Pair {
    function mint(address to) external returns (uint256);
    function sync() external;
}

/// @dev Sells 10 of an 18-decimal coin for 6-decimal dollars, at $1,800 or less, on Uniswap's own compiled pair.
abstract contract StopOrderTest is ReactiveTest {
    bytes4 constant EXECUTE = StopOrder.execute.selector;
    /// @dev 10 coins into a pool of 1,000 and $1.8m: 9.97 / 1,009.97 of the dollars, rounded down.
    uint256 constant PROCEEDS = 17_768_844_619;

    address seller = makeAddr("seller");
    address stranger = makeAddr("stranger");
    TestToken coin;
    TestToken dollar;
    IPair pair;
    StopWatcher watcher;
    StopOrder order;

    function setUp() public override {
        super.setUp();
        useStrictNetwork();
        (coin, dollar) = (new TestToken(), new TestToken());
        if (coin < dollar != _sellsToken0()) (coin, dollar) = (dollar, coin);
        pair = _factory().createPair(address(coin), address(dollar));
        coin.mint(address(pair), 1000e18);
        dollar.mint(address(pair), 2_000_000e6);
        pair.mint(address(this));
        coin.mint(seller, 100e18);
        deal(seller, 10 ether);
        _place(17_000e6);
    }

    function test_sellsAtTheThreshold_once_andStopsWatching() public {
        _setDollars(1_800_000e6 + 1);
        settle();
        assertNoCallback();

        _setDollars(1_800_000e6);
        settle();
        assertCallback(address(order), EXECUTE, Outcome.Succeeded);
        assertEq(dollar.balanceOf(seller), PROCEEDS);
        assertFalse(watcher.watching());

        skip(1 hours);
        _setDollars(1_790_000e6);
        assertFalse(step());
        deliver(0);
        assertEq(coin.balanceOf(seller), 90e18);
        assertTrue(order.status() == StopOrder.Status.Sold);
    }

    function test_aRealSwapSetsItOff() public {
        coin.mint(address(pair), 60e18);
        (uint256 out0, uint256 out1) = _stop().orient(0, 112_000e6);
        pair.swap(out0, out1, stranger, "");
        settle();
        // 9.97 / 1,069.97 of $1,888,000.
        assertEq(dollar.balanceOf(seller), 17_592_418_479);
    }

    function test_aDipThatIsOverSellsNothing_andTheRealFallStillDoes() public {
        _setDollars(1_800_000e6);
        _setDollars(2_000_000e6);
        settle();
        assertCallback(address(order), EXECUTE, Outcome.Failed);
        assertEq(coin.balanceOf(seller), 100e18);

        _setDollars(1_800_000e6);
        settle();
        assertEq(dollar.balanceOf(seller), PROCEEDS);
    }

    function test_minimumOutputEdge() public {
        StopOrder first = order;
        _place(PROCEEDS + 1);
        StopOrder greedy = order;
        _place(PROCEEDS);
        vm.prank(seller);
        first.cancel();
        _setDollars(1_800_000e6);
        vm.startPrank(callbackProxyOf(ORIGIN));
        address sender = greedy.reactiveSender();
        vm.expectRevert(abi.encodeWithSelector(StopOrder.StopOutputTooLow.selector, PROCEEDS, PROCEEDS + 1));
        greedy.execute(sender);
        order.execute(address(watcher));
        assertEq(dollar.balanceOf(seller), PROCEEDS);
        assertTrue(greedy.status() == StopOrder.Status.Open);
    }

    function test_aLostOrFailedCallbackIsRepeated_atMostOnceAMinute() public {
        _setDollars(1_000_000e6);
        settle();
        assertCallback(address(order), EXECUTE, Outcome.Failed);
        skip(59);
        _setDollars(1_800_000e6);
        settle();
        assertNoCallback();
        skip(1);
        pair.sync();
        settle();
        assertEq(dollar.balanceOf(seller), PROCEEDS);
    }

    function test_feesOnTransferCountAgainstTheMinimum() public {
        _setDollars(1_800_000e6);
        dollar.setFee(5);
        settle();
        assertCallback(address(order), EXECUTE, Outcome.Failed);

        dollar.setFee(0);
        coin.setFee(1);
        deliver(0);
        // 9.8703 / 1,009.8703 of the dollars.
        assertEq(dollar.balanceOf(seller), 17_592_892_869);
    }

    function test_aPairWhoseBalanceShrankIsANamedError() public {
        _setDollars(1_800_000e6);
        deal(address(coin), address(pair), 900e18);
        vm.prank(callbackProxyOf(ORIGIN));
        vm.expectRevert(abi.encodeWithSelector(StopOrder.StopOutputTooLow.selector, 0, 17_000e6));
        order.execute(address(watcher));
    }

    function test_refusesWhatIsNotAPair_andNoOrder() public {
        address[2] memory wrong = [stranger, address(coin)];
        for (uint256 i; i < wrong.length; ++i) {
            vm.expectRevert(abi.encodeWithSelector(Payer.ReactiveInvalidTerm.selector, "stop.pair"));
            this.newOrder(Stop(wrong[i], true, 1, 1), 1);
        }
        watcher = new StopWatcher(routeTo(ORIGIN), _stop());
        vm.expectRevert(abi.encodeWithSelector(Payer.ReactiveInvalidTerm.selector, "order"));
        watcher.connect(address(0));
    }

    function test_aCancelledOrderNeverSells_evenWithACallbackInFlight() public {
        _setDollars(1_800_000e6);
        runReactions();
        vm.prank(seller);
        order.cancel();
        // The watcher misses that, and learns of it from its own callback.
        observe();
        reactions[reactions.length - 1].outcome = Outcome.Dropped;
        settle();
        assertEq(coin.balanceOf(seller), 100e18);
        assertFalse(watcher.watching());

        vm.prank(seller);
        vm.expectRevert(abi.encodeWithSelector(StopOrder.StopOrderClosed.selector, StopOrder.Status.Cancelled));
        order.cancel();
    }

    function test_aStrangerCanNeitherTriggerNorCancel() public {
        _setDollars(1_800_000e6);
        dropPending();
        bytes memory forged = abi.encodeCall(StopOrder.execute, (address(watcher)));
        new ReactiveProbe().request(CallbackConfiguration(ORIGIN, address(order), 1_000_000, forged));
        settle();
        assertCallback(address(order), EXECUTE, Outcome.Failed);

        vm.startPrank(stranger);
        vm.expectRevert(abi.encodeWithSelector(Payer.PayerCallerNotBiller.selector, stranger, callbackProxyOf(ORIGIN)));
        order.execute(address(watcher));
        vm.expectRevert(abi.encodeWithSelector(StopOrder.StopCallerNotSeller.selector, stranger, seller));
        order.cancel();
        vm.expectRevert(abi.encodeWithSelector(Ownable.OwnableUnauthorizedAccount.selector, stranger));
        watcher.connect(stranger);
        assertEq(coin.balanceOf(seller), 100e18);
    }

    function test_aSyncFromAnotherPairOrChainIsNotBelieved() public {
        _setDollars(1_800_000e6);
        dropPending();
        reactions[0].log.chainId = DESTINATION;
        assertTrue(trigger(0) == Outcome.Failed);
        (reactions[0].log.chainId, reactions[0].log.contractAddress) = (ORIGIN, stranger);
        assertTrue(trigger(0) == Outcome.Failed);
        reactions[0].log.contractAddress = address(pair);
        assertTrue(trigger(0) == Outcome.Succeeded);
    }

    function test_refusesZeroTerms_andASecondOrder() public {
        string[4] memory names = ["stop.pair", "stop.amountIn", "stop.stopValue", "minOut"];
        for (uint256 i; i < names.length; ++i) {
            Stop memory stop = Stop(i == 0 ? address(0) : address(pair), true, i == 1 ? 0 : 1, i == 2 ? 0 : 1);
            vm.expectRevert(abi.encodeWithSelector(Payer.ReactiveInvalidTerm.selector, names[i]));
            this.newOrder(stop, 0);
        }
        vm.prank(seller);
        vm.expectRevert(abi.encodeWithSelector(ReactiveBase.ReactiveAlreadyConnected.selector, order));
        watcher.connect(stranger);
    }

    function test_refusesAPairOnReactiveItself() public {
        useChain(REACTIVE);
        for (uint256 i; i < 2; ++i) {
            vm.expectRevert(abi.encodeWithSelector(RouteLib.CallbackToReactive.selector, REACTIVE));
            this.newOnReactive(i == 0);
        }
    }

    function newOnReactive(bool isWatcher) external {
        if (isWatcher) new StopWatcher(routeTo(REACTIVE), _stop());
        else new StopOrder(callbackProxyOf(REACTIVE), stranger, _stop(), 1);
    }

    function newOrder(Stop memory stop, uint256 minOut) external {
        new StopOrder(stranger, stranger, stop, minOut);
    }

    function _sellsToken0() internal pure virtual returns (bool);

    function _stop() private view returns (Stop memory) {
        return Stop(address(pair), _sellsToken0(), 10e18, 18_000e6);
    }

    function _place(uint256 minOut) private {
        vm.startPrank(seller);
        watcher = new StopWatcher(routeTo(ORIGIN), _stop());
        order = new StopOrder{value: 1 ether}(callbackProxyOf(ORIGIN), address(watcher), _stop(), minOut);
        coin.approve(address(order), type(uint256).max);
        watcher.connect{value: 1 ether}(address(order));
        vm.stopPrank();
    }

    function _setDollars(uint256 reserve) private {
        deal(address(dollar), address(pair), reserve);
        pair.sync();
    }

    function _factory() private returns (IFactory) {
        return IFactory(deployPeer(vm, "@uniswap/v2-core/build/UniswapV2Factory.json", ".bytecode", abi.encode(0)));
    }
}

contract StopOrderOnToken0Test is StopOrderTest {
    function _sellsToken0() internal pure override returns (bool) {
        return true;
    }
}

contract StopOrderOnToken1Test is StopOrderTest {
    function _sellsToken0() internal pure override returns (bool) {
        return false;
    }
}
