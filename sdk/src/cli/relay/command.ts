import { type Command, Option } from 'commander'
import { withMonitorOptions } from '../monitor/options.js'
import { requireWith, wholeNumber, withBasics } from '../options.js'

export function addRelayCommand(program: Command): void {
  const relay = program
    .command('relay')
    .description(
      'feed hubs, and the mirrors that were created with --relay, until stopped; it follows changes to the file',
    )
    .argument('[names...]', 'which hubs and mirrors (default: all that this key can write)')
    .option('--confirmations <blocks>', "blocks wanted on top of a round's own (default: from the table)", wholeNumber)
    .option('--quorum <n>', "how many of the origin's URLs must agree on a round (default: 1)", wholeNumber)
    .option('--standby <time>', 'bring a hub only the rounds that its other lanes have left for this long, such as 30s')
    .option('--dispatch', "pay on the origin for each round of the hubs' Hyperlane lanes; the key need be no lane")
    .option('--dispatch-max-fee <coins>', 'the most to pay Hyperlane for one message (default: 0.01)')
    .option('--dispatch-gas <gas>', 'to buy on the destination for each feed (default: 125000)', wholeNumber)
    .option('--dispatch-retry <time>', 'when to send again a round that has not arrived (default: 15m)')
    .option(
      '--backfill <rounds>',
      'the most missed rounds of a feed to add to its history (default: 1000)',
      wholeNumber,
    )
    .option(
      '--max-log-range <blocks>',
      'the longest query for logs, for feeds that cannot be read in a batch (default: 2000)',
      wholeNumber,
    )
    .option('--poll <milliseconds>', 'between two looks at each origin (default: 500)', wholeNumber)
    .option('--recheck <time>', 'between two full checks of both ends of every feed', '30s')
    .option('--stuck-after <time>', 'when to replace a pending transaction', '60s')
    .option('--max-gas-price <gwei>', "the most to offer; it never goes above 8 times the market's price")
    .option('--min-tip <gwei>', 'the least to tip, whatever the node suggests (default: 0.001)')
    .option('--max-head-age <time>', "when a chain's newest block is too old (default: from the chain's pace)")
    .option('--max-lag <time>', "how long a due round may wait before it is a problem (default: from the chain's pace)")
    .addOption(new Option('--once', 'catch up, then exit').conflicts('listen'))
    .hook('preAction', (own) =>
      requireWith(own, '--dispatch', ['--dispatch-max-fee', '--dispatch-gas', '--dispatch-retry']),
    )
    .action(async (names, options) => (await import('./relay.js')).relay(names, options))
  withBasics(
    withMonitorOptions(relay),
    'key',
    'relay --account relayer --password-file /run/secrets/relayer --listen 9464',
  )
}
