import type { Advice, RevertName } from '../revert.js'

export const limitAdvice: Advice<Extract<RevertName, `${'Limit' | 'RateLimit'}${string}`>> = {
  LimitCapacityTooLarge: ([capacity, max]) => `A capacity of ${capacity} cannot be stored. Use at most ${max}.`,
  LimitNotPacked: ([limit]) => `${limit} is not a limit. Make one with toLimit.`,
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

export const minterAdvice: Advice<Extract<RevertName, `${'Minter' | 'XERC20' | 'IXERC20'}${string}`>> = {
  IXERC20_LimitsTooHigh: () => 'Use limits below 2^112.',
  IXERC20_NotHighEnoughLimits: () =>
    'The signer is no bridge, or that is more than its current limit. Wait, ask for less, or have the owner set limits.',
  MinterNeedsAdmin: () => 'The zero address cannot be the admin. Pass another address.',
  MinterTokenDidNotMint: ([token]) =>
    `${token} minted nothing. Check that it lets the minter call mint(address,uint256).`,
  MinterTokenNotMintable: ([token]) => `${token} has no mint(address,uint256). Pass a token that has one.`,
  XERC20LockboxAlreadySet: ([lockbox]) => `The lockbox is ${lockbox}, for good.`,
  XERC20LockboxNotAContract: ([lockbox]) => `There is no contract at ${lockbox}. Deploy the lockbox first.`,
}

export const faucetAdvice: Advice<Extract<RevertName, `Faucet${string}`>> = {
  FaucetEmpty: ([balance, amount]) => `The faucet holds ${balance}, and a drip is ${amount}. Fund it.`,
  FaucetNotOperator: ([caller, operator]) => `Only ${operator} may ask for drips, not ${caller}.`,
  FaucetTakesNoEther: ([token]) => `This faucet gives the token ${token}. Fund it with that.`,
  FaucetZeroDrip: () => 'Use a drip of more than 0.',
}
