// Which moments a quote is for. They are counted in seconds from the start.
import { MAX_POINTS, sample } from '../../charts/sample.js'
import { InvalidInputError } from '../../errors/base.js'
import { scale } from '../../values/decimal.js'
import { ceilDiv, min, WAD } from '../../values/integers.js'
import { parseDuration } from '../../values/parse.js'
import { MAX_TIME, parseTime } from '../../values/time.js'

export type TimelineOptions = { at?: string[]; until?: string; every?: string; points?: number }

const NOW = new Date()

export function parseDate(field: string, text: string): bigint {
  return parseTime(field, text === 'now' ? NOW : text)
}

/** A date or a duration, as seconds after the start. */
export function parseWhen(field: string, text: string, start: bigint | undefined): bigint {
  const [, minus, length = ''] = /^\s*(-?)(.*)$/s.exec(text) ?? []
  // Nobody writes 31 years as a bare number of seconds, so ten digits are a Unix time.
  const isUnixTime = !minus && (scale(text, 18) ?? 0n) >= 10n ** 9n * WAD
  if (!isUnixTime && !/^now$|\d[-/]\d/.test(text.trim())) {
    // A table shows a moment before the start with a minus.
    const seconds = withinReach(field, text, parseDuration(field, length, 0n))
    return minus ? -seconds : seconds
  }
  const time = parseDate(field, text)
  if (start === undefined) throw new InvalidInputError(field, text, 'a duration such as 30d, unless --start is given')
  return time - start
}

/** @param span Where the table ends, unless the options say otherwise. */
export function moments(options: TimelineOptions, start: bigint | undefined, span: bigint): bigint[] {
  if (options.at) return options.at.map((when) => parseWhen('at', when, start))
  const last = options.until === undefined ? min(span, MAX_TIME) : parseWhen('until', options.until, start)
  if (last < 0n) throw new InvalidInputError('until', options.until, 'at or after the start')
  if (options.every === undefined)
    return sample((x) => x, { from: 0, to: last, points: options.points ?? 11 }).map(({ x }) => x)

  const step = parseDuration('every', options.every)
  const rows = ceilDiv(last, step) + 1n
  if (rows > MAX_POINTS)
    throw new InvalidInputError('every', options.every, `long enough for at most ${MAX_POINTS} rows`)
  return Array.from({ length: Number(rows) }, (_, i) => min(BigInt(i) * step, last))
}

export function withinReach(field: string, text: string, seconds: bigint): bigint {
  if (seconds > MAX_TIME) throw new InvalidInputError(field, text, 'less than 3,170 years')
  return seconds
}
