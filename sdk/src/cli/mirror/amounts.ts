// The amounts that `fund` and `withdraw` take, and the transactions that they print, for a mirror or a hub.
import { InvalidInputError } from '../../errors/base.js'
import type { ByPayer, Paid } from '../../mirror/payers.js'
import { type Chains, chainIdOf, SIDES, type Side } from '../../mirror/record.js'
import { parseDecimal } from '../../values/parse.js'
import { explorerLink, withLink } from '../explorer.js'
import type { FileOptions } from '../options.js'
import { toJson } from '../style.js'

/** @param flags What the error asks for, if no amount is given. */
export function coinsIn(options: ByPayer<string>, flags?: string): ByPayer<bigint> {
  return amountsIn(options, (side, text) => parseDecimal(`--${side}`, text), flags)
}

export function withdrawalsIn(options: ByPayer<string>): ByPayer<bigint | 'all'> {
  return amountsIn(options, (side, text) => (text === 'all' ? text : parseDecimal(`--${side}`, text)))
}

export function sidesOf(values: ByPayer<unknown>): Side[] {
  return SIDES.filter((side) => values[side] !== undefined)
}

export function printHashes(name: string, record: Chains, { json }: FileOptions, verb: string, hashes: Paid): void {
  const link = (side: Side, hash: string | undefined): string | undefined =>
    explorerLink(chainIdOf(record, side), 'tx', hash)
  const links = Object.fromEntries(sidesOf(hashes).map((side) => [side, link(side, hashes[side])]))
  const lines = [
    ...sidesOf(hashes).map((side) => withLink(`${verb} ${name} on the ${side} chain in ${hashes[side]}.`, links[side])),
    ...Object.entries(hashes.relays ?? {}).map(([relay, hash]) =>
      withLink(`${verb} relay ${relay} of ${name} in ${hash}.`, link('destination', hash)),
    ),
  ]
  console.log(
    json ? toJson({ name, hashes, explorer: sidesOf(links).length > 0 ? links : undefined }) : lines.join('\n'),
  )
}

function amountsIn<amount>(
  options: ByPayer<string>,
  parse: (side: Side, text: string) => amount,
  flags = '--origin, --reactive or --destination',
): ByPayer<amount> {
  const sides = sidesOf(options)
  if (sides.length === 0) throw new InvalidInputError(flags, 'missing', 'an amount of coin')
  return Object.fromEntries(sides.map((side) => [side, parse(side, options[side] ?? '')]))
}
