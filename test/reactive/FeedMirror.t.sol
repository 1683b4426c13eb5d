// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Pausable} from "@openzeppelin/contracts/utils/Pausable.sol";
import {Test} from "forge-std/Test.sol";
import {FeedMirror} from "../../contracts/reactive/FeedMirror.sol";
import {LogRecord} from "../../contracts/reactive/IReactive.sol";
import {ANY_TOPIC, CallbackConfiguration, SYSTEM} from "../../contracts/reactive/ISystemContract.sol";
import {Payer} from "../../contracts/reactive/Payer.sol";
import {ReactiveBase} from "../../contracts/reactive/ReactiveBase.sol";
import {LocalSystemContract} from "../../contracts/testing/LocalSystemContract.sol";

contract FeedMirrorTest is Test {
    uint256 constant ORIGIN = 1;
    uint256 constant DESTINATION = 8453;
    uint256 constant ANSWER_UPDATED = 0x0559884fd3a460db3073b7fc896cc77986f16e378210ded43186175bf646fc5f;
    uint256 constant REPORTED =
        uint256(keccak256("FeedReported(address,address,uint80,int256,uint256,uint256,uint80)"));

    address feed = makeAddr("feed");
    address aggregator = makeAddr("aggregator");
    address successor = makeAddr("next aggregator");
    address reporter = makeAddr("reporter");
    address feedProxy = makeAddr("feed proxy");
    address stranger = makeAddr("stranger");
    FeedMirror mirror;

    function setUp() public {
        vm.etch(address(SYSTEM), address(new LocalSystemContract()).code);
        mirror = this.deploy(_origin(), DESTINATION, 500_000);
        mirror.connect(feedProxy);
    }

    function test_connect_subscribesToTheAggregatorAndToThisFeedsReports() public {
        mirror = this.deploy(_origin(), DESTINATION, 500_000);
        _expectSubscriptions();
        mirror.connect{value: 1 ether}(feedProxy);
        assertEq(address(mirror).balance, 1 ether);
    }

    function test_connect_comesFirstAndOnlyOnce() public {
        vm.expectRevert(abi.encodeWithSelector(FeedMirror.AlreadyConnected.selector, feedProxy));
        mirror.connect(stranger);

        mirror = this.deploy(_origin(), DESTINATION, 500_000);
        vm.expectRevert(FeedMirror.NotConnected.selector);
        mirror.pause();
        vm.expectRevert(FeedMirror.NotConnected.selector);
        _react(_answer(aggregator, 1, 1));
        vm.expectRevert(abi.encodeWithSelector(Payer.ZeroArgument.selector, "feedProxy"));
        mirror.connect(address(0));
    }

    function testFuzz_restoresTheFullId(uint64 round, int192 answer) public {
        _expectCallback(6 << 64 | uint80(round), answer, 1000);
        _react(_answer(aggregator, round, answer));
    }

    function test_forwardsAReportAsItIs() public {
        _expectCallback(6 << 64 | 9, 42, 990);
        _react(_report(aggregator, 6 << 64 | 9));
    }

    function test_onlyTheSystemContractMayCallReact() public {
        vm.expectRevert(abi.encodeWithSelector(Payer.UnauthorizedCaller.selector, address(this), SYSTEM));
        mirror.react(_answer(aggregator, 1, 1));
    }

    function test_checksChainEmitterAndTopic() public {
        LogRecord[2] memory good = [_answer(aggregator, 1, 1), _report(aggregator, 6 << 64 | 1)];
        for (uint256 i; i < good.length; ++i) {
            LogRecord memory log = good[i];
            log.chainId++;
            _assertUnexpected(log);
            log.chainId--;
            log.topic0++;
            _assertUnexpected(log);
            log.topic0--;
            log.contractAddress = i == 0 ? reporter : aggregator;
            _assertUnexpected(log);
        }
    }

    function test_refusesAReportOnAnotherFeed() public {
        LogRecord memory log = _report(successor, 7 << 64 | 1);
        log.topic1 = uint160(stranger);
        _assertUnexpected(log);
    }

    function test_refusesARoundIdThatWouldSpillIntoThePhase() public {
        _assertUnexpected(_answer(aggregator, 2 ** 64, 1));
    }

    function test_followsAReportToANewAggregator_andNeverBack() public {
        vm.expectEmit();
        emit LocalSystemContract.Unsubscribe(
            address(mirror), ORIGIN, aggregator, ANSWER_UPDATED, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC
        );
        vm.expectEmit();
        emit LocalSystemContract.Subscribe(
            address(mirror), ORIGIN, successor, ANSWER_UPDATED, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC
        );
        _react(_report(successor, 7 << 64 | 3));
        _react(_report(aggregator, 6 << 64 | 500));

        _assertUnexpected(_answer(aggregator, 501, 1));
        _expectCallback(7 << 64 | 4, 1, 1000);
        _react(_answer(successor, 4, 1));
    }

    function test_pauseAndResume() public {
        vm.expectEmit();
        emit LocalSystemContract.Unsubscribe(
            address(mirror), ORIGIN, aggregator, ANSWER_UPDATED, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC
        );
        vm.expectEmit();
        emit LocalSystemContract.Unsubscribe(
            address(mirror), ORIGIN, reporter, REPORTED, uint160(feed), ANY_TOPIC, ANY_TOPIC
        );
        mirror.pause();
        vm.expectRevert(Pausable.EnforcedPause.selector);
        _react(_answer(aggregator, 1, 1));

        _expectSubscriptions();
        mirror.resume();
        vm.expectRevert(Pausable.ExpectedPause.selector);
        mirror.resume();
        _expectCallback(6 << 64 | 2, 1, 1000);
        _react(_answer(aggregator, 2, 1));
    }

    function test_onlyTheOwnerOperatesIt() public {
        bytes memory refused = abi.encodeWithSelector(Ownable.OwnableUnauthorizedAccount.selector, stranger);
        vm.startPrank(stranger);
        vm.expectRevert(refused);
        mirror.pause();
        vm.expectRevert(refused);
        mirror.resume();
        vm.expectRevert(refused);
        mirror.connect(stranger);
    }

    function test_constructor_refusesWildcards() public {
        _assertZero(FeedMirror.Origin(0, feed, aggregator, 6, reporter), DESTINATION, "origin.chainId");
        _assertZero(FeedMirror.Origin(ORIGIN, address(0), aggregator, 6, reporter), DESTINATION, "origin.feed");
        _assertZero(FeedMirror.Origin(ORIGIN, feed, address(0), 6, reporter), DESTINATION, "origin.aggregator");
        _assertZero(FeedMirror.Origin(ORIGIN, feed, aggregator, 0, reporter), DESTINATION, "origin.phaseId");
        _assertZero(FeedMirror.Origin(ORIGIN, feed, aggregator, 6, address(0)), DESTINATION, "origin.reporter");
        _assertZero(_origin(), 0, "destinationChainId");
    }

    function test_constructor_gasLimitEdge() public {
        assertEq(this.deploy(_origin(), DESTINATION, 360_000).callbackGasLimit(), 360_000);
        vm.expectRevert(abi.encodeWithSelector(FeedMirror.CallbackGasLimitTooLow.selector, 359_999, 360_000));
        this.deploy(_origin(), DESTINATION, 359_999);
    }

    function test_constructor_refusesAnotherChain() public {
        vm.etch(address(SYSTEM), "");
        vm.expectRevert(abi.encodeWithSelector(ReactiveBase.NotReactiveNetwork.selector, block.chainid));
        this.deploy(_origin(), DESTINATION, 500_000);
    }

    function deploy(FeedMirror.Origin memory origin, uint256 destination, uint64 gas) external returns (FeedMirror) {
        return new FeedMirror(origin, destination, gas, address(this));
    }

    function _origin() private view returns (FeedMirror.Origin memory) {
        return FeedMirror.Origin(ORIGIN, feed, aggregator, 6, reporter);
    }

    function _answer(address emitter, uint256 round, int256 answer) private pure returns (LogRecord memory) {
        return LogRecord(ORIGIN, emitter, ANSWER_UPDATED, uint256(answer), round, 0, abi.encode(1000), 1, 3, 0, 0, 0);
    }

    function _report(address source, uint80 id) private view returns (LogRecord memory) {
        bytes memory data = abi.encode(id, 42, 990, 1000, id);
        return LogRecord(ORIGIN, reporter, REPORTED, uint160(feed), uint160(source), 0, data, 1, 3, 0, 0, 0);
    }

    function _react(LogRecord memory log) private {
        vm.prank(address(SYSTEM));
        mirror.react(log);
    }

    function _expectSubscriptions() private {
        vm.expectEmit();
        emit LocalSystemContract.Subscribe(
            address(mirror), ORIGIN, aggregator, ANSWER_UPDATED, ANY_TOPIC, ANY_TOPIC, ANY_TOPIC
        );
        vm.expectEmit();
        emit LocalSystemContract.Subscribe(
            address(mirror), ORIGIN, reporter, REPORTED, uint160(feed), ANY_TOPIC, ANY_TOPIC
        );
    }

    function _expectCallback(uint80 id, int256 answer, uint256 startedAt) private {
        bytes memory payload = abi.encodeWithSignature(
            "updateFromBridge(address,uint80,int256,uint256,uint256,uint80)", 0, id, answer, startedAt, 1000, id
        );
        bytes memory config = abi.encode(CallbackConfiguration(DESTINATION, feedProxy, 500_000, payload));
        vm.expectEmit(address(SYSTEM));
        emit LocalSystemContract.CallbackRequest(DESTINATION, address(mirror), feedProxy, 0, config);
    }

    function _assertUnexpected(LogRecord memory log) private {
        vm.expectRevert(
            abi.encodeWithSelector(FeedMirror.UnexpectedLog.selector, log.chainId, log.contractAddress, log.topic0)
        );
        _react(log);
    }

    function _assertZero(FeedMirror.Origin memory origin, uint256 destination, string memory name) private {
        vm.expectRevert(abi.encodeWithSelector(Payer.ZeroArgument.selector, name));
        this.deploy(origin, destination, 500_000);
    }
}
