// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

// A released path, kept for those who import it.
// forge-lint: disable-next-line(unaliased-plain-import)
import "../utils/Withdrawable.sol";
