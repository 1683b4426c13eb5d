// Keeps keys, passwords and RPC URLs out of the output.

import { redactAll } from '../values/redact.js'

const KEY = /^(0x)?[0-9a-f]{64}$/i
const SECRET_OPTION = /^--(private-?keys?|key|mnemonics?|(unsafe-)?password)$/i
const SECRET_VARIABLE = /^(TIDEGATE_)?PRIVATE_KEY$|^TIDEGATE_(PASSWORD|API_TOKEN)$|^RPC_URL(_\d+)?$|^[A-Z]+_RPC_URL$/

/** Why the arguments must not be used, if one looks like a secret. Any parser's error would repeat it. */
export function secretAmong(args: string[]): string | undefined {
  const parts = args.flatMap((arg) => (arg.startsWith('--') ? arg.split('=') : arg))
  if (parts.some((part, i) => (KEY.test(part) && !isTransaction(parts, i)) || SECRET_OPTION.test(part))) {
    return 'Other programs can read arguments, so no key or password goes there. Use --account, or set PRIVATE_KEY.'
  }
  if (parts.some((part) => /^(https?|wss?):\/\//i.test(part))) {
    return "An RPC URL may hold an API key, so it is no argument. Set the variable that the command's --help names."
  }
  return undefined
}

/** A hash looks like a key. It passes as the value of `verify --tx`, unless it is a key that the environment holds. */
function isTransaction(parts: string[], at: number): boolean {
  const [before = '', option, value = ''] = parts.slice(Math.max(at - 2, 0))
  // An option before it would take `--tx` for its own value.
  if (parts[0] !== 'verify' || option !== '--tx' || (before.startsWith('-') && before !== '--json')) return false
  const digits = value.slice(-64).toLowerCase()
  return !Object.entries(process.env).some(
    ([name, secret]) => name.endsWith('PRIVATE_KEY') && secret?.toLowerCase().includes(digits),
  )
}

/** Text from outside, with each secret of the environment replaced by its variable's name. */
export function redact(text: string): string {
  return redactAll(
    text,
    Object.entries(process.env).filter(([name]) => SECRET_VARIABLE.test(name)),
  )
}

/** The name of the variable that holds `url`, with or without its user and password. */
export function variableOf(url: string): string | undefined {
  const bare = (text = ''): string => (URL.canParse(text) ? new URL(text).href.replace(/\/\/[^/]*@/, '//') : '')
  return Object.keys(process.env).find((name) => SECRET_VARIABLE.test(name) && bare(process.env[name]) === bare(url))
}
