// Twin of contracts/auctions/ContinuousVRGDA.sol.

import { auctionAdvice } from '../errors/advice/auctions.js'
import { revert } from '../errors/revert.js'
import { log2 } from '../math/base2.js'
import { type Integer, intWad, MAX_UINT128, WAD } from '../values/integers.js'
import { checkOptions } from '../values/options.js'
import { auctionTime } from '../values/twinTime.js'
import { auction, checkedPrice, checkedRate, decayFromPercent } from './auction.js'
import { rampAuction } from './rampAuction.js'
import type { LinearVRGDAParameters } from './schedules.js'
import { VRGDA_OPTIONS } from './vrgda.js'

/** The pricing of a divisible token, as its contract would answer. Times and quantities are wads. */
export type ContinuousVRGDA = {
  readonly targetPrice: bigint
  /** What `amount` more tokens cost, rounded up. */
  xToY(timeSinceStart: Integer, sold: Integer, amount: Integer): bigint
  /** The largest quantity that costs `amount` or less. From 1e27 units on, within a relative 1e-27 of that. */
  yToX(timeSinceStart: Integer, sold: Integer, amount: Integer): bigint
}

/** A VRGDA for a divisible token, on a linear schedule. Throws where the constructor would revert. */
export function continuousVRGDA(parameters: LinearVRGDAParameters): ContinuousVRGDA {
  checkOptions(parameters, VRGDA_OPTIONS, 'perTimeUnit')
  const targetPrice = checkedPrice('targetPrice', parameters.targetPrice)
  const units = checkedRate('perTimeUnit', parameters.perTimeUnit)
  const line = { logPrice: log2(targetPrice), ticks: WAD << 32n, units, maxSold: MAX_UINT128, discrete: false }
  const ramp = rampAuction(auction(decayFromPercent(parameters.priceDecayPercent), parameters), line)
  return {
    targetPrice,
    xToY(...given) {
      const args = checked(...given)
      const cost = ramp.cost(...args)
      if (cost >> 255n !== 0n) throw revert(auctionAdvice, 'AuctionCostOverflow', args)
      return cost
    },
    yToX: (...given) => ramp.quantity(...checked(...given)),
  }
}

function checked(timeSinceStart: Integer, sold: Integer, amount: Integer): [bigint, bigint, bigint] {
  const [time, before, more] = [auctionTime(timeSinceStart), intWad('sold', sold), intWad('amount', amount)]
  for (const value of [before, more]) if (value < 0n) throw revert(auctionAdvice, 'VRGDANegativeAmount', [value])
  return [time, before, more]
}
