// Twin of contracts/feeds/volatility/Volatility.sol.
import { Decay } from '../curves/decay.js'
import { volatilityAdvice } from '../errors/advice/volatility.js'
import { revert } from '../errors/revert.js'
import { log2, ONE } from '../math/base2.js'
import { type Integer, max, min, uint } from '../values/integers.js'
import type { Duration } from '../values/parse.js'
import { moment } from '../values/twinTime.js'

/** What is kept of a series of prices. The Solidity struct gives each field's scale. */
export type Volatility = { squares: bigint; span: bigint; logPrice: bigint; time: bigint }

const ANNUALIZER = 6060626498769760n

/** A series of one price, which may have any decimals. */
export function toVolatility(price: Integer, time: Integer): Volatility {
  return { squares: 0n, span: 0n, logPrice: logOf(price), time: moment('time', time, 40) }
}

/** Realised volatility, with older returns counting for less. */
export const VolatilityLib = {
  /** The series with one more price. `halfLife` is the same each time. */
  add(series: Volatility, price: Integer, time: Integer, halfLife: Duration): Volatility {
    const logPrice = logOf(price)
    const elapsed = max(moment('time', time, 40) - series.time, 0n)
    const weight = Decay.halfLifeDown(ONE, elapsed, halfLife)
    return {
      squares: (series.squares * weight + (logPrice - series.logPrice) ** 2n) >> 96n,
      span: ((series.span * weight) >> 96n) + (elapsed << 48n),
      logPrice,
      time: series.time + elapsed,
    }
  },

  /** Basis points a year, rounded to the nearest. */
  annualizedBps: ({ squares, span }: Volatility): bigint =>
    span === 0n ? 0n : (sqrt(((squares * ANNUALIZER) / span) >> 48n) + 1n) / 2n,
}

function logOf(price: Integer): bigint {
  const whole = uint('price', price)
  if (whole === 0n) throw revert(volatilityAdvice, 'VolatilityPriceZero', [])
  return min(max(log2(whole), 0n), (1n << 104n) - 1n)
}

/** Rounded down. Newton's method, from above. */
function sqrt(value: bigint): bigint {
  let root = value
  for (let next = (root + 1n) / 2n; next < root; next = (root + value / root) / 2n) root = next
  return root
}
