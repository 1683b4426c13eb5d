// Twin of contracts/limits/Midpoint.sol.
import { ceilDiv, clamp, type Integer, int, max, min, uint } from '../values/integers.js'
import { moment } from '../values/twinTime.js'
import { checkIfSet, fromLimit, type Limit } from './limit.js'
import { NEVER, refusal } from './refusal.js'

/** The fields of Solidity's `Midpoint`. All zero means at rest. */
export type Midpoint = { readonly offset: bigint; readonly updatedAt: bigint }

type Way = 1n | -1n

const TAKE = -1n
const GIVE = 1n

/**
 * A two-way buffer as a value: each change returns a new one. `now` is in seconds since the Unix epoch. A `now` before
 * the last change counts as that moment.
 */
export const MidpointLib = {
  /** A buffer that has never been used. */
  AT_REST: { offset: 0n, updatedAt: 0n } as Midpoint,

  /** Whole units that can be taken at `now`. */
  available: (buffer: Midpoint, limit: Limit, now: Integer): bigint => left(drifted(buffer, limit, now), limit, TAKE),

  /** Whole units that can be given at `now`. */
  room: (buffer: Midpoint, limit: Limit, now: Integer): bigint => left(drifted(buffer, limit, now), limit, GIVE),

  /** Seconds from `now` until `amount` can be taken, or `BucketLib.NEVER` if drifting alone will not allow it. */
  waitToTake: (buffer: Midpoint, limit: Limit, amount: Integer, now: Integer): bigint =>
    wait(drifted(buffer, limit, now), limit, TAKE, uint('amount', amount)),

  /** Seconds from `now` until `amount` can be given, likewise. */
  waitToGive: (buffer: Midpoint, limit: Limit, amount: Integer, now: Integer): bigint =>
    wait(drifted(buffer, limit, now), limit, GIVE, uint('amount', amount)),

  /** The buffer lowered by `amount`. Throws `RateLimitHit` or `RateLimitNeverMet`. */
  take: (buffer: Midpoint, limit: Limit, amount: Integer, now: Integer): Midpoint =>
    move(drifted(buffer, limit, now), limit, TAKE, uint('amount', amount)),

  /** The buffer raised by `amount`. Throws the same if that would exceed the capacity. */
  give: (buffer: Midpoint, limit: Limit, amount: Integer, now: Integer): Midpoint =>
    move(drifted(buffer, limit, now), limit, GIVE, uint('amount', amount)),

  /** The buffer under a new limit. Its level stays where it is, up to the new capacity. */
  changeLimit(buffer: Midpoint, from: Limit, to: Limit, now: Integer): Midpoint {
    checkIfSet(to)
    const { offset, updatedAt } = drifted(buffer, from, now)
    const [old, next] = [fromLimit(from), fromLimit(to)]
    if (old.period === 0n) return { offset: 0n, updatedAt }
    const level = (max((old.capacity / 2n) * old.period + offset, 0n) * next.period) / old.period
    return { offset: min(level, next.capacity * next.period) - (next.capacity / 2n) * next.period, updatedAt }
  },
}

function drifted(buffer: Midpoint, limit: Limit, now: Integer): Midpoint {
  const [offset, since] = [int('buffer.offset', buffer.offset, 160), uint('buffer.updatedAt', buffer.updatedAt, 64)]
  const updatedAt = max(moment('now', now, 64), since)
  return { offset: offset - clamp(offset, (updatedAt - since) * fromLimit(limit).refill), updatedAt }
}

function move(buffer: Midpoint, limit: Limit, way: Way, amount: bigint): Midpoint {
  const { refill, period } = fromLimit(limit)
  const most = left(buffer, limit, way)
  if (amount <= most) return { ...buffer, offset: buffer.offset + way * amount * period }
  checkIfSet(limit)
  throw refusal(amount, most, wait(buffer, limit, way, amount), refill === 0n ? 0n : atRest(limit, way))
}

function atRest(limit: Limit, way: Way): bigint {
  return (fromLimit(limit).capacity + (way === GIVE ? 1n : 0n)) / 2n
}

function left({ offset }: Midpoint, limit: Limit, way: Way): bigint {
  const { capacity, period } = fromLimit(limit)
  return period === 0n ? 0n : min(max(atRest(limit, way) * period - way * offset, 0n) / period, capacity)
}

function wait(buffer: Midpoint, limit: Limit, way: Way, amount: bigint): bigint {
  const { refill, period } = fromLimit(limit)
  if (amount <= left(buffer, limit, way)) return 0n
  if (amount > atRest(limit, way) || refill === 0n || period === 0n) return NEVER
  return ceilDiv(way * buffer.offset - (atRest(limit, way) - amount) * period, refill)
}
