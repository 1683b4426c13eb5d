import { type Command, Option } from 'commander'
import { wholeNumber } from '../options.js'

const TIMES_HELP = `
A duration is like 90s, 5min, 30d, 48mo or "1d 12h". A month is a twelfth of 365 days, and m is minutes.
A date is like 2026-03-01 or 2026-03-01T12:00+01:00, in UTC by default, or "now".
<when> is a date, or a duration after the start. One --at prints the bare value.`

export function addQuoteCommands(program: Command): void {
  const quote = program
    .command('quote')
    .description('work out a curve, a VRGDA price or a rate limit as the contracts would, with no chain')
    .addHelpText('after', '\nExample:\n  tidegate quote curve --to 1000 --duration 30d --curvature 3')

  withTimeline(
    quote
      .command('curve')
      .description('an amount that moves along a curve, or fades with a half-life')
      .option('--from <amount>', 'the value at the start', '0')
      .option('--to <amount>', 'the value at the end')
      .option('--duration <duration>', 'how long it takes')
      .addOption(new Option('--end <date>', 'instead, when it ends').conflicts('duration'))
      .option('--curvature <k>', 'from -1000 to 1000: positive starts slowly, negative fast (default: 0, straight)')
      .addOption(
        new Option('--half-life <duration>', 'instead of a curve, halve --from this often').conflicts([
          'to',
          'duration',
          'end',
          'curvature',
        ]),
      ),
    'curve --to 1000 --start 2026-03-01 --duration 4y --curvature 2 --every 1y',
    'curve --from 100 --half-life 90d --at 30d',
  ).action(async (options) => (await import('./quotes.js')).quote('curve', options))

  withTimeline(
    quote
      .command('vrgda')
      .description("a VRGDA's price, as time passes without another sale")
      .requiredOption('--price <amount>', 'the price of a token that is sold on schedule')
      .requiredOption('--cheaper-by <percent>', 'how much it falls in each --per without a sale, such as 31%')
      .option('--per <duration>', "the auction's unit of time", '1d')
      .requiredOption('--tokens <n>', 'how many should sell in the first --over')
      .option('--over <duration>', '(default: one --per)')
      .option('--schedule <name>', 'linear (the default), sqrt, logistic or logistic-to-linear')
      .option('--supply <n>', 'what a logistic schedule tapers towards')
      .option('--steady <n>', 'for logistic-to-linear, the tokens for each --per after --over')
      .option('--floor <amount>', 'the lowest price')
      .option('--cap <amount>', 'the highest price')
      .option('--sold <n>', 'tokens sold so far', wholeNumber, 0)
      .option('--count <n>', 'give the cost of this many more, instead of the price', wholeNumber),
    'vrgda --price 69.42 --cheaper-by 31% --tokens 2 --sold 25 --at 10d',
    'vrgda --price 0.5 --cheaper-by 20% --tokens 500 --over 30d --sold 100 --floor 0.05 --csv',
  ).action(async (options) => (await import('./quotes.js')).quote('vrgda', options))

  withTimeline(
    quote
      .command('limit')
      .description('what a bucket holds as it refills')
      .requiredOption('--capacity <amount>', 'the most that it holds')
      .option('--refill <amount>', 'what it regains in each --per (default: the capacity)')
      .requiredOption('--per <duration>', 'the period of the refill')
      .option('--left <amount>', 'what it holds at the start', '0')
      .option('--amount <amount>', 'also give the wait until this much can be spent'),
    'limit --capacity 1000 --per 1d --at 6h',
    'limit --capacity 1000 --refill 100 --per 1h --amount 250 --json',
  ).action(async (options) => (await import('./quotes.js')).quote('limit', options))
}

/** Adds the options that choose the moments and the format. */
function withTimeline(command: Command, ...examples: string[]): Command {
  return command
    .option('--start <date>', 'when it starts, which adds dates to the table')
    .addOption(
      new Option('--at <when>', 'only this moment; repeat it for more')
        .argParser((when, earlier: string[] = []) => [...earlier, when])
        .conflicts(['until', 'every', 'points']),
    )
    .option('--until <when>', "the table's last moment")
    .option('--every <duration>', 'the time between rows')
    .addOption(
      new Option('--points <n>', 'instead, how many rows (default: 11)').argParser(wholeNumber).conflicts('every'),
    )
    .option('--decimals <n>', "the amounts' decimals", wholeNumber, 18)
    .option('--json', 'print JSON')
    .addOption(new Option('--csv', 'print CSV').conflicts('json'))
    .addHelpText('after', [TIMES_HELP, '\nExamples:', ...examples.map((line) => `  tidegate quote ${line}`)].join('\n'))
}
