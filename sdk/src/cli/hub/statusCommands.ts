import type { Command } from 'commander'
import { repeated, withAllAmounts, withAmounts, withStatusOptions } from '../mirror/commands.js'
import { withBasics } from '../options.js'

const REPLACED = ['--replaced <receiver>', 'instead, a Reactive lane that "hub add --replace" has replaced'] as const

/** Declares `tidegate hub status`, and the commands on its lanes' money. */
export function addStatusCommands(hub: Command): void {
  const status = hub
    .command('status')
    .description("show each lane's state, lag and funds, each feed, and what to do; exits with 2 if a hub is unhealthy")
    .argument('[names...]', 'which hubs (default: all)')
  withBasics(
    withStatusOptions(status, 'hubs', () => import('./status.js')),
    'key',
    'hub status --json',
    'hub status --watch --listen 9464',
    'hub status --watch --top-up reactive=20 --top-up base=0.02 --top-up ethereum=0.01 --account top-ups',
  )

  const operation = (verb: 'fund' | 'withdraw' | 'pause' | 'resume', description: string): Command =>
    hub
      .command(verb)
      .description(description)
      .argument('[name]', "the hub's name, if the file has several")
      .action(async (name, options) => (await import('./fund.js'))[verb](name, options))

  const fund = operation('fund', "send coin to relays, and to the Reactive lane's payers, whose debts it pays off")
  withAmounts(fund, 'coins').option('--relay <address=coins>', "a relay's account; repeat it for each", repeated)
  withBasics(fund, 'key', 'hub fund --reactive 5 --destination 0.02 --account operator', 'hub fund --relay 0x…=0.02')

  const withdraw = operation('withdraw', "take the Reactive lane's unspent coin back to its owner")
  withBasics(withAllAmounts(withdraw).option(...REPLACED), 'key', 'hub withdraw --all --account operator')

  const pause = operation('pause', "end the Reactive lane's subscriptions, and with them its bills")
  withBasics(pause.option(...REPLACED), 'key', 'hub pause --account operator')
  withBasics(operation('resume', 'have the Reactive lane subscribe again'), 'key', 'hub resume --account operator')
}
