import { type Command, InvalidArgumentError, Option } from 'commander'
import { InvalidInputError } from '../errors/base.js'
import { wholeIn } from '../values/decimal.js'

export type FileOptions = { file: string; json?: boolean }
export type KeyOptions = { account?: string; keystore?: string; passwordFile?: string; from?: string }

const RPC_HELP = `
RPC URLs come from RPC_URL_<chain id>, or else from ORIGIN_RPC_URL, REACTIVE_RPC_URL and DESTINATION_RPC_URL.
Each may hold several, with spaces between.`
const KEY_HELP = `Without a keystore, the remote signer at TIDEGATE_SIGNER_URL signs, or else the key in PRIVATE_KEY.
A keystore's password comes from --password-file, TIDEGATE_PASSWORD or the terminal.`

/** Adds what every command on the deployments file has. */
export function withBasics(command: Command, needs: 'file' | 'chains' | 'key', ...examples: string[]): Command {
  if (needs === 'key') withKey(command)
  command
    .addOption(new Option('--file <path>', 'the deployments file').env('TIDEGATE_FILE').default('tidegate.json'))
    .option('--json', 'print JSON')
  return withHelp(command, needs === 'file' ? undefined : RPC_HELP, needs === 'key', examples)
}

export function withKey(command: Command): Command {
  return command
    .addOption(new Option('--account <name>', 'a Foundry keystore, by its name').conflicts('keystore'))
    .option('--keystore <path>', 'a keystore, by its path')
    .option('--password-file <path>', "a file with the keystore's password")
    .option('--from <address>', "which of a remote signer's accounts signs")
}

export function withHelp(command: Command, rpc: string | undefined, signs: boolean, examples: string[]): Command {
  const shown = examples.map((example) => `  tidegate ${example}`)
  const lines = [rpc, signs && KEY_HELP, `\nExample${shown.length > 1 ? 's' : ''}:`, ...shown]
  return command.addHelpText('after', lines.filter(Boolean).join('\n'))
}

export function wholeNumber(text: string): number {
  const whole = wholeIn(text)
  if (whole === undefined || whole >= 10n ** 15n) throw new InvalidArgumentError('Use a whole number.')
  return Number(whole)
}

/** For an option that may be given several times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}

/** Refuses any of `flags` that is given without `needed`, since it would do nothing. */
export function requireWith(command: Command, needed: string, flags: string[]): void {
  const given = command.options.filter((option) => command.getOptionValue(option.attributeName()) !== undefined)
  const idle = given.find(({ long = '' }) => flags.includes(long))
  if (idle && !given.some(({ long }) => long === needed))
    command.error(`error: option '${idle.long}' needs '${needed}'`)
}

/** Has an error about one of the SDK's fields speak of the option with that name. */
export function asOption(error: unknown): unknown {
  if (error instanceof InvalidInputError) {
    const option = `--${error.field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
    error.message = option + error.message.slice(error.field.length)
  }
  return error
}
