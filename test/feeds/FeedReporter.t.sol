// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";
import {FeedReporter} from "../../contracts/feeds/FeedReporter.sol";
import {LocalFeed} from "../../contracts/testing/LocalFeed.sol";
import {publish} from "../support/Publish.sol";

contract FeedReporterTest is Test {
    FeedReporter reporter = new FeedReporter();
    LocalFeed feed = new LocalFeed(8, "ETH / USD");

    function test_anyoneCanHaveTheProxysAnswerEmitted() public {
        feed.startPhase(2);
        publish(feed, 3, -5, 990, 1000);
        uint80 id = 2 << 64 | 3;
        address aggregator = feed.aggregator();
        vm.expectEmit();
        emit FeedReporter.FeedReported(address(feed), aggregator, id, -5, 990, 1000, id);
        vm.prank(makeAddr("stranger"));
        reporter.report(address(feed));
    }

    function test_refusesWhatIsNotAProxy() public {
        address[3] memory wrong = [feed.aggregator(), makeAddr("no code"), address(reporter)];
        for (uint256 i; i < wrong.length; ++i) {
            vm.expectRevert(abi.encodeWithSelector(FeedReporter.NotAFeedProxy.selector, wrong[i]));
            reporter.report(wrong[i]);
        }
    }

    function test_refusesAFeedWithoutARound() public {
        bytes memory nothing = abi.encodeWithSelector(FeedReporter.NothingToReport.selector, feed);
        vm.expectRevert(nothing);
        reporter.report(address(feed));

        vm.mockCallRevert(address(feed), abi.encodeCall(feed.latestRoundData, ()), "No access");
        vm.expectRevert(nothing);
        reporter.report(address(feed));
    }
}
