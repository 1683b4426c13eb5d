import type { Advice, RevertName } from '../revert.js'

export const auctionAdvice: Advice<Extract<RevertName, `${'Auction' | 'VRGDA'}${string}`>> = {
  AuctionCostOverflow: ([time, sold, quantity]) =>
    `With ${sold} sold at time ${time}, the cost of ${quantity} more does not fit. Buy fewer, or wait.`,
  AuctionInvalidBounds: ([floor, cap]) => `The floor, ${floor}, is above the cap, ${cap}. A cap of 0 means none.`,
  AuctionInvalidPrice: ([price]) => `The price is ${price}. Use one from 1 to 2^159.`,
  AuctionInvalidRate: ([rate]) => `The rate is ${rate}. Use a positive wad: 2 in each unit of time is 2e18.`,
  AuctionTooManySold: ([sold, quantity, max]) => `${sold} sold and ${quantity} more is too many. The most is ${max}.`,
  VRGDABatchTooLarge: ([count, max]) => `This schedule prices at most ${max} tokens at once, not ${count}.`,
  VRGDACountTooLarge: ([count, max]) => `A count of ${count} is too large. Use at most ${max}.`,
  VRGDAInvalidDecay: ([decay]) =>
    `priceDecayPercent is ${decay}. Use a wad strictly between 0 and 1e18: 31% is 0.31e18.`,
  VRGDAInvalidFirstUnit: ([count]) => `firstUnit is ${count}. Use a positive wad below 2^128: one token is 1e18.`,
  VRGDAInvalidMaxSellable: ([supply]) => `The supply is ${supply}. Use a wad from 1e18 (one token) to 1e38.`,
  VRGDAInvalidPerTimeUnit: ([rate]) => `perTimeUnit is ${rate}. Use a positive wad: 2 a day is 2e18.`,
  VRGDAInvalidSoldBySwitch: ([count, limit]) => `soldBySwitch is ${count}. Use a wad strictly between 0 and ${limit}.`,
  VRGDAInvalidTimeScale: ([scale, least]) => `timeScale is ${scale}. With this decay, use a wad of at least ${least}.`,
  VRGDANegativeAmount: ([amount]) => `A quantity or a payment is ${amount}. Use 0 or more.`,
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

export const gdaAdvice: Advice<
  'GDAInvalidDecay' | 'GDAInvalidScaleFactor' | 'InsufficientAvailableTokens' | 'InsufficientPayment' | 'UnableToRefund'
> = {
  GDAInvalidDecay: ([decay]) => `decayConstant is ${decay}. Use a positive wad of at most 1000e18, for each second.`,
  GDAInvalidScaleFactor: ([scale]) => `scaleFactor is ${scale}. Use a wad from 1e18 to 1000e18: 10% dearer is 1.1e18.`,
  InsufficientAvailableTokens: () => 'Not that many tokens are for sale yet. Ask for at most availableTokens().',
  InsufficientPayment: () => 'The ether sent does not cover the purchase. Send at least purchasePrice(numTokens).',
  UnableToRefund: () => 'The buyer does not accept ether, so it cannot get change. Send the exact price.',
}

export const claimAdvice: Advice<'ClaimBatchTooLarge' | 'ClaimFeeTooLarge' | 'VrgdaClaimFeeBelowMin'> = {
  ClaimBatchTooLarge: ([count, max]) => `A batch holds at most ${max} claims, not ${count}.`,
  ClaimFeeTooLarge: ([fee, max]) => `maxFee is ${fee}. Use at most ${max}.`,
  VrgdaClaimFeeBelowMin: ([least, fee]) => `The fee is ${fee} a claim, below your ${least}. Wait, or claim fewer.`,
}

export const saleAdvice: Advice<Extract<RevertName, `Sale${string}`>> = {
  SaleCostOverflow: ([dollars]) =>
    `A cost of ${dollars}, in dollars as a wad, is too large to convert. Buy fewer, or wait.`,
  SaleCostTooHigh: ([cost, maxCost]) => `The cost is ${cost}, above your ${maxCost}. Wait, buy fewer, or allow more.`,
  SaleCountOutOfRange: ([count, max]) => `Buy from 1 to ${max} tokens at once, not ${count}.`,
  SaleDeadlinePassed: ([deadline]) => `Your deadline, ${deadline}, has passed. Send the purchase again.`,
  SaleInvalidTerm: ([field]) => `The sale's ${field} is out of range, or is not that kind of contract.`,
  SaleNotStarted: ([start]) => `The sale opens at ${start}, in seconds since the Unix epoch.`,
  SaleSoldOut: ([count, left]) => (left === 0n ? 'The sale has sold out.' : `Only ${left} are left, not ${count}.`),
  SaleTakesNoEther: ([currency]) => `This sale is paid in the token ${currency}. Approve that, and send no ether.`,
  SaleUnderpaid: ([cost, sent]) => `The cost is ${cost} wei, but ${sent} was sent. Any change is returned.`,
}
