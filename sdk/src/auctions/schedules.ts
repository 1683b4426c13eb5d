// Twins of contracts/auctions/LinearVRGDA.sol, LogisticVRGDA.sol and LogisticToLinearVRGDA.sol.
import { revert } from '../errors/revert.js'
import { log2 } from '../math/base2.js'
import { type Integer, int, min, WAD } from '../math/integers.js'
import { auctionAdvice } from './errors.js'
import { type DueTick, type VRGDA, type VRGDAParameters, vrgda } from './vrgda.js'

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

const MAX_SELLABLE = 100_000_000_000_000_000_000_000_000_000_000_000_000n
const MAX_STEEPNESS = 1_000_000_000n
const LN2_TICKS = 45426093625176575797967724311883059565396n

/**
 * An auction that sells at a steady rate. Throws where the constructor would revert.
 *
 * @example
 * const wad = parseEther
 * linearVRGDA({ targetPrice: wad('69.42'), priceDecayPercent: wad('0.31'), perTimeUnit: wad('2') })
 *   .getVRGDAPrice(wad('10'), 25) // 211318411367725085158n
 */
export function linearVRGDA(parameters: LinearVRGDAParameters): VRGDA {
  return vrgda(parameters, () => linear(parameters))
}

/** An auction that tapers towards a fixed supply. Throws where the constructor would revert. */
export function logisticVRGDA(parameters: LogisticVRGDAParameters): VRGDA {
  return vrgda(parameters, (decayConstant) => logistic(parameters, decayConstant))
}

/** An auction that tapers, then sells at a steady rate for ever. Throws where the constructor would revert. */
export function logisticToLinearVRGDA(parameters: LogisticToLinearVRGDAParameters): VRGDA {
  return vrgda(parameters, (decayConstant) => {
    const before = logistic(parameters, decayConstant)
    const limit = BigInt(parameters.maxSellable) + WAD
    const count = int('soldBySwitch', parameters.soldBySwitch)
    const time = int('switchTime', parameters.switchTime)
    if (count < 1n || count >= limit) throw revert(auctionAdvice, 'VRGDAInvalidSoldBySwitch', [count, limit])
    const earliest = (before(((count - 1n) / WAD) * WAD) + 0xffffn) >> 16n
    const latest = before(min((count / WAD + 1n) * WAD, limit - 1n)) >> 16n
    if (time < earliest || time > latest) throw revert(auctionAdvice, 'VRGDASwitchMismatch', [time, earliest, latest])
    const after = linear(parameters)
    return (sold) => (sold < count ? before(sold) : (time << 16n) + after(sold - count))
  })
}

function linear(parameters: LinearVRGDAParameters): DueTick {
  const rate = int('perTimeUnit', parameters.perTimeUnit)
  if (rate < 1n) throw revert(auctionAdvice, 'VRGDAInvalidPerTimeUnit', [rate])
  return (sold) => ((sold * WAD) << 16n) / rate
}

function logistic(parameters: LogisticVRGDAParameters, decayConstant: bigint): DueTick {
  const supply = int('maxSellable', parameters.maxSellable)
  const scale = int('timeScale', parameters.timeScale)
  if (supply < WAD || supply > MAX_SELLABLE) throw revert(auctionAdvice, 'VRGDAInvalidMaxSellable', [supply])
  const minScale = (MAX_STEEPNESS - 1n - decayConstant) / MAX_STEEPNESS
  if (scale < minScale) throw revert(auctionAdvice, 'VRGDAInvalidTimeScale', [scale, minScale])
  const limit = supply + WAD
  return (sold) => {
    if (sold >= limit) throw revert(auctionAdvice, 'VRGDASoldOut', [sold, supply])
    const doublings = log2(((limit + sold) << 128n) / (limit - sold)) - (128n << 96n)
    return ((doublings * LN2_TICKS) >> 96n) / scale
  }
}
