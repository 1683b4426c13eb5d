// Declares the commands that deploy a hub and change it.
import { type Command, Option } from 'commander'
import { repeated, requireWith, wholeNumber, withBasics } from '../options.js'

const NAME = "the hub's name, if the file has several"
const FEED =
  "a Chainlink proxy's address, or a known feed such as ETH/USD; repeat it. It may end like ,history=64,heartbeat=1h"
const REACTIVE_ONLY = [
  ...['--watchdog-interval', '--watchdog-tick', '--origin-funds', '--reactive-funds', '--destination-funds'],
  ...['--callback-proxy', '--gas-limit', '--reporter'],
]

export function addDeployCommands(hub: Command): void {
  addCreate(hub)
  addAdd(hub)
  addLanes(hub)
  addSync(hub)
}

function addCreate(hub: Command): void {
  const create = hub
    .command('create')
    .description('check, cost and deploy a hub; run it again to resume one that was cut off')
    .argument('[name]', 'its name in the file (default: one like ethereum-to-base)')
    .requiredOption('--feed <feed>', FEED, repeated)
    .option('--origin <chain>', "the feeds' chain, by name or id (default: that of ORIGIN_RPC_URL)")
    .option('--destination <chain>', 'the chain to mirror to (default: that of DESTINATION_RPC_URL)')
    .option('--relay <address>', "a lane: a relay's account; repeat it", repeated)
    .option('--standby <address>', 'a lane: a relay that sends only what the others have left; repeat it', repeated)
    .option('--quorum <n>', 'how many lanes must bring the same round (default: 1)', wholeNumber)
    .option('--delay <time>', 'how long a change of lanes waits, from 1h to 90d (default: 2d)')
    .option('--guardian <address|none>', 'who may suspend a lane at once (default: the signer, unless --ownerless)')
    .option('--ownerless', 'give up the hub, so that its lanes and feeds can never change')
    .action(async (name, options) => {
      checkDeploying(create)
      return (await import('./create.js')).create(name, options)
    })
  withBasics(
    withDeploying(create),
    'key',
    'hub create --origin sepolia --destination base-sepolia --feed ETH/USD --feed BTC/USD --reactive --relay 0x… --account owner',
    'hub create prices --feed ETH/USD,history=64 --relay 0x… --relay 0x… --reactive --quorum 2 --dry-run',
  )
}

function addAdd(hub: Command): void {
  const add = hub
    .command('add')
    .description('add feeds to a hub, or deploy a lane for it; run it again if it was cut off')
    .argument('[name]', NAME)
    .addOption(
      new Option('--feed <feed>', FEED).argParser(repeated).conflicts(['reactive', 'originMailbox', 'replace']),
    )
    .option('--replace <address>', 'the receiver of the lane that the new one is to replace')
    .action(async (name, options) => {
      checkDeploying(add)
      requireWith(add, '--feed', ['--heartbeat', '--history'])
      if (!options.feed && !options.reactive === !options.originMailbox) {
        add.error("error: use one of '--feed', '--reactive' and '--origin-mailbox'")
      }
      return (await import('./add.js')).add(name, options)
    })
  withBasics(
    withDeploying(add),
    'key',
    'hub add --feed LINK/USD --account owner',
    'hub add --reactive --replace 0x… --account owner',
  )
}

