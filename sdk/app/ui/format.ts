import { formatUnits } from 'viem'

/** The SDK refuses `1,000`, whose comma may be a decimal mark, and what is shown must be fit to type back. */
function withoutLoneComma(text: string): string {
  return text.replace(/^(-?\d+),(\d+)$/, '$1$2')
}

/** Intl takes a decimal string without passing it through a float. */
export function formatted(value: string | number, options: Intl.NumberFormatOptions): string {
  return withoutLoneComma(new Intl.NumberFormat('en-US', options).format(value as number))
}

/** To six digits or two decimals, whichever says more. */
export function rounded(value: string | number): string {
  const size = Math.abs(Number(value))
  if (size !== 0 && (size >= 1e15 || size < 1e-9)) return Number(value).toExponential(3)
  return formatted(value, size >= 10_000 ? { maximumFractionDigits: 2 } : { maximumSignificantDigits: 6 })
}

/** A feed's answer. A large one always has its cents, so that it keeps its width as it moves. */
export function price(answer: bigint, decimals: number): string {
  const value = formatUnits(answer, decimals)
  const size = Math.abs(Number(value))
  if (decimals === 0 || size < 1 || size >= 1e15) return rounded(value)
  const digits = Math.min(decimals, size >= 1000 ? 2 : 4)
  return formatted(value, { minimumFractionDigits: digits, maximumFractionDigits: digits })
}

/** A feed's answer with all its digits. */
export function inFull(answer: bigint, decimals: number): string {
  const [whole = '', fraction = ''] = formatUnits(answer, decimals).split('.')
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, ',')
  return decimals === 0 ? withoutLoneComma(grouped) : `${grouped}.${fraction.padEnd(Math.min(decimals, 2), '0')}`
}

/** For an axis. */
export function compact(value: number): string {
  const size = Math.abs(value)
  if (size !== 0 && (size >= 1e15 || size < 1e-3)) return Number(value.toPrecision(2)).toExponential()
  if (size >= 1e6) return Number(value.toPrecision(6)).toExponential().replace('+', '')
  return formatted(value, { maximumSignificantDigits: 6 })
}

/** The time of day on this device, with the date if it is not today's. */
export function clock(seconds: bigint | number): string {
  const date = new Date(Number(seconds) * 1000)
  if (Number.isNaN(date.getTime())) return String(seconds)
  return date.toDateString() === new Date().toDateString()
    ? date.toLocaleTimeString('en-GB')
    : date.toLocaleString('en-GB', { day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit' })
}

export function shortened(hex: string): string {
  return `${hex.slice(0, 6)}…${hex.slice(-4)}`
}

export const count = (value: number | bigint): string => value.toLocaleString('en-US')

const [MINUTE, HOUR, DAY, YEAR] = [60, 3600, 86_400, 365 * 86_400]

/** Rounded down, in the largest unit of which there are two. */
export function duration(seconds: number): string {
  if (seconds >= 2 * DAY) return `${Math.floor(seconds / DAY)} d`
  if (seconds >= 2 * HOUR) return `${Math.floor(seconds / HOUR)} h`
  return seconds >= 2 * MINUTE ? `${Math.floor(seconds / MINUTE)} min` : `${Math.floor(seconds)} s`
}

/** A runway. */
export function inWords(seconds = Infinity): string {
  if (seconds === Infinity) return 'Not known'
  return seconds >= 2 * YEAR ? `${formatted(Math.floor(seconds / YEAR), {})} years` : duration(seconds)
}
