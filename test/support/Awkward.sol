// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// Tokens and receivers that misbehave in the ways that real ones do.

/// @dev Six decimals, like USDT, whose functions also return nothing and whose allowance must pass through 0.
contract AwkwardToken {
    enum Quirk {
        ReturnsNothing,
        ReturnsFalse,
        CallsFirst
    }

    uint8 public decimals = 6;
    uint256 public totalSupply;
    mapping(address => uint256) public balanceOf;
    mapping(address => mapping(address => uint256)) public allowance;
    Quirk private immutable _quirk;

    constructor(Quirk quirk) {
        _quirk = quirk;
    }

    function setDecimals(uint8 decimals_) external {
        decimals = decimals_;
    }

    /// @dev Also stands for a rebase.
    function setBalance(address holder, uint256 balance) public {
        totalSupply = totalSupply - balanceOf[holder] + balance;
        balanceOf[holder] = balance;
    }

    function mint(address to, uint256 amount) external returns (bool) {
        if (_quirk == Quirk.ReturnsFalse) return false;
        setBalance(to, balanceOf[to] + amount);
        return _succeed();
    }

    function approve(address spender, uint256 amount) external {
        require(amount == 0 || allowance[msg.sender][spender] == 0, "reset the allowance first");
        allowance[msg.sender][spender] = amount;
    }

    function transfer(address to, uint256 amount) external returns (bool) {
        if (_quirk == Quirk.CallsFirst) Reenterer(payable(to)).strike();
        return _move(msg.sender, to, amount);
    }

    function transferFrom(address from, address to, uint256 amount) external returns (bool) {
        allowance[from][msg.sender] -= amount;
        if (_quirk == Quirk.CallsFirst) Reenterer(payable(from)).strike();
        return _move(from, to, amount);
    }

    function _move(address from, address to, uint256 amount) private returns (bool) {
        if (_quirk == Quirk.ReturnsFalse) return false;
        balanceOf[from] -= amount;
        balanceOf[to] += amount;
        return _succeed();
    }

    function _succeed() private view returns (bool) {
        if (_quirk != Quirk.ReturnsNothing) return true;
        assembly {
            stop()
        }
    }
}

/// @dev Takes neither ether nor ERC-721 tokens.
contract Rejecter {}

contract GasBurner {
    receive() external payable {
        while (true) {}
    }
}

/// @dev Spends nearly 100,000 gas on an answer of 200 kB.
contract LongAnswerer {
    receive() external payable {
        assembly {
            revert(0, 200000)
        }
    }
}

/// @dev Once armed, makes one call the next time that it gets control, and keeps the outcome.
contract Reenterer {
    address private _target;
    uint96 private _value;
    bytes private _call;
    bool public succeeded;
    bytes4 public refusal;

    receive() external payable {
        strike();
    }

    function arm(address target, uint96 value, bytes calldata call) external {
        (_target, _value, _call) = (target, value, call);
    }

    function onERC721Received(address, address, uint256, bytes calldata) external returns (bytes4) {
        strike();
        return msg.sig;
    }

    function strike() public {
        address target = _target;
        if (target == address(0)) return;
        delete _target;
        (bool ok, bytes memory reason) = target.call{value: _value}(_call);
        (succeeded, refusal) = (ok, ok ? bytes4(0) : bytes4(reason));
    }
}

/// @dev Keeps shares, as stETH does, so a transfer is rounded down twice. A share is worth 1.9 tokens.
contract ShareToken {
    mapping(address => uint256) private _shares;

    function mint(address to, uint256 shares) external {
        _shares[to] += shares;
    }

    function transferFrom(address from, address to, uint256 amount) external returns (bool) {
        _shares[from] -= amount * 10 / 19;
        _shares[to] += amount * 10 / 19;
        return true;
    }

    function balanceOf(address holder) external view returns (uint256) {
        return _shares[holder] * 19 / 10;
    }
}
