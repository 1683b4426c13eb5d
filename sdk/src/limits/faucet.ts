// The twin of contracts/limits/Faucet.sol.
import { type Integer, max, min } from '../values/integers.js'
import { type Bucket, BucketLib } from './bucket.js'
import { type KeyedBuckets, KeyedBucketsLib } from './keyedBuckets.js'
import type { Limit } from './limit.js'

/** A faucet's global bucket, and the bucket of one address. Both count drips. */
export type FaucetState = { global: { limit: Limit; bucket: Bucket }; own: { limit: Limit; readingWhenFull: bigint } }

/** What a faucet in this state answers at `time`, for that address. Neither looks at the balance. */
export const Faucet = {
  /** Seconds until both limits allow a drip: 0 if they do then, `BucketLib.NEVER` if they never will. */
  waitFor: ({ global, own }: FaucetState, time: Integer): bigint =>
    max(BucketLib.waitFor(global.bucket, global.limit, 1, time), KeyedBucketsLib.waitFor(keyed(own), '', 1, time)),

  /** How many drips both limits allow. */
  dripsLeft: ({ global, own }: FaucetState, time: Integer): bigint =>
    min(BucketLib.available(global.bucket, global.limit, time), KeyedBucketsLib.available(keyed(own), '', time)),
}

function keyed({ limit, readingWhenFull }: FaucetState['own']): KeyedBuckets {
  return { limit, offset: 0n, fullAt: new Map([['', readingWhenFull]]) }
}
