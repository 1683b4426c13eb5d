// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {ERC20, ERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/ERC20Permit.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {Multicall} from "@openzeppelin/contracts/utils/Multicall.sol";
import {Test} from "forge-std/Test.sol";
import {Authorization, PERMIT2, X402_PERMIT2_PROXY} from "../../contracts/payments/Authorization.sol";
import {SpendAccount} from "../../contracts/payments/SpendAccount.sol";
import {SampleStablecoin} from "../../contracts/testing/SampleStablecoin.sol";

struct Permitted {
    address token;
    uint256 amount;
}

struct Permit {
    Permitted permitted;
    uint256 nonce;
    uint256 deadline;
}

struct Witness {
    address to;
    uint256 validAfter;
}

interface IPermit2 {
    struct Details {
        address to;
        uint256 requestedAmount;
    }

    function permitWitnessTransferFrom(
        Permit calldata permit,
        Details calldata details,
        address owner,
        bytes32 witness,
        string calldata witnessType,
        bytes calldata signature
    ) external;
}

/// @dev Stands in for x402's proxy, whose packages ship no bytecode.
contract ExactProxy {
    function settle(Permit calldata permit, address owner, Witness calldata witness, bytes calldata signature)
        external
    {
        require(block.timestamp >= witness.validAfter, "too early");
        IPermit2(PERMIT2)
            .permitWitnessTransferFrom(
                permit,
                IPermit2.Details({to: witness.to, requestedAmount: permit.permitted.amount}),
                owner,
                keccak256(abi.encode(keccak256("Witness(address to,uint256 validAfter)"), witness)),
                "Witness witness)TokenPermissions(address token,uint256 amount)Witness(address to,uint256 validAfter)",
                signature
            );
    }
}

/// @dev Takes keys' signatures only.
contract KeysOnlyCoin is SampleStablecoin(6) {
    function _isSignedBy(address from, bytes32 digest, bytes memory signature) internal pure override returns (bool) {
        return ECDSA.recover(digest, signature) == from;
    }
}

/// @dev Like Radius's SBC: 6 decimals and EIP-2612, but no EIP-3009.
contract PermitOnlyCoin is ERC20("Stable Coin", "SBC"), ERC20Permit("Stable Coin") {
    function mint(address to, uint256 amount) external {
        _mint(to, amount);
    }

    function decimals() public pure override returns (uint8) {
        return 6;
    }
}

/// @dev Lets one transaction make many transfers, and an authorization be cancelled.
contract BatchingCoin is SampleStablecoin(6), Multicall {
    function cancel(bytes32 nonce) external {
        authorizationState[msg.sender][nonce] = true;
    }
}

/// @dev What an agent and a facilitator do.
abstract contract PaymentTest is Test {
    /// @dev Uniswap's own build, which a package of theirs has inside a TypeScript file.
    function installPermit2() internal {
        string memory file =
            vm.readFile("node_modules/@uniswap/universal-router/typechain/factories/Permit2__factory.ts");
        string memory code = vm.split(vm.split(file, "_bytecode =")[1], '"')[1];
        vm.etch(PERMIT2, vm.parseBytes(code));
        (bool built, bytes memory runtime) = PERMIT2.call("");
        assertTrue(built);
        vm.etch(PERMIT2, runtime);
        vm.etch(X402_PERMIT2_PROXY, type(ExactProxy).runtimeCode);
    }

    function sign(SpendAccount account, uint256 key, bytes32 digest) internal view returns (bytes memory) {
        bytes32 kind = keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");
        bytes32 domain = keccak256(abi.encode(kind, keccak256("SpendAccount"), keccak256("1"), block.chainid, account));
        bytes32 message = keccak256(abi.encode(keccak256("Reservation(bytes32 digest)"), digest));
        (uint8 v, bytes32 r, bytes32 s) = vm.sign(key, keccak256(abi.encodePacked("\x19\x01", domain, message)));
        return abi.encodePacked(r, s, v, uint8(0));
    }

    function settle(address from, Authorization memory a, bytes memory signature, bool permit2)
        internal
        returns (bool moved)
    {
        if (permit2) {
            Permitted memory permitted = Permitted({token: a.token, amount: a.amount});
            Permit memory permit = Permit({permitted: permitted, nonce: uint256(a.nonce), deadline: a.validBefore});
            Witness memory witness = Witness({to: a.to, validAfter: a.validAfter});
            (moved,) = X402_PERMIT2_PROXY.call(abi.encodeCall(ExactProxy.settle, (permit, from, witness, signature)));
        } else {
            try SampleStablecoin(a.token)
                .transferWithAuthorization(from, a.to, a.amount, a.validAfter, a.validBefore, a.nonce, signature) {
                moved = true;
            } catch {}
        }
    }
}
