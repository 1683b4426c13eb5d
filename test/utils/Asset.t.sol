// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Test} from "forge-std/Test.sol";
import {Asset} from "../../contracts/utils/Asset.sol";

contract AssetTest is Test {
    address constant TOKEN = address(0x70CE);
    bytes constant DECIMALS = abi.encodeWithSignature("decimals()");

    function test_decimalsAreAWordBelow256() public {
        _expect(abi.encode(0), true, 0);
        _expect(abi.encode(255), true, 255);
        _expect(abi.encode(6, 7), true, 6);
        _expect(abi.encode(256 + 6), false, 0);
        _expect(new bytes(31), false, 0);
        _expect("", false, 0);
    }

    function test_aRefusalIsNoDecimals() public {
        vm.mockCallRevert(TOKEN, DECIMALS, abi.encode(6));
        (bool known, uint8 decimals) = Asset.wrap(TOKEN).tryDecimals();
        assertEq(abi.encode(known, decimals), abi.encode(false, 0));
    }

    function _expect(bytes memory answer, bool expectKnown, uint8 expected) private {
        vm.mockCall(TOKEN, DECIMALS, answer);
        (bool known, uint8 decimals) = Asset.wrap(TOKEN).tryDecimals();
        assertEq(abi.encode(known, decimals), abi.encode(expectKnown, expected));
    }
}
