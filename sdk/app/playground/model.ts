// What each of the playground's three models provides, and what they share.
import { InvalidInputError } from 'tidegate'
import { formatEther } from 'viem'
import { WAD } from '../../src/math/integers.js'
import { parseDecimal } from '../../src/values/parse.js'
import type { ChartProps } from '../ui/Chart.js'

export type Values = Record<string, string>

export type Control = { label: string; initial: string; hint?: string; when?(values: Values): boolean } & (
  | { options: [value: string, text: string][] }
  /** Without a `step`, the slider moves by factors. Anything beyond its range can be typed. */
  | { min: number; max: number; step?: number; unit?: string }
)

/** One moment. The values are exact decimals, or null where the contract would revert. */
export type Sample = { seconds: bigint; values: Record<string, string | null> }

export type Plot = { title: string } & Pick<ChartProps, 'series' | 'scale'>

export type Design = {
  samples: Sample[]
  plots: Plot[]
  facts: [name: string, value: string][]
  solidity: string
  typescript: string
}

export type Model = {
  title: string
  lead: string
  /** By their names in the URL, which are kept for good: people store these links. */
  controls: Record<string, Control>
  /** Throws an `InvalidInputError` whose field is a control's name, or what the contract would revert with. */
  design(values: Values): Design
}

export const [HOUR, DAY] = [3600n, 86_400n]
const LONGEST = 36_500n * DAY
/** Within what a curve and a bucket both hold. */
const LARGEST = 10n ** 33n

export function initialValues({ controls }: Model): Values {
  return Object.fromEntries(Object.entries(controls).map(([name, { initial }]) => [name, initial]))
}

/** A number of tokens with 18 decimals. */
export function amount(values: Values, name: string): bigint {
  const wad = parseDecimal(name, values[name] ?? '')
  if (wad > LARGEST) throw new InvalidInputError(name, values[name], 'at most 1,000,000,000,000,000')
  return wad
}

/** A number of `unit`s as seconds, rounded down. */
export function seconds(values: Values, name: string, unit: bigint): bigint {
  const length = (parseDecimal(name, values[name] ?? '') * unit) / WAD
  if (length < 1n || length > LONGEST) throw new InvalidInputError(name, values[name], 'from a second to 100 years')
  return length
}

/** Snippets are made of parsed numbers only, so nothing in a link can put code in them. */
export const literal = {
  solidity: (wad: bigint): string => (wad === 0n ? '0' : `${formatEther(wad)}e18`),
  typescript: (wad: bigint): string => `wad('${formatEther(wad)}')`,
  time(length: bigint): string {
    if (length % DAY === 0n) return `${length / DAY} days`
    return length % HOUR === 0n ? `${length / HOUR} hours` : `${length} seconds`
  },
}

export const SOLIDITY_HEAD = '// SPDX-License-Identifier: MIT\npragma solidity ^0.8.24;'
export const WAD_IMPORT = "import { parseEther as wad } from 'viem'"

/** In days if there are two, or else in the largest unit of which there is one. */
export function elapsed(length: bigint | number): string {
  const size = Number(length)
  if (size === 0) return '0'
  const [unit, name] =
    size >= 172_800 ? [86_400, 'd'] : size >= 3600 ? [3600, 'h'] : size >= 60 ? [60, 'min'] : [1, 's']
  return `${(size / unit).toLocaleString('en-US', { maximumFractionDigits: 2 })} ${name}`
}
