// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {console} from "forge-std/console.sol";
import {
    LinearPricer,
    LogisticPricer,
    LogisticToLinearPricer,
    PriceTerms,
    SqrtPricer
} from "../contracts/auctions/Pricers.sol";
import {Sale, SaleTerms} from "../contracts/auctions/Sale.sol";
import {VRGDA} from "../contracts/auctions/VRGDA.sol";
import {VRGDASale} from "../contracts/auctions/VRGDASale.sol";
import {ContractScript} from "./ContractScript.sol";

/// @title Deploys and uses a `VRGDASale`
contract SaleScript is ContractScript {
    using Strings for string;

    /// @notice `SCHEDULE` is none of linear, logistic, logistic-to-linear and sqrt.
    error UnknownSchedule(string schedule);

    /// @notice Deploys a sale, and before it a pricer unless `PRICER` names one.
    function run() external broadcasting {
        _requireCancun();
        _require("MAX_SUPPLY");
        SaleTerms memory terms = SaleTerms({
            pricer: _isSet("PRICER") ? VRGDA(_contract("PRICER")) : _deployPricer(),
            start: _seconds("START", 0),
            timeUnit: _seconds("TIME_UNIT", 1 days),
            maxSupply: uint64(_atMost(type(uint64).max, "MAX_SUPPLY", 0)),
            currency: _address("CURRENCY", address(0)),
            feed: _address("PRICE_FEED", address(0)),
            maxAge: uint32(_atMost(type(uint32).max, "MAX_AGE", 0))
        });
        string memory baseURI = vm.envOr("BASE_URI", string(""));
        Sale sale = new VRGDASale(_text("TOKEN_NAME"), _text("TOKEN_SYMBOL"), baseURI, _owner(), terms, _royalty());
        console.log("SALE=%s", address(sale));
    }

    /// @notice Deploys only the pricer, which any number of sales can share as their `PRICER`.
    function pricer() external broadcasting {
        _requireCancun();
        console.log("PRICER=%s", address(_deployPricer()));
    }

    /// @notice Buys for the signer, within ten minutes.
    /// @param maxCost In the currency's smallest unit. That much ether is sent, or that much of the token approved.
    function buy(address sale, uint256 count, uint256 maxCost) external broadcasting {
        Sale shop = Sale(_deployed("sale", sale));
        address currency = shop.terms().currency;
        if (currency != address(0)) {
            // `forceApprove` would broadcast the approval that a token such as USDT refuses.
            if (IERC20(currency).allowance(_signer(), sale) != 0) SafeERC20.forceApprove(IERC20(currency), sale, 0);
            SafeERC20.forceApprove(IERC20(currency), sale, maxCost);
        }
        // A chain that mines only on demand can have an old last block.
        uint256 deadline = Math.max(block.timestamp, vm.unixTime() / 1000) + 10 minutes;
        shop.buy{value: currency == address(0) ? maxCost : 0}(_signer(), count, maxCost, deadline);
    }

    /// @notice Sends all the proceeds to `to`. The signer must be the owner.
    function withdraw(address sale, address to) external broadcasting {
        Sale shop = Sale(_deployed("sale", sale));
        shop.withdraw(shop.terms().currency, to, type(uint256).max);
    }

    function _deployPricer() private returns (VRGDA) {
        PriceTerms memory price =
            PriceTerms(_signed("TARGET_PRICE"), _signed("PRICE_DECAY_PERCENT"), _number("FLOOR", 0), _number("CAP", 0));
        string memory schedule = _isSet("SCHEDULE") ? _text("SCHEDULE") : "linear";
        if (schedule.equal("linear")) return new LinearPricer(price, _signed("PER_TIME_UNIT"));
        if (schedule.equal("sqrt")) return new SqrtPricer(price, _signed("FIRST_UNIT"));
        if (schedule.equal("logistic")) {
            return new LogisticPricer(price, _signed("MAX_SELLABLE"), _signed("TIME_SCALE"));
        }
        if (!schedule.equal("logistic-to-linear")) revert UnknownSchedule(schedule);
        return new LogisticToLinearPricer(
            price,
            _signed("MAX_SELLABLE"),
            _signed("TIME_SCALE"),
            _signed("SOLD_BY_SWITCH"),
            _signed("SWITCH_TIME"),
            _signed("PER_TIME_UNIT")
        );
    }
}
