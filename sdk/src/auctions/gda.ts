// Twins of contracts/auctions/GDA.sol, DiscreteGDA.sol and ContinuousGDA.sol.

import { gdaAdvice } from '../errors/advice/auctions.js'
import { revert } from '../errors/revert.js'
import { log2 } from '../math/base2.js'
import { fineLog2 } from '../math/fineLog.js'
import { type Integer, intWad, max, min, uint, WAD } from '../values/integers.js'
import { checkOptions } from '../values/options.js'
import type { Duration } from '../values/parse.js'
import { sinceStart } from '../values/twinTime.js'
import { auction, checkedPrice, checkedRate, decayFromConstant, MAX_TOKENS, type PriceBounds } from './auction.js'
import { rampAuction } from './rampAuction.js'
import type { Ramp } from './rampPricing.js'

type GDAParameters = PriceBounds & {
  /** Wei, from 1 to 2^159: the opening price of the first token or, if continuous, of one second's emission. */
  initialPrice: Integer
  /** Wad, positive and at most 1000: the rate at which prices fall, each second. */
  decayConstant: Integer
}

export type DiscreteGDAParameters = GDAParameters & {
  /** Wad, from 1 to 1000: how many times dearer each token is than the last. */
  scaleFactor: Integer
}

export type ContinuousGDAParameters = GDAParameters & {
  /** Wad: tokens emitted each second. */
  emissionRate: Integer
}

/** A gradual Dutch auction's pricing, as its contract would answer. `elapsed` is in seconds; counts are plain. */
export type GDA = {
  /** What `count` more tokens cost, rounded up. `purchasePrice` is this at the present. */
  getGDACost(elapsed: Duration, sold: Integer, count: Integer): bigint
  /** The most tokens that have been emitted and cost `payment` or less. */
  getGDACount(elapsed: Duration, sold: Integer, payment: Integer): bigint
  /** How many tokens can be bought. */
  availableTokens(elapsed: Duration, sold: Integer): bigint
}

const MAX_DISCRETE = 0xffffffffffffn

/** An auction of whole tokens, each dearer than the last. Throws where the constructor would revert. */
export function discreteGDA(parameters: DiscreteGDAParameters): GDA {
  checkOptions(parameters, 'initialPrice decayConstant scaleFactor floor cap')
  const scale = intWad('scaleFactor', parameters.scaleFactor)
  if (scale < WAD || scale > 1000n * WAD) throw revert(gdaAdvice, 'GDAInvalidScaleFactor', [scale])
  const step = fineLog2(scale, WAD)
  const logPrice = log2(checkedPrice('initialPrice', parameters.initialPrice)) - (step >> 64n)
  const ticks = max((step << 128n) / decayFromConstant(parameters.decayConstant), 1n)
  const ramp = { logPrice, ticks, units: 1n << 48n, maxSold: MAX_DISCRETE, discrete: true }
  return gda(parameters, ramp, () => MAX_DISCRETE)
}

/** An auction of a token that is emitted steadily. Throws where the constructor would revert. */
export function continuousGDA(parameters: ContinuousGDAParameters): GDA {
  checkOptions(parameters, 'initialPrice decayConstant emissionRate floor cap')
  const price = checkedPrice('initialPrice', parameters.initialPrice)
  const units = checkedRate('emissionRate', parameters.emissionRate)
  const logPrice = log2(price) + log2(WAD * WAD) - log2(units)
  const ramp = { logPrice, ticks: (WAD * WAD) << 32n, units, maxSold: MAX_TOKENS, discrete: false }
  return gda(parameters, ramp, (elapsed) => min((units * elapsed) / WAD, MAX_TOKENS))
}

function gda(parameters: GDAParameters, ramp: Ramp, emitted: (elapsed: bigint) => bigint): GDA {
  const { cost, quantity } = rampAuction(auction(decayFromConstant(parameters.decayConstant), parameters), ramp)
  const seconds = (elapsed: Duration): bigint => sinceStart('elapsed', elapsed, 64)
  const availableTokens: GDA['availableTokens'] = (elapsed, sold) =>
    max(emitted(seconds(elapsed)) - uint('sold', sold), 0n)
  return {
    getGDACost: (elapsed, sold, count) => cost(seconds(elapsed) * WAD, uint('sold', sold), uint('count', count)),
    getGDACount: (elapsed, sold, payment) =>
      min(
        quantity(seconds(elapsed) * WAD, uint('sold', sold), uint('payment', payment)),
        availableTokens(elapsed, sold),
      ),
    availableTokens,
  }
}
