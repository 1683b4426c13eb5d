import fc from 'fast-check'
import { around, between, int, mostly, uint, WAD } from './property.js'

/** Every order of magnitude, with the limits and the point at which the method changes, ln 2 / 2. */
export const curvature = mostly(
  fc.oneof(int(70), between(-20n * WAD, 20n * WAD)),
  around(0n, 999n * WAD, -999n * WAD, 346573590279972654n, -346573590279972654n),
  fc.constantFrom(1000n * WAD, -1000n * WAD),
)

const value = mostly(uint(128), fc.constantFrom(0n, 2n ** 128n - 1n))

/** Valid arguments for `toCurve`. */
export const curveTerms = fc
  .tuple(value, value, uint(48), uint(40), curvature)
  .map(([from, to, start, duration, k]) => [from, to, start, start + duration, k])
