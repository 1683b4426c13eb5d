// Twin of contracts/limits/KeyedBuckets.sol, which explains the meter.

import { limitAdvice } from '../errors/advice/limits.js'
import { revert } from '../errors/revert.js'
import { ceilDiv, type Integer, max, min, uint } from '../values/integers.js'
import { moment } from '../values/twinTime.js'
import { checkIfSet, fromLimit, type Limit } from './limit.js'
import { NEVER, refusal } from './refusal.js'

/** A bucket for each key, under one limit. Keys are any text, compared exactly. */
export type KeyedBuckets = {
  readonly limit: Limit
  /** What the meter would read at time 0, at the present rate. */
  readonly offset: bigint
  /** The reading at which each key is full again. */
  readonly fullAt: ReadonlyMap<string, bigint>
}

const MAX_UINT96 = 0xffffffffffffffffffffffffn

/** Keyed buckets as a value: each change returns a new one. `now` is in seconds since the Unix epoch. */
export const KeyedBucketsLib = {
  /** Before the first `setLimit`: nothing is allowed. */
  UNSET: { limit: 0n, offset: 0n, fullAt: new Map() } as KeyedBuckets,
  setLimit,
  available,
  waitFor,
  consume,
  consumeUpTo,
  replenish,
  reset,
}

/** The buckets under a new limit. Time so far refills at the old rate, and what each key has spent stays spent. */
function setLimit(buckets: KeyedBuckets, limit: Limit, now: Integer): KeyedBuckets {
  checkIfSet(limit)
  const { capacity, refill } = fromLimit(limit)
  if (capacity > MAX_UINT96) throw revert(limitAdvice, 'LimitCapacityTooLarge', [capacity, MAX_UINT96])
  if (refill > MAX_UINT96) throw revert(limitAdvice, 'LimitRefillTooLarge', [refill, MAX_UINT96])
  return { ...buckets, limit, offset: meter(buckets, now) - meter({ limit, offset: 0n }, now) }
}

/** Whole units that `key` can spend at `now`. */
function available(buckets: KeyedBuckets, key: string, now: Integer): bigint {
  const spent = ceilDiv(fullAt(buckets, key, now) - meter(buckets, now), 1n << 32n)
  const { capacity, period } = fromLimit(buckets.limit)
  return period === 0n ? 0n : max(capacity - spent, 0n)
}

/** Seconds from `now` until `key` can spend `amount`: 0 if it can now, `BucketLib.NEVER` if no wait is enough. */
function waitFor(buckets: KeyedBuckets, key: string, amount: Integer, now: Integer): bigint {
  const needed = uint('amount', amount)
  const { capacity, refill, period } = fromLimit(buckets.limit)
  if (needed <= available(buckets, key, now)) return 0n
  if (needed > capacity || refill === 0n || period === 0n) return NEVER
  const reading = fullAt(buckets, key, now) - buckets.offset - ((capacity - needed) << 32n)
  return ceilDiv(reading * period, refill << 32n) - moment('now', now)
}

/** The buckets after `key` spends `amount`. Throws `RateLimitHit` or `RateLimitNeverMet`. */
function consume(buckets: KeyedBuckets, key: string, amount: Integer, now: Integer): KeyedBuckets {
  const [needed, left] = [uint('amount', amount), available(buckets, key, now)]
  if (needed <= left) return marked(buckets, key, fullAt(buckets, key, now) + (needed << 32n))
  checkIfSet(buckets.limit)
  const { capacity, refill } = fromLimit(buckets.limit)
  throw refusal(needed, left, waitFor(buckets, key, needed, now), refill === 0n ? 0n : capacity)
}

/** The buckets after `key` spends `amount`, or as much of it as it has, and how much that was. */
function consumeUpTo(
  buckets: KeyedBuckets,
  key: string,
  amount: Integer,
  now: Integer,
): { buckets: KeyedBuckets; taken: bigint } {
  const taken = min(uint('amount', amount), available(buckets, key, now))
  return { buckets: consume(buckets, key, taken, now), taken }
}

/** The buckets after `amount` is put back for `key`. Whatever would exceed the capacity is dropped. */
function replenish(buckets: KeyedBuckets, key: string, amount: Integer, now: Integer): KeyedBuckets {
  return marked(buckets, key, fullAt(buckets, key, now) - (uint('amount', amount) << 32n))
}

/** The buckets with `key`'s filled. */
function reset(buckets: KeyedBuckets, key: string): KeyedBuckets {
  return marked(buckets, key, 0n)
}

function meter({ limit, offset }: Omit<KeyedBuckets, 'fullAt'>, now: Integer): bigint {
  const { refill, period } = fromLimit(limit)
  const time = moment('now', now, 64)
  return period === 0n ? offset : offset + ((time * refill) << 32n) / period
}

function fullAt(buckets: KeyedBuckets, key: string, now: Integer): bigint {
  return max(buckets.fullAt.get(key) ?? 0n, meter(buckets, now))
}

function marked(buckets: KeyedBuckets, key: string, reading: bigint): KeyedBuckets {
  return { ...buckets, fullAt: new Map(buckets.fullAt).set(key, reading) }
}
