import { type Command, Option } from 'commander'
import { wholeNumber, withHelp, withKey } from '../options.js'

const RPC_HELP = '\nThe RPC URL comes from RPC_URL.'
const TOKEN = ['--token <address>', 'the token, or "ether"'] as const

/** Declares `tidegate account` and `tidegate mcp`. */
export function addAccountCommands(program: Command): void {
  const account = program
    .command('account')
    .description('own a SpendAccount, from which agents pay within limits')
    .addHelpText('after', '\nExample:\n  tidegate account queue')

  function add(usage: string, description: string, needs: 'chain' | 'key', ...examples: string[]): Command {
    const command = account.command(usage).description(description)
    if (command.name() !== 'create') command.addOption(addressOption())
    if (needs === 'key') withKey(command)
    command.option('--json', 'print JSON')
    return withHelp(
      command,
      RPC_HELP,
      needs === 'key',
      examples.map((example) => `account ${example}`),
    )
  }

  add('create', 'deploy an account', 'key', 'create --account owner')
    .option('--owner <address>', 'its owner (default: the signer)')
    .action(async (options) => (await import('./owner.js')).create(options))
  add('fund <amount>', 'send tokens to it', 'key', 'fund 50 --token 0x…')
    .requiredOption(...TOKEN)
    .action(async (amount, options) => (await import('./owner.js')).fund(amount, options))
  add(
    'policy [agent]',
    "list the policies; with an agent, set or replace that agent's for one token",
    'key',
    'policy',
    'policy 0x… --token 0x… --budget 5 --per day --max-payment 0.1 --payees 0x… 0x…',
    'policy 0x… --token 0x… --remove',
  )
    .option(...TOKEN)
    .option('--budget <amount>', 'the most that it can spend at once')
    .option('--per <time>', 'the time in which the budget refills')
    .option('--max-payment <amount>', 'the most for one payment (default: the budget)')
    .option('--payees <addresses...>', 'whom it may pay, or "any", or "none"')
    .addOption(new Option('--remove', 'end the policy').conflicts(['budget', 'per', 'maxPayment', 'payees']))
    .action(async (agent, options) => (await import('./owner.js')).policy(agent, options))
  add('queue', 'list the payments that wait for approval', 'chain', 'queue').action(async (options) =>
    (await import('./show.js')).queue(options),
  )
  add('approve <id>', "allow a request's one payment", 'key', 'approve 3').action(async (id, options) =>
    (await import('./owner.js')).approve(id, options),
  )
  add('cancel <id>', 'end a request, approved or not', 'key', 'cancel 3').action(async (id, options) =>
    (await import('./owner.js')).cancel(id, options),
  )
  add('pause', 'stop every agent, and void their open reservations', 'key', 'pause').action(async (options) =>
    (await import('./owner.js')).pause(options),
  )
  add('resume', 'let the agents spend again', 'key', 'resume').action(async (options) =>
    (await import('./owner.js')).resume(options),
  )
  add('withdraw [amount]', 'take funds out, by default all of one token', 'key', 'withdraw --token 0x…')
    .requiredOption(...TOKEN)
    .option('--to <address>', 'who gets them (default: the signer)')
    .action(async (amount, options) => (await import('./owner.js')).withdraw(amount, options))
  add('history', 'list its events, newest first', 'chain', 'history --last 7d')
    .option('--last <time>', 'how far to look back', '1d')
    .option('--limit <n>', 'the most events', wholeNumber, 100)
    .action(async (options) => (await import('./show.js')).history(options))

  const mcp = program
    .command('mcp')
    .description("serve an agent's tools for a SpendAccount over MCP, on standard input and output")
    .addOption(addressOption())
    .option('--allow-hosts <names...>', 'the hosts that pay_url may call, or * for any over https (default: none)')
    .option('--top-up', "pay servers that take only keys by way of the agent's key")
    .action(async (options) => (await import('./mcp.js')).mcp(options))
  withHelp(withKey(mcp), RPC_HELP, true, ['mcp --address 0x… --account agent --allow-hosts api.example.com'])
}

function addressOption(): Option {
  return new Option('--address <address>', "the SpendAccount's address").env('SPEND_ACCOUNT').makeOptionMandatory()
}
