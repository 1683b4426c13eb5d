// Declares the commands. Each loads its code when it runs, so that --help and a typo answer at once.
import { Command } from 'commander'
import manifest from '../../../package.json' with { type: 'json' }
import { printable } from '../values/text.js'
import { addAccountCommands } from './account/commands.js'
import { addHubCommands } from './hub/commands.js'
import { addMirrorCommands } from './mirror/commands.js'
import { wholeNumber, withBasics } from './options.js'
import { addQuoteCommands } from './quote/commands.js'
import { addRelayCommand } from './relay/command.js'
import { addVerifyCommand } from './verify/command.js'

export function createProgram(): Command {
  const program = new Command('tidegate')
    .description(
      'Curves, rate limits, VRGDA prices and mirrored Chainlink feeds: try them on a local network, run mirrors, and give agents a budget.',
    )
    .version(manifest.version)
    .addHelpText('after', '\nExamples:\n  tidegate demo\n  tidegate quote limit --capacity 1000 --per 1d --at 6h')
  addDevnetCommands(program)
  addServe(program)
  addQuoteCommands(program)
  addHubCommands(program)
  addMirrorCommands(program)
  addRelayCommand(program)
  addAccountCommands(program)
  addVerifyCommand(program)

  for (const [path, command] of commandsOf(program))
    command.configureOutput({ outputError: (message, write) => write(oneLine(message, path)) })
  return program
}

/** A command and all below it, each with the words that call it. */
export function commandsOf(command: Command, path = command.name()): [string, Command][] {
  return [[path, command], ...command.commands.flatMap((child) => commandsOf(child, `${path} ${child.name()}`))]
}

/**
 * The arguments for commander to parse. Left alone, it answers a mistyped command beside `help` or `--help` with the
 * group's whole help, and reads only one word after `help`.
 */
export function withHelpResolved(program: Command, args: string[]): string[] {
  const path: string[] = []
  let group = program
  let asksForHelp = false
  for (const word of args) {
    if (group.commands.length === 0 || word.startsWith('-')) break
    if (word === 'help') {
      asksForHelp = true
      continue
    }
    path.push(word)
    const command = group.commands.find((child) => child.name() === word)
    if (!command) return path
    group = command
  }
  return asksForHelp ? [...path, '--help'] : args
}

/** commander puts its guess on a second line, and without one says nothing of what to do. */
function oneLine(message: string, path: string): string {
  const [, fault = '', guess] = /^(.*?)\.?(?:\n\((Did you mean .*)\))?\n$/s.exec(message) ?? []
  return `${printable(fault)}. ${guess ?? `See ${path} --help.`}\n`
}

function addDevnetCommands(program: Command): void {
  program
    .command('demo')
    .description('tour each family on a devnet, checking the SDK against the chain')
    .option('--rounds <file>', 'instead, mirror the recorded rounds of a CSV file and verify each')
    .option('--decimals <n>', "by how many to scale that file's prices, such as 1939.85 (default: 8)", wholeNumber)
    .addHelpText('after', '\nExamples:\n  tidegate demo\n  tidegate demo --rounds eth-usd.csv')
    .action(async ({ rounds, decimals }: { rounds?: string; decimals?: number }, demo: Command) => {
      if (rounds === undefined && decimals !== undefined) demo.error('error: --decimals needs --rounds')
      const passed =
        rounds === undefined
          ? await (await import('./demo/tour.js')).tour()
          : await (await import('./demo/replay.js')).replay(rounds, decimals)
      if (!passed) process.exitCode = 1
    })

  program
    .command('dev')
    .description('keep a devnet up, with live mirrored feeds, the dashboard and a paid route, until Ctrl-C')
    .option('--port <n>', "the dashboard's port (default: any free one)", wholeNumber)
    .option(
      '--rpc-port <n>',
      "the origin chain's port; the others take the next two (default: any free ones)",
      wholeNumber,
    )
    .option('--json', 'print the URLs and addresses as one line of JSON')
    .option('--faults <percent>', 'the chance of each: a delivery is dropped, repeated, delayed, reordered')
    .option('--seed <n>', 'decides which deliveries (default: 0)', wholeNumber)
    .option('--no-strict', 'deliver callbacks to Reactive and whole-chain subscriptions, unlike the real network')
    .addHelpText(
      'after',
      '\nExamples:\n  tidegate dev --port 8420 --rpc-port 8545\n  tidegate dev --faults 20% --seed 7',
    )
    .action(async (options) => (await import('./dev/dev.js')).dev(options))
}

function addServe(program: Command): void {
  const serve = program
    .command('serve')
    .description('serve the dashboard and the HTTP API for real networks; only the API needs a key')
    .option('--port <n>', 'the port to listen on', wholeNumber, 8420)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--allow-hosts <names...>', "names for the Host header, beside loopback's")
    .option('--max-fund <coins>', 'the most that one request may fund', '0.1')
    .option('--max-fund-reactive <coins>', 'the same on Reactive Network', '10')
    .option('--daily <n>', 'how many times that the API may spend on each chain in a day', wholeNumber, 10)
    .addHelpText('after', '\nThe API token comes from TIDEGATE_API_TOKEN. Without it, a new one is printed.')
    .action(async (options) => (await import('./serve.js')).serve(options))
  withBasics(serve, 'key', 'serve', 'serve --account operator --max-fund 0.05')
}
