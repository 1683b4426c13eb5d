// Keeps keys, passwords and RPC URLs out of the output.

import { unescape as decode } from 'node:querystring'
import { knownChains } from '../reactive/chains.js'

const KEY = /^(0x)?[0-9a-f]{64}$/i
const SECRET_OPTION = /^--(private-?keys?|key|mnemonics?|(unsafe-)?password)$/i
const SECRET_VARIABLE = /^(TIDEGATE_)?PRIVATE_KEY$|^TIDEGATE_PASSWORD$|^RPC_URL_\d+$|^[A-Z]+_RPC_URL$/
/** Anything shorter is no API key, and is likely to be a word in a message too. */
const SHORTEST = 6
/** These are in many a URL's path, and in our own messages. */
const WORDS = new Set(Object.values(knownChains).flatMap(({ name, network }) => [name, network]))

/** Why the arguments must not be used, if one looks like a secret. Any parser's error would repeat it. */
export function secretAmong(args: string[]): string | undefined {
  const parts = args.flatMap((arg) => (arg.startsWith('--') ? arg.split('=') : arg))
  if (parts.some((part) => KEY.test(part) || SECRET_OPTION.test(part))) {
    return 'Other programs can read arguments, so no key or password goes there. Use --account, or set PRIVATE_KEY.'
  }
  if (parts.some((part) => /^(https?|wss?):\/\//i.test(part))) {
    return 'An RPC URL may hold an API key, so it is no argument. Set ORIGIN_RPC_URL and the like, or RPC_URL_<chain id>.'
  }
  return undefined
}

/** Text from outside, with each secret of the environment replaced by its variable's name. */
export function redact(text: string): string {
  const secrets = Object.entries(process.env)
    .filter(([name]) => SECRET_VARIABLE.test(name))
    .flatMap(([name, value = '']) => piecesOf(value.trim()).map((piece) => ({ name, piece })))
    .filter(({ piece }) => piece.length >= SHORTEST && !WORDS.has(piece))
    .sort((a, b) => b.piece.length - a.piece.length)
  if (secrets.length === 0) return text
  const pattern = new RegExp(secrets.map(({ piece }) => piece.replace(/[^\w]/g, '\\$&')).join('|'), 'gi')
  return text.replace(
    pattern,
    (found) => `$${secrets.find(({ piece }) => piece.toLowerCase() === found.toLowerCase())?.name}`,
  )
}

/** The name of the variable that holds `url`, with or without its user and password. */
export function variableOf(url: string): string | undefined {
  const bare = (text = ''): string => (URL.canParse(text) ? new URL(text).href.replace(/\/\/[^/]*@/, '//') : '')
  return Object.keys(process.env).find((name) => SECRET_VARIABLE.test(name) && bare(process.env[name]) === bare(url))
}

/** A provider's error may quote the API key alone, and it can be in any part of the URL. */
function piecesOf(value: string): string[] {
  if (!URL.canParse(value)) return [value, value.replace(/^0x/, '')]
  const { href, hostname, username, password, pathname, search } = new URL(value)
  const parts = [username, password, ...pathname.split('/'), ...search.slice(1).split(/[&=]/)]
  const labels = hostname.split('.').filter((label) => label.length >= 16)
  const basicAuth = username || password ? Buffer.from(decode(`${username}:${password}`)).toString('base64') : ''
  return [value, href, hostname, basicAuth, ...labels, ...parts, ...parts.map((part) => decode(part))]
}
