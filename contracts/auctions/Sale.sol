// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {ReentrancyGuardTransient} from "@openzeppelin/contracts/utils/ReentrancyGuardTransient.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {FeedReader, FeedStatus} from "../feeds/FeedReader.sol";
import {Asset, toAsset} from "../utils/Asset.sol";
import {Attempt} from "../utils/Attempt.sol";
import {requireCompiledEvm} from "../utils/Evm.sol";
import {Withdrawable} from "../utils/Withdrawable.sol";
import {VRGDA} from "./VRGDA.sol";

/// @notice The terms of a `Sale`, which never change.
/// @param pricer Any deployed `VRGDA`, such as one of `Pricers.sol`. It has the schedule and the floor.
/// @param start Seconds since the Unix epoch, or 0 for the moment of deployment.
/// @param timeUnit Seconds in the pricer's unit of time. Positive.
/// @param maxSupply The most tokens that are ever sold. Positive, and within the pricer's schedule.
/// @param currency The ERC-20 that buyers pay in, or 0 for ether.
/// @param feed 0 if the pricer's prices are in the currency's smallest unit. Otherwise they are dollars with 18
/// decimals, and this AggregatorV3 feed gives the dollars for one whole unit of the currency.
/// @param maxAge Seconds after which the feed's round is stale. Positive with a feed, and otherwise 0.
struct SaleTerms {
    VRGDA pricer;
    uint40 start;
    uint40 timeUnit;
    uint64 maxSupply;
    address currency;
    address feed;
    uint32 maxAge;
}

