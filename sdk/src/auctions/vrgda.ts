// Twin of contracts/auctions/VRGDA.sol.
import { revert } from '../errors/revert.js'
import { log2, MAX_AMOUNT, mulExp2Up } from '../math/base2.js'
import { lnWad } from '../math/expLn.js'
import { clamp, type Integer, int, MAX_UINT256, uint, WAD } from '../math/integers.js'
import { auctionAdvice } from './errors.js'

export type VRGDAParameters = {
  /** The price on schedule, from 1 to 2^159. */
  targetPrice: Integer
  /** Wad, strictly between 0 and 1: the share of the price lost in one unit of time without a sale. */
  priceDecayPercent: Integer
}

/** An auction's pricing, as its contract would answer. */
export type VRGDA = {
  readonly targetPrice: bigint
  /** The price of the next token, rounded up. `timeSinceStart` is a wad and `sold` a plain count. */
  getVRGDAPrice(timeSinceStart: Integer, sold: Integer): bigint
  /** When `sold` tokens, as a wad, are due. The result is a wad. */
  getTargetSaleTime(sold: Integer): bigint
}

/** When `sold` tokens, as a wad, are due, in 2^-16 of a wad's last place. */
export type DueTick = (sold: bigint) => bigint

const MAX_SOLD = 0xffffffffffffffffffffffffffffn
const LOG2_E = 114302077158074026402637675937n

/** Checks the shared parameters, then builds the schedule: the order in which the constructors run. */
export function vrgda(parameters: VRGDAParameters, schedule: (decayConstant: bigint) => DueTick): VRGDA {
  const targetPrice = int('targetPrice', parameters.targetPrice)
  const decay = int('priceDecayPercent', parameters.priceDecayPercent)
  if (targetPrice < 1n || targetPrice > MAX_AMOUNT)
    throw revert(auctionAdvice, 'VRGDAInvalidTargetPrice', [targetPrice])
  if (decay < 1n || decay >= WAD) throw revert(auctionAdvice, 'VRGDAInvalidDecay', [decay])
  const doublingsPerTick = (halvings(decay) << 64n) / WAD
  const maxLead = (1n << 254n) / doublingsPerTick
  const maxTime = 1n << 236n
  const dueTick = schedule(lnWad(WAD - decay))

  return {
    targetPrice,
    getVRGDAPrice(timeSinceStart, sold) {
      const time = int('timeSinceStart', timeSinceStart)
      const count = uint('sold', sold)
      if (count > MAX_SOLD) throw revert(auctionAdvice, 'VRGDASoldTooLarge', [count, MAX_SOLD])
      const lead = clamp(dueTick((count + 1n) * WAD) - (clamp(time, maxTime) << 16n), maxLead)
      const price = mulExp2Up(targetPrice, (lead * doublingsPerTick) >> 144n)
      if (price === MAX_UINT256) throw revert(auctionAdvice, 'VRGDAPriceOverflow', [time, count])
      return price
    },
    getTargetSaleTime(sold) {
      const count = int('sold', sold)
      const most = (MAX_SOLD + 1n) * WAD
      if (count < 0n) throw revert(auctionAdvice, 'VRGDANegativeSold', [count])
      if (count > most) throw revert(auctionAdvice, 'VRGDASoldTooLarge', [count, most])
      return dueTick(count) / (1n << 16n)
    },
  }
}

function halvings(decay: bigint): bigint {
  if (decay >= WAD / 20n) return (log2(WAD) - log2(WAD - decay)) << 64n
  let sum = 0n
  for (let n = 1n, power = (decay << 160n) / WAD; power !== 0n; n++, power = (power * decay) / WAD) sum += power / n
  return (sum * LOG2_E) >> 96n
}
