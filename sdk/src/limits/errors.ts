import type { Advice } from '../errors/revert.js'

export const limitAdvice: Advice<
  | 'LimitCapacityTooLarge'
  | 'LimitPeriodOutOfRange'
  | 'LimitRefillTooLarge'
  | 'RateLimitHit'
  | 'RateLimitNeverMet'
  | 'RateLimitPerSecondTooHigh'
> = {
  LimitCapacityTooLarge: ([capacity, max]) => `A capacity of ${capacity} cannot be stored. Use at most ${max}.`,
  LimitPeriodOutOfRange: ([period, max]) => `Use a period from 1 to ${max} seconds, not ${period}.`,
  LimitRefillTooLarge: ([refill, max]) => `A refill of ${refill} cannot be stored. Use at most ${max}.`,
  RateLimitHit: ([needed, available, wait]) => `${available} of ${needed} available. Wait ${wait} s, or ask for less.`,
  RateLimitNeverMet: ([needed, most]) =>
    `No wait makes ${needed} available. Ask for at most ${most}, or raise the limit.`,
  RateLimitPerSecondTooHigh: ([rate, max]) => `A rate of ${rate} is above this contract's ceiling. Use at most ${max}.`,
}
