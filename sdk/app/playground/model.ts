// What each of the playground's three models provides, and what they share.
import { formatDuration, InvalidInputError, parseAmount } from 'tidegate'
import { formatEther } from 'viem'
import type { ChartProps } from '../ui/Chart.js'
import { formatted } from '../ui/format.js'
import { secondsIn, wadIn } from '../ui/typed.js'

export type Values = Record<string, string>

export type Control = {
  label: string
  initial: string
  hint?: string
  when?(values: Values): boolean
  /** Takes the place of the hint, for a value that is taken but may not be meant. */
  warning?(value: string): string | undefined
} & (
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

export const WAD = 10n ** 18n
export const [HOUR, DAY] = [3600n, 86_400n]
const LONGEST = 36_500n * DAY
/** Within what a curve and a bucket both hold. */
const LARGEST = 10n ** 33n

export function initialValues({ controls }: Model): Values {
  return Object.fromEntries(Object.entries(controls).map(([name, { initial }]) => [name, initial]))
}

/** A number of tokens with 18 decimals. */
export function amount(values: Values, name: string): bigint {
  const wad = parseAmount(name, values[name] ?? '', 18)
  if (wad > LARGEST) throw new InvalidInputError(name, values[name], 'at most 1,000,000,000,000,000')
  return wad
}

/** Seconds, from a number of `unit`s, rounded down, or from a duration with units of its own. */
export function seconds(values: Values, name: string, unit: bigint): bigint {
  const text = values[name] ?? ''
  const count = wadIn(text)
  const length = count === undefined ? secondsIn(text) : (count * unit) / WAD
  if (length === undefined) throw new InvalidInputError(name, text, "a number, or a duration such as '1d 12h' or '6mo'")
  if (length < 1n || length > LONGEST) throw new InvalidInputError(name, values[name], 'from a second to 100 years')
  return length
}

/** Where a slider stands for what was typed: in the control's own `unit`, and 0 for nonsense. */
export function sizeOf(text: string, unit: string | undefined): number {
  const wad = wadIn(text.replace(/^\s*[+-]/, ''))
  if (wad !== undefined) return Number(/^\s*-/.test(text) ? -wad : wad) / 1e18
  return Number(secondsIn(text) ?? 0n) / Number(secondsIn(unit ?? '') ?? Infinity)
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
  // A hundredth of a minute is no whole second.
  if (size < 3600) return size % 60 === 0 ? `${size / 60} min` : formatDuration(BigInt(Math.round(size)))
  const [unit, name] = size >= 172_800 ? [86_400, 'd'] : [3600, 'h']
  return `${formatted(size / unit, { maximumFractionDigits: 2 })} ${name}`
}
