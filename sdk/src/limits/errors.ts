import type { Advice, RevertName } from '../errors/revert.js'

export const limitAdvice: Advice<Extract<RevertName, `${'Limit' | 'RateLimit'}${string}`>> = {
  LimitCapacityTooLarge: ([capacity, max]) => `A capacity of ${capacity} cannot be stored. Use at most ${max}.`,
  LimitPeriodOutOfRange: ([period, max]) => `Use a period from 1 to ${max} seconds, not ${period}.`,
  LimitRefillTooLarge: ([refill, max]) => `A refill of ${refill} cannot be stored. Use at most ${max}.`,
  RateLimitAddressExists: ([account]) => `${account} has a buffer already. Change it with updateAddress.`,
  RateLimitAddressUnknown: ([account]) => `${account} has no buffer. Give it one with addAddress.`,
  RateLimitCapTooHigh: ([cap, max]) => `A cap of ${cap} is more than is allowed here. Use at most ${max}.`,
  RateLimitHit: ([needed, available, wait]) => `${available} of ${needed} available. Wait ${wait} s, or ask for less.`,
  RateLimitNeverMet: ([needed, most]) =>
    `No wait makes ${needed} available. Ask for at most ${most}, or raise the limit.`,
  RateLimitPerSecondTooHigh: ([rate, max]) => `A rate of ${rate} is more than is allowed here. Use at most ${max}.`,
}
