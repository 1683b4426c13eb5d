// Twin of contracts/limits/RateLimited.sol.

import { limitAdvice } from '../errors/advice/limits.js'
import { revert } from '../errors/revert.js'
import { type Integer, min, uint } from '../values/integers.js'
import { checkOptions } from '../values/options.js'
import { type Bucket, BucketLib } from './bucket.js'
import { fromLimit, type Limit, toLimit } from './limit.js'

/** The arguments of `RateLimited`'s constructor. */
export type RateLimitedParameters = {
  maxRateLimitPerSecond: Integer
  rateLimitPerSecond: Integer
  bufferCap: Integer
  doPartialAction: boolean
}

/** What a `RateLimited` contract's getters answer. `readRateLimited` fetches it. */
export type RateLimitedState = {
  readonly maxRateLimitPerSecond: bigint
  readonly rateLimitPerSecond: bigint
  readonly bufferCap: bigint
  readonly doPartialAction: boolean
  readonly bufferStored: bigint
  readonly lastBufferUsedTime: bigint
}

/** A rate-limited buffer as a value: each change returns a new state. `now` is in seconds since the Unix epoch. */
export const RateLimited = {
  create,
  buffer,
  depleteBuffer,
  replenishBuffer,
  resetBuffer,
  setRateLimitPerSecond,
  setBufferCap,
}

/** The state of a contract deployed at `now`. */
function create(parameters: RateLimitedParameters, now: Integer): RateLimitedState {
  checkOptions(parameters, 'maxRateLimitPerSecond rateLimitPerSecond bufferCap doPartialAction')
  const unset: RateLimitedState = {
    maxRateLimitPerSecond: uint('maxRateLimitPerSecond', parameters.maxRateLimitPerSecond),
    doPartialAction: parameters.doPartialAction,
    rateLimitPerSecond: 0n,
    bufferCap: 0n,
    bufferStored: 0n,
    lastBufferUsedTime: 0n,
  }
  const capped = setBufferCap(unset, parameters.bufferCap, now)
  return resetBuffer(setRateLimitPerSecond(capped, parameters.rateLimitPerSecond, now), now)
}

/** What can be used at `now`. */
function buffer(state: RateLimitedState, now: Integer): bigint {
  return BucketLib.available(bucketOf(state), limitOf(state), now)
}

/** Takes `amount`, or in partial mode as much as there is. Throws `RateLimitHit` or `RateLimitNeverMet`. */
function depleteBuffer(
  state: RateLimitedState,
  amount: Integer,
  now: Integer,
): { state: RateLimitedState; used: bigint } {
  let used = uint('amount', amount)
  if (state.doPartialAction || used === 0n) {
    const left = buffer(state, now)
    used = left === 0n ? 1n : min(used, left)
  }
  return { state: stored(state, BucketLib.consume(bucketOf(state), limitOf(state), used, now)), used }
}

/** Puts `amount` back, up to the cap. */
function replenishBuffer(state: RateLimitedState, amount: Integer, now: Integer): RateLimitedState {
  return stored(state, BucketLib.replenish(bucketOf(state), limitOf(state), amount, now))
}

/** Fills the buffer. */
function resetBuffer(state: RateLimitedState, now: Integer): RateLimitedState {
  return stored(state, BucketLib.reset(now))
}

/** Sets the rate from `now` on. */
function setRateLimitPerSecond(state: RateLimitedState, rate: Integer, now: Integer): RateLimitedState {
  const next = uint('rateLimitPerSecond', rate)
  if (next > state.maxRateLimitPerSecond) {
    throw revert(limitAdvice, 'RateLimitPerSecondTooHigh', [next, state.maxRateLimitPerSecond])
  }
  return changeLimit(state, toLimit(state.bufferCap, next, 1), now)
}

/** Sets the cap. Raising it grants nothing at once. */
function setBufferCap(state: RateLimitedState, cap: Integer, now: Integer): RateLimitedState {
  return changeLimit(state, toLimit(uint('bufferCap', cap), state.rateLimitPerSecond, 1), now)
}

function changeLimit(state: RateLimitedState, limit: Limit, now: Integer): RateLimitedState {
  const { capacity, refill } = fromLimit(limit)
  const bucket = BucketLib.changeLimit(bucketOf(state), limitOf(state), limit, now)
  return stored({ ...state, bufferCap: capacity, rateLimitPerSecond: refill }, bucket)
}

function limitOf(state: RateLimitedState): Limit {
  return toLimit(state.bufferCap, state.rateLimitPerSecond, 1)
}

function bucketOf(state: RateLimitedState): Bucket {
  return { spent: state.bufferCap - state.bufferStored, carry: 0n, updatedAt: state.lastBufferUsedTime }
}

function stored(state: RateLimitedState, bucket: Bucket): RateLimitedState {
  return { ...state, bufferStored: state.bufferCap - bucket.spent, lastBufferUsedTime: bucket.updatedAt }
}
