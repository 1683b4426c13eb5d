// Lengths of time in text, read and written.

import { scale } from './decimal.js'
import { WAD } from './integers.js'

const YEAR = 31_536_000n

const UNITS: readonly (readonly [names: RegExp, seconds: bigint])[] = [
  [/^(s|secs?|seconds?)$/i, 1n],
  // Not "M", which is as likely to mean months.
  [/^m$/, 60n],
  [/^min(ute)?s?$/i, 60n],
  [/^(h|hrs?|hours?)$/i, 3600n],
  [/^(d|days?)$/i, 86_400n],
  [/^(w|wks?|weeks?)$/i, 604_800n],
  [/^(mos?|months?)$/i, YEAR / 12n],
  [/^(y|yrs?|years?)$/i, YEAR],
]

/** A count and its unit, and what parts it from the next. */
const TERM = /([\d.][\d.,_]*(?:e[+-]?\d+)?)\s*([a-z]+)(?:,?\s*(?:and\s+)?(?=[\d.]))?/giy

/** The whole seconds in `'90'`, `'day'`, `'1.5 hours'` or `'547d 12h'`, whose units must fall. Otherwise undefined. */
export function secondsIn(given: string): bigint | undefined {
  const text = given.trim()
  const alone = scale(text, 0) ?? unitOf(text)
  if (alone !== undefined) return alone

  const terms = [...text.matchAll(TERM)]
  if (text === '' || terms.map(([term]) => term).join('') !== text) return undefined
  let wads = 0n
  let before: bigint | undefined
  for (const [, count = '', name = ''] of terms) {
    const [times, unit] = [scale(count, 18), unitOf(name)]
    if (times === undefined || unit === undefined || (before !== undefined && unit >= before)) return undefined
    // Whoever writes "1y 6m" means months.
    if (before === YEAR && name === 'm') return undefined
    wads += times * unit
    before = unit
  }
  return wads % WAD === 0n ? wads / WAD : undefined
}

/** 90000 as "1d 1h". Nothing is rounded. */
export function formatDuration(seconds: bigint): string {
  if (seconds < 0n) return `-${formatDuration(-seconds)}`
  const counts = { d: seconds / 86_400n, h: (seconds / 3600n) % 24n, m: (seconds / 60n) % 60n, s: seconds % 60n }
  const terms = Object.entries(counts).flatMap(([unit, count]) => (count ? `${count}${unit}` : []))
  return terms.join(' ') || '0'
}

/** What to say about a length such as `'48m'`, where months are usual. Undefined for any other. */
function minutesWarning(field: string, value: unknown): string | undefined {
  const count = typeof value === 'string' && /^\s*(\S+?)\s*m\s*$/.exec(value)?.[1]
  if (!count || !scale(count, 18)) return undefined
  return `${field} "${count}m" is ${count} minutes, not months. Write "${count}mo" for months, or "${count}min" for minutes.`
}

/** Warns on the console about each of a schedule's lengths that is in `m`. */
export function warnOfMinutes(lengths: Record<string, unknown>): void {
  for (const [field, value] of Object.entries(lengths)) {
    const warning = minutesWarning(field, value)
    if (warning) console.warn(`tidegate warning: ${warning}`)
  }
}

function unitOf(name: string): bigint | undefined {
  return UNITS.find(([names]) => names.test(name))?.[1]
}
