// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {console} from "forge-std/console.sol";
import {toLimit} from "../contracts/limits/Limit.sol";
import {SpendAccount} from "../contracts/payments/SpendAccount.sol";
import {SpendPolicy} from "../contracts/payments/SpendPolicies.sol";
import {ContractScript} from "./ContractScript.sol";

/// @title Deploys a `SpendAccount`, and does what its owner does
/// @notice Funds and policies are in `TOKEN`, or else in ether. `docs/accounts.md` lists the environment variables.
contract SpendAccountScript is ContractScript {
    /// @notice Deploys an account with no funds and no policies.
    /// @dev Funding is a run of its own, so that nothing is ever sent to a deployment that failed.
    function run() external broadcasting {
        _requireCancun();
        console.log("SPEND_ACCOUNT=%s", address(new SpendAccount(_owner())));
    }

    /// @notice Sends the signer's funds.
    /// @param account Any spend account.
    /// @param amount In the smallest unit.
    function fund(address account, uint256 amount) external broadcasting {
        _send(_token(), address(_at(account)), amount);
    }

    /// @notice Lets an agent pay `PAYEES` a `BUDGET` that refills over `PERIOD`. It replaces the agent's policy for the
    /// token, which voids its requests and reservations.
    /// @param account One that the signer owns.
    /// @param agent The key that spends.
    function setPolicy(address account, address agent) external broadcasting {
        _require("PERIOD");
        uint256 budget = _number("BUDGET");
        bool anyPayee = _equal(_text("PAYEES"), "any");
        SpendPolicy memory policy = SpendPolicy({
            agent: agent,
            token: _token(),
            anyPayee: anyPayee,
            maxPayment: _number("MAX_PAYMENT", budget),
            limit: toLimit(budget, budget, _seconds("PERIOD", 0)),
            payees: anyPayee || _equal(_text("PAYEES"), "none") ? new address[](0) : vm.envAddress("PAYEES", ",")
        });
        _at(account).setPolicy(policy);
    }

    /// @notice Ends a policy, with its requests and reservations.
    /// @param account One that the signer owns.
    /// @param agent The key that has the policy.
    function removePolicy(address account, address agent) external broadcasting {
        _at(account).removePolicy(agent, _token());
    }

    /// @notice Allows a request's one payment, for three days.
    /// @param account One that the signer owns.
    /// @param requestId An open request.
    function approve(address account, uint64 requestId) external broadcasting {
        _at(account).approve(requestId);
    }

    /// @notice Ends a request, approved or not.
    /// @param account One that the signer owns, or in which it made the request.
    /// @param requestId An open request.
    function cancel(address account, uint64 requestId) external broadcasting {
        _at(account).cancel(requestId);
    }

    /// @notice Stops every agent, and voids all reservations.
    /// @param account One that the signer owns.
    function pause(address account) external broadcasting {
        _at(account).pause();
    }

    /// @notice Ends a pause.
    /// @param account One that the signer owns.
    function resume(address account) external broadcasting {
        _at(account).resume();
    }

    /// @notice Takes out all that the account holds of the token.
    /// @param account One that the signer owns.
    /// @param to Who receives it.
    function withdraw(address account, address to) external broadcasting {
        _at(account).withdraw(_token(), to, type(uint256).max);
    }

    /// @notice Takes out a part.
    /// @param account One that the signer owns.
    /// @param to Who receives it.
    /// @param amount In the smallest unit, and at most the balance.
    function withdraw(address account, address to, uint256 amount) external broadcasting {
        _at(account).withdraw(_token(), to, amount);
    }

    function _token() private view returns (address token) {
        token = _address("TOKEN", address(0));
        if (token != address(0)) _deployed("TOKEN", token);
    }

    function _at(address account) private view returns (SpendAccount) {
        bytes4 getter = SpendAccount(payable(account)).MAX_LIFETIME.selector;
        return SpendAccount(_ofKind("account", account, getter, "a SpendAccount"));
    }
}
