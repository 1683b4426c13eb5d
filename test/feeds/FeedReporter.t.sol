// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";
import {FeedEmitter} from "../../contracts/feeds/FeedEmitter.sol";
import {FeedReporter} from "../../contracts/feeds/FeedReporter.sol";
import {Report} from "../../contracts/feeds/Report.sol";
import {LocalFeed} from "../../contracts/testing/LocalFeed.sol";
import {Attempt} from "../../contracts/utils/Attempt.sol";
import {OpenSharedAggregator, SharedAggregator} from "../support/Aggregators.sol";
import {publish} from "../support/Publish.sol";

contract FeedReporterTest is Test {
    FeedReporter reporter = new FeedReporter();
    LocalFeed feed = new LocalFeed(8, "ETH / USD");

    function test_anyoneCanHaveTheProxysAnswerEmitted() public {
        feed.startPhase(2);
        publish(feed, 3, -5, 990, 1000);
        uint80 id = 2 << 64 | 3;
        address aggregator = feed.aggregator();
        vm.warp(1234);
        vm.expectEmit();
        emit FeedReporter.FeedReported(address(feed), aggregator, 2, 8, Report(id, -5, 990, 1000, id, 1234, true));
        vm.prank(makeAddr("stranger"));
        reporter.report(address(feed));
    }

    function test_anOldRoundComesWithTheCurrentAggregator_andIsNotTheLatest() public {
        publish(feed, 7, 70, 700, 700);
        feed.startPhase(2);
        publish(feed, 1, 10, 900, 900);
        (uint80 id, address aggregator) = (1 << 64 | 7, feed.aggregator());
        vm.expectEmit();
        emit FeedReporter.FeedReported(address(feed), aggregator, 2, 8, Report(id, 70, 700, 700, id, 1, false));
        reporter.reportRound(address(feed), id);

        for (uint80 missing = id - 1; missing < 4 << 64; missing += 2 << 64) {
            vm.expectRevert(abi.encodeWithSelector(FeedReporter.ReportUnavailable.selector, feed));
            reporter.reportRound(address(feed), missing);
        }
    }

    function test_namesNoEmitterForAnAggregatorOfSeveralFeeds() public {
        SharedAggregator[2] memory caches = [new SharedAggregator(), new OpenSharedAggregator()];
        for (uint16 phase = 2; phase < 4; ++phase) {
            caches[phase - 2].publish(address(feed), 5);
            feed.startPhaseWith(phase, address(caches[phase - 2]));
            uint80 id = uint80(phase) << 64 | 1;
            vm.expectEmit();
            emit FeedReporter.FeedReported(address(feed), address(0), phase, 8, Report(id, 5, 1, 1, id, 1, true));
            reporter.report(address(feed));
        }
    }

    function test_noAmountOfGasMakesAPlainAggregatorLookShared() public {
        publish(feed, 1, 1, 1, 1);
        uint256 reports;
        for (uint256 gas = 2000; gas < 60_000; gas += 100) {
            vm.recordLogs();
            try reporter.report{gas: gas}(address(feed)) {
                assertEq(vm.getRecordedLogs()[0].topics[2], bytes32(uint256(uint160(feed.aggregator()))));
                ++reports;
            } catch {}
        }
        assertTrue(reports > 0 && reports < 580, "both outcomes occur");
    }

    function test_refusesWhatIsNotAProxy() public {
        address[3] memory wrong = [feed.aggregator(), makeAddr("no code"), address(reporter)];
        for (uint256 i; i < wrong.length; ++i) {
            vm.expectRevert(abi.encodeWithSelector(FeedEmitter.FeedNotAProxy.selector, wrong[i]));
            reporter.report(wrong[i]);
        }
    }

    function test_refusesAnAggregatorOfTwoWords() public {
        vm.mockCall(address(feed), abi.encodeCall(feed.aggregator, ()), abi.encode(feed.aggregator(), 0));
        vm.expectRevert(abi.encodeWithSelector(FeedEmitter.FeedNotAProxy.selector, feed));
        reporter.report(address(feed));
    }

    function test_refusesWhatBurnsAllItsGas() public {
        address burner = makeAddr("burner");
        vm.etch(burner, hex"fe");
        vm.expectRevert(abi.encodeWithSelector(FeedEmitter.FeedNotAProxy.selector, burner));
        reporter.report{gas: 1_100_000}(burner);
        vm.expectRevert(abi.encodeWithSelector(Attempt.AttemptOutOfGas.selector, burner));
        reporter.report{gas: 900_000}(burner);
    }

    function test_refusesAFeedWithoutDecimals() public {
        publish(feed, 1, 1, 1, 1);
        vm.mockCall(address(feed), abi.encodeCall(feed.decimals, ()), abi.encode(256));
        vm.expectRevert(abi.encodeWithSelector(FeedReporter.ReportUnavailable.selector, feed));
        reporter.report(address(feed));
    }

    function test_refusesAFeedWithoutARound() public {
        bytes memory nothing = abi.encodeWithSelector(FeedReporter.ReportUnavailable.selector, feed);
        vm.expectRevert(nothing);
        reporter.report(address(feed));

        vm.mockCallRevert(address(feed), abi.encodeCall(feed.latestRoundData, ()), "No access");
        vm.expectRevert(nothing);
        reporter.report(address(feed));
    }
}
