// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Script} from "forge-std/Script.sol";
import {console} from "forge-std/console.sol";

/// @title Runs many scripts in one `forge script` process, since starting one takes seconds
contract ScriptRunner is Script {
    struct Variable {
        string name;
        string value;
    }

    struct Job {
        address script;
        bytes call;
        Variable[] variables;
    }

    /// @notice Prints "ok", or the revert data, for each job.
    /// @dev The caller puts each script's code on the chain. An import would compile it a second time.
    function run(Job[] memory jobs) external {
        for (uint256 i; i < jobs.length; ++i) {
            Job memory job = jobs[i];
            vm.allowCheatcodes(job.script);
            vm.makePersistent(job.script);
            _set(job.variables, true);
            (bool succeeded, bytes memory result) = job.script.call(job.call);
            _set(job.variables, false);
            console.log("RESULT=%s", succeeded ? "ok" : vm.toString(result));
            try vm.stopBroadcast() {} catch {}
            vm.selectFork(0);
        }
    }

    function _set(Variable[] memory variables, bool on) private {
        for (uint256 i; i < variables.length; ++i) {
            vm.setEnv(variables[i].name, on ? variables[i].value : "");
        }
    }
}
