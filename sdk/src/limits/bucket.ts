// Twin of contracts/limits/Bucket.sol.
import { ceilDiv, type Integer, max, min, uint } from '../values/integers.js'
import { moment } from '../values/twinTime.js'
import { checkIfSet, fromLimit, type Limit } from './limit.js'
import { NEVER, refusal } from './refusal.js'

/** The fields of Solidity's `Bucket`. All zero means full. */
export type Bucket = { readonly spent: bigint; readonly carry: bigint; readonly updatedAt: bigint }

/**
 * A bucket as a value: each change returns a new one. `now` is in seconds since the Unix epoch. A `now` before the
 * bucket's last change, as a slow local clock gives, counts as that moment.
 */
export const BucketLib = {
  /** What `waitFor` answers when no wait is long enough. */
  NEVER,
  /** A bucket that has never been used. */
  FULL: { spent: 0n, carry: 0n, updatedAt: 0n } as Bucket,
  available,
  waitFor,
  consume,
  consumeUpTo,
  replenish,
  reset,
  changeLimit,
}

/** Whole units that can be spent at `now`. */
function available(bucket: Bucket, limit: Limit, now: Integer): bigint {
  return left(refilled(bucket, limit, now), limit)
}

/** Seconds from `now` until `amount` can be spent: 0 if it can be now, `NEVER` if no wait is enough. */
function waitFor(bucket: Bucket, limit: Limit, amount: Integer, now: Integer): bigint {
  const needed = uint('amount', amount)
  const state = refilled(bucket, limit, now)
  const { capacity, refill, period } = fromLimit(limit)
  if (needed <= left(state, limit)) return 0n
  if (needed > capacity || refill === 0n || period === 0n) return NEVER
  return ceilDiv((state.spent + needed - capacity) * period - state.carry, refill)
}

/** The bucket after spending `amount`. Throws `RateLimitHit` or `RateLimitNeverMet`. */
function consume(bucket: Bucket, limit: Limit, amount: Integer, now: Integer): Bucket {
  const needed = uint('amount', amount)
  const state = refilled(bucket, limit, now)
  const remaining = left(state, limit)
  if (needed <= remaining) return { ...state, spent: state.spent + needed }
  checkIfSet(limit)
  const { capacity, refill } = fromLimit(limit)
  throw refusal(needed, remaining, waitFor(bucket, limit, needed, now), refill === 0n ? 0n : capacity)
}

/** The bucket after spending `amount`, or as much of it as there is, and how much that was. */
function consumeUpTo(bucket: Bucket, limit: Limit, amount: Integer, now: Integer): { bucket: Bucket; taken: bigint } {
  const taken = min(uint('amount', amount), available(bucket, limit, now))
  return { bucket: consume(bucket, limit, taken, now), taken }
}

/** The bucket after `amount` is put back. Whatever would exceed the capacity is dropped. */
function replenish(bucket: Bucket, limit: Limit, amount: Integer, now: Integer): Bucket {
  const returned = uint('amount', amount)
  const state = refilled(bucket, limit, now)
  return returned >= state.spent ? reset(state.updatedAt) : { ...state, spent: state.spent - returned }
}

/** A bucket filled at `now`. */
function reset(now: Integer): Bucket {
  return { spent: 0n, carry: 0n, updatedAt: moment('now', now, 64) }
}

/** The bucket under a new limit. What is available stays available, up to the new capacity. */
function changeLimit(bucket: Bucket, from: Limit, to: Limit, now: Integer): Bucket {
  checkIfSet(to)
  const state = refilled(bucket, from, now)
  const kept = left(state, from)
  const { capacity, period } = fromLimit(to)
  if (kept >= capacity) return reset(state.updatedAt)
  const carry = state.carry === 0n ? 0n : (state.carry * period) / fromLimit(from).period
  return { spent: capacity - kept, carry, updatedAt: state.updatedAt }
}

function refilled(bucket: Bucket, limit: Limit, now: Integer): Bucket {
  const spent = uint('bucket.spent', bucket.spent, 112)
  const since = uint('bucket.updatedAt', bucket.updatedAt, 64)
  const time = moment('now', now, 64)
  const updatedAt = max(time, since)
  const { refill, period } = fromLimit(limit)
  const earned = uint('bucket.carry', bucket.carry, 32) + (updatedAt - since) * refill
  if (earned >= spent * period) return reset(updatedAt)
  return { spent: spent - earned / period, carry: earned % period, updatedAt }
}

function left({ spent }: Bucket, limit: Limit): bigint {
  const { capacity, period } = fromLimit(limit)
  return spent < capacity && period !== 0n ? capacity - spent : 0n
}
