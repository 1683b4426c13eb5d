import { type Client, hexToString, stringToBytes } from 'viem'
import { knownChains } from './chains.js'

/** Anything shorter is no API key, and is likely to be a word in a message too. */
const SHORTEST = 6
/** These are in many a URL, and in our own messages. */
const WORDS = new Set(['signer', ...Object.values(knownChains).flatMap(({ name, network }) => [name, network])])

/** Text from outside, with each secret, and each telling part of one that is a URL, replaced by `$` and its name. */
export function redactAll(text: string, named: [name: string, value: string | undefined][]): string {
  return redactorOf(named)(text)
}

/** `redactAll` for many texts. */
export function redactorOf(named: [name: string, value: string | undefined][]): (text: string) => string {
  const secrets = named
    .flatMap(([name, value = '']) => piecesOf(value.trim()).map((piece) => ({ name, piece })))
    .filter(({ piece }) => piece.length >= SHORTEST && !WORDS.has(piece))
    .sort((a, b) => b.piece.length - a.piece.length)
  if (secrets.length === 0) return (text) => text
  const pattern = new RegExp(secrets.map(({ piece }) => piece.replace(/[^\w]/g, '\\$&')).join('|'), 'gi')
  return (text) =>
    text.replace(
      pattern,
      (found) => `$${secrets.find(({ piece }) => piece.toLowerCase() === found.toLowerCase())?.name}`,
    )
}

/** The URLs that a client calls, to be redacted: one, or those of a `fallback`. */
export function urlsOf({ transport }: Client): string[] {
  type Inner = { url?: string; transports?: { value?: Inner }[] }
  const within = ({ url, transports = [] }: Inner = {}): string[] =>
    url ? [url] : transports.flatMap(({ value }) => within(value))
  return within(transport as Inner)
}

/** A provider's error may quote the API key alone, and it can be in any part of the URL. */
function piecesOf(value: string): string[] {
  if (!URL.canParse(value)) return [value, value.replace(/^0x/, '')]
  const { href, hostname, username, password, pathname, search } = new URL(value)
  const parts = [username, password, ...pathname.split('/'), ...search.slice(1).split(/[&=]/)]
  const labels = hostname.split('.').filter((label) => label.length >= 16)
  const basicAuth = username || password ? base64(decode(`${username}:${password}`)) : ''
  return [value, href, hostname, basicAuth, ...labels, ...parts, ...parts.map(decode)]
}

/** Unlike `decodeURIComponent`, it takes a stray `%`. */
function decode(part: string): string {
  return part.replace(/(%[0-9a-f]{2})+/gi, (escapes) => hexToString(`0x${escapes.replaceAll('%', '')}`))
}

function base64(text: string): string {
  return btoa(Array.from(stringToBytes(text), (byte) => String.fromCharCode(byte)).join(''))
}
