import { type Command, Option } from 'commander'
import { withMonitorOptions } from '../monitor/options.js'
import { type FileOptions, requireWith, wholeNumber, withBasics } from '../options.js'
import type { LimitOptions } from './examine.js'
import type { Watched } from './select.js'

const NAME = "the mirror's name, if the file has several"

/** Declares `tidegate mirror`. */
export function addMirrorCommands(program: Command): void {
  const mirror = program
    .command('mirror')
    .description('create and operate mirrors of Chainlink feeds')
    .addHelpText('after', '\nExample:\n  tidegate mirror status')
  addCreate(mirror)
  addReaders(mirror)
  addOperations(mirror)
}

function addCreate(mirror: Command): void {
  const reactiveOnly = (flags: string, description: string): Option => new Option(flags, description).conflicts('relay')
  const create = mirror
    .command('create')
    .description('check, cost and deploy a mirror; run it again to resume one that was cut off')
    .argument('[name]', 'its name in the file (default: one like eth-usd-on-base)')
    .requiredOption('--feed <feed>', "the Chainlink proxy's address, or a known feed such as ETH/USD")
    .option('--origin <chain>', "the feed's chain, by name or id (default: that of ORIGIN_RPC_URL)")
    .option('--destination <chain>', 'the chain to mirror to (default: that of DESTINATION_RPC_URL)')
    .option('--heartbeat <time>', "the most time between two of the feed's rounds, such as 1h")
    .option('--relay', 'have it fed by "tidegate relay", not by Reactive Network')
    .addOption(new Option('--relayer <address>', "the relay's account (default: the signer)").implies({ relay: true }))
    .addOption(reactiveOnly('--watchdog', 'have reports asked for on silence, and now and then regardless'))
    .addOption(
      reactiveOnly('--watchdog-interval <time>', 'the time until the next report (default: 6h)').implies({
        watchdog: true,
      }),
    )
    .addOption(
      reactiveOnly('--watchdog-tick <blocks>', '1, 10, 100, 1000 or 10000')
        .argParser(wholeNumber)
        .implies({ watchdog: true }),
    )
    .option('--filter-deviation <percent>', 'leave out rounds that moved less, such as 0.5%')
    .option('--filter-heartbeat <time>', 'unless they are this much newer than the last one sent')
    .addOption(reactiveOnly('--origin-funds <coins>', "for the watchdog's reports"))
    .addOption(reactiveOnly('--reactive-funds <coins>', 'for the mirror'))
    .addOption(reactiveOnly('--destination-funds <coins>', 'for the deliveries (default for each: 100 updates)'))
    .addOption(reactiveOnly('--callback-proxy <address>', "the destination's callback proxy (default: from the table)"))
    .addOption(reactiveOnly('--gas-limit <gas>', 'for each delivery (default: derived)').argParser(wholeNumber))
    .addOption(
      reactiveOnly('--reporter <address>', 'a FeedReporter that you trust (default: one in the file, or a new one)'),
    )
    .option('--timeout <time>', 'how long to wait for the first price', '2m')
    .option('--dry-run', 'check and show the cost, but send nothing; needs no key')
    .option('--yes', 'do not ask before spending')
    .action(async (name, options) => (await import('./create.js')).create(name, options))
  withBasics(
    create,
    'key',
    'mirror create --origin sepolia --destination base-sepolia --feed ETH/USD --watchdog --account operator',
    'mirror create --origin ethereum --destination rootstock --feed BTC/USD --relay --dry-run --relayer 0x…',
  )
}

function addReaders(mirror: Command): void {
  const list = mirror
    .command('list')
    .description('list the mirrors in the deployments file')
    .option('--known', 'instead, list the known chains and feeds')
    .action(async (options) => (await import('./list.js')).list(options))
  withBasics(list, 'file', 'mirror list')

  const status = mirror
    .command('status')
    .description('show rounds, lag, funds and the next step; exits with 2 if a mirror is unhealthy')
    .argument('[names...]', 'which mirrors, and with --watch which hubs (default: all)')
  withBasics(
    withStatusOptions(status, 'all', () => import('./status.js')),
    'key',
    'mirror status --json',
    'mirror status --watch --listen 9464',
    'mirror status --watch --top-up reactive=20 --top-up base=0.02 --top-up ethereum=0.01 --account top-ups',
  )
}

/**
 * Gives `status` its options and its action, for mirrors or for hubs.
 * @param watched Which of the file's entries `--watch` covers.
 */
export function withStatusOptions(
  status: Command,
  watched: Watched,
  load: () => Promise<{ status(names: string[], options: FileOptions & LimitOptions): Promise<void> }>,
): Command {
  status
    .option('--max-lag <time>', 'how long a round may take to arrive', '2m')
    .option('--max-head-age <time>', "how old a node's newest block may be (default: 2m, and 10m on Rootstock)")
    .option('--watch', 'keep checking, and log when each problem begins and ends')
    .option('--interval <time>', 'with --watch, the time between two checks (default: 10s)')
    .option(
      '--top-up <chain=coins>',
      "with --watch, keep that chain's payers funded with at most so much in any 24 hours; repeat it for each chain",
      repeated,
    )
    .option(
      '--top-up-file <path>',
      'where top-ups are counted (default: tidegate.top-ups.json, beside the deployments file)',
    )
    .action(async (names, options) => {
      requireWith(status, '--watch', ['--listen', '--interval', '--top-up'])
      requireWith(status, '--top-up', ['--top-up-file', '--account', '--keystore', '--password-file', '--from'])
      if (options.watch) return (await import('./watch/watch.js')).watch(names, options, watched)
      return (await load()).status(names, options)
    })
  return withMonitorOptions(status)
}

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}

export function withAmounts(command: Command, unit: string): Command {
  return command
    .option(`--origin <${unit}>`, "the watchdog's payer on the origin")
    .option(`--reactive <${unit}>`, 'the mirror on Reactive Network')
    .option(`--destination <${unit}>`, 'the payer on the destination')
}

export function withAllAmounts(withdraw: Command): Command {
  const all = new Option('--all', 'everything, from every payer').conflicts(['origin', 'reactive', 'destination'])
  return withAmounts(withdraw, 'coins|all').addOption(all)
}

function addOperations(mirror: Command): void {
  const operation = (verb: 'fund' | 'sync' | 'pause' | 'resume' | 'withdraw', description: string): Command =>
    mirror
      .command(verb)
      .description(description)
      .argument('[name]', NAME)
      .action(async (name, options) => (await import('./operate.js'))[verb](name, options))

  const fund = withAmounts(
    operation('fund', "send coin to a mirror's payers, or a hub's, and pay off their debts from it"),
    'coins',
  )
  withBasics(fund, 'key', 'mirror fund --reactive 5 --destination 0.02 --account operator')

  const sync = operation('sync', "bring the feed's latest round now, and follow a new aggregator")
    .option('--round <id>', 'instead, fill or correct this round in the history: a full id, or phase:round')
    .option('--timeout <time>', 'how long to wait for it to arrive', '2m')
  withBasics(sync, 'key', 'mirror sync --account operator')

  withBasics(
    operation('pause', 'end the subscriptions, and with them the bills'),
    'key',
    'mirror pause --account operator',
  )
  withBasics(operation('resume', 'subscribe again; follow it with sync'), 'key', 'mirror resume --account operator')

  const withdraw = withAllAmounts(operation('withdraw', 'take unspent coin back to the owner'))
  withBasics(withdraw, 'key', 'mirror withdraw --all --account operator')
}
