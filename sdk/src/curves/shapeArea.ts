// Twin of contracts/curves/ShapeArea.sol, which derives the formula.
import { exp2, HALF, ONE, oneMinusExp2 } from '../math/base2.js'
import type { Bend } from './shape.js'

const LN2 = 54916777467707473351141471128n

/** The integral of `progress` from 0 to `elapsed`, in Q32. */
export function areaUnder({ k, rate, whole }: Bend, amount: bigint, elapsed: bigint, duration: bigint): bigint {
  if (elapsed === 0n) return 0n
  const box = amount * elapsed * elapsed
  if (k === 0n) return (box << 31n) / duration

  const exponent = (rate * elapsed) / duration
  const meanAtEnd = (whole << 128n) / (rate <= HALF ? LN2 : (rate * LN2) >> 96n)
  const { m, g } = means(exponent)
  if (k < 0n) return (box * ((g << 112n) / meanAtEnd)) / (duration << 80n)

  const { mantissa, power } = exp2(exponent - rate)
  const ratio = ((((m - g) << 112n) / meanAtEnd) * mantissa) >> 96n
  return ((box * ratio) / (duration << 80n)) >> -power
}

function means(exponent: bigint): { m: bigint; g: bigint } {
  const u = (exponent * LN2) >> 96n
  if (u > ONE / 16n) {
    const m = (oneMinusExp2(-exponent) << 128n) / u
    return { m, g: (((1n << 128n) - m) << 96n) / u }
  }
  let g = 0n
  for (let n = 3n, term = 1n << 127n; term >> 32n !== 0n; term = ((term * u) >> 96n) / n++) g += n & 1n ? term : -term
  return { m: (1n << 128n) - ((g * u) >> 96n), g }
}
