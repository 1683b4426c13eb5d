// Twin of contracts/math/Search.sol: it probes the same numbers in the same order.
import { max, min } from '../values/integers.js'

/** The last number from 0 to `most` that passes, where 0 passes and so does everything below a number that passes. */
export function searchNear(guess: bigint, most: bigint, passes: (probe: bigint) => boolean): bigint {
  let [low, high, probe, stride] = [0n, most, min(max(guess, 1n), most), 1n]
  while (low < high) {
    const passed = passes(probe)
    if (passed) low = probe
    else high = probe - 1n
    const step = min(stride, (high - low + 1n) >> 1n)
    probe = passed ? low + step : high + 1n - step
    stride = step << 1n
  }
  return low
}
