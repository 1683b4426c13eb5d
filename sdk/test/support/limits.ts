import fc from 'fast-check'
import { around, between, mostly, uint } from './property.js'

/** A chain's time, moved only by `wait`. */
export async function chainClock(client) {
  const clock = {
    now: (await client.getBlock()).timestamp + 1000n,
    /** Mines a block `seconds` later, and pins the next one to the same moment, so that dry run and send agree. */
    async wait(seconds) {
      clock.now += seconds
      await client.setNextBlockTimestamp({ timestamp: clock.now })
      await client.mine({ blocks: 1 })
      await client.setNextBlockTimestamp({ timestamp: clock.now })
    },
  }
  return clock
}

export const amount = mostly(between(0, 100), uint(112), around(2n ** 112n - 1n))

/** Arguments for `toLimit`. Slow refills with awkward periods keep a bucket part full, with a fraction to carry. */
export const settings = mostly(
  fc.tuple(between(60, 150), between(0, 9), between(7, 200)),
  fc.tuple(uint(112), uint(112), uint(32, 1)),
)

const pause = mostly(between(0, 30), uint(24))

/** Twelve calls, each after a pause. */
export const steps = (kinds, fields) =>
  fc.array(fc.record({ kind: fc.constantFrom(...kinds), pause, ...fields }), { minLength: 12, maxLength: 12 })
