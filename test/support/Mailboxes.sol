// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// @dev For tests that need no real mailbox, which are in counterparts/. It is as harsh as the real one can be: it
/// demands its fee, keeps whatever is paid beyond that, and buys only 50,000 gas unless the metadata says more.
contract KeepingMailbox {
    uint256 public constant GAS_PRICE = 3;
    uint32 public immutable localDomain;
    address public immutable defaultIsm = address(this);

    event Dispatched(address sender, uint32 domain, bytes32 recipient, bytes body, bytes metadata);

    constructor(uint32 domain) {
        localDomain = domain;
    }

    function dispatch(uint32 domain, bytes32 recipient, bytes calldata body, bytes calldata metadata)
        external
        payable
        returns (bytes32)
    {
        require(msg.value >= quoteDispatch(domain, recipient, body, metadata), "insufficient payment");
        emit Dispatched(msg.sender, domain, recipient, body, metadata);
        return keccak256(body);
    }

    function quoteDispatch(uint32, bytes32, bytes calldata, bytes calldata metadata) public pure returns (uint256) {
        require(metadata.length == 0 || bytes2(metadata) == 0x0001, "invalid metadata variant");
        return GAS_PRICE * (metadata.length < 66 ? 50_000 : uint256(bytes32(metadata[34:66])));
    }
}

/// @dev What a receiver's constructor takes for a security module.
contract NamedModule {
    uint8 public constant moduleType = 5;
}
