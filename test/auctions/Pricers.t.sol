// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";
import {
    LinearPricer,
    LogisticPricer,
    LogisticToLinearPricer,
    PriceTerms,
    Pricer,
    SqrtPricer
} from "../../contracts/auctions/Pricers.sol";
import {VRGDA} from "../../contracts/auctions/VRGDA.sol";

contract PricersTest is Test {
    PriceTerms terms = PriceTerms(100, 0.5e18, 70, 130);

    function test_linear() public {
        _assertPricer(new LinearPricer(terms, 2e18), "linear", [int256(2e18), 0, 0, 0, 0]);
    }

    function test_logistic() public {
        _assertPricer(new LogisticPricer(terms, 99e18, 1e18), "logistic", [int256(99e18), 1e18, 0, 0, 0]);
    }

    function test_logisticToLinear() public {
        // Token 50 of 99 is due at ln(150 / 50).
        int256[5] memory args = [int256(99e18), 1e18, 50e18, 1.0986e18, 3e18];
        Pricer pricer = new LogisticToLinearPricer(terms, args[0], args[1], args[2], args[3], args[4]);
        _assertPricer(pricer, "logistic-to-linear", args);
    }

    function test_sqrt() public {
        _assertPricer(new SqrtPricer(terms, 4e18), "sqrt", [int256(4e18), 0, 0, 0, 0]);
    }

    function _assertPricer(Pricer pricer, string memory name, int256[5] memory args) private view {
        (string memory toldName, int256[5] memory toldArgs) = pricer.schedule();
        assertEq(toldName, name);
        assertEq(abi.encode(toldArgs), abi.encode(args));
        assertEq(VRGDA(address(pricer)).getVRGDAPrice(10e18, 0), 70, "floor");
        assertEq(VRGDA(address(pricer)).getVRGDAPrice(-10e18, 0), 130, "cap");
    }
}