function withDeploying(command: Command): Command {
  return command
    .option('--heartbeat <time>', "the most time between two of a feed's rounds (default: from the table)")
    .option(
      '--history <rounds>',
      "how many of a feed's last rounds stay readable (default: 0, the latest alone)",
      wholeNumber,
    )
    .option('--reactive', 'a lane through Reactive Network')
    .option('--watchdog-interval <time>', "the time until a feed's next report (default: 6h)")
    .option('--watchdog-tick <blocks>', '1, 10, 100, 1000 or 10000', wholeNumber)
    .option('--origin-funds <coins>', "for the watchdog's reports")
    .option('--reactive-funds <coins>', 'for the mirror')
    .option('--destination-funds <coins>', 'for the deliveries (default for each: 100 updates a feed)')
    .option('--callback-proxy <address>', "the destination's callback proxy (default: from the table)")
    .option('--gas-limit <gas>', 'for each delivery (default: derived)', wholeNumber)
    .option('--reporter <address>', 'a FeedReporter that you trust (default: one in the file, or a new one)')
    .option('--origin-mailbox <address>', "a lane through Hyperlane: its mailbox on the feeds' chain")
    .option('--destination-mailbox <address>', "and its mailbox on the hub's chain")
    .option('--module <address>', "the security module that checks its messages (default: the mailbox's)")
    .option('--timeout <time>', 'how long to wait for the first prices', '2m')
    .option('--dry-run', 'check and show the cost, but send nothing; needs no key')
    .option('--yes', 'do not ask before spending')
}

function checkDeploying(command: Command): void {
  requireWith(command, '--reactive', REACTIVE_ONLY)
  requireWith(command, '--origin-mailbox', ['--destination-mailbox', '--module'])
  requireWith(command, '--destination-mailbox', ['--origin-mailbox'])
}

function addLanes(hub: Command): void {
  const changes = ['add', 'addStandby', 'remove', 'quorum', 'guardian', 'dryRun']
  const lanes = hub
    .command('lanes')
    .description('show the lanes and the pending change; announce, apply or cancel a change; suspend a lane')
    .argument('[name]', NAME)
    .option(
      '--add <lane>',
      "a relay's account, reactive or hyperlane; only this brings a suspended lane back",
      repeated,
    )
    .option('--add-standby <address>', 'the same, for a relay that is a standby', repeated)
    .option('--remove <lane>', 'an address, reactive or hyperlane; repeat any of these three', repeated)
    .option('--quorum <n>', 'how many lanes must bring the same round', wholeNumber)
    .option('--guardian <address|none>', 'who may suspend a lane at once')
    .option('--dry-run', 'show the change and its call data, but send nothing; needs no key')
    .addOption(
      new Option('--apply', 'apply the pending change; any key will do').conflicts([...changes, 'cancel', 'suspend']),
    )
    .addOption(new Option('--cancel', 'withdraw the pending change').conflicts([...changes, 'suspend']))
    .addOption(new Option('--suspend <lane>', 'as the guardian, stop hearing a lane at once').conflicts(changes))
    .option('--yes', 'do not ask before a suspension that stops the prices, or is for good')
    .action(async (name, options) => (await import('./lanes.js')).lanes(name, options))
  withBasics(
    lanes,
    'key',
    'hub lanes',
    'hub lanes --suspend 0x… --account guardian',
    'hub lanes --add 0x… --remove 0x… --account owner',
    'hub lanes --apply --account operator',
  )
}

function addSync(hub: Command): void {
  const sync = hub
    .command('sync')
    .description("have one lane bring each feed's latest round now")
    .argument('[name]', NAME)
    .option('--feed <feed>', 'only this feed, by its name or its proxy on the origin; repeat it', repeated)
    .addOption(
      new Option('--lane <kind>', 'relay is the signer (default: reactive if the hub has it, or else relay)').choices([
        'reactive',
        'relay',
        'hyperlane',
      ]),
    )
    .option('--max-fee <coins>', 'the most to pay Hyperlane for one message')
    .option('--timeout <time>', 'how long to wait for the rounds to arrive', '2m')
    .action(async (name, options) => {
      if (options.maxFee && options.lane !== 'hyperlane')
        sync.error("error: option '--max-fee' needs '--lane hyperlane'")
      return (await import('./sync.js')).sync(name, options)
    })
  withBasics(sync, 'key', 'hub sync --account operator', 'hub sync --lane hyperlane --max-fee 0.002 --account operator')
}