/// @title Selling numbered tokens at a VRGDA's price
/// @notice Quotes, takes payment and keeps the proceeds for its owner. `VRGDASale` is the ERC-721 to deploy; inherit
/// this and write `_deliver` to sell anything else.
abstract contract Sale is Withdrawable, ReentrancyGuardTransient {
    /// @notice The most tokens in one purchase, so that it fits a transaction.
    uint256 public constant MAX_BATCH = 250;

    /// @dev For a due time, at deployment. It has a bound so that a contract which burns all its gas is named as no pricer.
    uint256 private constant PRICER_GAS = 5_000_000;

    VRGDA private immutable _pricer;
    uint40 private immutable _start;
    uint40 private immutable _timeUnit;
    uint64 private immutable _maxSupply;
    Asset private immutable _currency;
    address private immutable _feed;
    uint32 private immutable _maxAge;

    /// @dev One whole unit of the currency. Set only with a feed.
    uint256 private immutable _unit;

    /// @notice Tokens sold so far. Their ids run from 1 to this.
    uint256 public sold;

    /// @notice `buyer` paid `cost` for `count` tokens, numbered from `firstId`, which went to `to`.
    event Bought(address indexed buyer, address indexed to, uint256 firstId, uint256 count, uint256 cost);

    /// @notice The named field of the terms is outside its range, or is not the kind of contract that it should be.
    error SaleInvalidTerm(string field);

    /// @notice The sale opens at `start`.
    error SaleNotStarted(uint256 start);

    /// @notice The count is 0 or above `max`.
    error SaleCountOutOfRange(uint256 count, uint256 max);

    /// @notice Only `left` tokens are still for sale.
    error SaleSoldOut(uint256 count, uint256 left);

    /// @notice The buyer's deadline has passed.
    error SaleDeadlinePassed(uint256 deadline);

    /// @notice The cost is above the buyer's maximum.
    error SaleCostTooHigh(uint256 cost, uint256 maxCost);

    /// @notice The ether sent does not cover the cost.
    error SaleUnderpaid(uint256 cost, uint256 sent);

    /// @notice Ether was sent to a sale that is paid in a token.
    error SaleTakesNoEther(address currency);

    /// @notice The cost in dollars is too large to convert. It falls again with time.
    error SaleCostOverflow(uint256 dollars);

    /// @dev `nonReentrant` runs the guard's opcodes once, so that a chain without them refuses the deployment.
    constructor(SaleTerms memory given) nonReentrant {
        requireCompiledEvm();
        if (given.timeUnit == 0) revert SaleInvalidTerm("timeUnit");
        if (!_schedules(given.pricer, 1)) revert SaleInvalidTerm("pricer");
        if (given.maxSupply == 0 || !_schedules(given.pricer, given.maxSupply)) revert SaleInvalidTerm("maxSupply");
        bool inDollars = given.feed != address(0);
        if (inDollars == (given.maxAge == 0)) revert SaleInvalidTerm("maxAge");
        if (inDollars && FeedReader.inspect(given.feed, given.maxAge) != FeedStatus.Ok) revert SaleInvalidTerm("feed");

        (_pricer, _timeUnit, _maxSupply) = (given.pricer, given.timeUnit, given.maxSupply);
        _start = given.start == 0 ? uint40(block.timestamp) : given.start;
        _currency = toAsset(given.currency);
        (_feed, _maxAge, _unit) = (given.feed, given.maxAge, inDollars ? _currency.unit() : 0);
    }

    /// @notice Buys the next `count` tokens for `to`. Ether above the cost goes back to the caller; a token is taken
    /// by its allowance, and one that charges a fee is refused. A share-based one, such as stETH, may arrive 2 units
    /// short.
    /// @param count From 1 to `MAX_BATCH`.
    /// @param maxCost The most to pay for them all, in the currency's smallest unit.
    /// @param deadline The last second, since the Unix epoch, in which the purchase may happen.
    /// @return firstId The others follow it.
    /// @return cost What was paid: `quote(count)`.
    function buy(address to, uint256 count, uint256 maxCost, uint256 deadline)
        public
        payable
        virtual
        nonReentrant
        returns (uint256 firstId, uint256 cost)
    {
        if (block.timestamp > deadline) revert SaleDeadlinePassed(deadline);
        cost = quote(count);
        if (cost > maxCost) revert SaleCostTooHigh(cost, maxCost);

        firstId = sold + 1;
        sold += count;
        emit Bought(msg.sender, to, firstId, count, cost);
        _collect(cost);
        _deliver(to, firstId, count);
    }

    /// @notice What the next `count` tokens cost now. Reverts while they cannot be bought: before the start, beyond the
    /// supply, or while the feed is stale.
    /// @param count From 1 to `MAX_BATCH`.
    /// @return cost In the currency's smallest unit. Rounded up, so never 0.
    function quote(uint256 count) public view returns (uint256 cost) {
        if (block.timestamp < _start) revert SaleNotStarted(_start);
        if (count == 0 || count > MAX_BATCH) revert SaleCountOutOfRange(count, MAX_BATCH);
        if (count > _maxSupply - sold) revert SaleSoldOut(count, _maxSupply - sold);

        cost = _pricer.getVRGDACost(int256((block.timestamp - _start) * 1e18 / _timeUnit), sold, count);
        if (_feed == address(0)) return cost;
        if (cost > type(uint256).max / _unit) revert SaleCostOverflow(cost);
        return Math.ceilDiv(cost * _unit, FeedReader.read(_feed, _maxAge));
    }

    /// @notice The terms, with the start filled in.
    function terms() external view returns (SaleTerms memory) {
        return SaleTerms(_pricer, _start, _timeUnit, _maxSupply, Asset.unwrap(_currency), _feed, _maxAge);
    }

    /// @dev Hands over `count` tokens, numbered from `firstId`. They are paid for, and `buy` cannot be reentered.
    function _deliver(address to, uint256 firstId, uint256 count) internal virtual;

    function _collect(uint256 cost) private {
        if (!_currency.isEther()) {
            if (msg.value != 0) revert SaleTakesNoEther(Asset.unwrap(_currency));
            return _currency.pull(msg.sender, cost);
        }
        if (msg.value < cost) revert SaleUnderpaid(cost, msg.value);
        if (msg.value > cost) _currency.send(msg.sender, msg.value - cost);
    }

    /// @dev Whether the pricer has a due time for the token of this number.
    function _schedules(VRGDA pricer, uint256 token) private view returns (bool) {
        return Attempt.askWithin(PRICER_GAS, address(pricer), VRGDA.getTargetSaleTime.selector, token * 1e18, 1);
    }
}
