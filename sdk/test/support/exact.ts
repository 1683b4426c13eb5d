import { expect } from 'vitest'
import { D } from '../../../bench/exact.js'

export { D, real, toWad } from '../../../bench/exact.js'

/** `actual` is within `units`, plus the share `relative` of the truth. */
export function expectWithin(actual, truth, units, relative = 0) {
  const excess = D(actual).sub(truth).abs().sub(truth.abs().mul(relative))
  expect(excess.toNumber(), `${actual} against ${truth.toPrecision(60)}`).toBeLessThanOrEqual(Number(units))
}

/** `actual` is `truth` rounded down (-1) or up (1), once the truth is allowed to be off by `slack`. */
export function expectRounded(actual, truth, way, slack) {
  const past = D(actual).sub(truth).mul(way)
  const holds = past.gte(D(slack).neg()) && past.lte(D(slack).add(1))
  expect(holds, `${actual} against ${truth.toPrecision(60)}`).toBe(true)
}
