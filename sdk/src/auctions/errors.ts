import type { Advice, RevertName } from '../errors/revert.js'

export const auctionAdvice: Advice<Extract<RevertName, `VRGDA${string}`>> = {
  VRGDACountTooLarge: ([count, max]) => `A count of ${count} is too large. Use at most ${max}.`,
  VRGDAInvalidDecay: ([decay]) =>
    `priceDecayPercent is ${decay}. Use a wad strictly between 0 and 1e18: 31% is 0.31e18.`,
  VRGDAInvalidMaxSellable: ([supply]) => `The supply is ${supply}. Use a wad from 1e18 (one token) to 1e38.`,
  VRGDAInvalidPerTimeUnit: ([rate]) => `perTimeUnit is ${rate}. Use a positive wad: 2 a day is 2e18.`,
  VRGDAInvalidSoldBySwitch: ([count, limit]) => `soldBySwitch is ${count}. Use a wad strictly between 0 and ${limit}.`,
  VRGDAInvalidTargetPrice: ([price]) => `targetPrice is ${price}. Use a price from 1 to 2^159.`,
  VRGDAInvalidTimeScale: ([scale, least]) => `timeScale is ${scale}. With this decay, use a wad of at least ${least}.`,
  VRGDANegativeSold: ([sold]) => `sold is ${sold}. Use a count of 0 or more.`,
  VRGDAPriceOverflow: ([time, sold]) =>
    `With ${sold} sold at time ${time}, the price does not fit a uint256. Wait, and check that the time is a wad.`,
  VRGDAScaleOverflow: ([from, to, time]) => `A fee cannot grow from ${from} to ${to} in ${time} s. Allow more time.`,
  VRGDASoldOut: ([token, supply]) => `Sold out: token ${token} is beyond the supply of ${supply} (both wads).`,
  VRGDASoldTooLarge: ([sold, max]) => `sold is ${sold}. Use at most ${max}.`,
  VRGDASwitchMismatch: ([time, earliest, latest]) =>
    `The logistic half does not reach soldBySwitch at time ${time}. Use a switchTime from ${earliest} to ${latest}.`,
  VRGDAZeroDuration: () => 'Use a duration of at least 1 second.',
  VRGDAZeroFee: ([from, to]) => `Both fees must be positive, but they are ${from} and ${to}.`,
}
