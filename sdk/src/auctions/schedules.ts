// Twins of contracts/auctions/LinearVRGDA.sol, LogisticVRGDA.sol, LogisticToLinearVRGDA.sol and SqrtVRGDA.sol.

import { auctionAdvice } from '../errors/advice/auctions.js'
import { revert } from '../errors/revert.js'
import { log2 } from '../math/base2.js'
import { type Integer, intWad, MAX_UINT128, min, uint, WAD } from '../values/integers.js'
import { checkOptions } from '../values/options.js'
import { auctionTime } from '../values/twinTime.js'
import { checkedPrice, checkedRate, MAX_TOKENS } from './auction.js'
import { rampAuction } from './rampAuction.js'
import { type Schedule, type VRGDA, VRGDA_OPTIONS, type VRGDAParameters, vrgda, vrgdaBase } from './vrgda.js'

export type LinearVRGDAParameters = VRGDAParameters & {
  /** Wad: tokens due in each unit of time. */
  perTimeUnit: Integer
}

export type LogisticVRGDAParameters = VRGDAParameters & {
  /** Wad: the supply. For a logistic-to-linear auction, that of the logistic half. */
  maxSellable: Integer
  /** Wad: how fast the schedule tapers. About 46% of the supply is due at time 1 / timeScale. */
  timeScale: Integer
}

export type LogisticToLinearVRGDAParameters = LogisticVRGDAParameters &
  LinearVRGDAParameters & {
    /** Wad: the count at which the schedule turns linear. */
    soldBySwitch: Integer
    /** Wad: when the logistic half reaches that count, to within one token. */
    switchTime: Integer
  }

export type SqrtVRGDAParameters = VRGDAParameters & {
  /** Wad: tokens due in the first unit of time. That many times √t are due by time t. */
  firstUnit: Integer
}

const MAX_SELLABLE = 100_000_000_000_000_000_000_000_000_000_000_000_000n
const MAX_STEEPNESS = 1_000_000_000n
const LN2_TICKS = 2977044471819572071495612780503568191677790736n

/**
 * An auction that sells at a steady rate. Throws where the constructor would revert.
 *
 * @example
 * const wad = parseEther
 * linearVRGDA({ targetPrice: wad('69.42'), priceDecayPercent: wad('0.31'), perTimeUnit: wad('2') })
 *   .getVRGDAPrice(wad('10'), 25) // 211318411367725085158n
 */
export function linearVRGDA(parameters: LinearVRGDAParameters): VRGDA {
  checkOptions(parameters, VRGDA_OPTIONS, 'perTimeUnit')
  const logPrice = log2(checkedPrice('targetPrice', parameters.targetPrice))
  const units = checkedRate('perTimeUnit', parameters.perTimeUnit)
  const base = vrgdaBase(parameters)
  const ramp = rampAuction(base, { logPrice, ticks: (WAD * WAD) << 32n, units, maxSold: MAX_TOKENS, discrete: true })
  return {
    ...vrgda(base, linear(units)),
    getVRGDACost: (time, sold, count) => ramp.cost(auctionTime(time), uint('sold', sold), uint('count', count)),
    getVRGDACount: (time, sold, payment) =>
      ramp.quantity(auctionTime(time), uint('sold', sold), uint('payment', payment)),
  }
}

/** An auction that tapers towards a fixed supply. Throws where the constructor would revert. */
export function logisticVRGDA(parameters: LogisticVRGDAParameters): VRGDA {
  checkOptions(parameters, VRGDA_OPTIONS, 'maxSellable timeScale')
  const base = vrgdaBase(parameters)
  return vrgda(base, logistic(parameters, base.decayConstant))
}

/** An auction that tapers, then sells at a steady rate for ever. Throws where the constructor would revert. */
export function logisticToLinearVRGDA(parameters: LogisticToLinearVRGDAParameters): VRGDA {
  checkOptions(parameters, VRGDA_OPTIONS, 'maxSellable timeScale perTimeUnit soldBySwitch switchTime')
  const base = vrgdaBase(parameters)
  const before = logistic(parameters, base.decayConstant).dueTick
  const limit = BigInt(parameters.maxSellable) + WAD
  const count = intWad('soldBySwitch', parameters.soldBySwitch)
  const time = intWad('switchTime', parameters.switchTime)
  if (count < 1n || count >= limit) throw revert(auctionAdvice, 'VRGDAInvalidSoldBySwitch', [count, limit])
  const earliest = (before(((count - 1n) / WAD) * WAD) + 0xffffffffn) >> 32n
  const latest = before(min((count / WAD + 1n) * WAD, limit - 1n)) >> 32n
  if (time < earliest || time > latest) throw revert(auctionAdvice, 'VRGDASwitchMismatch', [time, earliest, latest])
  const after = linear(checkedRate('perTimeUnit', parameters.perTimeUnit)).dueTick
  return vrgda(base, {
    lastScheduled: MAX_TOKENS,
    dueTick: (sold) => (sold < count ? before(sold) : (time << 32n) + after(sold - count)),
  })
}

/** An auction that sells ever more slowly, but never stops. Throws where the constructor would revert. */
export function sqrtVRGDA(parameters: SqrtVRGDAParameters): VRGDA {
  checkOptions(parameters, VRGDA_OPTIONS, 'firstUnit')
  const base = vrgdaBase(parameters)
  const first = intWad('firstUnit', parameters.firstUnit)
  if (first < 1n || first > MAX_UINT128) throw revert(auctionAdvice, 'VRGDAInvalidFirstUnit', [first])
  const most = min(first << 80n, MAX_UINT128)
  return vrgda(base, {
    lastScheduled: most / WAD,
    dueTick(sold) {
      if (sold > most) throw revert(auctionAdvice, 'VRGDASoldTooLarge', [sold, most])
      return ((sold * sold * WAD) << 32n) / (first * first)
    },
  })
}

function linear(rate: bigint): Schedule {
  return { lastScheduled: MAX_TOKENS, dueTick: (sold) => ((sold * WAD) << 32n) / rate }
}

function logistic(parameters: LogisticVRGDAParameters, decayConstant: bigint): Schedule {
  const supply = intWad('maxSellable', parameters.maxSellable)
  const scale = intWad('timeScale', parameters.timeScale)
  if (supply < WAD || supply > MAX_SELLABLE) throw revert(auctionAdvice, 'VRGDAInvalidMaxSellable', [supply])
  const minScale = (MAX_STEEPNESS - 1n - decayConstant) / MAX_STEEPNESS
  if (scale < minScale) throw revert(auctionAdvice, 'VRGDAInvalidTimeScale', [scale, minScale])
  const limit = supply + WAD
  return {
    lastScheduled: (limit - 1n) / WAD,
    dueTick(sold) {
      if (sold >= limit) throw revert(auctionAdvice, 'VRGDASoldOut', [sold, supply])
      const doublings = log2(((limit + sold) << 128n) / (limit - sold)) - (128n << 96n)
      return ((doublings * LN2_TICKS) >> 96n) / scale
    },
  }
}
