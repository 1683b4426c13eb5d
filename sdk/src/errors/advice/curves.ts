import type { Advice, RevertName } from '../revert.js'

type Named<prefix extends string> = Advice<Extract<RevertName, `${prefix}${string}`>>

export const expcurveAdvice: Named<'EXPCurve'> = {
  EXPCurveInvalidCurvature: () => 'Pass a curvature from -10000 to 10000 other than 0. It is in hundredths: 500 is 5.',
  EXPCurveInvalidInitialTimeframe: () => 'Pass a start that is before the end, and not after the current time.',
}

export const curveAdvice: Named<'Curve'> = {
  CurveCurvatureOutOfRange: ([curvature, max]) => `The curvature is ${curvature}. Use a wad within ±${max}.`,
  CurveEndsBeforeStart: ([start, end]) => `The end, ${end}, is before the start, ${start}.`,
  CurveTimeTooLarge: ([time, max]) => `A time of ${time} is too large. Use at most ${max}.`,
  CurveValueNeverReached: ([value, last]) => `The curve ends at ${last}, and never reaches ${value}.`,
  CurveValueTooLarge: ([value, max]) => `A value of ${value} is too large. Use at most ${max}.`,
}

export const decayAdvice: Named<'Decay'> = {
  DecayAmountTooLarge: ([amount, max]) => `An amount of ${amount} is too large. Use at most ${max}.`,
  DecayScaleOutOfRange: ([scale, max]) => `Use a half-life or a scale from 1 to ${max}, not ${scale}.`,
}

export const interestAdvice: Named<'Interest'> = {
  InterestOverflow: ([principal, rate, period, elapsed]) =>
    `${principal} at a rate of ${rate} every ${period} s outgrows a uint256 in ${elapsed} s. Check the rate's period.`,
  InterestPrincipalTooLarge: ([principal, max]) => `A principal of ${principal} is too large. Use at most ${max}.`,
  InterestRateTooLarge: ([rate, max]) => `A rate of ${rate} is too large. Use a wad of at most ${max}.`,
  InterestTimeOutOfRange: ([time, max]) => `Use at most ${max} seconds, and a period of at least 1, not ${time}.`,
}

export const votesAdvice: Named<'Votes'> = {
  VotesAmountOutOfRange: ([amount, max]) => `This holder can be granted from 1 to ${max}, not ${amount}.`,
  VotesExpiredSignature: ([expiry]) => `The signature expired at ${expiry}.`,
  VotesNotTransferable: () => 'These votes can be neither transferred nor delegated. Their holder votes directly.',
  VotesStepOutOfRange: ([step, min, duration]) =>
    `A fade of ${duration} s needs a step from ${min} s to its whole length, not ${step} s.`,
  VotesZeroAddress: () => 'The zero address can be neither a holder nor the admin. Pass another address.',
}

export const vestingAdvice: Named<'Vesting'> = {
  VestingNeedsBeneficiary: () => 'Without a beneficiary the funds would be lost. Use transferOwnership.',
}

export const royaltyAdvice: Named<'Royalty'> = {
  RoyaltyDiscountTooLarge: ([bps, max]) => `A discount of ${bps} basis points is too much. Use at most ${max}.`,
}
