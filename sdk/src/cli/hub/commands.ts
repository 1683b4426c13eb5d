import type { Command } from 'commander'
import { withBasics } from '../options.js'
import { addDeployCommands } from './deployCommands.js'
import { addStatusCommands } from './statusCommands.js'

/** Declares `tidegate hub`. */
export function addHubCommands(program: Command): void {
  const hub = program
    .command('hub')
    .description('create and operate hubs: many Chainlink feeds, mirrored over several lanes')
    .addHelpText('after', '\nExample:\n  tidegate hub list')
  addDeployCommands(hub)
  addList(hub)
  addStatusCommands(hub)
}

function addList(hub: Command): void {
  const list = hub
    .command('list')
    .description('list the hubs in the deployments file, and the address of each feed')
    .action(async (options) => (await import('./list.js')).list(options))
  withBasics(list, 'file', 'hub list')
}
