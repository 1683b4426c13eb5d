// Keeps keys, passwords and URLs out of the output.

import { redactorOf } from '../values/redact.js'
import { urlsIn } from './urls.js'

const KEY = /^(0x)?[0-9a-f]{64}$/i
const SECRET_OPTION = /^--(private-?keys?|key|mnemonics?|(unsafe-)?password)$/i
const SECRET_VARIABLE =
  /^(TIDEGATE_)?PRIVATE_KEY$|^TIDEGATE_(PASSWORD|API_TOKEN|WEBHOOK_URL|SIGNER_URL)$|^RPC_URL(_\d+)?$|^[A-Z]+_RPC_URL$/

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
  return redactor()(text)
}

/** `redact` for many texts: it reads the environment once. */
export function redactor(): (text: string) => string {
  return redactorOf(secrets())
}

/** The name of the variable that holds `url`, with or without its user and password. In a list, as `RPC_URL_1[2]`. */
export function variableOf(url: string): string | undefined {
  const bare = (text: string): string => (URL.canParse(text) ? new URL(text).href.replace(/\/\/[^/]*@/, '//') : text)
  return secrets().find(([, value]) => bare(value) === bare(url))?.[0]
}

/** Each URL of a list is a secret of its own. */
function secrets(): [name: string, value: string][] {
  return Object.entries(process.env).flatMap(([variable, value = '']): [string, string][] => {
    if (!SECRET_VARIABLE.test(variable)) return []
    return variable.includes('_URL') ? urlsIn(variable).map(({ name, url }) => [name, url]) : [[variable, value]]
  })
}
