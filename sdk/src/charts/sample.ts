// Series for charts. Every point is what the contract would answer, so the picture is what the chain will do.
import type { VRGDA } from '../auctions/vrgda.js'
import { type Curve, CurveLib } from '../curves/curve.js'
import { InvalidInputError } from '../errors/base.js'
import { RevertError } from '../errors/revert.js'
import { type Integer, int, min, uint, WAD } from '../values/integers.js'
import { checkOptions } from '../values/options.js'

/** One point of a series. `y` is null where the contract would revert, such as when sold out: draw a gap. */
export type Point = { x: bigint; y: bigint | null }

export type SampleOptions = {
  /** How many points, from 2 to 10,000. The default is 101. A range with fewer whole values gives each once. */
  points?: number
}

export type SampleRange = SampleOptions & { from: Integer; to: Integer }

export const MAX_POINTS = 10_000

/**
 * Any twin, at evenly spaced whole values that include both ends.
 *
 * @example
 * sample((seconds) => Decay.halfLifeDown(1000, seconds, 60), { from: 0, to: 300 })
 */
export function sample(valueAt: (x: bigint) => bigint, parameters: SampleRange): Point[] {
  checkOptions(parameters, 'from to points')
  const { from, to, points = 101 } = parameters
  const [first, last] = [int('from', from), int('to', to)]
  if (last < first) throw new InvalidInputError('to', to, `at least from, ${first}`)
  if (!Number.isInteger(points) || points < 2 || points > MAX_POINTS) {
    throw new InvalidInputError('points', points, `a whole number from 2 to ${MAX_POINTS}`)
  }
  const gaps = min(BigInt(points - 1), last - first)
  return Array.from({ length: Number(gaps) + 1 }, (_, i) => {
    const x = i === 0 ? first : first + ((last - first) * BigInt(i)) / gaps
    try {
      return { x, y: valueAt(x) }
    } catch (error) {
      if (error instanceof RevertError) return { x, y: null }
      throw error
    }
  })
}

/** A curve's value over its window. */
export function sampleCurve(curve: Curve, options: SampleOptions = {}): Point[] {
  checkOptions(options, 'points')
  return sample((time) => CurveLib.valueAt(curve, time), {
    ...options,
    from: curve.start,
    to: curve.start + curve.duration,
  })
}

/** The price as time, a wad, passes without another sale. */
export function samplePrice(auction: VRGDA, parameters: SampleRange & { sold: Integer }): Point[] {
  checkOptions(parameters, 'sold from to points')
  const { sold, ...range } = parameters
  return sample((time) => auction.getVRGDAPrice(time, sold), range)
}

/** When each count from 0 to `tokens` is due: x is a plain count, and y a time as a wad. */
export function sampleSchedule(auction: VRGDA, parameters: SampleOptions & { tokens: Integer }): Point[] {
  checkOptions(parameters, 'tokens points')
  const { tokens, ...options } = parameters
  return sample((count) => auction.getTargetSaleTime(count * WAD), {
    ...options,
    from: 0,
    to: uint('tokens', tokens, 100),
  })
}
