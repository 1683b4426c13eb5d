import type { Command } from 'commander'
import { wholeNumber, withBasics } from '../options.js'

export function addRelayCommand(program: Command): void {
  const relay = program
    .command('relay')
    .description('feed the mirrors that were created with --relay, until stopped')
    .argument('[names...]', 'which mirrors (default: all that this key can write)')
    .option('--confirmations <blocks>', "blocks wanted on top of a round's own (default: from the table)", wholeNumber)
    .option(
      '--backfill <rounds>',
      'the most missed rounds of a feed to add to its history (default: 1000)',
      wholeNumber,
    )
    .option(
      '--max-log-range <blocks>',
      'the longest query for logs; a lower limit is found (default: 2000)',
      wholeNumber,
    )
    .option('--poll <milliseconds>', 'between two looks at each origin (default: 500)', wholeNumber)
    .option('--recheck <time>', 'between two checks of every feed, whatever the logs say', '30s')
    .option('--stuck-after <time>', 'when to replace a pending transaction', '60s')
    .option('--max-gas-price <gwei>', "the most to offer; it never goes above 8 times the market's price")
    .option('--once', 'catch up, then exit')
    .action(async (names, options) => (await import('./relay.js')).relay(names, options))
  withBasics(relay, 'key', 'relay --account relayer --password-file /run/secrets/relayer')
}
