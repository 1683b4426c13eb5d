// The inputs. They are drawn from hashes, so every run and every machine has the same.
import { keccak256, parseEther, toHex } from 'viem'

export const wad = parseEther
export const WAD = 10n ** 18n

/** A whole number from `min` to `max`, evenly. */
export type Draw = (min: bigint, max: bigint) => bigint

/** The stream of draws that belongs to `label`. */
export function draws(label: string): Draw {
  let n = 0
  return (min, max) => min + (BigInt(keccak256(toHex(`${label} ${n++}`))) % (max - min + 1n))
}

/** `count` cases, each made from its own stream of draws. */
export function cases<T>(label: string, count: number, make: (draw: Draw) => T): T[] {
  return Array.from({ length: count }, (_, i) => make(draws(`${label} ${i}`)))
}

/** A whole number in which every count of digits, up to `digits`, is equally likely. */
export function spread(draw: Draw, fewest: bigint, digits: bigint): bigint {
  const unit = 10n ** (draw(fewest, digits) - 1n)
  return draw(unit, 10n * unit - 1n)
}

/** Windows of up to four years, with every curvature and both directions. */
export const expcurveCases = cases('expcurve', 400, (draw) => {
  const start = draw(1_600_000_000n, 1_900_000_000n)
  const end = start + draw(60n, 126_144_000n)
  const curvature = draw(1n, 10_000n) * (draw(0n, 1n) === 0n ? 1n : -1n)
  return [draw(start, end), start, end, curvature, draw(0n, 1n) === 0n] as const
})

export const LINEAR = [wad('69.42'), wad('0.31'), wad('2')] as const
export const GOBBLERS = [wad('69.42'), wad('0.31'), wad('6392'), wad('0.0023')] as const

/** The rate and the decay constant of a claim fee that grows from 1e15 to 1e17 in six hours, over 1000 claims. */
export const CLAIMS = [46296296296296296n, 213202323425373n] as const

/** The arguments of `updateFromBridge` for a round like Ethereum's ETH / USD, of phase 6. */
export function round(mirror: string, n: bigint, answer: bigint, time: bigint): unknown[] {
  const id = (6n << 64n) + 10_000n + n
  return [mirror, id, answer, time, time, id]
}

export const MIRROR = '0x1111111111111111111111111111111111111111'
