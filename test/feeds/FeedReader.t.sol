// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {FeedReader} from "../../contracts/feeds/FeedReader.sol";
import {MathTest} from "../support/MathTest.sol";

/// @dev Is itself the feed, so that it can answer anything.
contract FeedReaderTest is MathTest {
    uint256 constant NOW = 1_800_000_000;
    uint8 public decimals;
    int256 answer;
    uint256 updatedAt;

    function setUp() public {
        vm.warp(NOW);
    }

    function test_scalesToAWadRoundedDown() public {
        assertEq(this.read(2000e8, 8, NOW), 2000e18);
        assertEq(this.read(2000, 0, NOW), 2000e18);
        assertEq(this.read(1999, 21, NOW), 1);
        assertEq(this.read(type(int192).max, 0, NOW), uint256(int256(type(int192).max)) * 1e18);
    }

    function test_acceptsTheMaximumAgeAndNoMore() public {
        assertEq(this.read(1, 18, NOW - 3600), 1);
        vm.expectRevert(abi.encodeWithSelector(FeedReader.FeedStale.selector, this, 3601, 3600));
        this.read(1, 18, NOW - 3601);
    }

    function test_refusesAMissingOrFutureTime() public {
        vm.expectRevert(abi.encodeWithSelector(FeedReader.FeedIncomplete.selector, this));
        this.read(1, 18, 0);
        vm.expectRevert(abi.encodeWithSelector(FeedReader.FeedFromFuture.selector, this, NOW + 1));
        this.read(1, 18, NOW + 1);
    }

    function test_refusesAnAnswerThatIsNoPositiveWad() public {
        int256[5] memory answers = [int256(0), -1, 999, 1 << 191, 1 << 190];
        uint8[5] memory places = [8, 8, 21, 8, 78];
        for (uint256 i; i < answers.length; ++i) {
            vm.expectRevert(abi.encodeWithSelector(FeedReader.FeedAnswerUnusable.selector, this, answers[i]));
            this.read(answers[i], places[i], NOW);
        }
    }

    function read(int256 answer_, uint8 decimals_, uint256 updatedAt_) external returns (uint256) {
        (answer, decimals, updatedAt) = (answer_, decimals_, updatedAt_);
        return FeedReader.read(address(this), 3600);
    }

    function latestRoundData() external view returns (uint80, int256, uint256, uint256, uint80) {
        return (1, answer, updatedAt, updatedAt, 1);
    }
}
