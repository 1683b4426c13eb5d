// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// Stand-ins for what the readers read, where the real contract is not on npm.

import {ERC20, ERC4626, IERC20} from "@openzeppelin/contracts/token/ERC20/extensions/ERC4626.sol";
import {FeedRound} from "../../contracts/feeds/FeedRounds.sol";

/// @dev A feed with one round, which can be anything, and the ways in which a feed fails.
contract OpenFeed {
    enum Fault {
        None,
        RevertsWithReason,
        RevertsSilently,
        ReturnsTooLittle,
        BurnsAllGas,
        NeedsMuchGas,
        FailsAfterMuchGas
    }

    string public constant description = "Open";
    uint8 public decimals;
    Fault private _fault;
    FeedRound private _round;

    constructor(uint8 decimals_, int256 answer) {
        set(decimals_, FeedRound(1, answer, block.timestamp, block.timestamp, 1));
    }

    function set(uint8 decimals_, FeedRound memory round) public {
        (decimals, _round) = (decimals_, round);
    }

    function publish(int256 answer, uint256 updatedAt) external {
        _round = FeedRound(1, answer, updatedAt, updatedAt, 1);
    }

    function fail(Fault fault) external {
        _fault = fault;
    }

    function latestRoundData() external view returns (FeedRound memory) {
        Fault fault = _fault;
        require(fault != Fault.RevertsWithReason, "No data present");
        require(fault != Fault.RevertsSilently);
        assembly {
            if eq(fault, 3) { return(0, 128) }
            if eq(fault, 4) { invalid() }
        }
        uint256 start = gasleft();
        while (fault >= Fault.NeedsMuchGas && start - gasleft() < 900_000) {}
        require(fault != Fault.FailsAfterMuchGas, "No data present");
        return _round;
    }
}

contract Flags {
    mapping(address subject => bool) public getFlag;

    function set(address subject, bool raised) external {
        getFlag[subject] = raised;
    }
}

/// @dev Tells its rate as wstETH, USDN and an ERC-4626 vault with 18 decimals do.
contract Wrapper {
    uint256 public stEthPerToken;

    constructor(uint256 rate) {
        set(rate);
    }

    function set(uint256 rate) public {
        stEthPerToken = rate;
    }

    function divisor() external view returns (uint256) {
        return stEthPerToken;
    }

    function convertToAssets(uint256 shares) external view returns (uint256) {
        return shares * stEthPerToken / 1e18;
    }
}

/// @dev Its shares have 12 decimals more than its asset.
contract Vault is ERC4626 {
    constructor(IERC20 asset_) ERC20("Vault", "VAULT") ERC4626(asset_) {}

    function _decimalsOffset() internal pure override returns (uint8) {
        return 12;
    }
}

/// @dev Chainlink's VerifierProxy and FeeManager in one. It bills as they do, and checks no signatures.
contract Verifier {
    struct Charge {
        address asset;
        uint256 amount;
    }

    address private constant WETH = address(0xE7);
    bool private _bills = true;

    function stopBilling() external {
        _bills = false;
    }

    function verify(bytes calldata payload, bytes calldata parameters) external payable returns (bytes memory report) {
        (, report) = abi.decode(payload, (bytes32[3], bytes));
        if (!_bills) return report;
        (Charge memory fee,,) = getFeeAndReward(msg.sender, report, abi.decode(parameters, (address)));
        require(msg.value == fee.amount, "InvalidDeposit");
    }

    // forge-lint: disable-next-line(mixed-case-function)
    function s_feeManager() external view returns (address) {
        return _bills ? address(this) : address(0);
    }

    // forge-lint: disable-next-line(mixed-case-function)
    function i_nativeAddress() external pure returns (address) {
        return WETH;
    }

    /// @dev The report's native fee, with a surcharge of 10%.
    function getFeeAndReward(address, bytes memory report, address quote)
        public
        pure
        returns (Charge memory fee, Charge memory reward, uint256 discount)
    {
        require(quote == WETH, "InvalidQuote");
        (,,, uint256 nativeFee) = abi.decode(report, (bytes32, uint32, uint32, uint192));
        return (Charge(WETH, nativeFee * 11 / 10), reward, discount);
    }
}

/// @dev A volatility oracle that says what it is told to, and has no `update`.
contract FixedVolatility {
    uint256 public realizedVolatility;
    uint256 public latestTimestamp;

    function set(uint256 volatility, uint256 timestamp) external {
        (realizedVolatility, latestTimestamp) = (volatility, timestamp);
    }
}
