// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IERC4626} from "@openzeppelin/contracts/interfaces/IERC4626.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {FeedReader, FeedTerms} from "../contracts/feeds/FeedReader.sol";
import {RateTerms} from "../contracts/feeds/RateReader.sol";
import {SequencerTerms} from "../contracts/feeds/Sequencer.sol";
import {toToken} from "../contracts/utils/Asset.sol";
import {ContractScript} from "./ContractScript.sol";

/// @title Reads a feed's, a sequencer's and a rate's terms from environment variables
/// @notice `docs/adapters.md` lists them.
abstract contract FeedScript is ContractScript {
    function _feed() internal view returns (FeedTerms memory) {
        return _feed("PRICE_FEED", "MAX_AGE");
    }

    /// @dev Each argument names a variable.
    function _feed(string memory feed, string memory maxAge) internal view returns (FeedTerms memory) {
        return FeedTerms(_contract(feed), _maxAge(maxAge, _text(maxAge)));
    }

    /// @dev Seconds, or `any`, from the `value` of the variable `name`.
    function _maxAge(string memory name, string memory value) internal pure returns (uint256) {
        if (_equal(value, "any")) return FeedReader.ANY_AGE;
        try vm.parseUint(value) returns (uint256 age) {
            if (age != 0 && age < 1e11) return age;
        } catch {}
        revert InvalidVariable(name, "any, or seconds from 1 and below 1e11");
    }

    /// @dev All 0 if none is named.
    function _sequencer() internal view returns (SequencerTerms memory terms) {
        if (_isSet("UPTIME_FEED")) {
            _refuse("SEQUENCER_FLAGS", "unset with UPTIME_FEED");
            uint32 gracePeriod = uint32(_atMost(type(uint32).max, "GRACE_PERIOD", 1 hours));
            return SequencerTerms(_contract("UPTIME_FEED"), gracePeriod, false);
        }
        _refuse("GRACE_PERIOD", "unset without UPTIME_FEED");
        if (_isSet("SEQUENCER_FLAGS")) return SequencerTerms(_contract("SEQUENCER_FLAGS"), 0, true);
    }

    /// @dev Whether any of a rate's variables is set, so that half a rate is refused and not ignored.
    function _hasRate() internal view returns (bool) {
        return _isSet("RATE_VAULT") || _isSet("RATE_SOURCE") || _isSet("RATE_SIGNATURE") || _isSet("RATE_ARGUMENT")
            || _isSet("RATE_DECIMALS");
    }

    function _rate() internal view returns (RateTerms memory) {
        if (_isSet("RATE_VAULT")) return _vaultRate();
        address source = _contract("RATE_SOURCE");
        string memory signature = _text("RATE_SIGNATURE");
        string[] memory parts = vm.split(signature, "(");
        bool takesAmount = parts.length == 2 && _equal(parts[1], "uint256)");
        if (!takesAmount) {
            if (parts.length != 2 || !_equal(parts[1], ")")) {
                revert InvalidVariable("RATE_SIGNATURE", "like getRate() or valueOf(uint256)");
            }
            _refuse("RATE_ARGUMENT", "unset for a function that takes nothing");
        }
        uint256 argument = takesAmount ? _number("RATE_ARGUMENT") : 0;
        return RateTerms(source, bytes4(keccak256(bytes(signature))), argument, uint8(_atMost(36, "RATE_DECIMALS", 18)));
    }

    function _vaultRate() private view returns (RateTerms memory) {
        string[4] memory others = ["RATE_SOURCE", "RATE_SIGNATURE", "RATE_ARGUMENT", "RATE_DECIMALS"];
        for (uint256 i; i < others.length; ++i) {
            _refuse(others[i], "unset with RATE_VAULT");
        }
        address vault = _ofKind("RATE_VAULT", _address("RATE_VAULT"), IERC4626.asset.selector, "an ERC-4626 vault");
        uint8 decimals = uint8(Math.log10(toToken(IERC4626(vault).asset()).unit()));
        return RateTerms(vault, IERC4626.convertToAssets.selector, toToken(vault).unit(), decimals);
    }
}
