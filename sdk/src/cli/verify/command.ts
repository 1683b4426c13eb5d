import type { Command } from 'commander'
import { withHelp } from '../options.js'

const RPC_HELP = `
The RPC URL comes from RPC_URL. With --chain, it comes from RPC_URL_<chain id>, or else from whichever of RPC_URL,
ORIGIN_RPC_URL, REACTIVE_RPC_URL and DESTINATION_RPC_URL is on that chain.`

/** Declares `tidegate verify`. */
export function addVerifyCommand(program: Command): void {
  const verify = program
    .command('verify <address>')
    .description("write what an explorer needs to verify one of Tidegate's contracts; it submits nothing")
    .option('--chain <chain>', "the contract's chain, by id or name (default: that of RPC_URL)")
    .option('--tx <hash>', 'the transaction that created it, for a node with no history')
    .option('--out <folder>', 'where to write (default: verify/<chain id>-<address>)')
    .option('--json', 'print JSON')
    .action(async (address, options) => (await import('./verify.js')).verify(address, options))
  withHelp(verify, RPC_HELP, false, ['verify 0x…', 'verify 0x… --chain sepolia --tx 0x…'])
}
